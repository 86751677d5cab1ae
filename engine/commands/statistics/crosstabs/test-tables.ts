import { pearsonCorrelation } from '../../../numerics/contingency/association';
import { oddsRatio, relativeRisk, stratifiedTests, type StratifiedTests } from '../../../numerics/contingency/risk';
import type { ContingencyTable } from '../../../numerics/contingency/table';
import {
  bowker,
  continuityCorrection,
  fisherExact,
  likelihoodRatio,
  mcNemarExact,
  pearsonChiSquare,
} from '../../../numerics/contingency/tests';
import { chiSquareTest, type ChiSquareTest } from '../../../numerics/significance';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { addFactorRows } from '../describe/breakdown';
import { valueText, variableText } from '../describe/labels';
import { levelsOf } from './counts';
import { matchedTable, NEEDS_TWO_BY_TWO, scoresOf, varies, type StatisticsTables } from './layer-data';

const ZERO_COUNT = 'This cannot be estimated when a count is zero.';

type TestColumns = Record<keyof ChiSquareTest, Leaf>;

function putTest(
  table: TableBuilder,
  row: readonly Leaf[],
  column: TestColumns,
  test: ChiSquareTest,
  reason: string,
  note?: string,
): void {
  table.put([...row, column.chiSquare], test.chiSquare, Number.isFinite(test.chiSquare) ? note : reason);
  table.put([...row, column.df], test.df);
  table.putOrExplain([...row, column.significance], test.significance, reason);
}

function expectedCountsNote(table: ContingencyTable): string {
  const expected = table.counts.map((_, cell) =>
    table.expected(Math.floor(cell / table.columns), cell % table.columns),
  );
  const small = expected.filter((count) => count < 5).length;
  const share = ((100 * small) / expected.length).toFixed(1);
  const least = expected.reduce((a, b) => Math.min(a, b)).toFixed(2);
  return `${small} of ${expected.length} cells (${share}%) expect a count below 5. The least expected count is ${least}.`;
}

function roundingNote({ counts }: ContingencyTable): string | undefined {
  return counts.every(Number.isInteger) ? undefined : 'Exact tests use the counts rounded to whole numbers.';
}

export const chiSquareTable: StatisticsTables = function* (crosstab, { statistics }, context) {
  if (!statistics.has('CHISQ') && !statistics.has('MCNEMAR')) return;
  const table = context.table('Chi-Square Tests', { rowNamesInCorner: false });
  const column = table.columns('Statistics').addAll({
    chiSquare: 'Value',
    df: ['df', 'count'],
    significance: ['Asymptotic Sig. (2-tailed)', 'significance'],
    twoTailed: ['Exact Sig. (2-tailed)', 'significance'],
    oneTailed: ['Exact Sig. (1-tailed)', 'significance'],
  });
  const layerPlace = addFactorRows(table, crosstab.layerFactors);
  const row = table.rows('Tests').addAll({
    pearson: 'Pearson Chi-Square',
    likelihood: 'Likelihood Ratio',
    fisher: "Fisher's Exact Test",
    continuity: 'Continuity Correction',
    linear: 'Linear-by-Linear Association',
    mcNemar: 'McNemar Test',
    bowker: 'McNemar-Bowker Test',
    count: ['N of Valid Cases', 'count'],
  });
  for (const { codes, valid } of crosstab.layers) {
    const place = layerPlace(codes);
    const counts = valid.table;
    const put = (leaf: Leaf, test: ChiSquareTest, note?: string): void =>
      putTest(table, [...place, leaf], column, test, 'There are too few cases.', note);
    if (statistics.has('CHISQ') && varies(valid)) {
      put(row.pearson, pearsonChiSquare(counts), expectedCountsNote(counts));
      put(row.likelihood, likelihoodRatio(counts));
      if (counts.isTwoByTwo) {
        const exact = fisherExact(counts);
        const note = Number.isNaN(exact.twoTailed)
          ? 'There are too many cases for an exact test.'
          : roundingNote(counts);
        for (const tails of ['twoTailed', 'oneTailed'] as const)
          table.put([...place, row.fisher, column[tails]], exact[tails], note);
        put(row.continuity, continuityCorrection(counts));
      }
      const [x, y] = scoresOf(crosstab, valid);
      const lessOne = counts.total > 1 ? counts.total - 1 : NaN;
      if (x && y) put(row.linear, chiSquareTest(lessOne * pearsonCorrelation(counts, x, y).value ** 2, 1));
    }
    if (statistics.has('MCNEMAR')) {
      const square = matchedTable(crosstab, valid);
      if (square?.isTwoByTwo) {
        const note = ['From the binomial distribution.', roundingNote(square)].filter(Boolean).join(' ');
        table.put([...place, row.mcNemar, column.twoTailed], mcNemarExact(square.at(0, 1), square.at(1, 0)), note);
      } else if (square && square.rows > 2)
        putTest(table, [...place, row.bowker], column, bowker(square), 'No case changes its category.');
      else
        table.put(
          [...place, row.mcNemar, column.chiSquare],
          NaN,
          'The test needs two variables with the same two or more values.',
        );
    }
    table.put(
      [...place, row.count, column.chiSquare],
      counts.total,
      varies(valid) || !statistics.has('CHISQ') ? undefined : NEEDS_TWO_BY_TWO,
    );
  }
  yield table.build();
};

export const riskTable: StatisticsTables = function* (crosstab, { statistics, allStatistics }, context) {
  if (!statistics.has('RISK')) return;
  const layers = crosstab.layers.filter(({ valid }) => valid.table.isTwoByTwo);
  const { rows, columns } = crosstab;
  if (layers.length < crosstab.layers.length && !allStatistics) {
    context.note(
      `Risk is estimated only where "${rows.variable.name}" and "${columns.variable.name}" make a 2 × 2 table.`,
    );
  }
  if (!layers.length) return;
  const table = context.table('Risk Estimate', { rowNamesInCorner: false });
  const statisticColumns = table.columns('Statistics');
  const column = {
    value: statisticColumns.add('Value'),
    ...statisticColumns.group('95% Confidence Interval').addAll({ lower: 'Lower', upper: 'Upper' }),
  };
  const layerPlace = addFactorRows(table, crosstab.layerFactors);
  const estimates = table.rows('Estimates');
  for (const { codes, valid } of layers) {
    const place = layerPlace(codes);
    const compared = levelsOf(rows, valid.rowCodes).map((value) => valueText(rows.variable, value, context));
    const cohorts = levelsOf(columns, valid.columnCodes).map((value, j) => ({
      label: `For cohort ${variableText(columns.variable, context)} = ${valueText(columns.variable, value, context)}`,
      estimate: relativeRisk(valid.table, j),
    }));
    const odds = {
      label: `Odds Ratio for ${variableText(rows.variable, context)} (${compared.join(' / ')})`,
      estimate: oddsRatio(valid.table),
    };
    for (const { label, estimate } of [odds, ...cohorts]) {
      const row = estimates.add(label);
      for (const key of ['value', 'lower', 'upper'] as const)
        table.putOrExplain([...place, row, column[key]], estimate[key], ZERO_COUNT);
    }
    table.put([...place, estimates.add('N of Valid Cases'), column.value], valid.table.total);
  }
  yield table.build();
};

function testsTable(
  title: string,
  tests: Record<string, ChiSquareTest>,
  reason: string,
  context: ProcedureContext,
): PivotTable {
  const table = context.table(title);
  const column = table.columns('Statistics').addAll({
    chiSquare: 'Chi-Squared',
    df: ['df', 'integer'],
    significance: ['Asymptotic Sig. (2-tailed)', 'significance'],
  });
  const rows = table.rows('Tests');
  for (const [name, test] of Object.entries(tests)) putTest(table, [rows.add(name)], column, test, reason);
  return table.build();
}

function commonOddsRatioTable(
  { commonOddsRatio, significance }: StratifiedTests,
  nullOddsRatio: number,
  context: ProcedureContext,
): PivotTable {
  const table = context.table('Mantel-Haenszel Common Odds Ratio Estimate');
  table.caption = `The significance tests a common odds ratio of ${nullOddsRatio}.`;
  const rows = table.rows('Statistics');
  const put = (row: Leaf, value: number): void => table.putOrExplain([row], value, ZERO_COUNT);
  const { value, logError, lower, upper } = commonOddsRatio;
  put(rows.add('Estimate'), value);
  put(rows.add('ln(Estimate)'), Math.log(value));
  put(rows.add('Std. Error of ln(Estimate)'), logError);
  put(rows.add('Asymptotic Sig. (2-tailed)', 'significance'), significance);
  const interval = rows.group('Asymptotic 95% Confidence Interval');
  for (const [name, transform] of [
    ['Common Odds Ratio', Number],
    ['ln(Common Odds Ratio)', Math.log],
  ] as const) {
    const bounds = interval.group(name);
    put(bounds.add('Lower Bound'), transform(lower));
    put(bounds.add('Upper Bound'), transform(upper));
  }
  return table.build();
}

export const stratifiedTables: StatisticsTables = function* (
  { layers, rows, columns },
  { statistics, nullOddsRatio },
  context,
) {
  if (!statistics.has('CMH')) return;
  const isBinary = (['rowCodes', 'columnCodes'] as const).every(
    (axis) => new Set(layers.flatMap(({ valid }) => valid[axis])).size === 2,
  );
  const strata = layers.map(({ valid }) => valid.table).filter((table) => table.isTwoByTwo);
  if (!isBinary || !strata.length) {
    return context.warn(
      `The Mantel-Haenszel tests need "${rows.variable.name}" and "${columns.variable.name}" to make 2 × 2 tables.`,
    );
  }
  const tests = stratifiedTests(strata, nullOddsRatio);
  const homogeneity = { 'Breslow-Day': tests.breslowDay, "Tarone's": tests.tarone };
  yield testsTable(
    'Tests of Homogeneity of the Odds Ratio',
    homogeneity,
    'The test needs two layers and a common odds ratio.',
    context,
  );
  const independence = { "Cochran's": tests.cochran, 'Mantel-Haenszel': tests.mantelHaenszel };
  yield testsTable('Tests of Conditional Independence', independence, 'There are too few cases.', context);
  yield commonOddsRatioTable(tests, nullOddsRatio, context);
};
