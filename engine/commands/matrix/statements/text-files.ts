// The text files that READ, WRITE and EOF have open. Each keeps its place until END MATRIX.
import type { FileHandle } from '../../../files/file-handle';
import { parseFile } from '../../../runtime/file-reference';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { DataFile } from '../../data-io/reading/data-file';
import type { DataReader } from '../../data-io/reading/data-reader';
import { destinationOf } from '../../data-io/writing/destination';
import { FileLines } from '../../data-io/writing/file-lines';
import { whenNeeded, type Program, type Resource } from '../language/program';

export class OutputFile {
  /** The line being built, which HOLD leaves for the next WRITE. */
  line = '';

  constructor(readonly lines: FileLines) {}

  /** Every line starts with a space, for a line printer's carriage control. */
  endLine(): void {
    this.lines.text(this.line);
    this.lines.endLine(' ');
    this.line = '';
  }
}

export class TextFiles implements Resource {
  /** The files of the last READ and WRITE in the program's text, which later ones need not name again. */
  lastRead?: () => FileHandle;
  lastWritten?: FileHandle;
  private readonly readers = new Map<string, DataReader>();
  private readonly writers = new Map<string, OutputFile>();

  constructor(private readonly session: Session) {}

  reader(handle: FileHandle): DataReader {
    if (!this.readers.has(handle.path)) this.readers.set(handle.path, new DataFile(this.session, handle).open());
    return this.readers.get(handle.path)!;
  }

  writer(handle: FileHandle): OutputFile {
    if (!this.writers.has(handle.path)) {
      const { encoding } = destinationOf(this.session, handle);
      this.writers.set(
        handle.path,
        new OutputFile(new FileLines(this.session, handle, { encoding, stringEncoding: 'UTF-8' })),
      );
    }
    return this.writers.get(handle.path)!;
  }

  finish(): void {
    // Windows cannot replace a file that is still open for reading.
    this.closeReaders();
    for (const [path, file] of this.writers) {
      if (file.line) file.endLine();
      this.writers.delete(path);
      file.lines.close(true);
    }
  }

  private closeReaders(): void {
    for (const reader of this.readers.values()) reader.close();
    this.readers.clear();
  }

  release(): void {
    this.closeReaders();
    for (const { lines } of this.writers.values()) lines.close(false);
  }
}

export function parseFileToRead(cursor: Cursor, { session }: Program): () => FileHandle {
  return whenNeeded(cursor, () => parseFile(cursor, session, 'read'));
}

export function compileEndOfFile(cursor: Cursor, program: Program): () => number {
  const handle = parseFileToRead(cursor, program);
  const files = program.shared(TextFiles);
  return () => (files.reader(handle()).ready() ? 0 : 1);
}
