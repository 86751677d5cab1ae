// A place in a data file: the current record and how much of it has been used. It also reports the file's faults.
import type { RecordReader } from '../../../files/text/record-reader';
import type { Session } from '../../../runtime/session';
import { decodeText, encodeText, isAsciiCompatible } from '../../../values/encoding';
import { isMultiByteCodePage } from '../../../values/encoding-names';
import type { SourceLocation } from '../../../values/user-error';

/** Beyond this many, faults in one file are only counted, so that a bad column does not use up MXWARNS. */
const MAX_WARNINGS_SHOWN = 20;
const MAX_KINDS_LISTED = 10;
const [TAB, SPACE] = [9, 32];

export interface DataPlace {
  /** The name that messages give the file, and the line in it of the first record. */
  readonly file: string;
  readonly firstLine: number;
  readonly tabWidth: number;
}

export class DataReader {
  /** The current record is `bytes` from `start` to `end`, and it is unread from `position`. */
  bytes: Uint8Array = Buffer.alloc(0);
  start = 0;
  end = 0;
  position = 0;
  encoding: string;
  /** Whether digits and spaces are their ASCII bytes. */
  isAscii: boolean;
  /** How often a record was asked for after the last. */
  readsPastEnd = 0;
  private isFinished = true;
  private warningCount = 0;
  private readonly unshown = new Map<string, number>();
  private readonly said = new Set<string>();

  constructor(
    readonly records: RecordReader,
    readonly session: Session,
    private readonly place: DataPlace,
  ) {
    this.encoding = records.encoding;
    this.isAscii = isAsciiCompatible(records.encoding);
  }

  /** Makes sure of a current record, moving on if the last was finished. False at the end of the file. */
  ready(): boolean {
    if (!this.isFinished) return true;
    const { records } = this;
    if (this.readsPastEnd || !records.next()) {
      this.readsPastEnd++;
      return false;
    }
    this.bytes = records.bytes;
    this.start = this.position = records.start;
    this.end = records.end;
    if (this.encoding !== records.encoding)
      [this.encoding, this.isAscii] = [records.encoding, isAsciiCompatible(records.encoding)];
    this.isFinished = false;
    return true;
  }

  finishRecord(): void {
    this.isFinished = true;
  }

  /** Makes the last record current again, from a column on. */
  reread(column: number): void {
    if (!this.records.number || this.readsPastEnd) return;
    this.expandTabs();
    this.isFinished = false;
    this.position = Math.min(this.end, this.offsetOf(this.start, column - 1));
  }

  skipRecords(count: number): void {
    for (let i = 0; i < count && this.ready(); i++) this.finishRecord();
  }

  /** The unread part of the record. */
  text(): string {
    return decodeText(this.bytes, this.encoding, this.position, this.end);
  }

  /** The place some columns after another. Columns are bytes of the file, but characters where it was recoded. */
  offsetOf(from: number, columns: number): number {
    if (!this.records.isRecoded) return from + columns;
    let offset = from;
    for (let i = 0; i < columns; i++) {
      do offset++;
      while (offset < this.end && (this.bytes[offset] & 0xc0) === 0x80);
    }
    return offset;
  }

  expandTabs(): void {
    const { tabWidth } = this.place;
    if (!tabWidth || !this.records.mayHaveTabs || !this.bytes.subarray(this.start, this.end).includes(TAB)) return;
    const expanded: number[] = [];
    let position = 0;
    for (let i = this.start; i < this.end; i++) {
      if (this.bytes[i] !== TAB) expanded.push(this.bytes[i]);
      else
        do expanded.push(SPACE);
        while (expanded.length % tabWidth);
      if (i < this.position) position = expanded.length;
    }
    this.replaceRecord(Buffer.from(expanded), position);
  }

  /** Recodes the record as UTF-8 if its encoding would make a search for ASCII delimiters go wrong. */
  makeSearchable(): void {
    if (this.encoding === 'UTF-8' || (this.isAscii && !isMultiByteCodePage(this.encoding))) return;
    this.replaceRecord(Buffer.from(encodeText(this.text(), 'UTF-8')), 0);
    [this.encoding, this.isAscii] = ['UTF-8', true];
  }

  private replaceRecord(bytes: Uint8Array, position: number): void {
    [this.bytes, this.start, this.end, this.position] = [bytes, 0, bytes.length, position];
  }

  /** The current record, or the bytes from `from` to `to` in it. */
  location(from?: number, to = from): SourceLocation {
    const { file, firstLine } = this.place;
    const line = firstLine + Math.max(0, this.records.number - 1);
    return from === undefined
      ? { file, line }
      : { file, line, column: from - this.start + 1, endColumn: to! - this.start };
  }

  /** `kind` names the fault in the count of those not shown: `invalid values of age`. */
  warn(kind: string, text: string, location = this.location()): void {
    if (!this.session.settings.warnOnBadData) return;
    if (this.warningCount++ < MAX_WARNINGS_SHOWN) this.session.warn(text, location);
    else this.unshown.set(kind, (this.unshown.get(kind) ?? 0) + 1);
  }

  /** Whether this is the first time that something is to be said of this file. */
  isFirst(topic: string): boolean {
    return !this.said.has(topic) && Boolean(this.said.add(topic));
  }

  close(): void {
    this.records.close();
    if (!this.unshown.size) return;
    const counts = [...this.unshown].slice(0, MAX_KINDS_LISTED).map(([kind, count]) => `${kind} (${count})`);
    if (this.unshown.size > MAX_KINDS_LISTED) counts.push('and others');
    const more = this.warningCount - MAX_WARNINGS_SHOWN;
    this.session.warn(`${more} more warning${more === 1 ? ' was' : 's were'} not shown: ${counts.join(', ')}.`, {
      file: this.place.file,
    });
  }
}
