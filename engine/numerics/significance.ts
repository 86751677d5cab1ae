// Statistics with their degrees of freedom and significances. Whatever cannot be computed is NaN.
import { chiSquareSf } from './distributions/chi-square';
import { fSf } from './distributions/f';

export interface ChiSquareTest {
  readonly chiSquare: number;
  readonly df: number;
  readonly significance: number;
}

/** Without a degree of freedom, or without a finite statistic, there is no test. */
export function chiSquareTest(chiSquare: number, df: number): ChiSquareTest {
  return df >= 1 && chiSquare >= 0 && chiSquare < Infinity
    ? { chiSquare, df, significance: chiSquareSf(chiSquare, df) }
    : { chiSquare: NaN, df: df >= 1 ? df : NaN, significance: NaN };
}

export interface FRatio {
  readonly f: number;
  readonly df1: number;
  readonly df2: number;
  readonly significance: number;
}

/** For a ratio that is already formed. `fTest` forms one from sums of squares. */
export function fRatio(f: number, df1: number, df2: number): FRatio {
  return { f, df1, df2, significance: Number.isFinite(f) && df1 > 0 && df2 > 0 ? fSf(f, df1, df2) : NaN };
}
