// Frequency counts of one variable. Survey answers are bytes, so they are counted without being decoded.
import { BYTE_VALUES } from '../../data/chunk';
import { sortOrder } from '../../numerics/sort-order';
import { isMissing } from '../../values/missing';
import { compareStrings, type Value } from '../../values/value';
import type { Variable } from '../../values/variable';

/** Distinct values in ascending order, the system-missing value first, and the total weight of each. */
export interface Tally<Values extends ArrayLike<Value> = ArrayLike<Value>> {
  readonly values: Values;
  readonly weights: Float64Array;
}

export type NumberTally = Tally<Float64Array>;

function tallyOfPlaces(places: readonly number[], values: Float64Array, weights: Float64Array): NumberTally {
  const tally = { values: new Float64Array(places.length), weights: new Float64Array(places.length) };
  for (let i = 0; i < places.length; i++) {
    tally.values[i] = values[places[i]];
    tally.weights[i] = weights[places[i]];
  }
  return tally;
}

export function tallyOfByteCounts(counts: Float64Array): NumberTally {
  const codes: number[] = counts[255] ? [255] : [];
  for (let code = 0; code < 255; code++) if (counts[code]) codes.push(code);
  return tallyOfPlaces(codes, BYTE_VALUES, counts);
}

/** Counts any numbers by sorting them. */
export function tallyNumbers(values: Float64Array, weights: Float64Array): NumberTally {
  const order = sortOrder(values);
  const distinct = new Float64Array(values.length);
  const totals = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    const value = values[order[i]];
    const previous = distinct[count - 1];
    if (!count || (value !== previous && (value === value || previous === previous))) distinct[count++] = value;
    totals[count - 1] += weights[order[i]];
  }
  return { values: distinct.slice(0, count), weights: totals.slice(0, count) };
}

const MAX_HASHED_VALUES = 1 << 16;

/** Counts numbers in a hash table, for as long as they are few. */
export class NumberCounter {
  private readonly places = new Map<number, number>();
  private readonly totals: number[] = [];

  /** Returns false once there are too many distinct values. */
  add(values: Float64Array, weights: Float64Array, length: number): boolean {
    const { places, totals } = this;
    for (let i = 0; i < length; i++) {
      const place = places.get(values[i]);
      if (place === undefined) places.set(values[i], totals.push(weights[i]) - 1);
      else totals[place] += weights[i];
    }
    return totals.length <= MAX_HASHED_VALUES;
  }

  tally(): NumberTally {
    return tallyNumbers(Float64Array.from(this.places.keys()), Float64Array.from(this.totals));
  }
}

export function tallyOfStringCounts(counts: ReadonlyMap<string, number>): Tally<string[]> {
  const values = [...counts.keys()].sort(compareStrings);
  return { values, weights: Float64Array.from(values, (value) => counts.get(value)!) };
}

/** The part of a numeric tally that is not missing. */
export function validTally(
  { values, weights }: NumberTally,
  variable: Variable,
  includeUserMissing = false,
): NumberTally {
  const valid: number[] = [];
  values.forEach((value, i) => {
    if (includeUserMissing ? value === value : !isMissing(variable.missing, value)) valid.push(i);
  });
  return tallyOfPlaces(valid, values, weights);
}
