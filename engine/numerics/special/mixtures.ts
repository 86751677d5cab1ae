// Averages of a probability over a mixing distribution. Every term is positive, so far tails keep their digits.

import { countWork } from '../long-work';
import { poissonTerm } from './saddle-point';

const NEGLIGIBLE = 1e-17;

/**
 * Sums weight × value over the grid start + i × step, no lower than `lowest`. The weight must fall away on both sides of
 * the start and the product must have one peak. For a smooth bell this trapezoidal sum converges exponentially.
 */
export function sumOverGrid(
  weight: (x: number) => number,
  value: (x: number) => number,
  start: number,
  step: number,
  lowest = -Infinity,
): number {
  const first = weight(start) * value(start);
  let sum = first;
  for (const stride of [step, -step]) {
    for (let i = 1, previous = first; start + i * stride >= lowest && sum === sum; i++) {
      countWork(100);
      const x = start + i * stride;
      const share = weight(x);
      if (!(share > 0)) break;
      const term = share * value(x);
      sum += term;
      if (term <= previous && term < sum * NEGLIGIBLE) break;
      previous = term;
    }
  }
  return sum * step;
}

/** The expectation of value(J) for a Poisson J. For a large mean, every few terms stand for their neighbours. */
export function poissonMixture(mean: number, value: (count: number) => number): number {
  if (!(mean >= 0 && mean < 1e15)) return NaN;
  const step = mean > 1000 ? Math.floor(Math.sqrt(mean) / 4) : 1;
  return sumOverGrid((count) => poissonTerm(count, mean), value, Math.floor(mean), step, 0);
}

/** Beyond this many degrees of freedom the scale is 1 to working precision. */
const EXACT_SCALE_FROM = 1e15;
/** The grid grows as 1 / df, so fewer degrees of freedom than this are refused. */
const LEAST_DF = 0.01;

/**
 * The expectation of value(S) for S = √(χ²/df), the ratio of an estimated standard deviation to the true one.
 * `sharpness` is about 1 / w², where w is the span of ln S over which the value changes.
 */
export function scaleMixture(df: number, sharpness: number, value: (scale: number) => number): number {
  if (!(df >= LEAST_DF && sharpness < Infinity)) return NaN;
  if (df > EXACT_SCALE_FROM) return value(1);
  const peak = df * poissonTerm(df / 2, df / 2);
  const density = (logScale: number): number => peak * Math.exp(df * (logScale - Math.expm1(2 * logScale) / 2));
  return sumOverGrid(density, (logScale) => value(Math.exp(logScale)), 0, 0.5 / Math.sqrt(2 * df + sharpness + 20));
}
