// The reliability of a sum of items. Everything follows from the items' means and covariances.
import type { CorrelationData } from './correlation';
import { fQuantile } from './distributions/f';
import { cholesky, inversePositiveDefinite, solveCholesky } from './linear-algebra/cholesky';
import { dot, Matrix } from './linear-algebra/matrix';
import { range, sumOf } from './lists';
import { fRatio, type FRatio } from './significance';

/** The variance of the sum. What is left when items cancel each other is rounding error, and counts as zero. */
export function scaleVariance(covariances: Matrix): number {
  const variance = sumOf(covariances.data);
  return variance <= 1e-13 * covariances.trace() ? 0 : variance;
}

/** Given correlations, it is the alpha of the standardised items. */
export function cronbachAlpha(covariances: Matrix): number {
  const k = covariances.rows;
  return k < 2 ? NaN : (k / (k - 1)) * (1 - covariances.trace() / scaleVariance(covariances));
}

/** For the first few items against the rest. */
export function splitHalf(
  covariances: Matrix,
  firstCount: number,
): Record<'correlation' | 'equal' | 'unequal' | 'guttman', number> {
  const k = covariances.rows;
  const parts = [range(0, firstCount), range(firstCount, k)];
  const [first, second] = parts.map((part) => scaleVariance(covariances.select(part)));
  const between = sumOf(covariances.select(parts[0], parts[1]).data);
  const r = between / Math.sqrt(first * second);
  const balance = (firstCount * (k - firstCount)) / (k * k);
  return {
    correlation: r,
    equal: (2 * r) / (1 + r),
    // Horst's formula, in a form that also holds at r = 1.
    unequal: (2 * r) / (r + Math.sqrt(r * r + 4 * (1 - r * r) * balance)),
    guttman: (4 * between) / scaleVariance(covariances),
  };
}

/** Each item's share of variance that the others explain. NaN when the items are linearly dependent. */
export function squaredMultipleCorrelations(correlations: Matrix): Float64Array {
  const inverse = inversePositiveDefinite(correlations) ?? correlations.scale(NaN);
  return inverse.diagonal().map((value) => 1 - 1 / value);
}

/** Guttman's (1945) six lower bounds. */
export function guttmanLambdas({ covariances, correlations }: CorrelationData, firstCount: number): number[] {
  const [k, total, variances] = [covariances.rows, scaleVariance(covariances), covariances.diagonal()];
  const squares = range(0, k).map((i) => sumOf(covariances.row(i).map((value, j) => (i === j ? 0 : value * value))));
  const first = 1 - sumOf(variances) / total;
  return [
    first,
    first + Math.sqrt((k / (k - 1)) * sumOf(squares)) / total,
    cronbachAlpha(covariances),
    splitHalf(covariances, firstCount).guttman,
    first + (2 * Math.sqrt(Math.max(...squares))) / total,
    1 -
      dot(
        variances,
        squaredMultipleCorrelations(correlations).map((share) => 1 - share),
      ) /
        total,
  ];
}

export function withoutItem(
  { means, covariances }: CorrelationData,
  item: number,
): Record<'mean' | 'variance' | 'correlation' | 'alpha', number> {
  const others = range(0, means.length).filter((i) => i !== item);
  const rest = covariances.select(others);
  const variance = scaleVariance(rest);
  return {
    mean: sumOf(others.map((i) => means[i])),
    variance,
    correlation: sumOf(covariances.select([item], others).data) / Math.sqrt(variance * covariances.get(item, item)),
    alpha: cronbachAlpha(rest),
  };
}

export interface Source {
  readonly squares: number;
  readonly df: number;
  readonly meanSquare: number;
}

const source = (squares: number, df: number): Source => ({ squares, df, meanSquare: df > 0 ? squares / df : NaN });

export interface ItemAnova extends Record<
  'people' | 'items' | 'residual' | 'within' | 'total' | 'nonadditivity' | 'balance',
  Source
> {
  readonly grandMean: number;
  /** Tukey's estimate of the power of the values that would make people and items additive. */
  readonly power: number;
}

/** The two-way analysis of people by items, with Tukey's one degree of freedom for nonadditivity. */
export function itemAnova({ means, covariances, counts }: CorrelationData): ItemAnova {
  const [n, k] = [counts.get(0, 0), means.length];
  const grandMean = sumOf(means) / k;
  const effects = means.map((mean) => mean - grandMean);
  const people = source(((n - 1) * scaleVariance(covariances)) / k, n - 1);
  const items = source(n * dot(effects, effects), k - 1);
  const spread = (n - 1) * covariances.trace();
  const left = spread - people.squares;
  const residual = source(left <= 1e-13 * spread ? 0 : left, (n - 1) * (k - 1));
  const product = ((n - 1) * sumOf(covariances.timesVector(effects))) / k;
  const slope = product / ((people.squares / k) * dot(effects, effects));
  return {
    ...{ people, items, residual, grandMean, power: 1 - grandMean * slope },
    within: source(items.squares + residual.squares, n * (k - 1)),
    total: source(spread + items.squares, n * k - 1),
    nonadditivity: source(slope * product, 1),
    balance: source(Math.max(0, residual.squares - slope * product), residual.df - 1),
  };
}

/** Hotelling's test that all the items have one mean. */
export function hotelling({ means, covariances, counts }: CorrelationData): FRatio & { readonly tSquared: number } {
  const [n, last] = [counts.get(0, 0), means.length - 1];
  const contrasts = Matrix.from(last, last + 1, (i, j) => (j === i ? 1 : j === last ? -1 : 0));
  const lower = cholesky(contrasts.times(covariances).times(contrasts.transpose()));
  const differences = contrasts.times(Matrix.columnVector(means));
  const tSquared = lower && n > last ? n * dot(differences.data, solveCholesky(lower, differences).data) : NaN;
  return { tSquared, ...fRatio((tSquared * (n - last)) / ((n - 1) * last), last, n > last ? n - last : NaN) };
}

export interface IntraclassOptions {
  readonly form: 'ONEWAY' | 'CONSISTENCY' | 'ABSOLUTE';
  readonly level: number;
  readonly testValue: number;
}

export interface Intraclass extends FRatio {
  readonly correlation: number;
  readonly lower: number;
  readonly upper: number;
}

/** For a single item and for the mean of all (McGraw and Wong 1996, tables 4, 5, 7 and 8). */
export function intraclass(anova: ItemAnova, { form, level, testValue }: IntraclassOptions): Intraclass[] {
  const { people, items } = anova;
  const [n, k] = [people.df + 1, items.df + 1];
  const error = form === 'ONEWAY' ? anova.within : anova.residual;
  const itemVariance = form === 'ABSOLUTE' ? (items.meanSquare - error.meanSquare) / n : 0;
  const estimate = (between: number, averaged: number): number =>
    (between - error.meanSquare) / (between - error.meanSquare + (k / averaged) * (error.meanSquare + itemVariance));
  /** What the people's mean square should be at a true correlation, with Satterthwaite's degrees of freedom. */
  const expected = (correlation: number, averaged: number): { value: number; df: number } => {
    const odds = ((k / averaged) * correlation) / (1 - correlation);
    const fromItems = form === 'ABSOLUTE' ? (odds * items.meanSquare) / n : 0;
    const value = error.meanSquare + odds * (error.meanSquare + itemVariance);
    return { value, df: value ** 2 / (fromItems ** 2 / items.df + (value - fromItems) ** 2 / error.df) };
  };
  const { df } = expected(estimate(people.meanSquare, 1), 1);
  const critical = (df1: number, df2: number): number =>
    df1 > 0 && df2 > 0 ? fQuantile((1 + level) / 2, df1, df2) : NaN;
  return [1, k].map((averaged) => {
    const underNull = expected(testValue, averaged);
    return {
      correlation: estimate(people.meanSquare, averaged),
      lower: estimate(people.meanSquare / critical(people.df, df), averaged),
      upper: estimate(people.meanSquare * critical(df, people.df), averaged),
      ...fRatio(people.meanSquare / underNull.value, people.df, underNull.df),
    };
  });
}
