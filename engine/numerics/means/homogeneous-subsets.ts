// Range tests: the longest runs of ordered means within which no difference is significant.
import { studentizedRangeQuantile, studentizedRangeSf } from '../distributions/studentized-range';
import { sumOver } from '../lists';
import { oneWaySums, type Moments } from '../moments';
import { fTest, meanSquare, type SumOfSquares } from './inference';
import { criterionOf } from './post-hoc';

export type RangeMethod = 'TUKEY' | 'SCHEFFE' | 'GT2' | 'GABRIEL' | 'SNK' | 'BTUKEY' | 'DUNCAN' | 'FREGW' | 'QREGW';

export interface Subset {
  /** Positions in the ascending order of the means, both included. */
  readonly from: number;
  readonly to: number;
  /** Absent for Tukey's b, which defines none. */
  readonly significance?: number;
}

export function harmonicSize(groups: readonly Moments[]): number {
  return groups.length / sumOver(groups, (group) => 1 / group.weight);
}

/** The largest studentized difference, each at the size of the smaller group (Einot and Gabriel, 1975). */
function largestRange(run: readonly Moments[], variance: number): number {
  let largest = 0;
  for (const a of run)
    for (const b of run)
      largest = Math.max(largest, a.meanMinus(b) * Math.sqrt(Math.min(a.weight, b.weight) / variance));
  return largest;
}

/** `groups` are in ascending order of their means, and the error's mean square is positive. */
export function homogeneousSubsets(
  method: RangeMethod,
  groups: readonly Moments[],
  error: SumOfSquares,
  alpha: number,
): Subset[] {
  const count = groups.length;
  const unit = Math.sqrt(meanSquare(error) / harmonicSize(groups));
  const raised = (chance: number, power: number): number => -Math.expm1(power * Math.log1p(-chance));
  const quantiles: number[] = [];
  const quantile = (size: number): number => (quantiles[size] ??= studentizedRangeQuantile(1 - alpha, size, error.df));

  const judge = (run: readonly Moments[]): { alike: boolean; significance?: number } => {
    const size = run.length;
    const range = run[size - 1].meanMinus(run[0]) / unit;
    if (method === 'BTUKEY') return { alike: size === 1 || range <= (quantile(size) + quantile(count)) / 2 };
    const ryanPower = size < count - 1 ? count / size : 1;
    let significance: number;
    if (size === 1) significance = 1;
    else if (method === 'SNK') significance = studentizedRangeSf(range, size, error.df);
    else if (method === 'DUNCAN') significance = raised(studentizedRangeSf(range, size, error.df), 1 / (size - 1));
    else if (method === 'QREGW')
      significance = raised(studentizedRangeSf(largestRange(run, meanSquare(error)), size, error.df), ryanPower);
    else if (method === 'FREGW')
      significance = raised(
        fTest({ sumOfSquares: oneWaySums(run).between, df: size - 1 }, error).significance,
        ryanPower,
      );
    else significance = criterionOf(method, count).significance(range * Math.SQRT1_2, error.df);
    return { alike: size === 1 || significance > alpha, significance };
  };

  const subsets: Subset[] = [];
  for (let from = 0, covered = -1; covered < count - 1; from++) {
    for (let to = count - 1; to > covered && to >= from; to--) {
      const { alike, significance } = judge(groups.slice(from, to + 1));
      if (alike) subsets.push({ from, to: (covered = to), significance });
    }
  }
  return subsets;
}
