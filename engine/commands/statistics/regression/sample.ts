// The cases of a regression, after /SELECT, /REGWGT and /MISSING.
import { pickDoubles } from '../../../data/kernels';
import type { WeightedColumns } from '../../../numerics/cross-products';
import { Moments } from '../../../numerics/moments';
import type { Batch, Cases } from '../../../runtime/cases/cases';
import type { Variable } from '../../../values/variable';
import type { RegressionOptions } from './options';

export interface SampleBatch extends Batch {
  /** NaN where the weight is missing or not positive. */
  readonly regressionWeights?: Float64Array;
  /** 1 for each case that the model is fitted to. */
  readonly fitted: Uint8Array;
}

export class Sample {
  private readonly substitutes?: readonly number[];

  constructor(
    private readonly cases: Cases,
    private readonly options: RegressionOptions,
  ) {
    if (options.missing !== 'MEANSUBSTITUTION') return;
    const moments = options.variables.map(() => new Moments());
    this.scanFitted(({ columns, weights }) => moments.forEach((own, i) => own.add(columns[i], weights)));
    this.substitutes = moments.map(({ mean }) => mean);
  }

  /** Every case, with the columns of the model's variables and then of some others. */
  scan(others: readonly Variable[], visit: (batch: SampleBatch) => void): void {
    const { variables, selector, regressionWeight, includeUserMissing, missing } = this.options;
    const inputs = [...variables, ...others];
    const selectorAt = selector ? inputs.push(selector.variable) - 1 : -1;
    const weightAt = regressionWeight ? inputs.push(regressionWeight) - 1 : -1;
    this.cases.scan(inputs, { includeUserMissing }, (batch) => {
      const { length, columns } = batch;
      const fitted = new Uint8Array(length).fill(1);
      const leaveOutMissing = (column: Float64Array): void => {
        for (let i = 0; i < length; i++) if (column[i] !== column[i]) fitted[i] = 0;
      };
      this.substitutes?.forEach((mean, j) => {
        for (let i = 0, column = columns[j]; i < length; i++) if (column[i] !== column[i]) column[i] = mean;
      });
      if (missing === 'LISTWISE' || this.substitutes) variables.forEach((_, j) => leaveOutMissing(columns[j]));
      if (selector) for (let i = 0; i < length; i++) if (!selector.accepts(columns[selectorAt][i])) fitted[i] = 0;
      const regressionWeights = regressionWeight && columns[weightAt];
      if (regressionWeights) {
        for (let i = 0; i < length; i++) if (regressionWeights[i] <= 0) regressionWeights[i] = NaN;
        leaveOutMissing(regressionWeights);
      }
      visit({ ...batch, regressionWeights, fitted });
    });
  }

  /** The fitted cases, weighted by both kinds of weight. Returns their number. */
  scanFitted(visit: (batch: WeightedColumns) => void): number {
    let count = 0;
    this.scan([], ({ length, columns, weights, regressionWeights, fitted }) => {
      const kept = new Uint16Array(length);
      let size = 0;
      let total = 0;
      for (let i = 0; i < length; i++) {
        if (!fitted[i]) continue;
        kept[size++] = i;
        total += weights[i];
        if (regressionWeights) weights[i] *= regressionWeights[i];
      }
      count += total;
      const keep = (values: Float64Array): Float64Array => {
        if (size < length) pickDoubles(values, kept.subarray(0, size), values);
        return values.subarray(0, size);
      };
      if (size)
        visit({
          length: size,
          columns: columns.slice(0, this.options.variables.length).map(keep),
          weights: keep(weights),
        });
    });
    return count;
  }
}
