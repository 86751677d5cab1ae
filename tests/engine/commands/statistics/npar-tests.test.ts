import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { attempt, inlineData, run } from '../../../support/run';
import { expectValues, withRatings } from './ratings';

// From R 4.2: friedman.test, kruskal.test, wilcox.test without continuity correction, binom.test, chisq.test, ks.test.
test.each([
  ['/FRIEDMAN=a TO d', { 'Chi-Square': 3.4235294, 'Asymp. Sig.': 0.33081637 }],
  ['/KENDALL=a TO d', { "Kendall's W": 3.4235294 / 96 }],
  ['/K-W=a BY group(1, 4)', { 'Chi-Square': 1.3459673, 'Asymp. Sig.': 0.7182477 }],
  ['/M-W=a BY group(1, 2)', { 'Mann-Whitney U': 64 - 34.5, 'Asymp. Sig. (2-tailed)': 0.78667336 }],
  ['/WILCOXON=a WITH d', { 'Asymp. Sig. (2-tailed)': 0.21823885 }],
  ['/SIGN=a WITH d', { 'Exact Sig. (2-tailed)': 0.32693958 }],
  ['/BINOMIAL(.6)=a(3)', { 'Exact Sig. (1-tailed)': 0.16479691 }],
  ['/MEDIAN=a BY group(1, 4)', { Median: 3.5, 'Chi-Square': 1, 'Asymp. Sig.': 0.80125196 }],
  ['/K-S(EXPONENTIAL, 4)=a', { Absolute: 0.26846934, 'Asymp. Sig. (2-tailed)': 0.019846966 }],
  ['/K-S(POISSON)=a', { Absolute: 0.071737731 }],
])('%s', async (subcommand, expected) => {
  const table = (await withRatings(`NPAR TESTS ${subcommand}.`)).tables().at(-1)!;
  expectValues(
    Object.keys(expected).map((heading) => table.value(heading)),
    Object.values(expected),
  );
});

test("KS_SIM applies the correction that EXAMINE's test of normality has", async () => {
  const result = await withRatings(
    'NPAR TESTS /K-S(NORMAL)=e /KS_SIM CIN(99) SAMPLES(10000).\nEXAMINE e /PLOT=NPPLOT.',
  );
  const corrected = result.table('One-Sample Kolmogorov-Smirnov Test').value('Asymp. Sig. (2-tailed)');
  expect(corrected).toBeCloseTo(result.table('Tests of Normality').values('Sig.')[0], 10);
});

describe('exact significance', () => {
  const data = inlineData({
    x: [3, 5, 5, 1, 8, 6, 5, 9, 7, 9],
    y: [4, 3, 5, 2, 4, 3, 6, 4, 5, 4],
    z: [2, 4, 6, 3, 3, 3, 2, 8, 5, 1],
    g: [1, 1, 1, 1, 2, 2, 2, 3, 3, 3],
  });
  const twoTailed = 'Exact Sig. (2-tailed)';

  // From listing every arrangement in Python, and from SciPy's kstest and kstwobign.
  test.each([
    ['NPAR TESTS /K-W=x BY g(1, 3)', { 'Exact Sig.': 0.009047619 }],
    ['NPAR TESTS /J-T=x BY g(1, 3)', { [twoTailed]: 0.002857143 }],
    ['NPAR TESTS /MEDIAN=x BY g(1, 3)', { 'Exact Sig.': 0.047619048 }],
    ['NPAR TESTS /M-W=x BY g(1, 2)', { [twoTailed]: 0.171428571, 'Exact Sig. (1-tailed)': 0.085714286 }],
    [
      'NPAR TESTS /K-S=x BY g(1, 2)',
      { Positive: 2 / 3, 'Asymp. Sig. (2-tailed)': 0.431255634, [twoTailed]: 0.285714286 },
    ],
    ['NPAR TESTS /WILCOXON=x y', { [twoTailed]: 0.04296875 }],
    ['N OF CASES 6.\nNPAR TESTS /FRIEDMAN=x y z', { 'Exact Sig.': 0.798353909 }],
    ['NPAR TESTS /CHISQUARE=g /EXPECTED=1 2 5', { 'Chi-square': 7.84, 'Exact Sig.': 0.020306859 }],
    ['NPAR TESTS /RUNS(6)=x', { 'Number of Runs': 4, [twoTailed]: 1 / 3 }],
    ['NPAR TESTS /K-S(NORMAL 4 2)=x', { Absolute: 0.491462461, [twoTailed]: 0.009447516 }],
  ])('%s', async (syntax, expected) => {
    const table = (await run(`${data}${syntax} /METHOD=EXACT TIMER(1).`)).tables().at(-1)!;
    expectValues(
      Object.keys(expected).map((heading) => table.value(heading)),
      Object.values(expected),
      8,
    );
  });

  test.each([
    ['COMPUTE w = 0.5', '', /whole-number weights/],
    ['COMPUTE w = 100000', '', /too large/],
    ['COMPUTE w = 40', 'TIMER(1e-9)', /TIMER/],
  ])('is missing, with the reason, after %s', async (compute, timer, reason) => {
    const result = await run(`${data}${compute}.\nWEIGHT BY w.\nNPAR TESTS /M-W=x BY g(1, 2) /METHOD=EXACT ${timer}.`);
    expect(result.table('Test Statistics').value(twoTailed)).toBeNaN();
    expect(result.warnings.join()).toMatch(reason);
  });
});

test('LISTWISE leaves a case out of every test', async () => {
  const data = inlineData({ x: [1, 2, 1, 2, 1], y: [1, NaN, 2, 2, 9] });
  const result = await run(
    `${data}MISSING VALUES y (9).\nNPAR TESTS /CHISQUARE=x /RUNS(2)=y /MISSING=LISTWISE /STATISTICS=QUARTILES.`,
  );
  expect(result.table('x').value('Total')).toBe(3);
  expect(result.table('Descriptive Statistics').values('y')).toEqual([3, 1, 2, 2]);
});

test.each([
  ['/BINOMIAL=x', /more than two values/],
  ['/MCNEMAR=x y', /needs two values/],
  ['/COCHRAN=x y', /needs two values/],
  ['/CHISQUARE=x /EXPECTED=2*1', /gives 2 values, but "x" has 3/],
  ['/CHISQUARE=x(1, 1e9)', /whole number from 2 to 100000/],
  ['/K-S(NORMAL 0 0)=x', /not a valid/],
])('refuses %s', async (subcommand, message) => {
  const result = await attempt(`${inlineData({ x: [1, 2, 3], y: [1, 1, 2] })}NPAR TESTS ${subcommand}.`);
  expect(result.errors.join()).toMatch(message);
});

testInvariants(`NPAR TESTS /BINOMIAL=x(50) /CHISQUARE=g /RUNS(MEDIAN)=x /K-S(NORMAL)=x /K-S=x BY h(1,2) /M-W=x BY s('north','west')
  /K-W=q1 BY g(1,3) /J-T=q1 BY g(1,3) /MEDIAN=x BY g(1,3) /STATISTICS=ALL.`);
testInvariants('NPAR TESTS /SIGN=q1 q2 /WILCOXON=q1 q2 /M-W=q1 BY h(1,2) /METHOD=EXACT.');
testInvariants('NPAR TESTS /FRIEDMAN=q1 TO q3 /KENDALL=x y z.');

test("McNemar's and Cochran's tests count weights", async () => {
  // By hand: 2 changes one way and 8 the other give 2 × 56/1024, and Q = (8 − 2)² / 10.
  const data = inlineData({ x: [0, 0, 1, 1], y: [0, 1, 0, 1], w: [5, 8, 2, 4] });
  const [mcNemar, cochran] = (await run(`${data}WEIGHT BY w.\nNPAR TESTS /MCNEMAR=x y /COCHRAN=x y.`)).tables(
    'Test Statistics',
  );
  expectValues([mcNemar.value('Exact Sig. (2-tailed)'), cochran.value("Cochran's Q")], [112 / 1024, 3.6]);
});
