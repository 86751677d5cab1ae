// Symmetric distributions that are a standard shape, shifted and stretched.

import { normalCdf, normalPdf, normalQuantile } from './normal';

export interface TwoParameterDistribution {
  pdf(x: number, a: number, b: number): number;
  cdf(x: number, a: number, b: number): number;
  sf(x: number, a: number, b: number): number;
  quantile(p: number, a: number, b: number): number;
}

type Curve = (z: number) => number;

/** The standard quantile is asked only about the lower half, where p has all its digits. */
function symmetric(pdf: Curve, cdf: Curve, lowerQuantile: Curve): TwoParameterDistribution {
  return {
    pdf: (x, location, scale) => pdf((x - location) / scale) / scale,
    cdf: (x, location, scale) => cdf((x - location) / scale),
    sf: (x, location, scale) => cdf((location - x) / scale),
    quantile: (p, location, scale) => location + scale * (p > 0.5 ? -lowerQuantile(1 - p) : lowerQuantile(p)),
  };
}

export const normal = symmetric(normalPdf, normalCdf, normalQuantile);

export const cauchy = symmetric(
  (z) => 1 / (Math.PI * (1 + z * z)),
  (z) => Math.atan2(1, -z) / Math.PI,
  (p) => (p < 0.25 ? -1 / Math.tan(Math.PI * p) : Math.tan(Math.PI * (p - 0.5))),
);

export const laplace = symmetric(
  (z) => Math.exp(-Math.abs(z)) / 2,
  (z) => (z < 0 ? Math.exp(z) / 2 : 1 - Math.exp(-z) / 2),
  (p) => Math.log(2 * p),
);

export const logistic = symmetric(
  (z) => 1 / (2 * Math.cosh(z / 2)) ** 2,
  (z) => 1 / (1 + Math.exp(-z)),
  (p) => (p < 0.25 ? Math.log(p / (1 - p)) : 2 * Math.atanh(2 * p - 1)),
);

/** Its parameters are its two ends. */
export const uniform: TwoParameterDistribution = {
  pdf: (_x, low, high) => 1 / (high - low),
  cdf: (x, low, high) => (x - low) / (high - low),
  sf: (x, low, high) => (high - x) / (high - low),
  quantile: (p, low, high) => low + p * (high - low),
};
