// Expected values are from R 4.2: cor, cor.test, and the residuals of lm for partial correlations.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { attempt, inlineData, run, scratchFolder } from '../../../support/run';
import { expectValues, GAPS, RATINGS, withRatings } from './ratings';

describe('CORRELATIONS', () => {
  test('gives the coefficient, its significance and its interval', async () => {
    const result = await withRatings('PEARSON CORR a WITH d /CI CILEVEL(95).');
    expectValues(result.table('Correlations').values(), [-0.13087888, 0.47523527, 32]);
    expectValues(result.table('Confidence Intervals').values(), [-0.13087888, 0.47523527, -0.45864196, 0.22823078]);
  });

  test('describes each variable over its own valid cases, and correlates pair by pair', async () => {
    const result = await withRatings(`${GAPS}CORRELATIONS a b /STATISTICS=DESCRIPTIVES /PRINT=LNODIAG.`);
    expectValues(result.table('Descriptive Statistics').values('b'), [3.8928571, 1.1968875, 28]);
    expectValues(result.table('Correlations').values('Pearson Correlation'), [0.41899261]);
  });

  test('leaves out user-missing and filtered cases over several batches', async () => {
    // Copies of the same cases have the same correlation.
    const copies = (values: number[]) => Array(200).fill(values).flat();
    const a = [9, 9, 9, ...RATINGS.a.slice(3)];
    const on = a.map((_, i) => Number(i < 2 || i > 5));
    const data = inlineData({ a: copies(a), b: copies(RATINGS.b), on: copies(on) });
    const table = (await run(`${data}MISSING VALUES a (9).\nFILTER BY on.\nCORRELATIONS a WITH b.`)).table(
      'Correlations',
    );
    expectValues(table.values(), [0.41899261, 0, 26 * 200]);
  });

  test('says why a constant has no correlation', async () => {
    const table = (await run(`${inlineData({ x: [1, 2, 3], y: [0.1, 0.1, 0.1] })}CORRELATIONS x WITH y.`)).table(
      'Correlations',
    );
    expect(table.value('Pearson Correlation')).toBeNaN();
    expect(table.table.footnotes.join()).toMatch(/constant/);
  });

  test('saves a matrix that FACTOR reads back, for each split group', async () => {
    const factor = '/CRITERIA=FACTORS(2) /PRINT=INITIAL KMO';
    const result = await withRatings(
      `COMPUTE half = $CASENUM > 16.\nSPLIT FILE BY half.\nFACTOR VARIABLES=a TO f ${factor}.
CORRELATIONS a TO f /MATRIX=OUT('r.sav').\nNEW FILE.\nFACTOR MATRIX=IN(COR='r.sav') ${factor}.`,
      scratchFolder(),
    );
    for (const title of ['Rotated Component Matrix', "KMO and Bartlett's Test"]) {
      const values = result.tables(title).map((table) => table.values() as number[]);
      expect(values).toHaveLength(4);
      expectValues(values.slice(2).flat(), values.slice(0, 2).flat(), 9);
    }
  });

  test('saves pairwise counts as a matrix in the active dataset', async () => {
    const result = await withRatings(`${GAPS}CORRELATIONS a b /MATRIX=OUT(*).`);
    expect(result.column('ROWTYPE_')).toEqual(['MEAN', 'STDDEV', 'N', 'N', 'CORR', 'CORR']);
    expectValues(result.column('b'), [3.8928571, 1.1968875, 26, 28, 0.41899261, 1]);
  });

  testInvariants('CORRELATIONS x y q1 /STATISTICS=ALL /CI.');
});

describe('NONPAR CORR', () => {
  test('corrects both coefficients for ties', async () => {
    const result = await withRatings('NONPAR CORR a WITH d /PRINT=BOTH /CI METHOD(BW).');
    expectValues(result.table('Correlations').values("Spearman's rho"), [-0.13448584, 0.46304458, 32]);
    expectValues(result.table('Correlations').values("Kendall's tau_b"), [-0.11694811, 0.40817674, 32]);
    expectValues(result.table('Confidence Intervals').values().slice(2), [-0.46282756, 0.22630598]);
  });

  test('ranks each pair among the cases that it shares', async () => {
    const result = await withRatings(`${GAPS}NONPAR CORR a WITH b /PRINT=BOTH.`);
    expectValues(result.table('Correlations').values('Correlation Coefficient'), [0.35710912, 0.43364479]);
  });

  testInvariants('NONPAR CORR x y q1 /PRINT=BOTH /CI.');
});

test('the other intervals follow their published formulas, worked in R', async () => {
  const result = await withRatings('CORRELATIONS a d /CI BIAS(TRUE).\nNONPAR CORR a d /PRINT=BOTH /CI METHOD(CC).');
  const bounds = result.tables('Confidence Intervals').flatMap((table) => table.values().slice(2));
  expectValues(bounds, [-0.45697344, 0.23023081, -0.34727451, 0.12668544, -0.45936989, 0.22213543]);
});

describe('PARTIAL CORR', () => {
  test('holds the controls constant, all together or one at a time', async () => {
    const table = (await withRatings('PARTIAL CORR a WITH b BY d e (1 2).')).table('Correlations');
    expectValues(table.values('d & e'), [0.4820272, 0.0069893452, 28]);
    expectValues(table.values('e', 'Correlation'), [0.44174304]);
  });

  test('says when a control leaves no variation', async () => {
    const table = (await withRatings('COMPUTE s = a + b.\nPARTIAL CORR s WITH c BY a b.')).table('Correlations');
    expect(table.value('Correlation')).toBeNaN();
    expect(table.table.footnotes.join()).toMatch(/no variation left/);
  });

  test('refuses a variable in both lists', async () => {
    expect((await attempt(`${inlineData(RATINGS)}PARTIAL CORR a b BY a.`)).errors.join()).toMatch(/"a" cannot be both/);
  });

  testInvariants('PARTIAL CORR x y BY z q1 /STATISTICS=ALL /MISSING=ANALYSIS.');
});
