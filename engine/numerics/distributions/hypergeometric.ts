// The number of marked objects among `drawn` taken from `total`, of which `marked` are marked.

import { countWork } from '../long-work';
import { binomialTerm } from '../special/saddle-point';

function isValid(x: number, total: number, drawn: number, marked: number): boolean {
  return x === x && drawn >= 0 && marked >= 0 && drawn <= total && marked <= total && total < 2 ** 53;
}

export function hypergeometricPdf(x: number, total: number, drawn: number, marked: number): number {
  if (!isValid(x, total, drawn, marked)) return NaN;
  if (!Number.isInteger(x) || x < Math.max(0, drawn + marked - total) || x > Math.min(drawn, marked)) return 0;
  if (total === 0) return 1;
  const p = drawn / total;
  const q = (total - drawn) / total;
  const amongUnmarked = binomialTerm(drawn - x, total - marked - drawn + x, p, q);
  return (binomialTerm(x, marked - x, p, q) * amongUnmarked) / binomialTerm(drawn, total - drawn, p, q);
}

/** P(X ≤ count), for a count below the mean, from where the terms only shrink. */
function sumDownwards(count: number, total: number, drawn: number, marked: number): number {
  let sum = 0;
  for (let x = count, term = hypergeometricPdf(x, total, drawn, marked); term > sum * 1e-17; x--) {
    countWork(5);
    sum += term;
    term *= (x * (total - marked - drawn + x)) / ((marked - x + 1) * (drawn - x + 1));
  }
  return Math.min(1, sum);
}

export function hypergeometricCdf(x: number, total: number, drawn: number, marked: number): number {
  if (!isValid(x, total, drawn, marked)) return NaN;
  const count = Math.floor(x);
  if (count * total < drawn * marked) return sumDownwards(count, total, drawn, marked);
  return count < 0 ? 0 : 1 - sumDownwards(drawn - count - 1, total, drawn, total - marked);
}

/** P(X > x). */
export function hypergeometricSf(x: number, total: number, drawn: number, marked: number): number {
  return hypergeometricCdf(drawn - Math.floor(x) - 1, total, drawn, total - marked);
}
