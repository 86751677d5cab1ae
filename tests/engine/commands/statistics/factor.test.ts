// Expected values are from R 4.2: eigen, factanal, varimax, psych's KMO, cortest.bartlett and fa, and GPArotation.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { attempt, inlineData } from '../../../support/run';
import { expectValues, GAPS, RATINGS, withRatings } from './ratings';

const factor = (options: string) => withRatings(`FACTOR VARIABLES=a TO f ${options}.`);
const sizes = (values: unknown[]) => values.map((value) => Math.abs(value as number));

test('principal components, with the measures of adequacy', async () => {
  const result = await factor('/PRINT=INITIAL KMO REPR UNIVARIATE /PLOT=EIGEN /SAVE=REG(ALL)');
  const eigenvalues = [2.5922286, 1.7151522, 0.63653472, 0.45408773, 0.40992847, 0.19206827];
  expectValues(result.table('Total Variance Explained').values('Total'), eigenvalues);
  expectValues([...result.charts[0].series[0].y], eigenvalues);
  expectValues(result.table("KMO and Bartlett's Test").values(), [0.60043112, 64.525281, 15, 4.1377203e-8], 5);
  expectValues(result.table('Reproduced Correlations').values('Residual', 'a', 'b'), [-0.18894084, -0.18894084]);
});

test('covariances divide by one less than the number of cases', async () => {
  const result = await factor('/METHOD=COVARIANCE /PRINT=INITIAL');
  const eigenvalues = [5.9828976, 3.654406, 1.3170807, 1.0308207, 0.76036547, 0.45805856];
  expectValues(result.table('Total Variance Explained').values('Total'), eigenvalues);
});

test('principal axes', async () => {
  const result = await factor('/CRITERIA=FACTORS(2) ITERATE(500) ECONVERGE(1e-10) /EXTRACTION=PAF');
  const expected = [0.62057074, 0.40562768, 0.60984904, 0.71726702, 0.52165352, 0.6210036];
  expectValues(result.table('Communalities').values('Extraction'), expected, 5);
});

test.each([
  // psych's fa: converged principal axes minimise the same squares, and fm = 'alpha'.
  ['ULS', [0.62057074, 0.40562768, 0.60984904, 0.71726702, 0.52165352, 0.6210036]],
  ['ALPHA', [0.58173783, 0.40596264, 0.64381648, 0.70741367, 0.53258656, 0.61988337]],
  // eigen of the covariances of lm's fitted values, in units of its residuals.
  ['IMAGE', [0.43171886, 0.3086428, 0.41287536, 0.52157599, 0.40346774, 0.51686328]],
])('%s extraction', async (method, expected) => {
  const limits = method === 'ALPHA' ? 'ITERATE(500) ECONVERGE(1e-10)' : 'ITERATE(8)';
  const result = await factor(`/CRITERIA=${limits} /EXTRACTION=${method} /ROTATION=NOROTATE`);
  expectValues(result.table('Communalities').values('Extraction'), expected, 5);
  expect([result.warnings, result.tables('Goodness-of-fit Test')]).toEqual([[], []]);
});

test('generalized least squares (nlminb over all loadings and unique variances)', async () => {
  const result = await factor('/EXTRACTION=GLS');
  const expected = [0.99899993, 0.27143542, 0.40099329, 0.7321124, 0.49574243, 0.72934382];
  expectValues(result.table('Communalities').values('Extraction'), expected, 5);
  expectValues(result.table('Goodness-of-fit Test').values(), [4.12026158, 4, 0.38997481], 5);
  expect(result.warnings).toEqual([expect.stringContaining('Heywood')]);
});

test('maximum likelihood, with each kind of score', async () => {
  const command = (method: string) =>
    `FACTOR VARIABLES=c TO f /CRITERIA=FACTORS(1) /EXTRACTION=ML /SAVE=${method}(ALL).`;
  const result = await withRatings(['REG', 'BART', 'AR'].map(command).join('\n'));
  expectValues(result.table('Factor Matrix').values(), [0.28808668, 0.78972707, 0.71591927, 0.82195622], 5);
  expectValues(result.table('Goodness-of-fit Test').values(), [0.19807434, 2, 0.90570904], 5);
  expectValues(result.column('FAC1_1').slice(0, 2), [0.47853822, -1.5143153], 5);
  expectValues(result.column('FAC1_2').slice(0, 2), [0.57656077, -1.8245038], 5);
  // Anderson-Rubin scores have unit variance by definition.
  expect((result.column('FAC1_3') as number[]).reduce((sum, score) => sum + score ** 2, 0) / 31).toBeCloseTo(1, 10);
});

test('maximum likelihood warns of a Heywood case', async () => {
  const result = await factor('/EXTRACTION=ML');
  expectValues(
    result.table('Communalities').values('Extraction'),
    [0.999, 0.27554462, 0.40493716, 0.75890684, 0.48519386, 0.66513052],
    4,
  );
  expect(result.warnings).toEqual([expect.stringMatching(/"a" no variance of its own/)]);
});

test.each([
  ['/ROTATION=VARIMAX', [0.13243166, 0.85191071]],
  ['/ROTATION=QUARTIMAX', [0.13066921, 0.85218282]],
  ['/CRITERIA=NOKAISER', [0.11993307, 0.85375996]],
])('orthogonal rotation: %s', async (options, expected) => {
  const result = await factor(`/CRITERIA=FACTORS(2) ${options}`);
  expectValues(sizes(result.table('Rotated Component Matrix').values('a')), expected, 5);
});

test.each([
  [0, [-0.20867139, 0.8733417, 0.88670779, -0.029504501, 0.17279129]],
  [-1, [-0.18836492, 0.86632838, 0.8835201, -0.011501096, 0.13088203]],
])('oblimin with delta %d', async (delta, expected) => {
  const result = await factor(`/CRITERIA=DELTA(${delta}) /ROTATION=OBLIMIN`);
  const pattern = result.table('Pattern Matrix');
  const correlation = result.table('Component Correlation Matrix').values()[1];
  expectValues([...pattern.values('a'), ...pattern.values('d'), correlation], expected, 5);
});

// Equamax is GPArotation's cfT with kappa = k / 2p. Promax is Hendrickson and White's fit, made with lm.
test.each([
  ['FACTORS(3) RCONVERGE(1e-14) /ROTATION=EQUAMAX', [0.049138643, 0.24582936, 0.93182702]],
  ['FACTORS(2) /ROTATION=PROMAX(4)', [0.21823685, 0.87805801]],
])('%s', async (options, expected) => {
  const result = await factor(`/CRITERIA=${options}`);
  const [table] = [...result.tables('Pattern Matrix'), ...result.tables('Rotated Component Matrix')];
  expectValues(
    sizes(table.values('a')).sort((x, y) => x - y),
    expected,
    5,
  );
});

test('the anti-image diagonal measures sampling adequacy', async () => {
  const table = (await factor('/PRINT=AIC')).table('Anti-Image Matrices');
  expectValues(table.values('Anti-image Correlation', 'a', 'a'), [0.42900819]);
});

test('component scores', async () => {
  const result = await factor('/ROTATION=NOROTATE /SAVE=REG(ALL pc)');
  expectValues([result.column('pc1')[0], result.column('pc2')[0]], [0.92585729, 0.32879768]);
});

test('missing values can be replaced by means', async () => {
  const result = await withRatings(`${GAPS}FACTOR VARIABLES=a b /MISSING=MEANSUB /PRINT=CORRELATION.`);
  expectValues(result.table('Correlation Matrix').values(), [1, 0.37425732, 0.37425732, 1]);
});

test('collinear variables have components but no common factors', async () => {
  const result = await withRatings(
    'COMPUTE s = a + b.\nFACTOR VARIABLES=a b c s /EXTRACTION=PAF.\nFACTOR VARIABLES=a b c s.',
  );
  expect(result.warnings[0]).toMatch(/not positive definite.*No factors/);
  expect([result.tables('Factor Matrix').length, result.tables('Component Matrix').length]).toEqual([0, 1]);
});

test('ordinary data are not taken for a matrix', async () => {
  expect((await attempt(`${inlineData(RATINGS)}FACTOR MATRIX IN(CORR=*).`)).errors.join()).toMatch(
    /no string variable ROWTYPE_/,
  );
});

testInvariants('FACTOR VARIABLES=x y z q1 TO q4 /CRITERIA=FACTORS(2) /PRINT=ALL /ROTATION=PROMAX /EXTRACTION=PAF.');
testInvariants('FACTOR VARIABLES=x y q1 TO q4 /EXTRACTION=ML /CRITERIA=FACTORS(1) /PRINT=ALL /MISSING=PAIRWISE.', {
  tolerance: 1e-6,
});
testInvariants('FACTOR VARIABLES=x y z q1 TO q4 /CRITERIA=FACTORS(3) /ROTATION=OBLIMIN /SAVE=AR(2).', {
  tolerance: 1e-5,
});
for (const method of ['ULS', 'GLS', 'ALPHA', 'IMAGE']) {
  testInvariants(`FACTOR /EXTRACTION=${method} /VARIABLES=x y z q1 /CRITERIA=FACTORS(1).`);
}
