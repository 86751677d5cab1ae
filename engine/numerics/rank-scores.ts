// The scores that RANK derives from a case's place in its group (IBM SPSS Statistics Algorithms, RANK).
import { normalQuantile } from './distributions/normal';

export type TieRule = 'MEAN' | 'LOW' | 'HIGH' | 'CONDENSE';
export type FractionRule = 'BLOM' | 'TUKEY' | 'VW' | 'RANKIT';

/** A block of tied cases. */
export interface Place {
  /** The weight of the cases before it, of its own, and of the whole group. */
  before: number;
  weight: number;
  total: number;
  /** Its number among the blocks, from 1. */
  ordinal: number;
}

export function rankAt({ before, weight, ordinal }: Place, ties: TieRule): number {
  const first = weight >= 1 ? before + 1 : before;
  if (ties === 'MEAN') return (first + before + weight) / 2;
  return ties === 'LOW' ? first : ties === 'HIGH' ? before + weight : ordinal;
}

const PLOTTING_OFFSETS: Record<FractionRule, number> = { BLOM: 3 / 8, TUKEY: 1 / 3, VW: 0, RANKIT: 1 / 2 };

export function proportionOf(rank: number, total: number, fraction: FractionRule): number {
  const offset = PLOTTING_OFFSETS[fraction];
  const proportion = (rank - offset) / (total + 1 - 2 * offset);
  return proportion > 0 ? proportion : NaN;
}

export function normalScore(proportion: number): number {
  return proportion < 1 ? normalQuantile(proportion) : NaN;
}

/** From here on, the asymptotic series of the harmonic numbers is exact to rounding. */
const SERIES_START = 100;

/** 1/(low + 1) + ... + 1/high, for whole numbers. */
function harmonicSpan(low: number, high: number): number {
  let sum = 0;
  let from = low;
  while (from < high && from < SERIES_START) sum += 1 / ++from;
  if (from >= high) return sum;
  const tail = (n: number): number => 1 / (2 * n) - 1 / (12 * n ** 2) + 1 / (120 * n ** 4) - 1 / (252 * n ** 6);
  return sum + Math.log1p((high - from) / from) + (tail(high) - tail(from));
}

/** The mean, over the positions that a block covers, of the expected exponential order statistics, less 1. */
export function savageScore({ before, weight, total }: Place): number {
  const size = Math.ceil(total * (1 - 1e-12));
  const expected = (position: number): number => harmonicSpan(Math.max(0, size - position), size);
  const after = Math.min(size, before + weight);
  const [first, last] = [Math.floor(before) + 1, Math.floor(after)];
  if (first > last) return expected(first) - 1;
  const between = (last - first) * (1 + expected(first)) - (size - last) * harmonicSpan(size - last, size - first);
  return ((first - before) * expected(first) + between + (after - last) * expected(last + 1)) / weight - 1;
}
