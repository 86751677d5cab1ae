// MATRIX takes the statements up to END MATRIX out of the script, compiles them all, and then runs them. As in SPSS,
// a statement that fails is reported and the next one runs.
import { command, immediate } from '../../runtime/command';
import { echo } from '../../runtime/interpreter';
import type { Session } from '../../runtime/session';
import { Cursor } from '../../syntax/cursor';
import { abbreviates } from '../../syntax/keywords';
import { MATRIX_STATEMENT, type MatrixStatementName } from '../../syntax/matrix-catalogue';
import type { ScriptCommand } from '../../syntax/script';
import { UserError } from '../../values/user-error';
import { Flow, StructureError, type Step } from './language/flow';
import { Program, type StatementCompiler } from './language/program';
import { compileCall, compileCompute, compileDisplay, compileRelease } from './statements/assignments';
import { compileGet, compileSave } from './statements/cases';
import { compileMatrixGet, compileMatrixSave } from './statements/matrix-files';
import { compilePrint } from './statements/print';
import { compileRead, compileWrite } from './statements/read-write';

const NAMES = Object.keys(MATRIX_STATEMENT) as MatrixStatementName[];

const COMPILERS = {
  COMPUTE: compileCompute,
  CALL: compileCall,
  PRINT: compilePrint,
  READ: compileRead,
  WRITE: compileWrite,
  GET: compileGet,
  SAVE: compileSave,
  MGET: compileMatrixGet,
  MSAVE: compileMatrixSave,
  DISPLAY: compileDisplay,
  RELEASE: compileRelease,
} satisfies Partial<Record<MatrixStatementName, StatementCompiler>>;

function takeStatements(cursor: Cursor, session: Session): ScriptCommand[] {
  const statements: ScriptCommand[] = [];
  for (let source; (source = session.script.next());) {
    echo(source, session);
    if (source.tokens.length) statements.push(source);
    if (source.tokens[0]?.value === 'END' && abbreviates(source.tokens[1]?.value ?? '', 'MATRIX')) return statements;
  }
  return cursor.fail('This MATRIX has no END MATRIX, so nothing after it was run.', 0);
}

function compileStatement(source: ScriptCommand, program: Program, flow: Flow): void {
  const cursor = new Cursor(source.tokens, source.location);
  const name =
    cursor.matchKeyword(NAMES) ?? cursor.expected('a statement of the matrix language, such as COMPUTE', NAMES);
  if (name === 'DO IF') flow.doIf(cursor, source);
  else if (name === 'ELSE IF') flow.elseIf(cursor, source);
  else if (name === 'ELSE') flow.otherwise(source);
  else if (name === 'END IF') flow.endIf(source);
  else if (name === 'LOOP') flow.loop(cursor, source);
  else if (name === 'END LOOP') flow.endLoop(cursor, source);
  else if (name === 'BREAK') flow.leaveLoop(cursor, source);
  else if (name === 'END MATRIX') flow.expectClosed();
  else {
    const compile: StatementCompiler = COMPILERS[name];
    const run = compile(cursor, program, source);
    cursor.expectEnd();
    flow.steps.push({ source, run });
  }
  cursor.expectEnd();
}

function reportFailure(error: unknown, source: ScriptCommand, session: Session): void {
  if (!(error instanceof UserError)) throw error;
  if (!(error instanceof StructureError)) return session.error(error.message, error.location ?? source.location);
  throw new UserError(`${error.message} The matrix program was not run.`, error.location);
}

async function runSteps(steps: readonly Step[], session: Session): Promise<void> {
  let next = 0;
  // The hot loop is a function of its own, which is left only to wait for a file.
  const runUntilWaiting = (): Promise<void> | undefined => {
    while (next < steps.length) {
      session.command = steps[next].source;
      const outcome = steps[next].run();
      if (outcome instanceof Promise) return outcome;
      next = outcome ? outcome.step : next + 1;
    }
    return undefined;
  };
  while (next < steps.length && !session.limitPassed) {
    try {
      await runUntilWaiting();
      next++;
    } catch (error) {
      reportFailure(error, steps[next].source, session);
      next = steps[next].escape?.step ?? next + 1;
    }
  }
}

async function runProgram(statements: readonly ScriptCommand[], session: Session): Promise<void> {
  const program = new Program(session);
  const flow = new Flow(program);
  const errorsBefore = session.counts.error;
  // Meanwhile the current command is each statement in turn, which gives messages their place.
  const opener = session.command;
  try {
    for (const source of statements) {
      try {
        session.command = source;
        compileStatement(source, program, flow);
      } catch (error) {
        reportFailure(error, source, session);
      }
    }
    await runSteps(flow.steps, session);
    if (session.limitPassed) return;
    for (const resource of program.resources.values()) await resource.finish?.();
  } finally {
    session.command = opener;
    for (const resource of program.resources.values()) resource.release?.();
  }
  if (session.counts.error > errorsBefore) {
    session.note('The matrix program went on after the errors above, so do not rely on what it printed or saved.');
  }
}

export const matrix = command<readonly ScriptCommand[]>({
  name: 'MATRIX',
  kind: 'definition',
  summary: 'Runs the statements up to END MATRIX, which are in a language of their own for computing with matrices.',
  example: 'MATRIX.\nCOMPUTE a = {2, 1; 1, 3}.\nPRINT INV(a) /FORMAT=F8.3.\nEND MATRIX.',
  parse: takeStatements,
  execute: runProgram,
});

export const endMatrix = immediate({
  name: 'END MATRIX',
  kind: 'utility',
  summary: 'Ends a matrix program.',
  // MATRIX takes its own END MATRIX, so one that is run has none.
  run: (cursor) => cursor.fail('There is no MATRIX for this to belong to.', 0),
});
