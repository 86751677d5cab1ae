// GRAPH and GGRAPH. Means, intervals and fits are from R 4.2; counts are by hand.
import { expect, test } from 'vitest';
import { dataOf, randomRows, testInvariants } from '../../../support/invariants';
import { attempt, inlineData, run } from '../../../support/run';
import { near, SMALL_SAMPLE } from '../../../support/small-sample';

const DATA = `${SMALL_SAMPLE}COMPUTE h = x > 12.\nFORMATS g h (F1.0).\n`;
const MEANS = near([10.81666666667, 14.28333333333, 11.93333333333]);
const valuesOf = (chart) => chart.series.map(({ values }) => values);
const graph = async (rest: string, setUp = '') => (await run(`${DATA}${setUp}GRAPH ${rest}.`)).charts;

function ggraph(variables: string, names: string, gpl: string, more = '') {
  const data = names.split(' ').map((name) => `DATA: ${name.replace('#', '')}=col(source(s), name("${name}"))`);
  const command = `GGRAPH /GRAPHDATASET NAME="graphdataset" VARIABLES=${variables} MISSING=LISTWISE REPORTMISSING=NO\n /GRAPHSPEC SOURCE=INLINE${more}.`;
  return `${command}\nBEGIN GPL\n SOURCE: s=userSource(id("graphdataset"))\n ${data.join('\n ')}\n ${gpl}\nEND GPL.\n`;
}

const build = async (...parts: Parameters<typeof ggraph>) => {
  const result = await run(DATA + ggraph(...parts));
  expect([...result.warnings, ...result.notes]).toEqual([]);
  return result.charts[0];
};

test.each([
  [
    '/BAR=COUNT BY g BY h',
    [
      [4, 3, 3],
      [2, 3, 3],
    ],
  ],
  ['/BAR=CUPCT BY g', [near([100 / 3, 200 / 3, 100])]],
  [
    '/BAR(GROUPED)=PCT BY g BY h',
    [
      [40, 30, 30],
      [25, 37.5, 37.5],
    ],
  ],
  ['/LINE(MULTIPLE)=MEAN(x) MEDIAN(x) BY g', [MEANS, near([10.85, 12, 11.55])]],
  ['/BAR(SIMPLE)=MAX(x g)', [[31.6, 4]]],
  ['/BAR=NGT(12)(x) BY g', [near([2, 3, 3])]],
])('GRAPH %s', async (rest, expected) => {
  expect(valuesOf((await graph(rest))[0])).toEqual(expected);
});

test('error bars, pies, panels and titles', async () => {
  const [bars] = await graph("/ERRORBAR(CI 95)=x BY g /TITLE='One' 'Two' /FOOTNOTE='Three'");
  expect(bars).toMatchObject({ type: 'error-bar', title: 'One\nTwo', footnote: 'Three' });
  expect(bars.series[0].errorBars[0]).toEqual(near([7.70678199837, 13.92655133497]));
  expect(await graph('/PIE=COUNT BY h /PANEL COLVAR=g COLOP=CROSS')).toMatchObject([
    { subtitle: 'g = 1', slices: [{ value: 4 }, { value: 2 }] },
    { subtitle: 'g = 2' },
    { subtitle: 'g = 4' },
  ]);
});

test('scatter plots keep only complete pairs', async () => {
  const data = inlineData({ a: [1, NaN, 3, 4], b: [5, 6, NaN, 8] });
  const { charts } = await run(
    `${data}GRAPH /SCATTERPLOT(BIVAR)=a WITH b /MISSING=VARIABLE.\nGRAPH /SCATTERPLOT(MATRIX)=a b.`,
  );
  expect(charts[0].series).toMatchObject([{ x: Float64Array.of(1, 4), y: Float64Array.of(5, 8) }]);
  expect(charts[1].groups[0].values).toEqual([Float64Array.of(1, 4), Float64Array.of(5, 8)]);
});

test('refuses by name what it cannot draw', async () => {
  expect((await attempt(`${DATA}GRAPH /LINE(AREA)=COUNT BY g.`)).errors[0]).toMatch(/AREA charts are not supported/);
  expect((await attempt(`${DATA}GRAPH /BAR=COUNT BY g /INTERVAL CI(95).`)).errors[0]).toMatch(/chart of means/);
});

test('GPL: bars of means with error bars, labels and an empty category', async () => {
  const chart = await build(
    'g MEANCI(x, 95)[name="M" LOW="L" HIGH="H"]',
    'g M L H',
    `GUIDE: axis(dim(1), label("Group")) GUIDE: text.title(label("Long ", "title"))
     SCALE: cat(dim(1), include("1", "3")) SCALE: linear(dim(2), include(0), max(40))
     ELEMENT: interval(position(g*M), shape.interior(shape.square))
     ELEMENT: interval(position(region.spread.range(g*(L+H))), shape.interior(shape.ibeam))`,
  );
  expect(chart).toMatchObject({
    type: 'bar',
    title: 'Long title',
    x: { label: 'Group' },
    y: { max: 40 },
    categories: ['1', '2', '3', '4'],
  });
  expect(valuesOf(chart)).toEqual([[MEANS[0], MEANS[1], NaN, MEANS[2]]]);
  expect(chart.series[0].errorBars[0]).toEqual(near([7.70678199837, 13.92655133497]));
});

test.each([
  [
    'COORD: rect(dim(1,2), cluster(3,0)) ELEMENT: interval(position(h*N*g), color.interior(h))',
    { type: 'bar', stacked: false },
    [4, 3, 3],
  ],
  ['ELEMENT: line(position(g*N), color.interior(h), missing.wings())', { type: 'line' }, [4, 3, 3]],
  [
    'ELEMENT: interval.stack(position(summary.percent(g*N, base.coordinate(dim(1)))), color.interior(h))',
    { stacked: true },
    near([200 / 3, 50, 50]),
  ],
])('GPL: %s', async (gpl, shape, firstSeries) => {
  const chart = await build('g COUNT()[name="N"] h', 'g N h', gpl);
  expect(chart).toMatchObject(shape);
  expect(valuesOf(chart)[0]).toEqual(firstSeries);
});

test('GPL: pies, histograms, boxes, matrices and stacked summaries', async () => {
  const pie = `COORD: polar.theta(startAngle(0)) GUIDE: axis(dim(1), null()) SCALE: linear(dim(1), dataMinimum(), dataMaximum())
    ELEMENT: interval.stack(position(summary.percent(summary.percent(N, base.all(acrossPanels())))), color.interior(h))`;
  expect((await build('h COUNT()[name="N"]', 'h N', pie)).slices.map(({ value }) => value)).toEqual(
    near([500 / 9, 400 / 9]),
  );
  const histogram =
    'ELEMENT: interval(position(summary.count(bin.rect(x, binWidth(10))))) ELEMENT: line(position(density.normal(x)))';
  expect(await build('x', 'x', histogram)).toMatchObject({ start: 0, heights: [7, 10, 0, 1], normalCurve: true });
  const boxes = await build(
    'g x',
    'g x $CASENUM',
    'ELEMENT: schema(position(bin.quantile.letter(g*x)), label($CASENUM))',
  );
  expect(boxes.series[0].boxes.map(({ median }) => median)).toEqual(near([10.85, 12, 11.55]));
  const matrix = 'TRANS: a = eval("A") TRANS: b = eval("B") ELEMENT: point(position((x/a+w/b)*(x/a+w/b)))';
  expect(await build('x w', 'x w', matrix)).toMatchObject({ type: 'scatter-matrix', variables: ['x', 'w'] });
  const stacked = 'MEAN(x) MEAN(g) TRANSFORM=VARSTOCASES(SUMMARY="#SUMMARY" INDEX="#INDEX")';
  const bars = await build(stacked, '#SUMMARY #INDEX', 'ELEMENT: interval(position(INDEX*SUMMARY))');
  expect(valuesOf(bars)).toEqual([near([12.34444444444, 7 / 3])]);
});

test('GPL: excluded categories stay out, and panels share a scale', async () => {
  const gpl = 'DATA: g=col(source(s), name("g"), notIn("2"), unit.category()) ELEMENT: interval(position(g*N*h))';
  const { charts } = await run(DATA + ggraph('g h COUNT()[name="N"]', 'h N', gpl));
  expect(charts.map(valuesOf)).toEqual([[[4, 3]], [[2, 3]]]);
  expect(charts[1]).toMatchObject({ categories: ['1', '4'], y: { min: 0, max: 4 } });
});

test('GPL: a weighted fit line', async () => {
  const { charts } = await run(
    `${DATA}WEIGHT BY w.\n${ggraph('g x', 'g x', 'ELEMENT: point(position(g*x))', ' /FITLINE TOTAL=YES')}`,
  );
  expect([charts[0].lines[0].intercept, charts[0].lines[0].slope]).toEqual(near([10.467430541472, 0.423666599067]));
});

test.each([
  ['ELEMENT: polygon(position(g*x))', /element polygon/],
  ['ELEMENT: line(position(smooth.loess(g*x)))', /smooth.loess/],
  ['ELEMENT: point(position(g*x)', /ends in the middle/],
  [`ELEMENT: ${'f('.repeat(5000)}`, /nested/],
])('other GPL is skipped with one message (%#)', async (gpl, message) => {
  const result = await run(`${DATA}${ggraph('g x', 'g x', gpl)}DESCRIPTIVES x.`);
  expect(result.warnings).toEqual([expect.stringMatching(message)]);
  expect([result.charts.length, result.tables().length]).toEqual([0, 1]);
});

test('a GGRAPH that fails takes its GPL with it', async () => {
  const result = await attempt(DATA + ggraph('nothing', 'x', 'ELEMENT: point(position(x*x))'));
  expect([...result.errors, ...result.warnings]).toEqual([expect.stringMatching(/no variable "nothing"/)]);
});

test('charts of integer weights equal those of repeated rows, and FILTER those of SELECT IF', async () => {
  const rows = randomRows();
  const syntax = 'GRAPH /BAR=MEDIAN(x) BY g BY h.\nGRAPH /ERRORBAR=y BY s.\nGRAPH /HISTOGRAM=z.\nGRAPH /PIE=PCT BY q1.';
  const rounded = (_: string, value: unknown) => (typeof value === 'number' ? value.toFixed(6) : value);
  const charts = async (setUp: string) => JSON.stringify((await run(setUp + syntax)).charts, rounded);
  expect(await charts(`${dataOf(rows)}WEIGHT BY copies.\n`)).toBe(
    await charts(dataOf(rows.flatMap((row) => Array(row.copies).fill(row)))),
  );
  expect(await charts(`${dataOf(rows)}FILTER BY chosen.\n`)).toBe(await charts(`${dataOf(rows)}SELECT IF chosen.\n`));
  const separate = await Promise.all([1, 2].map((part) => charts(dataOf(rows.filter((row) => row.part === part)))));
  const split = JSON.parse(await charts(`${dataOf(rows)}SPLIT FILE BY part.\n`));
  expect([0, 1].map((part) => JSON.stringify(split.filter((_, i) => i % 2 === part)))).toEqual(separate);
});

testInvariants(
  [
    'BAR=MEAN(x) BY g BY h /INTERVAL CI(95)',
    'PIE=SUM(x y)',
    'LINE=VALUE(x)',
    'HISTOGRAM(NORMAL)=x',
    'SCATTERPLOT=x WITH y BY g',
    'SCATTERPLOT(MATRIX)=x y z',
  ]
    .map((rest) => `GRAPH /${rest}.`)
    .join('\n'),
  { skip: ['weights', 'filter', 'split'] },
);
