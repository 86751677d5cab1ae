// Student's t distribution. t² / df is the odds of a beta variable with shapes 1/2 and df/2.

import { logBeta } from '../special/gamma';
import { invertTail } from '../special/roots';
import { betaTailAtOdds } from './beta';
import { normalPdf, normalQuantile, normalTwoTailed } from './normal';

/** Beyond this, t is normal to working precision. */
const NORMAL_FROM_DF = 1e20;
/** Beyond this, t² could overflow, and the tail is a power of t. */
const POWER_TAIL_FROM = 1e100;

export function tPdf(t: number, df: number): number {
  if (!(df > 0)) return NaN;
  if (df > NORMAL_FROM_DF) return normalPdf(t);
  return Math.exp((-(df + 1) / 2) * Math.log1p((t * t) / df) - logBeta(0.5, df / 2)) / Math.sqrt(df);
}

/** The chance of a value at least as far from zero as t: the two-tailed significance. */
export function tTwoTailed(t: number, df: number): number {
  if (df > NORMAL_FROM_DF) return normalTwoTailed(t);
  if (df > 0 && Math.abs(t) > POWER_TAIL_FROM) {
    return (2 / df) * Math.exp(df * Math.log(Math.sqrt(df) / Math.abs(t)) - logBeta(0.5, df / 2));
  }
  return betaTailAtOdds((t * t) / df, 0.5, df / 2, true);
}

export function tSf(t: number, df: number): number {
  const half = tTwoTailed(t, df) / 2;
  return t > 0 ? half : 1 - half;
}

export function tCdf(t: number, df: number): number {
  return tSf(-t, df);
}

export function tQuantile(p: number, df: number): number {
  if (!(df > 0)) return NaN;
  if (df > NORMAL_FROM_DF) return normalQuantile(p);
  const tailOfSize = (t: number, upper: boolean): number =>
    upper ? tTwoTailed(t, df) : betaTailAtOdds((t * t) / df, 0.5, df / 2, false);
  const size = invertTail(tailOfSize, 2 * Math.min(p, 1 - p), true, 1);
  return p < 0.5 ? -size : size;
}
