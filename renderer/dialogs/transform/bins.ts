// Cut points, and the bins between them.
import type { Distribution } from '../../../engine/numerics/percentiles';
import { editText } from '../../../engine/values/cell-text';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import type { Variable } from '../../../engine/values/variable';

export const MOST_BINS = 100;

export interface Bins {
  /** The variable that they were made for. */
  readonly variable: string;
  /** Ascending and distinct. */
  readonly cuts: readonly number[];
  /** One for each bin. A blank one stands for the bin's range. */
  readonly labels: readonly string[];
}

/** Which of the two bins at a cut point takes a value equal to it. */
export type Side = 'lower' | 'upper';

export function cutText(cut: number, { print }: Variable): string {
  return editText(cut, print, DEFAULT_FORMAT_SETTINGS);
}

export function rangeLabel(cuts: readonly number[], bin: number, side: Side, variable: Variable): string {
  const [low, high] = [cuts[bin - 1], cuts[bin]].map((cut) => (cut === undefined ? '' : cutText(cut, variable)));
  if (side === 'lower') return !low ? `Up to ${high}` : high ? `Over ${low}, up to ${high}` : `Over ${low}`;
  return !low ? `Under ${high}` : high ? `${low} to under ${high}` : `${low} or more`;
}

/** How many of the distinct values lie in the bins below a cut point. */
function placeOf({ values }: Distribution, cut: number, side: Side): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < cut || (side === 'lower' && values[middle] === cut)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function binWeights(distribution: Distribution, cuts: readonly number[], side: Side): number[] {
  const below = cuts.map((cut) => distribution.cumulative[placeOf(distribution, cut, side) - 1] ?? 0);
  return [...below, distribution.total].map((weight, bin) => weight - (below[bin - 1] ?? 0));
}

/** The power of ten, or twice or five times it, that is nearest above a length. */
export function roundStep(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= length)!;
}

export function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14));
}

export function spanOf({ values }: Distribution): number {
  return values[values.length - 1] - values[0] || 1;
}

/** The finest difference that is worth showing in a cut point. */
export function resolutionOf(distribution: Distribution): number {
  return 10 ** Math.floor(Math.log10(spanOf(distribution) / 200));
}

function interior(bins: number): number[] {
  return Array.from({ length: bins - 1 }, (_, i) => (i + 1) / bins);
}

export function equalWidthCuts(distribution: Distribution, bins: number): number[] {
  const [start, span] = [distribution.values[0], spanOf(distribution)];
  return interior(bins).map((share) => roundTo(start + share * span, resolutionOf(distribution)));
}

/** Each is a value of the data, placed so that the bins are as equal as ties allow. */
export function percentileCuts(distribution: Distribution, bins: number, side: Side): number[] {
  const { values } = distribution;
  const cuts = interior(bins).map((share) => distribution.percentile(share, 'EMPIRICAL'));
  const inner = cuts.filter((cut) => cut < values[values.length - 1]);
  return side === 'lower' ? inner : inner.map((cut) => values[placeOf(distribution, cut, 'lower')]);
}

/** The mean, and each whole number of standard deviations on either side up to `reach`. */
export function deviationCuts(distribution: Distribution, reach: number): number[] {
  const { values, weights, total } = distribution;
  const mean = values.reduce((sum, value, i) => sum + value * weights[i], 0) / total;
  const squares = values.reduce((sum, value, i) => sum + (value - mean) ** 2 * weights[i], 0);
  const deviation = total > 1 ? Math.sqrt(squares / (total - 1)) : 0;
  const step = resolutionOf(distribution) / 10;
  return Array.from({ length: 2 * reach + 1 }, (_, i) => roundTo(mean + (i - reach) * deviation, step));
}

export function binsAt(variable: string, cuts: readonly number[], labels: readonly string[] = []): Bins {
  const distinct = [...new Set(cuts)].sort((a, b) => a - b);
  return { variable, cuts: distinct, labels: [0, ...distinct].map((_, bin) => labels[bin] ?? '') };
}
