import type { Chart } from '../../../output/chart';
import type { ProcedureContext } from '../../../runtime/procedure';
import { isDrawable, MAX_BARS, MAX_SLICES } from '../describe/chart-limits';
import { histogramOf } from '../describe/histogram';
import { valueText, variableText } from '../describe/labels';
import { entriesOf, type Counts } from './counts';
import type { ChartOptions, FrequenciesOptions } from './options';

function isWithin(value: number, { minimum = -Infinity, maximum = Infinity }: ChartOptions): boolean {
  return value >= minimum && value <= maximum;
}

function barChart(
  counts: Counts,
  chart: ChartOptions,
  options: FrequenciesOptions,
  context: ProcedureContext,
): Chart | undefined {
  const { variable, validWeight } = counts;
  const bars = entriesOf(counts, options).valid.filter(({ weight }) => isWithin(weight, chart));
  if (!isDrawable(`bar chart of "${variable.name}"`, bars.length, MAX_BARS, context)) return undefined;
  const label = variableText(variable, context);
  const measure = chart.percent ? 'Percent' : 'Frequency';
  return {
    kind: 'chart',
    type: 'bar',
    title: label,
    x: { label },
    y: { label: measure, max: chart.ceiling },
    categories: bars.map(({ value }) => valueText(variable, value, context)),
    series: [
      { name: measure, values: bars.map(({ weight }) => (chart.percent ? (100 * weight) / validWeight : weight)) },
    ],
  };
}

function pieChart(
  counts: Counts,
  chart: ChartOptions,
  options: FrequenciesOptions,
  context: ProcedureContext,
): Chart | undefined {
  const { variable, validWeight, missingWeight } = counts;
  const scale = chart.percent ? 100 / (validWeight + (chart.withMissing ? missingWeight : 0)) : 1;
  const slices = entriesOf(counts, options)
    .valid.filter(({ value }) => typeof value === 'string' || isWithin(value, chart))
    .map(({ value, weight }) => ({ label: valueText(variable, value, context), value: weight * scale }));
  if (chart.withMissing && missingWeight) slices.push({ label: 'Missing', value: missingWeight * scale });
  if (!isDrawable(`pie chart of "${variable.name}"`, slices.length, MAX_SLICES, context)) return undefined;
  return { kind: 'chart', type: 'pie', title: variableText(variable, context), slices };
}

function histogram({ variable, numeric }: Counts, chart: ChartOptions, context: ProcedureContext): Chart | undefined {
  const drawn = numeric && histogramOf(numeric.distribution, numeric.moments, variableText(variable, context), chart);
  if (!numeric) context.note(`There is no histogram of "${variable.name}", because it is a string variable.`);
  else if (!drawn) context.warn(`The histogram of "${variable.name}" was not drawn, because it has no valid cases.`);
  return drawn;
}

export function chartsOf(counts: Counts, options: FrequenciesOptions, context: ProcedureContext): Chart[] {
  return [
    options.histogram && histogram(counts, options.histogram, context),
    options.pieChart && pieChart(counts, options.pieChart, options, context),
    options.barChart && barChart(counts, options.barChart, options, context),
  ].filter((chart) => chart !== undefined);
}
