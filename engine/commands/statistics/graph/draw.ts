// Computes the charts of a request.
import type { Chart, PointSeries, ReferenceLine } from '../../../output/chart';
import type { Cases } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import { boxOf, caseNamer } from '../describe/box';
import { isDrawable, MAX_BARS } from '../describe/chart-limits';
import { fitLine } from '../describe/fit-line';
import { histogramOf } from '../describe/histogram';
import { variableText } from '../describe/labels';
import { concatenate, type Sample } from '../describe/summary';
import { axisOf, bySeries, panelsOf, type Drawing } from './panels';
import type { BoxesPlot, Decoration, GraphRequest, HistogramPlot, MatrixPlot, ScatterPlot } from './request';
import { caseCharts, summaryCharts } from './summary-charts';

const MAX_SERIES = 100;

function* histograms(plot: HistogramPlot, drawing: Drawing): Generator<Chart> {
  const panels = panelsOf({ dependents: [plot.variable], keepCases: true }, drawing);
  const x = axisOf(plot.variable, drawing);
  if (!isDrawable('histogram', panels.length, Infinity, drawing.context)) return;
  for (const { subtitle, groups } of panels) {
    const [{ distribution, moments }] = groups[0].summaries;
    const chart = histogramOf(distribution, moments, x.label, plot);
    if (chart) yield { ...chart, subtitle, x };
    else drawing.context.warn('The histogram was not drawn, because its values are too large to put in bins.');
  }
}

/** Its equation goes in the footnote, where no point can cover it. */
interface Fit extends ReferenceLine {
  readonly equation: string;
}

function fittedLines(name: string, clouds: readonly (readonly [Sample, Sample])[], { context }: Drawing): Fit[] {
  const [x, y] = [0, 1].map((axis) => concatenate(clouds.map((cloud) => cloud[axis].values)));
  const line = fitLine(x, y, concatenate(clouds.map(([{ weights }]) => weights)));
  if (!line) {
    context.warn(`There is no fit line${name && ` for ${name}`}, because the horizontal variable is constant.`);
    return [];
  }
  const { intercept, slope, rSquared } = line;
  const short = (value: number): string => String(Number(value.toPrecision(3))).replace('-', '−');
  const equation = `y = ${short(intercept)} ${slope < 0 ? '−' : '+'} ${short(Math.abs(slope))}x`;
  const fit = Number.isFinite(rSquared) ? `, R² = ${rSquared.toFixed(3)}` : '';
  return [{ intercept, slope, label: name, equation: `${name || 'All cases'}: ${equation}${fit}` }];
}

function* scatterPlots({ pairs, series, fitTotal, fitSeries }: ScatterPlot, drawing: Drawing): Generator<Chart> {
  const { context } = drawing;
  const panels = panelsOf({ dependents: pairs.flat(), series, keepCases: true, complete: true }, drawing);
  if (!isDrawable('scatter plot', panels[0]?.series.length ?? 0, MAX_SERIES, context)) return;
  const [x, y] = [0, 1].map((axis) => {
    const axes = [...new Set(pairs.map((pair) => pair[axis]))].map((variable) => axisOf(variable, drawing));
    return axes.length > 1 ? { label: axes.map(({ label }) => label).join(', ') } : axes[0];
  });
  const legendTitle = series && variableText(series, context);
  for (const panel of panels) {
    const clouds = panel.groups.flatMap(({ codes, summaries }) =>
      pairs.map((pair, i) => ({
        name: series
          ? panel.series[codes[1]]
          : `${variableText(pair[1], context)} by ${variableText(pair[0], context)}`,
        samples: [summaries[2 * i].samples[0], summaries[2 * i + 1].samples[0]] as const,
      })),
    );
    const fits = [
      ...(fitTotal || (fitSeries && !series)
        ? fittedLines(
            '',
            clouds.map(({ samples }) => samples),
            drawing,
          )
        : []),
      ...(fitSeries && series ? clouds.flatMap(({ name, samples }) => fittedLines(name, [samples], drawing)) : []),
    ];
    const points = clouds.map(({ name, samples }): PointSeries => ({
      name,
      x: samples[0].values,
      y: samples[1].values,
      draw: 'points',
    }));
    yield {
      kind: 'chart',
      type: 'xy',
      title: `${y.label} by ${x.label}`,
      subtitle: panel.subtitle,
      x,
      y,
      legendTitle,
      series: points,
      lines: fits.map(({ intercept, slope, label }) => ({ intercept, slope, label })),
      footnote: fits.map(({ equation }) => equation).join('\n') || undefined,
    };
  }
}

function* scatterMatrices({ variables, series }: MatrixPlot, drawing: Drawing): Generator<Chart> {
  const panels = panelsOf({ dependents: variables, series, keepCases: true, complete: true }, drawing);
  if (!isDrawable('scatter matrix', panels[0]?.series.length ?? 0, MAX_SERIES, drawing.context)) return;
  for (const panel of panels) {
    yield {
      kind: 'chart',
      type: 'scatter-matrix',
      title: `Scatterplot Matrix${series ? ` by ${variableText(series, drawing.context)}` : ''}`,
      subtitle: panel.subtitle,
      variables: variables.map((variable) => variableText(variable, drawing.context)),
      groups: panel.groups.map(({ codes, summaries }) => ({
        name: panel.series[codes[1]],
        values: summaries.map(({ samples }) => samples[0].values),
      })),
    };
  }
}

function* boxPlots({ variable, category, series, id }: BoxesPlot, drawing: Drawing): Generator<Chart> {
  const { cases, context } = drawing;
  const panels = panelsOf({ dependents: [variable], category, series, keepCases: true }, drawing);
  if (
    !isDrawable('box plot', panels.length && panels[0].categories.length * panels[0].series.length, MAX_BARS, context)
  )
    return;
  const nameOf = caseNamer(cases, id, context);
  const [x, y] = [{ label: axisOf(category, drawing).label }, axisOf(variable, drawing)];
  for (const panel of panels) {
    const boxes = bySeries(panel, (group) => group && boxOf(group.summaries[0], nameOf));
    yield {
      kind: 'chart',
      type: 'box',
      title: `Boxplot of ${y.label}${x.label && ` by ${x.label}`}`,
      ...{ subtitle: panel.subtitle, x, y, categories: panel.categories },
      legendTitle: series && variableText(series, context),
      series: panel.series.map((name, i) => ({ name, boxes: boxes[i] })),
    };
  }
}

function chartsOf(drawing: Drawing): Iterable<Chart> {
  const { plot } = drawing.request;
  switch (plot.type) {
    case 'histogram':
      return histograms(plot, drawing);
    case 'scatter':
      return scatterPlots(plot, drawing);
    case 'matrix':
      return scatterMatrices(plot, drawing);
    case 'box':
      return boxPlots(plot, drawing);
    case 'cases':
      return caseCharts(plot, drawing);
    default:
      return summaryCharts(plot, drawing);
  }
}

function decorated(chart: Chart, { title = chart.title, subtitle, footnote, legendTitle, x, y }: Decoration): Chart {
  const subtitles = [subtitle, chart.subtitle].filter(Boolean).join('\n');
  const titled = { ...chart, title, subtitle: subtitles || undefined, footnote: footnote ?? chart.footnote };
  if (!('x' in titled)) return titled;
  return {
    ...titled,
    x: { ...titled.x, ...x },
    y: { ...titled.y, ...y },
    legendTitle: legendTitle ?? titled.legendTitle,
  };
}

export function drawGraph(cases: Cases, request: GraphRequest, context: ProcedureContext): Chart[] {
  return [...chartsOf({ cases, request, context })].map((chart) => decorated(chart, request.decoration));
}
