// Expected values are from R 4.2: psych's alpha, smc and ICC, and anova of lm.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { expectValues, withRatings } from './ratings';

const reliability = (options: string) => withRatings(`RELIABILITY /VARIABLES=a TO f ${options}.`);

test('alpha, and the statistics of the items and the scale', async () => {
  const result = await reliability('/STATISTICS=SCALE CORR /SUMMARY=ALL');
  expectValues(result.table('Reliability Statistics').values(), [0.72748918, 0.72848319, 6]);
  expectValues(result.table('Item-Total Statistics').values('a').slice(2), [0.26464691, 0.53917791, 0.74484021]);
  expectValues(result.table('Scale Statistics').values().slice(0, 2), [22.625, 33.532258]);
  const summary = result.table('Summary Item Statistics');
  const meanAndVariance = (row: string) => [summary.value(row, 'Mean'), summary.value(row, 'Variance')];
  expectValues(meanAndVariance('Item Means'), [3.7708333, 0.053776042]);
  expectValues(meanAndVariance('Inter-Item Correlations'), [0.30899564, 0.055632785]);
});

test("the analysis of variance, with Tukey's and Hotelling's tests", async () => {
  const result = await reliability('/STATISTICS=ANOVA TUKEY HOTELLING');
  const anova = result.table("ANOVA with Tukey's Test for Nonadditivity");
  expectValues(anova.values('Sum of Squares').slice(0, 3), [173.25, 8.6041667, 1.787444]);
  expectValues([...anova.values('F'), ...anova.values('Sig')], [1.1299091, 1.1749709, 0.34685208, 0.28007632]);
  expectValues(result.table("Hotelling's T-Squared Test").values(), [3.8967561, 0.67878977, 5, 27, 0.64326496]);
});

test("on ranks, the test is Friedman's (friedman.test), and on other values it warns", async () => {
  const ranks = [...'abcd'].map(
    (item) =>
      `COMPUTE r${item} = 0.5 + ${[...'abcd'].map((other) => `((${item} > ${other}) + (${item} >= ${other})) / 2`).join(' + ')}.\n`,
  );
  const result = await withRatings(`${ranks.join('')}RELIABILITY /VARIABLES=ra TO rd /STATISTICS=FRIEDMAN.`);
  const table = result.table("ANOVA with Friedman's Test");
  expectValues([table.value("Friedman's Chi-Square"), table.value('Sig')], [3.423529412, 0.3308163684]);
  expect(table.text(table.table.caption!)).toContain("Kendall's W: 0.035662.");
  expect(result.warnings).toEqual([]);
  expect((await reliability('/STATISTICS=FRIEDMAN')).warnings).toEqual([expect.stringContaining('not ranks')]);
});

test("on two-valued items, the test is Cochran's Q", async () => {
  const recode = 'RECODE a TO f (LO THRU 3 = 0) (ELSE = 1).\n';
  const result = await withRatings(
    `${recode}RELIABILITY /VARIABLES=a TO f /STATISTICS=COCHRAN.\nNPAR TESTS /COCHRAN=a TO f.`,
  );
  expectValues(
    result.table("ANOVA with Cochran's Test").values("Cochran's Q"),
    result.table('Test Statistics').values("Cochran's Q"),
  );
});

test("Guttman's bounds", async () => {
  const table = (await reliability('/MODEL=GUTTMAN')).table('Reliability Statistics');
  expectValues(
    ['2', '3', '6'].map((number) => table.value(number)),
    [0.76222815, 0.72748918, 0.80877349],
  );
});

test.each([
  ['MODEL(ONEWAY)', [0.30673843, 0.16850262, 0.48643191, 3.654742], [0.72638288, 0.54871561, 0.85036591]],
  ['TYPE(ABSOLUTE)', [0.30706216, 0.16895292, 0.48661963, 3.669579], [0.72668524, 0.5495105, 0.8504615]],
  ['TYPE(CONSISTENCY)', [0.30792487, 0.16907055, 0.48792682, 3.669579], [0.72748918, 0.54971783, 0.85112568]],
])('intraclass correlations: %s', async (options, single, average) => {
  const table = (await reliability(`/ICC=${options} CIN=95 TESTVAL=0`)).table('Intraclass Correlation Coefficient');
  expectValues(table.values('Single Measures').slice(0, 4), single, 5);
  expectValues(table.values('Average Measures').slice(0, 3), average, 5);
});

test('split halves', async () => {
  // From PSPP 1.6.2.
  const table = (await withRatings('RELIABILITY /VARIABLES=a TO e /MODEL=SPLIT(2).')).table('Reliability Statistics');
  expectValues(table.values(), [0.590625, 2, 0.591774, 3, 5, 0.311337, 0.474839, 0.481532, 0.44686], 5);
});

testInvariants('RELIABILITY /VARIABLES=q1 TO q4 /MODEL=SPLIT /STATISTICS=ALL /SUMMARY=ALL /ICC=TYPE(ABSOLUTE).');
