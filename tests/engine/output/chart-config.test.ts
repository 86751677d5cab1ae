import { expect, test } from 'vitest';
import { chartConfig } from '../../../engine/output/chart-config';
import { chartToSvg } from '../../../engine/output/drivers/pages/svg';
import { xmlTexts } from './readers';
import { CHARTS } from './sample-output';

const [histogram, bars, , errorBars, pie, scatter, boxes, matrix] = CHARTS;
const hover = (chart, item) => chartConfig(chart).options.plugins.tooltip.callbacks.label.call(undefined, item);

test('the normal curve has the area of the bars', () => {
  // R: 140 * 5 * dnorm(40, 37.14, 9.1) is 29.209.
  expect(chartConfig(histogram).data.datasets[1].data).toContainEqual({ x: 40, y: expect.closeTo(29.209, 2) });
});

test('hovering gives the values', () => {
  expect(hover(errorBars, { datasetIndex: 1, dataIndex: 0 })).toBe('Men: 15 (12 to 18)');
  expect(hover(pie, { dataIndex: 0 })).toBe('10 (12.2%)');
  expect(hover(boxes, { datasetIndex: 0, dataIndex: 1 })).toContain('Median: 35');
  expect(hover(scatter, { raw: { x: 1.5, y: -2 } })).toEqual(['Height: 1.5', 'Weight: -2']);
});

test("the user's range, labels and colours are drawn", () => {
  const svg = chartToSvg({ ...bars, colors: ['rebeccapurple'], y: { label: 'People', min: 0, max: 200 } });
  expect(xmlTexts(svg, 'text')).toEqual(expect.arrayContaining(['People', '200']));
  expect(svg).toContain('fill="#663399"');
});

test('the dark theme has light text', () => {
  expect(chartConfig(bars, { theme: 'dark' }).options.plugins.title.color).toBe('#e8ebef');
});

test('a million points are thinned, and keep their count and their outlier', () => {
  const x = new Float64Array(1_000_000).map((_, i) => Math.sin(i));
  const y = x.map((_, i) => Math.cos(i * 0.37));
  y[123] = 1.5;
  const points = chartConfig({ ...scatter, series: [{ name: '', x, y, draw: 'points' }] }).data.datasets.flatMap(
    ({ data }) => data,
  );
  expect(points.length).toBeLessThan(15_000);
  expect(points.reduce((total, { count }) => total + count, 0)).toBe(1_000_000);
  expect(points).toContainEqual({ x: x[123], y: 1.5, count: 1 });
});

test.each([
  { ...histogram, heights: [], summary: { n: 0, mean: NaN, sd: NaN } },
  { ...bars, categories: [], series: [] },
  { ...errorBars, series: [{ name: '', values: [NaN, NaN, NaN, NaN] }] },
  { ...pie, slices: [{ label: 'none', value: 0 }] },
  { ...scatter, series: [{ name: '', x: [1, NaN], y: [1, 2], draw: 'both' }], lines: [{ intercept: NaN, slope: NaN }] },
  { ...boxes, series: [{ name: '', boxes: [undefined, undefined] }] },
  { ...matrix, groups: [{ name: '', values: [[1], [1], []] }] },
])('a $type chart of degenerate data draws cleanly', (chart) => {
  const svg = chartToSvg(chart);
  expect(xmlTexts(svg, 'text')).toContain(chart.title);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});
