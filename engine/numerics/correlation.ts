// Inference about correlations, and partial correlations.
import type { CrossProducts } from './cross-products';
import { normalQuantile } from './distributions/normal';
import { tTwoTailed } from './distributions/t';
import type { Matrix } from './linear-algebra/matrix';

/** What procedures that work from correlations know of some variables. Whatever a matrix file lacks is NaN. */
export interface CorrelationData {
  readonly means: Float64Array;
  readonly deviations: Float64Array;
  /** The weight of the cases behind each correlation. */
  readonly counts: Matrix;
  readonly correlations: Matrix;
  readonly covariances: Matrix;
}

export function correlationDataOf(sums: CrossProducts): CorrelationData {
  const covariances = sums.covariances();
  const [means, deviations] = [sums.means.diagonal(), covariances.diagonal().map(Math.sqrt)];
  return { means, deviations, counts: sums.weights, correlations: sums.correlations(), covariances };
}

export function selectVariables(data: CorrelationData, indexes: readonly number[]): CorrelationData {
  return {
    means: Float64Array.from(indexes, (i) => data.means[i]),
    deviations: Float64Array.from(indexes, (i) => data.deviations[i]),
    counts: data.counts.select(indexes),
    correlations: data.correlations.select(indexes),
    covariances: data.covariances.select(indexes),
  };
}

export function leastCount({ counts }: CorrelationData): number {
  return counts.data.reduce((least, count) => Math.min(least, count));
}

/** Two-tailed, by Student's t. */
export function correlationSignificance(r: number, df: number): number {
  if (!(df > 0) || !(Math.abs(r) <= 1)) return NaN;
  return Math.abs(r) === 1 ? 0 : tTwoTailed(r * Math.sqrt(df / ((1 - r) * (1 + r))), df);
}

export interface FisherEstimate {
  /** The standard error of the correlation's inverse hyperbolic tangent. */
  readonly error: number;
  readonly bias?: number;
}

/** The interval from Fisher's z. A one-tailed interval is open on the side away from zero. */
export function correlationInterval(
  r: number,
  { error, bias = 0 }: FisherEstimate,
  level: number,
  tails: 1 | 2,
): [number, number] {
  if (!Number.isFinite(error) || Number.isNaN(r)) return [NaN, NaN];
  const reach = error * normalQuantile(1 - (1 - level) / tails);
  const [low, high] = [-reach, reach].map((step) => Math.tanh(Math.atanh(r) - bias + step));
  return tails === 2 ? [low, high] : r >= 0 ? [low, 1] : [-1, high];
}

/** A variable with less than this share of its variance left is a linear function of the controls. */
const LEAST_VARIANCE_LEFT = 1e-12;

/** The correlations with one more variable held constant. NaN where that leaves no variation. */
export function partialOut(correlations: Matrix, control: number): Matrix {
  const left = correlations.column(control).map((r) => (1 - r) * (1 + r));
  return correlations.map((r, i, j) => {
    if (!(left[i] > LEAST_VARIANCE_LEFT && left[j] > LEAST_VARIANCE_LEFT)) return NaN;
    const partial = (r - correlations.get(i, control) * correlations.get(j, control)) / Math.sqrt(left[i] * left[j]);
    // Pairwise correlations need not be consistent with each other, and then the result can lie beyond ±1.
    return i === j ? 1 : Math.abs(partial) > 1 + 1e-9 ? NaN : Math.max(-1, Math.min(1, partial));
  });
}
