// Exact tests of independent samples, conditional on the ties: every way of dealing the cases into groups of the
// observed sizes is equally likely. `ties` are the sizes of the blocks of equal values, in ascending order.
import { hypergeometricPdf } from '../distributions/hypergeometric';
import { sumOf } from '../lists';
import { midranks } from '../ranks';
import { Enumeration, requireWhole, tooLarge, type Tick } from './enumeration';

const MAX_TABLE_CELLS = 20_000_000;
const MAX_TABLE_WORK = 1e10;
const MAX_GROUPS = 50;

/** Visits each way of dealing some tied cases into groups that have room left. */
function deal(count: number, room: readonly number[], visit: (dealt: readonly number[], chance: number) => void): void {
  if (room.length > MAX_GROUPS) tooLarge();
  const dealt = room.map(() => 0);
  const dealFrom = (group: number, left: number, allRoom: number, chance: number): void => {
    if (group === room.length) return visit(dealt, chance);
    const laterRoom = allRoom - room[group];
    for (let own = Math.max(0, left - laterRoom); own <= Math.min(left, room[group]); own++) {
      dealt[group] = own;
      const isForced = !left || !laterRoom || !room[group];
      const ownChance = isForced ? 1 : hypergeometricPdf(own, allRoom, left, room[group]);
      dealFrom(group + 1, left - own, laterRoom, chance * ownChance);
    }
  };
  dealFrom(0, count, sumOf(room), 1);
}

export interface Tails {
  readonly twoTailed: number;
  /** In the observed direction. */
  readonly oneTailed: number;
}

/** The tails of a distribution over 0, 1, 2, ..., given in any unit. */
export function tailsOf(frequencies: Float64Array, observed: number, mean: number): Tails {
  const distance = Math.abs(observed - mean);
  let [low, high, either] = [0, 0, 0];
  frequencies.forEach((frequency, value) => {
    if (value <= observed) low += frequency;
    if (value >= observed) high += frequency;
    if (Math.abs(value - mean) >= distance * (1 - 1e-12)) either += frequency;
  });
  const total = sumOf(frequencies);
  return { twoTailed: either / total, oneTailed: (observed <= mean ? low : high) / total };
}

/** For the rank sum of a group of some size. Ranks are doubled, which makes midranks whole. */
export function exactRankSum(ties: Float64Array, size: number, rankSum: number, tick: Tick): Tails {
  requireWhole([size]);
  requireWhole(ties);
  const total = sumOf(ties);
  const width = size * (2 * total - size + 1) + 1;
  if ((size + 1) * width > MAX_TABLE_CELLS || size * width * total > MAX_TABLE_WORK) tooLarge();
  const ways = Array.from({ length: size + 1 }, () => new Float64Array(width));
  ways[0][0] = 1;
  let seen = 0;
  midranks(ties).forEach((rank, block) => {
    for (let copy = 0; copy < ties[block]; copy++) {
      tick();
      for (let taken = Math.min(++seen, size); taken > 0; taken--) {
        const [from, to] = [ways[taken - 1], ways[taken]];
        const highest = Math.min(width - 1, taken * 2 * rank);
        for (let sum = 2 * rank; sum <= highest; sum++) to[sum] += from[sum - 2 * rank];
      }
    }
  });
  return tailsOf(ways[size], 2 * rankSum, size * (total + 1));
}

/** For the variance between the groups' mean ranks: Kruskal-Wallis, or the median test when there are two blocks. */
export function exactRankVariance(ties: Float64Array, sizes: Float64Array, rankSums: Float64Array, tick: Tick): number {
  requireWhole(sizes);
  requireWhole(ties);
  const middle = (sumOf(ties) + 1) / 2;
  // A state lists each group's size, room and centred rank sum. Groups of one size are interchangeable, so it is sorted.
  const enumeration = new Enumeration(
    [...sizes].flatMap((size) => [size, size, 0]),
    tick,
  );
  midranks(ties).forEach((rank, block) => {
    enumeration.step((state, emit) => {
      const room = state.filter((_, i) => i % 3 === 1);
      deal(ties[block], room, (dealt, chance) => {
        const groups = dealt.map((own, g) => [state[3 * g], room[g] - own, state[3 * g + 2] + own * (rank - middle)]);
        emit(groups.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]).flat(), chance);
      });
    });
  });
  return enumeration.upperTail(
    (state) => sumOf(sizes.map((_, g) => state[3 * g + 2] ** 2 / state[3 * g])),
    sumOf(sizes.map((size, g) => (rankSums[g] - size * middle) ** 2 / size)),
  );
}

/** Two-tailed, for the surplus of concordant pairs between ordered groups: Jonckheere-Terpstra. */
export function exactTrend(ties: Float64Array, sizes: Float64Array, surplus: number, tick: Tick): number {
  requireWhole(sizes);
  requireWhole(ties);
  const enumeration = new Enumeration([0, ...sizes], tick);
  for (const tie of ties) {
    enumeration.step(([before, ...room], emit) => {
      const placed = sizes.map((size, g) => size - room[g]);
      const allPlaced = sumOf(placed);
      deal(tie, room, (dealt, chance) => {
        let [after, lower] = [before, 0];
        dealt.forEach((own, g) => {
          after += own * (lower - (allPlaced - lower - placed[g]));
          lower += placed[g];
        });
        emit([after, ...room.map((left, g) => left - dealt[g])], chance);
      });
    });
  }
  return enumeration.upperTail(([value]) => Math.abs(value), Math.abs(surplus));
}

/** For the largest gap between two samples' distribution functions, by following the paths through their lattice. */
export function exactSmirnov(ties: Float64Array, [m, n]: Float64Array, gap: number, tick: Tick): number {
  requireWhole([m, n]);
  requireWhole(ties);
  if (m * (m + n) > MAX_TABLE_WORK / 10) tooLarge();
  const inside = new Float64Array(m + 2);
  inside[0] = 1;
  let [seen, tail] = [0, 0];
  for (const tie of ties) {
    for (let copy = 0; copy < tie; copy++, seen++) {
      tick();
      for (let i = Math.min(seen, m); i >= 0; i--) {
        const moved = (inside[i] * (m - i)) / (m + n - seen);
        inside[i + 1] += moved;
        inside[i] *= (n - (seen - i)) / (m + n - seen);
      }
    }
    for (let i = 0; i <= Math.min(seen, m); i++) {
      if (Math.abs(i / m - (seen - i) / n) < gap - 1e-12) continue;
      tail += inside[i];
      inside[i] = 0;
    }
  }
  return Math.min(1, tail);
}
