// The functions in this folder are densities (Pdf), lower tails (Cdf), upper tails computed directly (Sf) and
// quantiles. A missing or impossible parameter gives NaN.

import { erf, erfc } from '../special/error-function';

const SQRT_TWO_PI = 2.5066282746310007;

export function normalPdf(z: number): number {
  return Math.exp((-z * z) / 2) / SQRT_TWO_PI;
}

export function normalCdf(z: number): number {
  return erfc(-z * Math.SQRT1_2) / 2;
}

export function normalSf(z: number): number {
  return erfc(z * Math.SQRT1_2) / 2;
}

/** The chance of a standard normal value at least as far from zero as z. */
export function normalTwoTailed(z: number): number {
  return erfc(Math.abs(z) * Math.SQRT1_2);
}

/** Starts from Abramowitz and Stegun 26.2.23, or from the tangent near the centre, and refines by Halley's method. */
export function normalQuantile(p: number): number {
  if (!(p > 0 && p < 1)) return p === 0 ? -Infinity : p === 1 ? Infinity : NaN;
  if (p > 0.5) return -normalQuantile(1 - p);
  const t = Math.sqrt(-2 * Math.log(p));
  let z =
    p > 0.46
      ? (p - 0.5) * SQRT_TWO_PI
      : (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
  for (let steps = p < 1e-5 ? 3 : 2; steps > 0; steps--) {
    const excess = p > 0.25 ? erf(z * Math.SQRT1_2) / 2 - (p - 0.5) : normalCdf(z) - p;
    const newton = excess / normalPdf(z);
    z -= newton / (1 + (z * newton) / 2);
  }
  return z;
}
