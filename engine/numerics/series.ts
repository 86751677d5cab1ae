// Functions of a series of values in case order, in which NaN is missing. Each gives a new series of the same length.

export function shift(series: Float64Array, lag: number): Float64Array {
  return series.map((_, i) => series[i - lag] ?? NaN);
}

export function difference(series: Float64Array, order: number, period = 1): Float64Array {
  for (let i = 0; i < Math.min(order, series.length); i++) {
    const earlier = shift(series, period);
    series = series.map((value, at) => value - earlier[at]);
  }
  return series;
}

/** A missing value stays missing and adds nothing. */
export function cumulativeSum(series: Float64Array): Float64Array {
  let sum = 0;
  return series.map((value) => (value === value ? (sum += value) : NaN));
}

export function meanOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function medianOf(values: Float64Array): number {
  const sorted = values.slice().sort();
  const { length } = sorted;
  return length && !sorted.some(Number.isNaN) ? sorted[(length - 1) >> 1] / 2 + sorted[length >> 1] / 2 : NaN;
}

type Summary = (values: Float64Array) => number;

/**
 * A centred moving summary. An even span is centred by averaging the two windows beside the case. Near the ends the span
 * shrinks, but not below `leastSpan`.
 */
export function centred(series: Float64Array, summary: Summary, span: number, leastSpan = span): Float64Array {
  return series.map((_, i) => {
    const room = Math.min(i, series.length - 1 - i);
    const used = span >> 1 <= room ? span : 2 * room + 1;
    if (used < leastSpan) return NaN;
    const [from, to] = [i - (used >> 1), i + (used >> 1) + 1];
    return used % 2
      ? summary(series.subarray(from, to))
      : (summary(series.subarray(from, to - 1)) + summary(series.subarray(from + 1, to))) / 2;
  });
}

export function priorMean(series: Float64Array, span: number): Float64Array {
  return series.map((_, i) => (i < span ? NaN : meanOf(series.subarray(i - span, i))));
}

interface Valid {
  readonly positions: Float64Array;
  readonly values: Float64Array;
}

/** Replaces each missing value. `fill` is given its position, and how many valid values come before it. */
function replaceMissing(
  series: Float64Array,
  prepare: (valid: Valid) => (position: number, before: number) => number,
): Float64Array {
  const positions = series.map((_, i) => i).filter((i) => series[i] === series[i]);
  const fill = prepare({ positions, values: positions.map((i) => series[i]) });
  let before = 0;
  return series.map((value, position) => (value === value ? (before++, value) : fill(position, before)));
}

export function fillWithMean(series: Float64Array): Float64Array {
  return replaceMissing(series, ({ values }) => {
    const mean = meanOf(values);
    return () => mean;
  });
}

export function fillByInterpolation(series: Float64Array): Float64Array {
  return replaceMissing(series, ({ positions, values }) => (position, next) => {
    const share = (position - positions[next - 1]) / (positions[next] - positions[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  });
}

/** From `span` valid values on each side, or stays missing where there are not that many. Without a span, from all. */
export function fillFromNeighbours(series: Float64Array, summary: Summary, span?: number): Float64Array {
  return replaceMissing(series, ({ values }) => {
    const overall = span ? NaN : summary(values);
    return (_, next) =>
      span && next >= span && next + span <= values.length
        ? summary(values.subarray(next - span, next + span))
        : overall;
  });
}

/** From the least-squares line through the valid values against their positions. */
export function fillByTrend(series: Float64Array): Float64Array {
  return replaceMissing(series, ({ positions, values }) => {
    const [x, y] = [meanOf(positions), meanOf(values)];
    const slope =
      meanOf(positions.map((at, i) => (at - x) * (values[i] - y))) / meanOf(positions.map((at) => (at - x) ** 2));
    return (position) => y + slope * (position - x);
  });
}
