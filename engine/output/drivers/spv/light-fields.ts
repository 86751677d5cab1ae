// The fields of a "light" table member of a viewer file. Most are little-endian; a few sections are big-endian.
import { UserError } from '../../../values/user-error';

/** The bytes that say whether an optional part follows. */
export const PRESENT = 0x31;
export const ABSENT = 0x58;
/** In place of MTIME's code: F format, but scientific below the table's SMALL. */
export const SMALL_AWARE_FORMAT = 40;
export const SHOWS = [undefined, 'value', 'label', 'both'] as const;
export const CURRENCY_TYPES = ['CCA', 'CCB', 'CCC', 'CCD', 'CCE'] as const;

export type ByteOrder = 'little' | 'big';

export class FieldWriter {
  private buffer = Buffer.alloc(4096);
  private length = 0;

  bytes(...values: (number | boolean)[]): this {
    const at = this.advance(values.length);
    values.forEach((value, i) => (this.buffer[at + i] = Number(value)));
    return this;
  }

  zeros(count: number): this {
    this.advance(count);
    return this;
  }

  int32(...values: number[]): this {
    for (const value of values) this.put(4, (at) => this.buffer.writeInt32LE(value | 0, at));
    return this;
  }

  bigEndian32(...values: number[]): this {
    for (const value of values) this.put(4, (at) => this.buffer.writeInt32BE(value | 0, at));
    return this;
  }

  int64(value: number): this {
    return this.int32(value % 2 ** 32, Math.floor(value / 2 ** 32));
  }

  float(value: number): this {
    return this.put(4, (at) => this.buffer.writeFloatLE(value, at));
  }

  double(value: number): this {
    return this.put(8, (at) => this.buffer.writeDoubleLE(value, at));
  }

  strings(...texts: string[]): this {
    for (const text of texts)
      this.counted(() => this.put(Buffer.byteLength(text), (at) => this.buffer.write(text, at)));
    return this;
  }

  /** What `write` writes, after the count of its bytes. */
  counted(write: () => void, order: ByteOrder = 'little'): this {
    const at = this.advance(4);
    write();
    this.buffer[order === 'big' ? 'writeUInt32BE' : 'writeUInt32LE'](this.length - at - 4, at);
    return this;
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private put(count: number, write: (at: number) => void): this {
    write(this.advance(count));
    return this;
  }

  private advance(count: number): number {
    if (this.length + count > this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * (this.length + count));
    return (this.length += count) - count;
  }
}

export class FieldReader {
  constructor(
    private readonly buffer: Buffer,
    public position = 0,
    private readonly end = buffer.length,
  ) {}

  get remaining(): number {
    return this.end - this.position;
  }

  fail(cause: string): never {
    throw new UserError(`it is damaged at offset ${this.position}: ${cause}`);
  }

  /** Returns where the bytes began. */
  skip(count: number): number {
    if (count > this.remaining) this.fail('it ends too soon');
    return (this.position += count) - count;
  }

  peek(offset = 0): number | undefined {
    return offset < this.remaining ? this.buffer[this.position + offset] : undefined;
  }

  /** Moves past the next byte if it is the given one. */
  accept(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.position++;
    return true;
  }

  /** Reads whether an optional part follows. */
  present(): boolean {
    if (this.accept(PRESENT)) return true;
    return this.accept(ABSENT) ? false : this.fail('a marker is wrong');
  }

  byte(): number {
    return this.buffer[this.skip(1)];
  }

  int16(): number {
    return this.buffer.readUInt16LE(this.skip(2));
  }

  uint32(order: ByteOrder = 'little'): number {
    return order === 'big' ? this.buffer.readUInt32BE(this.skip(4)) : this.buffer.readUInt32LE(this.skip(4));
  }

  int64(): number {
    return this.uint32() + this.uint32() * 2 ** 32;
  }

  double(): number {
    return this.buffer.readDoubleLE(this.skip(8));
  }

  string(): Buffer {
    const length = this.uint32();
    const start = this.skip(length);
    return this.buffer.subarray(start, start + length);
  }

  /** A count and that many entries. Each takes at least a byte, which bounds the count. */
  list<T>(read: () => T, count = this.uint32()): T[] {
    if (count > this.remaining) this.fail('a count is larger than the file');
    return Array.from({ length: count }, read);
  }

  /** A reader of the section that follows its count of bytes. This reader goes on after it. */
  section(): FieldReader {
    const length = this.uint32();
    const start = this.skip(length);
    return new FieldReader(this.buffer, start, start + length);
  }
}
