// Bar, line, error-bar and pie charts.
import { tQuantile } from '../../../numerics/distributions/t';
import type { Moments } from '../../../numerics/moments';
import type { CategoryChart, CategorySeries, Chart, ChartAxis } from '../../../output/chart';
import type { Group } from '../describe/breakdown';
import { caseNamer } from '../describe/box';
import { isDrawable, MAX_BARS, MAX_SLICES } from '../describe/chart-limits';
import { variableText } from '../describe/labels';
import { functionOf, type Measure } from './measures';
import { axisFormat, axisOf, bySeries, panelsOf, type Drawing, type Panel } from './panels';
import type { CasePlot, Interval, SummaryPlot } from './request';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + (value || 0), 0);

function intervalOf(
  { mean, standardDeviation, standardError, weight }: Moments,
  { kind, size }: Interval,
): [number, number] {
  const multiple = kind === 'CI' && weight > 1 ? tQuantile(0.5 + size / 200, weight - 1) : size;
  const margin = multiple * (kind === 'STDDEV' ? standardDeviation : standardError);
  return [mean - margin, mean + margin];
}

function intervalText({ kind, size }: Interval): string {
  return `Error bars: ${kind === 'CI' ? `${size}% confidence interval` : `± ${size} ${kind === 'STDDEV' ? 'SD' : 'SE'}`}`;
}

function measureLabel(measure: Measure, { context }: Drawing): string {
  if (measure === 'COUNT') return 'Count';
  return `${functionOf(measure.name).label(measure.parameters)} ${variableText(measure.variable, context)}`;
}

function valueAxis({ measures, percentOf, cumulative, category, series }: SummaryPlot, drawing: Drawing): ChartAxis {
  const [first] = measures;
  const kinds = new Set(
    measures.map((measure) => (measure === 'COUNT' ? 'Count' : functionOf(measure.name).label(measure.parameters))),
  );
  let label =
    measures.length === 1
      ? measureLabel(first, drawing)
      : kinds.size === 1
        ? [...kinds][0].replace(/( of|:)$/, '')
        : 'Value';
  const base = percentOf === 'series' ? series : percentOf === 'category' ? category : undefined;
  if (percentOf)
    label = `Percent${first === 'COUNT' ? '' : ` of ${label}`}${base ? ` within ${variableText(base, drawing.context)}` : ''}`;
  const hasUnits = first !== 'COUNT' && measures.length === 1 && !percentOf && functionOf(first.name).inUnits;
  return {
    label: cumulative ? `Cumulative ${label}` : label,
    format: hasUnits ? axisFormat(first.variable) : undefined,
  };
}

/** The series of each measure in turn. The summaries of a group follow the measures that have a variable. */
function measuredSeries(panel: Panel, { measures, interval }: SummaryPlot, drawing: Drawing): CategorySeries[] {
  let next = 0;
  return measures.flatMap((measure) => {
    const index = measure === 'COUNT' ? -1 : next++;
    const valueOf = (group?: Group): number =>
      measure === 'COUNT'
        ? (group?.weight ?? 0)
        : group
          ? functionOf(measure.name).of(group.summaries[index], measure.parameters)
          : NaN;
    const bars =
      interval &&
      bySeries<[number, number]>(panel, (group) =>
        group ? intervalOf(group.summaries[index].moments, interval) : [NaN, NaN],
      );
    return bySeries(panel, valueOf).map((values, i) => ({
      name: panel.series[i] || measureLabel(measure, drawing),
      values,
      errorBars: bars?.[i],
    }));
  });
}

/** Turns values into percentages and running totals, where the plot asks for that. */
function rescaled(
  series: readonly CategorySeries[],
  { percentOf, cumulative }: SummaryPlot,
  grandTotal: number,
): CategorySeries[] {
  return series.map((one) => {
    const seriesTotal = sum(one.values);
    const baseOf = (i: number): number =>
      percentOf === 'total'
        ? grandTotal
        : percentOf === 'series'
          ? seriesTotal
          : sum(series.map(({ values }) => values[i]));
    let running = 0;
    const values = one.values
      .map((value, i) => (percentOf ? (100 * value) / baseOf(i) : value))
      .map((value) => (cumulative ? (running += value || 0) : value));
    return { ...one, values };
  });
}

/** A round range that holds the values of all the panels, so that they can be compared by eye. */
function commonRange(
  panels: readonly (readonly CategorySeries[])[],
  { type, stacked }: SummaryPlot,
): Pick<ChartAxis, 'min' | 'max'> {
  const stackEnds = (series: readonly CategorySeries[]): number[] =>
    series[0].values.flatMap((_, i) =>
      [Math.min, Math.max].map((side) => sum(series.map(({ values }) => side(0, values[i])))),
    );
  const ends = (series: readonly CategorySeries[]): number[] =>
    series.flatMap(({ values, errorBars = [] }) => [...values, ...errorBars.flat()]);
  const all = [...(type === 'bar' ? [0] : []), ...panels.flatMap(stacked ? stackEnds : ends)].filter(Number.isFinite);
  const [low, high] = [all.reduce((a, b) => Math.min(a, b), Infinity), all.reduce((a, b) => Math.max(a, b), -Infinity)];
  if (!(high > low)) return {};
  const step = 10 ** Math.floor(Math.log10((high - low) / 2));
  return { min: Math.floor(low / step) * step, max: Math.ceil(high / step) * step };
}

/** Each measure's one value becomes a category. */
function transposed(series: readonly CategorySeries[]): Pick<CategoryChart, 'categories' | 'series'> {
  const errorBars = series[0].errorBars && series.map((one) => one.errorBars![0]);
  return {
    categories: series.map(({ name }) => name),
    series: [{ name: '', values: series.map(({ values }) => values[0]), errorBars }],
  };
}

function* inShape(
  chart: Omit<CategoryChart, 'type'>,
  type: SummaryPlot['type'],
  { context }: Drawing,
): Generator<Chart> {
  if (type !== 'pie') return yield { ...chart, type };
  const { title, subtitle, categories, series } = chart;
  const slices = categories.map((label, i) => ({ label, value: series[0].values[i] })).filter(({ value }) => value);
  if (slices.some(({ value }) => value < 0))
    context.warn('The pie chart was not drawn, because a slice would be negative.');
  else if (isDrawable('pie chart', slices.length, MAX_SLICES, context))
    yield { kind: 'chart', type, title, subtitle, slices };
}

export function* summaryCharts(plot: SummaryPlot, drawing: Drawing): Generator<Chart> {
  const { context } = drawing;
  const { type, measures, category, series, stacked, interval } = plot;
  const ofVariables = measures.filter((measure) => measure !== 'COUNT');
  const keepCases = ofVariables.some(({ name }) => functionOf(name).needsCases);
  const panels = panelsOf(
    { dependents: ofVariables.map(({ variable }) => variable), category, series, keepCases },
    drawing,
  );
  if (!isDrawable('chart', panels.length && panels[0].categories.length * panels[0].series.length, MAX_BARS, context))
    return;
  const measured = panels.map((panel) => measuredSeries(panel, plot, drawing));
  const grandTotal = sum(measured.flat().map(({ values }) => sum(values)));
  const allScaled = measured.map((one) => rescaled(one, plot, grandTotal));
  const y = { ...valueAxis(plot, drawing), ...(panels.length > 1 ? commonRange(allScaled, plot) : {}) };
  const names = [category, series].flatMap((variable) => (variable ? [variableText(variable, context)] : []));
  for (const [i, { subtitle, categories }] of panels.entries()) {
    const scaled = allScaled[i];
    const chart = {
      kind: 'chart',
      title: [plot.percentOf ? 'Percent' : y.label, ...names].join(' by '),
      subtitle,
      footnote: interval && intervalText(interval),
      x: { label: category ? names[0] : '' },
      legendTitle: series && names.at(-1),
      ...{ y, stacked },
      ...(category ? { categories, series: scaled } : transposed(scaled)),
    } as const;
    yield* inShape(chart, type, drawing);
  }
}

export function* caseCharts({ shape, variables, label, stacked }: CasePlot, drawing: Drawing): Generator<Chart> {
  const { cases, context } = drawing;
  const panels = panelsOf({ dependents: variables, keepCases: true, complete: true }, drawing);
  const names = variables.map((variable) => variableText(variable, context));
  if (!panels.length) isDrawable('chart', 0, MAX_BARS, context);
  for (const { subtitle, groups } of panels) {
    const samples = groups[0].summaries.map((summary) => summary.samples[0]);
    if (!isDrawable('chart', samples[0].rows.length, MAX_BARS, context)) continue;
    const chart = {
      kind: 'chart',
      title: names.join(', '),
      subtitle,
      x: { label: label ? variableText(label, context) : 'Case Number' },
      y: variables.length > 1 ? { label: 'Value' } : axisOf(variables[0], drawing),
      categories: Array.from(samples[0].rows, caseNamer(cases, label, context)),
      series: samples.map(({ values }, i) => ({ name: names[i], values: [...values] })),
      stacked,
    } as const;
    yield* inShape(chart, shape, drawing);
  }
}
