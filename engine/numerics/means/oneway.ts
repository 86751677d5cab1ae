// Comparisons of independent groups, from the moments of each.
import { dot } from '../linear-algebra/matrix';
import { orthogonalPolynomials } from '../linear-model/contrasts';
import { sumOver } from '../lists';
import { oneWaySums, type Moments } from '../moments';
import { fRatio, type FRatio } from '../significance';
import { meanSquare, positiveDf, type Estimate, type SumOfSquares } from './inference';

export interface OneWayAnova {
  readonly between: SumOfSquares;
  readonly within: SumOfSquares;
  readonly total: Moments;
}

const occupied = (groups: readonly Moments[]): Moments[] => groups.filter((group) => group.weight > 0);

export function oneWayAnova(groups: readonly Moments[]): OneWayAnova {
  const { between, within, total } = oneWaySums(groups);
  const count = occupied(groups).length || NaN;
  return {
    between: { sumOfSquares: count > 1 ? between : 0 * count, df: count - 1 },
    within: { sumOfSquares: count ? within : NaN, df: Math.max(0, total.weight - count) },
    total,
  };
}

/** A weighted sum of the means, with the pooled error and with each group's own (Satterthwaite, 1946). */
export function contrastOfMeans(
  groups: readonly Moments[],
  coefficients: readonly number[],
  within: SumOfSquares,
): { pooled: Estimate; separate: Estimate } {
  const sum = (term: (group: Moments, coefficient: number) => number): number =>
    sumOver(groups, (group, i) => (coefficients[i] ? term(group, coefficients[i]) : 0));
  const base = groups.find((_, i) => coefficients[i]) ?? groups[0];
  const value = sum((group, c) => c * group.meanMinus(base)) + sum((_, c) => c) * base.mean;
  const share = (group: Moments, c: number): number => (c * c * group.variance) / group.weight;
  const variance = sum(share);
  const pooledVariance = meanSquare(within) * sum((group, c) => (group.weight ? (c * c) / group.weight : NaN));
  const df = variance ** 2 / sum((group, c) => share(group, c) ** 2 / (group.weight - 1));
  return {
    pooled: { value, standardError: Math.sqrt(pooledVariance), df: value === value ? positiveDf(within.df) : NaN },
    separate: { value, standardError: Math.sqrt(variance), df },
  };
}

function robustTest(f: number, df1: number, df2: number): FRatio {
  return df1 > 0 && Number.isFinite(f) ? fRatio(f, df1, df2) : fRatio(NaN, NaN, NaN);
}

/** Welch (1951). */
export function welchTest(all: readonly Moments[]): FRatio {
  const groups = occupied(all);
  const count = groups.length;
  const precision = (group: Moments): number => group.weight / group.variance;
  const total = sumOver(groups, precision);
  const centre = sumOver(groups, (group) => precision(group) * group.meanMinus(groups[0])) / total;
  const between = sumOver(groups, (group) => precision(group) * (group.meanMinus(groups[0]) - centre) ** 2);
  const lambda =
    sumOver(groups, (group) => (1 - precision(group) / total) ** 2 / (group.weight - 1)) / (count ** 2 - 1);
  return robustTest(between / (count - 1) / (1 + 2 * (count - 2) * lambda), count - 1, 1 / (3 * lambda));
}

/** Brown and Forsythe (1974). */
export function brownForsytheTest(all: readonly Moments[]): FRatio {
  const groups = occupied(all);
  const { between, total } = oneWaySums(groups);
  const share = (group: Moments): number => (1 - group.weight / total.weight) * group.variance;
  const error = sumOver(groups, share);
  const df = error ** 2 / sumOver(groups, (group) => share(group) ** 2 / (group.weight - 1));
  return robustTest(between / error, groups.length - 1, df);
}

/** The between-groups variance of a random-effects model, and the grand mean with its error under that model. */
export function randomEffects(groups: readonly Moments[], anova: OneWayAnova): { variance: number; mean: Estimate } {
  const { between, within, total } = anova;
  const squares = sumOver(groups, (group) => group.weight ** 2) / total.weight;
  const variance = (meanSquare(between) - meanSquare(within)) / ((total.weight - squares) / between.df);
  const standardError = Math.sqrt((Math.max(0, variance) * squares + meanSquare(within)) / total.weight);
  return { variance, mean: { value: total.mean, standardError, df: positiveDf(between.df) } };
}

export interface Trend {
  /** Of the contrast that counts every group alike. */
  readonly unweighted: SumOfSquares;
  /** Of the regression on the cases, after the lower degrees. */
  readonly weighted: SumOfSquares;
  readonly deviation: SumOfSquares;
}

/** Polynomial trends of degree 1 and up across groups that stand at the given positions. */
export function trends(all: readonly Moments[], allPositions: readonly number[], degree: number): Trend[] {
  const groups = occupied(all);
  const positions = allPositions.filter((_, i) => all[i].weight > 0);
  const sizes = groups.map((group) => group.weight);
  const means = groups.map((group) => group.meanMinus(groups[0]));
  const plain = orthogonalPolynomials(positions, degree);
  let remaining = oneWaySums(groups).between;
  return orthogonalPolynomials(positions, degree, sizes).map((polynomial, i) => {
    const weighted = sumOver(means, (mean, g) => sizes[g] * polynomial[g] * mean) ** 2;
    const unweighted = dot(plain[i], means) ** 2 / sumOver(sizes, (size, g) => plain[i][g] ** 2 / size);
    remaining = Math.max(0, remaining - weighted);
    return {
      unweighted: { sumOfSquares: unweighted, df: 1 },
      weighted: { sumOfSquares: weighted, df: 1 },
      deviation: { sumOfSquares: remaining, df: groups.length - 2 - i },
    };
  });
}
