// Standardized effects, with the exact intervals that invert the noncentral t and F (Steiger and Fouladi, 1997).
import { fQuantile } from '../distributions/f';
import { noncentralFSf, noncentralTSf } from '../distributions/noncentral';
import { logGamma } from '../special/gamma';
import { solveIncreasing } from '../special/roots';
import { fTest, type SumOfSquares } from './inference';

export interface EffectSize {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

export interface StandardizedEffect extends EffectSize {
  readonly standardizer: number;
}

/** Cohen's d of a difference whose standard error is `errorFactor` times a standard deviation with some df. */
export function cohensD(
  difference: number,
  standardizer: number,
  errorFactor: number,
  df: number,
  confidence: number,
): StandardizedEffect {
  const estimate = standardizer > 0 ? difference / standardizer : NaN;
  const t = estimate / errorFactor;
  const step = Math.sqrt(1 + (t * t) / (2 * df));
  const bound = (chance: number): number =>
    Number.isFinite(step)
      ? errorFactor * solveIncreasing((delta) => noncentralTSf(t, df, delta) - chance, t, step)
      : NaN;
  return { standardizer, estimate, lower: bound((1 - confidence) / 2), upper: bound((1 + confidence) / 2) };
}

/** The same effect in the units of another standardizer. */
export function restandardize(effect: StandardizedEffect, standardizer: number): StandardizedEffect {
  const ratio = effect.standardizer / standardizer;
  return { standardizer, estimate: effect.estimate * ratio, lower: effect.lower * ratio, upper: effect.upper * ratio };
}

/** Removes the bias of d by the exact factor of Hedges (1981). */
export function hedgesCorrection(d: StandardizedEffect, df: number): StandardizedEffect {
  const factor = df > 1 ? Math.exp(logGamma(df / 2) - logGamma((df - 1) / 2)) / Math.sqrt(df / 2) : NaN;
  return restandardize(d, d.standardizer / factor);
}

export type AnovaEffectSizes = Record<'eta' | 'epsilon' | 'omegaFixed' | 'omegaRandom', EffectSize>;

/** Shares of variance in a one-way design. Each is an increasing function of eta squared, and so is its interval. */
export function anovaEffectSizes(between: SumOfSquares, within: SumOfSquares, confidence: number): AnovaEffectSizes {
  const { f } = fTest(between, within);
  const count = between.df + within.df + 1;
  const bound = (chance: number): number => {
    if (f !== f) return NaN;
    const excess = (lambda: number): number => noncentralFSf(f, between.df, within.df, Math.max(0, lambda)) - chance;
    const lambda = excess(0) >= 0 ? 0 : solveIncreasing(excess, f * between.df, 1 + 2 * Math.sqrt(f * between.df));
    return lambda / (lambda + count);
  };
  const estimate = between.df > 0 ? between.sumOfSquares / (between.sumOfSquares + within.sumOfSquares) : NaN;
  const [lower, upper] = [bound((1 - confidence) / 2), bound((1 + confidence) / 2)];
  const through = (change: (eta: number) => number): EffectSize => ({
    estimate: change(estimate),
    lower: change(lower),
    upper: change(upper),
  });
  const error = (eta: number): number => (1 - eta) / within.df;
  const epsilon = (eta: number): number => eta - between.df * error(eta);
  return {
    eta: { estimate, lower, upper },
    epsilon: through(epsilon),
    omegaFixed: through((eta) => epsilon(eta) / (1 + error(eta))),
    omegaRandom: through((eta) => epsilon(eta) / (epsilon(eta) + between.df * count * error(eta))),
  };
}

/** The chance that an F test at level `alpha` rejects, given the noncentrality. */
export function observedPower(noncentrality: number, df1: number, df2: number, alpha: number): number {
  if (!(noncentrality >= 0 && df1 > 0 && df2 > 0)) return NaN;
  return noncentralFSf(fQuantile(alpha, df1, df2, true), df1, df2, Math.min(noncentrality, 1e14));
}
