// Functions of lists of values, and the tests for missing values. Lists are unrolled into straight-line code.
import { compareStrings } from '../../values/value';
import type { Compiler, Emitter, Emitters } from '../compiler';
import { coefficientOfVariation, median, variance } from '../functions/numbers';
import { greaterText, lesserText } from '../functions/strings';
import { missingTest } from '../source';
import { isReference, type CallNode, type ExpressionNode } from '../tree';

/** Folds the valid arguments into one number, and gives NaN if too few are valid. */
function folding(
  initial: string,
  step: (result: string, x: string) => string,
  finish: (result: string, count: string) => string = (result) => result,
): Emitter {
  return (call, compiler) => {
    const [result, count, x] = [compiler.temporary(), compiler.temporary(), compiler.temporary()];
    const steps = compiler
      .values(call)
      .map((source) => `(${x} = ${source}) === ${x} && (${count}++, ${result} = ${step(result, x)})`);
    const answer = `${count} >= ${call.leastValid} ? ${finish(result, count)} : NaN`;
    return `(${result} = ${initial}, ${count} = 0, ${steps.join(', ')}, ${answer})`;
  };
}

function extreme(ofNumbers: Emitter, ofTwoTexts: (a: string, b: string) => string): Emitter {
  return (call, compiler) => {
    if (call.type !== 'string') return ofNumbers(call, compiler);
    const result = compiler.temporary();
    const steps = compiler
      .values(call)
      .map((source, i) => `${result} = ${i ? compiler.invoke(ofTwoTexts, result, source) : source}`);
    return `(${steps.join(', ')})`;
  };
}

/** Fills an array, made once, with the arguments. */
function overArray(
  call: CallNode,
  compiler: Compiler,
  statistic: (values: Float64Array, leastValid: number) => number,
): string {
  const array = compiler.constant(new Float64Array(call.arguments.length));
  const steps = compiler.values(call).map((source, i) => `${array}[${i}] = ${source}`);
  return `(${steps.join(', ')}, ${compiler.invoke(statistic, array, call.leastValid)})`;
}

function isSystemMissing(compiler: Compiler, source: string): string {
  return compiler.bind([source], (x) => `${x} - ${x} === 0 ? 0 : 1`);
}

/** The one place where a string variable's user-missing values count in an expression. */
function isMissing(compiler: Compiler, node: ExpressionNode): string {
  if (node.type !== 'string') return isSystemMissing(compiler, compiler.value(node));
  if (!isReference(node)) return '0';
  return compiler.reference(
    node,
    (identifier, variable) => `(${missingTest(compiler.program, identifier, variable)} ? 1 : 0)`,
    1,
  );
}

const missingCount: Emitter = (call, compiler) =>
  `(${call.arguments.map((node) => isMissing(compiler, node)).join(' + ')})`;

/** A number's value even if it is user-missing. */
function rawValue(compiler: Compiler, node: ExpressionNode): string {
  return isReference(node) && node.type !== 'string'
    ? compiler.reference(node, (identifier) => identifier)
    : compiler.value(node);
}

const any: Emitter = (call, compiler) => {
  const [found, x] = [compiler.temporary(), compiler.temporary()];
  const [first, ...candidates] = call.arguments.map((node) => compiler.trimmed(node));
  return compiler.bind([first], (value) => {
    const steps = candidates.map(
      (source) => `(${x} = ${source}) === ${x} && ${found} !== 1 && (${found} = ${x} === ${value} ? 1 : 0)`,
    );
    return `${found} = NaN, ${steps.join(', ')}, ${value} === ${value} ? ${found} : NaN`;
  });
};

/** A range with a missing end is passed over. One that runs backwards makes the result missing. */
const range: Emitter = (call, compiler) => {
  const [found, backwards] = [compiler.temporary(), compiler.temporary()];
  const isText = call.arguments[0].type === 'string';
  const compare = (a: string, operator: string, b: string): string =>
    isText ? `${compiler.invoke(compareStrings, a, b)} ${operator} 0` : `${a} ${operator} ${b}`;
  return compiler.bind(
    call.arguments.map((node) => compiler.trimmed(node)),
    (value, ...ends) => {
      const steps = [`${found} = NaN`, `${backwards} = false`];
      for (let i = 0; i < ends.length; i += 2) {
        const [low, high] = [ends[i], ends[i + 1]];
        const inside = `${found} === 1 || ${compare(low, '<=', value)} && ${compare(value, '<=', high)} ? 1 : 0`;
        steps.push(
          `${compare(low, '<=', high)} ? (${found} = ${inside}) : (${backwards} ||= ${compare(low, '>', high)})`,
        );
      }
      return `${steps.join(', ')}, ${backwards} || ${value} !== ${value} ? NaN : ${found}`;
    },
  );
};

export const LIST_EMITTERS: Emitters = {
  SUM: folding('0', (sum, x) => `${sum} + ${x}`),
  MEAN: folding(
    '0',
    (sum, x) => `${sum} + ${x}`,
    (sum, count) => `${sum} / ${count}`,
  ),
  MAX: extreme(
    folding('-Infinity', (most, x) => `${x} > ${most} ? ${x} : ${most}`),
    greaterText,
  ),
  MIN: extreme(
    folding('Infinity', (least, x) => `${x} < ${least} ? ${x} : ${least}`),
    lesserText,
  ),
  MEDIAN: (call, compiler) => overArray(call, compiler, median),
  VARIANCE: (call, compiler) => overArray(call, compiler, variance),
  SD: (call, compiler) => `Math.sqrt(${overArray(call, compiler, variance)})`,
  CFVAR: (call, compiler) => compiler.finite(overArray(call, compiler, coefficientOfVariation)),
  ANY: any,
  RANGE: range,
  MISSING: missingCount,
  NMISS: missingCount,
  NVALID: (call, compiler) => `(${call.arguments.length} - ${missingCount(call, compiler)})`,
  SYSMIS: (call, compiler) => isSystemMissing(compiler, rawValue(compiler, call.arguments[0])),
  VALUE: (call, compiler) => rawValue(compiler, call.arguments[0]),
};
