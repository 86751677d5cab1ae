import { normalTwoTailed } from '../../../numerics/distributions/normal';
import { momentsOf } from '../../../numerics/moments';
import { exactRuns } from '../../../numerics/nonparametric/exact-one-sample';
import { Distribution } from '../../../numerics/percentiles';
import { variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { putExact, TWO_TAILED_STATISTICS, type Exact, type NparTest, type Sample } from './test';

type Threshold = 'MEAN' | 'MEDIAN' | 'MODE' | number;

/** Smaller samples get a continuity correction. */
const LARGE_SAMPLE = 50;

interface Runs {
  readonly variable: Variable;
  readonly statistics: Record<'cut' | 'below' | 'above' | 'total' | 'runs' | 'z' | 'significance', number>;
  readonly exact: Exact;
}

function cutPoint(sample: Sample, variable: Variable, threshold: Threshold): number {
  if (typeof threshold === 'number') return threshold;
  const tally = sample.tally(variable);
  if (threshold === 'MEAN') return momentsOf(tally.values, tally.weights).mean;
  if (threshold === 'MEDIAN') return new Distribution(tally).median;
  const { modes } = new Distribution(tally);
  if (modes.length > 1) sample.context.warn(`"${variable.name}" has several modes. The runs test uses the largest.`);
  return modes.at(-1) ?? NaN;
}

function standardScore(below: number, above: number, runs: number): number {
  const [n, pairs] = [below + above, 2 * below * above];
  const variance = (pairs * (pairs - n)) / (n * n * (n - 1));
  if (!(n > 1 && variance > 0)) return NaN;
  const excess = runs - (pairs / n + 1);
  const size = n < LARGE_SAMPLE ? Math.max(0, Math.abs(excess) - 0.5) : Math.abs(excess);
  return size && (Math.sign(excess) * size) / Math.sqrt(variance);
}

function countRuns(sample: Sample, variable: Variable, threshold: Threshold): Runs {
  const cut = cutPoint(sample, variable, threshold);
  const { columns, weights, length } = sample.collect([variable]);
  const [values] = columns;
  let [below, above, runs] = [0, 0, 0];
  for (let i = 0; i < length; i++) {
    if (values[i] < cut) below += weights[i];
    else above += weights[i];
    if (!i || values[i] < cut !== values[i - 1] < cut) runs++;
  }
  const z = standardScore(below, above, runs);
  const statistics = { cut, below, above, total: below + above, runs, z, significance: normalTwoTailed(z) };
  return { variable, statistics, exact: sample.exact(z, () => exactRuns(below, above, runs)) };
}

function runsTable(results: readonly Runs[], threshold: Threshold, context: ProcedureContext): PivotTable {
  const table = context.table('Runs Test');
  const row = table.rows('Statistics').addAll({
    cut: typeof threshold === 'number' ? 'Test Value' : `Test Value (${threshold.toLowerCase()})`,
    below: ['Cases < Test Value', 'count'],
    above: ['Cases ≥ Test Value', 'count'],
    total: ['Total Cases', 'count'],
    runs: ['Number of Runs', 'integer'],
    z: 'Z',
    ...TWO_TAILED_STATISTICS,
  });
  const columns = table.columns('Variable');
  for (const { variable, statistics, exact } of results) {
    const column = columns.add(variableCell(variable));
    table.putEach([column], row, statistics, 'There are too few cases on one side of the test value.');
    putExact(table, [column, row.exact], exact);
  }
  return table.build();
}

export function parseRuns(cursor: Cursor, { dictionary }: ProcedureContext): NparTest<Runs[]> {
  const threshold = cursor.parenthesized<Threshold>(() =>
    cursor.isNumber() ? cursor.number() : cursor.keyword(['MEAN', 'MEDIAN', 'MODE'] as const),
  );
  cursor.match('=');
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  return {
    variables,
    compute: (sample) => variables.map((variable) => countRuns(sample, variable, threshold)),
    present: (results, context) => [runsTable(results, threshold, context)],
  };
}
