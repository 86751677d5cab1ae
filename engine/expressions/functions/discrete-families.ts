import {
  binomialCdf,
  binomialPdf,
  negativeBinomialCdf,
  negativeBinomialPdf,
} from '../../numerics/distributions/binomial';
import { hypergeometricCdf, hypergeometricPdf } from '../../numerics/distributions/hypergeometric';
import { poissonCdf, poissonPdf } from '../../numerics/distributions/poisson';
import {
  binomialVariate,
  discreteVariate,
  gammaVariate,
  geometricVariate,
  logarithmicVariate,
  poissonVariate,
} from '../../numerics/distributions/variates';
import type { Family } from './family';

const isProbability = (p: number): boolean => p >= 0 && p <= 1;
const isCount = (x: number): boolean => Number.isSafeInteger(x) && x >= 0;
const isPositiveCount = (x: number): boolean => isCount(x) && x > 0;

export const DISCRETE_FAMILIES = {
  BERNOULLI: {
    allows: isProbability,
    supports: (x) => x === 0 || x === 1,
    PDF: (x, p) => (x ? p : 1 - p),
    CDF: (x, p) => (x ? 1 : 1 - p),
    RV: (random, p) => (random.uniform() < p ? 1 : 0),
  },
  BINOM: {
    allows: (trials, p) => isPositiveCount(trials) && isProbability(p),
    PDF: (x, trials, p) => (isCount(x) && x <= trials ? binomialPdf(x, trials, p) : NaN),
    CDF: binomialCdf,
    RV: binomialVariate,
  },
  GEOM: {
    allows: isProbability,
    supports: isPositiveCount,
    PDF: (x, p) => negativeBinomialPdf(x - 1, 1, p),
    CDF: (x, p) => -Math.expm1(x * Math.log1p(-p)),
    RV: geometricVariate,
  },
  HYPER: {
    allows: (total, drawn, marked) =>
      isPositiveCount(total) && isCount(drawn) && isCount(marked) && Math.max(drawn, marked) <= total,
    supports: isCount,
    PDF: hypergeometricPdf,
    CDF: hypergeometricCdf,
    RV: (random, total, drawn, marked) =>
      discreteVariate(random, (x) => hypergeometricCdf(x, total, drawn, marked), 0, Math.min(drawn, marked)),
  },
  LOG: {
    allows: (p) => p > 0 && p < 1,
    supports: isPositiveCount,
    PDF: (x, p) => -(p ** x) / (x * Math.log1p(-p)),
    RV: logarithmicVariate,
  },
  NEGBIN: {
    allows: (successes, p) => successes > 0 && p > 0 && p <= 1,
    supports: isCount,
    PDF: negativeBinomialPdf,
    CDF: negativeBinomialCdf,
    RV: (random, successes, p) => poissonVariate(random, (gammaVariate(random, successes) * (1 - p)) / p),
  },
  POISSON: { allows: (mean) => mean > 0, supports: isCount, PDF: poissonPdf, CDF: poissonCdf, RV: poissonVariate },
} satisfies Record<string, Family>;
