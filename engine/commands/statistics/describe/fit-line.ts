import { momentsOf } from '../../../numerics/moments';

export interface FittedLine {
  readonly intercept: number;
  readonly slope: number;
  /** NaN when y is constant. */
  readonly rSquared: number;
}

/** The least-squares line through some points, unless they all have the same x. */
export function fitLine(x: Float64Array, y: Float64Array, weights?: Float64Array): FittedLine | undefined {
  const { mean: xMean, sumOfSquares: xSquares } = momentsOf(x, weights);
  const { mean: yMean, sumOfSquares: ySquares } = momentsOf(y, weights);
  if (!xSquares) return undefined;
  let products = 0;
  for (let i = 0; i < x.length; i++) products += (weights ? weights[i] : 1) * (x[i] - xMean) * (y[i] - yMean);
  const slope = products / xSquares;
  return { intercept: yMean - slope * xMean, slope, rSquared: (slope * products) / ySquares };
}
