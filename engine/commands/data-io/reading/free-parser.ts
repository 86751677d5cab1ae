// Reads cases whose fields are separated by delimiters. By default those are white space and commas, and fields may be
// quoted. Delimiters that the user names are the only ones, and then spaces and quotes are data.
import type { Dictionary } from '../../../data/dictionary';
import { encodeText } from '../../../values/encoding';
import type { DataReader } from './data-reader';
import { FieldConverter, type CaseBuffers, type CaseParser, type Field } from './field-converter';

export interface FreeLayout {
  readonly fields: readonly Field[];
  readonly delimiters?: readonly string[];
  /** True for DATA LIST LIST. */
  readonly casePerRecord: boolean;
}

/** What a byte can be. Runs of white space count as one separator; each delimiter ends a field. */
const [DATA, WHITE_SPACE, DELIMITER, DELIMITER_START] = [0, 1, 2, 3];
const [DOUBLE_QUOTE, APOSTROPHE, SEMICOLON] = [34, 39, 59];

/** Finds one field after another in the current record. */
class FieldSplitter {
  /** The field last found. Where it had doubled quotes, `unescaped` holds its text. */
  from = 0;
  to = 0;
  unescaped?: Uint8Array;
  /** Whether a delimiter followed it. */
  endedByDelimiter = false;
  private readonly kinds = new Uint8Array(256);
  private longDelimiters: Uint8Array[] = [];
  private encoding?: string;

  constructor(
    private readonly reader: DataReader,
    private readonly delimiters?: readonly string[],
  ) {}

  /** Makes sure of a current record. False at the end of the file. */
  ready(): boolean {
    const { reader } = this;
    if (!reader.ready()) return false;
    reader.makeSearchable();
    if (this.encoding !== reader.encoding) this.classifyBytes(reader.encoding);
    return true;
  }

  private classifyBytes(encoding: string): void {
    const { kinds, delimiters } = this;
    const named = delimiters ?? (this.reader.session.settings.formats.decimal === '.' ? [','] : []);
    const encoded = named.map((delimiter) => encodeText(delimiter, encoding));
    if (!delimiters) for (const space of ' \t\r\v\f') kinds[space.charCodeAt(0)] = WHITE_SPACE;
    for (const bytes of encoded) kinds[bytes[0]] = bytes.length > 1 ? DELIMITER_START : DELIMITER;
    this.longDelimiters = encoded.filter((bytes) => bytes.length > 1);
    this.encoding = encoding;
  }

  private delimiterLength(at: number): number {
    const { bytes, end } = this.reader;
    const kind = at < end ? this.kinds[bytes[at]] : DATA;
    if (kind !== DELIMITER_START) return kind === DELIMITER ? 1 : 0;
    return this.longDelimiters.find((delimiter) => delimiter.every((byte, i) => bytes[at + i] === byte))?.length ?? 0;
  }

  /** Skips white space, and says whether anything is left of the record. */
  hasMore(): boolean {
    const { reader, kinds } = this;
    while (reader.position < reader.end && kinds[reader.bytes[reader.position]] === WHITE_SPACE) reader.position++;
    return reader.position < reader.end;
  }

  /** Takes the next field, or returns false at the end of the record. */
  next(): boolean {
    if (!this.hasMore()) return false;
    const { reader, kinds } = this;
    const { bytes, end } = reader;
    let at = (this.from = reader.position);
    this.unescaped = undefined;
    if (!this.delimiters && (bytes[at] === DOUBLE_QUOTE || bytes[at] === APOSTROPHE)) at = this.takeQuoted(at);
    else {
      if (bytes[at] === DOUBLE_QUOTE) this.warnOfQuotes();
      while (
        at < end &&
        (kinds[bytes[at]] === DATA || (kinds[bytes[at]] === DELIMITER_START && !this.delimiterLength(at)))
      )
        at++;
      this.to = at;
    }
    while (at < end && kinds[bytes[at]] === WHITE_SPACE) at++;
    const length = this.delimiterLength(at);
    this.endedByDelimiter = length > 0;
    reader.position = at + length;
    return true;
  }

  private takeQuoted(opening: number): number {
    const { reader } = this;
    const { bytes, end } = reader;
    const quote = bytes[opening];
    const doubled: number[] = [];
    let at = (this.from = opening + 1);
    for (; at < end; at++) {
      if (bytes[at] !== quote) continue;
      if (at + 1 === end || bytes[at + 1] !== quote) break;
      doubled.push(++at - this.from);
    }
    this.to = at;
    if (doubled.length) this.unescaped = withoutBytesAt(bytes.subarray(this.from, at), new Set(doubled));
    if (at === end) {
      reader.warn(
        'unclosed quotes',
        'A quote is not closed, so its field runs to the end of the line.',
        reader.location(opening, end),
      );
      return end;
    }
    if (++at < end && this.kinds[bytes[at]] === DATA) {
      reader.warn(
        'missing delimiters',
        'No delimiter follows this quoted field, so the next field starts right after it.',
        reader.location(opening, at),
      );
    }
    return at;
  }

  private warnOfQuotes(): void {
    if (!this.reader.isFirst('quotes')) return;
    this.reader.warn(
      'quotes',
      'Where DATA LIST names its delimiters, quotes are part of the data. GET DATA with QUALIFIER reads quoted fields.',
    );
  }
}

function withoutBytesAt(bytes: Uint8Array, places: ReadonlySet<number>): Uint8Array {
  return bytes.filter((_, i) => !places.has(i));
}

export function freeParser(
  layout: FreeLayout,
  reader: DataReader,
  target: CaseBuffers,
  dictionary: Dictionary,
): CaseParser {
  const { fields } = layout;
  const splitter = new FieldSplitter(reader, layout.delimiters);
  const converter = new FieldConverter(fields, reader, target, { dictionary, isFixed: false });

  function findData(): boolean {
    for (; splitter.ready(); reader.finishRecord()) if (splitter.hasMore()) return true;
    return false;
  }

  function storeField(index: number): void {
    const { unescaped } = splitter;
    if (unescaped) converter.storeBytes(index, unescaped, 0, unescaped.length);
    else converter.store(index, splitter.from, splitter.to);
  }

  function readAcrossRecords(): boolean {
    for (let i = 0; i < fields.length; i++) {
      if (!findData()) {
        const message = `The data end before the last case has a value for ${fields[i].variable.name}, so that case is left out.`;
        if (i) reader.session.warn(message, reader.location());
        return false;
      }
      splitter.next();
      storeField(i);
    }
    return true;
  }

  function readRecord(): boolean {
    if (!findData()) return false;
    let count = 0;
    while (count < fields.length && splitter.next()) storeField(count++);
    // A delimiter at the end of the line stands before an empty field.
    if (count < fields.length && splitter.endedByDelimiter) converter.store(count++, reader.end, reader.end);
    if (count < fields.length) {
      const message = `This line has ${count} of the ${fields.length} values, so those from ${fields[count].variable.name} on are missing.`;
      const hasSemicolons = !layout.delimiters && reader.bytes.subarray(reader.start, reader.end).includes(SEMICOLON);
      const hint = hasSemicolons ? " If semicolons separate the values, write DATA LIST LIST (';')." : '';
      reader.warn('lines with too few values', message + hint);
      while (count < fields.length) converter.storeMissing(count++);
    } else if (splitter.hasMore() && reader.text().trim()) {
      const message = `This line has more values than there are variables (${fields.length}). The rest are left out.`;
      reader.warn('lines with too many values', message, reader.location(reader.position, reader.end));
    }
    reader.finishRecord();
    return true;
  }

  return layout.casePerRecord ? readRecord : readAcrossRecords;
}
