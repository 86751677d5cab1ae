// The regularised incomplete gamma functions P(a, x) and Q(a, x). The smaller of the two is always computed directly.

import { countWork } from '../long-work';
import { erfc } from './error-function';
import { logFactorial } from './gamma';
import { poissonTerm } from './saddle-point';

/** The series and the fraction take about √a steps; from here on the cube root is normal to working precision. */
const HUGE_SHAPE = 1e13;

export function incompleteGamma(a: number, x: number, upper = false): number {
  if (!(a > 0) || x !== x) return NaN;
  if (x <= 0) return upper ? 1 : 0;
  if (x === Infinity) return upper ? 0 : 1;
  if (a > HUGE_SHAPE) {
    const z = 3 * Math.sqrt(a) * (Math.expm1(Math.log1p((x - a) / a) / 3) + 1 / (9 * a));
    return erfc((upper ? z : -z) * Math.SQRT1_2) / 2;
  }
  countWork(10 * Math.ceil(Math.sqrt(a)));
  if (x >= a + 1) return upper ? upperByFraction(a, x) : 1 - upperByFraction(a, x);
  if (!upper) return lowerBySeries(a, x);
  return a < 0.5 ? upperForSmallShape(a, x) : 1 - lowerBySeries(a, x);
}

/** Abramowitz and Stegun 6.5.29. */
function lowerBySeries(a: number, x: number): number {
  let sum = 1;
  for (let n = 1, term = 1; term > sum * 1e-17; n++) {
    term *= x / (a + n);
    sum += term;
  }
  return Math.min(1, sum * poissonTerm(a, x));
}

function upperForSmallShape(a: number, x: number): number {
  const logLeading = a * Math.log(x) - logFactorial(a);
  let sum = 0;
  for (let n = 1, term = 1; n < 30; n++) {
    term *= -x / n;
    sum += term / (a + n);
  }
  return -Math.expm1(logLeading) - Math.exp(logLeading) * a * sum;
}

/** Legendre's continued fraction, by Lentz's method. */
function upperByFraction(a: number, x: number): number {
  let denominator = x - a + 1;
  let value = denominator;
  let forward = denominator;
  let backward = 0;
  for (let n = 1, change = 0; Math.abs(change - 1) > 4e-16; n++) {
    const numerator = n * (a - n);
    denominator += 2;
    backward = 1 / (denominator + numerator * backward);
    forward = denominator + numerator / forward;
    change = forward * backward;
    value *= change;
    if (n > 1000 + 10 * Math.sqrt(a)) break;
  }
  return (a * poissonTerm(a, x)) / value;
}
