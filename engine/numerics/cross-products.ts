// Weighted sums of squares and cross-products about the means, in one pass. Each pair of variables uses the cases in
// which both are present; for listwise deletion, give it complete cases only.
//
// A batch is centred near its own means, with zero for a missing value, so that one dense product serves all pairs. A
// pair's other sums are the batch's totals less the few missing cases. Batches are then merged by the updating
// formulas of Chan, Golub and LeVeque (1979), so no large sums are ever subtracted.
import { OVERRUN_BYTES, scratchMemory, type KernelMemory } from '../kernels/memory';
import { Matrix } from './linear-algebra/matrix';

export interface WeightedColumns {
  readonly length: number;
  /** NaN is missing. */
  readonly columns: readonly Float64Array[];
  readonly weights: Float64Array;
}

/** Entry (i, j) of each matrix is over the cases that have both variables. */
export class CrossProducts {
  constructor(
    /** The total weight. */
    readonly weights: Matrix,
    /** The mean of variable i. */
    readonly means: Matrix,
    /** The sum of squared deviations of variable i. It is exactly 0 for a constant. */
    readonly squares: Matrix,
    /** The sum of products of deviations. */
    readonly products: Matrix,
  ) {}

  mean(i: number): number {
    return this.means.get(i, i);
  }

  covariance(i: number, j: number): number {
    const weight = this.weights.get(i, j);
    return weight > 1 ? this.products.get(i, j) / (weight - 1) : NaN;
  }

  standardDeviation(i: number): number {
    return Math.sqrt(this.covariance(i, i));
  }

  /** NaN when either variable is constant. */
  correlation(i: number, j: number): number {
    const scale = Math.sqrt(this.squares.get(i, j)) * Math.sqrt(this.squares.get(j, i));
    if (!(scale > 0 && scale < Infinity)) return NaN;
    const r = this.products.get(i, j) / scale;
    return Math.abs(r) > 1 - 4 * Number.EPSILON ? Math.sign(r) : r;
  }

  covariances(): Matrix {
    return this.products.map((_, i, j) => this.covariance(i, j));
  }

  correlations(): Matrix {
    return this.products.map((_, i, j) => this.correlation(i, j));
  }
}

/** The kernel multiplies three by three variables at once. */
const TILE = 3;
/** When a pair keeps less than this share of a batch's sum, subtraction would lose digits, so it is summed afresh. */
const LEAST_SHARE = 1 / 64;

const CENTRE_SAMPLE = 64;

/** The mean of the first few values, which saves a pass. It is exact for a constant. */
function roughMean(values: Float64Array, length: number): number {
  let [origin, total, count] = [0, 0, 0];
  for (let k = 0; k < length && count < CENTRE_SAMPLE; k++) {
    if (values[k] !== values[k]) continue;
    if (!count++) origin = values[k];
    total += values[k] - origin;
  }
  return count ? origin + total / count : 0;
}

/** One variable of a batch, centred, in the kernels' memory. */
interface CentredColumn {
  /** Zero where the value is missing. */
  readonly deviations: Float64Array;
  /** The rows where it is. */
  readonly gaps: Int32Array;
  readonly centre: number;
  readonly weight: number;
  /** Of the weighted deviations. */
  readonly sum: number;
}

/** `weights` is an address, or 0 if they are all 1. */
function centredColumn(memory: KernelMemory, at: number, values: Float64Array, weights: number): CentredColumn {
  const { length } = values;
  const [centre, gaps, results] = [roughMean(values, length), memory.reserve(length * 4), memory.reserve(16)];
  const deviations = memory.doublesAt(at, length);
  deviations.set(values);
  const gapCount = memory.run.centreColumn(at, weights, length, centre, gaps, results);
  const [weight, sum] = [memory.doubles[results / 8], memory.doubles[results / 8 + 1]];
  return { deviations, gaps: memory.wordsAt(gaps, gapCount), centre, weight, sum };
}

/** Centres a batch's columns and multiplies them. The products are the lower triangle of a square of `side`. */
function multiply(
  { length, columns, weights }: WeightedColumns,
  size: number,
  side: number,
): { centred: CentredColumn[]; products: Float64Array } {
  // A stride that is a power of two would put all the columns in the same sets of the processor's cache.
  const stride = Math.ceil(length / 8) * 64 + 64;
  const memory = scratchMemory(side * (3 * stride + side * 8 + 3 * OVERRUN_BYTES) + stride);
  let isWeighted = false;
  for (let k = 0; k < length && !isWeighted; k++) isWeighted = weights[k] !== 1;
  const weightsAt = isWeighted ? memory.putDoubles(weights, length) : 0;
  const right = memory.reserve(side * stride);
  const left = isWeighted ? memory.reserve(side * stride) : right;
  const centred = Array.from({ length: size }, (_, i) => {
    const column = centredColumn(memory, right + i * stride, columns[i].subarray(0, length), weightsAt);
    if (isWeighted) memory.run.weighColumn(right + i * stride, weightsAt, length, left + i * stride);
    return column;
  });
  for (const first of [left, right]) memory.bytes.fill(0, first + size * stride, first + side * stride);
  const sums = memory.reserve(side * side * 8);
  memory.run.multiplyColumns(left, right, stride, length, side, sums);
  return { centred, products: memory.doublesAt(sums, side * side) };
}

/** One variable's sums over the cases of a batch that it shares with another. */
class PairSide {
  weight = 0;
  centre = 0;
  /** The mean less the centre. */
  offset = 0;
  squares = 0;

  /** Takes away the cases that the other lacks. False when too little is left for that to be accurate. */
  subtract(
    own: CentredColumn,
    allSquares: number,
    other: CentredColumn,
    { columns, weights }: WeightedColumns,
    index: number,
  ): boolean {
    const { deviations } = own;
    const { gaps } = other;
    const values = columns[index];
    let { weight, sum } = own;
    let squares = allSquares;
    for (let gap = 0; gap < gaps.length; gap++) {
      const k = gaps[gap];
      if (values[k] !== values[k]) continue;
      const weighted = weights[k] * deviations[k];
      weight -= weights[k];
      sum -= weighted;
      squares -= weighted * deviations[k];
    }
    this.weight = weight;
    this.centre = own.centre;
    this.offset = sum / weight;
    this.squares = squares - sum * this.offset;
    return weight > own.weight * LEAST_SHARE && this.squares >= allSquares * LEAST_SHARE;
  }
}

/** The plain two-pass sums of one pair. Returns the sum of products. */
function sumPair(x: Float64Array, y: Float64Array, batch: WeightedColumns, xSide: PairSide, ySide: PairSide): number {
  const { length, weights } = batch;
  let [weight, xOrigin, yOrigin, xTotal, yTotal] = [0, 0, 0, 0, 0];
  for (let k = 0; k < length; k++) {
    if (x[k] !== x[k] || y[k] !== y[k]) continue;
    if (!weight) [xOrigin, yOrigin] = [x[k], y[k]];
    weight += weights[k];
    xTotal += weights[k] * (x[k] - xOrigin);
    yTotal += weights[k] * (y[k] - yOrigin);
  }
  const [xOffset, yOffset] = [xTotal / weight, yTotal / weight];
  let [xx, yy, xy] = [0, 0, 0];
  for (let k = 0; k < length; k++) {
    if (x[k] !== x[k] || y[k] !== y[k]) continue;
    const dx = x[k] - xOrigin - xOffset;
    const dy = y[k] - yOrigin - yOffset;
    xx += weights[k] * dx * dx;
    yy += weights[k] * dy * dy;
    xy += weights[k] * dx * dy;
  }
  Object.assign(xSide, { weight, centre: xOrigin, offset: xOffset, squares: xx });
  Object.assign(ySide, { weight, centre: yOrigin, offset: yOffset, squares: yy });
  return xy;
}

export class CrossProductAccumulator {
  private readonly weights: Float64Array;
  /** A pair's means are kept as offsets from its first batch's centres, so that a large mean costs no digits. */
  private readonly origins: Float64Array;
  private readonly offsets: Float64Array;
  private readonly squares: Float64Array;
  private readonly products: Float64Array;
  private readonly sides = [new PairSide(), new PairSide()] as const;

  constructor(readonly size: number) {
    const square = (): Float64Array => new Float64Array(size * size);
    [this.weights, this.origins, this.offsets] = [square(), square(), square()];
    [this.squares, this.products] = [square(), square()];
  }

  add(batch: WeightedColumns): void {
    const { size, sides } = this;
    if (!size || !batch.length) return;
    const side = Math.ceil(size / TILE) * TILE;
    const { centred, products: batchProducts } = multiply(batch, size, side);
    const [x, y] = sides;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        if (!centred[i].weight || !centred[j].weight) continue;
        const isAccurate =
          x.subtract(centred[i], batchProducts[i * side + i], centred[j], batch, i) &&
          y.subtract(centred[j], batchProducts[j * side + j], centred[i], batch, j);
        const product = isAccurate
          ? batchProducts[i * side + j] - x.weight * x.offset * y.offset
          : sumPair(batch.columns[i], batch.columns[j], batch, x, y);
        if (x.weight) this.merge(i * size + j, j * size + i, product);
      }
    }
  }

  private merge(at: number, mirror: number, product: number): void {
    const { weights, origins, offsets, squares, products, sides } = this;
    const [x, y] = sides;
    const before = weights[at];
    if (!before) [origins[at], origins[mirror]] = [x.centre, y.centre];
    const share = x.weight / (before + x.weight);
    const dx = x.centre - origins[at] + x.offset - offsets[at];
    const dy = y.centre - origins[mirror] + y.offset - offsets[mirror];
    weights[at] = weights[mirror] = before + x.weight;
    products[at] = products[mirror] = products[at] + product + before * share * dx * dy;
    offsets[at] += share * dx;
    squares[at] += x.squares + before * share * dx * dx;
    if (at === mirror) return;
    offsets[mirror] += share * dy;
    squares[mirror] += y.squares + before * share * dy * dy;
  }

  result(): CrossProducts {
    const matrix = (data: Float64Array): Matrix => new Matrix(this.size, this.size, data.slice());
    const means = this.origins.map((origin, at) => (this.weights[at] ? origin + this.offsets[at] : NaN));
    return new CrossProducts(matrix(this.weights), matrix(means), matrix(this.squares), matrix(this.products));
  }
}
