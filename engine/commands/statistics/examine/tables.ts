import { tQuantile } from '../../../numerics/distributions/t';
import { medianAbsoluteDeviation, mEstimate, type MEstimator } from '../../../numerics/m-estimators';
import { LILLIEFORS_CEILING, lilliefors, shapiroWilk, SHAPIRO_WILK_RANGE } from '../../../numerics/normality';
import { numberCell, valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Variable } from '../../../values/variable';
import { addFactorRows, type Group } from '../describe/breakdown';
import { addCaseCountColumns } from '../describe/case-counts';
import { NO_VALID_CASES, whyUndefined } from '../describe/moment-statistics';
import type { Summary } from '../describe/summary';
import { extremeCases, type Analysis } from './analysis';
import { M_ESTIMATORS, type ExamineOptions } from './options';

const LILLIEFORS_LEAST_CASES = 4;

const M_ESTIMATOR_LABELS: Record<MEstimator, string> = {
  HUBER: "Huber's M-Estimator",
  TUKEY: "Tukey's Biweight",
  HAMPEL: "Hampel's M-Estimator",
  ANDREW: "Andrews' Wave",
};

interface Entry {
  readonly place: readonly Leaf[];
  readonly variable: Variable;
  readonly group: Group;
  readonly summary: Summary;
}

export type ExamineTable = (analysis: Analysis, options: ExamineOptions, context: ProcedureContext) => PivotTable;

/** Gives a table its rows for each variable in each group. */
function addEntries(table: TableBuilder, { factors, groups }: Analysis, { dependents }: ExamineOptions): Entry[] {
  const rows = table.rows('Dependent Variables');
  const placeOf = addFactorRows(table, factors);
  return dependents.flatMap((variable, i) => {
    const row = rows.add(variableCell(variable));
    return groups.map((group) => ({
      place: [row, ...placeOf(group.codes)],
      variable,
      group,
      summary: group.summaries[i],
    }));
  });
}

export const caseSummaryTable: ExamineTable = (analysis, options, context) => {
  const table = context.table('Case Processing Summary');
  const putCounts = addCaseCountColumns(table);
  for (const { place, group, summary } of addEntries(table, analysis, options))
    putCounts(place, summary.moments.weight, group.weight);
  return table.build();
};

export const extremesTable: ExamineTable = (analysis, options, context) => {
  const { id, extremes } = options;
  const table = context.table('Extreme Values');
  const columns = table.columns('Statistics');
  const [name, value] = [
    id ? columns.add(variableCell(id)) : columns.add('Case Number', 'integer'),
    columns.add('Value'),
  ];
  const entries = addEntries(table, analysis, options);
  const end = table.rows('Extreme').addAll({ highest: 'Highest', lowest: 'Lowest' });
  const order = table.rows('Order');
  const ranks = Array.from({ length: extremes }, (_, i) => order.add(numberCell(i + 1, table.style('integer'))));
  for (const { place, variable, summary } of entries) {
    const [sample] = summary.samples;
    if (!sample.values.length) table.put([...place, end.highest, ranks[0], value], NaN, NO_VALID_CASES);
    for (const side of [end.highest, end.lowest]) {
      extremeCases(sample, summary.distribution.values, extremes, side === end.highest).forEach((index, rank) => {
        const row = sample.rows[index];
        table.put(
          [...place, side, ranks[rank], name],
          id ? valueCell(id, analysis.cases.dataset.value(id, row)) : row + 1,
        );
        table.put([...place, side, ranks[rank], value], valueCell(variable, sample.values[index]));
      });
    }
  }
  return table.build();
};

export const percentilesTable: ExamineTable = (analysis, options, context) => {
  const table = context.table('Percentiles');
  table.caption = `The weighted average is by the ${options.method} method.`;
  const columns = table.columns('Percentiles', { showName: true });
  const leaves = options.percentiles.map((percent) => columns.add(String(percent)));
  const entries = addEntries(table, analysis, options);
  const row = table.rows('Method').addAll({ chosen: 'Weighted Average', hinges: "Tukey's Hinges" });
  for (const { place, summary } of entries) {
    const { distribution } = summary;
    const { hinges } = distribution;
    options.percentiles.forEach((percent, i) => {
      table.putOrExplain(
        [...place, row.chosen, leaves[i]],
        distribution.percentile(percent / 100, options.method),
        NO_VALID_CASES,
      );
      const hinge = [25, 50, 75].indexOf(percent);
      if (hinge >= 0) table.putOrExplain([...place, row.hinges, leaves[i]], hinges[hinge], NO_VALID_CASES);
    });
  }
  return table.build();
};

export const descriptivesTable: ExamineTable = (analysis, options, context) => {
  const { confidence, method } = options;
  const table = context.table('Descriptives');
  const column = table.columns('Aspect').addAll({ statistic: 'Statistic', error: 'Std. Error' });
  const entries = addEntries(table, analysis, options);
  const rows = table.rows('Statistics');
  const row = {
    mean: rows.add('Mean'),
    ...rows.group(`${confidence}% Confidence Interval for Mean`).addAll({ lower: 'Lower Bound', upper: 'Upper Bound' }),
    ...rows.addAll({
      trimmed: '5% Trimmed Mean',
      median: 'Median',
      variance: 'Variance',
      deviation: 'Std. Deviation',
      minimum: 'Minimum',
      maximum: 'Maximum',
      range: 'Range',
      interquartile: 'Interquartile Range',
      skewness: 'Skewness',
      kurtosis: 'Kurtosis',
    }),
  };
  for (const { place, summary } of entries) {
    const { moments, distribution } = summary;
    const put = (leaf: Leaf, statistic: number, error?: number): void => {
      table.putOrExplain([...place, leaf, column.statistic], statistic, whyUndefined(moments));
      if (error !== undefined) table.putOrExplain([...place, leaf, column.error], error, whyUndefined(moments));
    };
    const { mean, standardError, weight } = moments;
    const margin = standardError && standardError * tQuantile(0.5 + confidence / 200, weight - 1);
    put(row.mean, mean, standardError);
    put(row.lower, mean - margin);
    put(row.upper, mean + margin);
    put(row.trimmed, distribution.trimmedMean(0.05));
    put(row.median, distribution.percentile(0.5, method));
    put(row.variance, moments.variance);
    put(row.deviation, moments.standardDeviation);
    put(row.minimum, moments.minimum);
    put(row.maximum, moments.maximum);
    put(row.range, moments.range);
    put(row.interquartile, distribution.percentile(0.75, method) - distribution.percentile(0.25, method));
    put(row.skewness, moments.skewness, moments.skewnessError);
    put(row.kurtosis, moments.kurtosis, moments.kurtosisError);
  }
  return table.build();
};

export const mEstimatorsTable: ExamineTable = (analysis, options, context) => {
  const table = context.table('M-Estimators');
  const columns = table.columns('Estimators');
  const chosen = M_ESTIMATORS.filter((name) => options.mEstimators.has(name)).map((name) => {
    return { name, constants: options.mEstimators.get(name)!, column: columns.add(M_ESTIMATOR_LABELS[name]) };
  });
  const tunings = chosen.map(
    ({ name, constants }) => `${M_ESTIMATOR_LABELS[name]} ${constants.join(', ')}${name === 'ANDREW' ? 'π' : ''}`,
  );
  table.caption = `Tuning constants: ${tunings.join('; ')}.`;
  for (const { place, summary } of addEntries(table, analysis, options)) {
    const scale = medianAbsoluteDeviation(summary.distribution);
    const reason = scale
      ? 'The estimate does not converge.'
      : scale === 0
        ? 'Over half of the values are equal.'
        : NO_VALID_CASES;
    for (const { name, constants, column } of chosen) {
      table.putOrExplain([...place, column], mEstimate(summary.distribution, scale, name, constants), reason);
    }
  }
  return table.build();
};

function shapiroWilkObstacle({ moments, distribution }: Summary): string | undefined {
  const [least, most] = SHAPIRO_WILK_RANGE;
  if (!(moments.variance > 0)) return whyUndefined(moments);
  if (!distribution.weights.every(Number.isInteger)) return 'The Shapiro-Wilk test needs whole weights.';
  return moments.weight < least || moments.weight > most
    ? `The Shapiro-Wilk test needs ${least} to ${most} cases.`
    : undefined;
}

function lillieforsObstacle({ moments }: Summary): string | undefined {
  if (!(moments.variance > 0)) return whyUndefined(moments);
  return moments.weight < LILLIEFORS_LEAST_CASES
    ? `The Kolmogorov-Smirnov test needs ${LILLIEFORS_LEAST_CASES} cases.`
    : undefined;
}

export const normalityTable: ExamineTable = (analysis, options, context) => {
  const withDistance = options.plots.has('NPPLOT');
  const table = context.table('Tests of Normality');
  const columns = table.columns('Tests');
  const addTest = (name: string): Record<'statistic' | 'df' | 'significance', Leaf> =>
    columns.group(name).addAll({
      statistic: ['Statistic', withDistance ? 'correlation' : 'other'],
      df: ['df', 'integer'],
      significance: ['Sig.', 'significance'],
    });
  const tests = [
    ...(withDistance
      ? [
          {
            column: addTest('Kolmogorov-Smirnov'),
            run: lilliefors,
            obstacleOf: lillieforsObstacle,
            ceiling: LILLIEFORS_CEILING,
          },
        ]
      : []),
    { column: addTest('Shapiro-Wilk'), run: shapiroWilk, obstacleOf: shapiroWilkObstacle, ceiling: 1 },
  ];
  if (withDistance) table.caption = "The Kolmogorov-Smirnov significance has Lilliefors's correction.";
  for (const { place, summary } of addEntries(table, analysis, options)) {
    for (const { column, run, obstacleOf, ceiling } of tests) {
      const obstacle = obstacleOf(summary);
      if (obstacle) {
        table.put([...place, column.statistic], NaN, obstacle);
        continue;
      }
      const { statistic, significance } = run(summary.distribution);
      table.put([...place, column.statistic], statistic);
      table.put([...place, column.df], summary.moments.weight);
      const note = significance > ceiling ? 'The significance is at least this.' : undefined;
      table.put([...place, column.significance], Math.min(ceiling, significance), note);
    }
  }
  return table.build();
};
