// The Kolmogorov-Smirnov tests: one sample against a distribution, and two samples against each other.
import { normalCdf } from '../../../numerics/distributions/normal';
import { poissonCdf } from '../../../numerics/distributions/poisson';
import { sumOf } from '../../../numerics/lists';
import { momentsOf, type Moments } from '../../../numerics/moments';
import { NoExactResult } from '../../../numerics/nonparametric/enumeration';
import { exactSmirnov } from '../../../numerics/nonparametric/exact-independent';
import { exactKolmogorov } from '../../../numerics/nonparametric/exact-one-sample';
import { gapsBetween, gapsFromModel, kolmogorovSf, type Gaps } from '../../../numerics/nonparametric/kolmogorov';
import { LILLIEFORS_CEILING, lillieforsSignificance } from '../../../numerics/normality';
import { blockWeights, tiesOf } from '../../../numerics/ranks';
import { variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf, TableBuilder } from '../../../output/table-builder';
import type { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { groupTable, parseGrouping, twoGroups, type GroupSizes } from './grouping';
import { putExact, TWO_TAILED_STATISTICS, type Exact, type NparTest, type Sample } from './test';

interface Model {
  readonly title: string;
  readonly parameters: readonly string[];
  readonly isDiscrete?: boolean;
  estimate(moments: Moments): number[];
  isValid(parameters: readonly number[]): boolean;
  cdf(x: number, parameters: readonly number[]): number;
}

const MODELS = {
  NORMAL: {
    title: 'Normal Parameters',
    parameters: ['Mean', 'Std. Deviation'],
    estimate: ({ mean, standardDeviation }) => [mean, standardDeviation],
    isValid: ([, deviation]) => deviation > 0,
    cdf: (x, [mean, deviation]) => normalCdf((x - mean) / deviation),
  },
  UNIFORM: {
    title: 'Uniform Parameters',
    parameters: ['Minimum', 'Maximum'],
    estimate: ({ minimum, maximum }) => [minimum, maximum],
    isValid: ([low, high]) => low < high,
    cdf: (x, [low, high]) => Math.max(0, Math.min(1, (x - low) / (high - low))),
  },
  POISSON: {
    title: 'Poisson Parameters',
    parameters: ['Lambda'],
    isDiscrete: true,
    estimate: ({ mean }) => [mean],
    isValid: ([mean]) => mean > 0,
    cdf: (x, [mean]) => (x < 0 ? 0 : poissonCdf(Math.floor(x), mean)),
  },
  EXPONENTIAL: {
    title: 'Exponential Parameters',
    parameters: ['Scale'],
    estimate: ({ mean }) => [mean],
    isValid: ([mean]) => mean > 0,
    cdf: (x, [mean]) => Math.max(0, -Math.expm1(-x / mean)),
  },
} as const satisfies Record<string, Model>;

interface GapTest {
  readonly gaps: Gaps;
  readonly z: number;
  /** Lilliefors's significance, where it takes the place of Kolmogorov's. */
  readonly corrected?: number;
  readonly exact: Exact;
}

interface OneSample extends GapTest {
  readonly variable: Variable;
  readonly n: number;
  readonly parameters: readonly number[];
}

/** Adds the rows that both tests have, and returns the function that fills one column of them. */
function addGapRows(table: TableBuilder, rows: Categories, reason: string): (column: Leaf, test: GapTest) => void {
  const gap = rows
    .group('Most Extreme Differences')
    .addAll({ absolute: 'Absolute', positive: 'Positive', negative: 'Negative' });
  const row = rows.addAll({ z: 'Kolmogorov-Smirnov Z', ...TWO_TAILED_STATISTICS });
  return (column, { gaps, z, corrected, exact }) => {
    table.putEach([column], gap, gaps, reason);
    table.putOrExplain([column, row.z], z, reason);
    if (corrected === undefined) table.putOrExplain([column, row.significance], kolmogorovSf(z), reason);
    else {
      const bound = corrected > LILLIEFORS_CEILING ? ' This is a lower bound of the true significance.' : '';
      table.put(
        [column, row.significance],
        Math.min(corrected, LILLIEFORS_CEILING),
        `With Lilliefors's correction.${bound}`,
      );
    }
    putExact(table, [column, row.exact], exact);
  };
}

function testOneSample(sample: Sample, variable: Variable, model: Model, given: readonly number[]): OneSample {
  const tally = sample.tally(variable);
  const moments = momentsOf(tally.values, tally.weights);
  const parameters = model.estimate(moments).map((estimate, i) => given[i] ?? estimate);
  const cdf = (x: number): number => (model.isValid(parameters) ? model.cdf(x, parameters) : NaN);
  const gaps = gapsFromModel(tally, cdf, model.isDiscrete ? (x) => cdf(Math.ceil(x) - 1) : undefined);
  const n = moments.weight;
  const exact = sample.exact(gaps.absolute, (tick) => {
    if (model.isDiscrete) throw new NoExactResult('An exact significance needs a continuous distribution.');
    return exactKolmogorov(n, gaps.absolute, tick);
  });
  const isCorrected = sample.options.lilliefors && model === MODELS.NORMAL && !given.length && gaps.absolute > 0;
  const corrected = isCorrected ? lillieforsSignificance(gaps.absolute, n) : undefined;
  return { variable, n, parameters, gaps, corrected, z: Math.sqrt(n) * gaps.absolute, exact };
}

function oneSampleTable(
  results: readonly OneSample[],
  model: Model,
  isEstimated: boolean,
  context: ProcedureContext,
): PivotTable {
  const table = context.table('One-Sample Kolmogorov-Smirnov Test');
  const [columns, rows] = [table.columns('Variables'), table.rows('Statistics')];
  const count = rows.add('N', 'count');
  const group = rows.group(model.title);
  const parameterRows = model.parameters.map((name) => group.add(name));
  const putGaps = addGapRows(table, rows, 'These cases do not define such a distribution.');
  if (isEstimated && results.every(({ corrected }) => corrected === undefined))
    table.caption = 'The parameters are estimated from the data, which makes the significance too high.';
  for (const result of results) {
    const column = columns.add(variableCell(result.variable));
    table.put([column, count], result.n);
    result.parameters.forEach((value, i) => table.put([column, parameterRows[i]], value));
    putGaps(column, result);
  }
  return table.build();
}

function parseOneSample(cursor: Cursor, { dictionary }: ProcedureContext): NparTest<OneSample[]> {
  cursor.expect('(');
  const model: Model = MODELS[cursor.keyword(Object.keys(MODELS) as (keyof typeof MODELS)[])];
  if (!cursor.match(',')) cursor.match('=');
  const start = cursor.position;
  const given = cursor.numbers();
  const { length } = model.parameters;
  if (given.length > length || (given.length === length && !model.isValid(given))) {
    cursor.fail(`These numbers are not a valid ${model.parameters.join(' and ')} for this distribution.`, start);
  }
  cursor.expect(')');
  cursor.match('=');
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  return {
    variables,
    compute: (sample) => variables.map((variable) => testOneSample(sample, variable, model, given)),
    present: (results, context) => [oneSampleTable(results, model, given.length < length, context)],
  };
}

function testTwoSamples(sample: Sample, variable: Variable, factor: Factor): GapTest & GroupSizes {
  const { columns, weights } = sample.collect([variable, factor]);
  const sorted = tiesOf(columns[0]);
  const [first, second] = [0, 1].map((group) =>
    blockWeights(
      sorted,
      weights.map((weight, i) => (columns[1][i] === group ? weight : 0)),
    ),
  );
  const sizes = Float64Array.of(sumOf(first), sumOf(second));
  const gaps = gapsBetween(first, second);
  const z = gaps.absolute * Math.sqrt((sizes[0] * sizes[1]) / sumOf(sizes));
  const exact = sample.exact(z, (tick) => exactSmirnov(blockWeights(sorted, weights), sizes, gaps.absolute, tick));
  return { variable, sizes, gaps, z, exact };
}

function parseTwoSamples(cursor: Cursor, context: ProcedureContext): NparTest<(GapTest & GroupSizes)[]> {
  const grouping = parseGrouping(cursor, context);
  const { tested, by, bounds } = grouping;
  return {
    variables: [...tested, by],
    compute(sample) {
      const factor = twoGroups(sample, grouping);
      return tested.map((variable) => testTwoSamples(sample, variable, factor));
    },
    present(results, context) {
      const table = context.table('Test Statistics');
      const columns = table.columns('Variables');
      const putGaps = addGapRows(table, table.rows('Statistics'), 'The test needs cases in both groups.');
      for (const result of results) putGaps(columns.add(variableCell(result.variable)), result);
      return [groupTable(results, { by, levels: bounds }, context), table.build()];
    },
  };
}

export function parseKolmogorovSmirnov(cursor: Cursor, context: ProcedureContext): NparTest {
  return cursor.is('(') ? parseOneSample(cursor, context) : parseTwoSamples(cursor, context);
}
