import type { OutputItem } from '../../../output/item';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { analyse, type Analysis } from './analysis';
import { parseExamine, SUBCOMMANDS, type ExamineOptions } from './options';
import { boxPlots, distributionPlots } from './plots';
import { spreadAndLevel } from './spread-level';
import {
  caseSummaryTable,
  descriptivesTable,
  extremesTable,
  mEstimatorsTable,
  normalityTable,
  percentilesTable,
} from './tables';

function* presentAnalysis(
  analysis: Analysis,
  options: ExamineOptions,
  context: ProcedureContext,
): Generator<OutputItem> {
  const { factors, groups } = analysis;
  const { plots } = options;
  if (!groups.length) {
    return context.warn(
      `No case has a valid value of ${factors.map(({ variable }) => `"${variable.name}"`).join(' and ')}.`,
    );
  }
  yield caseSummaryTable(analysis, options, context);
  if (options.extremes) yield extremesTable(analysis, options, context);
  if (options.percentiles.length) yield percentilesTable(analysis, options, context);
  if (options.descriptives) yield descriptivesTable(analysis, options, context);
  if (options.mEstimators.size) yield mEstimatorsTable(analysis, options, context);
  if (plots.size) yield normalityTable(analysis, options, context);
  yield* distributionPlots(analysis, options, context);
  if (plots.has('BOXPLOT')) yield* boxPlots(analysis, options, context);
  if (!plots.has('SPREADLEVEL')) return;
  if (factors.length) yield* spreadAndLevel(analysis, options, context);
  else if (!options.terms.length)
    context.note('There is no spread-versus-level plot, because it needs a factor after BY.');
}

export const examine = procedure<ExamineOptions, Analysis[]>({
  name: 'EXAMINE',
  summary: 'Explores distributions, overall and in groups: robust statistics, outliers, tests of normality and plots.',
  example: 'EXAMINE income BY sex /STATISTICS=DESCRIPTIVES /PLOT=BOXPLOT NPPLOT.',
  subcommands: SUBCOMMANDS,
  parse: parseExamine,
  compute(cases, options) {
    const { terms, total } = options;
    return (total || !terms.length ? [[], ...terms] : terms).map((term) => analyse(cases, term, options));
  },
  present: (analyses, options, context) =>
    analyses.flatMap((analysis) => [...presentAnalysis(analysis, options, context)]),
});
