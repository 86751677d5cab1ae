// The tables of SIGTEST, and of COMPARETEST where its results are not merged.
import { marginalIndependence, type IndependenceTest } from '../../../numerics/contingency/column-tests';
import { NUMBER_STYLES, numberCell, textCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { PivotTable } from '../../../output/pivot-table';
import { TableBuilder } from '../../../output/table-builder';
import { format } from '../../../values/format';
import type { Slot } from './categories';
import type { Comparison } from './comparisons';
import { addAxis, subtablesOf, type Line, type Lines } from './lines';
import type { TestOptions } from './options';
import type { Address, Section } from './section';
import type { Tabulation } from './tabulation';
import { EFFECTIVE_BASE_NOTE, innermost, isTestable, ROUNDING_NOTE, TestCounts } from './test-counts';

export function comparisonTable(tabulation: Tabulation, lines: Lines, comparison: Comparison): PivotTable {
  const { type, showSignificance } = comparison.options;
  const table = new TableBuilder(`Comparisons of Column ${type === 'PROP' ? 'Proportions' : 'Means'}`);
  table.caption = comparison.caption;
  const layerPlaces = addAxis(table, 'layers', tabulation, lines.layers);
  const rowPlaces = addAxis(table, 'rows', tabulation, lines.rows);
  const columnPlaces = addAxis(table, 'columns', tabulation, lines.columns, (line) => comparison.keys.heading(line));
  const withSignificance = (key: string, p: number): string =>
    `${key} (${cellText(numberCell(p, NUMBER_STYLES.significance), tabulation.display)})`;
  for (const [layers, layer] of layerPlaces) {
    for (const [rows, row] of rowPlaces) {
      for (const [columns, column] of columnPlaces) {
        const outcome = comparison.outcomeAt({ layers, rows, columns });
        if (!outcome) continue;
        const { marks, significances, excuse } = outcome;
        const keys = showSignificance ? marks.map((key, i) => withSignificance(key, significances[i])) : marks;
        table.put([...layer, ...row, ...column], excuse ? numberCell(NaN) : textCell(keys.join(' ')), excuse);
      }
    }
  }
  return table.build();
}

function testSubtable(
  section: Section,
  addressOf: (row: Slot, column: Slot) => Address,
  { useSubtotals }: TestOptions,
  counts: TestCounts,
): IndependenceTest {
  const [down, across] = (['rows', 'columns'] as const).map((axis) => innermost(section, axis)!.categories);
  const [rows, columns] = [down.tested(useSubtotals), across.tested(useSubtotals)];
  const count = (row: Slot, column: Slot): number => counts.at(section, addressOf(row, column));
  const overColumns = (row: Slot): number =>
    across.subject.set ? count(row, across.total) : columns.reduce((sum, column) => sum + count(row, column), 0);
  const whole = section.cell(addressOf(down.total, across.total)).COUNT;
  return marginalIndependence({
    counts: rows.map((row) => columns.map((column) => count(row, column))),
    rows: { totals: rows.map(overColumns), isMultiple: !!down.subject.set },
    columns: { totals: columns.map((column) => count(down.total, column)), isMultiple: !!across.subject.set },
    total: overColumns(down.total),
    casesPerWeight: whole.adjusted / section.squaresOf(whole),
  });
}

function remarksOn({ significance, sparseShare, leastExpected }: IndependenceTest, alpha: number): string[] {
  if (Number.isNaN(significance)) return ['The test needs cases in at least two rows and two columns.'];
  return [
    significance < alpha && `Significant at the ${alpha} level.`,
    sparseShare > 0.2 && 'More than 20% of the cells have expected counts below 5, so the test may not be valid.',
    leastExpected < 1 && 'A cell has an expected count below 1, so the test may not be valid.',
  ].filter((remark) => remark !== false);
}

/** Undefined if no part of the table has categories in both its rows and its columns. */
export function independenceTable(tabulation: Tabulation, lines: Lines, options: TestOptions): PivotTable | undefined {
  const fits = (section: Section): boolean => !section.isScale && isTestable(section, options, ['rows', 'columns']);
  if (!tabulation.sections.some(fits)) return undefined;
  const outerLines = (all: readonly Line[]): Line[] =>
    subtablesOf(all).map(([line]) => ({ ...line, slots: line.slots.slice(0, -1) }));
  const table = new TableBuilder('Pearson Chi-Square Tests');
  const layerPlaces = addAxis(table, 'layers', tabulation, lines.layers);
  const rowPlaces = addAxis(table, 'rows', tabulation, outerLines(lines.rows));
  const columnPlaces = addAxis(table, 'columns', tabulation, outerLines(lines.columns));
  const statistic = table.rows('Statistics').addAll({
    value: ['Chi-square', format('F', 40, 3)],
    df: ['df', 'integer'],
    significance: ['Sig.', 'significance'],
  });
  const counts = new TestCounts();
  for (const [layer, layerPlace] of layerPlaces) {
    for (const [row, rowPlace] of rowPlaces) {
      for (const [column, columnPlace] of columnPlaces) {
        const section = tabulation.section(layer.stackPlace, row.stackPlace, column.stackPlace);
        if (!fits(section) || [layer, row, column].some(({ slots }) => slots.some(({ formula }) => formula))) continue;
        const addressOf = (down: Slot, across: Slot): Address => [
          ...layer.slots,
          ...row.slots,
          down,
          ...column.slots,
          across,
        ];
        const test = testSubtable(section, addressOf, options, counts);
        const at = [...layerPlace, ...rowPlace, ...columnPlace];
        const footnotes = remarksOn(test, options.alphas[0]).map((remark) => table.footnote(remark));
        table.put([...at, statistic.value], test.chiSquare);
        table.put([...at, statistic.df], test.df);
        table.put([...at, statistic.significance], {
          ...numberCell(test.significance, NUMBER_STYLES.significance),
          footnotes,
        });
      }
    }
  }
  const notes = [counts.wasRounded && ROUNDING_NOTE, tabulation.options.weight && EFFECTIVE_BASE_NOTE];
  table.caption = ['Each test takes the rows and columns of one subtable that have cases.', ...notes]
    .filter(Boolean)
    .join(' ');
  return table.build();
}
