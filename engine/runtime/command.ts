// How commands are defined. Each parses first and acts only when all of it has been understood.
import type { Transformation } from '../expressions/case-program';
import type { Cursor } from '../syntax/cursor';
import type { CommandDescription } from '../syntax/subcommands';
import type { Session } from './session';

/**
 * Where a command may stand.
 * - utility: anywhere.
 * - definition: anywhere outside an input program; it makes data, or does without.
 * - transformation: where there are variables to work on, input programs included. Dictionary commands are of this kind.
 * - restricted: like a transformation, but not in an input program.
 * - procedure: where there are data, outside input programs, DO IF and LOOP.
 * - input: inside an input program only.
 */
export type CommandKind = 'utility' | 'definition' | 'transformation' | 'restricted' | 'procedure' | 'input';

type MaybePromise<Value> = Value | Promise<Value>;

interface CommandBase extends CommandDescription {
  readonly kind: CommandKind;
  /** Called after the command has failed and been undone: to skip its block, for one. */
  readonly recover?: (session: Session) => void;
}

export interface Command extends CommandBase {
  /** Parses the command and returns the action that carries it out. */
  prepare(cursor: Cursor, session: Session): Promise<() => MaybePromise<void>>;
}

export interface CommandDefinition<Options> extends CommandBase {
  /** Reads the tokens after the name. It may change the session's dictionary: a failure undoes that. */
  parse(cursor: Cursor, session: Session): MaybePromise<Options>;
  execute(options: Options, session: Session): MaybePromise<void>;
}

/** Commands by name. Each is loaded when it is first used. */
export type CommandRegistry = Readonly<Record<string, () => Promise<Command>>>;

export function command<Options>({ parse, execute, ...description }: CommandDefinition<Options>): Command {
  return {
    ...description,
    async prepare(cursor, session) {
      const options = await parse(cursor, session);
      return () => execute(options, session);
    },
  };
}

/** A command that only changes the dictionary, the settings or the like, which it may do as it parses. */
export function immediate({
  run,
  ...description
}: CommandBase & { run(cursor: Cursor, session: Session): MaybePromise<void> }): Command {
  return command({ ...description, parse: run, execute: () => {} });
}

/** A command that adds to the pending transformations. */
export function transformation(
  definition: Omit<CommandDefinition<Transformation>, 'kind' | 'execute'> & { readonly kind?: CommandKind },
): Command {
  return command<Transformation>({
    kind: 'transformation',
    ...definition,
    execute: (pending, session) => session.addTransformation(pending),
  });
}
