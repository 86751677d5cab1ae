// Order statistics of a tally. A value of weight w stands for w cases in a row; where w is below 1, interpolation
// towards that value is spread over w.

/** Distinct values in ascending order, none NaN, and the positive weight of each. */
export interface WeightedValues {
  readonly values: Float64Array;
  readonly weights: Float64Array;
}

/**
 * With the types of Hyndman and Fan (1996): HAVERAGE is 6, WAVERAGE 4, EMPIRICAL 1, AEMPIRICAL 2 and LINEAR 7. ROUND
 * takes the case nearest to np, the higher of two that are equally near.
 */
export type PercentileMethod = 'HAVERAGE' | 'WAVERAGE' | 'ROUND' | 'EMPIRICAL' | 'AEMPIRICAL' | 'LINEAR';

/** Positions that differ by less than this share of the total weight differ by rounding alone. */
const RELATIVE_FUZZ = 1e-13;

/** The distribution of a tally. Without values, every statistic is NaN. */
export class Distribution implements WeightedValues {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  /** The weight of each value and all below it. */
  readonly cumulative: Float64Array;
  readonly total: number;

  constructor({ values, weights }: WeightedValues) {
    this.values = values;
    this.weights = weights;
    this.cumulative = new Float64Array(weights.length);
    let total = 0;
    let lost = 0;
    for (let i = 0; i < weights.length; i++) {
      const term = weights[i] - lost;
      const next = total + term;
      lost = next - total - term;
      this.cumulative[i] = total = next;
    }
    this.total = total;
  }

  /** The values on either side of a position, and how far it lies from the lower to the upper, from 0 to 1. */
  private around(position: number): { lower: number; upper: number; share: number } {
    const { values, weights, cumulative } = this;
    const fuzz = this.total * RELATIVE_FUZZ;
    let [next, high] = [0, values.length];
    while (next < high) {
      const middle = (next + high) >>> 1;
      if (cumulative[middle] > position + fuzz) high = middle;
      else next = middle + 1;
    }
    if (next === 0 || next === values.length) {
      const end = values[next && next - 1] ?? NaN;
      return { lower: end, upper: end, share: 0 };
    }
    const beyond = position - cumulative[next - 1];
    const share = beyond <= fuzz ? 0 : Math.min(1, beyond / Math.min(1, weights[next]));
    return { lower: values[next - 1], upper: values[next], share };
  }

  /** The value at a position counted from 1, interpolated between cases. */
  at(position: number): number {
    const { lower, upper, share } = this.around(position);
    return share === 1 ? upper : lower + share * (upper - lower);
  }

  /** `fraction` runs from 0 to 1. No result lies outside the range of the values. */
  percentile(fraction: number, method: PercentileMethod = 'HAVERAGE'): number {
    const { total } = this;
    if (method === 'HAVERAGE') return this.at((total + 1) * fraction);
    if (method === 'WAVERAGE') return this.at(total * fraction);
    // Position 1 is past the minimum when that weighs less than one case.
    if (method === 'LINEAR') return this.at(fraction && (total - 1) * fraction + 1);
    const { lower, upper, share } = this.around(total * fraction);
    if (method === 'ROUND') return share < 0.5 - total * RELATIVE_FUZZ ? lower : upper;
    if (share > 0) return upper;
    return method === 'EMPIRICAL' ? lower : lower / 2 + upper / 2;
  }

  get median(): number {
    return this.percentile(0.5);
  }

  get interquartileRange(): number {
    return this.percentile(0.75) - this.percentile(0.25);
  }

  /** Tukey's lower hinge, median and upper hinge. Where a weight is below 1, the least weight counts as one case. */
  get hinges(): [lower: number, median: number, upper: number] {
    const { total } = this;
    const unit = this.weights.reduce((least, weight) => Math.min(least, weight), 1);
    const depth = (unit * Math.floor((total / unit + 3) / 2 + 1e-9)) / 2;
    return [this.at(depth), this.at((total + unit) / 2), this.at(total + unit - depth)];
  }

  /** The mean without a fraction of the weight at each end. */
  trimmedMean(fraction: number): number {
    const { values, cumulative, total, median } = this;
    const [from, to] = [total * fraction, total * (1 - fraction)];
    let sum = 0;
    for (let i = 0; i < values.length; i++) {
      const kept = Math.min(to, cumulative[i]) - Math.max(from, i ? cumulative[i - 1] : 0);
      if (kept > 0) sum += kept * (values[i] - median);
    }
    return median + sum / (to - from);
  }

  /** The most frequent values, in ascending order. */
  get modes(): Float64Array {
    const most = this.weights.reduce((a, b) => Math.max(a, b), 0) * (1 - 1e-12);
    return this.values.filter((_, i) => this.weights[i] >= most);
  }

  /** A percentile of values that are the midpoints of classes: linear between the middles of their weights. */
  groupedPercentile(fraction: number): number {
    const { values, weights, cumulative } = this;
    const middle = (i: number): number => cumulative[i] - weights[i] / 2;
    const target = this.total * fraction;
    const next = values.findIndex((_, i) => middle(i) > target);
    if (next <= 0) return values.at(next) ?? NaN;
    const share = (target - middle(next - 1)) / (middle(next) - middle(next - 1));
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}
