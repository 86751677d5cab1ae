// Poisson and binomial terms for real arguments, in the form of Loader, "Fast and accurate computation of binomial
// probabilities" (2000). They keep their digits where the plain formula subtracts huge logarithms.

import { logFactorial, stirlingError } from './gamma';

/** x ln(x / mean) + mean − x. */
function deviance(x: number, mean: number): number {
  const ratio = (x - mean) / (x + mean);
  if (!(Math.abs(ratio) < 0.2)) {
    const quotient = x / mean;
    const logarithm = quotient > 0 && quotient < Infinity ? Math.log(quotient) : Math.log(x) - Math.log(mean);
    return x * logarithm + mean - x;
  }
  let sum = (x - mean) * ratio;
  let power = 2 * x * ratio;
  for (let odd = 3; odd < 40; odd += 2) {
    power *= ratio * ratio;
    const next = sum + power / odd;
    if (next === sum) break;
    sum = next;
  }
  return sum;
}

/** mean^x e^−mean / x!. */
export function poissonTerm(x: number, mean: number): number {
  if (mean === 0) return x === 0 ? 1 : 0;
  if (mean === Infinity) return 0;
  if (x < 15) return Math.exp(x * Math.log(mean) - mean - logFactorial(x));
  return Math.exp(-stirlingError(x) - deviance(x, mean)) / Math.sqrt(2 * Math.PI * x);
}

/** The chance of so many successes and failures, where q = 1 − p is given apart to keep its digits. */
export function binomialTerm(successes: number, failures: number, p: number, q: number): number {
  if (successes === 0) return failures === 0 ? 1 : Math.exp(failures * (p < 0.5 ? Math.log1p(-p) : Math.log(q)));
  if (failures === 0) return binomialTerm(0, successes, q, p);
  if (p === 0 || q === 0) return 0;
  const n = successes + failures;
  const errors = stirlingError(n) - stirlingError(successes) - stirlingError(failures);
  const exponent = errors - deviance(successes, n * p) - deviance(failures, n * q);
  return Math.exp(exponent) * Math.sqrt(n / successes / failures / (2 * Math.PI));
}
