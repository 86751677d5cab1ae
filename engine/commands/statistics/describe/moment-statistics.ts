// The statistics that follow from a variable's moments, under the keywords and headings that procedures share.
import type { Moments } from '../../../numerics/moments';

export interface MomentStatistic {
  readonly label: string;
  readonly of: (moments: Moments) => number;
}

/** In the order in which tables show them. */
export const MOMENT_STATISTICS = {
  MEAN: { label: 'Mean', of: (moments) => moments.mean },
  SEMEAN: { label: 'S.E. Mean', of: (moments) => moments.standardError },
  STDDEV: { label: 'Std Dev', of: (moments) => moments.standardDeviation },
  VARIANCE: { label: 'Variance', of: (moments) => moments.variance },
  KURTOSIS: { label: 'Kurtosis', of: (moments) => moments.kurtosis },
  SEKURTOSIS: { label: 'S.E. Kurt', of: (moments) => moments.kurtosisError },
  SKEWNESS: { label: 'Skewness', of: (moments) => moments.skewness },
  SESKEWNESS: { label: 'S.E. Skew', of: (moments) => moments.skewnessError },
  RANGE: { label: 'Range', of: (moments) => moments.range },
  MINIMUM: { label: 'Minimum', of: (moments) => moments.minimum },
  MAXIMUM: { label: 'Maximum', of: (moments) => moments.maximum },
  SUM: { label: 'Sum', of: (moments) => moments.sum },
} as const satisfies Record<string, MomentStatistic>;

export type MomentKeyword = keyof typeof MOMENT_STATISTICS;

export const MOMENT_KEYWORDS = Object.keys(MOMENT_STATISTICS) as MomentKeyword[];
export const DEFAULT_MOMENT_KEYWORDS: readonly MomentKeyword[] = ['MEAN', 'STDDEV', 'MINIMUM', 'MAXIMUM'];

export const NO_VALID_CASES = 'There are no valid cases.';

/** Why a statistic of some values could not be computed. */
export function whyUndefined({ weight, range, variance, kurtosisError }: Moments): string {
  if (!weight) return NO_VALID_CASES;
  if (range === 0 && variance === 0) return 'All the values are equal.';
  return Number.isNaN(kurtosisError) ? 'There are too few cases for this statistic.' : 'The values are too large.';
}
