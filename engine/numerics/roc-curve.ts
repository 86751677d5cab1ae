// The receiver operating characteristic and the area under it (Hanley and McNeil 1982, with their allowance for ties).
import { normalTwoTailed } from './distributions/normal';
import { sumOf } from './lists';
import { tiesOf } from './ranks';

export interface RocCurve {
  /** A case is called positive from each cut on. They run from below the lowest score to above the highest. */
  readonly cuts: Float64Array;
  readonly sensitivity: Float64Array;
  readonly falsePositiveRate: Float64Array;
  readonly area: number;
  /** The area's standard error without a model, and under the bi-negative exponential one. */
  readonly freeError: number;
  readonly exponentialError: number;
  /** Two-tailed, against an area of one half. */
  readonly significance: number;
}

/** The share of the weight at each index and above, with a final 0. */
function upperShares(weights: Float64Array): Float64Array {
  const sums = new Float64Array(weights.length + 1);
  for (let i = weights.length - 1; i >= 0; i--) sums[i] = sums[i + 1] + weights[i];
  return sums.map((sum) => sum / sums[0]);
}

/** Higher scores point to the positive state, which is 1. Both states must occur. */
export function rocCurve(scores: Float64Array, states: Float64Array, weights: Float64Array): RocCurve {
  const { blocks, blockCount } = tiesOf(scores);
  const [values, positives, negatives] = [0, 1, 2].map(() => new Float64Array(blockCount));
  for (let i = 0; i < scores.length; i++) {
    values[blocks[i]] = scores[i];
    (states[i] ? positives : negatives)[blocks[i]] += weights[i];
  }
  const [m, n] = [sumOf(positives), sumOf(negatives)];
  const [sensitivity, falsePositiveRate] = [upperShares(positives), upperShares(negatives)];
  let [area, twoPositives, twoNegatives] = [0, 0, 0];
  for (let i = 0; i < blockCount; i++) {
    const [positive, negative] = [positives[i] / m, negatives[i] / n];
    const [above, below] = [sensitivity[i + 1], 1 - falsePositiveRate[i]];
    area += negative * (above + positive / 2);
    twoPositives += negative * (above ** 2 + above * positive + positive ** 2 / 3);
    twoNegatives += positive * (below ** 2 + below * negative + negative ** 2 / 3);
  }
  const error = (q1: number, q2: number): number => {
    const variance = (area * (1 - area) + (m - 1) * (q1 - area ** 2) + (n - 1) * (q2 - area ** 2)) / (m * n);
    return m >= 1 && n >= 1 ? Math.sqrt(Math.max(0, variance)) : NaN;
  };
  return {
    cuts: sensitivity.map((_, i) =>
      i === 0 ? values[0] - 1 : i === blockCount ? values[i - 1] + 1 : (values[i - 1] + values[i]) / 2,
    ),
    sensitivity,
    falsePositiveRate,
    area,
    freeError: error(twoPositives, twoNegatives),
    exponentialError: error(area / (2 - area), (2 * area ** 2) / (1 + area)),
    significance: normalTwoTailed((area - 0.5) / Math.sqrt((m + n + 1) / (12 * m * n))),
  };
}
