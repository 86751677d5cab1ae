import { identityOrder, sortOrder } from '../numerics/sort-order';
import { compareStrings } from '../values/value';
import { isNumeric, type Variable } from '../values/variable';
import type { Dataset } from './dataset';
import { gatherRows } from './gather';

export interface SortKey {
  readonly variable: Variable;
  readonly descending?: boolean;
}

/** A number for every case that sorts and compares as its value does: the value itself, or a string's rank. */
export function sortCodes(dataset: Dataset, variable: Variable): Float64Array {
  if (isNumeric(variable)) return dataset.numbers(variable);
  const values = dataset.strings(variable);
  const ranks = new Map([...new Set(values)].sort(compareStrings).map((text, rank) => [text, rank]));
  const codes = new Float64Array(values.length);
  for (let i = 0; i < codes.length; i++) codes[i] = ranks.get(values[i])!;
  return codes;
}

/** The rows in sorted order. Equal cases keep their order. */
export function sortedRows(dataset: Dataset, keys: readonly SortKey[]): Uint32Array {
  return keys.reduceRight(
    (order, { variable, descending }) => sortOrder(sortCodes(dataset, variable), descending, order),
    identityOrder(dataset.caseCount),
  );
}

export function sortDataset(dataset: Dataset, keys: readonly SortKey[]): Dataset {
  const rows = sortedRows(dataset, keys);
  return rows.every((row, i) => row === i) ? dataset : gatherRows(dataset, rows);
}
