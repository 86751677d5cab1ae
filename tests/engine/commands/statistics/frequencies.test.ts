// Percentiles are from R's quantile; the rest is counted by hand.
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { inlineData, run } from '../../../support/run';
import { near, SMALL_SAMPLE } from '../../../support/small-sample';

const ANSWERS = `${inlineData({ a: [3, 1, 3, 2, 9, NaN, 3, 1], k: [1, 1, 1, 1, 2, 2, 2, 2] })}MISSING VALUES a (9).\n`;

test('counts valid and missing values in the order asked for', async () => {
  const table = (await run(`${ANSWERS}FREQUENCIES a /FORMAT=DFREQ.`)).table('a');
  expect(table.values('Frequency')).toEqual([3, 2, 1, 1, 1, 8]);
  expect(table.values('Cumulative Percent')).toEqual(near([50, 250 / 3, 100]));
  expect(table.value('Percent', 'Missing', '9')).toBe(12.5);
});

test.each([
  ['', [6.83, 8.75]],
  ['/ALGORITHM=COMPATIBLE', [6.13, 8.225]],
])('percentiles %s', async (option, expected) => {
  const result = await run(`${SMALL_SAMPLE}FREQUENCIES x /PERCENTILES=25 10 ${option}.`);
  expect(result.table('Statistics').values('Percentiles')).toEqual(near(expected));
});

test('does not round an interpolated percentile of whole numbers', async () => {
  const table = (await run(`${inlineData({ a: [1, 2] })}FORMATS a (F1.0).\nFREQUENCIES a /PERCENTILES=25.`)).table(
    'Statistics',
  );
  expect(table.text(table.cells('Percentiles')[0])).toBe('1.25');
});

test.each([
  ['a', 2.25],
  ['a (1)', 2.5],
  ['a (0, 2.5, 5)', 2.5],
])('finds the median of data grouped as %s', async (grouped, median) => {
  const result = await run(`${ANSWERS}FREQUENCIES a /GROUPED=${grouped} /STATISTICS=MEDIAN.`);
  expect(result.table('Statistics').value('Median')).toBeCloseTo(median, 12);
});

test('gives the least of several modes, and says so', async () => {
  const table = (await run(`${inlineData({ a: [5, 5, 2, 2, 1] })}FREQUENCIES a /STATISTICS=MODE.`)).table('Statistics');
  expect(table.value('Mode')).toBe(2);
  expect(table.table.footnotes[0]).toMatch(/several modes/);
});

test('puts layered split groups in one table', async () => {
  const result = await run(
    `${ANSWERS}FORMATS ALL (F1.0).\nVALUE LABELS k 1 'early' 2 'late'.\nSPLIT FILE BY k.\nFREQUENCIES a /BARCHART.`,
  );
  expect(result.tables()).toHaveLength(2);
  expect(result.table('Statistics').values('Mean')).toEqual([2.25, 2]);
  expect(result.table('a').values('late', 'Frequency')).toEqual([1, 1, 1, 1, 4]);
  expect(result.charts.map((chart) => chart.subtitle)).toEqual(['k = early', 'k = late']);
});

test('draws charts', async () => {
  const { charts } = await run(`${ANSWERS}FREQUENCIES a /HISTOGRAM NORMAL /PIECHART MISSING MIN(2) /BARCHART PERCENT.`);
  expect(charts).toMatchObject([
    { type: 'histogram', start: 0.5, binWidth: 1, heights: [2, 1, 3], normalCurve: true },
    { type: 'pie', slices: [{ value: 1 }, { value: 3 }, { label: 'Missing', value: 2 }] },
    { type: 'bar', series: [{ values: near([100 / 3, 100 / 6, 50]) }] },
  ]);
});

testInvariants('FREQUENCIES x q1 s /STATISTICS=ALL /NTILES=4 /HISTOGRAM NORMAL /PIECHART /BARCHART.');
