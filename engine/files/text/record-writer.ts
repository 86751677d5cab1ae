// Writes a data file one record at a time, in any mode of FILE HANDLE. The file takes its name only when it is whole.
import { AtomicFile } from '../../output/drivers/atomic-file';
import { decodeText, encodeText } from '../../values/encoding';
import { codeUnitSize } from '../../values/encoding-names';
import type { FileHandle } from '../file-handle';
import { openBlockSource } from './block-source';
import './code-pages';
import { DEFAULT_RECORD_LENGTH, DESCRIPTOR_BYTES } from './record-reader';
import { runShell, temporaryFile } from './shell-pipe';

const MAX_SEGMENT_BYTES = 0xffff - 2 * DESCRIPTOR_BYTES;
const [WHOLE_RECORD, FIRST_SEGMENT, LAST_SEGMENT, MIDDLE_SEGMENT] = [0, 1, 2, 3];

export class RecordWriter {
  /** The encoding that `write` expects. It is UTF-8 for a file in UTF-16 or UTF-32, which the writer recodes. */
  readonly encoding: string;
  /** How many records were too long for the file's record length. */
  cutRecords = 0;
  private readonly file: AtomicFile;
  private readonly pipe?: ReturnType<typeof temporaryFile>;
  private readonly lineEnd: Uint8Array;
  private readonly padding: Buffer;
  private readonly lengths = Buffer.alloc(2 * DESCRIPTOR_BYTES);

  constructor(
    private readonly handle: FileHandle,
    private readonly fileEncoding: string,
    { append = false } = {},
  ) {
    const { mode = 'character', lineEnds = process.platform === 'win32' ? 'crlf' : 'lf' } = handle;
    const isWide = codeUnitSize(fileEncoding) > 1;
    this.encoding = isWide ? 'UTF-8' : fileEncoding;
    this.lineEnd = encodeText(lineEnds === 'crlf' ? '\r\n' : '\n', fileEncoding);
    const isFixed = mode === 'image' || mode === '360-fixed';
    this.padding = Buffer.alloc(
      isFixed ? (handle.recordLength ?? DEFAULT_RECORD_LENGTH) : 0,
      encodeText(' ', fileEncoding),
    );
    this.pipe = handle.isPipe ? temporaryFile() : undefined;
    this.file = new AtomicFile(this.pipe?.file ?? handle.path);
    if (append && !this.pipe) this.copyEarlierRecords();
    else if (isWide && mode === 'character') this.file.write(encodeText('\ufeff', fileEncoding));
  }

  private copyEarlierRecords(): void {
    const source = openBlockSource(this.handle);
    try {
      for (const block of source.rescan?.() ?? []) this.file.write(block);
    } finally {
      source.close();
    }
  }

  write(text: Uint8Array): void {
    const { file, lengths, padding } = this;
    const record =
      this.encoding === this.fileEncoding ? text : encodeText(decodeText(text, this.encoding), this.fileEncoding);
    switch (this.handle.mode) {
      case 'image':
      case '360-fixed':
        file.write(this.cut(record, padding.length));
        return file.write(padding.subarray(record.length));
      case 'binary':
        lengths.writeInt32LE(record.length);
        for (const part of [lengths.subarray(0, 4), record, lengths.subarray(0, 4)]) file.write(part);
        return;
      case '360-variable':
        return this.writeSegment(
          this.cut(record, Math.min(this.handle.recordLength ?? Infinity, MAX_SEGMENT_BYTES)),
          WHOLE_RECORD,
        );
      case '360-spanned':
        return this.writeSpanned(record);
      default:
        file.write(record);
        file.write(this.lineEnd);
    }
  }

  private cut(record: Uint8Array, length: number): Uint8Array {
    if (record.length <= length) return record;
    if (record.subarray(length).some((byte) => byte !== this.padding[0])) this.cutRecords++;
    return record.subarray(0, length);
  }

  /** Each segment gets a block of its own. */
  private writeSegment(segment: Uint8Array, control: number): void {
    this.lengths.writeUInt16BE(segment.length + 2 * DESCRIPTOR_BYTES, 0);
    this.lengths.writeUInt16BE(segment.length + DESCRIPTOR_BYTES, DESCRIPTOR_BYTES);
    this.lengths[DESCRIPTOR_BYTES + 2] = control;
    this.file.write(this.lengths);
    this.file.write(segment);
  }

  private writeSpanned(record: Uint8Array): void {
    const size = Math.min(this.handle.recordLength ?? Infinity, MAX_SEGMENT_BYTES);
    if (record.length <= size) return this.writeSegment(record, WHOLE_RECORD);
    for (let start = 0; start < record.length; start += size) {
      const control = start === 0 ? FIRST_SEGMENT : start + size < record.length ? MIDDLE_SEGMENT : LAST_SEGMENT;
      this.writeSegment(record.subarray(start, start + size), control);
    }
  }

  /** Completes the file. For a pipe, runs its command in `directory` and returns what that printed. */
  commit(directory?: string): string {
    try {
      this.file.commit();
      return this.pipe ? runShell(this.handle.path, { input: this.pipe.file, directory }) : '';
    } finally {
      this.pipe?.remove();
    }
  }

  /** Leaves any earlier file as it was. */
  abort(): void {
    this.file.abort();
    this.pipe?.remove();
  }
}
