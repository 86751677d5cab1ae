// Friedman's, Kendall's and Cochran's tests.
import { sumOf } from '../../../numerics/lists';
import { exactRankSpread } from '../../../numerics/nonparametric/exact-related';
import { friedman, ranksWithinCases, type FriedmanTest } from '../../../numerics/nonparametric/related';
import { variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Batch } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseVariables } from '../../../syntax/variable-lists';
import { format } from '../../../values/format';
import type { Variable } from '../../../values/variable';
import { CHI_SQUARE_STATISTICS, putExact, type Exact, type NparTest, type Sample } from './test';

const NO_DIFFERENCES = 'There is no case whose values differ.';

type Agreement = FriedmanTest & { readonly exact: Exact };

/** The distinct values in the order met, or undefined if there are more than two. */
export function twoValues(columns: readonly Float64Array[]): number[] | undefined {
  const values: number[] = [];
  for (let i = 0; i < columns[0].length; i++) {
    for (const column of columns) if (!values.includes(column[i]) && values.push(column[i]) > 2) return undefined;
  }
  return values;
}

function parseRelated(cursor: Cursor, { dictionary }: ProcedureContext): Variable[] {
  const start = cursor.position;
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  return variables.length > 1 ? variables : cursor.fail('This test needs at least two variables.', start);
}

function testAgreement(sample: Sample, { columns, weights }: Batch): Agreement {
  const ranks = ranksWithinCases(columns);
  const test = friedman(ranks, weights);
  return { ...test, exact: sample.exact(test.chiSquare, (tick) => exactRankSpread(ranks, weights, tick)) };
}

function* friedmanTables(
  result: Agreement,
  variables: readonly Variable[],
  withW: boolean,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const ranks = context.table('Ranks');
  const [column, rows] = [ranks.columns('Mean Rank').add('Mean Rank'), ranks.rows('Variable')];
  variables.forEach((variable, i) => ranks.put([rows.add(variableCell(variable)), column], result.meanRanks[i]));
  yield ranks.build();

  const table = context.table('Test Statistics');
  const row = table.rows('Statistics').addAll({ n: ['N', 'count'], w: "Kendall's W", ...CHI_SQUARE_STATISTICS });
  const { n, chiSquare, df, significance } = result;
  table.putEach([], row, { n, chiSquare, df, significance }, NO_DIFFERENCES);
  if (withW) table.putOrExplain([row.w], result.concordance, NO_DIFFERENCES);
  putExact(table, [row.exact], result.exact);
  yield table.build();
}

export function parseFriedman(cursor: Cursor, context: ProcedureContext, withW = false): NparTest<Agreement> {
  const variables = parseRelated(cursor, context);
  return {
    variables,
    compute: (sample) => testAgreement(sample, sample.collect(variables)),
    present: (result, context) => friedmanTables(result, variables, withW, context),
  };
}

interface Cochran extends Agreement {
  readonly values: readonly number[];
  /** For each value, its weight in each variable. */
  readonly counts: readonly (readonly number[])[];
}

function testCochran(sample: Sample, variables: readonly Variable[]): Cochran | undefined {
  const batch = sample.collect(variables);
  const values = twoValues(batch.columns);
  if (!values) {
    sample.context.session.error("Cochran's test needs two values, but its variables have more between them.");
    return undefined;
  }
  const counts = values.map((value) =>
    batch.columns.map((column) => sumOf(batch.weights.filter((_, i) => column[i] === value))),
  );
  return { ...testAgreement(sample, batch), values, counts };
}

function* cochranTables(
  result: Cochran,
  variables: readonly Variable[],
  context: ProcedureContext,
): Iterable<PivotTable> {
  const frequencies = context.table('Frequencies');
  const [outcomes, rows] = [frequencies.columns('Value', { showName: true }), frequencies.rows('Variable')];
  const leaves = variables.map((variable) => rows.add(variableCell(variable)));
  result.values.forEach((value, k) => {
    const column = outcomes.add(`${k ? 'Failure' : 'Success'} (${value})`, 'count');
    leaves.forEach((row, i) => frequencies.put([row, column], result.counts[k][i]));
  });
  yield frequencies.build();

  const table = context.table('Test Statistics');
  const column = table.columns('Value').add('Value');
  const row = table
    .rows('Statistics')
    .addAll({ n: ['N', 'count'], ...CHI_SQUARE_STATISTICS, chiSquare: ["Cochran's Q", format('F', 40, 3)] });
  const { n, chiSquare, df, significance } = result;
  table.putEach([column], row, { n, chiSquare, df, significance }, NO_DIFFERENCES);
  putExact(table, [column, row.exact], result.exact);
  yield table.build();
}

export function parseCochran(cursor: Cursor, context: ProcedureContext): NparTest<Cochran | undefined> {
  const variables = parseRelated(cursor, context);
  return {
    variables,
    compute: (sample) => testCochran(sample, variables),
    present: (result, context) => (result ? cochranTables(result, variables, context) : []),
  };
}
