import { incompleteGamma } from '../special/incomplete-gamma';
import { poissonTerm } from '../special/saddle-point';

export function poissonPdf(x: number, mean: number): number {
  if (!(mean >= 0) || x !== x) return NaN;
  return Number.isInteger(x) && x >= 0 ? poissonTerm(x, mean) : 0;
}

export function poissonCdf(x: number, mean: number): number {
  if (!(mean >= 0)) return NaN;
  return x < 0 ? 0 : incompleteGamma(Math.floor(x) + 1, mean, true);
}
