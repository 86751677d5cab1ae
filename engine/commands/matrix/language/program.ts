// What the statements of one matrix program share: its named matrices, and the files that it has open.
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { didYouMean } from '../../../syntax/keywords';
import type { ScriptCommand } from '../../../syntax/script';
import { foldName } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import type { Operand } from './operand';

/** The home of a named matrix. No two slots hold the same Matrix, so elements can be set in place. */
export interface Slot {
  readonly name: string;
  value: Operand | undefined;
}

/** Something that statements keep between them, such as open files. */
export interface Resource {
  /** Called at END MATRIX. */
  finish?(): void | Promise<void>;
  /** Called last, even if the program was stopped. */
  release?(): void;
}

export type Action = () => void | Promise<void>;

/** Parses what follows a statement's name, and returns what the statement does. */
export type StatementCompiler = (cursor: Cursor, program: Program, source: ScriptCommand) => Action;

export class Program {
  readonly slots = new Map<string, Slot>();
  readonly resources = new Map<unknown, Resource>();

  constructor(readonly session: Session) {}

  /** Whether an earlier part of the program has used a name. */
  knows(name: string): boolean {
    return this.slots.has(foldName(name));
  }

  slot(name: string): Slot {
    const key = foldName(name);
    if (!this.slots.has(key)) this.slots.set(key, { name, value: undefined });
    return this.slots.get(key)!;
  }

  get defined(): Slot[] {
    return [...this.slots.values()].filter(({ value }) => value !== undefined);
  }

  valueOf(slot: Slot): Operand {
    if (slot.value !== undefined) return slot.value;
    const suggestion = didYouMean(
      slot.name,
      this.defined.map(({ name }) => name),
    );
    throw new UserError(`The matrix "${slot.name}" has no value.${suggestion}`);
  }

  /** The program's one resource of a kind. */
  shared<Kind extends object>(kind: new (session: Session) => Kind): Kind {
    if (!this.resources.has(kind)) this.resources.set(kind, new kind(this.session));
    return this.resources.get(kind) as Kind;
  }
}

/**
 * Parses the name of a file to read, but keeps the complaint that it is missing until the statement runs. Macros name
 * files in branches that are never taken.
 */
export function whenNeeded<Result>(cursor: Cursor, parse: () => Result): () => Result {
  const start = cursor.position;
  try {
    const result = parse();
    return () => result;
  } catch (error) {
    if (cursor.position === start) throw error;
    return () => {
      throw error;
    };
  }
}
