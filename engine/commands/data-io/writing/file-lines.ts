import type { FileHandle } from '../../../files/file-handle';
import { RecordWriter } from '../../../files/text/record-writer';
import { countWork } from '../../../numerics/long-work';
import { logText } from '../../../output/item';
import type { Session } from '../../../runtime/session';
import { writeBinaryNumber } from '../../../values/binary-formats';
import { byteLength, canEncode, encodeText, isAsciiCompatible } from '../../../values/encoding';
import type { Format } from '../../../values/format';
import type { FormatSettings } from '../../../values/format-settings';
import { formatFamily } from '../../../values/format-spec';
import { formatValue } from '../../../values/format-value';
import type { Value } from '../../../values/value';
import { refusePipeIfSafer } from '../reading/data-file';
import type { LineWriter } from './destination';

export interface FileLinesOptions {
  readonly encoding: string;
  /** The dictionary's encoding. */
  readonly stringEncoding: string;
  readonly append?: boolean;
}

/** Lines for programs to read, so columns count bytes, as they do in DATA LIST. */
export class FileLines implements LineWriter {
  private readonly records: RecordWriter;
  private readonly settings: FormatSettings;
  private readonly isAscii: boolean;
  /** In UTF-16 and UTF-32, columns count characters, and this many bytes of the line are beyond one for each. */
  private surplus = 0;
  private readonly space: number;
  /** Byte 0 is kept for the control character, so a column's number is its index. */
  private line = Buffer.alloc(256);
  private end = 1;
  private readonly losses = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly handle: FileHandle,
    private readonly options: FileLinesOptions,
  ) {
    refusePipeIfSafer(session, handle);
    this.records = new RecordWriter(handle, options.encoding, options);
    this.settings = session.settings.formats;
    this.isAscii = isAsciiCompatible(this.records.encoding);
    this.space = encodeText(' ', this.records.encoding)[0];
  }

  private reserve(end: number): void {
    if (end > this.line.length) this.line = Buffer.concat([this.line], end * 2);
  }

  moveTo(column: number): void {
    const end = column + this.surplus;
    this.reserve(end);
    while (this.end < end) this.line[this.end++] = this.space;
    this.end = end;
  }

  text(text: string): void {
    this.reserve(this.end + text.length);
    let i = 0;
    if (this.isAscii)
      for (let code; i < text.length && (code = text.charCodeAt(i)) < 0x80; i++) this.line[this.end++] = code;
    if (i === text.length) return;
    const { encoding } = this.records;
    const rest = text.slice(i);
    if (!canEncode(rest, encoding))
      this.losses.add(
        `Characters that ${encoding} lacks were written to ${this.handle.title} as "?". Use ENCODING='UTF-8'.`,
      );
    const bytes = encodeText(rest, encoding);
    if (encoding !== this.options.encoding) this.surplus += bytes.length - [...rest].length;
    this.bytes(bytes);
  }

  private bytes(bytes: Uint8Array): void {
    this.reserve(this.end + bytes.length);
    this.line.set(bytes, this.end);
    this.end += bytes.length;
  }

  value(value: Value, format: Format): void {
    if (typeof value === 'string') return this.string(value, format);
    const family = formatFamily(format.type);
    if (family === 'binary') return this.bytes(writeBinaryNumber(value, format, this.settings));
    const text = family === 'currency' ? this.currencyText(value, format) : formatValue(value, format, this.settings);
    if (text[0] === '*')
      this.losses.add(
        `Some numbers are too wide for their formats and were written to ${this.handle.title} as asterisks.`,
      );
    this.text(text);
  }

  /** A currency sign may take several bytes, which come out of the field's width. */
  private currencyText(value: number, format: Format): string {
    const text = formatValue(value, format, this.settings);
    const { encoding } = this.records;
    if (encoding !== this.options.encoding || byteLength(text, encoding) === format.width) return text;
    const width = Math.max(1, format.width - (byteLength(text, encoding) - text.length));
    const narrowed = formatValue(value, { ...format, width }, this.settings);
    return ' '.repeat(Math.max(0, format.width - byteLength(narrowed, encoding))) + narrowed;
  }

  private string(value: string, format: Format): void {
    const { encoding, stringEncoding } = this.options;
    const isAsStored = format.type === 'AHEX' || encoding !== this.records.encoding;
    const measure = isAsStored ? stringEncoding : encoding;
    if (measure !== stringEncoding && byteLength(value, measure) > format.width) {
      this.losses.add(
        `Some strings take more bytes in ${encoding} than their formats allow, and were cut short in ${this.handle.title}.`,
      );
    }
    const text = formatValue(value, format, this.settings, measure);
    this.text(isAsStored ? text.padEnd(format.width) : text);
  }

  endLine(control: string): void {
    countWork(100 + this.end);
    if (control) this.line[0] = control === ' ' ? this.space : encodeText(control, this.records.encoding)[0];
    this.records.write(this.line.subarray(control ? 0 : 1, this.end));
    this.end = 1;
    this.surplus = 0;
  }

  /** The control character of the next line does that. */
  newPage(): void {}

  close(completed: boolean): void {
    const { records, session } = this;
    if (!completed) return records.abort();
    const printed = records.commit(session.environment.directory);
    if (printed) session.emit(logText(printed.trimEnd(), 'Print'));
    if (records.cutRecords)
      session.warn(`Records longer than LRECL were cut short in ${this.handle.title} (${records.cutRecords} of them).`);
    for (const loss of this.losses) session.warn(loss);
  }
}
