import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as beta from '../../../engine/numerics/distributions/beta';
import * as binomial from '../../../engine/numerics/distributions/binomial';
import * as bivariateNormal from '../../../engine/numerics/distributions/bivariate-normal';
import * as chiSquare from '../../../engine/numerics/distributions/chi-square';
import * as f from '../../../engine/numerics/distributions/f';
import * as gamma from '../../../engine/numerics/distributions/gamma';
import * as hypergeometric from '../../../engine/numerics/distributions/hypergeometric';
import * as landau from '../../../engine/numerics/distributions/landau';
import * as locationScale from '../../../engine/numerics/distributions/location-scale';
import * as noncentral from '../../../engine/numerics/distributions/noncentral';
import * as normal from '../../../engine/numerics/distributions/normal';
import * as poisson from '../../../engine/numerics/distributions/poisson';
import * as skewed from '../../../engine/numerics/distributions/skewed';
import * as studentizedRange from '../../../engine/numerics/distributions/studentized-range';
import * as t from '../../../engine/numerics/distributions/t';
import * as special from '../../../engine/numerics/special/gamma';

const functions = Object.assign(
  {},
  special,
  beta,
  binomial,
  bivariateNormal,
  chiSquare,
  f,
  gamma,
  hypergeometric,
  landau,
  noncentral,
  normal,
  poisson,
  studentizedRange,
  t,
);

// R 4.2's d, p and q functions. With two groups or one comparison, the studentized statistics reduce to t.
const FROM_R = [
  ['normalCdf', [-21.3], 5.6760561621355e-101],
  ['normalCdf', [-3], 0.0013498980316301],
  ['normalCdf', [0.2], 0.5792597094391],
  ['normalCdf', [6], 0.99999999901341],
  ['normalSf', [21.3], 5.6760561621355e-101],
  ['normalPdf', [20], 5.5209483621598e-88],
  ['normalQuantile', [1e-100], -21.273453560965],
  ['normalQuantile', [1e-6], -4.7534243088229],
  ['normalQuantile', [0.3], -0.52440051270804],
  ['normalQuantile', [0.5000001], 2.5066282733116e-7],
  ['normalQuantile', [0.975], 1.9599639845401],
  ['tCdf', [-1e20, 5], 9.4901672455623e-100],
  ['tCdf', [-25, 300], 1.2398213559739e-75],
  ['tCdf', [-21, 1e9], 3.279438184436e-98],
  ['tCdf', [1.3, 2.5], 0.84975660536465],
  ['tCdf', [-1e150, 0.5], 3.2070097541423e-76],
  ['tSf', [40, 60], 2.8777402433137e-45],
  ['tTwoTailed', [2.1, 18], 0.050090405709568],
  ['tPdf', [12, 40], 1.0272128849327e-14],
  ['tQuantile', [1e-100, 1], -3.1830988618379e99],
  ['tQuantile', [1e-100, 30], -10810.645001144],
  ['tQuantile', [1e-100, 1e6], -21.275865985491],
  ['tQuantile', [0.975, 7], 2.3646242515928],
  ['tQuantile', [0.49, 3.5], -0.02690235290655],
  ['chiSquareSf', [450, 1], 7.2129941724512e-100],
  ['chiSquareSf', [3, 2], 0.22313016014843],
  ['chiSquareSf', [101000, 1e5], 0.012868840377234],
  ['chiSquareSf', [1500, 600], 1.3615260357379e-78],
  ['chiSquareSf', [0.5, 0.01], 0.0052228918685393],
  ['chiSquareCdf', [0.01, 60], 3.4941265931543e-102],
  ['chiSquarePdf', [400, 7], 1.1778023172607e-82],
  ['chiSquareQuantile', [1e-100, 1], 1.5707963267949e-200],
  ['chiSquareQuantile', [1e-100, 1, true], 453.9430822388],
  ['chiSquareQuantile', [1e-100, 9], 2.8891889406572e-22],
  ['chiSquareQuantile', [1e-100, 9, true], 494.20660458151],
  ['chiSquareQuantile', [1e-100, 1000], 322.93397028743],
  ['chiSquareQuantile', [1e-100, 1000, true], 2273.1360538542],
  ['fSf', [4.2, 3, 36], 0.012008424415996],
  ['fSf', [160, 3, 1e6], 1.0906627265694e-103],
  ['fSf', [1e5, 2, 50], 8.8264530517956e-91],
  ['fSf', [1.3, 20000, 30000], 1.8443510536748e-93],
  ['fCdf', [1e-9, 20, 8], 2.7275084581375e-84],
  ['fPdf', [3, 4, 9], 0.059495253229604],
  ['fQuantile', [0.95, 3, 36], 2.8662655509402],
  ['fQuantile', [1e-100, 5, 80, true], 5759.1450684846],
  ['betaCdf', [0.63, 500, 0.5], 1.937628243079e-102],
  ['betaPdf', [0.2, 0.5, 3], 1.3416407864999],
  ['betaQuantile', [1e-100, 2.5, 30], 5.2587904526997e-42],
  ['betaQuantile', [0.7, 0.2, 0.3], 0.74747182805521],
  ['gammaCdf', [1e-8, 12], 2.087675679516e-105],
  ['gammaSf', [50500, 50000], 0.012868840377234],
  ['gammaPdf', [0.1, 0.3], 1.5159034081926],
  ['gammaQuantile', [0.05, 0.1], 5.9307112914143e-14],
  ['binomialPdf', [400, 1000, 0.1], 1.7436075533498e-137],
  ['binomialCdf', [170, 1000, 0.5], 3.837025113032e-105],
  ['binomialSf', [30, 40, 0.3], 7.7305494812187e-10],
  ['negativeBinomialPdf', [6, 4, 0.3], 0.0800483796],
  ['negativeBinomialCdf', [2, 90, 0.1], 3.39895e-87],
  ['poissonPdf', [90, 3], 2.9247832645332e-97],
  ['poissonCdf', [4, 250], 4.4147360999137e-101],
  ['hypergeometricPdf', [3, 120, 40, 50], 1.7148158551316e-8],
  ['hypergeometricCdf', [30, 1000, 400, 500], 3.3154495070422e-120],
  ['hypergeometricSf', [35, 120, 40, 50], 7.6785183643652e-15],
  ['logGamma', [-2.5], -0.056243716497674],
  ['logGamma', [1e-9], 20.723265836369],
  ['logGamma', [0.999], 0.00057803853289135],
  ['logGamma', [2.5], 0.28468287047292],
  ['logGamma', [7.7], 7.926541356269],
  ['logGamma', [1e5], 1051287.7089737],
  ['logBeta', [0.5, 1e9], -9.7892679754235],
  ['logChoose', [52, 5], 14.77062192297],
  ['studentizedRangeSf', [40, 2, 500], 8.1995224962778e-106],
  ['studentizedRangeQuantile', [0.95, 2, 3], 4.5006587264564],
  ['maximumModulusSf', [9, 1, 12], 1.1040901405872e-6],
];

// mpmath at 30 digits, from the defining sums and integrals. R's noncentral functions lose their far tails.
const FROM_MPMATH = [
  ['noncentralChiSquareSf', [700, 3, 20], 1.1777735629861e-106],
  ['noncentralChiSquareCdf', [0.001, 8, 300], 1.8959590941297e-80],
  ['noncentralChiSquareSf', [30, 3, 50], 0.96035590174662],
  ['noncentralChiSquareCdf', [30, 3, 50], 0.039644098253378],
  ['noncentralFCdf', [0.5, 3, 12, 50], 1.3198339512455e-9],
  ['noncentralFSf', [0.5, 3, 12, 50], 0.99999999868017],
  ['noncentralFSf', [1000000.0, 4, 40, 10], 1.3944248691577e-93],
  ['noncentralTCdf', [0.5, 7, 5], 3.7824623045403e-6],
  ['noncentralTCdf', [-10, 20, 15], 2.4923153931394e-73],
  ['noncentralTCdf', [2, 1, 1], 0.62287196446028],
  ['noncentralTCdf', [45, 300, 50], 0.0084756979990482],
  ['noncentralTCdf', [-40, 100, -1], 1.5968089810782e-59],
  ['bivariateNormalCdf', [1, 0.5, 0.3], 0.6093086778],
  ['bivariateNormalCdf', [-12, -10, 0.6], 5.3417173080645e-37],
  ['bivariateNormalCdf', [-5, -6, -0.7], 9.1141060621537e-48],
  ['bivariateNormalCdf', [0.3, 0.31, 0.999], 0.61285169982042],
  ['bivariateNormalCdf', [2, -1, -0.95], 0.13591372101895],
  ['landauPdf', [-3], 0.00067372861390806],
  ['landauPdf', [-0.5], 0.17733354699252],
  ['landauPdf', [1], 0.1452066370964],
  ['landauPdf', [1000], 1.0120571797161e-6],
];

// SciPy's studentized_range and ncx2. R's ptukey has eight digits.
const FROM_SCIPY = [
  ['studentizedRangeCdf', [3.5, 4, 20], 0.9050415494537],
  ['studentizedRangeCdf', [2, 10, 5], 0.11908435812305],
  ['studentizedRangeCdf', [5, 50, 200], 0.771939064597],
  ['studentizedRangeCdf', [0.9, 3, 2], 0.18232478935533],
  ['noncentralChiSquareCdf', [99000, 5, 100000], 0.055753940774237],
];

const relativeError = (actual, expected) => Math.abs(actual / expected - 1);

describe('reference values, to ten significant digits', () => {
  it.each([...FROM_R, ...FROM_MPMATH, ...FROM_SCIPY])('%s(%j)', (name, parameters, expected) => {
    expect(relativeError(functions[name](...parameters), expected)).toBeLessThan(1e-10);
  });

  it('a missing argument in any position gives a missing result', () => {
    for (const [name, parameters] of [...FROM_R, ...FROM_MPMATH, ...FROM_SCIPY]) {
      parameters.forEach((parameter, i) => {
        if (parameter === true) return;
        const spoilt = parameters.map((other, j) => (i === j ? NaN : other));
        expect(functions[name](...spoilt), `${name}(${spoilt})`).toBeNaN();
      });
    }
  });
});

// R 4.2; the Laplace, half-normal, Pareto and Gumbel tails through its pexp and pchisq.
it.each([
  ['normal', [43, 1, 2], 3.279278018979e-98],
  ['cauchy', [1e99, 1, 2], 6.3661977236758e-100],
  ['logistic', [400, 1, 2], 2.2816596400789e-87],
  ['laplace', [400, 1, 2], 1.1408298200394e-87],
  ['uniform', [4.5, 1, 5], 0.125],
  ['weibull', [18, 3, 3], 1.5573703742969e-94],
  ['lognormal', [100000, 3, 0.5], 1.1909750144495e-96],
  ['halfNormal', [41, 1, 2], 5.5072482372125e-89],
  ['pareto', [200000, 2, 20], 9.9999999999999e-101],
  ['gumbelType1', [100, 2, 3], 4.1516895802102e-87],
  ['gumbelType2', [1e50, 2, 3], 3e-100],
])('the upper tail of %s has ten digits', (name, parameters, expected) => {
  expect(relativeError({ ...locationScale, ...skewed }[name].sf(...parameters), expected)).toBeLessThan(1e-10);
});

describe('quantiles invert their tails', () => {
  const power = (low, high) =>
    fc.integer({ min: low * 100, max: high * 100 }).map((exponent) => 10 ** (exponent / 100));
  const probability = power(-100, -0.01);
  const df = power(0, 5);

  it.each([
    ['normal', []],
    ['t', [df]],
    ['chiSquare', [df]],
    ['f', [df, df]],
    ['beta', [df, df]],
  ])('%s', (name, parameters) => {
    const property = fc.property(probability, fc.tuple(...parameters), (p, values) => {
      const x = functions[`${name}Quantile`](p, ...values);
      expect(relativeError(functions[`${name}Cdf`](x, ...values), p)).toBeLessThan(1e-9);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
