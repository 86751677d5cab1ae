// One document with everything that a format could get wrong. The numbers are made up.
import { numberCell, textCell, withFootnote } from '../../../engine/output/cell';
import type { Chart } from '../../../engine/output/chart';
import { addGroup, addNote, EMPTY_DOCUMENT } from '../../../engine/output/document';
import { logText, type OutputItem } from '../../../engine/output/item';
import { TableBuilder } from '../../../engine/output/table-builder';
import { format } from '../../../engine/values/format';

export const AWKWARD = [
  '<script>alert(1)</script>',
  'R&D "50%" #1',
  '=1+1',
  'C:\\new (a) {b}',
  '*x* _y_ | $z$ ~^',
  ']]> --',
];
export const ALPHABETS = ['Ελλάδα χ²', 'Россия', 'Čeština à Øre'];
export const LONG_ROWS = 130;
export const WIDE_GROUPS = 12;

/** Two heading levels each way, footnotes, a subscript, a missing value and a gap. */
export function anovaTable() {
  const table = new TableBuilder('Descriptives');
  const columns = table.columns('Statistics');
  const { n, mean } = columns.addAll({ n: ['N', 'count'], mean: 'Mean' });
  const { low, high } = columns.group('95% Confidence Interval').addAll({ low: 'Lower Bound', high: 'Upper Bound' });
  const sig = columns.add(withFootnote(textCell('Sig.'), table.footnote('Two-tailed.')), 'significance');
  const outcomes = table.rows('Outcome', { showName: true });
  const regions = table.rows('Region', { showName: true }).addAll({ north: 'North', south: 'South' });
  const [income, hours] = [outcomes.add('Household income'), outcomes.add('Hours')];
  for (const [i, outcome] of [income, hours].entries()) {
    for (const [j, region] of [regions.north, regions.south].entries()) {
      const centre = 1234.56789 / 10 ** i + j;
      table.put([outcome, region, n], 40 + j);
      table.put([outcome, region, mean], j ? { ...numberCell(centre), subscripts: ['A'] } : centre);
      table.put([outcome, region, low], i && j ? NaN : centre - 200);
      table.put([outcome, region, high], centre + 200, i ? undefined : 'Variances are unequal.');
      if (!j) table.put([outcome, region, sig], 0.0421);
    }
  }
  table.caption = 'Weighted by household size.';
  return table.build();
}

export function wideTable() {
  const table = new TableBuilder('Wide');
  const waves = table.columns('Wave');
  const { count, share } = table
    .columns('Statistics')
    .addAll({ count: ['Count', 'count'], share: ['Share', 'percent'] });
  const rows = table.rows('Answer').addAll({ yes: 'Agrees with the statement', no: 'Disagrees' });
  for (let i = 1; i <= WIDE_GROUPS; i++) {
    const wave = waves.add(`Wave${i}`);
    for (const [j, row] of [rows.yes, rows.no].entries()) {
      table.put([wave, count, row], 7000 + 100 * j + i);
      table.put([wave, share, row], 10 * j + i + 0.25);
    }
  }
  return table.build();
}

export function longTable(rowCount = LONG_ROWS) {
  const table = new TableBuilder('Long');
  const columns = table.columns('Variables').addAll({ score: 'Score', born: ['Born', format('SDATE', 10)] });
  const group = table.rows('Case').group('Respondents');
  const rows = Array.from({ length: rowCount }, (_, i) => group.add(`case${i + 1}`));
  rows.forEach((row, i) => {
    table.put([row, columns.score], i * 1.5);
    // 13,166,064,000 seconds is 1 January 2000.
    table.put([row, columns.born], 13_166_064_000 + 86_400 * i);
  });
  return table.build();
}

export function layeredTable() {
  const table = new TableBuilder('Layered');
  const layers = table.layers('Year', { showName: true }).addAll({ a: 'Y2019', empty: 'Y2020', b: 'Y2021' });
  const rows = table.rows('Sex').addAll({ women: 'Women', men: 'Men' });
  const count = table.columns('Statistics').add('Count', 'count');
  table.put([layers.a, rows.women, count], 9101);
  table.put([layers.a, rows.men, count], 9102);
  table.put([layers.b, rows.men, count], 9104);
  return table.build();
}

export function awkwardTable(texts = [...AWKWARD, ...ALPHABETS]) {
  const table = new TableBuilder('Awkward <b> & (text)');
  const column = table.columns('Statistics').add('Text');
  const rows = table.rows('Row');
  texts.forEach((text, i) => table.put([rows.add(`r${i}`), column], text));
  return table.build();
}

const wave = (count: number, seed: number) =>
  Array.from({ length: count }, (_, i) => Math.sin(i * seed) + Math.sin(i * seed * 2.7 + 1) + Math.sin(i * i * seed));
const axes = (x: string, y: string) => ({ kind: 'chart', x: { label: x }, y: { label: y } }) as const;
const categories = ['Primary school', 'Secondary or vocational', 'University', 'Ελλάδα'];
const series = [
  {
    name: 'Women',
    values: [12, 30, 25, 8],
    errorBars: [
      [10, 14],
      [26, 34],
      [22, 28],
      [4, 12],
    ],
  },
  {
    name: 'Men',
    values: [15, 26, NaN, 11],
    errorBars: [
      [12, 18],
      [23, 29],
      [NaN, NaN],
      [9, 13],
    ],
  },
] as const;
const box = (median: number, outliers: [number, string, boolean][] = []) => ({
  lowWhisker: median - 12,
  lowerHinge: median - 4,
  median,
  upperHinge: median + 5,
  highWhisker: median + 14,
  outliers: outliers.map(([value, label, extreme]) => ({ value, label, extreme })),
});

export const CHARTS: Chart[] = [
  {
    ...axes('Age in years', 'Frequency'),
    type: 'histogram',
    title: 'Histogram of age',
    start: 15,
    binWidth: 5,
    heights: [3, 9, 18, 27, 31, 24, 15, 8, 4, 1],
    summary: { n: 140, mean: 37.14, sd: 9.1 },
    normalCurve: true,
  },
  {
    ...axes('Education', 'Count'),
    type: 'bar',
    title: 'Bars <i> & (more)',
    subtitle: 'By sex',
    footnote: 'Cases are weighted.',
    legendTitle: 'Sex',
    categories,
    series: series.map(({ name, values }) => ({ name, values })),
  },
  { ...axes('Education', 'Mean score'), type: 'line', title: 'Profile lines', categories, series },
  { ...axes('Education', '95% CI of score'), type: 'error-bar', title: 'Error bars', categories, series },
  {
    kind: 'chart',
    type: 'pie',
    title: 'Pie of education',
    slices: categories.map((label, i) => ({ label, value: 10 + 7 * i })),
  },
  {
    ...axes('Height', 'Weight'),
    type: 'xy',
    title: 'Scatter with groups',
    legendTitle: 'Sex',
    series: [
      {
        name: 'Women',
        x: Float64Array.from(wave(40, 1.1)),
        y: wave(40, 1.1).map((x, i) => x + Math.cos(i)),
        draw: 'points',
      },
      { name: 'Men', x: wave(40, 0.7), y: wave(40, 1.9), draw: 'points' },
    ],
    lines: [{ intercept: 0, slope: 0.5, label: 'R² = .25' }],
  },
  {
    ...axes('Region', 'Income'),
    type: 'box',
    title: 'Boxes of income',
    categories: ['North', 'South'],
    series: [
      {
        name: 'Women',
        boxes: [
          box(40, [
            [62, 'id17', false],
            [63, 'id4', false],
            [85, 'id99', true],
          ]),
          box(35),
        ],
      },
      { name: 'Men', boxes: [box(44), undefined] },
    ],
  },
  {
    kind: 'chart',
    type: 'scatter-matrix',
    title: 'Matrix of three',
    variables: ['Height', 'Weight', 'Waist'],
    groups: [{ name: '', values: [wave(30, 1.1), wave(30, 0.7), wave(30, 1.9)] }],
  },
];

export function sampleDocument(chartSize?: Chart['size']) {
  const origin = (command: string) => ({ command, syntax: `${command} /ALL.` });
  const titles: OutputItem[] = [
    { kind: 'text', role: 'page-title', text: 'Household survey' },
    { kind: 'text', role: 'page-subtitle', text: 'Second wave' },
  ];
  let document = addGroup(EMPTY_DOCUMENT, titles, origin('TITLE'));
  document = addGroup(
    document,
    [anovaTable(), { ...anovaTable(), look: 'apa' }, { ...anovaTable(), look: 'compact' }],
    origin('ONEWAY'),
  );
  document = addNote(document, 'A note of my own.\nIt has two lines.');
  document = addGroup(document, [wideTable(), layeredTable(), awkwardTable()], origin('CROSSTABS'));
  document = addGroup(document, [{ kind: 'message', severity: 'warning', text: 'Three cases < 0 were dropped.' }]);
  document = addGroup(
    document,
    [logText('  12   3.50'), logText('   7  11.25'), { kind: 'page-break' }],
    origin('PRINT'),
  );
  document = addGroup(document, [longTable()], origin('LIST'));
  return addGroup(
    document,
    CHARTS.map((chart) => ({ ...chart, size: chartSize })),
    origin('GRAPH'),
  );
}
