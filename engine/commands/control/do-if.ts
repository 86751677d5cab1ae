// The generated `branch` holds the value of the last condition that was tested. Only 0 lets a later clause run.
import { parseCondition } from '../../expressions/expression';
import { immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { checkDepth, closeBlock, openBlock, requireBlock, updateBlock } from './blocks';

function startClause(cursor: Cursor, session: Session): void {
  if (requireBlock(cursor, session, 'DO IF').hasElse) cursor.fail('ELSE must be the last clause before END IF.', 0);
}

const markFailed = (session: Session): void => updateBlock(session, 'DO IF', { failed: true });

export const doIf = immediate({
  name: 'DO IF',
  kind: 'transformation',
  summary: 'Runs the transformations that follow only where a condition is true. Where it is missing, no clause runs.',
  usage: 'condition',
  example:
    'DO IF age < 18.\nCOMPUTE fare = 2.\nELSE IF age >= 65.\nCOMPUTE fare = 3.\nELSE.\nCOMPUTE fare = 5.\nEND IF.',
  async run(cursor, session) {
    checkDepth(cursor, session);
    const condition = await parseCondition(cursor, session);
    openBlock(session, 'DO IF');
    session.addTransformation((program) => program.add(`{ let branch = ${condition(program)}; if (branch === 1) {`));
  },
  recover: (session) => openBlock(session, 'DO IF', { failed: true }),
});

export const elseIf = immediate({
  name: 'ELSE IF',
  kind: 'transformation',
  summary: 'Starts a clause of DO IF for the cases in which the earlier conditions are false and this one is true.',
  usage: 'condition',
  async run(cursor, session) {
    startClause(cursor, session);
    const condition = await parseCondition(cursor, session);
    session.addTransformation((program) =>
      program.add(`} if (branch === 0 && (branch = ${condition(program)}) === 1) {`),
    );
  },
  recover: markFailed,
});

export const otherwise = immediate({
  name: 'ELSE',
  kind: 'transformation',
  summary: 'Starts the last clause of DO IF, for the cases in which all its conditions are false.',
  run(cursor, session) {
    startClause(cursor, session);
    updateBlock(session, 'DO IF', { hasElse: true });
    session.addTransformation((program) => program.add('} if (branch === 0) {'));
  },
  recover: markFailed,
});

export const endIf = immediate({
  name: 'END IF',
  kind: 'transformation',
  summary: 'Ends a DO IF.',
  run(cursor, session) {
    requireBlock(cursor, session, 'DO IF');
    cursor.expectEnd();
    closeBlock(session, 'DO IF', (program) => program.add('}}'));
  },
  recover: (session) => closeBlock(session, 'DO IF'),
});
