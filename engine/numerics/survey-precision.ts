// Standard errors and confidence limits of estimates from weighted samples. `size` is the number of cases that the
// sample is worth: the total of frequency weights, or the effective base of adjustment weights.
import { betaQuantile } from './distributions/beta';
import { binomialCdf } from './distributions/binomial';
import { tQuantile } from './distributions/t';
import type { Moments } from './moments';
import type { Distribution } from './percentiles';

/** A standard error, and the lower and upper confidence limits. */
export type Precisions = Readonly<Record<'SE' | 'LCL' | 'UCL', number>>;

const UNKNOWN: Precisions = { SE: NaN, LCL: NaN, UCL: NaN };

/** Kish's effective base, from the sum of some weights and the sum of their squares. */
export function effectiveSize(weight: number, squares: number): number {
  return weight > 0 ? (weight / squares) * weight : 0;
}

/** The Jeffreys interval, taken to 0 or 1 where the proportion is (Brown, Cai and DasGupta 2001). */
export function proportionPrecision(proportion: number, size: number, level: number): Precisions {
  if (!(size > 0)) return UNKNOWN;
  const share = Math.min(1, proportion);
  const limit = (upper: boolean): number =>
    betaQuantile((1 - level) / 2, size * share + 0.5, size * (1 - share) + 0.5, upper);
  return {
    SE: Math.sqrt((share * (1 - share)) / size),
    LCL: share > 0 ? limit(false) : 0,
    UCL: share < 1 ? limit(true) : 1,
  };
}

/** Without a level, only the standard error is found. */
export function meanPrecision({ mean, sumOfSquares, weight }: Moments, size: number, level?: number): Precisions {
  if (!(size > 1 + 1e-9)) return UNKNOWN;
  const error = Math.sqrt(sumOfSquares / weight / (size - 1));
  const margin = level === undefined ? NaN : error * tQuantile((1 + level) / 2, size - 1);
  return { SE: error, LCL: mean - margin, UCL: mean + margin };
}

function binomialQuantile(probability: number, trials: number, chance: number): number {
  let [low, high] = [0, trials];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (binomialCdf(middle, trials, chance) >= probability) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The order statistics that enclose a percentile whatever the distribution. With too few cases there is no limit. */
export function percentileLimits(
  distribution: Distribution,
  fraction: number,
  size: number,
  level: number,
): Precisions {
  const trials = Math.round(size);
  if (!(trials >= 1 && Number.isSafeInteger(trials))) return UNKNOWN;
  const atRank = (rank: number): number =>
    rank >= 1 && rank <= trials ? distribution.percentile((rank - 0.5) / trials, 'EMPIRICAL') : NaN;
  return {
    SE: NaN,
    LCL: atRank(binomialQuantile((1 - level) / 2, trials, fraction)),
    UCL: atRank(binomialQuantile((1 + level) / 2, trials, fraction) + 1),
  };
}
