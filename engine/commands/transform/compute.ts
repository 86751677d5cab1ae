import { parseTest, prepareAssignment, type Expression } from '../../expressions/expression';
import { ExpressionParser, findVector } from '../../expressions/parser';
import { requireType, variableNode, type ElementNode, type VariableNode } from '../../expressions/tree';
import { transformation } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { didYouMean } from '../../syntax/keywords';
import { parseTargetVariable } from './targets';

/** A new variable is made before the expression is parsed, so that it can refer to itself. */
function parseTarget(parser: ExpressionParser, session: Session): VariableNode | ElementNode {
  const { cursor } = parser;
  const start = cursor.position;
  if (!cursor.is('(', 1)) return variableNode(parseTargetVariable(cursor, session), cursor.location(start));
  const name = cursor.name('a variable name');
  const vector = findVector(session.dictionary, name);
  if (vector) return parser.element(vector, start);
  const suggestion = didYouMean(
    name,
    session.dictionary.properties.vectors.map((known) => known.name),
  );
  return cursor.fail(
    `There is no vector "${name}".${suggestion || ' A VECTOR lasts only until the data are next read.'}`,
    start,
  );
}

function parseAssignment(cursor: Cursor, session: Session): Promise<Expression> {
  const parser = new ExpressionParser(cursor, session);
  const start = cursor.position;
  const name = cursor.token.text;
  const isNew = !cursor.is('(', 1) && !session.dictionary.lookup(name);
  const target = parseTarget(parser, session);
  cursor.expect('=');
  const value = parser.expression();
  if (isNew && value.type === 'string') {
    cursor.fail(`A new variable is numeric. To put text in "${name}", declare it first: STRING ${name} (A20).`, start);
  }
  requireType(value, target.type === 'string' ? 'string' : 'number', `"${name}"`);
  return prepareAssignment(parser, target, value);
}

export const compute = transformation({
  name: 'COMPUTE',
  summary: 'Gives a variable the value of an expression in every case. A numeric variable is created if it is new.',
  usage: '{variable | vector(index)} = expression',
  example: 'COMPUTE bmi = weight / (height / 100) ** 2.',
  async parse(cursor, session) {
    const assignment = await parseAssignment(cursor, session);
    return (program) => program.add(`${assignment(program)};`);
  },
});

export const conditionalCompute = transformation({
  name: 'IF',
  summary: 'Gives a variable the value of an expression in the cases where a condition is true.',
  usage: 'condition {variable | vector(index)} = expression',
  example: 'IF (age >= 65) retired = 1.',
  async parse(cursor, session) {
    const condition = await parseTest(cursor, session);
    const assignment = await parseAssignment(cursor, session);
    return (program) => program.add(`if (${condition(program)}) ${assignment(program)};`);
  },
});
