import { LeveneAccumulator, leveneTests, type LeveneBasis, type LeveneTest } from '../../../numerics/levene';
import { CellTable, Design } from '../../../numerics/linear-model/design';
import { GeneralLinearModel, type Hypothesis } from '../../../numerics/linear-model/general-model';
import { CaseFit } from '../../../numerics/linear-model/influence';
import { GroupedMoments, type Moments } from '../../../numerics/moments';
import type { Batch, Cases } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import { groupDistributions } from '../models/group-distributions';
import { presentFactors, type PresentFactor } from '../models/present-factors';
import type { GlmOptions } from './options';
import { meanMix } from './responses';

/** A fitted model and the way to its cases. */
export interface Fit {
  readonly factors: readonly PresentFactor[];
  readonly model: GeneralLinearModel;
  scan(visit: (batch: Batch) => void): void;
}

export interface GlmResult extends Fit {
  /** One for each term. */
  readonly effects: readonly Hypothesis[];
  /** For each dependent, and for each measure's average, the moments of each cell. Empty if nothing needs them. */
  readonly dependentCells: readonly (readonly Moments[])[];
  readonly measureCells: readonly (readonly Moments[])[];
  /** For each dependent. */
  readonly levene: readonly Partial<Record<LeveneBasis, LeveneTest>>[];
  /** For each dependent: its observed and predicted values and standardized residuals. */
  readonly residuals: readonly (readonly Float64Array[])[];
}

/** Visits each case with the fit of one dependent. */
export function scanFits(
  { model, scan }: Fit,
  dependent: number,
  withLeverage: boolean,
  visit: (fit: CaseFit, batch: Batch, index: number, cell: number) => void,
): void {
  const { table, cellColumns, termProducts } = model.design;
  const coefficients = model.coefficients.column(dependent);
  const fit = new CaseFit({ sumOfSquares: model.error.get(dependent, dependent), df: model.errorDf }, model.rank);
  const products = new Float64Array(table.products.length);
  scan((batch) => {
    const cells = table.cellNumbers(batch);
    for (let i = 0; i < batch.length; i++) {
      const columns = cellColumns[cells[i]];
      table.loadProducts(batch.columns, i, products);
      fit.observed = batch.columns[dependent][i];
      fit.predicted = fit.spread = 0;
      for (let a = 0; a < columns.length; a++) {
        const value = products[termProducts[a]];
        fit.predicted += value * coefficients[columns[a]];
        for (let b = 0; withLeverage && b < columns.length; b++)
          fit.spread += value * products[termProducts[b]] * model.inverse.get(columns[a], columns[b]);
      }
      visit(fit, batch, i, cells[i]);
    }
  });
}

function cellMoments({ model, scan }: Fit, mixes: readonly Float64Array[]): (readonly Moments[])[] {
  const { table } = model.design;
  const moments = mixes.map(() => new GroupedMoments(table.cells.length));
  if (mixes.length) {
    scan((batch) => {
      const cells = table.cellNumbers(batch);
      mixes.forEach((mix, k) => {
        const values = new Float64Array(batch.length);
        mix.forEach((share, j) => {
          for (let i = 0, column = batch.columns[j]; share && i < batch.length; i++) values[i] += share * column[i];
        });
        moments[k].add(values, cells, batch.weights);
      });
    });
  }
  return moments.map(({ groups }) => groups);
}

function collectFits(
  fit: Fit,
  dependent: number,
  count: number,
): Record<'observed' | 'predicted' | 'residual' | 'standardized' | 'cell' | 'weight', Float64Array> {
  const [observed, predicted, residual, standardized, cell, weight] = Array.from(
    { length: 6 },
    () => new Float64Array(count),
  );
  let next = 0;
  scanFits(fit, dependent, false, (own, batch, i, number) => {
    observed[next] = own.observed;
    predicted[next] = own.predicted;
    residual[next] = own.sigma > 0 ? own.residual : 0;
    standardized[next] = own.standardizedResidual;
    cell[next] = number;
    weight[next++] = batch.weights[i];
  });
  return { observed, predicted, residual, standardized, cell, weight };
}

/** Where the model is not just the cell means, the test is of its residuals. */
function homogeneity(
  fit: Fit,
  dependent: number,
  count: number,
  options: GlmOptions,
): Partial<Record<LeveneBasis, LeveneTest>> {
  const cellCount = fit.model.design.table.cells.length;
  const { observed, residual, cell, weight } = collectFits(fit, dependent, count);
  if (isCellMeansModel(fit, options)) return leveneTests(groupDistributions(observed, cell, weight, cellCount));
  const accumulator = new LeveneAccumulator(new Float64Array(cellCount));
  accumulator.add(residual, cell, weight);
  return { mean: accumulator.result() };
}

export function isCellMeansModel({ model }: Fit, { terms }: GlmOptions): boolean {
  return terms.every((term) => !term.covariates.length) && model.rank === model.design.table.cells.length;
}

export function computeGlm(cases: Cases, options: GlmOptions, context: ProcedureContext): GlmResult | undefined {
  const { dependents, covariates, terms, print, plots, includeUserMissing } = options;
  const { factors, count } = presentFactors(cases, options.factors, [...dependents, ...covariates], options);
  if (!count) {
    context.warn('There is no model, because no case has valid values of all the variables.');
    return undefined;
  }
  const inputs = [...dependents, ...covariates, ...factors.map(({ factor }) => factor)];
  const scan: Fit['scan'] = (visit) => cases.scan(inputs, { includeUserMissing, listwise: true }, visit);
  const table = new CellTable(
    terms,
    dependents.length,
    covariates.length,
    factors.map(({ frequencies }) => frequencies.length),
  );
  scan((batch) => table.add(batch));
  const model = new GeneralLinearModel(new Design(table));
  if (!model.total.isFinite() || !model.coefficients.isFinite()) {
    context.warn('There is no model, because the values are too large to square.');
    return undefined;
  }
  const fit = { factors, model, scan };

  const needsCells = print.has('DESCRIPTIVE') || plots.spreadLevel || plots.meanReference || options.postHoc.length > 0;
  const units = needsCells ? dependents.map((_, j) => Float64Array.from(dependents, (_, k) => Number(j === k))) : [];
  const dependentCells = cellMoments(fit, units);
  const averages = needsCells ? options.measures.map((_, measure) => meanMix(options, measure).data) : [];
  const residualsOf = (dependent: number): Float64Array[] => {
    const { observed, predicted, standardized } = collectFits(fit, dependent, count);
    return [observed, predicted, standardized];
  };
  return {
    ...fit,
    effects: terms.map((_, term) => model.effect(term, options.type)),
    dependentCells,
    measureCells: options.measures.length ? cellMoments(fit, averages) : dependentCells,
    levene:
      print.has('HOMOGENEITY') && factors.length ? dependents.map((_, j) => homogeneity(fit, j, count, options)) : [],
    residuals: plots.residuals ? dependents.map((_, j) => residualsOf(j)) : [],
  };
}
