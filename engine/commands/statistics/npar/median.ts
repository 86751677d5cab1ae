import { exactRankVariance } from '../../../numerics/nonparametric/exact-independent';
import { occupied, rankGroups, rankVarianceShare } from '../../../numerics/nonparametric/independent';
import { Distribution } from '../../../numerics/percentiles';
import { chiSquareTest, type ChiSquareTest } from '../../../numerics/significance';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import { Factor } from '../../../runtime/cases/factor';
import { tallyNumbers } from '../../../runtime/cases/tally';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { compareValues } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { cutPointCell } from '../cut-point';
import { groupsInRange, parseGrouping, type Grouping } from './grouping';
import { CHI_SQUARE_STATISTICS, putExact, type Exact, type NparTest, type Sample } from './test';

interface MedianTest {
  readonly variable: Variable;
  readonly n: number;
  readonly median: number;
  readonly above: Float64Array;
  readonly notAbove: Float64Array;
  readonly test: ChiSquareTest;
  readonly exact: Exact;
}

interface MedianTests {
  readonly factor: Factor;
  readonly results: readonly MedianTest[];
}

/** Bounds in descending order name two groups; in ascending order, a range. */
function groupsOf(sample: Sample, grouping: Grouping): Factor {
  const { by, bounds } = grouping;
  const range = groupsInRange(sample, grouping);
  if (compareValues(...bounds) < 0) return range;
  return new Factor(
    by,
    range.levels.filter((level) => bounds.includes(level)),
  );
}

function testMedian(sample: Sample, variable: Variable, factor: Factor, given?: number): MedianTest {
  const { columns, weights } = sample.collect([variable, factor]);
  const [values, groups] = columns;
  const median = given ?? new Distribution(tallyNumbers(values, weights)).median;
  const sides = values.map((value) => Number(value > median));
  const count = factor.levels.length;
  const [above, notAbove] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < sides.length; i++) (sides[i] ? above : notAbove)[groups[i]] += weights[i];
  // Pearson's chi-square of a table with two rows is N times the share of variation between its columns.
  const ranked = occupied(rankGroups(sides, groups, weights, count));
  const { total, ties, sizes, rankSums } = ranked;
  const test = chiSquareTest(total * rankVarianceShare(ranked), sizes.length - 1);
  const exact = sample.exact(test.chiSquare, (tick) => exactRankVariance(ties, sizes, rankSums, tick));
  return { variable, n: total, median, above, notAbove, test, exact };
}

function frequencyTable({ factor, results }: MedianTests, context: ProcedureContext): PivotTable {
  const table = context.table('Frequencies');
  const groups = table.columns(variableCell(factor.variable), { showName: true });
  const columns = factor.levels.map((level) => groups.add(valueCell(factor.variable, level), 'count'));
  const variables = table.rows('Dependent Variables');
  const side = table.rows('Statistics').addAll({ above: '> Median', notAbove: '≤ Median' });
  for (const { variable, above, notAbove } of results) {
    const row = variables.add(variableCell(variable));
    columns.forEach((column, g) => {
      if (!above[g] && !notAbove[g]) return;
      table.put([row, side.above, column], above[g]);
      table.put([row, side.notAbove, column], notAbove[g]);
    });
  }
  return table.build();
}

function testTable({ results }: MedianTests, context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const column = table.columns('Statistics').addAll({ n: ['N', 'count'], median: 'Median', ...CHI_SQUARE_STATISTICS });
  const rows = table.rows('Dependent Variables');
  for (const { variable, n, median, test, exact } of results) {
    const row = rows.add(variableCell(variable));
    table.put([row, column.n], n);
    table.put([row, column.median], cutPointCell(variable, median));
    table.putEach([row], column, test, 'The test needs two groups, and cases on both sides of the median.');
    putExact(table, [row, column.exact], exact);
  }
  return table.build();
}

export function parseMedian(cursor: Cursor, context: ProcedureContext): NparTest<MedianTests> {
  const given = cursor.is('(') ? cursor.parenthesized(() => cursor.number()) : undefined;
  cursor.match('=');
  const grouping = parseGrouping(cursor, context);
  return {
    variables: [...grouping.tested, grouping.by],
    compute(sample) {
      const factor = groupsOf(sample, grouping);
      return { factor, results: grouping.tested.map((variable) => testMedian(sample, variable, factor, given)) };
    },
    present: (tests, context) => [frequencyTable(tests, context), testTable(tests, context)],
  };
}
