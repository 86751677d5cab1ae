import type { Factor } from '../../../runtime/cases/factor';
import { UserError } from '../../../values/user-error';

const MAX_DENSE_CELLS = 1 << 18;

/** Numbers the combinations of some factors' categories as they turn up, so that those which never do cost nothing. */
export class CellIndex {
  /** For each cell, its category of each factor. */
  readonly cells: number[][] = [];
  private readonly sizes: readonly number[];
  private readonly dense?: Int32Array;
  private readonly sparse = new Map<number, number>();
  private buffer = new Float64Array(0);

  constructor(factors: readonly Factor[]) {
    this.sizes = factors.map((factor) => factor.levels.length);
    const combinations = this.sizes.reduce((a, b) => a * b, 1);
    if (combinations > Number.MAX_SAFE_INTEGER) {
      throw new UserError('The grouping variables have too many combinations of values. Use fewer of them.');
    }
    if (combinations <= MAX_DENSE_CELLS) this.dense = new Int32Array(combinations).fill(-1);
  }

  /** Each case's cell, from its category of each factor, or NaN if it lacks one. The next call reuses the array. */
  encode(columns: readonly Float64Array[], length: number): Float64Array {
    if (this.buffer.length < length) this.buffer = new Float64Array(length);
    const { buffer: keys, dense } = this;
    keys.fill(0, 0, length);
    for (let k = 0; k < this.sizes.length; k++) {
      const size = this.sizes[k];
      const codes = columns[k];
      for (let i = 0; i < length; i++) keys[i] = keys[i] * size + codes[i];
    }
    for (let i = 0; i < length; i++) {
      const key = keys[i];
      if (key !== key) continue;
      const cell = dense ? dense[key | 0] : (this.sparse.get(key) ?? -1);
      keys[i] = cell >= 0 ? cell : this.addCell(key, columns, i);
    }
    return keys;
  }

  private addCell(key: number, columns: readonly Float64Array[], row: number): number {
    const cell = this.cells.push(this.sizes.map((_, k) => columns[k][row] | 0)) - 1;
    if (this.dense) this.dense[key] = cell;
    else this.sparse.set(key, cell);
    return cell;
  }
}

/** Adds up the weight in each cell of an index. */
export class CellWeights {
  /** May be longer than there are cells. */
  totals = new Float64Array(0);
  /** The weight of the cases that are in no cell. */
  outside = 0;

  add(cells: Float64Array, weights: Float64Array, cellCount: number): void {
    if (this.totals.length < cellCount) {
      const grown = new Float64Array(2 * cellCount);
      grown.set(this.totals);
      this.totals = grown;
    }
    const { totals } = this;
    let outside = 0;
    for (let i = 0; i < weights.length; i++) {
      if (cells[i] === cells[i]) totals[cells[i] | 0] += weights[i];
      else outside += weights[i];
    }
    this.outside += outside;
  }
}

/** Items that share a key, in the order in which the keys first occur. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => readonly number[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item).join();
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
