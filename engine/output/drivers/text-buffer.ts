const CHUNK_CHARACTERS = 1 << 16;

/** Gathers text as UTF-8, for a part that cannot be written until it is whole and may be longer than a string can be. */
export class TextBuffer {
  private readonly chunks: Buffer[] = [];
  private pending = '';

  add(text: string): void {
    if ((this.pending += text).length < CHUNK_CHARACTERS) return;
    this.chunks.push(Buffer.from(this.pending));
    this.pending = '';
  }

  bytes(before = '', after = ''): Buffer {
    return Buffer.concat([Buffer.from(before), ...this.chunks, Buffer.from(this.pending + after)]);
  }
}
