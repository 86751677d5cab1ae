import { normalQuantile } from '../../../numerics/distributions/normal';
import type { BoxPlot, XyChart } from '../../../output/chart';
import { logText, type OutputItem } from '../../../output/item';
import type { ProcedureContext } from '../../../runtime/procedure';
import { boxOf, caseNamer, thinnedIndexes } from '../describe/box';
import { valuesOf, type Group } from '../describe/breakdown';
import { isDrawable, MAX_BARS } from '../describe/chart-limits';
import { histogramOf } from '../describe/histogram';
import { groupText, valueText, variableText } from '../describe/labels';
import { whyUndefined } from '../describe/moment-statistics';
import type { Summary } from '../describe/summary';
import type { Analysis } from './analysis';
import type { ExamineOptions } from './options';
import { stemAndLeaf } from './stem-and-leaf';

const MAX_PLOTTED_GROUPS = 200;

/** Each value against the normal score of its mean rank, r / (n + 1). */
function quantilePlots({ moments, distribution }: Summary, label: string): XyChart[] {
  const { values, weights, cumulative, total } = distribution;
  const { mean, standardDeviation } = moments;
  const indexes = thinnedIndexes(values.length);
  const x = indexes.map((i) => values[i]);
  const scores = indexes.map((i) => normalQuantile((cumulative[i] - (weights[i] - 1) / 2) / (total + 1)));
  const plot = (title: string, axis: string, y: number[], intercept: number, slope: number): XyChart => ({
    kind: 'chart',
    type: 'xy',
    title: `${title} of ${label}`,
    x: { label: 'Observed Value' },
    y: { label: axis },
    series: [{ name: label, x, y, draw: 'points' }],
    lines: [{ intercept, slope }],
  });
  const deviations = x.map((value, i) => (value - mean) / standardDeviation - scores[i]);
  return [
    plot('Normal Q-Q Plot', 'Expected Normal', scores, -mean / standardDeviation, 1 / standardDeviation),
    plot('Detrended Normal Q-Q Plot', 'Deviation from Normal', deviations, 0, 0),
  ];
}

function* plotsOfGroup(
  summary: Summary,
  label: string,
  subtitle: string | undefined,
  { plots }: ExamineOptions,
  context: ProcedureContext,
): Generator<OutputItem> {
  const { moments, distribution } = summary;
  const subject = subtitle ? `${label} for ${subtitle}` : label;
  if (!moments.weight) return context.warn(`There are no plots of ${subject}. ${whyUndefined(moments)}`);
  const histogram = plots.has('HISTOGRAM') && histogramOf(distribution, moments, label, { sturges: true });
  if (histogram) yield { ...histogram, subtitle };
  if (plots.has('STEMLEAF'))
    yield logText(stemAndLeaf(distribution, `Stem-and-Leaf Plot of ${subject}`), 'Stem-and-Leaf Plot');
  if (!plots.has('NPPLOT')) return;
  if (moments.variance > 0) for (const plot of quantilePlots(summary, label)) yield { ...plot, subtitle };
  else context.warn(`There are no Q-Q plots of ${subject}. ${whyUndefined(moments)}`);
}

/** Histograms, stem-and-leaf displays and Q-Q plots. */
export function* distributionPlots(
  { factors, groups }: Analysis,
  options: ExamineOptions,
  context: ProcedureContext,
): Generator<OutputItem> {
  if (!(['HISTOGRAM', 'STEMLEAF', 'NPPLOT'] as const).some((plot) => options.plots.has(plot))) return;
  if (!isDrawable('set of plots', groups.length, MAX_PLOTTED_GROUPS, context)) return;
  const variables = factors.map((factor) => factor.variable);
  for (const [i, dependent] of options.dependents.entries()) {
    for (const { codes, summaries } of groups) {
      const subtitle = groupText(variables, valuesOf(factors, codes), context) || undefined;
      yield* plotsOfGroup(summaries[i], variableText(dependent, context), subtitle, options, context);
    }
  }
}

export function boxPlots(
  { cases, factors, groups }: Analysis,
  options: ExamineOptions,
  context: ProcedureContext,
): BoxPlot[] {
  const hasCases = groups.some(({ summaries }) => summaries.some(({ moments }) => moments.weight));
  if (!isDrawable('box plot', hasCases ? groups.length : 0, MAX_BARS, context)) return [];
  const nameOf = caseNamer(cases, options.id, context);
  const categoryOf = ({ codes }: Group): string =>
    factors.map(({ variable, levels }, k) => valueText(variable, levels[codes[k]], context)).join(', ');
  const axis = factors.map(({ variable }) => variableText(variable, context)).join(', ');
  const series = options.dependents.map((variable, i) => ({
    name: variableText(variable, context),
    boxes: groups.map(({ summaries }) => boxOf(summaries[i], nameOf)),
  }));
  return (options.compareVariables ? [series] : series.map((one) => [one])).map((shown) => {
    const names = shown.map(({ name }) => name);
    return {
      kind: 'chart',
      type: 'box',
      title: `Boxplot of ${names.join(', ')}${axis && ` by ${axis}`}`,
      x: { label: axis },
      y: { label: names.length > 1 ? 'Value' : names[0] },
      categories: axis ? groups.map(categoryOf) : names,
      series: axis ? shown : [{ name: '', boxes: shown.flatMap(({ boxes }) => boxes) }],
    };
  });
}
