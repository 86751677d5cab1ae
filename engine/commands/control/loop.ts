import type { CaseProgram } from '../../expressions/case-program';
import { warnSource } from '../../expressions/case-warnings';
import { parseCondition, parseNumericExpression, type Expression } from '../../expressions/expression';
import { immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import type { SourceLocation } from '../../values/user-error';
import type { Variable } from '../../values/variable';
import { parseNumericTarget } from '../transform/targets';
import { checkDepth, closeBlock, openBlock, requireBlock } from './blocks';

interface IndexClause {
  readonly variable: Variable;
  readonly first: Expression;
  readonly last: Expression;
  readonly step?: Expression;
}

async function parseIndexClause(cursor: Cursor, session: Session): Promise<IndexClause> {
  const variable = parseNumericTarget(cursor, session);
  const parseAfter = (word: string): Promise<Expression> => {
    cursor.expect(word);
    return parseNumericExpression(cursor, session, 'The index of a loop');
  };
  const first = await parseAfter('=');
  const earlyStep = cursor.is('BY') ? await parseAfter('BY') : undefined;
  const last = await parseAfter('TO');
  return { variable, first, last, step: earlyStep ?? (cursor.is('BY') ? await parseAfter('BY') : undefined) };
}

/** The loop counts by itself, so assigning to the index variable in the body does not change the number of turns. */
function indexedHead(program: CaseProgram, { variable, first, last, step }: IndexClause): string {
  const index = program.write(variable);
  return `{
    let position = ${first(program)};
    const last = ${last(program)}, step = ${step?.(program) ?? 1};
    for (${index} = position; step > 0 ? position <= last : step < 0 && position >= last; position += step) {
      ${index} = position;`;
}

/** Ends a loop without an index once it has made MXLOOPS turns. One that waits for a condition is unfinished, and warns. */
function limitSource(program: CaseProgram, session: Session, turnsMade: string, warnAt?: SourceLocation): string {
  const { maxLoops } = session.settings;
  const problem = `It was stopped after ${maxLoops} turns. SET MXLOOPS raises the limit.`;
  const warning = warnAt ? `${warnSource(program, session, warnAt, 'LOOP')}(${program.constant(problem)});` : '';
  return `if (${turnsMade} >= ${maxLoops}) { ${warning} break; }`;
}

export const loop = immediate({
  name: 'LOOP',
  kind: 'transformation',
  summary: 'Repeats transformations within each case. Without an index it stops after MXLOOPS turns at most.',
  usage: '[variable = first TO last [BY step]] [IF condition]',
  keywords: ['TO', 'BY', 'IF'],
  example: 'VECTOR item = q1 TO q10.\nLOOP #i = 1 TO 10.\nIF item(#i) = 9 item(#i) = $SYSMIS.\nEND LOOP.',
  async run(cursor, session) {
    checkDepth(cursor, session);
    const index =
      cursor.atEnd || (cursor.is('IF') && !cursor.is('=', 1)) ? undefined : await parseIndexClause(cursor, session);
    const condition = cursor.match('IF') ? await parseCondition(cursor, session) : undefined;
    const location = cursor.location(0);
    openBlock(session, 'LOOP', { needsLimit: !index && !condition });
    session.addTransformation((program) => {
      program.add(index ? indexedHead(program, index) : '{ for (let turn = 1; ; turn++) {');
      program.add(program.heartbeat());
      if (condition) program.add(`if (${condition(program)} !== 1) break;`);
      if (condition && !index) program.add(limitSource(program, session, 'turn - 1', location));
    });
  },
  recover: (session) => openBlock(session, 'LOOP', { failed: true }),
});

export const endLoop = immediate({
  name: 'END LOOP',
  kind: 'transformation',
  summary: 'Ends a LOOP. With a condition, the loop stops after a turn in which it is true or missing.',
  usage: '[IF condition]',
  keywords: ['IF'],
  async run(cursor, session) {
    const block = requireBlock(cursor, session, 'LOOP');
    const condition = cursor.match('IF') ? await parseCondition(cursor, session) : undefined;
    cursor.expectEnd();
    closeBlock(session, 'LOOP', (program) => {
      if (condition) program.add(`if (${condition(program)} !== 0) break;`);
      if (block.needsLimit) program.add(limitSource(program, session, 'turn', condition && block.location));
      program.add('}}');
    });
  },
  recover: (session) => closeBlock(session, 'LOOP'),
});

export const breakLoop = immediate({
  name: 'BREAK',
  kind: 'transformation',
  summary: 'Leaves the innermost LOOP at once. It usually stands inside a DO IF.',
  run(cursor, session) {
    if (!session.active.blocks.some(({ command }) => command === 'LOOP'))
      cursor.fail('BREAK belongs between LOOP and END LOOP.', 0);
    session.addTransformation((program) => program.add('break;'));
  },
});
