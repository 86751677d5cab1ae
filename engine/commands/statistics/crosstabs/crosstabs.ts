import type { Chart } from '../../../output/chart';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { addCaseCountColumns } from '../describe/case-counts';
import { isDrawable, MAX_BARS } from '../describe/chart-limits';
import { valueText, variableText } from '../describe/labels';
import { cellsTable, crosstabTitle } from './cells-table';
import { countTables, type Crosstab } from './counts';
import { directionalTable, symmetricTable } from './measure-tables';
import { parseCrosstabs, SUBCOMMANDS, type CrosstabsOptions } from './options';
import { chiSquareTable, riskTable, stratifiedTables } from './test-tables';

function summaryTable(
  crosstabs: readonly Crosstab[],
  options: CrosstabsOptions,
  context: ProcedureContext,
): PivotTable {
  const table = context.table('Summary');
  const putCounts = addCaseCountColumns(table);
  const rows = table.rows('Crosstabulation');
  for (const crosstab of crosstabs) {
    const { validWeight, missingWeight } = crosstab;
    putCounts([rows.add(crosstabTitle(crosstab, options, context))], validWeight, validWeight + missingWeight);
  }
  return table.build();
}

/** The counts of all layers together. */
function* barChart(
  { rows, columns, layers }: Crosstab,
  { descending }: CrosstabsOptions,
  context: ProcedureContext,
): Generator<Chart> {
  const [rowCodes, columnCodes] = (['rowCodes', 'columnCodes'] as const).map((axis) =>
    [...new Set(layers.flatMap(({ valid }) => valid[axis]))].sort((a, b) => (descending ? b - a : a - b)),
  );
  if (!isDrawable('bar chart', rowCodes.length * columnCodes.length, MAX_BARS, context)) return;
  const series = columnCodes.map((code) => ({
    name: valueText(columns.variable, columns.levels[code], context),
    values: rowCodes.map(() => 0),
  }));
  for (const { valid } of layers) {
    valid.columnCodes.forEach((columnCode, j) => {
      const { values } = series[columnCodes.indexOf(columnCode)];
      valid.rowCodes.forEach((rowCode, i) => (values[rowCodes.indexOf(rowCode)] += valid.table.at(i, j)));
    });
  }
  const [label, legendTitle] = [rows, columns].map(({ variable }) => variableText(variable, context));
  const categories = rowCodes.map((code) => valueText(rows.variable, rows.levels[code], context));
  yield {
    kind: 'chart',
    type: 'bar',
    title: `${label} by ${legendTitle}`,
    x: { label },
    y: { label: 'Count' },
    legendTitle,
    categories,
    series,
  };
}

function* presentCrosstabs(
  crosstabs: readonly Crosstab[],
  options: CrosstabsOptions,
  context: ProcedureContext,
): Generator<OutputItem> {
  yield summaryTable(crosstabs, options, context);
  for (const crosstab of crosstabs) {
    if (!crosstab.layers.length) {
      context.warn(
        `There is no table of ${crosstab.variables.map(({ name }) => name).join(' × ')}, because it has no valid cases.`,
      );
      continue;
    }
    if (options.showTables && options.cells.length) yield cellsTable(crosstab, options, context);
    for (const tables of [chiSquareTable, symmetricTable, riskTable, directionalTable, stratifiedTables]) {
      yield* tables(crosstab, options, context);
    }
    if (options.barChart) yield* barChart(crosstab, options, context);
  }
}

export const crosstabs = procedure<CrosstabsOptions, Crosstab[]>({
  name: 'CROSSTABS',
  summary: 'Counts the combinations of values of two or more variables, with tests and measures of association.',
  example: 'CROSSTABS vote BY region /CELLS=COUNT COLUMN /STATISTICS=CHISQ PHI.',
  subcommands: SUBCOMMANDS,
  parse: parseCrosstabs,
  compute: countTables,
  present: presentCrosstabs,
});
