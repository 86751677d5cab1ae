import type { TestedEstimate } from '../../../numerics/means/inference';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Label, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { formatValue } from '../../../values/format-value';
import { variableText } from '../describe/labels';
import { addInterval, ModelTable, plainNumber, type Form } from '../models/model-table';
import type { Pair } from '../variable-pairs';
import type { TTestResult } from './compute';
import type { Grouping, TTestOptions } from './parse';

type Results = readonly TTestResult[];
const INTERVAL = 'Confidence Interval of the Difference';
const EFFECT_NAMES = { cohen: "Cohen's d", hedges: "Hedges' correction", glass: "Glass's delta" } as const;
const STANDARDIZER_NOTES = {
  SD: 'the standard deviation of the differences',
  CORRECTED_SD: 'the standard deviation of the differences, corrected for the correlation',
  AVERAGE: 'the square root of the average variance',
} as const;

function addSpread(columns: Categories, form: Form): Record<'mean' | 'standardDeviation' | 'standardError', Leaf> {
  const standardError = form === 'spss' ? 'Std. Error Mean' : 'S.E. Mean';
  return columns.addAll({ mean: 'Mean', standardDeviation: 'Std. Deviation', standardError });
}

function addSampleColumns(table: ModelTable, form: Form): ReturnType<typeof addSpread> & { weight: Leaf } {
  const columns = table.columns('Statistics');
  return { weight: columns.add('N', 'count'), ...addSpread(columns, form) };
}

function addSignificance(
  columns: Categories,
  form: Form,
  heading = 'Sig. (2-tailed)',
): { significance: Leaf; oneSided?: Leaf } {
  if (form === 'pspp') return { significance: columns.add(heading, 'significance') };
  return columns
    .group('Significance')
    .addAll({ oneSided: ['One-Sided p', 'significance'], significance: ['Two-Sided p', 'significance'] });
}

function withOneSided(test: TestedEstimate): TestedEstimate & { oneSided: number } {
  return { ...test, oneSided: test.significance / 2 };
}

function effectsTable(
  title: string,
  basis: string,
  addRow: (rows: Categories, index: number) => Leaf,
  results: Results,
  { confidence }: TTestOptions,
  context: ProcedureContext,
): PivotTable {
  const table = new ModelTable(context, title);
  table.caption = `Cohen's d is standardized by ${basis}. Hedges' correction removes its bias in small samples.`;
  if (results[0].effects.glass) table.caption += " Glass's delta uses the standard deviation of the second group.";
  const statistics = table.columns('Statistics');
  const columns = {
    ...statistics.addAll({ standardizer: 'Standardizer', estimate: 'Point Estimate' }),
    ...addInterval(statistics, confidence, undefined, ''),
  };
  const rows = table.rows('Variables');
  const kinds = table.rows('Effect Size').addAll(EFFECT_NAMES);
  results.forEach(({ effects }, i) => {
    const row = addRow(rows, i);
    for (const kind of ['cohen', 'hedges', 'glass'] as const)
      table.putAll([row, kinds[kind]], columns, effects[kind] ?? {});
  });
  return table.build();
}

function* oneSampleTables(
  results: Results,
  testValue: number,
  options: TTestOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const { form, confidence, variables } = options;
  const addRow = (rows: Categories, i: number): Leaf => rows.add(variableCell(variables[i]));
  const summary = new ModelTable(context, 'One-Sample Statistics', form);
  const [sampleColumns, sampleRows] = [addSampleColumns(summary, form), summary.rows('Variables')];
  results.forEach(({ samples }, i) => summary.putAll([addRow(sampleRows, i)], sampleColumns, samples[0]));
  yield summary.build();

  const table = new ModelTable(context, 'One-Sample Test', form);
  const statistics = table.columns('Statistics').group(`Test Value = ${plainNumber(testValue, 15)}`);
  const columns = {
    ...statistics.addAll({ t: 't', df: ['df', 'count'] }),
    ...addSignificance(statistics, form),
    value: statistics.add('Mean Difference'),
    ...addInterval(statistics, confidence, INTERVAL, ''),
  };
  const rows = table.rows('Variables');
  results.forEach(({ test }, i) => table.putAll([addRow(rows, i)], columns, withOneSided(test)));
  yield table.build();
  if (options.effectSizes)
    yield effectsTable('One-Sample Effect Sizes', 'the standard deviation', addRow, results, options, context);
}

function groupLabels({ variable, values }: Grouping, form: Form, { settings }: ProcedureContext): Label[] {
  if (values.length === 2) return values.map((value) => valueCell(variable, value));
  const cut = formatValue(values[0], variable.print, settings.formats);
  return ['≥', '<'].map((sign) => (form === 'pspp' ? sign + cut : `${sign} ${cut.trim()}`));
}

function* independentTables(
  results: Results,
  grouping: Grouping,
  options: TTestOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const { form, confidence, variables } = options;
  const addRow = (rows: Categories, i: number): Leaf => rows.add(variableCell(variables[i]));
  results.forEach(({ samples }, i) => {
    if (samples.some((sample) => !sample.weight))
      context.warn(
        `"${variables[i].name}" cannot be tested, because a group of "${grouping.variable.name}" has no valid cases.`,
      );
  });
  const summary = new ModelTable(context, 'Group Statistics', form);
  const [sampleColumns, sampleRows] = [addSampleColumns(summary, form), summary.rows('Variables')];
  const groups = summary.rows(form === 'spss' ? variableCell(grouping.variable) : 'Group', { showName: true });
  const groupLeaves = groupLabels(grouping, form, context).map((label) => groups.add(label));
  results.forEach(({ samples }, i) => {
    const row = addRow(sampleRows, i);
    samples.forEach((sample, group) => summary.putAll([row, groupLeaves[group]], sampleColumns, sample));
  });
  yield summary.build();

  const table = new ModelTable(context, 'Independent Samples Test', form);
  const statistics = table.columns('Statistics');
  const leveneColumns = statistics
    .group("Levene's Test for Equality of Variances")
    .addAll({ f: 'F', significance: ['Sig.', 'significance'] });
  const means = statistics.group(`${form === 'spss' ? 't-test' : 'T-Test'} for Equality of Means`);
  const columns = {
    ...means.addAll({ t: 't', df: 'df' }),
    ...addSignificance(means, form),
    ...means.addAll({ value: 'Mean Difference', standardError: 'Std. Error Difference' }),
    ...addInterval(means, confidence, INTERVAL, ''),
  };
  const rows = table.rows('Variables');
  const variances = table
    .rows('Assumptions')
    .addAll({ equal: 'Equal variances assumed', unequal: 'Equal variances not assumed' });
  results.forEach(({ levene, test, unequal }, i) => {
    const row = addRow(rows, i);
    table.putAll([row, variances.equal], leveneColumns, levene!);
    table.putAll([row, variances.equal], columns, withOneSided(test));
    table.putAll([row, variances.unequal], columns, withOneSided(unequal!));
  });
  yield table.build();
  if (options.effectSizes)
    yield effectsTable(
      'Independent Samples Effect Sizes',
      'the pooled standard deviation',
      addRow,
      results,
      options,
      context,
    );
}

function* pairedTables(
  results: Results,
  pairs: readonly Pair[],
  options: TTestOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const { form, confidence } = options;
  const addPair = (rows: Categories, i: number, joint = ' - '): Leaf =>
    rows.group(`Pair ${i + 1}`).add(pairs[i].map((variable) => variableText(variable, context)).join(joint));
  const summary = new ModelTable(context, `Paired Sample${form === 'spss' ? 's' : ''} Statistics`, form);
  const [sampleColumns, sampleRows] = [addSampleColumns(summary, form), summary.rows('Variables')];
  results.forEach(({ samples }, i) => {
    const pair = sampleRows.group(`Pair ${i + 1}`);
    samples.forEach((sample, side) => summary.putAll([pair.add(variableCell(pairs[i][side]))], sampleColumns, sample));
  });
  yield summary.build();

  const correlations = new ModelTable(context, 'Paired Samples Correlations', form);
  const measures = correlations.columns('Statistics');
  const correlationColumns = {
    ...measures.addAll({ weight: ['N', 'count'], value: ['Correlation', 'correlation'] }),
    ...addSignificance(measures, form, 'Sig.'),
  };
  const correlationRows = correlations.rows('Pairs');
  results.forEach(({ samples: [{ weight }], correlation }, i) =>
    correlations.putAll([addPair(correlationRows, i, ' & ')], correlationColumns, {
      weight,
      ...withOneSided(correlation!),
    }),
  );
  yield correlations.build();

  const table = new ModelTable(context, 'Paired Samples Test', form);
  const statistics = table.columns('Statistics');
  const differenceGroup = statistics.group('Paired Differences');
  const spreadColumns = addSpread(differenceGroup, form);
  const columns = {
    ...addInterval(differenceGroup, confidence, INTERVAL, ''),
    ...statistics.addAll({ t: 't', df: ['df', 'count'] }),
    ...addSignificance(statistics, form),
  };
  const rows = table.rows('Pairs');
  results.forEach(({ differences, test }, i) => {
    const row = addPair(rows, i);
    table.putAll([row], spreadColumns, differences!);
    table.putAll([row], columns, withOneSided(test));
  });
  yield table.build();
  if (options.effectSizes)
    yield effectsTable(
      'Paired Samples Effect Sizes',
      STANDARDIZER_NOTES[options.standardizer],
      addPair,
      results,
      options,
      context,
    );
}

export function tTestTables(results: Results, options: TTestOptions, context: ProcedureContext): Iterable<PivotTable> {
  const { design } = options;
  if (design.mode === 'one-sample') return oneSampleTables(results, design.testValue, options, context);
  if (design.mode === 'paired') return pairedTables(results, design.pairs, options, context);
  return independentTables(results, design.grouping, options, context);
}
