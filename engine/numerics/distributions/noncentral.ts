// Noncentral distributions. Chi-square, beta and F are Poisson mixtures of their central forms (Abramowitz and Stegun
// 26.4.25, 26.6.18); t is a normal probability averaged over the estimated scale. To find the noncentrality that gives
// a probability, as an effect size's interval needs, use `solveIncreasing` on the upper tail.

import { poissonMixture, scaleMixture } from '../special/mixtures';
import { betaCdf, betaPdf, betaTailAtOdds } from './beta';
import { chiSquareCdf, chiSquarePdf, chiSquareSf } from './chi-square';
import { fPdf } from './f';
import { normalCdf, normalPdf } from './normal';

function mixedProbability(lambda: number, probability: (count: number) => number): number {
  return Math.min(1, poissonMixture(lambda / 2, probability));
}

export function noncentralChiSquarePdf(x: number, df: number, lambda: number): number {
  return df > 0 ? poissonMixture(lambda / 2, (count) => chiSquarePdf(x, df + 2 * count)) : NaN;
}

export function noncentralChiSquareCdf(x: number, df: number, lambda: number): number {
  return df > 0 ? mixedProbability(lambda, (count) => chiSquareCdf(x, df + 2 * count)) : NaN;
}

export function noncentralChiSquareSf(x: number, df: number, lambda: number): number {
  return df > 0 ? mixedProbability(lambda, (count) => chiSquareSf(x, df + 2 * count)) : NaN;
}

export function noncentralBetaPdf(x: number, a: number, b: number, lambda: number): number {
  return a > 0 ? poissonMixture(lambda / 2, (count) => betaPdf(x, a + count, b)) : NaN;
}

export function noncentralBetaCdf(x: number, a: number, b: number, lambda: number): number {
  return a > 0 ? mixedProbability(lambda, (count) => betaCdf(x, a + count, b)) : NaN;
}

export function noncentralFPdf(x: number, df1: number, df2: number, lambda: number): number {
  return poissonMixture(lambda / 2, (count) => {
    const shrink = df1 / (df1 + 2 * count);
    return df1 > 0 ? shrink * fPdf(x * shrink, df1 + 2 * count, df2) : NaN;
  });
}

function noncentralFTail(x: number, df1: number, df2: number, lambda: number, upper: boolean): number {
  if (!(df1 > 0)) return NaN;
  return mixedProbability(lambda, (count) => betaTailAtOdds((x * df1) / df2, df1 / 2 + count, df2 / 2, upper));
}

export function noncentralFCdf(x: number, df1: number, df2: number, lambda: number): number {
  return noncentralFTail(x, df1, df2, lambda, false);
}

export function noncentralFSf(x: number, df1: number, df2: number, lambda: number): number {
  return noncentralFTail(x, df1, df2, lambda, true);
}

/** Past this δ² / df the normal numerator's spread no longer counts, and the grid would have millions of points. */
const SCALE_ALONE_FROM = 1e8;

export function noncentralTPdf(t: number, df: number, delta: number): number {
  if (delta * delta > SCALE_ALONE_FROM * df) {
    const chiSquare = df * (delta / t) ** 2;
    return t * delta <= 0 ? 0 : (2 * chiSquare * chiSquarePdf(chiSquare, df)) / Math.abs(t);
  }
  return scaleMixture(df, delta * delta, (scale) => scale * normalPdf(t * scale - delta));
}

export function noncentralTCdf(t: number, df: number, delta: number): number {
  if (Math.abs(t) === Infinity) return df > 0 && delta === delta ? Number(t > 0) : NaN;
  if (delta * delta > SCALE_ALONE_FROM * df) {
    if (t * delta <= 0) return Number(delta < 0);
    return (delta > 0 ? chiSquareSf : chiSquareCdf)(df * (delta / t) ** 2, df);
  }
  return Math.min(
    1,
    scaleMixture(df, delta * delta, (scale) => normalCdf(t * scale - delta)),
  );
}

export function noncentralTSf(t: number, df: number, delta: number): number {
  return noncentralTCdf(-t, df, -delta);
}
