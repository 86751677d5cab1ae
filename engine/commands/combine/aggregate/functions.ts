// The summary functions of AGGREGATE. Each makes one or two passes over the cases, adding into an array by group.
import { sortOrder } from '../../../numerics/sort-order';
import { format, type Format } from '../../../values/format';

/** Visits the values of the source in case order. A missing value is NaN, and a string is its rank among the values. */
export type Pass = (visit: (values: Float64Array, weights: Float64Array, groups: Uint32Array) => void) => void;

export interface AggregateInput {
  readonly groupCount: number;
  readonly pass: Pass;
  /** The function's constants, on the same scale as the values. */
  readonly bounds: readonly number[];
}

export interface AggregateFunction {
  readonly source: 'numeric' | 'any' | 'optional';
  readonly boundCount?: 1 | 2;
  /** 'source' copies the source variable's description; 'count' is whole unless there are weights. */
  readonly format: Format | 'source' | 'count';
  /** Whether it still has a value under /MISSING=COLUMNWISE when some cases are missing. */
  readonly countsCases?: boolean;
  compute(input: AggregateInput): Float64Array;
}

/** The weighted sum, by group, of a term of each case, compensated so that large groups lose no digits. */
function sumBy(
  { groupCount, pass }: AggregateInput,
  term: (value: number, weight: number, group: number) => number,
): Float64Array {
  const [sums, errors] = [new Float64Array(groupCount), new Float64Array(groupCount)];
  pass((values, weights, groups) => {
    for (let i = 0; i < values.length; i++) {
      const group = groups[i];
      const addend = term(values[i], weights[i], group);
      const sum = sums[group] + addend;
      errors[group] +=
        Math.abs(sums[group]) >= Math.abs(addend) ? sums[group] - sum + addend : addend - sum + sums[group];
      sums[group] = sum;
    }
  });
  return sums.map((sum, group) => sum + errors[group]);
}

const validWeight = (input: AggregateInput): Float64Array =>
  sumBy(input, (value, weight) => (value === value ? weight : 0));
const total = (input: AggregateInput): Float64Array =>
  sumBy(input, (value, weight) => (value === value ? value * weight : 0));
export const missingCount = (input: AggregateInput): Float64Array => sumBy(input, (value) => (value === value ? 0 : 1));

function mean(input: AggregateInput, weights = validWeight(input)): Float64Array {
  return total(input).map((sum, group) => sum / weights[group]);
}

function standardDeviation(input: AggregateInput): Float64Array {
  const weights = validWeight(input);
  const means = mean(input, weights);
  const squares = sumBy(input, (value, weight, group) => (value === value ? weight * (value - means[group]) ** 2 : 0));
  return squares.map((sum, group) => (weights[group] > 1 ? Math.sqrt(sum / (weights[group] - 1)) : NaN));
}

/** The value at half the weight; where that falls between two values, their mean. */
function median(input: AggregateInput): Float64Array {
  const parts: [Float64Array, Float64Array, Uint32Array][] = [];
  input.pass((values, weights, groups) => parts.push([values.slice(), weights.slice(), groups.slice()]));
  const length = parts.reduce((sum, [values]) => sum + values.length, 0);
  const [values, weights, groups] = [new Float64Array(length), new Float64Array(length), new Uint32Array(length)];
  let start = 0;
  for (const part of parts) {
    [values, weights, groups].forEach((whole, i) => whole.set(part[i], start));
    start += part[0].length;
  }
  const totals = validWeight(input);
  const [lower, upper] = [totals.map(() => NaN), totals.map(() => NaN)];
  const reached = new Float64Array(input.groupCount);
  for (const i of sortOrder(values)) {
    if (values[i] !== values[i] || !weights[i]) continue;
    const group = groups[i];
    const excess = (reached[group] += weights[i]) / totals[group] - 0.5;
    if (excess > -1e-12 && Number.isNaN(lower[group])) lower[group] = values[i];
    if (excess > 1e-12 && Number.isNaN(upper[group])) upper[group] = values[i];
  }
  return lower.map((value, group) => value / 2 + upper[group] / 2);
}

/** Keeps one valid value of each group: the first, or any later one that `replaces` it. */
function picking(replaces: (value: number, kept: number) => boolean): AggregateFunction {
  return {
    source: 'any',
    format: 'source',
    compute({ groupCount, pass }) {
      const kept = new Float64Array(groupCount).fill(NaN);
      pass((values, _, groups) => {
        for (let i = 0; i < values.length; i++) {
          const [value, old] = [values[i], kept[groups[i]]];
          if (value === value && (old !== old || replaces(value, old))) kept[groups[i]] = value;
        }
      });
      return kept;
    },
  };
}

/** The count (C), fraction (F) and percentage (P) of the valid values that pass a test. */
function shares(
  suffix: string,
  boundCount: 1 | 2,
  passes: (value: number, low: number, high: number) => boolean,
): Record<string, AggregateFunction> {
  const count = (input: AggregateInput): Float64Array => {
    const [low, high] = input.bounds;
    return sumBy(input, (value, weight) => (passes(value, low, high) ? weight : 0));
  };
  const share = (scale: number) => (input: AggregateInput) => {
    const weights = validWeight(input);
    return count(input).map((passed, group) => (scale * passed) / weights[group]);
  };
  return {
    [`C${suffix}`]: { source: 'any', boundCount, format: 'count', compute: count },
    [`F${suffix}`]: { source: 'any', boundCount, format: format('F', 5, 3), compute: share(1) },
    [`P${suffix}`]: { source: 'any', boundCount, format: format('F', 5, 1), compute: share(100) },
  };
}

const ofNumbers = (compute: AggregateFunction['compute']): AggregateFunction => ({
  source: 'numeric',
  format: format('F', 8, 2),
  compute,
});
const WHOLE = format('F', 7);

export const AGGREGATE_FUNCTIONS: Readonly<Record<string, AggregateFunction>> = {
  SUM: ofNumbers((input) => {
    const weights = validWeight(input);
    return total(input).map((sum, group) => (weights[group] > 0 ? sum : NaN));
  }),
  MEAN: ofNumbers((input) => mean(input)),
  MEDIAN: ofNumbers(median),
  SD: ofNumbers(standardDeviation),
  MIN: picking((value, kept) => value < kept),
  MAX: picking((value, kept) => value > kept),
  FIRST: picking(() => false),
  LAST: picking(() => true),
  N: { source: 'optional', format: 'count', countsCases: true, compute: validWeight },
  NU: {
    source: 'optional',
    format: WHOLE,
    countsCases: true,
    compute: (input) => sumBy(input, (value) => (value === value ? 1 : 0)),
  },
  NMISS: {
    source: 'any',
    format: 'count',
    countsCases: true,
    compute: (input) => sumBy(input, (value, weight) => (value === value ? 0 : weight)),
  },
  NUMISS: { source: 'any', format: WHOLE, countsCases: true, compute: missingCount },
  ...shares('GT', 1, (value, bound) => value > bound),
  ...shares('LT', 1, (value, bound) => value < bound),
  ...shares('IN', 2, (value, low, high) => value >= low && value <= high),
  ...shares('OUT', 2, (value, low, high) => value < low || value > high),
};
