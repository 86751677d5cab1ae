// Multiple comparisons of pairs of means, as defined in Hochberg and Tamhane (1987), Multiple Comparison Procedures.
import { dunnettCritical, dunnettSf } from '../distributions/dunnett';
import { fQuantile, fSf } from '../distributions/f';
import {
  maximumModulusQuantile,
  maximumModulusSf,
  studentizedRangeQuantile,
  studentizedRangeSf,
} from '../distributions/studentized-range';
import { tTwoTailed } from '../distributions/t';
import type { Moments } from '../moments';
import { criticalT, meanSquare, type Estimate, type SumOfSquares } from './inference';
import { contrastOfMeans } from './oneway';

export type Adjustment = 'LSD' | 'BONFERRONI' | 'SIDAK';
export type PairwiseMethod = Adjustment | 'SCHEFFE' | 'TUKEY' | 'GT2' | 'GABRIEL' | 'GH' | 'T2' | 'T3' | 'C';
export type ControlMethod = 'DUNNETT' | 'DUNNETTL' | 'DUNNETTR';

export interface Comparison {
  readonly first: number;
  readonly second: number;
  readonly value: number;
  readonly standardError: number;
  /** Absent where the method defines none. */
  readonly significance?: number;
  readonly lower?: number;
  readonly upper?: number;
}

/** How a family of comparisons judges the size of a t statistic. */
export interface Criterion {
  significance(t: number, df: number): number;
  critical(alpha: number, df: number): number;
}

export function criterionOf(method: PairwiseMethod, groups: number): Criterion {
  const pairs = (groups * (groups - 1)) / 2;
  switch (method) {
    case 'LSD':
      return { significance: tTwoTailed, critical: criticalT };
    case 'BONFERRONI':
      return {
        significance: (t, df) => Math.min(1, pairs * tTwoTailed(t, df)),
        critical: (alpha, df) => criticalT(alpha / pairs, df),
      };
    case 'SIDAK':
    case 'T2':
      return {
        significance: (t, df) => -Math.expm1(pairs * Math.log1p(-tTwoTailed(t, df))),
        critical: (alpha, df) => criticalT(-Math.expm1(Math.log1p(-alpha) / pairs), df),
      };
    case 'SCHEFFE':
      return {
        significance: (t, df) => fSf((t * t) / (groups - 1), groups - 1, df),
        critical: (alpha, df) => Math.sqrt((groups - 1) * fQuantile(alpha, groups - 1, df, true)),
      };
    case 'TUKEY':
    case 'GH':
    case 'C':
      return {
        significance: (t, df) => studentizedRangeSf(t * Math.SQRT2, groups, df),
        critical: (alpha, df) => studentizedRangeQuantile(1 - alpha, groups, df) * Math.SQRT1_2,
      };
    case 'GT2':
    case 'GABRIEL':
    case 'T3':
      return {
        significance: (t, df) => maximumModulusSf(t, pairs, df),
        critical: (alpha, df) => maximumModulusQuantile(1 - alpha, pairs, df),
      };
  }
}

/** Critical values are costly, and most comparisons of a family share their degrees of freedom. */
function criticalValues(criterion: Criterion, alpha: number): (df: number) => number {
  const known = new Map<number, number>();
  return (df) => known.get(df) ?? known.set(df, df > 0 ? criterion.critical(alpha, df) : NaN).get(df)!;
}

/** Every ordered pair, given the comparison of each pair whose first is the lower. */
function bothWays(count: number, compare: (first: number, second: number) => Comparison): Comparison[] {
  const rows: Comparison[][] = Array.from({ length: count }, () => []);
  for (let first = 0; first < count; first++) {
    for (let second = first + 1; second < count; second++) {
      const found = compare(first, second);
      rows[first].push(found);
      const mirrored = { value: 0 - found.value, lower: 0 - found.upper!, upper: 0 - found.lower! };
      rows[second].push({ ...found, first: second, second: first, ...mirrored });
    }
  }
  return rows.flat();
}

/** Compares every pair of some estimates. `scale` stands in for the standard error in the test, where it is given. */
export function comparePairs(
  count: number,
  difference: (first: number, second: number) => Estimate & { scale?: number },
  criterion: Criterion,
  alpha: number,
): Comparison[] {
  const critical = criticalValues(criterion, alpha);
  return bothWays(count, (first, second) => {
    const { value, standardError, df, scale = standardError } = difference(first, second);
    const significance = scale > 0 ? criterion.significance(Math.abs(value) / scale, df) : NaN;
    const margin = scale > 0 ? scale * critical(df) : NaN;
    return { first, second, value, standardError, significance, lower: value - margin, upper: value + margin };
  });
}

/** The groups must not be empty. */
export function compareMeans(
  method: PairwiseMethod,
  groups: readonly Moments[],
  error: SumOfSquares,
  alpha: number,
): Comparison[] {
  const criterion = criterionOf(method, groups.length);
  const ownVariances = ['GH', 'T2', 'T3', 'C'].includes(method);
  const difference = (first: number, second: number): Estimate & { scale?: number } => {
    const pair = [groups[first], groups[second]];
    const { pooled, separate } = contrastOfMeans(pair, [1, -1], error);
    if (method !== 'GABRIEL') return ownVariances ? separate : pooled;
    const [a, b] = pair.map((group) => Math.sqrt(meanSquare(error) / (2 * group.weight)));
    return { ...pooled, scale: a + b };
  };
  if (method !== 'C') return comparePairs(groups.length, difference, criterion, alpha);

  const critical = criticalValues(criterion, alpha);
  const part = (group: Moments): number => critical(group.weight - 1) * group.standardError ** 2;
  return bothWays(groups.length, (first, second) => {
    const { value, standardError } = difference(first, second);
    const margin = (part(groups[first]) + part(groups[second])) / standardError;
    return { first, second, value, standardError, lower: value - margin, upper: value + margin };
  });
}

/** Dunnett's test of each group against a control: two-sided, or that the group is lower (L) or higher (R). */
export function compareWithControl(
  method: ControlMethod,
  groups: readonly Moments[],
  control: number,
  error: SumOfSquares,
  alpha: number,
): Comparison[] {
  const others = groups.map((_, i) => i).filter((i) => i !== control);
  const loadings = others.map((i) => Math.sqrt(groups[i].weight / (groups[i].weight + groups[control].weight)));
  const twoSided = method === 'DUNNETT';
  const critical = meanSquare(error) > 0 ? dunnettCritical(alpha, loadings, error.df, twoSided) : NaN;
  return others.map((first) => {
    const { value, standardError } = contrastOfMeans([groups[first], groups[control]], [1, -1], error).pooled;
    const size = twoSided ? Math.abs(value) : method === 'DUNNETTL' ? -value : value;
    return {
      ...{ first, second: control, value, standardError },
      significance: standardError > 0 ? dunnettSf(size / standardError, loadings, error.df, twoSided) : NaN,
      lower: method === 'DUNNETTL' ? undefined : value - critical * standardError,
      upper: method === 'DUNNETTR' ? undefined : value + critical * standardError,
    };
  });
}
