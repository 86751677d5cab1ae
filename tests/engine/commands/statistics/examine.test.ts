// Expected values are from R 4.2, by the functions named.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { inlineData, run } from '../../../support/run';
import { near, SMALL_SAMPLE } from '../../../support/small-sample';

const examine = (rest: string) => run(`${SMALL_SAMPLE}EXAMINE ${rest}.`);

test('describes a variable (t.test, quantile of type 6)', async () => {
  const table = (await examine('x /STATISTICS=DESCRIPTIVES /CINTERVAL 90')).table('Descriptives');
  expect(table.values('90% Confidence Interval for Mean')).toEqual(near([9.88434048506, 14.80454840383]));
  expect(table.value('Interquartile Range')).toBeCloseTo(14.375 - 8.225, 10);
});

test('lists no more extremes than there are cases', async () => {
  const table = (await examine('x BY g /NOTOTAL /STATISTICS=EXTREME(9)')).table('Extreme Values');
  expect(table.values('Highest', 'Case Number').slice(0, 7)).toEqual([4, 1, 6, 3, 5, 2, 7]);
});

test("finds M-estimates (uniroot on MASS's psi functions)", async () => {
  const table = (await examine('x /MESTIMATORS HUBER(1.339) ANDREW(1.34) HAMPEL(1.7,3.4,8.5) TUKEY(4.685)')).table(
    'M-Estimators',
  );
  expect(table.values()).toEqual(near([11.3741954545, 11.0140990646, 11.1427631579, 11.0163894023], 7));
});

test('tests normality and draws Q-Q plots (ks.test, shapiro.test, qnorm)', async () => {
  const result = await examine('x /PLOT NPPLOT');
  expect(result.table('Tests of Normality').values()).toEqual(
    near([0.162691317, 18, 0.2, 0.826140608, 18, 0.003642539], 6),
  );
  expect(result.charts[0].series[0].y[0]).toBeCloseTo(-1.61985625864, 9);
});

test('says that fractional weights rule out Shapiro-Wilk', async () => {
  const table = (await run(`${SMALL_SAMPLE}WEIGHT BY w.\nEXAMINE x /PLOT BOXPLOT.`)).table('Tests of Normality');
  expect(table.values()).toEqual([NaN]);
  expect(table.table.footnotes[0]).toMatch(/whole weights/);
});

test('labels the outliers of a box plot (boxplot.stats)', async () => {
  const [chart] = (await examine('x /PLOT BOXPLOT')).charts;
  const outliers = [{ value: 31.6, label: '7', extreme: true }];
  expect(chart.series[0].boxes).toEqual([
    { lowWhisker: 5.5, lowerHinge: 8.4, median: 11.4, upperHinge: 14.1, highWhisker: 18.9, outliers },
  ]);
});

test("compares spreads (car's leveneTest, lm)", async () => {
  const [plain, logs] = [
    await examine('x BY g /NOTOTAL /PLOT SPREADLEVEL'),
    await examine('x BY g /PLOT SPREADLEVEL(0)'),
  ];
  const title = 'Test of Homogeneity of Variance';
  expect(plain.table(title).values('Based on Median')).toEqual(near([0.739995534967, 2, 15, 0.493750050102]));
  expect(logs.table(title).values('Based on Mean')).toEqual(near([0.588326884539, 2, 15, 0.567569782385]));
  expect(plain.charts[0].footnote).toBe('Slope = 6.675. Power for transformation = -5.675.');
});

test('writes a stem-and-leaf display, with stems on both sides of zero (by hand)', async () => {
  const { log } = await run(
    `${inlineData({ a: [-12, -3, -1, 0, 4, 4, 15, 17, 21, 29, 140] })}EXAMINE a /PLOT STEMLEAF.`,
  );
  expect(
    log
      .split('\n')
      .slice(4, 16)
      .map((line) => line.trim().replace(/ +/g, ' ')),
  ).toEqual([
    ...[
      '1.00 -1 . 2',
      '0.00 -0 .',
      '2.00 -0 . 13',
      '3.00 0 . 044',
      '0.00 0 .',
      '0.00 1 .',
      '2.00 1 . 57',
      '1.00 2 . 1',
      '1.00 2 . 9',
    ],
    ...['1.00 Extremes (>=140)', '', 'Stem width: 10'],
  ]);
});

test('handles missing values listwise, pairwise or as groups', async () => {
  const data = inlineData({ a: [1, 2, NaN, 4], b: [1, 2, 3, 4], k: [1, 1, 1, NaN] });
  const valid = async (missing: string) =>
    (await run(`${data}EXAMINE a b BY k /NOTOTAL /MISSING=${missing}.`))
      .table('Case Processing Summary')
      .values('Valid', 'N');
  expect(await valid('LISTWISE')).toEqual([2, 2]);
  expect(await valid('PAIRWISE')).toEqual([2, 3]);
  expect(await valid('PAIRWISE REPORT')).toEqual([1, 2, 1, 3]);
});

testInvariants('EXAMINE x y BY g s BY h /STATISTICS=ALL /PERCENTILES /MESTIMATORS /PLOT=ALL.', {
  ignoreTables: ['Extreme Values'],
});
