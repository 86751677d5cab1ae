// Ranks of weighted cases. A case of weight w counts as w tied cases.
import { sortOrder } from './sort-order';

/** Cases sorted into blocks of equal values, which are numbered from 0 in ascending order. */
export interface Ties {
  /** The cases that have a value, in ascending order. */
  readonly order: Uint32Array;
  /** Each case's block, or -1 for NaN. */
  readonly blocks: Int32Array;
  readonly blockCount: number;
}

export function tiesOf(values: Float64Array): Ties {
  const sorted = sortOrder(values);
  const blocks = new Int32Array(values.length).fill(-1);
  let first = 0;
  while (first < sorted.length && Number.isNaN(values[sorted[first]])) first++;
  let block = -1;
  let previous = NaN;
  for (let i = first; i < sorted.length; i++) {
    const value = values[sorted[i]];
    if (value !== previous) block++;
    blocks[sorted[i]] = block;
    previous = value;
  }
  return { order: sorted.subarray(first), blocks, blockCount: block + 1 };
}

export function blockWeights({ blocks, blockCount }: Ties, weights: Float64Array): Float64Array {
  const totals = new Float64Array(blockCount);
  for (let i = 0; i < blocks.length; i++) if (blocks[i] >= 0) totals[blocks[i]] += weights[i];
  return totals;
}

/** The mean rank of each block. */
export function midranks(sizes: Float64Array): Float64Array {
  const ranks = new Float64Array(sizes.length);
  let below = 0;
  for (let i = 0; i < sizes.length; i++) {
    ranks[i] = below + (sizes[i] + 1) / 2;
    below += sizes[i];
  }
  return ranks;
}

/** The sum of squared deviations of the ranks, (N³ − Σt³) / 12, built up without a subtraction. */
export function rankSquares(sizes: Float64Array): number {
  let [below, sum] = [0, 0];
  for (let i = 0; i < sizes.length; i++) {
    sum += (below * sizes[i] * (below + sizes[i])) / 4;
    below += sizes[i];
  }
  return sum;
}

/** The weight of the pairs of cases that lie in different blocks. */
export function untiedPairs(sizes: Float64Array): number {
  let [below, pairs] = [0, 0];
  for (let i = 0; i < sizes.length; i++) {
    pairs += below * sizes[i];
    below += sizes[i];
  }
  return pairs;
}
