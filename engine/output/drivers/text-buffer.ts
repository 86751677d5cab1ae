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

/** Numbers distinct styles in the order in which they are first used. */
export class StyleList {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const style of first) this.number(style);
  }

  get size(): number {
    return this.numbers.size;
  }

  number(style: string): number {
    if (!this.numbers.has(style)) this.numbers.set(style, this.numbers.size);
    return this.numbers.get(style)!;
  }

  join(write: (style: string, number: number) => string = (style) => style): string {
    return [...this.numbers.keys()].map(write).join('');
  }
}
