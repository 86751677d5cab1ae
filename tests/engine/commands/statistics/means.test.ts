// MEANS and SUMMARIZE. Expected values are from R 4.2, by the functions named.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { inlineData, run } from '../../../support/run';
import { near, SMALL_SAMPLE } from '../../../support/small-sample';

test("statistics by group and in total (tapply, psych's harmonic.mean and geometric.mean)", async () => {
  const result = await run(
    `${SMALL_SAMPLE}MEANS x BY g /CELLS=MEAN MEDIAN STDDEV FIRST LAST HARMONIC GEOMETRIC NPCT SPCT.`,
  );
  const table = result.table('Report');
  expect(table.values('Mean')).toEqual(near([10.81666666667, 14.28333333333, 11.93333333333, 12.34444444444]));
  expect(table.values('Median')).toEqual(near([10.85, 12, 11.55, 11.4]));
  expect(table.values('Total').slice(2)).toEqual(
    near([5.99982570553, 12.5, 16.4, 10.4225795904, 11.2850913498, 100, 100]),
  );
  expect(table.values('% of Total Sum')[0]).toBeCloseTo(6490 / 222.2, 10);
});

test('analysis of variance and linearity (anova, lm)', async () => {
  const result = await run(`${SMALL_SAMPLE}MEANS x BY g /STATISTICS ANOVA LINEARITY.`);
  const table = result.table('ANOVA Table');
  expect(table.values('Sum of Squares').slice(0, 4)).toEqual(
    near([37.574444444444, 0.64003968254, 36.934404761905, 574.39]),
  );
  expect(table.values('Sig.')).toEqual(near([0.6217346932, 0.8988503752756, 0.3416246767471]));
  const [r, etaSquared] = [0.0323400253153, 0.0613997182117];
  expect(result.table('Measures of Association').values()).toEqual(near([r, r * r, Math.sqrt(etaSquared), etaSquared]));
});

test('counts user-missing values where /MISSING says', async () => {
  const data = `${inlineData({ a: [1, 9, 3, 4], k: [1, 1, 9, 1] })}MISSING VALUES a k (9).\n`;
  const count = async (keyword: string) =>
    (await run(`${data}MEANS a BY k /MISSING=${keyword}.`)).table('Report').value('Total', 'N');
  expect(await Promise.all(['TABLE', 'DEPENDENT', 'INCLUDE'].map(count))).toEqual([2, 3, 4]);
});

test('names each layered split group in its captions', async () => {
  const result = await run(`${SMALL_SAMPLE}FORMATS g (F1.0).\nSPLIT FILE BY g.\nMEANS x.`);
  expect(result.tables('Report').map((table) => table.text(table.table.caption!))).toEqual([
    'g = 1.',
    'g = 2.',
    'g = 4.',
  ]);
});

test('SUMMARIZE lists the first cases of any type under their groups', async () => {
  const data = inlineData({ name: ['Di', 'Al', 'Cy', 'Bo'], a: [4, NaN, 8, 100], k: ['u', 'v', 'u', 'v'] });
  const result = await run(
    `${data}SUMMARIZE name a BY k /FORMAT=LIST CASENUM LIMIT=3 /TITLE='People' /CELLS=COUNT MEAN MIN.`,
  );
  const table = result.table('People');
  expect(table.values('u', 'Case Number')).toEqual([1, 3]);
  expect(table.values('u', 'name')).toEqual(['Di', 'Cy', 2, 'Cy']);
  expect(table.values('a', 'Mean')).toEqual([6, NaN, 6]);
});

testInvariants('MEANS x y BY g s BY h /z /CELLS=ALL MEDIAN GMEDIAN NPCT SPCT /STATISTICS=ALL.');
testInvariants('SUMMARIZE x s BY g BY h /CELLS=ALL MEDIAN /STATISTICS=ANOVA.');
testInvariants('SUMMARIZE x s BY g /FORMAT=VALIDLIST NOCASENUM LIMIT=10 /MISSING=TABLE.', { skip: ['weights'] });
