// Levene's test that groups have equal variances: a one-way analysis of the distances from each group's centre.
// Brown and Forsythe (1974) give the forms centred on medians and trimmed means.
import { GroupedMoments, momentsOf, oneWaySums, type Moments } from './moments';
import type { Distribution } from './percentiles';
import { fRatio, type FRatio } from './significance';

/** F is NaN with fewer than two groups, or when no group's distances vary. */
export type LeveneTest = FRatio;

/** The two distances of a group of two differ by rounding alone, which must not pass for variation. */
const ROUNDING_SHARE = 1e-18;
const TRIMMED_SHARE = 0.05;

function testDistances(distances: readonly Moments[], adjustDf = false): LeveneTest {
  const groups = distances.filter((group) => group.weight > 0);
  const { between, within, total } = oneWaySums(groups);
  const df1 = groups.length ? groups.length - 1 : NaN;
  const df = total.weight > groups.length ? total.weight - groups.length : NaN;
  const varies = within > ROUNDING_SHARE * total.weight * total.mean ** 2;
  const f = df1 > 0 && varies ? between / df1 / (within / df) : NaN;
  const spread = groups.reduce((sum, { variance, sumOfSquares }) => sum + (variance * sumOfSquares || 0), 0);
  const df2 = adjustDf ? within ** 2 / spread : df;
  return fRatio(f, df1, df2);
}

/** For a second pass over the cases, once the centres of the groups are known. */
export class LeveneAccumulator {
  private readonly distances: GroupedMoments;
  private readonly centres: Float64Array;
  private buffer = new Float64Array(0);

  constructor(centres: ArrayLike<number>) {
    this.centres = Float64Array.from(centres);
    this.distances = new GroupedMoments(centres.length);
  }

  /** Groups are numbered from 0. Cases whose value or group is NaN are skipped. */
  add(values: Float64Array, groups: Float64Array, weights: Float64Array, length = values.length): void {
    if (this.buffer.length < length) this.buffer = new Float64Array(length);
    const { buffer, centres } = this;
    for (let i = 0; i < length; i++) buffer[i] = Math.abs(values[i] - centres[groups[i] | 0]);
    this.distances.add(buffer, groups, weights, length);
  }

  result(): LeveneTest {
    return testDistances(this.distances.groups);
  }
}

export type LeveneBasis = 'mean' | 'median' | 'medianAdjusted' | 'trimmedMean';

export const LEVENE_BASES: Readonly<Record<LeveneBasis, string>> = {
  mean: 'Based on Mean',
  median: 'Based on Median',
  medianAdjusted: 'Based on Median and with adjusted df',
  trimmedMean: 'Based on trimmed mean',
};

/** All four forms of the test, from the distribution of each group. */
export function leveneTests(groups: readonly Distribution[]): Record<LeveneBasis, LeveneTest> {
  const distancesFrom = (centreOf: (group: Distribution) => number): Moments[] =>
    groups.map((group) => {
      const centre = centreOf(group);
      return momentsOf(
        group.values.map((value) => Math.abs(value - centre)),
        group.weights,
      );
    });
  const fromMedians = distancesFrom((group) => group.median);
  return {
    mean: testDistances(distancesFrom(({ values, weights }) => momentsOf(values, weights).mean)),
    median: testDistances(fromMedians),
    medianAdjusted: testDistances(fromMedians, true),
    trimmedMean: testDistances(distancesFrom((group) => group.trimmedMean(TRIMMED_SHARE))),
  };
}
