// The pass over the cases that follows a fit: residual statistics, listings, and the points of charts.
import { RegressionCase } from '../../../numerics/linear-model/influence';
import type { Regression } from '../../../numerics/linear-model/regression';
import { Moments } from '../../../numerics/moments';
import type { Cases } from '../../../runtime/cases/cases';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { MEASURES, type MeasureName } from './measures';
import type { PlotAxis, RegressionOptions } from './options';
import { hasDiagnostics } from './parse-diagnostics';
import type { Sample, SampleBatch } from './sample';

export const MAX_LISTED_CASES = 10_000;
const OUTLIERS_LISTED = 10;
const PLAIN_SUMMARY: readonly MeasureName[] = ['PRED', 'RESID', 'ZPRED', 'ZRESID'];
// prettier-ignore
const FULL_SUMMARY: readonly MeasureName[] = [
  'PRED', 'ZPRED', 'SEPRED', 'ADJPRED', 'RESID', 'ZRESID', 'SRESID', 'DRESID', 'SDRESID', 'MAHAL', 'COOK', 'LEVER',
];

export interface ListedCase {
  readonly row: number;
  readonly id?: Value;
  readonly observed: number;
  readonly values: readonly number[];
}

export interface CaseResults {
  readonly summaries: ReadonlyMap<MeasureName, Moments>;
  readonly durbinWatson: number;
  /** The measures of each listed case. */
  readonly listedMeasures: readonly MeasureName[];
  /** One more than the limit if there were more. */
  readonly listed: readonly ListedCase[];
  readonly outliers: ReadonlyMap<MeasureName, readonly ListedCase[]>;
  /** For charts: one value for each case, and the cases' weights. */
  readonly series: ReadonlyMap<PlotAxis, Float64Array>;
  readonly weights: Float64Array;
  readonly partials: readonly { variable: Variable; x: Float64Array; y: Float64Array }[];
}

export function loadCase(fit: RegressionCase, batch: SampleBatch, index: number, withLeverage: boolean): void {
  fit.load(batch.columns, index);
  fit.isFitted = batch.fitted[index] === 1;
  if (batch.regressionWeights) fit.regressionWeight = batch.regressionWeights[index];
  if (withLeverage) fit.measureLeverage();
}

/** Keeps the cases whose values are farthest from zero. */
function rankOutlier(worst: ListedCase[], value: number, row: number): void {
  const least = worst.length < OUTLIERS_LISTED ? -1 : Math.abs(worst[OUTLIERS_LISTED - 1].values[0]);
  if (!(Math.abs(value) > least)) return;
  worst.push({ row, observed: NaN, values: [value] });
  worst.sort((a, b) => Math.abs(b.values[0]) - Math.abs(a.values[0])).splice(OUTLIERS_LISTED);
}

class DurbinWatson {
  private previous = NaN;
  private changes = 0;
  private squares = 0;

  add(residual: number, weight: number): void {
    if (this.previous === this.previous) this.changes += (residual - this.previous) ** 2;
    this.squares += weight * residual * residual;
    this.previous = residual;
  }

  get statistic(): number {
    return this.changes / this.squares;
  }
}

export function diagnose(
  cases: Cases,
  sample: Sample,
  model: Regression,
  options: RegressionOptions,
): CaseResults | undefined {
  const { diagnostics, saves, variables } = options;
  if (options.form === 'pspp' || !(saves.length || hasDiagnostics(diagnostics))) return undefined;
  const { casewise, partialPlots = [], id } = diagnostics;
  const axes = [
    ...new Set([...diagnostics.histograms, ...diagnostics.normalPlots, ...diagnostics.scatterplots.flat()]),
  ];
  const listedMeasures = casewise ? [...new Set([casewise.plotted, ...casewise.listed])] : [];
  const partialsAt = model.predictors
    .map((column, i) => ({ variable: variables[column - 1], position: i + 1 }))
    .filter(({ variable }) => partialPlots === 'ALL' || partialPlots.includes(variable));
  const used = [...axes, ...listedMeasures, ...diagnostics.outliers, ...saves.map(({ keyword }) => keyword)];
  const withLeverage =
    partialsAt.length > 0 ||
    used.some((name) => typeof name === 'string' && !PLAIN_SUMMARY.includes(name as MeasureName));

  const fit = new RegressionCase(model, options.savedConfidence);
  const room = (): Float64Array => new Float64Array(axes.length || partialsAt.length ? cases.count : 0);
  const plotted = axes.filter((axis) => typeof axis !== 'string');
  const series = axes.map((axis) => ({
    values: room(),
    measure: typeof axis === 'string' ? MEASURES[axis] : undefined,
    column: variables.length + plotted.indexOf(axis as Variable),
  }));
  const partials = partialsAt.map((partial) => ({ ...partial, x: room(), y: room() }));
  const weights = room();
  const summaries = (withLeverage ? FULL_SUMMARY : PLAIN_SUMMARY).map((name) => ({ name, moments: new Moments() }));
  const outliers = diagnostics.outliers.map((name) => ({ name, worst: [] as ListedCase[] }));
  const listed: ListedCase[] = [];
  const durbinWatson = new DurbinWatson();
  // A residual in the dependent's own units is judged by its standardized form.
  const plottedName = casewise?.plotted ?? 'ZRESID';
  const judged = MEASURES[plottedName === 'RESID' ? 'ZRESID' : plottedName === 'DRESID' ? 'SDRESID' : plottedName];
  let count = 0;

  sample.scan(plotted, (batch) => {
    const buffers = summaries.map(({ name }) => ({
      measure: MEASURES[name],
      values: new Float64Array(batch.length).fill(NaN),
    }));
    for (let i = 0; i < batch.length; i++) {
      if (!batch.fitted[i]) continue;
      loadCase(fit, batch, i, withLeverage);
      for (const { measure, values } of buffers) values[i] = measure.of(fit);
      if (fit.residual !== fit.residual) continue;
      durbinWatson.add(fit.standardizedResidual, batch.weights[i]);
      for (const { name, worst } of outliers) rankOutlier(worst, MEASURES[name].of(fit), batch.rows[i]);
      if (
        casewise &&
        listed.length <= MAX_LISTED_CASES &&
        (!casewise.cutoff || Math.abs(judged.of(fit)) >= casewise.cutoff)
      )
        listed.push({
          row: batch.rows[i],
          observed: fit.observed,
          values: listedMeasures.map((name) => MEASURES[name].of(fit)),
        });
      if (!weights.length) continue;
      for (const { values, measure, column } of series)
        values[count] = measure ? measure.of(fit) : batch.columns[column][i];
      for (const { position, x, y } of partials) {
        x[count] = fit.partialPredictor(position);
        y[count] = fit.partialResidual(position);
      }
      weights[count++] = batch.weights[i];
    }
    summaries.forEach(({ moments }, k) => moments.add(buffers[k].values, batch.weights));
  });

  const identified = (found: ListedCase): ListedCase => ({ ...found, id: id && cases.dataset.value(id, found.row) });
  return {
    summaries: new Map(summaries.map(({ name, moments }) => [name, moments])),
    durbinWatson: durbinWatson.statistic,
    listedMeasures,
    listed: listed.map(identified),
    outliers: new Map(outliers.map(({ name, worst }) => [name, worst.map(identified)])),
    series: new Map(axes.map((axis, i) => [axis, series[i].values.subarray(0, count)])),
    weights: weights.subarray(0, count),
    partials: partials.map(({ variable, x, y }) => ({ variable, x: x.subarray(0, count), y: y.subarray(0, count) })),
  };
}
