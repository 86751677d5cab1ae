// Tests of related samples.
import { binomialCdf, binomialPdf } from '../distributions/binomial';
import { sumOf } from '../lists';
import { blockWeights, midranks, rankSquares, tiesOf } from '../ranks';
import { chiSquareTest, type ChiSquareTest } from '../significance';

export interface SignTest {
  readonly twoTailed: number;
  readonly oneTailed: number;
  readonly point: number;
}

/** The exact test that two kinds of change are equally likely. Fractional counts are rounded. */
export function signTest(negative: number, positive: number): SignTest {
  const [fewer, more] = [Math.round(Math.min(negative, positive)), Math.round(Math.max(negative, positive))];
  if (!more) return { twoTailed: 1, oneTailed: 1, point: 1 };
  const oneTailed = binomialCdf(fewer, fewer + more, 0.5);
  return { twoTailed: Math.min(1, 2 * oneTailed), oneTailed, point: binomialPdf(fewer, fewer + more, 0.5) };
}

export interface Signs {
  readonly negative: number;
  readonly positive: number;
  readonly tied: number;
}

export function countSigns(x: Float64Array, y: Float64Array, weights: Float64Array): Signs {
  let [negative, positive, tied] = [0, 0, 0];
  for (let i = 0; i < weights.length; i++) {
    if (x[i] < y[i]) negative += weights[i];
    else if (x[i] > y[i]) positive += weights[i];
    else tied += weights[i];
  }
  return { negative, positive, tied };
}

export interface SignedRanks extends Signs {
  readonly negativeSum: number;
  readonly positiveSum: number;
  readonly ties: Float64Array;
  readonly z: number;
}

/** Wilcoxon's test of x − y. Zero differences are left out of the ranking. */
export function signedRanks(x: Float64Array, y: Float64Array, weights: Float64Array): SignedRanks {
  const sorted = tiesOf(x.map((value, i) => Math.abs(value - y[i]) || NaN));
  const ties = blockWeights(sorted, weights);
  const ranks = midranks(ties);
  let [negativeSum, positiveSum] = [0, 0];
  for (let i = 0; i < weights.length; i++) {
    if (x[i] < y[i]) negativeSum += weights[i] * ranks[sorted.blocks[i]];
    else if (x[i] > y[i]) positiveSum += weights[i] * ranks[sorted.blocks[i]];
  }
  const n = sumOf(ties);
  const squares = rankSquares(ties) + (n * (n + 1) ** 2) / 4;
  const z = (0 - Math.abs(positiveSum - negativeSum)) / Math.sqrt(squares);
  return { ...countSigns(x, y, weights), negativeSum, positiveSum, ties, z };
}

/** Each case's values replaced by their midranks among its own. */
export function ranksWithinCases(columns: readonly Float64Array[]): Float64Array[] {
  const ranks = columns.map((column) => new Float64Array(column.length).fill(1));
  columns.forEach((x, j) => {
    for (let other = 0; other < j; other++) {
      const [y, xRanks, yRanks] = [columns[other], ranks[j], ranks[other]];
      for (let i = 0; i < x.length; i++) {
        const share = x[i] > y[i] ? 1 : x[i] < y[i] ? 0 : 0.5;
        xRanks[i] += share;
        yRanks[i] += 1 - share;
      }
    }
  });
  return ranks;
}

export interface FriedmanTest extends ChiSquareTest {
  readonly n: number;
  readonly meanRanks: readonly number[];
  /** Kendall's W. */
  readonly concordance: number;
}

/** Corrected for ties. On two-valued data it is Cochran's Q. */
export function friedman(ranks: readonly Float64Array[], weights: Float64Array): FriedmanTest {
  const [n, df, middle] = [sumOf(weights), ranks.length - 1, (ranks.length + 1) / 2];
  let squares = 0;
  const sums = ranks.map((column) => {
    let sum = 0;
    for (let i = 0; i < column.length; i++) {
      sum += weights[i] * (column[i] - middle);
      squares += weights[i] * (column[i] - middle) ** 2;
    }
    return sum;
  });
  const test = chiSquareTest((df * sumOf(sums.map((sum) => sum * sum))) / squares, df);
  return { ...test, n, meanRanks: sums.map((sum) => middle + sum / n), concordance: test.chiSquare / (n * df) };
}
