// Expected values are R's, from reference.R, unless a test says otherwise.
import { describe, expect, test } from 'vitest';
import { testInvariants } from '../../../../support/invariants';
import { attempt, inlineData, run } from '../../../../support/run';
import { expectClose, R, study } from './reference';

describe('T-TEST', () => {
  test('compares independent groups, with effect sizes', async () => {
    const result = await study('T-TEST GROUPS=h(1 2) /VARIABLES=y /ES DISPLAY(TRUE).');
    expectClose(result.table('Independent Samples Test').values('Equal variances not assumed'), R['welch t']);
    const sizes = result.table('Independent Samples Effect Sizes');
    expectClose(sizes.values("Cohen's d"), R['independent d']);
    expectClose(sizes.values("Hedges' correction"), R['independent g']);
    expectClose(sizes.values("Glass's delta"), R.glass);
  });

  test('gives the effect size of one sample', async () => {
    const result = await study('T-TEST TESTVAL=35 /VARIABLES=y /ES DISPLAY(TRUE).');
    expectClose(result.table('One-Sample Effect Sizes').values("Cohen's d"), R['one-sample d']);
  });

  test.each(['SD', 'CORRECTED_SD', 'AVERAGE'] as const)('standardizes pairs by %s', async (kind) => {
    const result = await study(`T-TEST PAIRS=y WITH t3 (PAIRED) /ES DISPLAY(TRUE) STANDARDIZER(${kind}).`);
    expectClose(result.table('Paired Samples Effect Sizes').values("Cohen's d"), R[`paired ${kind}`]);
  });

  test('makes all pairs of one list, and crosses two', async () => {
    const result = await study('T-TEST PAIRS=y t2 t3.\nT-TEST PAIRS=y t2 WITH t3 t4 /ES DISPLAY(FALSE).');
    expect(result.tables('Paired Samples Test').map((table) => table.values('t').length)).toEqual([3, 4]);
    expect(result.tables('Paired Samples Effect Sizes')).toEqual([]);
  });

  test('does not test differences that vary by rounding alone', async () => {
    const result = await run(`${inlineData({ a: [0.3, 0.2, 0.8, 1.2], b: [0.2, 0.1, 0.7, 1.1] })}T-TEST PAIRS=a b.`);
    const [t] = result.table('Paired Samples Test').cells('t');
    expect(t).toMatchObject({ value: NaN, footnotes: [0] });
  });

  test('leaves a user-missing group empty unless it is included', async () => {
    const test = (missing: string) => study(`MISSING VALUES h (2).\nT-TEST GROUPS=h /VARIABLES=y /MISSING=${missing}.`);
    const [excluded, included] = [await test('EXCLUDE'), await test('INCLUDE')];
    expect(excluded.warnings).toEqual([expect.stringContaining('no valid cases')]);
    expect(excluded.table('Independent Samples Test').values('t')).toEqual([NaN, NaN]);
    expectClose(included.table('Independent Samples Test').values('t').slice(1), [R['welch t'][0]]);
  });

  test.each([
    ['/VARIABLES=a', 'exactly one of'],
    ['TESTVAL=1', 'Name the variables'],
    ['PAIRS=a b WITH a (PAIRED)', 'equal length'],
    ['GROUPS=s /VARIABLES=a', 'values of both groups'],
    ['GROUPS=b(1 1) /VARIABLES=a', 'different values'],
    ['TESTVAL=1 /VARIABLES=a /CRITERIA=CI(95)', 'below 1'],
  ])('refuses %s', async (options, message) => {
    const { errors } = await attempt(`${inlineData({ a: [1], b: [2], s: ['x'] })}T-TEST ${options}.`);
    expect(errors).toEqual([expect.stringContaining(message)]);
  });

  testInvariants('T-TEST GROUPS=h(1 2) /VARIABLES=x y /ES DISPLAY(TRUE).');
  testInvariants('T-TEST GROUPS=z(10) /VARIABLES=x y /MISSING=LISTWISE.');
  testInvariants('T-TEST PAIRS=x y z /ES STANDARDIZER(CORRECTED_SD).');
  testInvariants('T-TEST TESTVAL=50 /VARIABLES=x q1 /ES DISPLAY(TRUE).');
});
