import {
  chiSquareMeasures,
  eta,
  gamma,
  goodmanKruskalTau,
  kappa,
  lambda,
  pearsonCorrelation,
  somersD,
  spearmanCorrelation,
  tauB,
  tauC,
  uncertainty,
  type DirectedMeasures,
  type Measure,
} from '../../../numerics/contingency/association';
import { numberCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { Categories, Leaf, TableBuilder } from '../../../output/table-builder';
import { addFactorRows } from '../describe/breakdown';
import { variableText } from '../describe/labels';
import type { Crosstab, Grid } from './counts';
import { matchedTable, NEEDS_TWO_BY_TWO, scoresOf, varies, type StatisticsTables } from './layer-data';
import type { CrosstabsOptions, Statistic } from './options';

const NOMINAL = 'Nominal by Nominal';
const ORDINAL = 'Ordinal by Ordinal';
const NO_TEST = 'The standard error under independence is zero, or there are too few cases.';
const NEEDS_NUMBERS = 'This needs numeric values.';

interface Definition<Result> {
  readonly keyword: Statistic;
  readonly group: string;
  readonly label: string;
  /** A string says why the measure does not apply. */
  readonly of: (grid: Grid, crosstab: Crosstab, options: CrosstabsOptions) => Result | string;
}

const SYMMETRIC: readonly Definition<Measure>[] = [
  { keyword: 'PHI', group: NOMINAL, label: 'Phi', of: ({ table }) => chiSquareMeasures(table).phi },
  { keyword: 'PHI', group: NOMINAL, label: "Cramer's V", of: ({ table }) => chiSquareMeasures(table).cramersV },
  {
    keyword: 'CC',
    group: NOMINAL,
    label: 'Contingency Coefficient',
    of: ({ table }) => chiSquareMeasures(table).contingency,
  },
  { keyword: 'BTAU', group: ORDINAL, label: "Kendall's tau-b", of: ({ table }) => tauB(table) },
  { keyword: 'CTAU', group: ORDINAL, label: "Kendall's tau-c", of: ({ table }) => tauC(table) },
  { keyword: 'GAMMA', group: ORDINAL, label: 'Gamma', of: ({ table }) => gamma(table) },
  { keyword: 'CORR', group: ORDINAL, label: 'Spearman Correlation', of: ({ table }) => spearmanCorrelation(table) },
  {
    keyword: 'CORR',
    group: 'Interval by Interval',
    label: "Pearson's R",
    of(grid, crosstab) {
      const [x, y] = scoresOf(crosstab, grid);
      return x && y ? pearsonCorrelation(grid.table, x, y) : NEEDS_NUMBERS;
    },
  },
  {
    keyword: 'KAPPA',
    group: 'Measure of Agreement',
    label: 'Kappa',
    of(grid, crosstab, { allStatistics }) {
      const square = allStatistics && grid.table.rows !== grid.table.columns ? undefined : matchedTable(crosstab, grid);
      return square ? kappa(square) : 'Kappa needs two variables with values in common.';
    },
  },
];

const DIRECTIONAL: readonly Definition<DirectedMeasures>[] = [
  { keyword: 'LAMBDA', group: NOMINAL, label: 'Lambda', of: ({ table }) => lambda(table) },
  { keyword: 'LAMBDA', group: NOMINAL, label: 'Goodman and Kruskal tau', of: ({ table }) => goodmanKruskalTau(table) },
  { keyword: 'UC', group: NOMINAL, label: 'Uncertainty Coefficient', of: ({ table }) => uncertainty(table) },
  { keyword: 'D', group: ORDINAL, label: "Somers' d", of: ({ table }) => somersD(table) },
  {
    keyword: 'ETA',
    group: 'Nominal by Interval',
    label: 'Eta',
    of(grid, crosstab) {
      const [x, y] = scoresOf(crosstab, grid);
      return x || y ? { rows: x && eta(grid.table.transposed(), x), columns: y && eta(grid.table, y) } : NEEDS_NUMBERS;
    },
  },
];

type MeasureColumns = Record<keyof Measure, Leaf>;

function addMeasureColumns(table: TableBuilder): MeasureColumns {
  table.caption = 'The standard error does not assume independence. T uses the one that does.';
  return table.columns('Values').addAll({
    value: 'Value',
    error: 'Asymp. Std. Error',
    t: 'Approx. T',
    significance: ['Approx. Sig.', 'significance'],
  });
}

function putMeasure(
  table: TableBuilder,
  row: readonly Leaf[],
  column: MeasureColumns,
  measure: Measure,
  note?: string,
): void {
  table.put([...row, column.value], measure.value, note);
  for (const key of ['error', 't', 'significance'] as const) {
    const value = measure[key];
    const reason = Math.abs(value ?? 0) === Infinity ? 'The correlation is perfect, so T is infinite.' : NO_TEST;
    if (value !== undefined) table.putOrExplain([...row, column[key]], value, reason);
  }
}

/** The heading that each definition goes under. */
function groupHeadings(rows: Categories, definitions: readonly Definition<unknown>[]): Categories[] {
  const groups = new Map([...new Set(definitions.map(({ group }) => group))].map((name) => [name, rows.group(name)]));
  return definitions.map(({ group }) => groups.get(group)!);
}

export const symmetricTable: StatisticsTables = function* (crosstab, options, context) {
  const { statistics, allStatistics, spssForm } = options;
  const chosen = SYMMETRIC.filter(({ keyword }) => statistics.has(keyword));
  if (!chosen.length) return;
  const table = context.table('Symmetric Measures', { rowNamesInCorner: false });
  const column = addMeasureColumns(table);
  const layerPlace = addFactorRows(table, crosstab.layerFactors);
  const rows = table.rows('Statistics');
  const leaves = groupHeadings(rows, chosen).map((heading, i) => heading.add(chosen[i].label));
  const count = rows.add('N of Valid Cases', 'count');
  // PSPP's table has a column of significances only with the correlations. Without it, they are footnotes.
  const hasColumn = spssForm || statistics.has('CORR');
  for (const { codes, valid } of crosstab.layers) {
    const place = layerPlace(codes);
    chosen.forEach(({ of }, i) => {
      if (!varies(valid)) return;
      const measure = of(valid, crosstab, options);
      if (typeof measure === 'string')
        return allStatistics || table.put([...place, leaves[i], column.value], NaN, measure);
      if (hasColumn) return putMeasure(table, [...place, leaves[i]], column, measure);
      const { significance = NaN, ...rest } = measure;
      const text = cellText(numberCell(significance, table.style('significance')), context.settings);
      putMeasure(
        table,
        [...place, leaves[i]],
        column,
        rest,
        Number.isNaN(significance) ? undefined : `Approx. Sig. = ${text}`,
      );
    });
    table.put([...place, count, column.value], valid.table.total, varies(valid) ? undefined : NEEDS_TWO_BY_TWO);
  }
  yield table.build();
};

export const directionalTable: StatisticsTables = function* (crosstab, options, context) {
  const chosen = DIRECTIONAL.filter(({ keyword }) => options.statistics.has(keyword));
  if (!chosen.length) return;
  const table = context.table('Directional Measures', { rowNamesInCorner: false });
  const column = addMeasureColumns(table);
  const layerPlace = addFactorRows(table, crosstab.layerFactors);
  const [rows, columns] = [crosstab.rows, crosstab.columns].map(
    ({ variable }) => `${variableText(variable, context)} Dependent`,
  );
  const leaves = groupHeadings(table.rows('Statistics'), chosen).map((heading, i) =>
    heading.group(chosen[i].label).addAll({ symmetric: 'Symmetric', rows, columns }),
  );
  for (const { codes, valid } of crosstab.layers) {
    const place = layerPlace(codes);
    chosen.forEach(({ of }, i) => {
      const measures = varies(valid) ? of(valid, crosstab, options) : NEEDS_TWO_BY_TWO;
      if (typeof measures === 'string') return table.put([...place, leaves[i].columns, column.value], NaN, measures);
      for (const direction of ['symmetric', 'rows', 'columns'] as const) {
        const measure = measures[direction];
        if (measure) putMeasure(table, [...place, leaves[i][direction]], column, measure);
      }
    });
  }
  yield table.build();
};
