// The passes over the cases that follow a fit: classification, goodness of fit and the casewise list.
import { CONSTANT } from '../../../numerics/linear-model/sums';
import { hosmerLemeshow, type HosmerLemeshow } from '../../../numerics/logistic/hosmer-lemeshow';
import { LogisticCase } from '../../../numerics/logistic/influence';
import { linearPredictor, type LogisticFit } from '../../../numerics/logistic/model';
import type { Cases } from '../../../runtime/cases/cases';
import type { Value } from '../../../values/value';
import type { DesignBatch, LogisticDesign } from './design';
import { MEASURES, type LogisticOptions } from './options';

export const MAX_LISTED_CASES = 10_000;
export const PLOT_BINS = 20;
/** A fitted probability this close to the cut is on it, but for rounding. */
const ON_THE_CUT = 1e-12;

export interface Assessment {
  /** Weights by observed and predicted group, at 2 × observed + predicted. Those of unselected cases follow. */
  readonly classification: Float64Array;
  /** Weights by observed group and bin of the probability, at PLOT_BINS × observed + bin. */
  readonly histogram: Float64Array;
  readonly goodnessOfFit?: HosmerLemeshow;
}

export interface ListedCase {
  readonly row: number;
  readonly id?: Value;
  readonly isSelected: boolean;
  readonly outcome: number;
  readonly probability: number;
  readonly values: readonly number[];
}

/** A probability on the cut predicts the second group in SPSS's form, and the first in PSPP's. */
export function predictedGroup(probability: number, { cut, form }: LogisticOptions): number {
  return Number(probability > cut + (form === 'spss' ? -ON_THE_CUT : ON_THE_CUT));
}

export function scanLogits(
  design: LogisticDesign,
  fit: LogisticFit,
  listwise: boolean,
  visit: (batch: DesignBatch, logits: Float64Array) => void,
): void {
  const predictors = fit.columns.filter((column) => column !== CONSTANT);
  // A slope of exactly 0 must still carry a missing value through.
  const slopes = predictors.map((column) => fit.coefficients[column] || Number.MIN_VALUE);
  design.scan(predictors, listwise, (batch) => {
    const logits = new Float64Array(batch.length);
    linearPredictor(batch, fit.coefficients[CONSTANT], slopes, logits);
    visit(batch, logits);
  });
}

export function assess(
  design: LogisticDesign,
  fit: LogisticFit,
  count: number,
  withGoodnessOfFit: boolean,
  options: LogisticOptions,
): Assessment {
  const classification = new Float64Array(8);
  const histogram = new Float64Array(2 * PLOT_BINS);
  const kept = [0, 1, 2].map(() => new Float64Array(withGoodnessOfFit ? count : 0));
  let next = 0;
  scanLogits(design, fit, true, ({ length, outcomes, weights, selected }, logits) => {
    for (let i = 0; i < length; i++) {
      const probability = 1 / (1 + Math.exp(-logits[i]));
      const isSelected = !selected || selected[i] === 1;
      classification[(isSelected ? 0 : 4) + 2 * (outcomes[i] | 0) + predictedGroup(probability, options)] += weights[i];
      if (!isSelected) continue;
      histogram[PLOT_BINS * (outcomes[i] | 0) + Math.min(PLOT_BINS - 1, (probability * PLOT_BINS) | 0)] += weights[i];
      if (!withGoodnessOfFit) continue;
      kept[0][next] = probability;
      kept[1][next] = outcomes[i];
      kept[2][next++] = weights[i];
    }
  });
  return {
    classification,
    histogram,
    goodnessOfFit: withGoodnessOfFit ? hosmerLemeshow(kept[0], kept[1], kept[2]) : undefined,
  };
}

/** One more than the limit, if there are more. An unselected case has no influence, so its deviance is judged. */
export function listCases(
  cases: Cases,
  design: LogisticDesign,
  fit: LogisticFit,
  { casewise, id }: LogisticOptions,
): ListedCase[] {
  const listed: ListedCase[] = [];
  if (!casewise) return listed;
  const own = new LogisticCase(fit);
  scanLogits(design, fit, true, ({ length, columns, outcomes, rows, selected }, logits) => {
    for (let i = 0; i < length && listed.length <= MAX_LISTED_CASES; i++) {
      const isSelected = !selected || selected[i] === 1;
      own.load(logits[i], outcomes[i]);
      if (isSelected) own.measureLeverage(columns, i);
      if (casewise.cutoff && !(Math.abs(isSelected ? own.studentizedResidual : own.devianceResidual) > casewise.cutoff))
        continue;
      const values = casewise.measures.map((name) => MEASURES[name][3](own));
      listed.push({
        row: rows[i],
        id: id && cases.dataset.value(id, rows[i]),
        isSelected,
        outcome: outcomes[i],
        probability: own.probability,
        values,
      });
    }
  });
  return listed;
}
