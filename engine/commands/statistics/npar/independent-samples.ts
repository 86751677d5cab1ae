// The Mann-Whitney, Kruskal-Wallis and Jonckheere-Terpstra tests.
import { normalTwoTailed } from '../../../numerics/distributions/normal';
import {
  exactRankSum,
  exactRankVariance,
  exactTrend,
  type Tails,
} from '../../../numerics/nonparametric/exact-independent';
import {
  kruskalWallis,
  mannWhitney,
  occupied,
  rankGroups,
  type RankedGroups,
} from '../../../numerics/nonparametric/independent';
import { kendall } from '../../../numerics/rank-correlation';
import { blockWeights, tiesOf, untiedPairs } from '../../../numerics/ranks';
import type { ChiSquareTest } from '../../../numerics/significance';
import { variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { PivotTable } from '../../../output/pivot-table';
import type { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import type { Variable } from '../../../values/variable';
import { groupsInRange, groupTable, NO_COMPARISON, parseGrouping, twoGroups, type GroupSizes } from './grouping';
import {
  CHI_SQUARE_STATISTICS,
  partOf,
  putExact,
  TWO_TAILED_STATISTICS,
  type Exact,
  type NparTest,
  type Sample,
} from './test';

interface Comparison<Statistics, Value = number> extends GroupSizes {
  readonly statistics: Statistics;
  readonly exact: Exact<Value>;
}

function rank(sample: Sample, variable: Variable, factor: Factor): RankedGroups {
  const { columns, weights } = sample.collect([variable, factor]);
  return rankGroups(columns[0], columns[1], weights, factor.levels.length);
}

type MannWhitney = Comparison<Record<'u' | 'w' | 'z' | 'significance', number>, Tails>;

function compareTwo(sample: Sample, variable: Variable, factor: Factor): MannWhitney {
  const ranked = rank(sample, variable, factor);
  const { ties, sizes, rankSums } = ranked;
  const test = mannWhitney(ranked);
  const smaller = sizes[0] <= sizes[1] ? 0 : 1;
  const exact = sample.exact(test.z, (tick) => exactRankSum(ties, sizes[smaller], rankSums[smaller], tick));
  return { variable, sizes, rankSums, statistics: { ...test, significance: normalTwoTailed(test.z) }, exact };
}

function mannWhitneyTable(results: readonly MannWhitney[], context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const column = table.columns('Statistics').addAll({
    u: 'Mann-Whitney U',
    w: 'Wilcoxon W',
    z: 'Z',
    ...TWO_TAILED_STATISTICS,
    oneTailed: ['Exact Sig. (1-tailed)', 'significance'],
  });
  const rows = table.rows('Variables');
  for (const { variable, statistics, exact } of results) {
    const row = rows.add(variableCell(variable));
    table.putEach([row], column, statistics, NO_COMPARISON);
    putExact(table, [row, column.exact], partOf(exact, 'twoTailed'));
    putExact(table, [row, column.oneTailed], partOf(exact, 'oneTailed'));
  }
  return table.build();
}

export function parseMannWhitney(cursor: Cursor, context: ProcedureContext): NparTest<MannWhitney[]> {
  const grouping = parseGrouping(cursor, context);
  const { tested, by, bounds } = grouping;
  return {
    variables: [...tested, by],
    compute(sample) {
      const factor = twoGroups(sample, grouping);
      return tested.map((variable) => compareTwo(sample, variable, factor));
    },
    present: (results, context) => [
      groupTable(results, { by, levels: bounds, withSums: true }, context),
      mannWhitneyTable(results, context),
    ],
  };
}

function compareSeveral(sample: Sample, variable: Variable, factor: Factor): Comparison<ChiSquareTest> {
  const ranked = rank(sample, variable, factor);
  const statistics = kruskalWallis(ranked);
  const { ties, sizes, rankSums } = occupied(ranked);
  const exact = sample.exact(statistics.chiSquare, (tick) => exactRankVariance(ties, sizes, rankSums, tick));
  return { variable, sizes: ranked.sizes, rankSums: ranked.rankSums, statistics, exact };
}

function kruskalWallisTable(results: readonly Comparison<ChiSquareTest>[], context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const row = table.rows('Statistics').addAll(CHI_SQUARE_STATISTICS);
  const columns = table.columns('Variables');
  for (const { variable, statistics, exact } of results) {
    const column = columns.add(variableCell(variable));
    table.putEach([column], row, statistics, NO_COMPARISON);
    putExact(table, [column, row.exact], exact);
  }
  return table.build();
}

export function parseKruskalWallis(
  cursor: Cursor,
  context: ProcedureContext,
): NparTest<{ factor: Factor; results: Comparison<ChiSquareTest>[] }> {
  const grouping = parseGrouping(cursor, context);
  const { tested, by } = grouping;
  return {
    variables: [...tested, by],
    compute(sample) {
      const factor = groupsInRange(sample, grouping);
      return { factor, results: tested.map((variable) => compareSeveral(sample, variable, factor)) };
    },
    present: ({ factor, results }, context) => [
      groupTable(results, { by, levels: factor.levels }, context),
      kruskalWallisTable(results, context),
    ],
  };
}

type Trend = Comparison<Record<'levels' | 'n' | 'observed' | 'mean' | 'deviation' | 'z' | 'significance', number>>;

/** The Jonckheere-Terpstra statistic is a linear function of Kendall's S between the groups and the values. */
function testTrend(sample: Sample, variable: Variable, factor: Factor): Trend {
  const { columns, weights } = sample.collect([variable, factor]);
  const [values, groups] = columns.map(tiesOf);
  const sizes = blockWeights(groups, weights);
  const { n, surplus, deviation } = kendall(values, groups, weights);
  const mean = untiedPairs(sizes) / 2;
  const z = surplus / deviation;
  const moments = { observed: mean + surplus / 2, mean, deviation: deviation / 2 };
  const statistics = { levels: sizes.length, n, ...moments, z, significance: normalTwoTailed(z) };
  const exact = sample.exact(z, (tick) => exactTrend(blockWeights(values, weights), sizes, surplus, tick));
  return { variable, sizes, statistics, exact };
}

function trendTable(results: readonly Trend[], by: Variable, context: ProcedureContext): PivotTable {
  const table = context.table('Jonckheere-Terpstra Test');
  const column = table.columns('Statistics').addAll({
    levels: [`Number of levels in ${cellText(variableCell(by), context.settings)}`, 'integer'],
    n: ['N', 'count'],
    observed: 'Observed J-T Statistic',
    mean: 'Mean J-T Statistic',
    deviation: 'Std. Deviation of J-T Statistic',
    z: 'Std. J-T Statistic',
    ...TWO_TAILED_STATISTICS,
  });
  const rows = table.rows('Variable');
  for (const { variable, statistics, exact } of results) {
    const row = rows.add(variableCell(variable));
    table.putEach([row], column, statistics, NO_COMPARISON);
    putExact(table, [row, column.exact], exact);
  }
  return table.build();
}

export function parseJonckheereTerpstra(cursor: Cursor, context: ProcedureContext): NparTest<Trend[]> {
  const grouping = parseGrouping(cursor, context);
  return {
    variables: [...grouping.tested, grouping.by],
    compute(sample) {
      const factor = groupsInRange(sample, grouping);
      return grouping.tested.map((variable) => testTrend(sample, variable, factor));
    },
    present: (results, context) => [trendTable(results, grouping.by, context)],
  };
}
