import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numberCell } from '../../../engine/output/cell';
import { cellText } from '../../../engine/output/cell-text';
import { copyTable } from '../../../engine/output/clipboard';
import { TableLayout } from '../../../engine/output/layout';
import { DEFAULT_TABLE_DISPLAY } from '../../../engine/output/pivot-table';
import { TableBuilder } from '../../../engine/output/table-builder';
import { moveDimension, setDecimals, showLayer, stepDecimals, transpose } from '../../../engine/output/table-edits';
import { format } from '../../../engine/values/format';
import { itemsToCsv } from '../../support/csv';
import { anovaTable, awkwardTable, layeredTable, longTable } from './sample-output';

const lines = (table) => itemsToCsv([table]).trimEnd().split('\n');

describe('layout', () => {
  test('is as pspp-output 1.6.2 converts the same table from a viewer file', () => {
    expect(lines(anovaTable())).toEqual([
      'Table: Descriptives',
      'Outcome,Region,N,Mean,95% Confidence Interval,,Sig.[a]',
      ',,,,Lower Bound,Upper Bound,',
      'Household income,North,40,1234.57,1034.57,1434.57[b],.042',
      ',South,41,1235.57_A,1035.57,1435.57[b],',
      'Hours,North,40,123.46,-76.54,323.46,.042',
      ',South,41,124.46_A,.,324.46,',
      'Caption: Weighted by household size.',
      'Footnote: a. Two-tailed.',
      'Footnote: b. Variances are unequal.',
    ]);
  });

  test('cuts a heading to a window of rows', () => {
    const [heading, label] = new TableLayout(longTable(1000)).grid().cellsInRow(500, 500, 520);
    expect([heading, label]).toMatchObject([
      { text: 'Respondents', row: 500, rowSpan: 20 },
      { text: 'case500', rowSpan: 1 },
    ]);
  });

  test('lists only what is filled among a trillion places', () => {
    const table = new TableBuilder('Sparse');
    const dimensions = [0, 1, 2, 3]
      .map(() => table.rows('D'))
      .map((each) => Array.from({ length: 1000 }, (_, i) => each.add(`${i}`)));
    for (const i of [999, 3])
      table.put(
        dimensions.map((leaves) => leaves[i]),
        'x',
      );
    expect(lines(table.build())).toEqual(['Table: Sparse', '3,3,3,3,x', '999,999,999,999,x']);
  });

  test('under any pivoting, tiles each grid exactly and shows each cell once, under its own headings', () => {
    const dimension = fc.record({
      axis: fc.constantFrom('rows', 'columns', 'layers'),
      depths: fc.array(fc.nat(2), { minLength: 1, maxLength: 4 }),
      showName: fc.boolean(),
    });
    fc.assert(
      fc.property(
        fc.array(dimension, { maxLength: 4 }),
        fc.integer({ min: 1, max: 3 }),
        fc.boolean(),
        (dimensions, step, omitEmpty) => {
          const builder = new TableBuilder('Random', { omitEmpty });
          let places = [{ leaves: [], names: [] }];
          dimensions.forEach(({ depths, showName }, d) => {
            const root = builder.rows('name', { showName });
            const added = depths.map((depth, i) =>
              [root, root.group('g'), root.group('g').group('g')][depth].add(`${d}.${i}`),
            );
            places = places.flatMap(({ leaves, names }) =>
              added.map((leaf, i) => ({ leaves: [...leaves, leaf], names: [...names, `${d}.${i}`] })),
            );
          });
          const filled = places.filter((_, i) => i % step === 0);
          for (const { leaves, names } of filled) builder.put(leaves, `=${names.join()}`);
          const layout = new TableLayout(
            dimensions.reduce((table, { axis }, d) => moveDimension(table, d, axis, d % 2), builder.build()),
          );
          let shown = 0;
          for (const grid of layout.layers().map((layer) => layout.grid(layer))) {
            const cells = Array.from({ length: grid.rowCount }, (_, row) => grid.cellsInRow(row)).flat();
            expect(cells.reduce((area, cell) => area + cell.rowSpan * cell.columnSpan, 0)).toBe(
              grid.rowCount * grid.columnCount,
            );
            for (const { text, row, column } of cells.filter((cell) => cell.region === 'body' && cell.text)) {
              const above = Array.from({ length: grid.headingRows }, (_, i) => grid.cellAt(i, column));
              const beside = Array.from({ length: grid.headingColumns }, (_, i) => grid.cellAt(row, i));
              const headings = new Set(
                [...above, ...beside, ...grid.layerLabels].map((each) => each.text).filter((each) => /\d/.test(each)),
              );
              expect(`=${[...headings].sort().join()}`).toBe(text);
              shown++;
            }
          }
          expect(shown).toBe(filled.length);
        },
      ),
      { seed: 11, numRuns: 150 },
    );
  });
});

test("a cell follows SET SMALL, TNUMBERS and TVARS as PSPP's manual describes them", () => {
  const both = { ...DEFAULT_TABLE_DISPLAY, showValues: 'both', showVariables: 'value' } as const;
  expect(cellText(numberCell(0.00001234), both)).toBe('1.23E-005');
  expect(cellText(numberCell(0.00001234, { format: format('F', 40, 3) }), both)).toBe('.000');
  expect(cellText({ type: 'value', value: 2, format: format('F', 1), label: 'Late' }, both)).toBe('2 Late');
  expect(cellText({ type: 'variable', name: 'pay', label: 'Hourly pay' }, both)).toBe('pay');
});

describe('edits', () => {
  test('transpose and choose layers', () => {
    expect(lines(transpose(layeredTable())).slice(2)).toEqual([',Women,Men', 'Count,9101,9102']);
    expect(lines(showLayer(layeredTable(), { 0: 2 })).slice(1)).toEqual(['Layer: Y2021', ',Count', 'Men,9104']);
    expect(lines(showLayer(layeredTable(), 'all')).filter((line) => line.startsWith('Layer'))).toHaveLength(2);
  });

  test('change decimals without losing digits, and leave counts and dates alone', () => {
    expect(lines(stepDecimals(setDecimals(anovaTable(), 0), 4))[3]).toBe(
      'Household income,North,40,1234.5679,1034.5679,1434.5679[b],.0421',
    );
    expect(lines(setDecimals(longTable(1), 1))[2]).toBe('Respondents,case1,.0,2000/01/01');
    const count = new TableLayout(anovaTable()).grid().keyAt(2, 2);
    expect(lines(setDecimals(anovaTable(), 1, [count]))[3]).toContain('North,40.0,1234.57');
  });
});

test('a copied table carries its styles, and its text stays text', () => {
  const { html, text } = copyTable(awkwardTable(['<script>', '=1+1', '-2.5', 'a\tb']), 'apa');
  expect(html).toMatch(/<td style="[^"]*mso-number-format[^"]*">&lt;script&gt;<\/td>/);
  expect(html).toContain('<i>Awkward &lt;b&gt; &amp; (text)</i>');
  expect(text).toBe("Awkward <b> & (text)\n\tText\nr0\t<script>\nr1\t'=1+1\nr2\t-2.5\nr3\ta b\n");
});
