// Expected values are worked by hand from the formulas in docs/statistics/nonparametric.md.
import { expect, test } from 'vitest';
import { dataOf, randomRows } from '../../../support/invariants';
import { attempt, inlineData, run } from '../../../support/run';
import { expectValues } from './ratings';

const data = inlineData({ x: [30, 10, 20, 20, NaN], g: ['a', 'b', 'a', 'b', 'a'] });

test.each([
  ['x /TIES=MEAN /RANK', [4, 1, 2.5, 2.5]],
  ['x /TIES=LOW /RANK', [4, 1, 2, 2]],
  ['x (D) /TIES=HIGH /RANK', [1, 4, 3, 3]],
  ['x /TIES=CONDENSE /RANK', [3, 1, 2, 2]],
  ['x BY g /RANK', [2, 1, 1, 2]],
  ['x /NTILES(2)', [2, 1, 2, 2]],
  ['x /PERCENT', [100, 25, 62.5, 62.5]],
  ['x /FRACTION=VW /PROPORTION', [0.8, 0.2, 0.5, 0.5]],
  ['x /FRACTION=RANKIT /NORMAL', [1.15034938, -1.15034938, 0, 0]],
  ['x /SAVAGE', [13 / 12, -3 / 4, -1 / 6, -1 / 6]],
])('RANK %s', async (options, expected) => {
  const values = (await run(`${data}RANK ${options} INTO r.`)).column('r');
  expectValues(values.slice(0, 4), expected);
  expect(values[4]).toBeNaN();
});

test('refuses a name that is taken', async () => {
  expect((await attempt(`${data}RANK x /RANK INTO g.`)).errors.join()).toMatch(/already a variable "g"/);
});

const rows = randomRows(300);
async function scoresById(setUp: string, by = '') {
  const result = await run(`${setUp}RANK q1 ${by} /SAVAGE INTO s1 /NORMAL INTO s2.`);
  const [ids, savage, normal] = ['id', 's1', 's2'].map((name) => result.column(name) as number[]);
  return new Map(
    ids.flatMap((id, i) => (Number.isNaN(savage[i]) ? [] : [[id, [savage[i].toFixed(9), normal[i].toFixed(9)]]])),
  );
}

test('weights equal repeated rows, FILTER equals SELECT IF, and a split equals BY', async () => {
  const repeated = dataOf(rows.flatMap((row) => Array(row.copies).fill(row)));
  expect(await scoresById(`${dataOf(rows)}WEIGHT BY copies.\n`)).toEqual(await scoresById(repeated));
  expect(await scoresById(`${dataOf(rows)}FILTER BY chosen.\n`)).toEqual(
    await scoresById(`${dataOf(rows)}SELECT IF chosen.\n`),
  );
  expect(await scoresById(`${dataOf(rows)}SPLIT FILE BY part.\n`)).toEqual(await scoresById(dataOf(rows), 'BY part'));
});

test('Savage scores of many cases are sums of reciprocals', async () => {
  const scores = (await run(`${dataOf(rows)}RANK id /SAVAGE INTO r.`)).column('r');
  let sum = -1;
  expectValues(
    scores,
    rows.map((_, i) => (sum += 1 / (300 - i))),
    11,
  );
});
