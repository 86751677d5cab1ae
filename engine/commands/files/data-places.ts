// What FILE= and OUTFILE= name when a command reads or writes a whole dataset: a data file or an open dataset.
import type { Dataset } from '../../data/dataset';
import {
  PasswordNeeded,
  type DataFile,
  type Messages,
  type ReadOptions,
  type WriteOptions,
} from '../../files/data-file';
import type { FileHandle } from '../../files/file-handle';
import { readDataFile, writeDataFile } from '../../files/registry';
import { matchDatasetName, parseFile } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { UserError } from '../../values/user-error';

export type DataPlace = { readonly file: FileHandle } | { readonly datasetName: string };

export function messagesTo(session: Session): Messages {
  return { warn: (text) => session.warn(text), note: (text) => session.note(text) };
}

export function parseDataFile(cursor: Cursor, session: Session, use: 'read' | 'write'): FileHandle {
  const start = cursor.position;
  const file = parseFile(cursor, session, use);
  return file.isPipe ? cursor.fail('This command needs a file, and cannot use a pipe.', start) : file;
}

export function parseDataPlace(cursor: Cursor, session: Session, use: 'read' | 'write'): DataPlace {
  const start = cursor.position;
  const datasetName = matchDatasetName(cursor, session);
  if (datasetName === undefined) return { file: parseDataFile(cursor, session, use) };
  if (use === 'write' && datasetName === session.active.name) {
    cursor.fail(`"${datasetName}" is the active dataset. Name another dataset, or a file.`, start);
  }
  return { datasetName };
}

/** Reads a file with the session's settings, and sends the reader's messages to its output. */
export async function readFileFor(
  session: Session,
  file: FileHandle,
  options: Partial<ReadOptions> = {},
): Promise<DataFile> {
  try {
    return await readDataFile(file.path, {
      ...messagesTo(session),
      error: (text) => session.error(text),
      fallbackEncoding: session.settings.encoding,
      ...options,
      encoding: options.encoding ?? file.encoding,
    });
  } catch (error) {
    if (error instanceof PasswordNeeded && !error.wasWrong) error.message += " Give it with /PASSWORD='...'.";
    throw error;
  }
}

export async function readPlace(session: Session, place: DataPlace, options?: Partial<ReadOptions>): Promise<Dataset> {
  if ('file' in place) return (await readFileFor(session, place.file, options)).dataset;
  const { datasetName } = place;
  const dataset =
    datasetName === session.active.name ? session.readData() : await session.datasets.checkOut(datasetName);
  if (!dataset.dictionary.variables.length) throw new UserError(`The dataset "${datasetName}" is empty.`);
  return withoutCaseSelection(dataset);
}

/** A file keeps the weight but not the filter or the split, and neither does a dataset that stands in for one. */
function withoutCaseSelection(dataset: Dataset): Dataset {
  return dataset.withDictionary(dataset.dictionary.with({ filterId: undefined, splitIds: [] }));
}

/** The compression that SET and the file's name call for. */
export function defaultCompression(session: Session, file: FileHandle): WriteOptions['compression'] {
  return /\.zsav$/i.test(file.path) ? 'zlib' : session.settings.compressFiles ? 'bytecode' : 'none';
}

/** Writes a system file, unless the options name another format. */
export async function writePlace(
  session: Session,
  place: DataPlace,
  dataset: Dataset,
  options: Partial<WriteOptions> = {},
): Promise<void> {
  if ('datasetName' in place) return session.datasets.checkIn(place.datasetName, withoutCaseSelection(dataset));
  const compression = options.compression ?? defaultCompression(session, place.file);
  await writeDataFile(dataset, place.file.path, { ...messagesTo(session), format: 'sav', ...options, compression });
}
