// Reads the fields of a file's header and dictionary, checking each length against the file before it allocates.
//
// A file's encoding is often known only after its text has been read, so text is held meanwhile as a "byte string": a
// JavaScript string with one character for each byte.
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from './byte-source';

const WINDOW_BYTES = 1 << 16;
/** No header field of a real file comes near this, and a JavaScript string cannot be much longer. */
const MAX_FIELD_BYTES = 1 << 28;

export function damagedFile(source: ByteSource, offset: number, cause: string): UserError {
  return new UserError(`"${source.path}" is damaged at offset ${offset}: ${cause}.`);
}

/** A byte string up to its first null. */
export function beforeNull(text: string): string {
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

/** A byte string without the spaces or nulls that fill its field. */
export function withoutFill(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === ' ' || text[end - 1] === '\0')) end--;
  return text.slice(0, end);
}

export class ByteReader {
  littleEndian = true;
  /** What is being read, for messages: "its header". */
  part = 'its header';
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;

  constructor(
    readonly source: ByteSource,
    public position = 0,
  ) {}

  get remaining(): number {
    return this.source.size - this.position;
  }

  fail(cause: string, offset = this.position): never {
    throw damagedFile(this.source, offset, cause);
  }

  /** Fails unless the file goes on for so many bytes. */
  require(length: number): void {
    if (length < 0) this.fail(`a length in ${this.part} is negative`);
    if (length <= this.remaining) return;
    const { path, size } = this.source;
    throw new UserError(
      `"${path}" is cut short or damaged at offset ${this.position}: ` +
        `${length} more bytes are needed for ${this.part}, but the file ends at offset ${size}.`,
    );
  }

  /** Moves past some bytes and returns where they are in the window. */
  private take(length: number): number {
    this.require(length);
    if (length > MAX_FIELD_BYTES) this.fail(`a field in ${this.part} is over the limit of ${MAX_FIELD_BYTES >> 20} MB`);
    if (this.position < this.windowStart || this.position + length > this.windowStart + this.window.length) {
      this.windowStart = this.position;
      this.window = readRange(this.source, this.position, Math.max(length, WINDOW_BYTES));
      if (this.window.length < length) this.fail('the file became shorter while it was being read');
    }
    this.position += length;
    return this.position - length - this.windowStart;
  }

  skip(length: number): void {
    this.require(length);
    this.position += length;
  }

  bytes(length: number): Buffer {
    const at = this.take(length);
    return this.window.subarray(at, at + length);
  }

  byteString(length: number): string {
    const at = this.take(length);
    return this.window.toString('latin1', at, at + length);
  }

  /** An unsigned integer of 1 to 8 bytes. It is exact up to 2 to the 53rd. */
  unsigned(size: number): number {
    const at = this.take(size);
    let value = 0;
    for (let i = 0; i < size; i++) value = value * 256 + this.window[at + (this.littleEndian ? size - 1 - i : i)];
    return value;
  }

  int32(): number {
    return this.unsigned(4) | 0;
  }

  float64(): number {
    const at = this.take(8);
    return this.littleEndian ? this.window.readDoubleLE(at) : this.window.readDoubleBE(at);
  }

  /** A 32-bit count of things that take at least `bytesEach`, which the rest of the file must be able to hold. */
  count(bytesEach: number): number {
    const count = this.int32();
    if (count < 0) this.fail(`a count in ${this.part} is negative (${count})`, this.position - 4);
    this.require(count * bytesEach);
    return count;
  }
}
