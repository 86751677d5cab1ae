import { betaCdf, betaPdf, betaQuantile } from '../../numerics/distributions/beta';
import { bivariateNormalCdf, bivariateNormalPdf } from '../../numerics/distributions/bivariate-normal';
import { chiSquareCdf, chiSquarePdf, chiSquareQuantile, chiSquareSf } from '../../numerics/distributions/chi-square';
import { fCdf, fPdf, fQuantile, fSf } from '../../numerics/distributions/f';
import { gammaCdf, gammaPdf, gammaQuantile } from '../../numerics/distributions/gamma';
import { landauCentre, landauPdf } from '../../numerics/distributions/landau';
import {
  cauchy,
  laplace,
  logistic,
  normal,
  uniform,
  type TwoParameterDistribution,
} from '../../numerics/distributions/location-scale';
import * as noncentral from '../../numerics/distributions/noncentral';
import * as skewed from '../../numerics/distributions/skewed';
import * as studentized from '../../numerics/distributions/studentized-range';
import { tCdf, tPdf, tQuantile } from '../../numerics/distributions/t';
import {
  betaVariate,
  gammaVariate,
  logGammaVariate,
  normalTailVariate,
  stableVariate,
} from '../../numerics/distributions/variates';
import type { Random } from '../../numerics/random';
import { logFactorial } from '../../numerics/special/gamma';
import type { Family } from './family';

const positive = (a: number): boolean => a > 0;
const secondPositive = (_a: number, b: number): boolean => b > 0;
const bothPositive = (a: number, b: number): boolean => a > 0 && b > 0;
const notNegative = (x: number): boolean => x >= 0;
const fromThreshold = (x: number, threshold: number): boolean => x >= threshold;

/** Draws by inverting the lower tail. */
function twoParameter(
  { pdf, cdf, quantile }: TwoParameterDistribution,
  allows: Family['allows'],
  supports?: Family['supports'],
): Family {
  return {
    allows,
    supports,
    PDF: pdf,
    CDF: cdf,
    IDF: quantile,
    RV: (random, a, b) => quantile(random.positiveUniform(), a, b),
  };
}

/** A Weibull distribution of a fixed shape, whose one parameter gives the scale. */
function weibullOfShape(shape: number, scaleOf: (parameter: number) => number): Family {
  const { pdf, cdf, quantile } = skewed.weibull;
  return {
    allows: positive,
    supports: notNegative,
    PDF: (x, a) => pdf(x, scaleOf(a), shape),
    CDF: (x, a) => cdf(x, scaleOf(a), shape),
    IDF: (p, a) => quantile(p, scaleOf(a), shape),
    RV: (random, a) => quantile(random.positiveUniform(), scaleOf(a), shape),
  };
}

const meanSquareVariate = (random: Random, df: number): number => gammaVariate(random, df / 2) / (df / 2);

export const CONTINUOUS_FAMILIES = {
  BETA: {
    allows: bothPositive,
    supports: (x) => x >= 0 && x <= 1,
    PDF: betaPdf,
    CDF: betaCdf,
    IDF: (p, a, b) => betaQuantile(p, a, b),
    RV: betaVariate,
    NPDF: noncentral.noncentralBetaPdf,
    NCDF: noncentral.noncentralBetaCdf,
  },
  BVNOR: { allows: (_y, rho) => Math.abs(rho) <= 1, PDF: bivariateNormalPdf, CDF: bivariateNormalCdf },
  CAUCHY: twoParameter(cauchy, secondPositive),
  CHISQ: {
    allows: positive,
    supports: notNegative,
    PDF: chiSquarePdf,
    CDF: chiSquareCdf,
    SIG: chiSquareSf,
    IDF: (p, df) => chiSquareQuantile(p, df),
    RV: (random, df) => 2 * gammaVariate(random, df / 2),
    NPDF: noncentral.noncentralChiSquarePdf,
    NCDF: noncentral.noncentralChiSquareCdf,
  },
  EXP: weibullOfShape(1, (rate) => 1 / rate),
  F: {
    allows: bothPositive,
    supports: notNegative,
    PDF: fPdf,
    CDF: fCdf,
    SIG: fSf,
    IDF: (p, df1, df2) => fQuantile(p, df1, df2),
    RV: (random, df1, df2) => meanSquareVariate(random, df1) / meanSquareVariate(random, df2),
    NPDF: noncentral.noncentralFPdf,
    NCDF: noncentral.noncentralFCdf,
  },
  GAMMA: {
    allows: bothPositive,
    supports: notNegative,
    PDF: (x, shape, rate) => rate * gammaPdf(x * rate, shape),
    CDF: (x, shape, rate) => gammaCdf(x * rate, shape),
    IDF: (p, shape, rate) => gammaQuantile(p, shape) / rate,
    RV: (random, shape, rate) => gammaVariate(random, shape) / rate,
  },
  HALFNRM: {
    ...twoParameter(skewed.halfNormal, secondPositive, fromThreshold),
    RV: (random, threshold, scale) => threshold + scale * Math.abs(random.normal()),
  },
  IGAUSS: twoParameter(skewed.inverseGaussian, bothPositive, notNegative),
  LANDAU: {
    allows: () => true,
    PDF: landauPdf,
    RV: (random) => landauCentre(Math.PI * random.positiveUniform()) - Math.log(-Math.log(random.positiveUniform())),
  },
  LAPLACE: twoParameter(laplace, secondPositive),
  LEVY: {
    allows: (scale, alpha) => scale > 0 && alpha > 0 && alpha <= 2,
    RV: (random, scale, alpha) => stableVariate(random, scale, alpha, 0),
  },
  LNORMAL: {
    ...twoParameter(skewed.lognormal, bothPositive, notNegative),
    RV: (random, median, sigma) => median * Math.exp(sigma * random.normal()),
  },
  LOGISTIC: twoParameter(logistic, secondPositive),
  LVSKEW: {
    allows: (scale, alpha, beta) => scale > 0 && alpha > 0 && alpha <= 2 && Math.abs(beta) <= 1,
    RV: stableVariate,
  },
  NORMAL: { ...twoParameter(normal, secondPositive), RV: (random, mean, sd) => mean + sd * random.normal() },
  NTAIL: {
    allows: bothPositive,
    supports: fromThreshold,
    PDF: (x, limit, sd) => Math.exp(((limit - x) * (limit + x)) / (2 * sd * sd)) / (sd * skewed.millsRatio(limit / sd)),
    RV: (random, limit, sd) => sd * normalTailVariate(random, limit / sd),
  },
  PARETO: twoParameter(skewed.pareto, bothPositive, fromThreshold),
  RAYLEIGH: weibullOfShape(2, (sigma) => sigma * Math.SQRT2),
  RTAIL: {
    allows: bothPositive,
    supports: fromThreshold,
    PDF: (x, limit, sigma) => (x / (sigma * sigma)) * Math.exp(((limit - x) * (limit + x)) / (2 * sigma * sigma)),
    RV: (random, limit, sigma) => Math.sqrt(limit * limit - 2 * sigma * sigma * Math.log(random.positiveUniform())),
  },
  SMOD: {
    allows: bothPositive,
    supports: notNegative,
    CDF: studentized.maximumModulusCdf,
    IDF: studentized.maximumModulusQuantile,
  },
  SRANGE: {
    allows: bothPositive,
    supports: notNegative,
    CDF: studentized.studentizedRangeCdf,
    IDF: studentized.studentizedRangeQuantile,
  },
  T: {
    allows: positive,
    PDF: tPdf,
    CDF: tCdf,
    IDF: tQuantile,
    RV: (random, df) => random.normal() / Math.sqrt(meanSquareVariate(random, df)),
    NPDF: noncentral.noncentralTPdf,
    NCDF: noncentral.noncentralTCdf,
  },
  T1G: twoParameter(skewed.gumbelType1, bothPositive),
  T2G: twoParameter(skewed.gumbelType2, bothPositive, positive),
  UNIFORM: {
    ...twoParameter(
      uniform,
      (low, high) => low <= high,
      (x, low, high) => x >= low && x <= high,
    ),
    RV: (random, low, high) => uniform.quantile(random.uniform(), low, high),
  },
  WEIBULL: twoParameter(skewed.weibull, bothPositive, notNegative),
  XPOWER: {
    allows: bothPositive,
    PDF: (x, scale, power) => Math.exp(-(Math.abs(x / scale) ** power) - logFactorial(1 / power)) / (2 * scale),
    RV: (random, scale, power) =>
      (random.uniform() < 0.5 ? -scale : scale) * Math.exp(logGammaVariate(random, 1 / power) / power),
  },
} satisfies Record<string, Family>;
