// Robust estimates of location (Hoaglin, Mosteller and Tukey 1983, chapter 11).
import { Distribution } from './percentiles';
import { sortOrder } from './sort-order';

export type MEstimator = 'HUBER' | 'TUKEY' | 'HAMPEL' | 'ANDREW';

const MAX_ITERATIONS = 500;

/** The weight of a value at a distance u from the estimate, measured in median absolute deviations. */
const WEIGHT_FUNCTIONS: Record<MEstimator, (u: number, constants: readonly number[]) => number> = {
  HUBER: (u, constants) => Math.min(1, constants[0] / u),
  TUKEY: (u, constants) => (u < constants[0] ? (1 - (u / constants[0]) ** 2) ** 2 : 0),
  HAMPEL: (u, constants) =>
    u <= constants[1]
      ? Math.min(1, constants[0] / u)
      : ((constants[0] / u) * Math.max(0, constants[2] - u)) / (constants[2] - constants[1]),
  ANDREW: (u, constants) =>
    u === 0 ? 1 : u < constants[0] * Math.PI ? Math.sin(u / constants[0]) / (u / constants[0]) : 0,
};

export function medianAbsoluteDeviation({ values, weights, median }: Distribution): number {
  const distances = values.map((value) => Math.abs(value - median));
  const order = sortOrder(distances);
  const inOrder = (array: Float64Array): Float64Array => array.map((_, i) => array[order[i]]);
  return new Distribution({ values: inOrder(distances), weights: inOrder(weights) }).median;
}

/** By reweighting from the median until it settles. NaN if it does not, or if the scale is 0. */
export function mEstimate(
  distribution: Distribution,
  scale: number,
  estimator: MEstimator,
  constants: readonly number[],
): number {
  const { values, weights } = distribution;
  const weightAt = WEIGHT_FUNCTIONS[estimator];
  let estimate = distribution.median;
  for (let iteration = 0; scale > 0 && iteration < MAX_ITERATIONS; iteration++) {
    let total = 0;
    let sum = 0;
    for (let i = 0; i < values.length; i++) {
      const weight = weights[i] * weightAt(Math.abs(values[i] - estimate) / scale, constants);
      total += weight;
      sum += weight * (values[i] - estimate);
    }
    const previous = estimate;
    estimate += sum / total;
    if (!(Math.abs(estimate - previous) > 1e-10 * scale)) return estimate;
  }
  return NaN;
}
