// The distribution functions of expressions. Each name is a kind and a family, as in CDF.NORMAL.
import { declareFunction, type FunctionDeclaration } from './function-declaration';

const KINDS = {
  PDF: { group: 'Densities', phrase: 'The density, or the probability, at x' },
  CDF: { group: 'Cumulative probabilities', phrase: 'The probability of at most x' },
  SIG: { group: 'Significance', phrase: 'The probability of more than x' },
  IDF: { group: 'Quantiles', phrase: 'The value whose cumulative probability is p' },
  RV: { group: 'Random numbers', phrase: 'A random draw' },
  NPDF: { group: 'Densities', phrase: 'The density at x' },
  NCDF: { group: 'Cumulative probabilities', phrase: 'The probability of at most x' },
} as const;

export type DistributionKind = keyof typeof KINDS;

const USUAL = 'PDF CDF IDF RV';
const DISCRETE = 'PDF CDF RV';

const FAMILIES = {
  BERNOULLI: [DISCRETE, 'probability', 'Bernoulli distribution'],
  BETA: [`${USUAL} NPDF NCDF`, 'shape1, shape2', 'beta distribution'],
  BINOM: [DISCRETE, 'trials, probability', 'binomial distribution'],
  BVNOR: ['PDF CDF', 'y, correlation', 'standard bivariate normal distribution, with y for the second variable'],
  CAUCHY: [USUAL, 'location, scale', 'Cauchy distribution'],
  CHISQ: [`${USUAL} SIG NPDF NCDF`, 'df', 'chi-square distribution'],
  EXP: [USUAL, 'rate', 'exponential distribution'],
  F: [`${USUAL} SIG NPDF NCDF`, 'df1, df2', 'F distribution'],
  GAMMA: [USUAL, 'shape, rate', 'gamma distribution'],
  GEOM: [DISCRETE, 'probability', 'geometric distribution of the trials up to and including the first success'],
  HALFNRM: [USUAL, 'threshold, scale', 'half-normal distribution'],
  HYPER: [DISCRETE, 'total, drawn, marked', 'hypergeometric distribution'],
  IGAUSS: [USUAL, 'mean, shape', 'inverse Gaussian distribution'],
  LANDAU: ['PDF RV', '', 'Landau distribution'],
  LAPLACE: [USUAL, 'location, scale', 'Laplace distribution'],
  LEVY: ['RV', 'scale, alpha', 'symmetric alpha-stable distribution'],
  LNORMAL: [USUAL, 'median, sigma', 'lognormal distribution'],
  LOG: ['PDF RV', 'probability', 'logarithmic series distribution'],
  LOGISTIC: [USUAL, 'location, scale', 'logistic distribution'],
  LVSKEW: ['RV', 'scale, alpha, beta', 'skewed alpha-stable distribution'],
  NEGBIN: [
    DISCRETE,
    'successes, probability',
    'negative binomial distribution of the failures before the last success',
  ],
  NORMAL: [USUAL, 'mean, sd', 'normal distribution'],
  NTAIL: ['PDF RV', 'limit, sd', 'tail of a normal distribution above a positive limit'],
  PARETO: [USUAL, 'threshold, shape', 'Pareto distribution'],
  POISSON: [DISCRETE, 'mean', 'Poisson distribution'],
  RAYLEIGH: [USUAL, 'sigma', 'Rayleigh distribution'],
  RTAIL: ['PDF RV', 'limit, sigma', 'tail of a Rayleigh distribution above a positive limit'],
  SMOD: ['CDF IDF', 'comparisons, df', 'distribution of the studentized maximum modulus'],
  SRANGE: ['CDF IDF', 'groups, df', 'distribution of the studentized range'],
  T: [`${USUAL} NPDF NCDF`, 'df', 't distribution'],
  T1G: [USUAL, 'a, b', 'Gumbel distribution of type 1'],
  T2G: [USUAL, 'a, b', 'Gumbel distribution of type 2'],
  UNIFORM: [USUAL, 'minimum, maximum', 'uniform distribution'],
  WEIBULL: [USUAL, 'scale, shape', 'Weibull distribution'],
  XPOWER: ['PDF RV', 'scale, power', 'exponential power distribution'],
} as const satisfies Record<string, readonly [kinds: string, parameters: string, description: string]>;

export type DistributionFamily = keyof typeof FAMILIES;

function declareMember(kind: DistributionKind, family: DistributionFamily): FunctionDeclaration {
  const [, parameters, description] = FAMILIES[family];
  const { group, phrase } = KINDS[kind];
  const noncentral = kind === 'NPDF' || kind === 'NCDF';
  const list = [kind === 'RV' ? '' : kind === 'IDF' ? 'p' : 'x', parameters, noncentral ? 'noncentrality' : ''];
  const summary = `${phrase} ${kind === 'RV' ? 'from' : 'in'} the ${noncentral ? 'noncentral ' : ''}${description}.`;
  return declareFunction(group, 'number', `${kind}.${family}(${list.filter(Boolean).join(', ')})`, summary);
}

function declareKind(kind: DistributionKind): FunctionDeclaration[] {
  return (Object.keys(FAMILIES) as DistributionFamily[])
    .filter((family) => FAMILIES[family][0].split(' ').includes(kind))
    .map((family) => declareMember(kind, family));
}

function declareShorthand(kind: DistributionKind, signature: string, summary: string): FunctionDeclaration {
  return declareFunction(KINDS[kind].group, 'number', signature, summary);
}

export const DISTRIBUTION_FUNCTIONS: readonly FunctionDeclaration[] = [
  ...declareKind('PDF'),
  ...declareKind('NPDF'),
  ...declareKind('CDF'),
  declareShorthand('CDF', 'CDFNORM(z)', 'The probability of at most z in the standard normal distribution.'),
  ...declareKind('NCDF'),
  ...declareKind('SIG'),
  ...declareKind('IDF'),
  declareShorthand('IDF', 'PROBIT(p)', 'The standard normal value whose cumulative probability is p.'),
  ...declareKind('RV'),
  declareShorthand('RV', 'NORMAL(sd)', 'A random draw from the normal distribution with mean 0.'),
  declareShorthand('RV', 'UNIFORM(maximum)', 'A random draw from the uniform distribution between 0 and the maximum.'),
];
