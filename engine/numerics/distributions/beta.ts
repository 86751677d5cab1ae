import { betaKernel, incompleteBeta } from '../special/incomplete-beta';
import { invertTail } from '../special/roots';

export function betaPdf(x: number, a: number, b: number): number {
  if (!(a > 0 && b > 0)) return NaN;
  if (x < 0 || x > 1) return 0;
  if (x === 0) return a < 1 ? Infinity : a === 1 ? b : 0;
  if (x === 1) return betaPdf(0, b, a);
  return betaKernel(a, b, x, 1 - x) / (x * (1 - x));
}

export function betaCdf(x: number, a: number, b: number): number {
  return incompleteBeta(a, b, x);
}

/** A tail at the point whose odds x / (1 − x) are given. Odds keep their digits at both ends, as t and F need. */
export function betaTailAtOdds(odds: number, a: number, b: number, upper: boolean): number {
  const x = odds <= 0 ? 0 : odds === Infinity ? 1 : odds / (1 + odds);
  const y = odds <= 0 ? 1 : 1 / (1 + odds);
  return upper ? incompleteBeta(b, a, y, x) : incompleteBeta(a, b, x, y);
}

export function betaOddsQuantile(p: number, a: number, b: number, upper: boolean): number {
  if (!(a > 0 && b > 0)) return NaN;
  return invertTail((odds, isUpper) => betaTailAtOdds(odds, a, b, isUpper), p, upper, a / b, Math.sqrt(1 / a + 1 / b));
}

/** With `upper`, p is the chance of exceeding the result. */
export function betaQuantile(p: number, a: number, b: number, upper = false): number {
  const odds = betaOddsQuantile(p, a, b, upper);
  return odds === Infinity ? 1 : odds / (1 + odds);
}
