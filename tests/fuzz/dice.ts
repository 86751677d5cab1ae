/** A small seeded generator, apart from the engine's so that a change there does not renumber the cases. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to `count`, which is left out. */
  below(count: number) {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * count);
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  /** Mostly one, since most inputs with many changes are refused at the first. */
  changes() {
    return this.pick([1, 1, 1, 1, 2, 2, 3, 5]);
  }
}
