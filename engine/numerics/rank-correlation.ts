// Spearman's rho and Kendall's tau-b over the cases that have both variables. Each variable is sorted only once.
import { sumOf } from './lists';
import { midranks, rankSquares, untiedPairs, type Ties } from './ranks';

/** The weight of each variable's blocks among the shared cases. */
function sharedSizes(x: Ties, y: Ties, weights: Float64Array): [Float64Array, Float64Array] {
  const [xSizes, ySizes] = [new Float64Array(x.blockCount), new Float64Array(y.blockCount)];
  const [xBlocks, yBlocks] = [x.blocks, y.blocks];
  for (let i = 0; i < weights.length; i++) {
    if (xBlocks[i] < 0 || yBlocks[i] < 0) continue;
    xSizes[xBlocks[i]] += weights[i];
    ySizes[yBlocks[i]] += weights[i];
  }
  return [xSizes, ySizes];
}

const bounded = (r: number): number => Math.max(-1, Math.min(1, r));

export function spearman(x: Ties, y: Ties, weights: Float64Array): { rho: number; n: number } {
  const [xSizes, ySizes] = sharedSizes(x, y, weights);
  const [xRanks, yRanks] = [midranks(xSizes), midranks(ySizes)];
  const [xBlocks, yBlocks] = [x.blocks, y.blocks];
  const n = sumOf(xSizes);
  const middle = (n + 1) / 2;
  let products = 0;
  for (let i = 0; i < weights.length; i++) {
    if (xBlocks[i] < 0 || yBlocks[i] < 0) continue;
    products += weights[i] * (xRanks[xBlocks[i]] - middle) * (yRanks[yBlocks[i]] - middle);
  }
  const scale = Math.sqrt(rankSquares(xSizes) * rankSquares(ySizes));
  return { rho: scale > 0 ? bounded(products / scale) : NaN, n };
}

/** Concordant less discordant pairs, in n log n: a Fenwick tree holds the y of all cases with a lower x. */
function concordanceSurplus(x: Ties, y: Ties, weights: Float64Array): number {
  const { order } = x;
  const tree = new Float64Array(y.blockCount + 1);
  const level = new Float64Array(y.blockCount);
  let [surplus, entered] = [0, 0];
  for (let start = 0, end = 0; start < order.length; start = end) {
    for (const block = x.blocks[order[start]]; end < order.length && x.blocks[order[end]] === block; end++) {
      const own = y.blocks[order[end]];
      if (own < 0) continue;
      let below = 0;
      for (let node = own; node > 0; node &= node - 1) below += tree[node];
      surplus += weights[order[end]] * (below - (entered - below - level[own]));
    }
    for (let i = start; i < end; i++) {
      const own = y.blocks[order[i]];
      if (own < 0) continue;
      const weight = weights[order[i]];
      for (let node = own + 1; node < tree.length; node += node & -node) tree[node] += weight;
      level[own] += weight;
      entered += weight;
    }
  }
  return surplus;
}

/** The weight of the triples of cases that do not all lie in one block. */
function untiedTriples(sizes: Float64Array): number {
  return (12 * rankSquares(sizes) - 6 * untiedPairs(sizes)) / 6;
}

export interface Concordance {
  readonly n: number;
  readonly tau: number;
  /** Concordant less discordant pairs. */
  readonly surplus: number;
  /** Its standard deviation under independence, corrected for ties (Kendall 1970). */
  readonly deviation: number;
}

export function kendall(x: Ties, y: Ties, weights: Float64Array): Concordance {
  const [xSizes, ySizes] = sharedSizes(x, y, weights);
  const n = sumOf(xSizes);
  const pairs = untiedPairs(xSizes) * untiedPairs(ySizes);
  if (!pairs) return { n, tau: NaN, surplus: 0, deviation: 0 };
  const surplus = concordanceSurplus(x, y, weights);
  const triples = n > 2 ? (4 * untiedTriples(xSizes) * untiedTriples(ySizes)) / (n * (n - 1) * (n - 2)) : 0;
  const deviation = n >= 2 ? Math.sqrt(triples + (2 * pairs) / (n * (n - 1))) : NaN;
  return { n, tau: bounded(surplus / Math.sqrt(pairs)), surplus, deviation };
}
