// Reads a data file one record at a time, in any mode of FILE HANDLE. Only a block of the file is in memory at once.
import { reportProgress } from '../../data/progress';
import { isAsciiCompatible } from '../../values/encoding';
import { UserError } from '../../values/user-error';
import type { FileHandle } from '../file-handle';
import { openBlockSource, recodedAsUtf8, startingWith, type BlockSource } from './block-source';
import { detectEncoding, type DetectedEncoding, type EncodingRequest } from './detect-encoding';

export const DEFAULT_RECORD_LENGTH = 1024;
export const MAX_RECORD_BYTES = 1 << 28;
const [TAB, LINE_FEED, CARRIAGE_RETURN, END_OF_FILE_MARK] = [9, 10, 13, 26];
/** The length of the descriptor before each block and each record on IBM's tapes. */
export const DESCRIPTOR_BYTES = 4;

export class RecordReader {
  /** The current record is `bytes` from `start` to `end`, until the next call of `next`. */
  bytes: Uint8Array = Buffer.alloc(0);
  start = 0;
  end = 0;
  /** The current record's number, from 1. */
  number = 0;
  /** The encoding of the records. Lines of UTF-16, UTF-32 and EBCDIC text arrive as UTF-8. */
  readonly encoding: string;
  readonly isRecoded: boolean;
  /** False when the current record certainly has no tab. */
  mayHaveTabs = false;
  private readonly source: BlockSource;
  private storage = Buffer.alloc(0);
  /** The part of the storage that is filled, and how far it has been used. */
  private window = this.storage;
  private position = 0;
  private lineEnd?: number;
  private leftInBlock = 0;

  constructor(
    source: BlockSource,
    private readonly handle: FileHandle,
    /** The file's own encoding, and how it was found. */
    readonly detected: DetectedEncoding,
  ) {
    this.isRecoded = (handle.mode ?? 'character') === 'character' && !isAsciiCompatible(detected.encoding);
    this.source = this.isRecoded ? recodedAsUtf8(source, detected.encoding) : source;
    this.encoding = this.isRecoded ? 'UTF-8' : detected.encoding;
  }

  /** Moves to the next record, or returns false at the end of the file. */
  next(): boolean {
    const found = this.findRecord();
    if (found) this.number++;
    return found;
  }

  close(): void {
    this.source.close();
  }

  progress(): number {
    return this.source.progress();
  }

  private findRecord(): boolean {
    const { mode = 'character', recordLength = DEFAULT_RECORD_LENGTH } = this.handle;
    if (mode === 'character') return this.nextLine();
    if (this.position === this.window.length && !this.readMore()) return false;
    if (mode === 'binary') this.nextCountedRecord();
    else if (mode === '360-variable') this.nextSegment();
    else if (mode === '360-spanned') this.nextSpannedRecord();
    else this.take(recordLength);
    return true;
  }

  private readMore(): boolean {
    const block = this.source.read();
    if (!block.length) return false;
    const kept = this.window.subarray(this.position);
    const length = kept.length + block.length;
    if (kept.length > MAX_RECORD_BYTES) this.fail(`is longer than ${MAX_RECORD_BYTES >> 20} MB`);
    if (length > this.storage.length) this.storage = Buffer.allocUnsafe(length * 2);
    this.storage.set(kept);
    this.storage.set(block, kept.length);
    this.window = this.storage.subarray(0, length);
    this.position = 0;
    this.mayHaveTabs = this.window.includes(TAB);
    reportProgress(this.progress());
    return true;
  }

  /** A carriage return ends lines only in a file without line feeds, as old Macintosh programs write them. */
  private findLineEnd(): number {
    this.readMore();
    return !this.window.includes(LINE_FEED) && this.window.includes(CARRIAGE_RETURN) ? CARRIAGE_RETURN : LINE_FEED;
  }

  private nextLine(): boolean {
    const lineEnd = (this.lineEnd ??= this.findLineEnd());
    let end = this.window.indexOf(lineEnd, this.position);
    while (end < 0 && this.readMore()) end = this.window.indexOf(lineEnd);
    const { window, position } = this;
    this.position = end < 0 ? window.length : end + 1;
    if (end < 0) {
      end = window.at(-1) === END_OF_FILE_MARK ? window.length - 1 : window.length;
      if (end <= position) return false;
    }
    this.bytes = window;
    this.start = position;
    this.end = end > position && window[end - 1] === CARRIAGE_RETURN ? end - 1 : end;
    return true;
  }

  private need(length: number): void {
    while (this.window.length - this.position < length) if (!this.readMore()) this.fail('is cut short');
  }

  private take(length: number): void {
    this.need(length);
    this.bytes = this.window;
    this.start = this.position;
    this.end = this.position += length;
  }

  private nextCountedRecord(): void {
    this.take(4);
    const length = this.window.readInt32LE(this.start);
    if (length < 0) this.fail(`claims to be ${length} bytes long`);
    if (length > MAX_RECORD_BYTES) this.fail(`claims to be longer than ${MAX_RECORD_BYTES >> 20} MB`);
    this.take(length + 4);
    this.end -= 4;
    if (this.window.readInt32LE(this.end) !== length) this.fail('has different lengths before and after it');
  }

  /** Returns the segment's control code, which is odd if the record goes on in the next segment. */
  private nextSegment(): number {
    while (!this.leftInBlock) this.leftInBlock = this.takeDescriptor();
    const length = this.takeDescriptor();
    const control = this.window[this.start + 2];
    this.leftInBlock -= length + DESCRIPTOR_BYTES;
    if (this.leftInBlock < 0) this.fail('is longer than its block');
    this.take(length);
    return control;
  }

  private takeDescriptor(): number {
    this.take(DESCRIPTOR_BYTES);
    const length = this.window.readUInt16BE(this.start) - DESCRIPTOR_BYTES;
    return length < 0 ? this.fail('has a damaged descriptor') : length;
  }

  private nextSpannedRecord(): void {
    const segments: Uint8Array[] = [];
    let length = 0;
    for (let goesOn = true; goesOn;) {
      const control = this.nextSegment();
      segments.push(Buffer.from(this.bytes.subarray(this.start, this.end)));
      length += this.end - this.start;
      if (length > MAX_RECORD_BYTES) this.fail(`is longer than ${MAX_RECORD_BYTES >> 20} MB`);
      goesOn = control % 2 === 1 && (this.position < this.window.length || this.readMore());
    }
    [this.bytes, this.start, this.end] = [Buffer.concat(segments), 0, length];
  }

  private fail(fault: string): never {
    throw new UserError(
      `Record ${this.number + 1} of "${this.handle.path}" ${fault}. The file is damaged, or FILE HANDLE describes it wrongly.`,
    );
  }
}

/** Cuts blocks after an ASCII byte, so that none ends inside a UTF-8 character. */
function* wholeCharacters(blocks: Iterable<Uint8Array>): Iterable<Uint8Array> {
  let held: Uint8Array = new Uint8Array(0);
  for (const block of blocks) {
    const bytes = held.length ? Buffer.concat([held, block]) : block;
    let end = bytes.length;
    while (end > 0 && bytes[end - 1] >= 0x80) end--;
    yield bytes.subarray(0, end);
    held = Buffer.from(bytes.subarray(end));
  }
  yield held;
}

/** The encoding of a file that is not lines of text, which nothing can be detected from. */
export function encodingWithoutDetection(handle: FileHandle, request: EncodingRequest): string {
  if (request.isAutomatic && handle.mode?.startsWith('360')) return 'IBM037';
  return /^UTF-(16|32)$/.test(request.encoding) ? `${request.encoding}LE` : request.encoding;
}

/** The caller closes the reader. `directory` is where a pipe's command runs. */
export function openRecordReader(handle: FileHandle, request: EncodingRequest, directory?: string): RecordReader {
  const source = openBlockSource(handle, directory);
  if ((handle.mode ?? 'character') !== 'character') {
    return new RecordReader(source, handle, {
      encoding: encodingWithoutDetection(handle, request),
      markLength: 0,
      isGuess: false,
    });
  }
  try {
    const head = source.read();
    const detected = detectEncoding(head, request, () => wholeCharacters(source.rescan?.() ?? [head]));
    return new RecordReader(startingWith(head.subarray(detected.markLength), source), handle, detected);
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Reads the lines of UTF-8 text that is in memory. */
export function recordReaderOf(bytes: Uint8Array, name: string): RecordReader {
  return new RecordReader(
    startingWith(bytes),
    { title: name, path: name },
    { encoding: 'UTF-8', markLength: 0, isGuess: false },
  );
}
