// Odds ratios and relative risks of 2 × 2 tables, alone and pooled over strata.
import { normalQuantile, normalTwoTailed } from '../distributions/normal';
import { chiSquareTest, type ChiSquareTest } from '../significance';
import type { ContingencyTable } from './table';

/** A ratio, the standard error of its logarithm, and its 95% confidence interval. All are NaN if a count of 0 prevents it. */
export interface RatioEstimate {
  readonly value: number;
  readonly logError: number;
  readonly lower: number;
  readonly upper: number;
}

function ratioEstimate(ratio: number, logVariance: number): RatioEstimate {
  const [value, logError] = ratio > 0 && ratio < Infinity ? [ratio, Math.sqrt(logVariance)] : [NaN, NaN];
  const factor = Math.exp(normalQuantile(0.975) * logError);
  return { value, logError, lower: value / factor, upper: value * factor };
}

export function oddsRatio({ counts: [a, b, c, d] }: ContingencyTable): RatioEstimate {
  return ratioEstimate((a * d) / (b * c), 1 / a + 1 / b + 1 / c + 1 / d);
}

/** The first row's risk of falling in a column, over the second row's. */
export function relativeRisk(table: ContingencyTable, column: number): RatioEstimate {
  const [a, c, [first, second]] = [table.at(0, column), table.at(1, column), table.rowTotals];
  return ratioEstimate(a / first / (c / second), 1 / a - 1 / first + 1 / c - 1 / second);
}

export interface StratifiedTests {
  readonly cochran: ChiSquareTest;
  readonly mantelHaenszel: ChiSquareTest;
  readonly breslowDay: ChiSquareTest;
  readonly tarone: ChiSquareTest;
  readonly commonOddsRatio: RatioEstimate;
  /** Of the difference between the common odds ratio and a given one. */
  readonly significance: number;
}

/** The first cell's count that gives a table's margins an odds ratio, and its variance (Breslow and Day 1980). */
function fittedCell(
  { rowTotals, columnTotals, total }: ContingencyTable,
  odds: number,
): { count: number; variance: number } {
  const [r, c] = [rowTotals[0], columnTotals[0]];
  const linear = total - r - c + odds * (r + c);
  const count = (2 * odds * r * c) / (linear + Math.sqrt(linear * linear + 4 * (1 - odds) * odds * r * c));
  return { count, variance: 1 / (1 / count + 1 / (r - count) + 1 / (c - count) + 1 / (total - r - c + count)) };
}

/** The variance of the common odds ratio is that of Robins, Breslow and Greenland (1986). */
export function stratifiedTests(strata: readonly ContingencyTable[], nullOddsRatio: number): StratifiedTests {
  const sum = (term: (a: number, b: number, c: number, d: number, n: number) => number): number =>
    strata.reduce((all, { counts: [a, b, c, d], total }) => all + term(a, b, c, d, total), 0);
  const [r, s] = [sum((a, _b, _c, d, n) => (a * d) / n), sum((_a, b, c, _d, n) => (b * c) / n)];
  const logVariance = sum((a, b, c, d, n) => (((a + d) / r + (b + c) / s) * ((a * d) / r + (b * c) / s)) / (2 * n * n));
  const commonOddsRatio = ratioEstimate(r / s, logVariance);
  const variance = (less: number): number =>
    sum((a, b, c, d, n) => (n > less ? ((a + b) * (c + d) * (a + c) * (b + d)) / (n * n * (n - less)) : NaN));

  const fits = strata.map((stratum) => fittedCell(stratum, commonOddsRatio.value));
  const gaps = fits.map(({ count }, i) => (strata.length > 1 ? strata[i].counts[0] - count : NaN));
  const breslowDay = gaps.reduce((all, gap, i) => all + (gap * gap) / fits[i].variance, 0);
  const correction = gaps.reduce((a, b) => a + b, 0) ** 2 / fits.reduce((all, fit) => all + fit.variance, 0);
  return {
    cochran: chiSquareTest((r - s) ** 2 / variance(0), 1),
    mantelHaenszel: chiSquareTest(Math.max(0, Math.abs(r - s) - 0.5) ** 2 / variance(1), 1),
    breslowDay: chiSquareTest(breslowDay, strata.length - 1),
    tarone: chiSquareTest(Math.max(0, breslowDay - correction), strata.length - 1),
    commonOddsRatio,
    significance: normalTwoTailed(Math.log(commonOddsRatio.value / nullOddsRatio) / commonOddsRatio.logError),
  };
}
