// Tests for survey tables, whose weights may be adjustments and whose columns may have cases in common.
import { normalTwoTailed } from '../distributions/normal';
import { tTwoTailed } from '../distributions/t';
import { chiSquareTest, type ChiSquareTest } from '../significance';
import { effectiveSize } from '../survey-precision';

interface Sample {
  readonly weight: number;
  /** The sum of the squared weights. For frequency weights it is `weight`. */
  readonly squares: number;
}

export interface ProportionSample extends Sample {
  readonly count: number;
}

export interface MeanSample extends Sample {
  readonly mean: number;
  readonly sumOfSquares: number;
}

export interface PooledVariance {
  readonly variance: number;
  readonly df: number;
}

export type Adjustment = 'BONFERRONI' | 'BH' | 'NONE';

/** What is left of a total below this share of it is rounding error. */
const NEGLIGIBLE = 1e-10;

/** The variance of the difference of two weighted means, over that of one case. Zero if they are of the same cases. */
function varianceFactor(first: Sample, second: Sample, both?: Sample): number {
  const apart = first.squares / first.weight ** 2 + second.squares / second.weight ** 2;
  const factor = apart - (2 * (both?.squares ?? 0)) / (first.weight * second.weight);
  return factor > apart * NEGLIGIBLE ? factor : 0;
}

/** The two-sided z test with a pooled proportion. `both` are the cases that are in both columns. */
export function proportionsSignificance(
  first: ProportionSample,
  second: ProportionSample,
  both?: ProportionSample,
): number {
  const difference = first.count / first.weight - second.count / second.weight;
  const pooled =
    (first.count + second.count - (both?.count ?? 0)) / (first.weight + second.weight - (both?.weight ?? 0));
  const variance = pooled * (1 - pooled) * varianceFactor(first, second, both);
  return variance > 0 ? normalTwoTailed(difference / Math.sqrt(variance)) : 1;
}

export function pooledVariance(samples: readonly MeanSample[]): PooledVariance {
  let [sum, df] = [0, 0];
  for (const { weight, squares, sumOfSquares } of samples) {
    const size = effectiveSize(weight, squares);
    sum += (sumOfSquares * size) / weight;
    df += Math.max(0, size - 1);
  }
  return { variance: sum / df, df };
}

/** A sample without some of its cases, if any are left. */
function without(whole: MeanSample, part: MeanSample): MeanSample[] {
  const weight = whole.weight - part.weight;
  if (weight <= whole.weight * NEGLIGIBLE) return [];
  const mean = whole.mean + ((whole.mean - part.mean) * part.weight) / weight;
  const between = ((mean - part.mean) ** 2 * weight * part.weight) / whole.weight;
  const sumOfSquares = Math.max(0, whole.sumOfSquares - part.sumOfSquares - between);
  return [{ weight, mean, sumOfSquares, squares: whole.squares - part.squares }];
}

/**
 * The two-sided t test with equal variances. Unless a variance is given, it is pooled within the two samples, or where
 * they overlap, within the cases of only the first, of only the second and of both.
 */
export function meansSignificance(
  first: MeanSample,
  second: MeanSample,
  { both, pooled }: { both?: MeanSample; pooled?: PooledVariance },
): number {
  const groups = both?.weight ? [...without(first, both), ...without(second, both), both] : [first, second];
  const { variance, df } = pooled ?? pooledVariance(groups);
  const factor = varianceFactor(first, second, both);
  const difference = first.mean - second.mean;
  const isEqual = Math.abs(difference) <= 8 * Number.EPSILON * Math.abs(first.mean);
  if (isEqual || !factor || !(df > NEGLIGIBLE)) return 1;
  return variance > 0 ? tTwoTailed(difference / Math.sqrt(variance * factor), df) : 0;
}

/** BH is the step-up method of Benjamini and Hochberg (1995). */
export function adjustSignificances(significances: readonly number[], adjustment: Adjustment): number[] {
  const count = significances.length;
  if (adjustment !== 'BH') return significances.map((p) => (adjustment === 'NONE' ? p : Math.min(1, p * count)));
  const adjusted = [...significances];
  const descending = significances.map((_, i) => i).sort((a, b) => significances[b] - significances[a]);
  let least = 1;
  descending.forEach(
    (i, above) => (adjusted[i] = least = Math.min(least, (significances[i] * count) / (count - above))),
  );
  return adjusted;
}

interface Margin {
  /** The weight of the cases in each category. */
  readonly totals: readonly number[];
  /** Whether a case may be in several. */
  readonly isMultiple: boolean;
}

export interface SurveyTable {
  readonly counts: readonly (readonly number[])[];
  readonly rows: Margin;
  readonly columns: Margin;
  readonly total: number;
  /** The effective base over the total weight; 1 for frequency weights. */
  readonly casesPerWeight: number;
}

export interface IndependenceTest extends ChiSquareTest {
  /** The share of the cells whose expected count is below 5. */
  readonly sparseShare: number;
  readonly leastExpected: number;
}

/**
 * Pearson's test. With multiple responses it is the sum of the tests of each answer, chosen against not chosen, which
 * is the first-order Rao-Scott test of Agresti and Liu (1999). Categories that hold no case or every case are left out.
 */
export function marginalIndependence({ counts, rows, columns, total, casesPerWeight }: SurveyTable): IndependenceTest {
  const [down, across] = [rows, columns].map(({ totals, isMultiple }) =>
    totals.flatMap((weight, index) => {
      const spread = isMultiple ? 1 - weight / total : 1;
      return weight > 0 && spread > NEGLIGIBLE ? [{ index, weight, spread }] : [];
    }),
  );
  const df =
    Math.max(0, down.length - (rows.isMultiple ? 0 : 1)) * Math.max(0, across.length - (columns.isMultiple ? 0 : 1));
  let [sum, sparse, leastExpected] = [0, 0, Infinity];
  for (const row of down) {
    for (const column of across) {
      const expected = (row.weight * column.weight) / total;
      sum += (counts[row.index][column.index] - expected) ** 2 / (expected * row.spread * column.spread);
      if (expected * casesPerWeight < 5) sparse++;
      leastExpected = Math.min(leastExpected, expected * casesPerWeight);
    }
  }
  const test = chiSquareTest(sum * casesPerWeight, df);
  return { ...test, sparseShare: sparse / (down.length * across.length), leastExpected };
}
