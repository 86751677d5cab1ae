// Expected values are from R 4.2 unless they are plain to see.
import { expect, test } from 'vitest';
import { dataOf, randomRows, testInvariants } from '../../../support/invariants';
import { attempt, inlineData, run } from '../../../support/run';
import { near, SMALL_SAMPLE } from '../../../support/small-sample';

const TITLE = 'Descriptive Statistics';

test('honours fractional weights', async () => {
  const table = (await run(`${SMALL_SAMPLE}WEIGHT BY w.\nDESCRIPTIVES x /STATISTICS=MEAN STDDEV.`)).table(TITLE);
  expect(table.values('x')).toEqual(near([19.75, 11.48101265823, 5.38516668759]));
});

test('counts only complete cases as valid listwise', async () => {
  const data = `${inlineData({ a: [1, NaN, 3, 9, 5], b: [0.5, 1.5, NaN, 2.5, 3.5] })}MISSING VALUES a (9).\n`;
  const counts = async (options: string) => (await run(`${data}DESCRIPTIVES a b ${options}.`)).table(TITLE).values('N');
  expect(await counts('')).toEqual([3, 4, 2, 3]);
  expect(await counts('/MISSING=INCLUDE')).toEqual([4, 4, 3, 2]);
  expect(await counts('/MISSING=LISTWISE')).toEqual([2, 2, 2, 3]);
});

test('byte tallies agree with a plain scan over many filtered and weighted batches', async () => {
  const result = await run(`${dataOf(randomRows(9000))}WEIGHT BY copies.\nFILTER BY chosen.
DESCRIPTIVES q1 g x.\nDESCRIPTIVES q1 g x /MISSING=LISTWISE.
DESCRIPTIVES q1 /STATISTICS=ALL.\nDESCRIPTIVES q1 /STATISTICS=ALL /MISSING=LISTWISE.`);
  const [counted, scanned, tallied, summed] = result.tables(TITLE);
  expect(counted.value('Valid N (listwise)')).toBe(scanned.value('q1', 'N'));
  expect(tallied.values()).toEqual(near(summed.values(), 10));
});

test('saves z-scores under given, usual and fallback names', async () => {
  const result = await run(`${SMALL_SAMPLE}DESCRIPTIVES x (mine) g.\nDESCRIPTIVES x /SAVE.\nDESCRIPTIVES x /SAVE.`);
  for (const name of ['mine', 'Zx', 'ZSC001']) {
    expect(result.column(name).slice(0, 2)).toEqual(near([0.0259266790721, -0.874099465858]));
  }
  expect(result.session.dictionary.lookup('Zg')).toBeUndefined();
  expect((await attempt(`${SMALL_SAMPLE}DESCRIPTIVES x (g).`)).errors[0]).toMatch(/"g" is taken/);
});

test('sorts the variables', async () => {
  const table = (await run(`${SMALL_SAMPLE}DESCRIPTIVES w x g /STATISTICS=MAX /SORT=MEAN (D).`)).table(TITLE);
  expect(table.values('Maximum')).toEqual([31.6, 4, 2]);
});

test('says why a constant has no shape and no z-scores', async () => {
  const result = await run(`${inlineData({ a: [2, 2, 2, 2] })}DESCRIPTIVES a /STATISTICS=SKEWNESS /SAVE.`);
  expect(result.table(TITLE).value('Skewness')).toBeNaN();
  expect(result.table(TITLE).table.footnotes).toEqual(['All the values are equal.']);
  expect(result.warnings[0]).toMatch(/z-scores of "a" are missing/);
});

testInvariants('DESCRIPTIVES x y q1 /STATISTICS=ALL.');
testInvariants('DESCRIPTIVES x y q1 /MISSING=LISTWISE /SAVE.', { ignoreTables: ['Mapping of Variables to Z-scores'] });
