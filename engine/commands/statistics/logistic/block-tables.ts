// The tables of one block of a logistic regression, with a part for each step.
import { normalQuantile } from '../../../numerics/distributions/normal';
import { CONSTANT } from '../../../numerics/linear-model/sums';
import { pseudoRSquares, waldTest, type LogisticFit } from '../../../numerics/logistic/model';
import { chiSquareTest } from '../../../numerics/significance';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { valueText, variableText } from '../describe/labels';
import { addInterval, ModelTable, plainNumber } from '../models/model-table';
import type { BlockResult, LogisticResult, ShownStep } from './compute';
import type { LogisticDesign } from './design';
import type { LogisticOptions } from './options';

export interface Scene {
  readonly block: BlockResult;
  readonly result: LogisticResult;
  readonly options: LogisticOptions;
  readonly context: ProcedureContext;
}

export type BlockTableMaker = (scene: Scene) => PivotTable;

const UNCONVERGED = 'The estimates have not converged.';
const ENDINGS: Record<LogisticFit['outcome'], string> = {
  converged: 'the coefficients had settled',
  'likelihood-converged': 'the likelihood had settled',
  unconverged: 'no more iterations were allowed or possible. The estimates have not converged',
  separated: 'the outcomes are separated perfectly. The likelihood is its limit',
  'quasi-separated': 'some coefficients grow without limit',
};

function blockTable(title: string, { block, options: { form }, context }: Scene, remark?: string): ModelTable {
  const table = new ModelTable(context, title, form);
  table.whyMissing = 'Cannot be computed, because an estimate is infinite or the term is redundant.';
  if (form === 'spss') table.caption = remark ? `${block.title}. ${remark}` : block.title;
  return table;
}

function addSteps(table: ModelTable, { block }: Scene, isBare = false): (readonly [Leaf, ShownStep])[] {
  const rows = table.rows('Step', { showName: isBare });
  return block.steps.map((step) => [rows.add(`${isBare ? '' : 'Step '}${step.number}`), step]);
}

function addTest(
  heads: Categories,
  heading: string,
  significance = 'Sig.',
): Record<'chiSquare' | 'df' | 'significance', Leaf> {
  return heads.addAll({ chiSquare: heading, df: ['df', 'integer'], significance: [significance, 'significance'] });
}

/** A leaf for each term and for each column. A term that is not categorical shares its one column's. */
function addTerms(rows: Categories, design: LogisticDesign): { terms: Leaf[]; columns: Leaf[] } {
  const columns: Leaf[] = [];
  const terms = design.terms.map((term) => {
    const own = term.isCategorical ? rows.add(term.name) : undefined;
    for (const column of term.columns) columns[column] = rows.add(design.columns[column].name);
    return own ?? columns[term.columns[0]];
  });
  columns[CONSTANT] = rows.add('Constant');
  return { terms, columns };
}

export const historyTable: BlockTableMaker = (scene) => {
  const table = blockTable('Iteration History', scene, 'Iteration 0 is the model without predictors');
  const heads = table.columns('Statistics');
  const deviance = heads.add('-2 Log likelihood');
  const { columns } = addTerms(heads.group('Coefficients'), scene.result.design);
  const steps = addSteps(table, scene);
  const iterations = table.rows('Iteration', { showName: true });
  const rows = Array.from({ length: Math.max(...steps.map(([, { fit }]) => fit.history.length)) }, (_, i) =>
    iterations.add(`${i}`),
  );
  for (const [step, { fit }] of steps) {
    fit.history.forEach((iteration, i) => {
      if (i % scene.options.iterationStride! && i < fit.history.length - 1) return;
      table.putNumber([step, rows[i], deviance], iteration.deviance);
      for (const column of fit.columns)
        table.putNumber([step, rows[i], columns[column]], iteration.coefficients[column]);
    });
  }
  return table.build();
};

export const omnibusTable: BlockTableMaker = (scene) => {
  const table = blockTable('Omnibus Tests of Model Coefficients', scene);
  table.whyMissing = 'There is no test, because the two models have the same number of parameters.';
  const columns = addTest(table.columns('Statistics'), 'Chi-square');
  const steps = addSteps(table, scene);
  const rows = table.rows('Change').addAll({ step: 'Step', block: 'Block', model: 'Model' });
  for (const [step, { fit, previous }] of steps) {
    // A step that removes a term has a negative change, which is tested by its size.
    const since = (row: Leaf, { deviance, columns: { length } }: LogisticFit): void => {
      const [change, df] = [deviance - fit.deviance, Math.abs(fit.columns.length - length)];
      table.putAll([step, row], columns, { ...chiSquareTest(Math.abs(change), df), chiSquare: change, df });
    };
    since(rows.step, previous);
    since(rows.block, scene.block.start);
    since(rows.model, scene.result.blocks[0].start);
  }
  return table.build();
};

export const summaryTable: BlockTableMaker = (scene) => {
  const table = blockTable('Model Summary', scene);
  const { deviance, ...columns } = table
    .columns('Statistics')
    .addAll({ deviance: '-2 Log likelihood', coxSnell: 'Cox & Snell R Square', nagelkerke: 'Nagelkerke R Square' });
  for (const [step, { fit }] of addSteps(table, scene, true)) {
    table.putNumber(
      [step, deviance],
      fit.deviance,
      `Estimation ended at iteration ${fit.history.length - 1}, because ${ENDINGS[fit.outcome]}.`,
    );
    table.putAll([step], columns, pseudoRSquares(scene.result.model, fit));
  }
  return table.build();
};

export const goodnessOfFitTable: BlockTableMaker = (scene) => {
  const table = blockTable('Hosmer and Lemeshow Test', scene);
  table.whyMissing = 'Cannot be computed with fewer than three groups of predicted probabilities.';
  const columns = addTest(table.columns('Statistics'), 'Chi-square');
  for (const [step, { goodnessOfFit }] of addSteps(table, scene, true)) table.putAll([step], columns, goodnessOfFit!);
  return table.build();
};

export const riskGroupsTable: BlockTableMaker = (scene) => {
  const {
    result,
    options: { dependent },
    context,
  } = scene;
  const table = blockTable('Contingency Table for Hosmer and Lemeshow Test', scene);
  const heads = table.columns('Statistics');
  const [others, events] = result.design.outcome.factor.levels.map((level) =>
    heads
      .group(`${variableText(dependent, context)} = ${valueText(dependent, level, context)}`)
      .addAll({ observed: ['Observed', 'count'], expected: 'Expected' }),
  );
  const totalColumn = heads.add('Total', 'count');
  const steps = addSteps(table, scene);
  const numbers = table.rows('Group');
  const rows: Leaf[] = [];
  for (const [step, { goodnessOfFit }] of steps) {
    goodnessOfFit!.groups.forEach(({ total, observed, expected }, i) => {
      const at = [step, (rows[i] ??= numbers.add(`${i + 1}`))];
      table.putAll(at, others, { observed: total - observed, expected: total - expected });
      table.putAll(at, events, { observed, expected });
      table.putNumber([...at, totalColumn], total);
    });
  }
  return table.build();
};

export const classificationTable: BlockTableMaker = (scene) => {
  const { dependent, cut, selector } = scene.options;
  const table = blockTable('Classification Table', scene, `The cut value is ${plainNumber(cut)}`);
  table.whyMissing = 'There are no such cases.';
  const addGroups = (categories: Categories, style?: 'count'): Leaf[] => {
    const group = categories.group(variableCell(dependent));
    return scene.result.design.outcome.factor.levels.map((level) => group.add(valueCell(dependent, level), style));
  };
  const predicted = table.columns('Predicted', { showName: true });
  const samples = (
    selector ? [predicted.group('Selected Cases'), predicted.group('Unselected Cases')] : [predicted]
  ).map((heads) => ({
    groups: addGroups(heads, 'count'),
    correct: heads.add('Percentage Correct', 'percent'),
  }));
  const steps = addSteps(table, scene);
  const observed = table.rows('Observed', { showName: true });
  const [rows, overall] = [addGroups(observed), observed.add('Overall Percentage')];
  for (const [step, { classification }] of steps) {
    samples.forEach(({ groups, correct }, sample) => {
      const counts = classification.subarray(4 * sample, 4 * sample + 4);
      rows.forEach((row, i) => {
        groups.forEach((column, j) => table.putNumber([step, row, column], counts[2 * i + j]));
        table.putNumber([step, row, correct], (100 * counts[3 * i]) / (counts[2 * i] + counts[2 * i + 1]));
      });
      table.putNumber(
        [step, overall, correct],
        (100 * (counts[0] + counts[3])) / counts.reduce((sum, count) => sum + count),
      );
    });
  }
  return table.build();
};

export const equationTable: BlockTableMaker = (scene) => {
  const { design } = scene.result;
  const confidence = scene.block === scene.result.beginning ? undefined : scene.options.confidence;
  const table = blockTable('Variables in the Equation', scene);
  const heads = table.columns('Statistics');
  const [value, standardError] = [heads.add('B'), heads.add('S.E.')];
  const test = addTest(heads, 'Wald');
  const odds = heads.add('Exp(B)');
  const interval =
    confidence && addInterval(heads, confidence, `${scene.options.form === 'spss' ? 'C.I.' : 'CI'} for Exp(B)`, '');
  const reach = normalQuantile((1 + (confidence ?? 0)) / 2);
  const steps = addSteps(table, scene);
  const rows = addTerms(table.rows('Variables'), design);
  for (const [step, { terms, fit }] of steps) {
    for (const term of terms)
      if (design.terms[term].isCategorical)
        table.putAll([step, rows.terms[term]], test, waldTest(fit, design.terms[term].columns));
    fit.columns.forEach((column, i) => {
      const at = [step, rows.columns[column]];
      const [b, error] = fit.diverging.includes(column)
        ? [NaN, NaN]
        : [fit.coefficients[column], Math.sqrt(fit.covariance.get(i, i))];
      table.putNumber([...at, value], b, fit.outcome === 'unconverged' ? UNCONVERGED : undefined);
      table.putAll(
        at,
        { standardError, odds, ...test },
        { standardError: error, odds: Math.exp(b), ...waldTest(fit, [column]) },
      );
      if (interval && column !== CONSTANT)
        table.putAll(at, interval, { lower: Math.exp(b - reach * error), upper: Math.exp(b + reach * error) });
    });
  }
  return table.build();
};

export const correlationsTable: BlockTableMaker = (scene) => {
  const table = blockTable('Correlation Matrix', scene);
  const across = addTerms(table.columns('Variables'), scene.result.design).columns;
  const steps = addSteps(table, scene);
  const down = addTerms(table.rows('Variables'), scene.result.design).columns;
  for (const [step, { fit }] of steps) {
    const deviations = fit.columns.map((column, i) =>
      fit.diverging.includes(column) ? NaN : Math.sqrt(fit.covariance.get(i, i)),
    );
    fit.columns.forEach((row, i) =>
      fit.columns.forEach((column, j) =>
        table.putNumber([step, down[row], across[column]], fit.covariance.get(i, j) / deviations[i] / deviations[j]),
      ),
    );
  }
  return table.build();
};

export const removalsTable: BlockTableMaker = (scene) => {
  const table = blockTable('Model if Term Removed', scene);
  const heads = table.columns('Statistics');
  const columns = {
    logLikelihood: heads.add('Model Log Likelihood'),
    ...addTest(heads, 'Change in -2 Log Likelihood', 'Sig. of the Change'),
  };
  const steps = addSteps(table, scene);
  const rows = addTerms(table.rows('Variable', { showName: true }), scene.result.design).terms;
  for (const [step, { removals, fit }] of steps)
    for (const [term, test] of removals)
      table.putAll([step, rows[term]], columns, { ...test, logLikelihood: -(fit.deviance + test.chiSquare) / 2 });
  return table.build();
};

export const scoresTable: BlockTableMaker = (scene) => {
  const { design } = scene.result;
  const table = blockTable('Variables not in the Equation', scene);
  const columns = addTest(table.columns('Statistics'), 'Score');
  const steps = addSteps(table, scene);
  const categories = table.rows('Variables');
  const [rows, overall] = [addTerms(categories.group('Variables'), design), categories.add('Overall Statistics')];
  for (const [step, { scores, overallScore }] of steps) {
    for (const [term, test] of scores) {
      table.putAll([step, rows.terms[term]], columns, test);
      for (const column of design.terms[term].isCategorical ? design.terms[term].columns : [])
        table.putAll([step, rows.columns[column]], columns, scene.block.columnScores?.get(column) ?? {});
    }
    table.putAll([step, overall], columns, overallScore ?? {});
  }
  return table.build();
};
