// Turns an expression's tree into one JavaScript expression. Missing numbers are NaN, and truth is 1, 0 or NaN.
// Intermediate values go in temporaries joined by the comma operator, so evaluating allocates nothing.
import { dateFromLocalTime, SECONDS_PER_DAY } from '../values/dates';
import { padString } from '../values/encoding';
import { format } from '../values/format';
import { formatValue } from '../values/format-value';
import { hasMissingValues } from '../values/missing';
import { compareStrings, trimPadding, type Value } from '../values/value';
import type { Variable } from '../values/variable';
import type { SystemVariableName } from '../syntax/function-catalogue';
import type { CaseProgram } from './case-program';
import { warnSource, type Warn } from './case-warnings';
import { choose, sharedConstant, userMissingTests, valueSource } from './source';
import type {
  CallNode,
  ChainNode,
  ChainOperator,
  ComparisonNode,
  ElementNode,
  ExpressionContext,
  ExpressionNode,
  Relation,
  VariableNode,
} from './tree';

/** Writes the source of a call to one function. */
export type Emitter = (call: CallNode, compiler: Compiler) => string;
export type Emitters = Readonly<Record<string, Emitter>>;

/** Our output is not cut into pages of lines, so $LENGTH is the length of a classic terminal. */
const PAGE_LENGTH = 24;
const IS_PLAIN = /^[\w.]+$/;
const IS_NONZERO_NUMBER = /^(?!0$)\d/;

/** Each takes two identifiers or literals. Zero times, or divided by, a missing value is still zero. */
const OPERATIONS: Readonly<Record<ChainOperator, (a: string, b: string) => string>> = {
  '+': (a, b) => `${a} + ${b}`,
  '-': (a, b) => `${a} - ${b}`,
  '*': (a, b) => (IS_NONZERO_NUMBER.test(b) ? `${a} * ${b}` : `${a} === 0 || ${b} === 0 ? 0 : ${a} * ${b}`),
  '/': (a, b) => (IS_NONZERO_NUMBER.test(b) ? `${a} / ${b}` : `${a} === 0 ? 0 : ${b} === 0 ? NaN : ${a} / ${b}`),
  '**': (a, b) => (b === '2' ? `${a} * ${a}` : `${a} === 0 && ${b} <= 0 ? NaN : ${a} ** ${b}`),
  AND: (a, b) => `${a} === 0 || ${b} === 0 ? 0 : ${a} * ${b}`,
  OR: (a, b) => `${a} === 1 || ${b} === 1 ? 1 : ${a} + ${b}`,
};

const COMPARISONS: Readonly<Record<Relation, string>> = {
  '=': '===',
  '<>': '!==',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};

const OPPOSITES: Readonly<Record<Relation, Relation>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

function notLogical(warn: Warn, value: number): number {
  warn(`${value} is neither 1 (true) nor 0 (false), so it counts as false.`);
  return 0;
}

function outsideVector(warn: Warn, index: number, length: number): void {
  warn(`The index is ${index === index ? index : 'missing'}, not from 1 to ${length}.`);
}

export class Compiler {
  private temporaryCount = 0;

  constructor(
    readonly program: CaseProgram,
    readonly context: ExpressionContext,
    /** In which the widths of strings are measured. */
    readonly encoding: string,
    private readonly emitters: Emitters,
  ) {}

  temporary(): string {
    return this.program.temporary(this.temporaryCount++);
  }

  constant(value: unknown): string {
    return sharedConstant(this.program, value);
  }

  invoke(action: (...values: never[]) => unknown, ...sources: (string | number | boolean)[]): string {
    return `${this.constant(action)}(${sources.join(', ')})`;
  }

  /** Source for the `Warn` of a node. */
  warner(node: CallNode | ElementNode): string {
    const subject = node.kind === 'call' ? node.name : `Vector ${node.vector.name}`;
    return warnSource(this.program, this.context, node.location, subject);
  }

  /** Evaluates each source once and in order, and gives `use` identifiers or literals that it may repeat. */
  bind(sources: readonly string[], use: (...identifiers: string[]) => string): string {
    const steps: string[] = [];
    const identifiers = sources.map((source) => {
      if (IS_PLAIN.test(source)) return source;
      const identifier = this.temporary();
      steps.push(`${identifier} = ${source}`);
      return identifier;
    });
    return `(${[...steps, use(...identifiers)].join(', ')})`;
  }

  /** Makes an infinity missing, and a negative zero plain zero. */
  finite(source: string): string {
    return this.bind([source], (x) => `${x} + (${x} - ${x})`);
  }

  /** A number, with user-missing values made missing; or a string, with a variable's padding. */
  value(node: ExpressionNode): string {
    return this.padded(node, this.paddingOf(node));
  }

  /** The `value` of each argument. */
  values(call: CallNode): string[] {
    return call.arguments.map((node) => this.value(node));
  }

  /** The width to which `value` pads a node, or 0. */
  paddingOf(node: ExpressionNode): number {
    return this.context.settings.trimStrings ? 0 : paddedWidth(node);
  }

  padded(node: ExpressionNode, width: number): string {
    const source = this.unpadded(node);
    return width ? this.invoke(padString, source, width, this.constant(this.encoding)) : source;
  }

  /** Like `value`, but a string variable comes without its padding. */
  unpadded(node: ExpressionNode): string {
    switch (node.kind) {
      case 'literal':
        return valueSource(this.program, node.value);
      case 'system':
        return this.systemVariable(node.name);
      case 'variable':
      case 'element':
        return this.reference(node, (place, variable) => this.withoutUserMissing(place, variable));
      case 'lag':
        return this.withoutUserMissing(
          this.program.lag(node.variable, node.distance),
          this.program.latest(node.variable),
        );
      case 'negation':
        return `(0 - ${this.value(node.operand)})`;
      case 'not':
        return `(1 - ${this.condition(node.operand)})`;
      case 'chain':
        return this.chain(node);
      case 'comparison':
        return this.comparison(node);
      case 'call':
        return this.emitters[node.name](node, this);
    }
  }

  /** Like `value`, but no string ends in a space, so `===` compares it as if padded. */
  trimmed(node: ExpressionNode): string {
    if (node.type !== 'string' || paddedWidth(node)) return this.unpadded(node);
    if (node.kind === 'literal') return this.constant(trimPadding(node.value as string));
    return this.invoke(trimPadding, this.value(node));
  }

  /** 1, 0 or NaN. */
  condition(node: ExpressionNode): string {
    if (node.type === 'logical') return this.value(node);
    const warner = warnSource(this.program, this.context, node.location, 'The condition');
    return this.bind(
      [this.value(node)],
      (x) => `${x} === 0 || ${x} === 1 || ${x} !== ${x} ? ${x} : ${this.invoke(notLogical, warner, x)}`,
    );
  }

  /** A JavaScript boolean: whether a condition is true, or false. It stops evaluating once the answer is known. */
  is(truth: boolean, node: ExpressionNode): string {
    if (node.kind === 'not') return this.is(!truth, node.operand);
    if (node.kind === 'chain' && node.type === 'logical') {
      const operands = [node.first, ...node.rest.map(({ operand }) => operand)];
      const needsAll = (node.rest[0].operator === 'AND') === truth;
      return `(${operands.map((operand) => this.is(truth, operand)).join(needsAll ? ' && ' : ' || ')})`;
    }
    if (node.kind !== 'comparison' || node.left.type === 'string')
      return `(${this.condition(node)} === ${Number(truth)})`;
    const relation = truth ? node.relation : OPPOSITES[node.relation];
    const operands = [this.value(node.left), this.value(node.right)];
    if (relation === '<>') return this.bind(operands, (a, b) => `${a} < ${b} || ${a} > ${b}`);
    return `(${operands.join(` ${COMPARISONS[relation]} `)})`;
  }

  /** Applies `use` to the variable that a node names or picks. A bad index warns and gives `otherwise`. */
  reference(
    node: VariableNode | ElementNode,
    use: (place: string, variable: Variable) => string,
    otherwise: Value = node.type === 'string' ? '' : NaN,
  ): string {
    const { program } = this;
    const useVariable = (variable: Variable): string => use(program.read(variable), program.latest(variable));
    if (node.kind === 'variable') return useVariable(node.variable);
    const { variables } = node.vector;
    return this.bind([this.value(node.index)], (index) => {
      const fault = this.invoke(outsideVector, this.warner(node), index, variables.length);
      const element = choose(index, variables.map(useVariable));
      return `${index} >= 1 && ${index} < ${variables.length + 1} ? ${element} : (${fault}, ${valueSource(program, otherwise)})`;
    });
  }

  private withoutUserMissing(place: string, { width, missing }: Variable): string {
    if (width || !hasMissingValues(missing)) return place;
    return this.bind([place], (x) => `${userMissingTests(this.program, x, missing).join(' || ')} ? NaN : ${x}`);
  }

  private chain({ type, first, rest }: ChainNode): string {
    const operandSource = (node: ExpressionNode): string =>
      type === 'logical' ? this.condition(node) : this.value(node);
    const result = this.temporary();
    const steps = [`${result} = ${operandSource(first)}`];
    for (const { operator, operand } of rest) {
      steps.push(`${result} = ${this.bind([operandSource(operand)], (right) => OPERATIONS[operator](result, right))}`);
    }
    return `(${steps.join(', ')})`;
  }

  private comparison({ relation, left, right }: ComparisonNode): string {
    const operator = COMPARISONS[relation];
    const operands = [this.trimmed(left), this.trimmed(right)];
    if (left.type !== 'string') {
      return this.bind(operands, (a, b) => `${a} !== ${a} || ${b} !== ${b} ? NaN : ${a} ${operator} ${b} ? 1 : 0`);
    }
    const isEquality = relation === '=' || relation === '<>';
    return `(${isEquality ? operands.join(` ${operator} `) : `${this.invoke(compareStrings, ...operands)} ${operator} 0`} ? 1 : 0)`;
  }

  private systemVariable(name: SystemVariableName): string {
    if (name === '$CASENUM') return this.program.caseNumber;
    const { settings } = this.context;
    const now = dateFromLocalTime(new Date());
    const values = {
      $DATE: formatValue(now, format('DATE', 9), { ...settings.formats, epoch: new Date().getFullYear() }),
      $DATE11: formatValue(now, format('DATE', 11), settings.formats),
      $JDATE: Math.floor(now / SECONDS_PER_DAY),
      $LENGTH: PAGE_LENGTH,
      $SYSMIS: NaN,
      $TIME: now,
      $WIDTH: settings.textWidth,
    };
    return valueSource(this.program, values[name]);
  }
}

/** The width to which a node that stands for a string variable is padded; 0 for any other node. */
export function paddedWidth(node: ExpressionNode): number {
  if (node.kind === 'element') return node.vector.variables[0].width;
  return node.kind === 'variable' || node.kind === 'lag' ? node.variable.width : 0;
}
