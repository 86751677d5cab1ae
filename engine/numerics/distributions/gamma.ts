// The gamma distribution with scale 1.

import { incompleteGamma } from '../special/incomplete-gamma';
import { invertTail } from '../special/roots';
import { poissonTerm } from '../special/saddle-point';

export function gammaPdf(x: number, shape: number): number {
  if (!(shape > 0)) return NaN;
  if (x < 0) return 0;
  if (shape >= 1) return poissonTerm(shape - 1, x);
  return x === 0 ? Infinity : (poissonTerm(shape, x) * shape) / x;
}

export function gammaCdf(x: number, shape: number): number {
  return incompleteGamma(shape, x);
}

export function gammaSf(x: number, shape: number): number {
  return incompleteGamma(shape, x, true);
}

/** With `upper`, p is the chance of exceeding the result. */
export function gammaQuantile(p: number, shape: number, upper = false): number {
  if (!(shape > 0)) return NaN;
  return invertTail((x, isUpper) => incompleteGamma(shape, x, isUpper), p, upper, shape, 1 / Math.sqrt(shape));
}
