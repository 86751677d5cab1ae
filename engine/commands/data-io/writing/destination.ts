// Where PRINT and WRITE put their lines: a file, or the output. All that go to one place in a pass share one of these.
import type { CaseProgram, Transformation } from '../../../expressions/case-program';
import { perProgram } from '../../../expressions/source';
import type { FileHandle } from '../../../files/file-handle';
import { parseEncodingRequest } from '../../../files/text/detect-encoding';
import { encodingWithoutDetection } from '../../../files/text/record-reader';
import type { Session } from '../../../runtime/session';
import type { Format } from '../../../values/format';
import type { Value } from '../../../values/value';
import { FileLines } from './file-lines';
import { OutputLines } from './output-lines';

/** Builds lines from left to right. Going back to an earlier column discards what stood from there on. */
export interface LineWriter {
  /** Columns count from 1. */
  moveTo(column: number): void;
  text(text: string): void;
  value(value: Value, format: Format): void;
  /** `control` goes before the line in a file, for a line printer: a space, "1" for a new page, or nothing. */
  endLine(control: string): void;
  newPage(): void;
  close(completed: boolean): void;
}

export interface Destination {
  readonly handle?: FileHandle;
  readonly encoding: string;
}

/** Without ENCODING, a file takes the dictionary's, in which every string fits its width. */
export function destinationOf(session: Session, handle?: FileHandle, encoding?: string): Destination {
  if (!handle && encoding) session.warn('ENCODING is ignored without OUTFILE.');
  if (!handle) return { encoding: session.dictionary.encoding };
  const request = parseEncodingRequest(
    encoding ?? handle.encoding ?? `Auto,${session.dictionary.encoding}`,
    session.settings.encoding,
  );
  return { handle, encoding: encodingWithoutDetection(handle, request) };
}

const writersOf = perProgram(() => new Map<string | undefined, () => LineWriter>());

/** The files that a transformation, or an input program's source of cases, writes. */
const pathsWritten = new WeakMap<object, readonly string[]>();

export function inheritFilesWritten(source: object, transformations: readonly Transformation[]): void {
  pathsWritten.set(
    source,
    transformations.flatMap((transformation) => pathsWritten.get(transformation) ?? []),
  );
}

/**
 * Makes a transformation that writes lines. An input program, the permanent transformations and the temporary ones run
 * one after another, so a file that an earlier one of them writes is continued instead of replaced.
 */
export function writingTo(
  { handle, encoding }: Destination,
  session: Session,
  emit: (program: CaseProgram, writer: () => LineWriter) => void,
): Transformation {
  const { source = {}, transformations } = session.active;
  const append =
    handle && [source, ...transformations].some((earlier) => pathsWritten.get(earlier)?.includes(handle.path));
  const stringEncoding = session.dictionary.encoding;
  const transformation: Transformation = (program) => {
    const writers = writersOf(program);
    if (!writers.has(handle?.path)) {
      let writer: LineWriter | undefined;
      program.onStart(() => {
        writer = handle
          ? new FileLines(session, handle, { encoding, stringEncoding, append })
          : new OutputLines(session, stringEncoding);
      });
      program.onEnd((completed) => writer?.close(completed));
      writers.set(handle?.path, () => writer!);
    }
    emit(program, writers.get(handle?.path)!);
  };
  if (handle) pathsWritten.set(transformation, [handle.path]);
  return transformation;
}
