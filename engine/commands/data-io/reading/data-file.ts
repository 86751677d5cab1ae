// Where a command such as DATA LIST gets its records: a file, or the lines between BEGIN DATA and END DATA.
import fs from 'node:fs';
import type { Dictionary } from '../../../data/dictionary';
import type { FileHandle } from '../../../files/file-handle';
import { parseEncodingRequest, type EncodingRequest } from '../../../files/text/detect-encoding';
import { openRecordReader, recordReaderOf, type RecordReader } from '../../../files/text/record-reader';
import type { CaseSource } from '../../../runtime/active-dataset';
import { parseFile } from '../../../runtime/file-reference';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import type { ScriptCommand } from '../../../syntax/script';
import { encodeText } from '../../../values/encoding';
import { codeUnitSize, isEbcdic } from '../../../values/encoding-names';
import { format } from '../../../values/format';
import { UserError } from '../../../values/user-error';
import { isNumeric, MAX_STRING_WIDTH } from '../../../values/variable';
import { DataReader } from './data-reader';

const FILE_TAB_WIDTH = 4;
const INLINE_TAB_WIDTH = 8;
/** The most that UTF-8 takes for any character of a living language. */
const BYTES_PER_CHARACTER = 3;

/** What follows FILE=. Undefined stands for inline data. */
export function parseDataFileHandle(cursor: Cursor, session: Session): FileHandle | undefined {
  const isInline = cursor.isName() && cursor.token.value === 'INLINE';
  return isInline ? void cursor.next() : parseFile(cursor, session, 'read');
}

/** What follows ENCODING=, checked but left as it was typed. */
export function parseEncodingName(cursor: Cursor): string {
  const start = cursor.position;
  const name = cursor.isString() ? cursor.string() : cursor.name('an encoding in quotes');
  try {
    parseEncodingRequest(name);
  } catch (error) {
    cursor.fail((error as UserError).message, start);
  }
  return name;
}

/** The user allowed a pipe when its command was parsed, but SAFER may have been set before the data are read. */
export function refusePipeIfSafer(session: Session, { isPipe, path }: FileHandle): void {
  if (isPipe && session.settings.safer) session.requirePermission(`run the shell command "${path}"`);
}

export class DataFile {
  private readonly request: EncodingRequest;
  private inline?: ScriptCommand;

  /** Without a handle, the data are inline. `encoding` overrides the handle's. */
  constructor(
    private readonly session: Session,
    readonly handle?: FileHandle,
    encoding?: string,
  ) {
    this.request = parseEncodingRequest(encoding ?? handle?.encoding, session.settings.encoding);
  }

  get title(): string {
    return this.handle?.title ?? 'INLINE';
  }

  get awaitsInlineData(): boolean {
    return !this.handle && !this.inline;
  }

  /** Takes the lines of a BEGIN DATA command. */
  supply(beginData: ScriptCommand): void {
    if (!beginData.terminated) {
      this.session.warn('END DATA is missing, so all the rest of the syntax was taken as data.', beginData.location);
    }
    this.inline = beginData;
  }

  /** Changes a new dictionary so that each of its strings can hold any field that is as wide in this file. */
  fitStrings(dictionary: Dictionary): Dictionary {
    const { handle } = this;
    const strings = dictionary.variables.filter((variable) => !isNumeric(variable));
    // A look at a pipe or a device would use up its data.
    if (!strings.length || !handle || handle.isPipe || !fs.statSync(handle.path).isFile()) return dictionary;
    const records = openRecordReader(handle, this.request);
    records.close();
    const { encoding } = records.detected;
    if (encoding === 'US-ASCII' || isEbcdic(encoding)) return dictionary;
    if (codeUnitSize(encoding) === 1) return dictionary.with({ encoding });
    this.session.note(
      `${this.title} is in ${encoding}, so its strings are made ${BYTES_PER_CHARACTER} times as wide to hold it as UTF-8.`,
    );
    const widened = strings.map((variable) => {
      const width = Math.min(MAX_STRING_WIDTH, variable.width * BYTES_PER_CHARACTER);
      return { ...variable, width, print: format('A', width), write: format('A', width) };
    });
    return dictionary.update(widened).with({ encoding: 'UTF-8' });
  }

  /** The caller closes the reader. */
  open(): DataReader {
    const { handle, session } = this;
    if (!handle) return this.openInline();
    refusePipeIfSafer(session, handle);
    const records = openRecordReader(handle, this.request, session.environment.directory);
    this.noteGuess(records);
    const tabWidth = (handle.mode ?? 'character') === 'character' ? (handle.tabWidth ?? FILE_TAB_WIDTH) : 0;
    const file = /^`(.*)'$/s.exec(handle.title)?.[1] ?? handle.path;
    return new DataReader(records, session, { file, firstLine: 1, tabWidth });
  }

  private noteGuess({ detected }: RecordReader): void {
    if (!detected.isGuess) return;
    this.session.note(
      `${this.title} is not in UTF-8, so it was read as ${detected.encoding}. If letters look wrong, name its encoding with ENCODING.`,
    );
  }

  private openInline(): DataReader {
    // The data may also come straight after the first procedure.
    const beginData = this.inline ?? this.session.script.takeIf('BEGIN DATA');
    if (!beginData)
      throw new UserError('The data are missing. Put them between BEGIN DATA and END DATA, or name a file with FILE=.');
    if (!this.inline) this.supply(beginData);
    const {
      body,
      location: { file },
    } = beginData;
    const records = recordReaderOf(encodeText(body?.text ?? '', 'UTF-8'), file);
    return new DataReader(records, this.session, { file, firstLine: body?.line ?? 1, tabWidth: INLINE_TAB_WIDTH });
  }
}

const inlineFiles = new WeakMap<object, DataFile>();

/** Lets BEGIN DATA find the file that a source of cases will read, if that file is inline. */
export function readingFrom(file: DataFile | undefined, source: CaseSource): CaseSource {
  if (file && !file.handle) inlineFiles.set(source, file);
  return source;
}

export function fileAwaitingData({ active }: Session): DataFile | undefined {
  const file = active.source && inlineFiles.get(active.source);
  return file?.awaitsInlineData ? file : undefined;
}
