// The t and F tests that every comparison of means and every linear model ends in. What cannot be computed is NaN.
import { fSf } from '../distributions/f';
import { tQuantile, tTwoTailed } from '../distributions/t';

export interface Estimate {
  readonly value: number;
  readonly standardError: number;
  readonly df: number;
}

export interface TestedEstimate extends Estimate {
  readonly t: number;
  /** Two-tailed. */
  readonly significance: number;
  readonly lower: number;
  readonly upper: number;
}

/** Fractional weights can leave degrees of freedom that are zero but for rounding. */
const LEAST_DF = 1e-8;

/** Degrees of freedom, or NaN if none are left. */
export function positiveDf(df: number): number {
  return df > LEAST_DF ? df : NaN;
}

/** The t that leaves `alpha` in the two tails together. */
export function criticalT(alpha: number, df: number): number {
  return -tQuantile(alpha / 2, df);
}

export function testEstimate({ value, standardError, df }: Estimate, confidence: number): TestedEstimate {
  const t = standardError > 0 ? value / standardError : NaN;
  const margin = standardError * criticalT(1 - confidence, df);
  return { value, standardError, df, t, significance: tTwoTailed(t, df), lower: value - margin, upper: value + margin };
}

export interface SumOfSquares {
  readonly sumOfSquares: number;
  readonly df: number;
}

export interface FTest extends SumOfSquares {
  readonly meanSquare: number;
  readonly f: number;
  readonly significance: number;
}

export function meanSquare({ sumOfSquares, df }: SumOfSquares): number {
  return sumOfSquares / positiveDf(df);
}

export function fTest(effect: SumOfSquares, error: SumOfSquares): FTest {
  const { sumOfSquares, df } = effect;
  const f = error.sumOfSquares > 0 ? meanSquare(effect) / meanSquare(error) : NaN;
  return { sumOfSquares, df, meanSquare: meanSquare(effect), f, significance: fSf(f, df, error.df) };
}
