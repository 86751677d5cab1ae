// Tests on a table whose rows and columns all have cases (Agresti, Categorical Data Analysis, chapters 3 and 10).
import { binomialCdf } from '../distributions/binomial';
import { hypergeometricCdf, hypergeometricPdf, hypergeometricSf } from '../distributions/hypergeometric';
import { chiSquareTest, type ChiSquareTest } from '../significance';
import type { ContingencyTable } from './table';

/** Exact tails take time in proportion to the square root of the count. */
const MAX_EXACT_COUNT = 1e12;

export function independenceDf({ rows, columns }: ContingencyTable): number {
  return (rows - 1) * (columns - 1);
}

/** Drops what is only the rounding error of a table that is exactly independent. */
function cleared(statistic: number, { total }: ContingencyTable): number {
  return statistic < 1e-15 * total ? 0 : statistic;
}

export function pearsonChiSquare(table: ContingencyTable): ChiSquareTest {
  let sum = 0;
  for (let i = 0; i < table.rows; i++) {
    for (let j = 0; j < table.columns; j++) sum += (table.at(i, j) - table.expected(i, j)) ** 2 / table.expected(i, j);
  }
  return chiSquareTest(cleared(sum, table), independenceDf(table));
}

export function likelihoodRatio(table: ContingencyTable): ChiSquareTest {
  const sum = 2 * table.sum((i, j) => Math.log(table.at(i, j) / table.expected(i, j)));
  return chiSquareTest(cleared(sum, table), independenceDf(table));
}

/** Yates's, for a 2 × 2 table. */
export function continuityCorrection({ counts: [a, b, c, d], total }: ContingencyTable): ChiSquareTest {
  const excess = Math.max(0, Math.abs(a * d - b * c) - total / 2);
  return chiSquareTest((total * excess ** 2) / ((a + b) * (c + d) * (a + c) * (b + d)), 1);
}

/** For a 2 × 2 table, with counts rounded. The second tail holds the tables that are no more likely than this one. */
export function fisherExact({ counts }: ContingencyTable): { oneTailed: number; twoTailed: number } {
  const rounded = counts.map(Math.round);
  // With the columns in the right order, the observed count lies in the lower tail.
  const [a, b, c, d] =
    rounded[0] * rounded[3] <= rounded[1] * rounded[2] ? rounded : [1, 0, 3, 2].map((i) => rounded[i]);
  const margins = [a + b + c + d, a + b, a + c] as const;
  if (margins[0] > MAX_EXACT_COUNT) return { oneTailed: NaN, twoTailed: NaN };
  const oneTailed = hypergeometricCdf(a, ...margins);
  const likeliest = Math.floor(((a + b + 1) * (a + c + 1)) / (margins[0] + 2));
  const bound = hypergeometricPdf(a, ...margins) * (1 + 1e-9);
  let [low, high] = [Math.max(a + 1, likeliest), Math.min(a + b, a + c) + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (hypergeometricPdf(middle, ...margins) <= bound) high = middle;
    else low = middle + 1;
  }
  return { oneTailed, twoTailed: Math.min(1, oneTailed + hypergeometricSf(low - 1, ...margins)) };
}

/** The exact two-tailed significance of McNemar's test, from the two counts of change, rounded. */
export function mcNemarExact(oneWay: number, otherWay: number): number {
  const [b, c] = [Math.round(oneWay), Math.round(otherWay)];
  return b === c ? 1 : Math.min(1, 2 * binomialCdf(Math.min(b, c), b + c, 0.5));
}

/** Bowker's test that a square table is symmetric. Pairs of cells without cases give no degree of freedom. */
export function bowker(table: ContingencyTable): ChiSquareTest {
  let [sum, df] = [0, 0];
  for (let i = 0; i < table.rows; i++) {
    for (let j = 0; j < i; j++) {
      const both = table.at(i, j) + table.at(j, i);
      if (both) [sum, df] = [sum + (table.at(i, j) - table.at(j, i)) ** 2 / both, df + 1];
    }
  }
  return chiSquareTest(sum, df);
}
