// Weighted moments up to the fourth. Each batch of values is summed about its own mean in two passes, and batches are
// joined by the update formulas of Pébay (2008, Sandia report SAND2008-6212). All values are measured from the first
// one seen, so that leading digits which they share cost no precision. Weights are frequencies.
import { scratchMemory } from '../kernels/memory';

/** Short sums keep rounding errors from growing with the number of values. */
const BATCH_LENGTH = 4096;

/** Sums over some cases, with values measured from an origin. */
interface Sums {
  weight: number;
  /** Of the values less the origin. */
  shifted: number;
  /** Of powers of the deviations from the mean. */
  second: number;
  third: number;
  fourth: number;
  minimum: number;
  maximum: number;
}

/** A total of weights within this of a whole number counts as that number where a formula needs more cases than it. */
const WEIGHT_FUZZ = 1e-9;

/** Statistics that cannot be computed, for too few cases or no variation, are NaN. */
export class Moments {
  /** The total weight of the values. */
  weight = 0;
  /** The sum of squared deviations from the mean. */
  sumOfSquares = 0;
  minimum = NaN;
  maximum = NaN;
  private origin = NaN;
  private shifted = 0;
  private third = 0;
  private fourth = 0;

  /** Adds some values, skipping NaN. Without weights, each value counts once. */
  add(values: Float64Array, weights?: Float64Array, length = values.length): this {
    for (let start = 0; start < length; start += BATCH_LENGTH) {
      const end = Math.min(length, start + BATCH_LENGTH);
      // A view of a short array costs more than its sums.
      if (end - start === values.length && (weights ?? values).length === values.length) this.addBatch(values, weights);
      else this.addBatch(values.subarray(start, end), weights?.subarray(start, end));
    }
    return this;
  }

  private addBatch(values: Float64Array, weights?: Float64Array): void {
    let first = 0;
    while (first < values.length && values[first] !== values[first]) first++;
    if (first === values.length) return;
    const memory = scratchMemory();
    const [origin, results] = [this.originOr(values[first]), memory.reserve(7 * 8)];
    const weightsAddress = weights ? memory.putDoubles(weights) : 0;
    memory.run.sumMoments(memory.putDoubles(values), weightsAddress, values.length, origin, results);
    const sums = memory.doublesAt(results, 7);
    this.join({
      weight: sums[0],
      shifted: sums[1],
      second: sums[2],
      third: sums[3],
      fourth: sums[4],
      minimum: sums[5],
      maximum: sums[6],
    });
  }

  /** Adds all the values of another. */
  merge(other: Moments): this {
    if (!other.weight) return this;
    const { weight, third, fourth, minimum, maximum } = other;
    const shifted = other.shifted + (other.origin - this.originOr(other.origin)) * weight;
    return this.join({ weight, shifted, second: other.sumOfSquares, third, fourth, minimum, maximum });
  }

  /** The origin that `join` expects, which becomes the given value if there is none yet. */
  originOr(value: number): number {
    if (!this.weight) this.origin = value;
    return this.origin;
  }

  join(part: Readonly<Sums>): this {
    if (!(part.weight > 0)) return this;
    const a = this.weight;
    const b = part.weight;
    const total = a + b;
    const step = a ? (part.shifted / b - this.shifted / a) / total : 0;
    const cross = step * step * total * a * b;
    this.fourth +=
      part.fourth +
      cross * step * step * (a * a - a * b + b * b) +
      6 * step * step * (a * a * part.second + b * b * this.sumOfSquares) +
      4 * step * (a * part.third - b * this.third);
    this.third += part.third + cross * step * (a - b) + 3 * step * (a * part.second - b * this.sumOfSquares);
    this.sumOfSquares += part.second + cross;
    this.shifted += part.shifted;
    this.weight = total;
    this.minimum = a ? Math.min(this.minimum, part.minimum) : part.minimum;
    this.maximum = a ? Math.max(this.maximum, part.maximum) : part.maximum;
    return this;
  }

  private exceeds(count: number): boolean {
    return this.weight > count + WEIGHT_FUZZ;
  }

  get sum(): number {
    return this.weight ? this.origin * this.weight + this.shifted : NaN;
  }

  get mean(): number {
    return Math.min(this.maximum, Math.max(this.minimum, this.sum / this.weight));
  }

  /** This mean less another's, with the digits that subtracting two rounded means would lose. */
  meanMinus(other: Moments): number {
    return this.origin - other.origin + (this.shifted / this.weight - other.shifted / other.weight);
  }

  get range(): number {
    return this.maximum - this.minimum;
  }

  get variance(): number {
    return this.exceeds(1) ? this.sumOfSquares / (this.weight - 1) : NaN;
  }

  get standardDeviation(): number {
    return Math.sqrt(this.variance);
  }

  /** Of the mean. */
  get standardError(): number {
    return Math.sqrt(this.variance / this.weight);
  }

  /** G1 of Joanes and Gill (1998). */
  get skewness(): number {
    const n = this.weight;
    const skewness = this.exceeds(2) ? (n * this.third) / ((n - 1) * (n - 2) * this.variance ** 1.5) : NaN;
    // Symmetric data would otherwise show their rounding error, in scientific notation.
    return Math.abs(skewness) < 1e-13 ? 0 : skewness;
  }

  get skewnessError(): number {
    const n = this.weight;
    return this.exceeds(2) ? Math.sqrt((6 * n * (n - 1)) / ((n - 2) * (n + 1) * (n + 3))) : NaN;
  }

  /** G2 of Joanes and Gill (1998), which is 0 for the normal distribution. */
  get kurtosis(): number {
    const n = this.weight;
    if (!this.exceeds(3)) return NaN;
    const excess = n * (n + 1) * this.fourth - 3 * (n - 1) * this.sumOfSquares ** 2;
    return excess / ((n - 1) * (n - 2) * (n - 3) * this.variance ** 2);
  }

  get kurtosisError(): number {
    const n = this.weight;
    return this.exceeds(3) ? 2 * this.skewnessError * Math.sqrt((n * n - 1) / ((n - 3) * (n + 5))) : NaN;
  }
}

/** The moments of some values, or of a tally's values and weights. NaN is skipped. */
export function momentsOf(values: Float64Array, weights?: Float64Array): Moments {
  return new Moments().add(values, weights);
}

export function mergeMoments(parts: Iterable<Moments>): Moments {
  const total = new Moments();
  for (const part of parts) total.merge(part);
  return total;
}

/** The sums of squares of a one-way analysis of variance. */
export function oneWaySums(groups: readonly Moments[]): { between: number; within: number; total: Moments } {
  const total = mergeMoments(groups);
  let between = 0;
  let within = 0;
  for (const group of groups) {
    if (group.weight) between += group.weight * group.meanMinus(total) ** 2;
    within += group.sumOfSquares;
  }
  return { between, within, total };
}

const WEIGHT = 0;
const ORIGIN = 1;
const SHIFTED = 2;
const CENTRE = 3;
const SECOND = 4;
const THIRD = 5;
const FOURTH = 6;
const MINIMUM = 7;
const MAXIMUM = 8;
const STRIDE = 9;

/** Moments for each of some groups, which are numbered from 0. */
export class GroupedMoments {
  readonly groups: Moments[] = [];
  /** The sums of the batch in hand, `STRIDE` for each group. */
  private sums = new Float64Array(0);

  constructor(groupCount = 0) {
    this.growTo(groupCount);
  }

  /** Makes room for groups that have turned up since the last batch. */
  growTo(groupCount: number): this {
    while (this.groups.length < groupCount) this.groups.push(new Moments());
    if (this.sums.length < groupCount * STRIDE) this.sums = new Float64Array(2 * groupCount * STRIDE);
    return this;
  }

  /** Adds a batch, skipping the cases whose value or group is NaN. Weights must be positive. */
  add(values: Float64Array, groups: Float64Array, weights: Float64Array, length = values.length): this {
    const { sums } = this;
    const present: number[] = [];
    for (let i = 0; i < length; i++) {
      const value = values[i];
      if (value !== value || groups[i] !== groups[i]) continue;
      const at = (groups[i] | 0) * STRIDE;
      if (sums[at + WEIGHT] === 0) {
        present.push(groups[i] | 0);
        sums[at + ORIGIN] = this.groups[groups[i]].originOr(value);
        sums[at + MINIMUM] = sums[at + MAXIMUM] = value;
      } else if (value < sums[at + MINIMUM]) sums[at + MINIMUM] = value;
      else if (value > sums[at + MAXIMUM]) sums[at + MAXIMUM] = value;
      sums[at + WEIGHT] += weights[i];
      sums[at + SHIFTED] += weights[i] * (value - sums[at + ORIGIN]);
    }
    for (const group of present) {
      const at = group * STRIDE;
      sums[at + CENTRE] = sums[at + SHIFTED] / sums[at + WEIGHT];
    }
    for (let i = 0; i < length; i++) {
      if (values[i] !== values[i] || groups[i] !== groups[i]) continue;
      const at = (groups[i] | 0) * STRIDE;
      const deviation = values[i] - sums[at + ORIGIN] - sums[at + CENTRE];
      const square = weights[i] * deviation * deviation;
      sums[at + SECOND] += square;
      sums[at + THIRD] += square * deviation;
      sums[at + FOURTH] += square * deviation * deviation;
    }
    for (const group of present) this.flush(group);
    return this;
  }

  private flush(group: number): void {
    const { sums } = this;
    const at = group * STRIDE;
    this.groups[group].join({
      weight: sums[at + WEIGHT],
      shifted: sums[at + SHIFTED],
      second: sums[at + SECOND],
      third: sums[at + THIRD],
      fourth: sums[at + FOURTH],
      minimum: sums[at + MINIMUM],
      maximum: sums[at + MAXIMUM],
    });
    sums.fill(0, at, at + STRIDE);
  }
}
