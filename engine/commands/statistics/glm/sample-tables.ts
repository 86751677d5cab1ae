// The tables of GLM that describe the factors, the cells and the parameters.
import { LEVENE_BASES, type LeveneBasis } from '../../../numerics/levene';
import type { Parameter } from '../../../numerics/linear-model/design';
import { boxTest } from '../../../numerics/linear-model/multivariate';
import { testEstimate } from '../../../numerics/means/inference';
import { Moments } from '../../../numerics/moments';
import { valueCell, variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { variableText } from '../describe/labels';
import { addInterval, ModelTable } from '../models/model-table';
import { isCellMeansModel, type GlmResult } from './compute';
import type { TableMaker } from './effect-tables';
import type { GlmOptions } from './options';
import { levelCombinations } from './responses';
import { addCaption, addMeasures, addNames, addSizeColumns, NO_TEST, powerOf } from './test-columns';

/** Each further factor doubles the number of totals. */
const MAX_FACTORS_WITH_TOTALS = 5;

function addDependents(table: ModelTable, { dependents }: GlmOptions, context: ProcedureContext): Leaf[][] {
  return addNames(
    table,
    'Dependent Variable',
    dependents.map((variable) => variableText(variable, context)),
  );
}

export const withinFactorsTable: TableMaker = (_, options, context) => {
  const { within, dependents } = options;
  const table = new ModelTable(context, 'Within-Subjects Factors');
  const column = table.columns('Statistics').add('Dependent Variable');
  const measures = addMeasures(table, options, context);
  const levels = within.map(({ name, levelCount }) => {
    const rows = table.rows(name, { showName: true });
    return Array.from({ length: levelCount }, (_, level) => rows.add(`${level + 1}`));
  });
  const places = levelCombinations(within.map(({ levelCount }) => levelCount));
  dependents.forEach(({ name }, i) => {
    const place = places[i % places.length].map((level, factor) => levels[factor][level]);
    table.put([...measures[Math.floor(i / places.length)], ...place, column], name);
  });
  return table.build();
};

export const betweenFactorsTable: TableMaker = ({ factors }, _, context) => {
  const table = new ModelTable(context, 'Between-Subjects Factors');
  const columns = table.columns('Statistics').addAll({ label: 'Value Label', count: ['N', 'count'] });
  const rows = table.rows('Factor');
  for (const { factor, frequencies } of factors) {
    const group = rows.group(variableCell(factor.variable));
    factor.levels.forEach((level, i) => {
      const row = group.add(valueCell(factor.variable, level, 'value'));
      const label = factor.variable.valueLabels.get(level);
      if (label) table.put([row, columns.label], label);
      table.putNumber([row, columns.count], frequencies[i]);
    });
  }
  return table.build();
};

export const descriptivesTable: TableMaker = ({ model, factors, dependentCells }, options, context) => {
  const table = new ModelTable(context, 'Descriptive Statistics');
  const columns = table
    .columns('Statistics')
    .addAll({ mean: 'Mean', standardDeviation: 'Std. Deviation', weight: ['N', 'count'] });
  const dependents = addDependents(table, options, context);
  const leaves = factors.map(({ factor: { variable, levels } }) => {
    const rows = table.rows(variableCell(variable), { showName: true });
    return [...levels.map((level) => rows.add(valueCell(variable, level))), rows.add('Total')];
  });
  const totalled =
    factors.length <= MAX_FACTORS_WITH_TOTALS
      ? levelCombinations(factors.map(() => 2))
      : [factors.map(() => 0), factors.map(() => 1)];
  dependentCells.forEach((cells, dependent) => {
    const margins = new Map<string, { at: Leaf[]; moments: Moments }>();
    model.design.table.cells.forEach(({ levels }, cell) => {
      for (const isTotal of totalled) {
        const at = levels.map((level, factor) => leaves[factor].at(isTotal[factor] ? -1 : level)!);
        const key = at.map((leaf) => leaf.index).join();
        if (!margins.has(key)) margins.set(key, { at, moments: new Moments() });
        margins.get(key)!.moments.merge(cells[cell]);
      }
    });
    for (const { at, moments } of margins.values()) table.putAll([...dependents[dependent], ...at], columns, moments);
  });
  return table.build();
};

export const boxTable: TableMaker = ({ model }, _, context) => {
  const table = new ModelTable(context, "Box's Test of Equality of Covariance Matrices");
  table.whyMissing = 'Cannot be computed, because fewer than two cells have a covariance matrix that is not singular.';
  const rows = table
    .rows('Statistics')
    .addAll({ m: "Box's M", f: 'F', df1: ['df1', 'integer'], df2: 'df2', significance: ['Sig.', 'significance'] });
  const test = boxTest(model.design.table);
  if (test.singularCells) addCaption(table, `Cells left out for a singular covariance matrix: ${test.singularCells}`);
  table.putAll([], rows, test);
  return table.build();
};

export const leveneTable: TableMaker = (result, options, context) => {
  const table = new ModelTable(context, "Levene's Test of Equality of Error Variances");
  const isOfCells = isCellMeansModel(result, options);
  const columns = table.columns('Statistics').addAll({
    f: isOfCells ? 'Levene Statistic' : 'F',
    df1: ['df1', 'integer'],
    df2: ['df2', 'integer'],
    significance: ['Sig.', 'significance'],
  });
  const dependents = addDependents(table, options, context);
  const bases = isOfCells && table.rows('Basis').addAll(LEVENE_BASES);
  if (!isOfCells) addCaption(table, "Based on the model's residuals");
  result.levene.forEach((tests, dependent) => {
    for (const [basis, test] of Object.entries(tests))
      table.putAll([...dependents[dependent], ...(bases ? [bases[basis as LeveneBasis]] : [])], columns, test);
  });
  return table.build();
};

function parameterName(
  { term, levels }: Parameter,
  { factors }: GlmResult,
  options: GlmOptions,
  context: ProcedureContext,
): string {
  const own = options.terms[term];
  const parts = own.factors.map((index, i) => {
    const { variable, levels: values } = factors[index].factor;
    return `[${variable.name}=${cellText(valueCell(variable, values[levels[i]], 'value'), context.settings)}]`;
  });
  return [...parts, ...own.covariates.map((covariate) => options.covariates[covariate].name)].join(' * ') || own.name;
}

export const parametersTable: TableMaker = (result, options, context) => {
  const { model } = result;
  const { parameters } = model.design;
  const table = new ModelTable(context, 'Parameter Estimates');
  table.whyMissing = NO_TEST;
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.addAll({ value: 'B', standardError: 'Std. Error', t: 't', significance: ['Sig.', 'significance'] }),
    ...addInterval(heads, 1 - options.alpha),
    ...addSizeColumns(heads, options),
  };
  const dependents = addDependents(table, options, context);
  const rows = table.rows('Parameter', { showName: true });
  const unit = (length: number, at: number): Float64Array => Float64Array.from({ length }, (_, i) => Number(i === at));
  parameters.forEach((parameter, i) => {
    const row = rows.add(parameterName(parameter, result, options, context));
    dependents.forEach((at, dependent) => {
      if (model.isRedundant(i))
        return table.putNumber([...at, row, columns.value], 0, 'This parameter is redundant, and is set to zero.');
      const test = testEstimate(
        model.estimate(unit(parameters.length, i), unit(dependents.length, dependent)),
        1 - options.alpha,
      );
      const { power } = powerOf(test.t ** 2, 1, test.df, options);
      const sizes = { etaSquared: test.t ** 2 / (test.t ** 2 + test.df), noncentrality: Math.abs(test.t), power };
      table.putAll([...at, row], columns, { ...test, ...sizes });
    });
  });
  return table.build();
};
