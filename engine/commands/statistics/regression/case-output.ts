// The tables and charts of a regression's cases.
import { normalCdf } from '../../../numerics/distributions/normal';
import { momentsOf, type Moments } from '../../../numerics/moments';
import { valueCell, variableCell } from '../../../output/cell';
import type { Chart, XyChart } from '../../../output/chart';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import { histogramOf } from '../describe/histogram';
import { groupDistributions } from '../models/group-distributions';
import { variableText } from '../describe/labels';
import { plainNumber } from '../models/model-table';
import type { Equation } from './compute';
import { MAX_LISTED_CASES, type CaseResults } from './diagnose';
import { MEASURES, type MeasureName } from './measures';
import { equationTable } from './model-tables';
import type { PlotAxis, RegressionOptions } from './options';

type Diagnosed = Equation & { readonly cases: CaseResults };

/** A probability plot is a rising curve, so this many of its points show all of it. */
const MAX_PROBABILITY_POINTS = 2000;

/** Residuals add up to zero, which rounding would show as 1E-15. */
function shownMean({ mean, standardDeviation }: Moments): number {
  return Math.abs(mean) < 1e-10 * standardDeviation ? 0 : mean;
}

function casewiseTable(equation: Diagnosed, options: RegressionOptions, context: ProcedureContext): PivotTable {
  const { listed, listedMeasures } = equation.cases;
  const { id } = options.diagnostics;
  const table = equationTable('Casewise Diagnostics', equation, options, context);
  const heads = table.columns('Statistics');
  const idColumn = id && heads.add(variableCell(id));
  const columns = [heads.add(MEASURES[listedMeasures[0]].heading)];
  const observed = heads.add(variableCell(equation.dependent));
  columns.push(...listedMeasures.slice(1).map((name) => heads.add(MEASURES[name].heading)));
  const rows = table.rows('Case Number', { showName: true });
  for (const found of listed.slice(0, MAX_LISTED_CASES)) {
    const row = rows.add(`${found.row + 1}`);
    if (id && idColumn) table.put([row, idColumn], valueCell(id, found.id!));
    table.putNumber([row, observed], found.observed);
    found.values.forEach((value, i) => table.putNumber([row, columns[i]], value));
  }
  if (listed.length > MAX_LISTED_CASES)
    context.warn(`Only the first ${MAX_LISTED_CASES} cases are listed. Use /SAVE for all of them.`);
  return table.build();
}

function summaryTable(equation: Diagnosed, options: RegressionOptions, context: ProcedureContext): PivotTable {
  const table = equationTable('Residuals Statistics', equation, options, context);
  const columns = table.columns('Statistics').addAll({
    minimum: 'Minimum',
    maximum: 'Maximum',
    mean: 'Mean',
    standardDeviation: 'Std. Deviation',
    weight: ['N', 'count'],
  });
  const rows = table.rows('Measure');
  for (const [name, moments] of equation.cases.summaries) {
    const { minimum, maximum, standardDeviation, weight } = moments;
    table.putAll([rows.add(MEASURES[name].heading)], columns, {
      minimum,
      maximum,
      mean: shownMean(moments),
      standardDeviation,
      weight,
    });
  }
  return table.build();
}

function outliersTable(equation: Diagnosed, options: RegressionOptions, context: ProcedureContext): PivotTable {
  const { id } = options.diagnostics;
  const table = equationTable('Outlier Statistics', equation, options, context);
  const heads = table.columns('Statistics');
  const [number, idColumn, statistic] = [
    heads.add('Case Number', 'integer'),
    id && heads.add(variableCell(id)),
    heads.add('Statistic'),
  ];
  const rows = table.rows('Measure');
  for (const [name, worst] of equation.cases.outliers) {
    const ranks = rows.group(MEASURES[name].heading);
    worst.forEach((found, i) => {
      const row = ranks.add(`${i + 1}`);
      table.putNumber([row, number], found.row + 1);
      if (id && idColumn) table.put([row, idColumn], valueCell(id, found.id!));
      table.putNumber([row, statistic], found.values[0]);
    });
  }
  return table.build();
}

const measureText = (name: MeasureName): string => `Regression ${MEASURES[name].label}`;

function distributionChart(
  kind: 'histogram' | 'normal',
  name: MeasureName,
  { series, weights }: CaseResults,
): Chart | undefined {
  const [distribution] = groupDistributions(series.get(name)!, new Float64Array(weights.length), weights, 1);
  const moments = momentsOf(distribution.values, distribution.weights);
  if (kind === 'histogram') {
    const histogram = histogramOf(distribution, moments, measureText(name), { normalCurve: true });
    return histogram && { ...histogram, summary: { ...histogram.summary, mean: shownMean(moments) } };
  }
  if (!(moments.variance > 0)) return undefined;
  const { values, cumulative, total } = distribution;
  const count = Math.min(values.length, MAX_PROBABILITY_POINTS);
  const shown = Array.from({ length: count }, (_, i) => Math.round((i * (values.length - 1)) / (count - 1)));
  const isStandard = name.startsWith('Z') || name === 'SRESID' || name === 'SDRESID';
  const x = shown.map((i) => (cumulative[i] - distribution.weights[i] / 2) / total);
  const y = shown.map((i) =>
    normalCdf(isStandard ? values[i] : (values[i] - moments.mean) / moments.standardDeviation),
  );
  return {
    kind: 'chart',
    type: 'xy',
    title: `Normal P-P Plot of ${measureText(name)}`,
    x: { label: 'Observed Cum Prob', min: 0, max: 1 },
    y: { label: 'Expected Cum Prob', min: 0, max: 1 },
    series: [{ name: measureText(name), x, y, draw: 'points' }],
    lines: [{ intercept: 0, slope: 1 }],
  };
}

function scatterplot(
  title: string,
  labels: readonly [x: string, y: string],
  x: Float64Array,
  y: Float64Array,
): XyChart | undefined {
  const isDrawn = (_: number, i: number): boolean => Number.isFinite(x[i] + y[i]);
  const points = { name: labels[1], x: x.filter(isDrawn), y: y.filter(isDrawn), draw: 'points' } as const;
  if (!points.x.length) return undefined;
  return { kind: 'chart', type: 'xy', title, x: { label: labels[0] }, y: { label: labels[1] }, series: [points] };
}

function* charts(
  { dependent, cases }: Diagnosed,
  { diagnostics }: RegressionOptions,
  context: ProcedureContext,
): Iterable<Chart | undefined> {
  const axisText = (axis: PlotAxis): string =>
    typeof axis === 'string' ? measureText(axis) : variableText(axis, context);
  for (const name of diagnostics.histograms) yield distributionChart('histogram', name, cases);
  for (const name of diagnostics.normalPlots) yield distributionChart('normal', name, cases);
  for (const [y, x] of diagnostics.scatterplots)
    yield scatterplot('Scatterplot', [axisText(x), axisText(y)], cases.series.get(x)!, cases.series.get(y)!);
  for (const { variable, x, y } of cases.partials)
    yield scatterplot('Partial Regression Plot', [axisText(variable), axisText(dependent)], x, y);
}

export function* caseOutput(
  equation: Diagnosed,
  options: RegressionOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  const { casewise, outliers, partialPlots } = options.diagnostics;
  if (equation.cases.listed.length) yield casewiseTable(equation, options, context);
  else if (casewise)
    context.note(`No case has a standardized residual of ${plainNumber(casewise.cutoff)} or more, so none is listed.`);
  yield summaryTable(equation, options, context);
  if (outliers.length) yield outliersTable(equation, options, context);
  for (const variable of partialPlots && partialPlots !== 'ALL' ? partialPlots : []) {
    if (!equation.cases.partials.some((partial) => partial.variable === variable))
      context.warn(`There is no partial plot of "${variable.name}", because it is not in the last model.`);
  }
  for (const chart of charts(equation, options, context)) {
    if (chart) yield { ...chart, subtitle: `Dependent Variable: ${variableText(equation.dependent, context)}` };
    else context.warn('A chart was not drawn, because its values cannot be computed for this model.');
  }
}
