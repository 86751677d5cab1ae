// Runs syntax, one command after another. A command that fails is reported and undone, and the next one runs,
// unless that would then work on data that the syntax meant to replace.
import { Interrupted } from '../data/progress';
import { Cursor } from '../syntax/cursor';
import { parseCommandName } from '../syntax/parse-command-name';
import { commandNameOf, readCommands, type ScriptCommand, type ScriptPart, type SyntaxText } from '../syntax/script';
import { withoutSecrets } from '../syntax/secrets';
import { UserError } from '../values/user-error';
import type { Command, CommandRegistry } from './command';
import { writeJournal } from './journal';
import type { Session } from './session';

export interface RunOptions extends ScriptPart {
  /** Called after each command, whether it worked or not. */
  readonly afterCommand?: () => void;
}

export interface RunResult {
  readonly errors: number;
  /** Whether the user stopped it. */
  readonly interrupted: boolean;
}

/** By name, so that the forms of GET that are not implemented count too. */
const REPLACES_DATA =
  /^(GET\b.*|IMPORT|DATA LIST|MATRIX DATA|DATASET ACTIVATE|(ADD|MATCH) FILES|UPDATE|STAR JOIN|FLIP|VARSTOCASES|CASESTOVARS)$/;

function placementFault({ kind }: Command, session: Session): string | undefined {
  if (kind === 'utility') return undefined;
  if (session.inInputProgram) {
    if (kind === 'input' || kind === 'transformation') return undefined;
    return 'This command cannot be used inside an input program. Put END INPUT PROGRAM before it.';
  }
  if (kind === 'input') return 'This command belongs between INPUT PROGRAM and END INPUT PROGRAM.';
  if (kind === 'definition' || session.active.source) return undefined;
  return 'There are no data yet. Open a file, or define data with DATA LIST, before this command.';
}

function reportFailure(error: unknown, session: Session): void {
  if (error instanceof UserError) session.error(error.message, error.location);
  else if (error instanceof RangeError && /alloc|array length|string length|call stack/i.test(error.message)) {
    session.error('The command needs more memory than there is. The data are unchanged.');
  } else {
    if (process.env.OGIVE_DEBUG) console.error(error);
    const detail = error instanceof Error ? error.message : String(error);
    session.error(`Ogive failed through a fault of its own (${detail}). The data are unchanged.`);
  }
}

/** Returns whether the command was carried out. */
async function runCommand(source: ScriptCommand, session: Session, registry: CommandRegistry): Promise<boolean> {
  const cursor = new Cursor(source.tokens, source.location);
  let command: Command | undefined;
  session.markRestorePoint();
  try {
    const name = parseCommandName(cursor, source);
    session.origin = { command: name, syntax: withoutSecrets(source.source), location: source.location };
    if (!registry[name]) cursor.fail(`${name} is not implemented in Ogive, so it was skipped.`, 0);
    command = await registry[name]();
    const fault = placementFault(command, session);
    if (fault) cursor.fail(fault, 0);
    const execute = await command.prepare(cursor, session);
    cursor.expectEnd();
    await execute();
    return true;
  } catch (error) {
    session.rollBack();
    if (error instanceof Interrupted) throw error;
    reportFailure(error, session);
    command?.recover?.(session);
    return false;
  }
}

/** Copies a command to the output and the journal, as far as the settings ask. */
export function echo(source: ScriptCommand, session: Session): void {
  const { routing, journal } = session.settings;
  if (source.isExpanded || (routing.printback === 'none' && !journal?.enabled)) return;
  const text = withoutSecrets(source.source);
  session.emit({ kind: 'text', role: 'syntax', text });
  const isInserted = session.script.parts.length > 1;
  writeJournal(session, isInserted ? text.replace(/^/gm, '> ') : text);
}

async function runScript(session: Session, registry: CommandRegistry, afterCommand?: () => void): Promise<void> {
  const { script } = session;
  let failedToReplace: string | undefined;
  for (let source; !session.finished && (source = script.next());) {
    [session.command, session.origin] = [source, undefined];
    if (failedToReplace && source.tokens.length) {
      return session.note(
        `The rest of the syntax was not run: ${failedToReplace} failed, so it would have used the earlier data. Those are unchanged.`,
      );
    }
    echo(source, session);
    if (!source.tokens.length) continue;

    const errorsBefore = session.counts.error;
    if (!(await runCommand(source, session, registry)) && session.active.source) {
      failedToReplace = commandNameOf(source)?.match(REPLACES_DATA)?.[0];
    }
    session.origin = undefined;
    afterCommand?.();
    if (session.limitPassed) return session.note(`The rest of the syntax was not run, after ${session.limitPassed}.`);
    const strict = script.parts.findIndex((part) => part.stopOnError);
    if (strict >= 0 && session.counts.error > errorsBefore) {
      session.note('The rest of this syntax file was not run, because of the error above.');
      script.leave(strict);
    }
  }
}

export async function runSyntax(
  session: Session,
  registry: CommandRegistry,
  syntax: SyntaxText,
  { afterCommand, ...part }: RunOptions = {},
): Promise<RunResult> {
  session.counts = { error: 0, warning: 0, note: 0 };
  session.finished = false;
  session.keptOutputs?.foresee(syntax.text);
  session.script.insert(readCommands({ mode: session.settings.syntaxMode, ...syntax }), part);
  let interrupted = false;
  try {
    await runScript(session, registry, afterCommand);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    interrupted = true;
    session.note('Stopped. The data are as they were before this command.');
  } finally {
    session.script.leave();
    session.storeRandomState();
    session.command = session.origin = undefined;
  }
  return { errors: session.counts.error, interrupted };
}
