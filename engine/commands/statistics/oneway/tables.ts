import { LEVENE_BASES, type LeveneBasis } from '../../../numerics/levene';
import { DEGREE_NAMES } from '../../../numerics/linear-model/contrasts';
import { sumOver } from '../../../numerics/lists';
import { anovaEffectSizes, cohensD, hedgesCorrection } from '../../../numerics/means/effect-sizes';
import { fTest, meanSquare, positiveDf, testEstimate } from '../../../numerics/means/inference';
import { brownForsytheTest, contrastOfMeans, randomEffects, trends, welchTest } from '../../../numerics/means/oneway';
import type { Moments } from '../../../numerics/moments';
import { valueCell, variableCell } from '../../../output/cell';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { valueText, variableText } from '../describe/labels';
import { addAnovaColumns, addInterval, ModelTable } from '../models/model-table';
import { postHocTables } from '../models/post-hoc';
import type { Analysis, OnewayResult } from './compute';
import type { OnewayOptions } from './parse';

type TableMaker = (result: OnewayResult, options: OnewayOptions, context: ProcedureContext) => PivotTable;

/** Adds the dimension of dependent variables, and pairs each analysis with its leaf. */
function addVariables(table: ModelTable, analyses: readonly Analysis[]): (readonly [Leaf, Analysis])[] {
  const rows = table.rows('Dependent Variable');
  return analyses.map((analysis) => [rows.add(variableCell(analysis.variable)), analysis]);
}

const descriptivesTable: TableMaker = ({ levels, analyses }, { factor, confidence, form, statistics }, context) => {
  const table = new ModelTable(context, 'Descriptives', form);
  const heads = table.columns('Statistics');
  const spread = heads.addAll({
    weight: ['N', 'count'],
    mean: 'Mean',
    standardDeviation: 'Std. Deviation',
    standardError: 'Std. Error',
  });
  const interval = addInterval(heads, confidence, 'Confidence Interval for Mean');
  const extremes = heads.addAll({ minimum: 'Minimum', maximum: 'Maximum' });
  const component = heads.add('Between-Component Variance');
  const variables = addVariables(table, analyses);
  const categories = table.rows(variableCell(factor), { showName: true });
  const rows = [...levels.map((level) => categories.add(valueCell(factor, level))), categories.add('Total')];
  const models =
    statistics.has('EFFECTS') && categories.group('Model').addAll({ fixed: 'Fixed Effects', random: 'Random Effects' });
  const describe = (at: Leaf[], group: Moments): void => {
    const mean = { value: group.mean, standardError: group.standardError, df: positiveDf(group.weight - 1) };
    table.putAll(at, { ...spread, ...extremes }, group);
    table.putAll(at, interval, testEstimate(mean, confidence));
  };
  for (const [variable, { groups, anova }] of variables) {
    [...groups, anova.total].forEach((group, i) => describe([variable, rows[i]], group));
    if (!models) continue;
    const standardDeviation = Math.sqrt(meanSquare(anova.within));
    const standardError = standardDeviation / Math.sqrt(anova.total.weight);
    const fixed = testEstimate({ value: anova.total.mean, standardError, df: anova.within.df }, confidence);
    const { variance, mean } = randomEffects(groups, anova);
    const columns = { ...spread, ...interval, component };
    table.putAll([variable, models.fixed], columns, { ...fixed, standardDeviation });
    table.putAll([variable, models.random], columns, { ...testEstimate(mean, confidence), component: variance });
  }
  return table.build();
};

const homogeneityTable: TableMaker = ({ analyses }, { form }, context) => {
  const table = new ModelTable(context, `Test${form === 'spss' ? 's' : ''} of Homogeneity of Variances`, form);
  const columns = table.columns('Statistics').addAll({
    f: 'Levene Statistic',
    df1: ['df1', 'integer'],
    df2: ['df2', 'integer'],
    significance: ['Sig.', 'significance'],
  });
  const variables = addVariables(table, analyses);
  const bases = form === 'spss' && table.rows('Basis').addAll(LEVENE_BASES);
  for (const [variable, { levene }] of variables) {
    for (const [basis, test] of Object.entries(levene))
      table.putAll(bases ? [variable, bases[basis as LeveneBasis]] : [variable], columns, test);
  }
  return table.build();
};

const anovaTable: TableMaker = ({ levels, analyses }, { form, degree }, context) => {
  const table = new ModelTable(context, 'ANOVA', form);
  const columns = addAnovaColumns(table.columns('Statistics'));
  const variables = addVariables(table, analyses);
  const sources = table.rows('Source');
  const split = degree ? sources.group('Between Groups') : undefined;
  const between = split?.add('(Combined)') ?? sources.add('Between Groups');
  const terms = Array.from({ length: degree }, (_, i) =>
    split!
      .group(`${DEGREE_NAMES[i] ?? `${i + 1}th-order`} Term`)
      .addAll({ contrast: 'Contrast', unweighted: 'Unweighted', weighted: 'Weighted', deviation: 'Deviation' }),
  );
  const [within, total] = [sources.add('Within Groups'), sources.add('Total')];
  for (const [variable, { groups, anova }] of variables) {
    table.putAll([variable, between], columns, fTest(anova.between, anova.within));
    const isBalanced = groups.every((group) => group.weight === groups[0].weight);
    (degree ? trends(groups, levels as number[], degree) : []).forEach((trend, i) => {
      if (!isBalanced) table.putAll([variable, terms[i].unweighted], columns, fTest(trend.unweighted, anova.within));
      table.putAll(
        [variable, terms[i][isBalanced ? 'contrast' : 'weighted']],
        columns,
        fTest(trend.weighted, anova.within),
      );
      if (trend.deviation.df)
        table.putAll([variable, terms[i].deviation], columns, fTest(trend.deviation, anova.within));
    });
    table.putAll([variable, within], columns, { ...anova.within, meanSquare: meanSquare(anova.within) });
    const sumOfSquares = anova.between.sumOfSquares + anova.within.sumOfSquares;
    table.putAll([variable, total], columns, { sumOfSquares, df: anova.between.df + anova.within.df });
  }
  return table.build();
};

const effectSizesTable: TableMaker = ({ analyses }, { confidence }, context) => {
  const table = new ModelTable(context, 'ANOVA Effect Sizes');
  const heads = table.columns('Statistics');
  const columns = { estimate: heads.add('Point Estimate'), ...addInterval(heads, confidence, undefined, '') };
  const variables = addVariables(table, analyses);
  const kinds = table.rows('Effect Size').addAll({
    eta: 'Eta-squared',
    epsilon: 'Epsilon-squared',
    omegaFixed: 'Omega-squared Fixed-effect',
    omegaRandom: 'Omega-squared Random-effect',
  });
  for (const [variable, { anova }] of variables) {
    for (const [kind, size] of Object.entries(anovaEffectSizes(anova.between, anova.within, confidence)))
      table.putAll([variable, kinds[kind as keyof typeof kinds]], columns, size);
  }
  return table.build();
};

const robustTable: TableMaker = ({ analyses }, { statistics }, context) => {
  const table = new ModelTable(context, 'Robust Tests of Equality of Means');
  table.whyMissing =
    'Cannot be computed, because a group has fewer than two cases or does not vary, or there is one group.';
  const columns = table
    .columns('Statistics')
    .addAll({ f: 'Statistic', df1: ['df1', 'integer'], df2: 'df2', significance: ['Sig.', 'significance'] });
  const variables = addVariables(table, analyses);
  const tests = table.rows('Test').addAll({ welch: 'Welch', brownForsythe: 'Brown-Forsythe' });
  for (const [variable, { groups }] of variables) {
    if (statistics.has('WELCH')) table.putAll([variable, tests.welch], columns, welchTest(groups));
    if (statistics.has('BROWNFORSYTHE'))
      table.putAll([variable, tests.brownForsythe], columns, brownForsytheTest(groups));
  }
  return table.build();
};

function addContrasts(table: ModelTable, contrasts: OnewayResult['contrasts']): Leaf[] {
  const rows = table.rows('Contrast', { showName: true });
  return contrasts.map((_, i) => rows.add(`${i + 1}`));
}

const coefficientsTable: TableMaker = ({ levels, contrasts }, { factor, form }, context) => {
  const table = new ModelTable(context, 'Contrast Coefficients', form);
  const categories = table.columns(variableCell(factor), { showName: true });
  const columns = levels.map((level) => categories.add(valueCell(factor, level), 'integer'));
  addContrasts(table, contrasts).forEach((row, i) =>
    contrasts[i].forEach((coefficient, level) => table.putNumber([row, columns[level]], coefficient)),
  );
  return table.build();
};

const contrastTestsTable: TableMaker = ({ analyses, contrasts }, { form, confidence }, context) => {
  const table = new ModelTable(context, 'Contrast Tests', form);
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.addAll({ value: 'Value of Contrast', standardError: 'Std. Error', t: 't', df: 'df' }),
    significance: heads.add('Sig. (2-tailed)', 'significance'),
    ...(form === 'spss' && addInterval(heads, confidence, undefined, '')),
  };
  const variables = addVariables(table, analyses);
  const assumptions = table
    .rows('Assumption')
    .addAll({ pooled: 'Assume equal variances', separate: 'Does not assume equal variances' });
  const rows = addContrasts(table, contrasts);
  for (const [variable, { groups, anova }] of variables) {
    contrasts.forEach((coefficients, i) => {
      const estimates = contrastOfMeans(groups, coefficients, anova.within);
      for (const kind of ['pooled', 'separate'] as const)
        table.putAll([variable, assumptions[kind], rows[i]], columns, testEstimate(estimates[kind], confidence));
    });
  }
  return table.build();
};

const contrastSizesTable: TableMaker = ({ analyses, contrasts }, { confidence }, context) => {
  const table = new ModelTable(context, 'Contrast Effect Sizes');
  table.caption = "Cohen's d is standardized by the pooled standard deviation of all the groups.";
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.addAll({ standardizer: 'Standardizer', estimate: 'Point Estimate' }),
    ...addInterval(heads, confidence, undefined, ''),
  };
  const variables = addVariables(table, analyses);
  const kinds = table.rows('Effect Size').addAll({ cohen: "Cohen's d", hedges: "Hedges' correction" });
  const rows = addContrasts(table, contrasts);
  for (const [variable, { groups, anova }] of variables) {
    contrasts.forEach((coefficients, i) => {
      const { value, df } = contrastOfMeans(groups, coefficients, anova.within).pooled;
      const errorFactor = Math.sqrt(sumOver(coefficients, (c, level) => c && (c * c) / groups[level].weight));
      const d = cohensD(value, Math.sqrt(meanSquare(anova.within)), errorFactor, df, confidence);
      table.putAll([variable, kinds.cohen, rows[i]], columns, d);
      table.putAll([variable, kinds.hedges, rows[i]], columns, hedgesCorrection(d, df));
    });
  }
  return table.build();
};

export function* onewayOutput(
  result: OnewayResult,
  options: OnewayOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  const { levels, analyses, contrasts } = result;
  const { statistics, effectSizes, factor, form, alpha } = options;
  const tables: [boolean, TableMaker][] = [
    [statistics.has('DESCRIPTIVES') || statistics.has('EFFECTS'), descriptivesTable],
    [statistics.has('HOMOGENEITY'), homogeneityTable],
    [true, anovaTable],
    [effectSizes.has('OVERALL'), effectSizesTable],
    [statistics.has('WELCH') || statistics.has('BROWNFORSYTHE'), robustTable],
    [contrasts.length > 0, coefficientsTable],
    [contrasts.length > 0, contrastTestsTable],
    [contrasts.length > 0 && effectSizes.has('CONTRAST'), contrastSizesTable],
  ];
  for (const [isWanted, make] of tables) if (isWanted) yield make(result, options, context);
  for (const { variable, groups, anova } of analyses) {
    const subject = variableText(variable, context);
    yield* postHocTables(
      { tests: options.postHoc, alpha, form, subject, factor, levels, groups, error: anova.within },
      context,
    );
  }
  for (const { variable, groups } of options.plot && levels.length ? analyses : []) {
    const name = `Mean of ${variableText(variable, context)}`;
    yield {
      kind: 'chart',
      type: 'line',
      title: 'Means Plot',
      x: { label: variableText(factor, context) },
      y: { label: name },
      categories: levels.map((level) => valueText(factor, level, context)),
      series: [{ name, values: groups.map((group) => group.mean) }],
    };
  }
}
