// The largest of several t statistics that share a control group (Dunnett, 1955). Statistics i and j have the
// correlation loadings[i] × loadings[j], so they are independent once the control's own error is given.
import { scaleMixture } from '../special/mixtures';
import { solveIncreasing } from '../special/roots';
import { normalPdf, normalSf } from './normal';

const REACH = 8.5;
const LEAST_STEP = 0.002;

function normalTail(bound: number, loadings: readonly number[], twoSided: boolean): number {
  if (bound > 38) return 0;
  const spreads = loadings.map((loading) => Math.sqrt(1 - loading * loading));
  const step = Math.max(LEAST_STEP, (0.6 * Math.min(...spreads)) / Math.sqrt(1 + Math.log(loadings.length)));
  let sum = 0;
  for (let i = twoSided ? 0 : -Math.ceil(REACH / step); i * step < REACH + Math.max(0, bound); i++) {
    let logInside = 0;
    for (let k = 0; k < loadings.length; k++) {
      const centre = loadings[k] * i * step;
      const beyond = normalSf((bound - centre) / spreads[k]) + (twoSided ? normalSf((bound + centre) / spreads[k]) : 0);
      logInside += Math.log1p(-Math.min(1, beyond));
    }
    sum -= (twoSided && i ? 2 : 1) * normalPdf(i * step) * Math.expm1(logInside);
  }
  return sum * step;
}

export function dunnettSf(t: number, loadings: readonly number[], df: number, twoSided: boolean): number {
  if (t !== t) return NaN;
  return Math.min(
    1,
    scaleMixture(df, 8 * loadings.length, (scale) => normalTail(t * scale, loadings, twoSided)),
  );
}

/** The value that the largest statistic exceeds with chance `alpha`. */
export function dunnettCritical(alpha: number, loadings: readonly number[], df: number, twoSided: boolean): number {
  return solveIncreasing((t) => alpha - dunnettSf(t, loadings, df, twoSided), 2.3, 0.4);
}
