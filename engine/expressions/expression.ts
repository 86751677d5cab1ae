// What commands call: parse an expression now, and get its source when the data are read.
import type { Cursor } from '../syntax/cursor';
import { fitString } from '../values/encoding';
import type { CaseProgram } from './case-program';
import { Compiler, type Emitters } from './compiler';
import { DATE_EMITTERS } from './emitters/dates';
import { LIST_EMITTERS } from './emitters/lists';
import { NUMBER_EMITTERS } from './emitters/numbers';
import { STRING_EMITTERS } from './emitters/strings';
import { ExpressionParser } from './parser';
import {
  isReference,
  requireType,
  type ElementNode,
  type ExpressionContext,
  type ExpressionNode,
  type VariableNode,
} from './tree';

/** Gives JavaScript that is safe to use as an operand. */
export type Expression = (program: CaseProgram) => string;

const COMMON_EMITTERS: Emitters = { ...NUMBER_EMITTERS, ...LIST_EMITTERS, ...STRING_EMITTERS, ...DATE_EMITTERS };

/** Call when parsing is over. The distributions are loaded only for an expression that needs them. */
async function prepare(
  { context, called }: ExpressionParser,
  write: (compiler: Compiler) => string,
): Promise<Expression> {
  const { encoding } = context.dictionary;
  const emitters = [...called].every((name) => name in COMMON_EMITTERS)
    ? COMMON_EMITTERS
    : { ...COMMON_EMITTERS, ...(await import('./emitters/distributions')).DISTRIBUTION_EMITTERS };
  return (program) => write(new Compiler(program, context, encoding, emitters));
}

function finiteValue(compiler: Compiler, node: ExpressionNode): string {
  const isFinite = node.type === 'logical' || node.kind === 'literal' || isReference(node);
  return isFinite ? compiler.value(node) : compiler.finite(compiler.value(node));
}

/** An expression whose value is a finite number or NaN. `user` names what needs it, for messages. */
export function parseNumericExpression(
  cursor: Cursor,
  context: ExpressionContext,
  user = 'This command',
): Promise<Expression> {
  const parser = new ExpressionParser(cursor, context);
  const node = requireType(parser.expression(), 'number', user);
  return prepare(parser, (compiler) => finiteValue(compiler, node));
}

function parseConditionNode(parser: ExpressionParser): ExpressionNode {
  const start = parser.cursor.position;
  const node = parser.expression();
  if (node.type !== 'string') return node;
  return parser.cursor.fail("A string is not a condition. Compare it with something, as in name = 'Ann'.", start);
}

/** An expression whose value is 1, 0 or NaN. */
export function parseCondition(cursor: Cursor, context: ExpressionContext): Promise<Expression> {
  const parser = new ExpressionParser(cursor, context);
  const node = parseConditionNode(parser);
  return prepare(parser, (compiler) => compiler.condition(node));
}

/** A condition as a JavaScript boolean, for commands that treat missing as false. That takes far less code. */
export function parseTest(cursor: Cursor, context: ExpressionContext): Promise<Expression> {
  const parser = new ExpressionParser(cursor, context);
  const node = parseConditionNode(parser);
  // Skipping a random draw would shift all later ones away from PSPP's.
  const draws = [...parser.called].some((name) => /^(RV\.|NORMAL$|UNIFORM$)/.test(name));
  return prepare(parser, (compiler) => (draws ? `(${compiler.condition(node)} === 1)` : compiler.is(true, node)));
}

/** An expression that stores a value in a target of the same type. The parser is the one that read them. */
export function prepareAssignment(
  parser: ExpressionParser,
  target: VariableNode | ElementNode,
  value: ExpressionNode,
): Promise<Expression> {
  const variables = target.kind === 'variable' ? [target.variable] : target.vector.variables;
  const [{ width }] = variables;
  return prepare(parser, (compiler) => {
    const source = width
      ? compiler.invoke(fitString, compiler.unpadded(value), width, compiler.constant(compiler.encoding))
      : finiteValue(compiler, value);
    return compiler.bind([source], (result) =>
      compiler.reference(target, (_place, variable) => `(${compiler.program.write(variable)} = ${result})`),
    );
  });
}
