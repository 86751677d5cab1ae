import { countWork } from '../long-work';
import { binomialTerm } from './saddle-point';

const MAX_STEPS = 1e6;

/**
 * The regularised incomplete beta function I_x(a, b). Give y = 1 − x where it is known more exactly than by
 * subtraction. The upper tail is `incompleteBeta(b, a, y, x)`.
 */
export function incompleteBeta(a: number, b: number, x: number, y = 1 - x): number {
  if (!(a > 0 && b > 0) || x !== x || y !== y) return NaN;
  if (x <= 0) return 0;
  if (y <= 0) return 1;
  return x * (b + 1) < y * (a + 1) ? byFraction(a, b, x, y) : 1 - byFraction(b, a, y, x);
}

/** x^a y^b / B(a, b). */
export function betaKernel(a: number, b: number, x: number, y: number): number {
  return binomialTerm(a, b, x, y) * a * (b / (a + b));
}

/** The continued fraction of DiDonato and Morris (1992), equation 40, which does not cancel when x is near 1. */
function byFraction(a: number, b: number, x: number, y: number): number {
  const kernel = betaKernel(a, b, x, y);
  if (kernel === 0) return 0;
  const offset = a * y - b * x + 1;
  let value = (a / (a + 1)) * offset;
  let forward = value;
  let backward = 0;
  for (let n = 1, change = 0; Math.abs(change - 1) > 4e-16 && n < MAX_STEPS; n++) {
    countWork(20);
    const middle = a + (2 * n - 1);
    const shared = (n * (b - n) * x) / middle;
    const numerator = ((a + (n - 1)) / middle) * (a + b + (n - 1)) * x * shared;
    const denominator = n + shared + ((a + n) / (middle + 2)) * (offset + n * (1 + y));
    backward = 1 / (denominator + numerator * backward);
    forward = denominator + numerator / forward;
    change = forward * backward;
    value *= change;
  }
  return Math.min(1, kernel / value);
}
