// Random draws from distributions for which inverting the lower tail is slow or has no formula.

import type { Random } from '../random';

/** The logarithm of a gamma variate, by Marsaglia and Tsang (2000). Tiny shapes would underflow without the logarithm. */
export function logGammaVariate(random: Random, shape: number): number {
  if (shape < 1) return logGammaVariate(random, shape + 1) + Math.log(random.positiveUniform()) / shape;
  const centre = shape - 1 / 3;
  for (;;) {
    const z = random.normal();
    const step = z / Math.sqrt(9 * centre);
    if (step <= -1) continue;
    const logCube = 3 * Math.log1p(step);
    const logChance = (z * z) / 2 + centre * (logCube - Math.expm1(logCube));
    if (!(Math.log(random.positiveUniform()) >= logChance)) return Math.log(centre) + logCube;
  }
}

export function gammaVariate(random: Random, shape: number): number {
  return Math.exp(logGammaVariate(random, shape));
}

export function betaVariate(random: Random, a: number, b: number): number {
  return 1 / (1 + Math.exp(-logGammaVariate(random, a) + logGammaVariate(random, b)));
}

/** Counts up to this are simulated one by one. Larger ones are first split at an order statistic (Devroye 1986, X). */
const SMALL_COUNT = 16;

export function binomialVariate(random: Random, trials: number, p: number): number {
  if (trials <= SMALL_COUNT) {
    let successes = 0;
    for (let i = 0; i < trials; i++) if (random.uniform() < p) successes++;
    return successes;
  }
  const rank = Math.ceil(trials / 2);
  const middle = betaVariate(random, rank, trials + 1 - rank);
  if (middle >= p) return binomialVariate(random, rank - 1, p / middle);
  return rank + binomialVariate(random, trials - rank, (p - middle) / (1 - middle));
}

export function poissonVariate(random: Random, mean: number): number {
  if (!(mean < Infinity)) return NaN;
  if (mean > SMALL_COUNT) {
    const rank = Math.floor(mean * 0.875);
    const arrival = gammaVariate(random, rank);
    return arrival < mean
      ? rank + poissonVariate(random, mean - arrival)
      : binomialVariate(random, rank - 1, mean / arrival);
  }
  let count = 0;
  for (let room = Math.exp(mean) * random.uniform(); room > 1; room *= random.uniform()) count++;
  return count;
}

/** The least whole number from `low` to `high` whose lower tail reaches a uniform draw. */
export function discreteVariate(random: Random, cdf: (x: number) => number, low: number, high: number): number {
  const target = random.positiveUniform();
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    // Past 2⁵³ there is no next whole number, so the search would never narrow.
    if (middle > Number.MAX_SAFE_INTEGER) return NaN;
    if (cdf(middle) >= target) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The number of trials up to and including the first success. */
export function geometricVariate(random: Random, p: number): number {
  return 1 + Math.floor(Math.log(random.positiveUniform()) / Math.log1p(-p));
}

/** The logarithmic series distribution is a mixture of geometric ones (Kemp 1981). */
export function logarithmicVariate(random: Random, p: number): number {
  return geometricVariate(random, (1 - p) ** random.uniform());
}

/** A standard normal variate above a positive limit, by Robert's exponential rejection (1995). */
export function normalTailVariate(random: Random, limit: number): number {
  const rate = limit / 2 + Math.hypot(limit / 2, 1);
  for (;;) {
    const z = limit - Math.log(random.positiveUniform()) / rate;
    if (!(random.uniform() > Math.exp(-((z - rate) ** 2) / 2))) return z;
  }
}

/** An alpha-stable variate with skewness beta, by Chambers, Mallows and Stuck (1976). */
export function stableVariate(random: Random, scale: number, alpha: number, beta: number): number {
  const angle = Math.PI * (random.positiveUniform() - 0.5);
  const exponential = -Math.log(random.positiveUniform());
  if (alpha === 1) {
    const tilted = Math.PI / 2 + beta * angle;
    const logarithm = Math.log(((Math.PI / 2) * exponential * Math.cos(angle)) / (tilted * scale));
    return ((2 * scale) / Math.PI) * (tilted * Math.tan(angle) - beta * logarithm);
  }
  const skew = beta * Math.tan((Math.PI * alpha) / 2);
  const turned = alpha * angle + Math.atan(skew);
  const size = (Math.hypot(1, skew) / Math.cos(angle)) ** (1 / alpha);
  return scale * size * Math.sin(turned) * (Math.cos(angle - turned) / exponential) ** (1 / alpha - 1);
}
