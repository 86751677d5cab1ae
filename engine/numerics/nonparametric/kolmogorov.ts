// Gaps between distribution functions.
import { sumOf } from '../lists';
import type { WeightedValues } from '../percentiles';

export interface Gaps {
  readonly absolute: number;
  readonly positive: number;
  readonly negative: number;
}

const NO_GAPS: Gaps = { absolute: NaN, positive: NaN, negative: NaN };

/** The sample's function less a model's. A discrete model also gives `below`, its limit from the left. */
export function gapsFromModel(
  { values, weights }: WeightedValues,
  cdf: (x: number) => number,
  below?: (x: number) => number,
): Gaps {
  const total = sumOf(weights);
  let [seen, positive, negative] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const model = cdf(values[i]);
    negative = Math.min(negative, seen / total - (below ? below(values[i]) : model));
    seen += weights[i];
    positive = Math.max(positive, seen / total - model);
  }
  return total ? { absolute: Math.max(positive, -negative), positive, negative } : NO_GAPS;
}

/** The first sample's function less the second's, from their weights at the same ascending values. */
export function gapsBetween(first: Float64Array, second: Float64Array): Gaps {
  const [m, n] = [sumOf(first), sumOf(second)];
  let [firstSeen, secondSeen, positive, negative] = [0, 0, 0, 0];
  for (let i = 0; i < first.length; i++) {
    const gap = (firstSeen += first[i]) / m - (secondSeen += second[i]) / n;
    positive = Math.max(positive, gap);
    negative = Math.min(negative, gap);
  }
  return m && n ? { absolute: Math.max(positive, -negative), positive, negative } : NO_GAPS;
}

/** The upper tail of Kolmogorov's limiting distribution, by whichever of its two series converges faster. */
export function kolmogorovSf(z: number): number {
  if (z < 0.1) return 1;
  let sum = 0;
  if (z < 1) {
    for (let k = 1; k < 12; k += 2) sum += Math.exp(-((k * Math.PI) ** 2) / (8 * z * z));
    return 1 - (Math.sqrt(2 * Math.PI) / z) * sum;
  }
  for (let k = 1; k < 7; k++) sum += (k % 2 ? 2 : -2) * Math.exp(-2 * (k * z) ** 2);
  return sum;
}
