// Expected values are counted by hand.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { attempt, inlineData, run } from '../../../support/run';
import { near } from '../../../support/small-sample';

const DATA = `${inlineData({ a: [1, 1, 0, 0, NaN], b: [1, 0, 1, 0, 1], c: [2, 3, 3, 9, 1], d: [3, 3, 1, 9, NaN], k: [1, 1, 2, 2, 2] })}FORMATS ALL (F1.0).\n`;
const GROUPS = "MULT RESPONSE GROUPS=$ab 'Ticks' (a b (1)) $cd (c d (1,3)) /VARIABLES=k (1 2)";
const count = (rest: string) => run(`${DATA}${GROUPS} ${rest}.`);

test('counts dichotomies and responses', async () => {
  const result = await count('/FREQUENCIES=$ab $cd');
  expect(result.table('Case Summary').values('N')).toEqual([4, 4, 1, 1, 5, 5]);
  expect(result.table('$ab Frequencies').values('b')).toEqual([3, 60, 75]);
  expect(result.table('$cd Frequencies').values('N')).toEqual([2, 1, 4, 7]);
});

test('leaves out incomplete cases on request', async () => {
  const result = await count('/FREQUENCIES=$ab $cd /MISSING=MDGROUP MRGROUP');
  expect(result.table('Case Summary').values('Valid', 'N')).toEqual([3, 3]);
});

test.each([
  ['CASES', [2, 0, 2, 1, 2, 3, 2, 2, 4], [100, 0, 50, 100]],
  ['RESPONSES', [2, 0, 2, 1, 2, 3, 3, 2, 5], [200 / 3, 0, 100 / 3, 100]],
])('crosstabulates on a base of %s', async (base, counts, percentages) => {
  const table = (await count(`/TABLES=$ab BY k /CELLS=COLUMN /BASE=${base}`)).table('$ab*k Crosstabulation');
  expect(table.values('Count')).toEqual(counts);
  expect(table.values('% within k')).toEqual(near(percentages));
});

test('crosses paired groups position by position', async () => {
  const totalOf = async (paired: string) =>
    (await count(`/TABLES=$cd BY $cd ${paired} /BASE=RESPONSES`))
      .table('$cd*$cd Crosstabulation')
      .value('Total', 'Total');
  expect([await totalOf(''), await totalOf('(PAIRED)')]).toEqual([13, 7]);
});

test('names a group that was not defined', async () => {
  expect((await attempt(`${DATA}${GROUPS} /FREQUENCIES=$ba.`)).errors[0]).toMatch(/"\$ba" is not in/);
});

testInvariants(
  'MULT RESPONSE GROUPS=$d (q1 TO q3 (4)) $r (q1 q4 (1,5)) /VARIABLES=g (1,3) h (1,2) /FREQUENCIES=$d $r g /TABLES=$d BY $r g BY h /CELLS=ALL.',
);
