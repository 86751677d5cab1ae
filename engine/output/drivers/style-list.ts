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
