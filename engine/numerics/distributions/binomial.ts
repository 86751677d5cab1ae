// Counts of Bernoulli trials. For discrete distributions, Cdf(x) is P(X ≤ x) and Sf(x) is P(X > x).

import { incompleteBeta } from '../special/incomplete-beta';
import { binomialTerm } from '../special/saddle-point';

function isValid(x: number, n: number, p: number): boolean {
  return x === x && n >= 0 && p >= 0 && p <= 1;
}

export function binomialPdf(x: number, trials: number, p: number): number {
  if (!isValid(x, trials, p)) return NaN;
  return Number.isInteger(x) && x >= 0 && x <= trials ? binomialTerm(x, trials - x, p, 1 - p) : 0;
}

export function binomialCdf(x: number, trials: number, p: number): number {
  if (!isValid(x, trials, p)) return NaN;
  const count = Math.floor(x);
  return count < 0 ? 0 : count >= trials ? 1 : incompleteBeta(trials - count, count + 1, 1 - p, p);
}

export function binomialSf(x: number, trials: number, p: number): number {
  if (!isValid(x, trials, p)) return NaN;
  const count = Math.floor(x);
  return count < 0 ? 1 : count >= trials ? 0 : incompleteBeta(count + 1, trials - count, p);
}

/** The chance of so many failures before the last of the successes. */
export function negativeBinomialPdf(failures: number, successes: number, p: number): number {
  if (!isValid(failures, successes, p)) return NaN;
  if (!Number.isInteger(failures) || failures < 0) return 0;
  return (failures === 0 ? 1 : successes / (successes + failures)) * binomialTerm(successes, failures, p, 1 - p);
}

export function negativeBinomialCdf(failures: number, successes: number, p: number): number {
  if (!isValid(failures, successes, p)) return NaN;
  return failures < 0 ? 0 : successes === 0 ? 1 : incompleteBeta(successes, Math.floor(failures) + 1, p);
}
