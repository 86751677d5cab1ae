import { mergeMoments } from '../../../numerics/moments';
import type { OutputItem } from '../../../output/item';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { postHocTables } from '../models/post-hoc';
import { glmCharts } from './charts';
import { computeGlm, type GlmResult } from './compute';
import {
  betweenSubjectsTable,
  mauchlyTable,
  multivariateTable,
  withinContrastsTable,
  withinEffectsTable,
  type TableMaker,
} from './effect-tables';
import { contrastTables, meansTables } from './means-tables';
import { BETWEEN_SUBCOMMANDS, SUBCOMMANDS, type GlmOptions } from './options';
import { parseGlm } from './parse';
import { randomTables } from './random-tables';
import { meanMix, measureNames } from './responses';
import {
  betweenFactorsTable,
  boxTable,
  descriptivesTable,
  leveneTable,
  parametersTable,
  withinFactorsTable,
} from './sample-tables';
import { saveGlm } from './save';

function* postHocOutput(
  { model, factors, measureCells }: GlmResult,
  options: GlmOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  const { cells } = model.design.table;
  for (const { factor: index, tests } of options.postHoc) {
    const { variable: factor, levels } = factors[index].factor;
    for (const [measure, subject] of measureNames(options, context).entries()) {
      const groups = levels.map((_, level) =>
        mergeMoments(measureCells[measure].filter((_, cell) => cells[cell].levels[index] === level)),
      );
      const error = model.errorOf(meanMix(options, measure));
      yield* postHocTables(
        { tests, alpha: options.alpha, form: 'spss', subject, factor, levels, groups, error },
        context,
      );
    }
  }
}

function* glmOutput(
  result: GlmResult | undefined,
  options: GlmOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  if (!result) return;
  const { print } = options;
  const [isRepeated, isMultivariate, hasFactors] = [
    options.within.length > 0,
    options.dependents.length > 1,
    options.factors.length > 0,
  ];
  if (print.has('HOMOGENEITY') && !hasFactors)
    context.warn('There are no tests of homogeneity, because there is no factor between subjects.');
  const tables: [boolean, TableMaker][] = [
    [isRepeated, withinFactorsTable],
    [hasFactors && options.form === 'spss', betweenFactorsTable],
    [print.has('DESCRIPTIVE'), descriptivesTable],
    [print.has('HOMOGENEITY') && hasFactors && isMultivariate, boxTable],
    [isMultivariate, multivariateTable],
    [isRepeated, mauchlyTable],
    [isRepeated, withinEffectsTable],
    [isRepeated, withinContrastsTable],
    [print.has('HOMOGENEITY') && hasFactors, leveneTable],
  ];
  for (const [isWanted, make] of tables) if (isWanted) yield make(result, options, context);
  if (options.randomFactors.length) yield* randomTables(result, options, context);
  else yield betweenSubjectsTable(result, options, context);
  if (print.has('PARAMETER')) yield parametersTable(result, options, context);
  for (const { factor, contrast } of options.contrasts)
    yield* contrastTables(factor, contrast, result, options, context);
  for (const request of options.means) yield* meansTables(request, result, options, context);
  yield* postHocOutput(result, options, context);
  yield* glmCharts(result, options, context);
}

export const glm = procedure({
  name: 'GLM',
  summary:
    'Fits general linear models: factorial, covariance, multivariate and repeated-measures analyses of variance.',
  usage: 'var_list [BY factors] [WITH covariates]',
  subcommands: SUBCOMMANDS,
  example: 'GLM week1 week2 week3 BY group /WSFACTOR=time 3 /PRINT=ETASQ.',
  parse: (cursor, context) => parseGlm(cursor, context, 'GLM'),
  compute: computeGlm,
  present: glmOutput,
  save: saveGlm,
});

export const unianova = procedure({
  name: 'UNIANOVA',
  summary: 'Analyses the variance of one variable by factors and covariates.',
  usage: 'var [BY factors] [WITH covariates]',
  subcommands: BETWEEN_SUBCOMMANDS,
  example: 'UNIANOVA score BY group sex WITH age /EMMEANS=TABLES(group) COMPARE ADJ(BONFERRONI).',
  parse: (cursor, context) => parseGlm(cursor, context, 'UNIANOVA'),
  compute: computeGlm,
  present: glmOutput,
  save: saveGlm,
});
