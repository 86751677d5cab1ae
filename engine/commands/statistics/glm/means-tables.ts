// The tables of /EMMEANS and /CONTRAST.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { contrastFault, contrastMatrix, contrastName, type Contrast } from '../../../numerics/linear-model/contrasts';
import { multivariateTests } from '../../../numerics/linear-model/multivariate';
import { testEstimate } from '../../../numerics/means/inference';
import { comparePairs, criterionOf } from '../../../numerics/means/post-hoc';
import type { Cell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { variableText } from '../describe/labels';
import { addInterval, ModelTable, plainNumber } from '../models/model-table';
import { addComparisonColumns, MAX_COMPARED_GROUPS, putComparison } from '../models/post-hoc';
import type { GlmResult } from './compute';
import { MarginalMeans, type MeansFactor, type MeansFunction } from './marginal-means';
import type { GlmOptions, MeansRequest } from './options';
import { levelCombinations, measureNames } from './responses';
import { addCaption, addMeasures, addMultivariate, TestTable } from './test-columns';

const ADJUSTMENTS = { LSD: 'none (least significant difference)', BONFERRONI: 'Bonferroni', SIDAK: 'Šidák' } as const;
const NOT_ESTIMABLE = 'Cannot be estimated, because a combination of levels has no cases or the error has no variance.';

interface Scene {
  readonly means: MarginalMeans;
  readonly result: GlmResult;
  readonly options: GlmOptions;
  readonly context: ProcedureContext;
}

export function covariatesText(
  { covariateValues }: MarginalMeans,
  { covariates }: GlmOptions,
  context: ProcedureContext,
): string | undefined {
  const values = covariates.map(
    (covariate, i) => `${variableText(covariate, context)} = ${plainNumber(covariateValues[i], 6)}`,
  );
  return values.length ? `Covariates are held at ${values.join(', ')}` : undefined;
}

function addFactor(table: ModelTable, { name, levels }: MeansFactor, heading: Cell | string = name): Leaf[] {
  const rows = table.rows(heading, { showName: true });
  return levels.map((level) => rows.add(level));
}

/** Adds a dimension for each factor but one, and gives each combination of their levels with its place. */
function addStrata(table: ModelTable, { factors }: MarginalMeans, omitted = -1): { levels: number[]; at: Leaf[] }[] {
  const leaves = factors.map((factor, i) => (i === omitted ? [] : addFactor(table, factor)));
  return levelCombinations(leaves.map(({ length }) => length || 1)).map((levels) => ({
    levels,
    at: levels.flatMap((level, i) => leaves[i][level] ?? []),
  }));
}

function estimatesTable(title: string, { means, options, context }: Scene): PivotTable {
  const table = new ModelTable(context, title);
  table.whyMissing = NOT_ESTIMABLE;
  table.caption = 'Estimated marginal means';
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.addAll({ value: 'Mean', standardError: 'Std. Error' }),
    ...addInterval(heads, 1 - options.alpha),
  };
  const measures = addMeasures(table, options, context);
  for (const { levels, at } of addStrata(table, means)) {
    measures.forEach((own, measure) =>
      table.putAll(
        [...own, ...at],
        columns,
        testEstimate(means.estimate(means.at(measure, levels)), 1 - options.alpha),
      ),
    );
  }
  const covariates = covariatesText(means, options, context);
  if (covariates) addCaption(table, covariates);
  if (means.isModified) addCaption(table, 'Where cells are empty, a mean is the average of those that have cases');
  return table.build();
}

function pairwiseTable(
  { compared, adjustment }: Required<MeansRequest>,
  { means, options, context }: Scene,
): PivotTable {
  const table = new ModelTable(context, 'Pairwise Comparisons');
  table.whyMissing = NOT_ESTIMABLE;
  const columns = addComparisonColumns(table, options.alpha, 'spss', 'Confidence Interval for Difference');
  const measures = addMeasures(table, options, context);
  addCaption(
    table,
    `Based on estimated marginal means. Adjustment for multiple comparisons: ${ADJUSTMENTS[adjustment]}`,
  );
  const strata = addStrata(table, means, compared);
  const factor = means.factors[compared];
  const [firsts, seconds] = ['I', 'J'].map((letter) =>
    addFactor(table, factor, `(${letter}) ${cellText(factor.name, context.settings)}`),
  );
  const count = factor.levels.length;
  const pair = (first: number, second: number): number[] =>
    factor.levels.map((_, i) => Number(i === first) - Number(i === second));
  for (const { levels, at } of strata) {
    measures.forEach((own, measure) => {
      const comparisons = comparePairs(
        count,
        (first, second) => means.estimate(means.contrast(measure, levels, compared, pair(first, second))),
        criterionOf(adjustment, count),
        options.alpha,
      );
      for (const found of comparisons)
        putComparison(
          table,
          [...own, ...at, firsts[found.first], seconds[found.second]],
          columns,
          found,
          options.alpha,
        );
    });
  }
  return table.build();
}

/** The contrasts of each estimable level of a factor with the first such. */
function differences({ means }: Scene, measure: number, levels: readonly number[], position: number): MeansFunction[] {
  const all = means.factors[position].levels.map((_, level) => level);
  const [first, ...rest] = all.filter(
    (level) =>
      means.at(
        measure,
        levels.map((own, i) => (i === position ? level : own)),
      ).weights,
  );
  return rest.map((level) =>
    means.contrast(
      measure,
      levels,
      position,
      all.map((i) => Number(i === level) - Number(i === first)),
    ),
  );
}

function univariateTable(title: string, position: number, scene: Scene): PivotTable {
  const {
    means,
    result: { model },
    options,
    context,
  } = scene;
  const table = new TestTable(context, title, options, false);
  const measures = addMeasures(table, options, context);
  addCaption(
    table,
    `Tests the effect of ${cellText(means.factors[position].name, context.settings)} on the marginal means`,
  );
  const strata = addStrata(table, means, position);
  const rows = table.rows('Source').addAll({ contrast: 'Contrast', error: 'Error' });
  for (const { levels, at } of strata) {
    const hypothesis = model.hypothesis(differences(scene, 0, levels, position).map(({ weights }) => weights!));
    measures.forEach((own, measure) => {
      const mix = Matrix.columnVector(means.at(measure, levels).mix);
      table.putTest([...own, ...at, rows.contrast], model.sumOfSquares(hypothesis, mix), model.errorOf(mix));
      table.putError([...own, ...at, rows.error], model.errorOf(mix));
    });
  }
  return table.build();
}

function multivariateTable(position: number, scene: Scene): PivotTable {
  const {
    means,
    result: { model },
    options,
    context,
  } = scene;
  const { name, isWithin } = means.factors[position];
  const table = new ModelTable(context, 'Multivariate Tests');
  table.caption = `Tests the effect of ${cellText(name, context.settings)} on the marginal means`;
  const strata = addStrata(table, means, position);
  const put = addMultivariate(table, options);
  for (const { levels, at } of strata) {
    const byMeasure = measureNames(options, context).map((_, measure) => differences(scene, measure, levels, position));
    if (!byMeasure[0].length) continue;
    const functions = isWithin ? byMeasure[0].slice(0, 1) : byMeasure[0];
    const mixes = Matrix.fromRows(
      byMeasure.flatMap((own) => (isWithin ? own : own.slice(0, 1))).map(({ mix }) => mix),
    ).transpose();
    const hypothesis = model.hypothesis(functions.map(({ weights }) => weights!));
    put(at, multivariateTests(hypothesis.times(mixes), model.errorProducts(mixes), model.errorDf));
  }
  return table.build();
}

export function* meansTables(
  request: MeansRequest,
  result: GlmResult,
  options: GlmOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const means = new MarginalMeans(request, result, options);
  const scene = { means, result, options, context };
  const names = means.factors.map(({ name }) => cellText(name, context.settings));
  const { compared } = request;
  yield estimatesTable(compared === undefined ? names.join(' * ') || 'Grand Mean' : 'Estimates', scene);
  if (compared === undefined) return;
  const { levels, isWithin } = means.factors[compared];
  if (levels.length < 2 || levels.length > MAX_COMPARED_GROUPS) {
    context.warn(`COMPARE needs 2 to ${MAX_COMPARED_GROUPS} levels, but ${names[compared]} has ${levels.length}.`);
    return;
  }
  yield pairwiseTable({ ...request, compared }, scene);
  if (isWithin || measureNames(options, context).length > 1) yield multivariateTable(compared, scene);
  if (!isWithin) yield univariateTable('Univariate Tests', compared, scene);
}

export function* contrastTables(
  index: number,
  contrast: Contrast,
  result: GlmResult,
  options: GlmOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const means = new MarginalMeans(
    { factors: [{ isWithin: false, index }], covariateValues: [], adjustment: 'LSD' },
    result,
    options,
  );
  const count = means.factors[0].levels.length;
  const name = variableText(options.factors[index], context);
  const fault =
    count < 2 || count > MAX_COMPARED_GROUPS
      ? `it needs 2 to ${MAX_COMPARED_GROUPS} levels`
      : contrastFault(contrast, count);
  if (fault) {
    context.warn(`The contrast of ${name} was left out: ${fault}.`);
    return;
  }
  const table = new ModelTable(context, 'Contrast Results (K Matrix)');
  table.whyMissing = NOT_ESTIMABLE;
  const heads = table.columns('Statistics');
  const columns = {
    ...heads.addAll({
      value: 'Contrast Estimate',
      standardError: 'Std. Error',
      significance: ['Sig.', 'significance'],
    }),
    ...addInterval(heads, 1 - options.alpha, 'Confidence Interval for Difference'),
  };
  const measures = addMeasures(table, options, context);
  const rows = table.rows(`${name} Contrast`, { showName: true });
  contrastMatrix(contrast, count)
    .toRows()
    .forEach((coefficients, i) => {
      const row = rows.add(contrastName(contrast, count, i));
      measures.forEach((at, measure) =>
        table.putAll(
          [...at, row],
          columns,
          testEstimate(means.estimate(means.contrast(measure, [0], 0, coefficients)), 1 - options.alpha),
        ),
      );
    });
  yield table.build();
  yield univariateTable('Test Results', 0, { means, result, options, context });
}
