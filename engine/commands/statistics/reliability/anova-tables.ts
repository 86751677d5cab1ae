// The tables that treat a scale as people by items.
import type { CorrelationData } from '../../../numerics/correlation';
import {
  hotelling,
  intraclass,
  itemAnova,
  type IntraclassOptions,
  type ItemAnova,
  type Source,
} from '../../../numerics/reliability';
import { chiSquareTest, fRatio } from '../../../numerics/significance';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { ReliabilityOptions } from './options';

const NOT_COMPUTED = 'This needs more cases, or more variation between and within them.';
const SIGNIFICANCE = ['Sig', 'significance'] as const;

const shown = (value: number): string => (Number.isFinite(value) ? `${Number(value.toPrecision(5))}` : 'unknown');

function anovaTable(anova: ItemAnova, { statistics }: ReliabilityOptions, context: ProcedureContext): PivotTable {
  const author = statistics.has('FRIEDMAN') ? "Friedman's" : statistics.has('COCHRAN') ? "Cochran's" : undefined;
  const withTukey = statistics.has('TUKEY');
  const tests = [author && `${author} Test`, withTukey && "Tukey's Test for Nonadditivity"].filter(Boolean);
  const table = context.table(tests.length ? `ANOVA with ${tests.join(' and ')}` : 'ANOVA');
  const column = table.columns('Statistics').addAll({
    squares: 'Sum of Squares',
    df: ['df', 'count'],
    meanSquare: 'Mean Square',
    chiSquare: author === "Cochran's" ? "Cochran's Q" : "Friedman's Chi-Square",
    f: 'F',
    significance: SIGNIFICANCE,
  });
  const add = (group: Categories, label: string, source: Source): Leaf => {
    const row = group.add(label);
    table.putEach([row], column, source, NOT_COMPUTED);
    return row;
  };
  const putF = (row: Leaf, effect: Source, error: Source): void => {
    const { f, significance } = fRatio(effect.meanSquare / error.meanSquare, effect.df, error.df);
    table.putEach([row], column, { f, significance }, NOT_COMPUTED);
  };
  const rows = table.rows('Source');
  add(rows, 'Between People', anova.people);
  const within = rows.group('Within People');
  const items = add(within, 'Between Items', anova.items);
  if (author) {
    const { chiSquare, significance } = chiSquareTest(anova.items.squares / anova.within.meanSquare, anova.items.df);
    table.putEach([items], column, { chiSquare, significance }, NOT_COMPUTED);
  } else putF(items, anova.items, anova.residual);
  if (withTukey) {
    const residual = within.group('Residual');
    putF(add(residual, 'Nonadditivity', anova.nonadditivity), anova.nonadditivity, anova.balance);
    add(residual, 'Balance', anova.balance);
    add(residual, 'Total', anova.residual);
  } else add(within, 'Residual', anova.residual);
  add(within, 'Total', anova.within);
  add(rows, 'Total', anova.total);
  table.caption = [
    `Grand mean: ${shown(anova.grandMean)}.`,
    statistics.has('FRIEDMAN') && `Kendall's W: ${shown(anova.items.squares / anova.total.squares)}.`,
    withTukey && `The power of the values that would make them additive: ${shown(anova.power)}.`,
  ]
    .filter(Boolean)
    .join(' ');
  return table.build();
}

function hotellingTable(data: CorrelationData, context: ProcedureContext): PivotTable {
  const table = context.table("Hotelling's T-Squared Test");
  const column = table.columns('Statistics').addAll({
    tSquared: "Hotelling's T-Squared",
    f: 'F',
    df1: ['df1', 'integer'],
    df2: ['df2', 'count'],
    significance: SIGNIFICANCE,
  });
  table.putEach([], column, hotelling(data), NOT_COMPUTED);
  return table.build();
}

const INTRACLASS_FORMS = {
  ONEWAY: 'One-way model: each person may have other raters.',
  CONSISTENCY: 'Two-way model of consistency: differences between the raters do not count.',
  ABSOLUTE: 'Two-way model of absolute agreement.',
};

function intraclassTable(anova: ItemAnova, options: IntraclassOptions, context: ProcedureContext): PivotTable {
  const table = context.table('Intraclass Correlation Coefficient');
  table.caption = INTRACLASS_FORMS[options.form];
  const [columns, rows] = [table.columns('Statistics'), table.rows('Measures')];
  const column = {
    correlation: columns.add('Intraclass Correlation', 'correlation'),
    ...columns
      .group(`${shown(100 * options.level)}% Confidence Interval`)
      .addAll({ lower: ['Lower Bound', 'correlation'], upper: ['Upper Bound', 'correlation'] }),
    ...columns
      .group(`F Test with True Value ${options.testValue}`)
      .addAll({ f: 'Value', df1: ['df1', 'count'], df2: ['df2', 'count'], significance: SIGNIFICANCE }),
  };
  intraclass(anova, options).forEach((result, i) => {
    table.putEach([rows.add(i ? 'Average Measures' : 'Single Measures')], column, result, NOT_COMPUTED);
  });
  return table.build();
}

export function* anovaTables(
  data: CorrelationData,
  options: ReliabilityOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const anova = itemAnova(data);
  if ((['ANOVA', 'TUKEY', 'FRIEDMAN', 'COCHRAN'] as const).some((keyword) => options.statistics.has(keyword))) {
    yield anovaTable(anova, options, context);
  }
  // Every person's ranks have the same sum.
  if (options.statistics.has('FRIEDMAN') && anova.people.squares > 0) {
    context.warn(
      "The items are not ranks within each case, so the chi-square is not Friedman's. NPAR TESTS /FRIEDMAN ranks them first.",
    );
  }
  if (options.statistics.has('HOTELLING')) yield hotellingTable(data, context);
  if (options.intraclass) yield intraclassTable(anova, options.intraclass, context);
}
