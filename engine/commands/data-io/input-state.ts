// What the commands of one input program share: its files while it is parsed, and their readers while it runs.
import type { CaseProgram } from '../../expressions/case-program';
import { perProgram } from '../../expressions/source';
import type { FileHandle } from '../../files/file-handle';
import type { OpenBlock } from '../../runtime/active-dataset';
import type { Session } from '../../runtime/session';
import { UserError } from '../../values/user-error';
import { isNumeric } from '../../values/variable';
import { DataFile } from './reading/data-file';
import type { DataReader } from './reading/data-reader';
import type { CaseBuffers, Field } from './reading/field-converter';

export interface InputProgramBlock extends OpenBlock {
  readonly files: readonly DataFile[];
  /** The file of the latest DATA LIST, which other commands read unless they name one. */
  readonly defaultFile?: DataFile;
  /** Whether anything in the program can end it. */
  readonly canEnd: boolean;
}

export function inputProgramOf(session: Session): InputProgramBlock {
  return session.active.blocks[0] as InputProgramBlock;
}

export function changeInputProgram(session: Session, changes: Partial<InputProgramBlock>): void {
  const blocks = [{ ...inputProgramOf(session), ...changes }, ...session.active.blocks.slice(1)];
  session.active = { ...session.active, blocks };
}

/** Commands that name the same file take turns at its records. The first to name it decides its encoding. */
export function sharedFile(session: Session, handle: FileHandle | undefined, encoding?: string): DataFile {
  const { files } = inputProgramOf(session);
  const known = files.find((file) => file.handle?.path === handle?.path);
  if (known) {
    if (encoding) session.note(`${known.title} is already being read, so ENCODING here has no effect.`);
    return known;
  }
  const file = new DataFile(session, handle, encoding);
  changeInputProgram(session, { files: [...files, file] });
  return file;
}

/** The file that a command names with FILE, or else that of the latest DATA LIST. */
export function chosenFile(session: Session, named?: { readonly handle?: FileHandle }, encoding?: string): DataFile {
  const { defaultFile } = inputProgramOf(session);
  if (!named && !defaultFile) throw new UserError('Put a DATA LIST before this command, or name a file with FILE.');
  return sharedFile(session, (named ?? defaultFile)?.handle, encoding);
}

const readersOf = perProgram(() => new Map<DataFile, () => DataReader>());

/** Returns a function that gives the file's reader, opening it on first use. The program closes it. */
export function sharedReader(program: CaseProgram, file: DataFile): () => DataReader {
  const readers = readersOf(program);
  if (!readers.has(file)) {
    let reader: DataReader | undefined;
    readers.set(file, () => (reader ??= file.open()));
    program.onEnd(() => reader?.close());
  }
  return readers.get(file)!;
}

/** Buffers for one case, and the statements that copy them to the fields' variables. */
export function fieldBuffers(program: CaseProgram, fields: readonly Field[]): { target: CaseBuffers; copy: string } {
  const target = { numbers: fields.map(() => new Float64Array(1)), strings: fields.map(() => ['']), row: 0 };
  const copies = fields.map(({ variable }, i) => {
    return `${program.write(variable)} = ${program.constant(isNumeric(variable) ? target.numbers[i] : target.strings[i])}[0];`;
  });
  return { target, copy: copies.join(' ') };
}
