// Tests of whether values come from a normal distribution of unknown mean and variance.
import { normalCdf, normalQuantile, normalSf } from './distributions/normal';
import { momentsOf } from './moments';
import type { WeightedValues } from './percentiles';

export const SHAPIRO_WILK_RANGE = [3, 5000] as const;

export interface NormalityTest {
  readonly statistic: number;
  readonly significance: number;
}

/** Coefficients run from the constant up. */
function polynomial(x: number, coefficients: readonly number[]): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

/** The coefficients of the upper half of the order statistics, from the largest down (Royston 1992). */
function shapiroWilkCoefficients(n: number): Float64Array {
  if (n === 3) return Float64Array.of(Math.SQRT1_2);
  const scores = Float64Array.from({ length: n >> 1 }, (_, i) => -normalQuantile((i + 0.625) / (n + 0.25)));
  const squares = (list: Iterable<number>): number => 2 * [...list].reduce((sum, x) => sum + x * x, 0);
  const norm = Math.sqrt(squares(scores));
  const corrections = [
    [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
    [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
  ].slice(0, n > 5 ? 2 : 1);
  const outer = corrections.map((correction, i) => scores[i] / norm + polynomial(1 / Math.sqrt(n), correction));
  const scale = Math.sqrt((1 - squares(outer)) / squares(scores.subarray(outer.length)));
  return scores.map((score, i) => outer[i] ?? score * scale);
}

/** Royston's (1992) normalising transformations; exact for three cases. */
function shapiroWilkSignificance(w: number, n: number): number {
  if (n === 3) return Math.min(1, Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(w)) - Math.PI / 3)));
  const y = Math.log1p(-w);
  if (n > 11) {
    const x = Math.log(n);
    const mean = polynomial(x, [-1.5861, -0.31082, -0.083751, 0.0038915]);
    return normalSf((y - mean) / Math.exp(polynomial(x, [-0.4803, -0.082676, 0.0030302])));
  }
  const bound = 0.459 * n - 2.273;
  if (y >= bound) return 0;
  const mean = polynomial(n, [0.544, -0.39978, 0.025054, -0.0006714]);
  return normalSf((-Math.log(bound - y) - mean) / Math.exp(polynomial(n, [1.3822, -0.77857, 0.062767, -0.0020322])));
}

/** The weights must be whole, their total within `SHAPIRO_WILK_RANGE`, and the values not all equal. */
export function shapiroWilk({ values, weights }: WeightedValues): NormalityTest {
  const sorted = Array.from(values).flatMap((value, i) => new Array<number>(Math.round(weights[i])).fill(value));
  const n = sorted.length;
  const estimate = shapiroWilkCoefficients(n).reduce((sum, a, i) => sum + a * (sorted[n - 1 - i] - sorted[i]), 0);
  const statistic = Math.min(1, estimate ** 2 / momentsOf(values, weights).sumOfSquares);
  return { statistic, significance: shapiroWilkSignificance(statistic, n) };
}

/** Beyond this, Dallal and Wilkinson's formula says only that the significance is larger. */
export const LILLIEFORS_CEILING = 0.2;

/** Dallal and Wilkinson's (1986) approximation, which was fitted to significances up to 0.1. */
export function lillieforsSignificance(distance: number, count: number): number {
  const n = Math.min(count, 100);
  const d = distance * (count / n) ** 0.49;
  const m = n + 2.78019;
  return Math.min(
    1,
    Math.exp(-7.01256 * d * d * m + 2.99587 * d * Math.sqrt(m) - 0.122119 + 0.974598 / Math.sqrt(n) + 1.67997 / n),
  );
}

/** The Kolmogorov-Smirnov distance from the normal distribution of the values' own mean and standard deviation. */
export function lilliefors({ values, weights }: WeightedValues): NormalityTest {
  const { mean, standardDeviation, weight: total } = momentsOf(values, weights);
  let below = 0;
  let statistic = 0;
  for (let i = 0; i < values.length; i++) {
    const expected = normalCdf((values[i] - mean) / standardDeviation);
    statistic = Math.max(statistic, expected - below / total, (below += weights[i]) / total - expected);
  }
  return { statistic, significance: lillieforsSignificance(statistic, total) };
}
