// Rank tests of independent samples. Groups are numbered from 0.
import { sumOf } from '../lists';
import { blockWeights, midranks, rankSquares, tiesOf } from '../ranks';
import { chiSquareTest, type ChiSquareTest } from '../significance';

export interface RankedGroups {
  readonly total: number;
  /** The sizes of the blocks of equal values, in ascending order. */
  readonly ties: Float64Array;
  readonly sizes: Float64Array;
  readonly rankSums: Float64Array;
}

export function rankGroups(
  values: Float64Array,
  groups: Float64Array,
  weights: Float64Array,
  count: number,
): RankedGroups {
  const sorted = tiesOf(values);
  const ties = blockWeights(sorted, weights);
  const ranks = midranks(ties);
  const [sizes, rankSums] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < values.length; i++) {
    sizes[groups[i]] += weights[i];
    rankSums[groups[i]] += weights[i] * ranks[sorted.blocks[i]];
  }
  return { total: sumOf(ties), ties, sizes, rankSums };
}

/** The same without its empty groups. */
export function occupied(ranked: RankedGroups): RankedGroups {
  const isOccupied = (_: number, group: number): boolean => ranked.sizes[group] > 0;
  return { ...ranked, sizes: ranked.sizes.filter(isOccupied), rankSums: ranked.rankSums.filter(isOccupied) };
}

/** The share of the ranks' variation that lies between the groups, which must not be empty. */
export function rankVarianceShare({ total, ties, sizes, rankSums }: RankedGroups): number {
  const between = sumOf(sizes.map((size, g) => size * (rankSums[g] / size - (total + 1) / 2) ** 2));
  return between / rankSquares(ties);
}

export function kruskalWallis(ranked: RankedGroups): ChiSquareTest {
  const groups = occupied(ranked);
  return chiSquareTest(
    groups.total > 1 ? (groups.total - 1) * rankVarianceShare(groups) : NaN,
    groups.sizes.length - 1,
  );
}

/** U is the smaller of the two, and W the rank sum of its group. */
export function mannWhitney({ total, ties, sizes, rankSums }: RankedGroups): { u: number; w: number; z: number } {
  const pairs = sizes[0] * sizes[1];
  if (!pairs) return { u: NaN, w: NaN, z: NaN };
  const counts = sizes.map((size, g) => rankSums[g] - (size * (size + 1)) / 2);
  const lower = counts[0] < counts[1] ? 0 : 1;
  const variance = (pairs * rankSquares(ties)) / (total * (total - 1));
  const z = total > 1 && variance > 0 ? (counts[lower] - pairs / 2) / Math.sqrt(variance) : NaN;
  return { u: counts[lower], w: rankSums[lower], z };
}
