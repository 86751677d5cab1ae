import { gammaCdf, gammaPdf, gammaQuantile, gammaSf } from './gamma';

export function chiSquarePdf(x: number, df: number): number {
  return gammaPdf(x / 2, df / 2) / 2;
}

export function chiSquareCdf(x: number, df: number): number {
  return gammaCdf(x / 2, df / 2);
}

export function chiSquareSf(x: number, df: number): number {
  return gammaSf(x / 2, df / 2);
}

/** With `upper`, p is the chance of exceeding the result. */
export function chiSquareQuantile(p: number, df: number, upper = false): number {
  return 2 * gammaQuantile(p, df / 2, upper);
}
