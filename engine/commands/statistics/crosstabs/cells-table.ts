import { proportionsSignificance } from '../../../numerics/contingency/column-tests';
import type { ContingencyTable } from '../../../numerics/contingency/table';
import { letterGroups } from '../../../numerics/letter-groups';
import {
  numberCell,
  textCell,
  valueCell,
  variableCell,
  withFootnote,
  type Cell,
  type NumberKind,
} from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import { addFactorRows } from '../describe/breakdown';
import { variableText } from '../describe/labels';
import { isReported, type Crosstab, type Layer } from './counts';
import type { CellContent, CrosstabsOptions } from './options';

const PROPORTION_ALPHA = 0.05;
const MAX_COMPARED_COLUMNS = 26;

/** A cell or a total: its count, and the valid totals of its row, its column and its table. */
interface Counts {
  readonly count: number;
  readonly row: number;
  readonly column: number;
  readonly total: number;
}

const expected = ({ row, column, total }: Counts): number => (row * column) / total;
const residual = (counts: Counts): number => counts.count - expected(counts);

const CONTENTS: Record<CellContent, { label: string; style: NumberKind; of: (counts: Counts) => number }> = {
  COUNT: { label: 'Count', style: 'count', of: ({ count }) => count },
  EXPECTED: { label: 'Expected', style: 'other', of: expected },
  ROW: { label: 'Row %', style: 'percent', of: ({ count, row }) => (100 * count) / row },
  COLUMN: { label: 'Column %', style: 'percent', of: ({ count, column }) => (100 * count) / column },
  TOTAL: { label: 'Total %', style: 'percent', of: ({ count, total }) => (100 * count) / total },
  RESIDUAL: { label: 'Residual', style: 'residual', of: residual },
  SRESIDUAL: {
    label: 'Std. Residual',
    style: 'residual',
    of: (counts) => residual(counts) / Math.sqrt(expected(counts)),
  },
  ASRESIDUAL: {
    label: 'Adjusted Residual',
    style: 'residual',
    of: (counts) =>
      residual(counts) /
      Math.sqrt(expected(counts) * (1 - counts.row / counts.total) * (1 - counts.column / counts.total)),
  },
};

export function crosstabTitle(
  { variables }: Crosstab,
  { labels }: CrosstabsOptions,
  context: ProcedureContext,
): string {
  return variables
    .map((variable) => (labels === 'NOLABELS' ? variable.name : variableText(variable, context)))
    .join(' × ');
}

/** Letters for the columns of a row, shared by just those whose proportions do not differ. */
function proportionLetters(table: ContingencyTable, row: number, bonferroni: boolean): string[][] {
  const columns = [...table.columnTotals.keys()];
  const alpha = PROPORTION_ALPHA / (bonferroni ? (table.columns * (table.columns - 1)) / 2 : 1);
  const samples = Array.from(table.columnTotals, (weight, j) => ({ count: table.at(row, j), weight, squares: weight }));
  const subsets = letterGroups(table.columns, (a, b) => proportionsSignificance(samples[a], samples[b]) < alpha);
  const letter = (i: number): string => String.fromCharCode(97 + (i % 26)).repeat(1 + Math.floor(i / 26));
  return columns.map((column) => subsets.flatMap((subset, i) => (subset.includes(column) ? [letter(i)] : [])));
}

interface AxisLeaves {
  /** By code. */
  readonly leaves: readonly Leaf[];
  readonly total: Leaf;
}

function addAxis(table: TableBuilder, axis: 'rows' | 'columns', factor: Factor, options: CrosstabsOptions): AxisLeaves {
  const { variable, levels } = factor;
  const name = variableCell(variable, options.labels === 'NOLABELS' ? 'value' : undefined);
  const dimension = table.dimension(axis, name);
  const group = dimension.group(name);
  const leaves = new Array<Leaf>(levels.length);
  for (const code of options.descending ? [...levels.keys()].reverse() : levels.keys()) {
    const cell = valueCell(variable, levels[code], options.labels === 'LABELS' ? undefined : 'value');
    const note = isReported(factor, code, options) && 'A missing value: left out of totals and statistics.';
    leaves[code] = group.add(note ? withFootnote(cell, table.footnote(note)) : cell);
  }
  return { leaves, total: dimension.add('Total') };
}

type PutCell = (
  row: Leaf,
  column: Leaf,
  counts: Counts,
  kind: 'cell' | 'total' | 'missing',
  letters?: readonly string[],
) => void;

function putLayer(
  { codes, shown, valid }: Layer,
  crosstab: Crosstab,
  [rows, columns]: readonly AxisLeaves[],
  options: CrosstabsOptions,
  put: PutCell,
): void {
  const { total, rowTotals, columnTotals } = valid.table;
  const isReportedLayer = crosstab.layerFactors.some((factor, k) => isReported(factor, codes[k], options));
  const [rowIndex, columnIndex] = [valid.rowCodes, valid.columnCodes].map(
    (list) => new Map(list.map((code, i) => [code, i])),
  );
  const isCompared = options.proportionTests && valid.table.columns <= MAX_COMPARED_COLUMNS;
  shown.rowCodes.forEach((rowCode, i) => {
    const validRow = rowIndex.get(rowCode);
    const row = rowTotals[validRow ?? -1] ?? 0;
    const isReportedRow = isReportedLayer || isReported(crosstab.rows, rowCode, options);
    const letters =
      isCompared && validRow !== undefined
        ? proportionLetters(valid.table, validRow, options.proportionTests === 'BPROP')
        : [];
    shown.columnCodes.forEach((columnCode, j) => {
      const validColumn = columnIndex.get(columnCode) ?? -1;
      const counts = { count: shown.table.at(i, j), row, column: columnTotals[validColumn] ?? 0, total };
      const kind = isReportedRow || isReported(crosstab.columns, columnCode, options) ? 'missing' : 'cell';
      put(rows.leaves[rowCode], columns.leaves[columnCode], counts, kind, letters[validColumn]);
    });
    if (!isReportedRow) put(rows.leaves[rowCode], columns.total, { count: row, row, column: total, total }, 'total');
  });
  if (isReportedLayer) return;
  for (const columnCode of shown.columnCodes.filter((code) => !isReported(crosstab.columns, code, options))) {
    const column = columnTotals[columnIndex.get(columnCode) ?? -1] ?? 0;
    put(rows.total, columns.leaves[columnCode], { count: column, row: total, column, total }, 'total');
  }
  put(rows.total, columns.total, { count: total, row: total, column: total, total }, 'total');
}

export function cellsTable(crosstab: Crosstab, options: CrosstabsOptions, context: ProcedureContext): PivotTable {
  const { cells, hideCountsBelow, proportionTests } = options;
  const table = context.table(crosstabTitle(crosstab, options, context), { rowNamesInCorner: false });
  const layerPlace = addFactorRows(table, crosstab.layerFactors);
  const axes = [addAxis(table, 'rows', crosstab.rows, options), addAxis(table, 'columns', crosstab.columns, options)];
  const statistics = table.rows('Statistics');
  const contents = cells.map((content) => ({ content, leaf: statistics.add(CONTENTS[content].label) }));
  if (proportionTests) {
    const correction = proportionTests === 'BPROP' ? ", with Bonferroni's correction" : '';
    table.caption = `Within a row, columns that share a letter do not differ in proportion at the .05 level${correction}.`;
    if (crosstab.layers.some(({ valid }) => valid.table.columns > MAX_COMPARED_COLUMNS)) {
      context.warn(`Proportions are not compared where there are more than ${MAX_COMPARED_COLUMNS} columns.`);
    }
  }
  const cellOf = (content: CellContent, counts: Counts): Cell => {
    if (counts.count < hideCountsBelow && content !== 'EXPECTED')
      return textCell(content === 'COUNT' ? `<${hideCountsBelow}` : 'hidden');
    const cell = numberCell(CONTENTS[content].of(counts), table.style(CONTENTS[content].style));
    return Number.isNaN(cell.value)
      ? withFootnote(cell, table.footnote('Its row or column holds no cases, or all of them.'))
      : cell;
  };
  for (const layer of crosstab.layers) {
    const place = layerPlace(layer.codes);
    putLayer(layer, crosstab, axes, options, (row, column, counts, kind, subscripts) => {
      for (const { content, leaf } of contents) {
        if (kind === 'missing' ? content !== 'COUNT' : kind === 'total' && content.endsWith('RESIDUAL')) continue;
        const cell = cellOf(content, counts);
        table.put([...place, row, column, leaf], content === 'COUNT' && subscripts ? { ...cell, subscripts } : cell);
      }
    });
  }
  return table.build();
}
