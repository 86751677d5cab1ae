// The tables that describe the models of one dependent variable. PSPP's form has one model, and so no Model dimension.
import { collinearDimensions } from '../../../numerics/linear-model/collinearity';
import type { Regression } from '../../../numerics/linear-model/regression';
import type { SelectionCriteria, SelectionMethod, Step } from '../../../numerics/linear-model/selection';
import { CONSTANT } from '../../../numerics/linear-model/sums';
import { meanSquare, testEstimate } from '../../../numerics/means/inference';
import { variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { variableText } from '../describe/labels';
import { addAnovaColumns, addInterval, ModelTable, plainNumber } from '../models/model-table';
import type { Equation } from './compute';
import type { RegressionOptions } from './options';

type TableMaker = (equation: Equation, options: RegressionOptions, context: ProcedureContext) => PivotTable;

export function equationTable(
  title: string,
  { dependent }: Equation,
  options: RegressionOptions,
  context: ProcedureContext,
): ModelTable {
  const { form, hasConstant, selector, regressionWeight } = options;
  const subject = variableText(dependent, context);
  const table = new ModelTable(context, form === 'pspp' ? `${title} (${subject})` : title, form);
  table.whyMissing = 'Cannot be computed, because the model fits perfectly or has too few cases.';
  if (form === 'spss') {
    const remarks = [
      `Dependent Variable: ${subject}`,
      !hasConstant && 'The regression is through the origin, so sums of squares are about zero',
      selector && `Only cases for which ${selector.text}`,
      regressionWeight && `Weighted least squares, by ${variableText(regressionWeight, context)}`,
    ];
    table.caption = remarks.filter(Boolean).join('. ');
  }
  return table;
}

/** Pairs each step with its place in the table. */
function addModels(table: ModelTable, { steps }: Equation, { form }: RegressionOptions): (readonly [Leaf[], Step])[] {
  const rows = form === 'spss' && table.rows('Model', { showName: true });
  return steps.map((step, i) => [rows ? [rows.add(`${i + 1}`)] : [], step]);
}

/** A leaf for each column of the model. Those that get no cells are not shown. */
function addTerms(categories: Categories, { variables }: RegressionOptions): Leaf[] {
  return [categories.add('(Constant)'), ...variables.map((variable) => categories.add(variableCell(variable)))];
}

function methodText(method: SelectionMethod, { entry, removal }: SelectionCriteria): string {
  const name = method[0] + method.slice(1).toLowerCase();
  const rules = [
    (method === 'FORWARD' || method === 'STEPWISE') &&
      `${entry.on === 'f' ? 'F-to-enter >=' : 'Probability-of-F-to-enter <='} ${plainNumber(entry.value)}`,
    (method === 'BACKWARD' || method === 'STEPWISE') &&
      `${removal.on === 'f' ? 'F-to-remove <=' : 'Probability-of-F-to-remove >='} ${plainNumber(removal.value)}`,
  ].filter(Boolean);
  return rules.length ? `${name} (${rules.join(', ')})` : name;
}

const stepsTable: TableMaker = (equation, options, context) => {
  const table = equationTable('Variables Entered/Removed', equation, options, context);
  const columns = table
    .columns('Statistics')
    .addAll({ entered: 'Variables Entered', removed: 'Variables Removed', method: 'Method' });
  for (const [at, step] of addModels(table, equation, options)) {
    for (const side of ['entered', 'removed'] as const)
      table.put(
        [...at, columns[side]],
        step[side].map((column) => variableText(options.variables[column - 1], context)).join(', '),
      );
    table.put([...at, columns.method], methodText(step.method, options.criteria));
  }
  return table.build();
};

function selectionCriteria(model: Regression, full: Regression): Record<'aic' | 'amemiya' | 'mallows' | 'bic', number> {
  const { count, residual } = model;
  const size = model.parameters.length;
  const fit = count * Math.log(residual.sumOfSquares / count);
  return {
    aic: fit + 2 * size,
    amemiya: ((1 - model.rSquare) * (count + size)) / (count - size),
    mallows: residual.sumOfSquares / meanSquare(full.residual) + 2 * size - count,
    bic: fit + size * Math.log(count),
  };
}

const summaryTable: TableMaker = (equation, options, context) => {
  const table = equationTable('Model Summary', equation, options, context);
  const heads = table.columns('Statistics');
  const fit = heads.addAll({
    r: 'R',
    rSquare: 'R Square',
    adjusted: 'Adjusted R Square',
    sigma: 'Std. Error of the Estimate',
  });
  const change =
    options.statistics.has('CHANGE') &&
    heads.group('Change Statistics').addAll({
      rSquare: 'R Square Change',
      f: 'F Change',
      df: ['df1', 'integer'],
      errorDf: ['df2', 'integer'],
      significance: ['Sig. F Change', 'significance'],
    });
  const selection =
    equation.full &&
    heads.group('Selection Criteria').addAll({
      aic: 'Akaike Information Criterion',
      amemiya: 'Amemiya Prediction Criterion',
      mallows: "Mallows' Prediction Criterion",
      bic: 'Schwarz Bayesian Criterion',
    });
  const durbinWatson = heads.add('Durbin-Watson');
  const models = addModels(table, equation, options);
  for (const [at, { model, previous }] of models) {
    const { rSquare, adjustedRSquare: adjusted } = model;
    table.putAll(at, fit, { r: Math.sqrt(rSquare), rSquare, adjusted, sigma: Math.sqrt(meanSquare(model.residual)) });
    if (change) table.putAll(at, change, { ...model.changeFrom(previous), rSquare: rSquare - previous.rSquare });
    if (selection) table.putAll(at, selection, selectionCriteria(model, equation.full!));
  }
  if (options.diagnostics.durbinWatson)
    table.putNumber([...models.at(-1)![0], durbinWatson], equation.cases!.durbinWatson);
  return table.build();
};

const anovaTable: TableMaker = (equation, options, context) => {
  const table = equationTable('ANOVA', equation, options, context);
  const columns = addAnovaColumns(table.columns('Statistics'));
  const models = addModels(table, equation, options);
  const sources = table.rows('Source').addAll({ regression: 'Regression', residual: 'Residual', total: 'Total' });
  for (const [at, { model }] of models) {
    table.putAll(
      [...at, sources.regression],
      columns,
      model.predictors.length ? model.explained : { sumOfSquares: 0, df: 0 },
    );
    table.putAll([...at, sources.residual], columns, { ...model.residual, meanSquare: meanSquare(model.residual) });
    table.putAll([...at, sources.total], columns, model.total);
  }
  return table.build();
};

const coefficientsTable: TableMaker = (equation, options, context) => {
  const { statistics, confidence, form } = options;
  const table = equationTable('Coefficients', equation, options, context);
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.group('Unstandardized Coefficients').addAll({ value: 'B', standardError: 'Std. Error' }),
    beta: heads.group('Standardized Coefficients').add('Beta'),
    ...heads.addAll({ t: 't', significance: ['Sig.', 'significance'] }),
    ...(statistics.has('CI') && addInterval(heads, confidence, 'Confidence Interval for B')),
    ...(statistics.has('ZPP') &&
      heads.group('Correlations').addAll({ zeroOrder: 'Zero-order', partial: 'Partial', part: 'Part' })),
    ...((statistics.has('TOL') || statistics.has('COLLIN')) &&
      heads.group('Collinearity Statistics').addAll({ tolerance: 'Tolerance', vif: 'VIF' })),
  };
  const models = addModels(table, equation, options);
  const terms = addTerms(table.rows('Variables'), options);
  for (const [at, { model }] of models) {
    for (const column of model.parameters) {
      const own = column === CONSTANT ? { beta: form === 'pspp' ? 0 : undefined } : model.coefficient(column);
      table.putAll([...at, terms[column]], columns, { ...own, ...testEstimate(model.estimate(column), confidence) });
    }
  }
  return table.build();
};

const excludedTable: TableMaker = (equation, options, context) => {
  const table = equationTable('Excluded Variables', equation, options, context);
  table.whyMissing =
    'Cannot be computed, because the variable is a combination of the predictors or the model fits perfectly.';
  const heads = table.columns('Statistics');
  const tests = heads.addAll({
    beta: 'Beta In',
    t: 't',
    significance: ['Sig.', 'significance'],
    partial: 'Partial Correlation',
  });
  const collinearity = heads.group('Collinearity Statistics');
  const columns = {
    ...tests,
    tolerance: collinearity.add('Tolerance'),
    ...((options.statistics.has('TOL') || options.statistics.has('COLLIN')) &&
      collinearity.addAll({ vif: 'VIF', minimumTolerance: 'Minimum Tolerance' })),
  };
  const models = addModels(table, equation, options);
  const terms = addTerms(table.rows('Variables'), options);
  for (const [at, { model }] of models) {
    for (let column = options.dependents.length + 1; column < terms.length; column++)
      if (!model.has(column)) table.putAll([...at, terms[column]], columns, model.candidate(column));
  }
  return table.build();
};

const covariancesTable: TableMaker = (equation, options, context) => {
  const table = equationTable('Coefficient Correlations', equation, options, context);
  const columns = addTerms(table.columns('Variables'), options);
  const models = addModels(table, equation, options);
  const kinds = table.rows('Statistics').addAll({ correlation: 'Correlations', covariance: 'Covariances' });
  const rows = addTerms(table.rows('Variables'), options);
  for (const [at, { model }] of models) {
    const inverse = model.inverse(model.predictors);
    model.predictors.forEach((row, i) =>
      model.predictors.forEach((column, j) =>
        table.putAll([...at, rows[row], columns[column]], kinds, {
          correlation:
            options.form === 'spss' ? inverse.get(i, j) / Math.sqrt(inverse.get(i, i) * inverse.get(j, j)) : undefined,
          covariance: inverse.get(i, j) * meanSquare(model.residual),
        }),
      ),
    );
  }
  return table.build();
};

const collinearityTable: TableMaker = (equation, options, context) => {
  const table = equationTable('Collinearity Diagnostics', equation, options, context);
  table.whyMissing = 'Cannot be computed, because the predictors are too nearly collinear.';
  const heads = table.columns('Statistics');
  const columns = heads.addAll({ eigenvalue: 'Eigenvalue', conditionIndex: 'Condition Index' });
  const terms = addTerms(heads.group('Variance Proportions'), options);
  const models = addModels(table, equation, options);
  const dimensions = table.rows('Dimension', { showName: true });
  const rows = terms.map((_, i) => dimensions.add(`${i + 1}`));
  for (const [at, { model }] of models) {
    collinearDimensions(model).forEach((dimension, i) => {
      table.putAll([...at, rows[i]], columns, dimension);
      model.parameters.forEach((column, j) =>
        table.putNumber([...at, rows[i], terms[column]], dimension.proportions[j]),
      );
    });
  }
  return table.build();
};

export function modelTables(equation: Equation, options: RegressionOptions, context: ProcedureContext): PivotTable[] {
  const any = (...names: Parameters<typeof options.statistics.has>[0][]): boolean =>
    names.some((name) => options.statistics.has(name));
  const tables: [boolean, TableMaker][] = [
    [options.form === 'spss', stepsTable],
    [any('R', 'CHANGE', 'SELECTION') || options.diagnostics.durbinWatson, summaryTable],
    [any('ANOVA'), anovaTable],
    [any('COEFF') || (options.form === 'spss' && any('CI', 'ZPP', 'TOL', 'COLLIN')), coefficientsTable],
    [any('OUTS'), excludedTable],
    [any('BCOV'), covariancesTable],
    [any('COLLIN'), collinearityTable],
  ];
  return tables
    .flatMap(([isWanted, make]) => (isWanted ? [make(equation, options, context)] : []))
    .filter(({ cells }) => cells.size);
}
