// Cuts delimited text into records and fields. A record is a line, or several where a quoted field holds line breaks.
import { DATA, DELIMITER, DELIMITER_START, LINE_END, QUOTE, SPACE_RUN } from '../../kernels/codes';
import { canEncode, decodeText, encodeText } from '../../values/encoding';
import { UserError } from '../../values/user-error';
import { MAX_COLUMNS } from '../table/detect-table';
import type { Faults } from '../table/faults';
import { CARRIAGE_RETURN, LINE_FEED, LineWindow, type TextFile } from './text-file';

export interface Dialect {
  readonly delimiters: string;
  readonly quotes: string;
  readonly trimSpaces: boolean;
  /** Whether each space that is a delimiter ends a field. By default a run of them ends one. */
  readonly countsEachSpace?: boolean;
}

const SPACE = 32;
/** A quote that is not closed within this many bytes is taken for a stray one. */
const MAX_QUOTED_BYTES = 1 << 20;
const MAX_FIELDS = MAX_COLUMNS * 100;
const [STRAY, NEEDS_MORE] = [-1, -2];

export class Splitter {
  readonly window: LineWindow;
  readonly kinds = new Uint8Array(256);
  /** The current record's fields lie in `window.bytes` from `starts[i]` to `ends[i]`, quotes included. */
  starts = new Int32Array(64);
  ends = new Int32Array(64);
  count = 0;
  /** The lines on which the current record and the next begin. */
  line = 0;
  nextLine = 1;
  /** Whether the current record's last field is only what follows a final delimiter. */
  endsWithDelimiter = false;
  private readonly longDelimiters: Uint8Array[];
  private innerLines = 0;
  private hasStrayQuote = false;

  constructor(
    readonly file: TextFile,
    readonly dialect: Dialect,
    private readonly faults?: Faults,
  ) {
    this.window = new LineWindow(file);
    const encoded = [...dialect.delimiters]
      .filter((delimiter) => canEncode(delimiter, file.blockEncoding))
      .map((delimiter) => encodeText(delimiter, file.blockEncoding));
    for (const quote of dialect.quotes) this.kinds[quote.charCodeAt(0)] = QUOTE;
    for (const bytes of encoded) this.kinds[bytes[0]] = bytes.length > 1 ? DELIMITER_START : DELIMITER;
    if (this.kinds[SPACE] === DELIMITER && !dialect.countsEachSpace) this.kinds[SPACE] = SPACE_RUN;
    this.kinds[LINE_FEED] = this.kinds[CARRIAGE_RETURN] = LINE_END;
    this.longDelimiters = encoded.filter((bytes) => bytes.length > 1);
  }

  hasMore(): boolean {
    return this.window.position < this.window.limit || this.window.extend();
  }

  /** Passes over lines, whatever quotes they hold, until the next is the given one. */
  skipTo(line: number): void {
    const { window, kinds } = this;
    while (this.nextLine < line && this.hasMore()) {
      let at = window.position;
      while (kinds[window.bytes[at]] !== LINE_END) at++;
      this.endRecord(at, 0);
    }
  }

  /** Moves past a record whose line end is at `at`. */
  private endRecord(at: number, innerLines: number): void {
    const { window } = this;
    window.position = at + (window.bytes[at] === CARRIAGE_RETURN && window.bytes[at + 1] === LINE_FEED ? 2 : 1);
    this.line = this.nextLine;
    this.nextLine += innerLines + 1;
  }

  /** Moves past some records of one line each, which end at `position`. */
  passLines(count: number, position: number): void {
    this.window.position = position;
    this.nextLine += count;
    if (count) this.line = this.nextLine - 1;
  }

  next(): boolean {
    if (!this.hasMore()) return false;
    let mayExtend = true;
    while (!this.split(mayExtend)) mayExtend = this.window.extend();
    if (this.hasStrayQuote) {
      const message = 'A field begins with a quote but does not end with one, so the quote was taken as part of it.';
      this.faults?.add(this.line, 'stray quotes', message);
    }
    return true;
  }

  /** Whether the record holds nothing but delimiters, or nothing but spaces. */
  isEmpty(): boolean {
    if (this.count === 1) return !this.text(0).trim();
    for (let i = 0; i < this.count; i++) if (this.ends[i] > this.starts[i]) return false;
    return true;
  }

  text(field: number): string {
    return this.textBetween(this.starts[field], this.ends[field]);
  }

  /** A field's text, without its quotes. */
  textBetween(start: number, end: number): string {
    const { bytes } = this.window;
    const text = decodeText(bytes, this.file.blockEncoding, start, end);
    if (end - start < 2 || this.kinds[bytes[start]] !== QUOTE || bytes[end - 1] !== bytes[start]) return text;
    const [quote, inner] = [text[0], text.slice(1, -1)];
    const unquoted = inner.includes(quote) ? inner.replaceAll(quote + quote, quote) : inner;
    return unquoted.includes('\r') ? unquoted.replace(/\r\n?/g, '\n') : unquoted;
  }

  private delimiterLength(at: number): number {
    const { bytes } = this.window;
    const kind = this.kinds[bytes[at]];
    if (kind !== DELIMITER_START) return kind === DELIMITER ? 1 : 0;
    return this.longDelimiters.find((delimiter) => delimiter.every((byte, i) => bytes[at + i] === byte))?.length ?? 0;
  }

  /** False if the record goes on past the window. */
  private split(mayExtend: boolean): boolean {
    const { kinds, window } = this;
    const { bytes } = window;
    const skipsSpaces = kinds[SPACE] === SPACE_RUN || (this.dialect.trimSpaces && kinds[SPACE] === DATA);
    let at = window.position;
    let count = 0;
    this.innerLines = 0;
    this.hasStrayQuote = false;
    for (;;) {
      if (skipsSpaces) while (bytes[at] === SPACE) at++;
      if (count === this.starts.length) this.grow();
      const start = (this.starts[count] = at);
      const closed = kinds[bytes[at]] === QUOTE ? this.endOfQuoted(at, mayExtend) : STRAY;
      if (closed === NEEDS_MORE) return false;
      if (closed !== STRAY) {
        this.ends[count++] = at = closed;
        while (bytes[at] === SPACE && kinds[SPACE] === DATA) at++;
      } else {
        for (; ; at++) {
          while (kinds[bytes[at]] < DELIMITER_START) at++;
          if (kinds[bytes[at]] !== DELIMITER_START || this.delimiterLength(at)) break;
        }
        this.ends[count++] = at;
      }
      if (kinds[bytes[at]] === DELIMITER) {
        at++;
        continue;
      }
      while (kinds[bytes[at]] === SPACE_RUN) at++;
      if (kinds[bytes[at]] === LINE_END) {
        this.count = count;
        this.endsWithDelimiter = count > 1 && at === start;
        this.endRecord(at, this.innerLines);
        return true;
      }
      at += this.delimiterLength(at);
    }
  }

  /** The place after the closing quote, which must be the end of the field. */
  private endOfQuoted(opening: number, mayExtend: boolean): number {
    const { kinds } = this;
    const { bytes, limit } = this.window;
    const quote = bytes[opening];
    let lines = 0;
    let at = opening + 1;
    for (; at < limit; at++) {
      const byte = bytes[at];
      if (byte === quote && bytes[++at] !== quote) break;
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) lines++;
    }
    if (at >= limit && mayExtend && limit - opening < MAX_QUOTED_BYTES) return NEEDS_MORE;
    let after = at;
    while (after < limit && bytes[after] === SPACE && kinds[SPACE] === DATA) after++;
    if (after < limit && (kinds[bytes[after]] >= DELIMITER || this.delimiterLength(after))) {
      this.innerLines += lines;
      return at;
    }
    this.hasStrayQuote = true;
    return STRAY;
  }

  private grow(): void {
    const { starts, ends } = this;
    if (starts.length > MAX_FIELDS)
      throw new UserError(`${this.file.placeOf(this.nextLine)} has over ${MAX_FIELDS} fields.`);
    (this.starts = new Int32Array(starts.length * 2)).set(starts);
    (this.ends = new Int32Array(ends.length * 2)).set(ends);
  }
}
