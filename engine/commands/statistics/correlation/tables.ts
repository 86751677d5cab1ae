// The tables that CORRELATIONS, NONPAR CORR and PARTIAL CORR share.
import { correlationInterval, type CorrelationData, type FisherEstimate } from '../../../numerics/correlation';
import { variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf, TableBuilder } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Variable } from '../../../values/variable';
import type { Analysis, CorrelationOptions } from './options';

export interface Coefficient {
  readonly r: number;
  /** Two-tailed. */
  readonly significance: number;
  readonly n: number;
}

export interface Pair {
  readonly row: Variable;
  readonly column: Variable;
  readonly at: readonly Leaf[];
}

const NO_VARIATION = 'At least one of the variables is constant among these cases.';

export function significanceLabel({ tails }: CorrelationOptions): readonly [string, 'significance'] {
  return [`Sig. (${tails}-tailed)`, 'significance'];
}

export function addVariables(categories: Categories, variables: readonly Variable[]): Leaf[] {
  return variables.map((variable) => categories.add(variableCell(variable)));
}

/** Adds the variables to the rows and the columns, and returns the places that the layout shows. */
export function addPairs(table: TableBuilder, { rows, columns }: Analysis, { layout }: CorrelationOptions): Pair[] {
  const rowLeaves = addVariables(table.rows('Variables'), rows);
  const columnLeaves = addVariables(table.columns('Variables'), columns);
  const shown = (i: number): number =>
    rows !== columns || layout === 'FULL' ? columns.length : i + Number(layout === 'LOWER');
  return rows.flatMap((row, i) =>
    columns.slice(0, shown(i)).map((column, j) => ({ row, column, at: [rowLeaves[i], columnLeaves[j]] })),
  );
}

export function putCoefficient(
  table: TableBuilder,
  { row, column, at }: Pair,
  leaves: { r: Leaf; significance: Leaf },
  coefficient: Coefficient,
  { tails, flag }: CorrelationOptions,
  reason = NO_VARIATION,
): void {
  const { r, n } = coefficient;
  const significance = row === column ? NaN : (coefficient.significance * tails) / 2;
  const why = n > 1 && Number.isNaN(r) ? reason : 'There are too few cases.';
  const level = significance < 0.01 ? '.01' : significance < 0.05 ? '.05' : undefined;
  const mark = flag && level ? `Significant at the ${level} level (${tails}-tailed).` : undefined;
  table.put([...at, leaves.r], r, Number.isNaN(r) ? why : mark);
  if (row !== column) table.putOrExplain([...at, leaves.significance], significance, why);
}

export function descriptivesTable(
  variables: readonly Variable[],
  { means, deviations, counts }: CorrelationData,
  context: ProcedureContext,
  { title = 'Descriptive Statistics', countLabel = 'N' } = {},
): PivotTable {
  const table = context.table(title);
  const column = table
    .columns('Statistics')
    .addAll({ mean: 'Mean', deviation: 'Std. Deviation', n: [countLabel, 'count'] });
  addVariables(table.rows('Variables'), variables).forEach((row, i) => {
    table.put([row, column.mean], means[i]);
    table.put([row, column.deviation], deviations[i]);
    table.put([row, column.n], counts.get(i, i));
  });
  return table.build();
}

export interface Estimator {
  readonly label: string;
  readonly caption: string;
  coefficient(row: Variable, column: Variable): Coefficient;
  fisher(coefficient: Coefficient): FisherEstimate;
}

export function intervalTable(
  { rows, columns }: Analysis,
  estimator: Estimator,
  options: CorrelationOptions,
  context: ProcedureContext,
): PivotTable {
  const { tails, confidence = 95 } = options;
  const table = context.table('Confidence Intervals');
  table.caption = estimator.caption;
  const [statistics, pairs] = [table.columns('Statistics'), table.rows('Variables')];
  const leaves = statistics.addAll({ r: [estimator.label, 'correlation'], significance: significanceLabel(options) });
  const interval = statistics.group(`${confidence}% Confidence Intervals (${tails}-tailed)`);
  const bounds = ['Lower', 'Upper'].map((label) => interval.add(label, 'correlation'));
  rows.forEach((row, i) => {
    for (const column of columns.slice(rows === columns ? i : 0)) {
      if (row === column) continue;
      const at = [pairs.add([row, column].map((own) => cellText(variableCell(own), context.settings)).join(' - '))];
      const coefficient = estimator.coefficient(row, column);
      putCoefficient(table, { row, column, at }, leaves, coefficient, { ...options, flag: false });
      correlationInterval(coefficient.r, estimator.fisher(coefficient), confidence / 100, tails).forEach((bound, k) => {
        table.putOrExplain([...at, bounds[k]], bound, 'The interval needs more cases, or more variation.');
      });
    }
  });
  return table.build();
}
