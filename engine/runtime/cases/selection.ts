// Which cases a procedure sees: those that pass the filter and, where weights count, have a positive weight.
import { decodeNumbers } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { hasMissingValues, type MissingValues } from '../../values/missing';
import { UserError } from '../../values/user-error';
import type { Variable } from '../../values/variable';

/** Consecutive rows of one block, and which of them are selected. */
export interface Segment {
  readonly block: number;
  readonly from: number;
  readonly to: number;
  /** Counted from `from`. Absent when all are. */
  readonly selected?: Uint16Array;
}

const MAX_SEGMENT_LENGTH = 4096;
/** Below this, the sum of the weights and its square stay finite. */
const MAX_WEIGHT = 1e100;

/** Turns user-missing values into NaN. */
export function blankUserMissing(values: Float64Array, length: number, missing: MissingValues): void {
  if (!hasMissingValues(missing)) return;
  const [a = NaN, b = NaN, c = NaN] = missing.values as readonly number[];
  const [low, high] = missing.range ?? [NaN, NaN];
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (value === a || value === b || value === c || (value >= low && value <= high)) values[i] = NaN;
  }
}

/** A segment without the cases that are flagged, counting from its start. */
export function withoutFlagged(segment: Segment, flags: Uint8Array): Segment {
  const { selected } = segment;
  const kept = new Uint16Array(selectedCount(segment));
  let count = 0;
  for (let i = 0; i < kept.length; i++) {
    const row = selected ? selected[i] : i;
    kept[count] = row;
    count += 1 - flags[row];
  }
  return count === kept.length ? segment : { ...segment, selected: kept.subarray(0, count) };
}

export function selectedCount({ from, to, selected }: Segment): number {
  return selected?.length ?? to - from;
}

export interface Selection {
  readonly segments: readonly Segment[];
  /** How many cases that pass the filter were left out for a negative or missing weight. */
  readonly badWeights: number;
}

export function selectCases(dataset: Dataset, start: number, end: number, weight?: Variable): Selection {
  const { filter } = dataset.dictionary;
  const segments: Segment[] = [];
  let badWeights = 0;
  const read = (variable: Variable | undefined, block: number, from: number, to: number): Float64Array | undefined => {
    if (!variable) return undefined;
    const values = new Float64Array(to - from);
    decodeNumbers(dataset.chunk(variable, block), from, to, values);
    blankUserMissing(values, values.length, variable.missing);
    return values;
  };
  dataset.forBlocks(start, end, (block, first, last) => {
    for (let from = first; from < last; from += MAX_SEGMENT_LENGTH) {
      const to = Math.min(last, from + MAX_SEGMENT_LENGTH);
      const [flags, weights] = [read(filter, block, from, to), read(weight, block, from, to)];
      if (!flags && !weights) {
        segments.push({ block, from, to });
        continue;
      }
      const selected = new Uint16Array(to - from);
      let count = 0;
      for (let i = 0; i < selected.length; i++) {
        if (flags && !flags[i]) continue;
        if (weights && weights[i] > MAX_WEIGHT) {
          throw new UserError(`"${weight?.name}" gives a case the weight ${weights[i]}. The most is ${MAX_WEIGHT}.`);
        }
        if (!weights || weights[i] > 0) selected[count++] = i;
        else if (weights[i] !== 0) badWeights++;
      }
      if (count) segments.push({ block, from, to, selected: count < to - from ? selected.slice(0, count) : undefined });
    }
  });
  return { segments, badWeights };
}
