/** Gathers the little-endian fields of a header or dictionary in memory. */
export class ByteWriter {
  length = 0;
  private buffer = Buffer.alloc(256);

  private reserve(count: number): number {
    if (this.length + count > this.buffer.length) {
      this.buffer = Buffer.concat([this.buffer], Math.max(this.buffer.length * 2, this.length + count));
    }
    this.length += count;
    return this.length - count;
  }

  /** An integer of 1 to 8 bytes, in two's complement if negative. */
  integer(size: number, value: number): this {
    const at = this.reserve(size);
    for (let i = 0, rest = value; i < size; i++, rest = Math.floor(rest / 256)) this.buffer[at + i] = rest % 256;
    return this;
  }

  int32(...values: number[]): this {
    for (const value of values) this.integer(4, value);
    return this;
  }

  float64(value: number): this {
    const at = this.reserve(8);
    this.buffer.writeDoubleLE(value, at);
    return this;
  }

  /** Bytes or a byte string, cut or filled to `width` if that is given. */
  bytes(content: Uint8Array | string, width = content.length, fill = 0x20): this {
    const at = this.reserve(width);
    this.buffer.fill(fill, at, at + width);
    if (typeof content === 'string') this.buffer.write(content, at, width, 'latin1');
    else this.buffer.set(content.subarray(0, width), at);
    return this;
  }

  /** Bytes after their 32-bit count. */
  counted(content: Uint8Array): this {
    return this.int32(content.length).bytes(content);
  }

  finish(): Buffer {
    return this.buffer.subarray(0, this.length);
  }
}
