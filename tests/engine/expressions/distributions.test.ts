import { describe, expect, it } from 'vitest';
import { run } from '../../support/run';
import { evaluate } from './evaluate';

// R 4.2's d, p and q functions; the inverse Gaussian by integrating its density there.
const FROM_R = [
  ['PDF.CAUCHY(3, 1, 2)', 0.079577471545948],
  ['CDF.CAUCHY(-1e99, 1, 2)', 6.3661977236758e-100],
  ['IDF.CAUCHY(1e-100, 1, 2)', -6.3661977236758e99],
  ['PDF.EXP(3, 2)', 0.0049575043533327],
  ['CDF.EXP(1e-100, 2)', 2e-100],
  ['IDF.EXP(1e-100, 2)', 5e-101],
  ['PDF.GAMMA(1, 2, 3)', 0.44808361531078],
  ['CDF.GAMMA(1, 2, 3)', 0.80085172652854],
  ['IDF.GAMMA(1e-100, 2, 3)', 4.7140452079103e-51],
  ['PDF.LOGISTIC(-400, 1, 2)', 4.1968783666783e-88],
  ['CDF.LOGISTIC(-400, 1, 2)', 8.3937567333566e-88],
  ['IDF.LOGISTIC(1e-100, 1, 2)', -459.51701859881],
  ['IDF.LOGISTIC(0.6, 1, 2)', 1.8109302162163],
  ['PDF.LNORMAL(2, 3, 0.5)', 0.28715232899144],
  ['CDF.LNORMAL(1e-4, 3, 0.5)', 9.4795492883022e-95],
  ['IDF.LNORMAL(1e-100, 3, 0.5)', 7.2052575379914e-5],
  ['PDF.NORMAL(4, 1, 2)', 0.064758797832946],
  ['CDF.NORMAL(-41, 1, 2)', 3.279278018979e-98],
  ['IDF.NORMAL(0.9, 1, 2)', 3.5631031310892],
  ['CDFNORM(-1)', 0.15865525393146],
  ['PROBIT(0.025)', -1.9599639845401],
  ['PDF.WEIBULL(2, 3, 0.5)', 0.090218254341104],
  ['CDF.WEIBULL(1e-20, 3, 5)', 4.1152263374486e-103],
  ['IDF.WEIBULL(1e-100, 3, 5)', 3e-20],
  ['PDF.UNIFORM(2, 1, 5)', 0.25],
  ['CDF.UNIFORM(2, 1, 5)', 0.25],
  ['IDF.UNIFORM(0.3, 1, 5)', 2.2],
  ['CDF.RAYLEIGH(2, 3)', 0.19926259708319],
  ['CDF.HALFNRM(2, 1, 3)', 0.26111731963647],
  ['SIG.CHISQ(470, 4)', 2.0592484876687e-100],
  ['SIG.F(900, 3, 200)', 7.9784786120833e-116],
  ['IDF.T(1e-100, 9)', -308700882216.86],
  ['IDF.F(0.9, 2, 7)', 3.2574420510914],
  ['IDF.BETA(0.2, 2, 7)', 0.10437282640613],
  ['IDF.CHISQ(0.95, 3)', 7.8147279032512],
  ['NPDF.BETA(0.3, 2, 3, 4)', 0.90870882573696],
  ['NPDF.CHISQ(5, 3, 4)', 0.09698223803597],
  ['NPDF.F(2, 3, 9, 4)', 0.22338316350197],
  ['NPDF.T(2, 9, 1)', 0.22375681154725],
  ['NCDF.CHISQ(5, 3, 4)', 0.399334189537],
  ['NCDF.T(2, 9, 1)', 0.80414401825551],
  ['PDF.GEOM(4, 0.3)', 0.1029],
  ['CDF.GEOM(4, 1e-100)', 4e-100],
  ['PDF.BINOM(4, 9, 0.3)', 0.171532242],
  ['CDF.BINOM(4.5, 9, 0.3)', 0.90119134],
  ['CDF.NEGBIN(5, 3, 0.3)', 0.44822619],
  ['CDF.HYPER(2, 20, 5, 8)', 0.70381836945304],
  ['CDF.POISSON(2, 3)', 0.42319008112684],
  ['CDF.IGAUSS(1.5, 2, 3)', 0.49569012484163],
];

// PSPP 1.6.2, to eight decimals, for distributions that R lacks.
const FROM_PSPP = [
  ['CDF.PARETO(4, 3, 0.5)', 0.1339746],
  ['CDF.LAPLACE(4, 3, 0.5)', 0.93233236],
  ['PDF.T1G(1, 2, 3)', 0.54104849],
  ['CDF.T1G(1, 2, 3)', 0.66630627],
  ['IDF.T1G(0.3, 2, 3)', 0.45649276],
  ['PDF.T2G(2, 2, 3)', 0.35427491],
  ['CDF.T2G(2, 2, 3)', 0.47236655],
  ['PDF.XPOWER(1, 2, 3)', 0.24706527],
  ['PDF.NTAIL(2, 1, 3)', 0.28822619],
  ['PDF.RTAIL(2, 1, 3)', 0.18810705],
  ['PDF.LANDAU(-2)', 0.04398548],
  ['PDF.LOG(2, 0.3)', 0.1261653],
  ['PDF.BVNOR(1, 0.5, 0.3)', 0.09899363],
  ['NCDF.BETA(0.3, 2, 3, 4)', 0.11674344],
];

describe('distribution functions', () => {
  it.each(FROM_R)('%s has ten digits', async (expression, expected) => {
    expect(Math.abs((await evaluate(expression)) / expected - 1)).toBeLessThan(1e-10);
  });

  it.each(FROM_PSPP)('%s', async (expression, expected) => {
    expect(await evaluate(expression)).toBeCloseTo(expected, 7);
  });

  // PSPP 1.6.2 gives the system-missing value for each.
  it.each([
    'CDF.CHISQ(-1, 2)',
    'CDF.BETA(2, 2, 2)',
    'CDF.UNIFORM(5, 0, 1)',
    'PDF.BINOM(2.5, 10, 0.3)',
    'CDF.POISSON(2.5, 3)',
    'CDF.NORMAL(1, 0, 0)',
    'IDF.NORMAL(0, 0, 1)',
    'IDF.UNIFORM(1.5, 0, 1)',
    'RV.NORMAL($SYSMIS, 1)',
  ])('%s is missing', async (expression) => {
    expect(await evaluate(expression)).toBeNaN();
  });
});

const DRAWS = 3000;

async function draw(...commands: string[]) {
  const body = commands.join('\n');
  return run(
    `SET SEED=42.\nINPUT PROGRAM.\nLOOP #i = 1 TO ${DRAWS}.\n${body}\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.`,
  );
}

describe('random numbers', () => {
  it("follow PSPP's stream for a seed", async () => {
    // PSPP 1.6.2 with the same commands.
    const result = await run(`
      SET SEED=10.
      DATA LIST LIST NOTABLE /x.
      BEGIN DATA
      1
      END DATA.
      COMPUTE a = UNIFORM(1).
      COMPUTE b = RV.UNIFORM(0, 1).
      COMPUTE c = NORMAL(1).
      COMPUTE d = RV.NORMAL(0, 1).`);
    const expected = { a: 0.77132064313628, b: 0.2987611584831, c: -0.00464460662641, d: -0.87205383172076 };
    for (const [name, value] of Object.entries(expected)) expect(result.column(name)[0]).toBeCloseTo(value, 13);
  });

  const viaCdf = (family, parameters) => [`RV.${family}(${parameters})`, `CDF.${family}(x, ${parameters})`];
  it.each([
    viaCdf('BERNOULLI', '0.3'),
    viaCdf('BETA', '0.4, 3'),
    viaCdf('BINOM', '500, 0.2'),
    viaCdf('CAUCHY', '1, 2'),
    viaCdf('CHISQ', '3'),
    viaCdf('EXP', '2'),
    viaCdf('F', '3, 9'),
    viaCdf('GAMMA', '0.3, 2'),
    viaCdf('GEOM', '0.2'),
    viaCdf('HALFNRM', '1, 2'),
    viaCdf('HYPER', '60, 20, 25'),
    viaCdf('IGAUSS', '2, 3'),
    viaCdf('LAPLACE', '1, 2'),
    viaCdf('LNORMAL', '2, 0.5'),
    viaCdf('LOGISTIC', '1, 2'),
    viaCdf('NEGBIN', '4, 0.3'),
    viaCdf('PARETO', '2, 3'),
    viaCdf('POISSON', '2.5'),
    viaCdf('POISSON', '90'),
    viaCdf('RAYLEIGH', '2'),
    viaCdf('T', '4'),
    viaCdf('T1G', '2, 3'),
    viaCdf('T2G', '2, 3'),
    viaCdf('WEIBULL', '2, 3'),
    // Special cases and truncations of the distributions above.
    ['RV.LEVY(2, 1)', 'CDF.CAUCHY(x, 0, 2)'],
    ['RV.LEVY(1, 2)', 'CDF.NORMAL(x, 0, SQRT(2))'],
    ['RV.LVSKEW(3, 0.5, 1)', 'SIG.CHISQ(3 / x, 1)'],
    ['RV.XPOWER(2, 1)', 'CDF.LAPLACE(x, 0, 2)'],
    ['RV.NTAIL(3, 2)', '1 - CDFNORM(-x / 2) / CDFNORM(-1.5)'],
    ['RV.RTAIL(3, 2)', '1 - (1 - CDF.RAYLEIGH(x, 2)) / (1 - CDF.RAYLEIGH(3, 2))'],
  ])('%s passes the Kolmogorov-Smirnov test', async (variate, probability) => {
    const result = await draw(`COMPUTE x = ${variate}.`, `COMPUTE p = ${probability}.`);
    const sorted = result.column('p').sort((a, b) => a - b);
    // Ties count at their last member, which makes the test valid for discrete distributions.
    const gaps = sorted.map((p, i) => (p === sorted[i + 1] ? 0 : Math.abs(p - (i + 1) / DRAWS)));
    expect(Math.max(...gaps)).toBeLessThan(1.95 / Math.sqrt(DRAWS));
  });

  it.each([
    // The Landau distribution's median is 1.3558, and the logarithmic one gives 1 the chance −p / ln(1 − p).
    ['RV.LANDAU() < 1.3558', 0.5],
    ['RV.LOG(0.8) = 1', -0.8 / Math.log(0.2)],
  ])('%s holds as often as it should', async (event, chance) => {
    const hits = (await draw(`COMPUTE hit = ${event}.`)).column('hit').filter(Boolean).length;
    expect(Math.abs(hits / DRAWS - chance)).toBeLessThan(0.03);
  });
});
