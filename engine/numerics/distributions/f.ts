import { betaKernel } from '../special/incomplete-beta';
import { betaOddsQuantile, betaTailAtOdds } from './beta';
import { chiSquareCdf, chiSquarePdf, chiSquareQuantile, chiSquareSf } from './chi-square';

export function fPdf(x: number, df1: number, df2: number): number {
  if (!(df1 > 0 && df2 > 0)) return NaN;
  if (x <= 0 || df2 === Infinity) return df1 * chiSquarePdf(x * df1, df1);
  const total = df1 * x + df2;
  return total === Infinity ? 0 : betaKernel(df1 / 2, df2 / 2, (df1 * x) / total, df2 / total) / x;
}

export function fCdf(x: number, df1: number, df2: number): number {
  return df2 === Infinity ? chiSquareCdf(x * df1, df1) : betaTailAtOdds((x * df1) / df2, df1 / 2, df2 / 2, false);
}

export function fSf(x: number, df1: number, df2: number): number {
  return df2 === Infinity ? chiSquareSf(x * df1, df1) : betaTailAtOdds((x * df1) / df2, df1 / 2, df2 / 2, true);
}

/** With `upper`, p is the chance of exceeding the result. */
export function fQuantile(p: number, df1: number, df2: number, upper = false): number {
  if (df2 === Infinity) return chiSquareQuantile(p, df1, upper) / df1;
  return (betaOddsQuantile(p, df1 / 2, df2 / 2, upper) * df2) / df1;
}
