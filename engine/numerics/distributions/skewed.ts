// Skewed distributions with closed forms. Each expects x within its support.

import { erf, erfc } from '../special/error-function';
import { invertTail } from '../special/roots';
import type { TwoParameterDistribution } from './location-scale';
import { normalCdf, normalPdf, normalQuantile, normalSf } from './normal';

type Curve = (x: number, a: number, b: number) => number;

/** A distribution whose upper tail is exp(−H(x)), from H, its derivative and its inverse. */
function fromHazard(cumulative: Curve, rate: Curve, inverse: Curve): TwoParameterDistribution {
  return {
    pdf: (x, a, b) => {
      const survival = Math.exp(-cumulative(x, a, b));
      return survival === 0 ? 0 : rate(x, a, b) * survival;
    },
    cdf: (x, a, b) => -Math.expm1(-cumulative(x, a, b)),
    sf: (x, a, b) => Math.exp(-cumulative(x, a, b)),
    quantile: (p, a, b) => inverse(-Math.log1p(-p), a, b),
  };
}

/** A distribution whose lower tail is exp(−H(x)), from H, the size of its derivative and its inverse. */
function fromReversedHazard(cumulative: Curve, rate: Curve, inverse: Curve): TwoParameterDistribution {
  const { pdf, cdf, sf } = fromHazard(cumulative, rate, inverse);
  return { pdf, cdf: sf, sf: cdf, quantile: (p, a, b) => inverse(-Math.log(p), a, b) };
}

/** Shape 1 is the exponential distribution, and shape 2 is Rayleigh's. */
export const weibull = fromHazard(
  (x, scale, shape) => (x / scale) ** shape,
  (x, scale, shape) => (shape / scale) * (x / scale) ** (shape - 1),
  (hazard, scale, shape) => scale * hazard ** (1 / shape),
);

export const pareto = fromHazard(
  (x, threshold, shape) => shape * Math.log1p((x - threshold) / threshold),
  (x, _threshold, shape) => shape / x,
  (hazard, threshold, shape) => threshold * Math.exp(hazard / shape),
);

export const gumbelType1 = fromReversedHazard(
  (x, a, b) => b * Math.exp(-a * x),
  (x, a, b) => a * b * Math.exp(-a * x),
  (hazard, a, b) => Math.log(b / hazard) / a,
);

export const gumbelType2 = fromReversedHazard(
  (x, a, b) => b * x ** -a,
  (x, a, b) => a * b * x ** (-a - 1),
  (hazard, a, b) => (b / hazard) ** (1 / a),
);

export const lognormal: TwoParameterDistribution = {
  pdf: (x, median, sigma) => (x === 0 ? 0 : normalPdf(Math.log(x / median) / sigma) / (x * sigma)),
  cdf: (x, median, sigma) => normalCdf(Math.log(x / median) / sigma),
  sf: (x, median, sigma) => normalSf(Math.log(x / median) / sigma),
  quantile: (p, median, sigma) => median * Math.exp(sigma * normalQuantile(p)),
};

function halfNormalTail(z: number, upper: boolean): number {
  return (upper ? erfc : erf)(z * Math.SQRT1_2);
}

export const halfNormal: TwoParameterDistribution = {
  pdf: (x, threshold, scale) => (2 * normalPdf((x - threshold) / scale)) / scale,
  cdf: (x, threshold, scale) => halfNormalTail((x - threshold) / scale, false),
  sf: (x, threshold, scale) => halfNormalTail((x - threshold) / scale, true),
  quantile: (p, threshold, scale) => threshold + scale * invertTail(halfNormalTail, p, false, 1),
};

/** The upper tail over the density of the standard normal distribution, which is finite where both underflow. */
export function millsRatio(z: number): number {
  if (z < 10) return normalSf(z) / normalPdf(z);
  let fraction = z;
  for (let n = 20; n > 0; n--) fraction = z + n / fraction;
  return 1 / fraction;
}

function inverseGaussianTail(x: number, mean: number, shape: number, upper: boolean): number {
  if (x === 0 || x === Infinity) return Number((x === 0) === upper);
  const root = Math.sqrt(shape / x);
  const z = root * (x / mean - 1);
  const reflected = normalPdf(z) * millsRatio(root * (x / mean + 1));
  return upper ? Math.max(0, normalSf(z) - reflected) : Math.min(1, normalCdf(z) + reflected);
}

export const inverseGaussian: TwoParameterDistribution = {
  pdf: (x, mean, shape) =>
    x === 0 ? 0 : (Math.sqrt(shape / x) / x) * normalPdf(Math.sqrt(shape / x) * (x / mean - 1)),
  cdf: (x, mean, shape) => inverseGaussianTail(x, mean, shape, false),
  sf: (x, mean, shape) => inverseGaussianTail(x, mean, shape, true),
  quantile: (p, mean, shape) => invertTail((x, upper) => inverseGaussianTail(x, mean, shape, upper), p, false, mean),
};
