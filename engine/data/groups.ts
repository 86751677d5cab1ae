// Numbers the groups of cases that share the values of some variables.
import { identityOrder } from '../numerics/sort-order';
import type { Dataset } from './dataset';
import { keyWords, sortedRows, type SortKey } from './sort';

export interface RowGroups {
  /** The rows in order of their groups, and within a group as they were. */
  readonly order: Uint32Array;
  /** Where each group starts in `order`, and then its length. */
  readonly starts: Uint32Array;
  readonly count: number;
}

/** Groups in the order of the keys, or with `asRuns` each run of equal cases as it comes. */
export function groupRows(dataset: Dataset, keys: readonly SortKey[], { asRuns = false } = {}): RowGroups {
  const order = asRuns ? identityOrder(dataset.caseCount) : sortedRows(dataset, keys);
  const begins = new Uint8Array(order.length).fill(1, 0, 1);
  const words = new Uint32Array(order.length);
  for (const fill of keys.flatMap(({ variable }) => keyWords(dataset, variable))) {
    fill(words);
    for (let i = 1; i < order.length; i++) if (words[order[i]] !== words[order[i - 1]]) begins[i] = 1;
  }
  let count = 0;
  for (let i = 0; i < begins.length; i++) count += begins[i];
  const starts = new Uint32Array(count + 1).fill(order.length, count);
  for (let i = 0, group = 0; i < begins.length; i++) if (begins[i]) starts[group++] = i;
  return { order, starts, count };
}

/** For each row, the number of its group. */
export function groupOfEachRow({ order, starts, count }: RowGroups): Uint32Array {
  const groups = new Uint32Array(order.length);
  for (let group = 0; group < count; group++) {
    for (let i = starts[group]; i < starts[group + 1]; i++) groups[order[i]] = group;
  }
  return groups;
}

export function firstRowOfEachGroup({ order, starts, count }: RowGroups): Uint32Array {
  return starts.subarray(0, count).map((start) => order[start]);
}
