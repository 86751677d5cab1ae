// Weighted sums of squares and cross-products about the means, in one pass. Each pair of variables uses the cases in
// which both are present; for listwise deletion, give it complete cases only.
//
// A batch is centred near its own means, with zero for a missing value, so that one dense product serves all pairs. A
// pair's other sums are the batch's totals less the few missing cases. Batches are then merged by the updating
// formulas of Chan, Golub and LeVeque (1979), so no large sums are ever subtracted.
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

/** Products are summed for three by three variables at once, which keeps the sums in registers. */
const TILE = 3;
/** When a pair keeps less than this share of a batch's sum, subtraction would lose digits, so it is summed afresh. */
const LEAST_SHARE = 1 / 64;

/** Fills the lower triangle of `sums`, whose side is the number of columns, a multiple of TILE. */
function multiplyColumns(left: Float64Array[], right: Float64Array[], length: number, sums: Float64Array): void {
  const side = left.length;
  for (let i = 0; i < side; i += TILE) {
    for (let j = 0; j <= i; j += TILE) multiplyTile(left, right, i, j, length, sums);
  }
}

// prettier-ignore
function multiplyTile(
  left: Float64Array[], right: Float64Array[], i: number, j: number, length: number, sums: Float64Array,
): void {
  const a = left[i], b = left[i + 1], c = left[i + 2], x = right[j], y = right[j + 1], z = right[j + 2];
  let ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0, cx = 0, cy = 0, cz = 0;
  for (let k = 0; k < length; k++) {
    const xk = x[k], yk = y[k], zk = z[k], ak = a[k], bk = b[k], ck = c[k];
    ax += ak * xk; ay += ak * yk; az += ak * zk;
    bx += bk * xk; by += bk * yk; bz += bk * zk;
    cx += ck * xk; cy += ck * yk; cz += ck * zk;
  }
  const side = left.length, at = i * side + j;
  sums[at] = ax; sums[at + 1] = ay; sums[at + 2] = az;
  sums[at + side] = bx; sums[at + side + 1] = by; sums[at + side + 2] = bz;
  sums[at + 2 * side] = cx; sums[at + 2 * side + 1] = cy; sums[at + 2 * side + 2] = cz;
}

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

/** One variable of a batch, centred. */
class CentredColumn {
  readonly deviations: Float64Array;
  readonly gaps: Int32Array;
  gapCount = 0;
  centre = 0;
  weight = 0;
  /** Of the weighted deviations. */
  sum = 0;

  constructor(capacity: number) {
    this.deviations = new Float64Array(capacity);
    this.gaps = new Int32Array(capacity);
  }

  load(values: Float64Array, weights: Float64Array, length: number): void {
    const { deviations, gaps } = this;
    const centre = roughMean(values, length);
    let weight = 0;
    let sum = 0;
    let gapCount = 0;
    for (let k = 0; k < length; k++) {
      const deviation = values[k] - centre;
      if (deviation === deviation) {
        deviations[k] = deviation;
        weight += weights[k];
        sum += weights[k] * deviation;
      } else {
        deviations[k] = 0;
        gaps[gapCount++] = k;
      }
    }
    [this.gapCount, this.centre, this.weight, this.sum] = [gapCount, centre, weight, sum];
  }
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
    const { gaps, gapCount } = other;
    const values = columns[index];
    let { weight, sum } = own;
    let squares = allSquares;
    for (let gap = 0; gap < gapCount; gap++) {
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
  private readonly side: number;
  private readonly batchProducts: Float64Array;
  private readonly sides = [new PairSide(), new PairSide()] as const;
  private centred: CentredColumn[] = [];
  private weighted: Float64Array[] = [];

  constructor(readonly size: number) {
    const square = (): Float64Array => new Float64Array(size * size);
    [this.weights, this.origins, this.offsets] = [square(), square(), square()];
    [this.squares, this.products] = [square(), square()];
    this.side = Math.ceil(size / TILE) * TILE;
    this.batchProducts = new Float64Array(this.side * this.side);
  }

  add(batch: WeightedColumns): void {
    const { size, side, batchProducts, sides } = this;
    if (!size || !batch.length) return;
    this.multiply(batch);
    const { centred } = this;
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

  private multiply({ length, columns, weights }: WeightedColumns): void {
    if (!this.centred.length || this.centred[0].deviations.length < length) {
      this.centred = Array.from({ length: this.side }, () => new CentredColumn(length));
      this.weighted = [];
    }
    for (let i = 0; i < this.size; i++) this.centred[i].load(columns[i], weights, length);
    const deviations = this.centred.map((column) => column.deviations);
    let isWeighted = false;
    for (let k = 0; k < length && !isWeighted; k++) isWeighted = weights[k] !== 1;
    if (isWeighted) {
      deviations.forEach((column, i) => {
        const target = (this.weighted[i] ??= new Float64Array(column.length));
        for (let k = 0; k < length; k++) target[k] = weights[k] * column[k];
      });
    }
    multiplyColumns(isWeighted ? this.weighted : deviations, deviations, length, this.batchProducts);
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
