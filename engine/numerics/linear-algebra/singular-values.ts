// The singular value decomposition (Golub and Van Loan, Matrix Computations, section 8.6): reflections make the matrix
// bidiagonal, and implicit QR steps make it diagonal. A library's would not count its work, and so could not be stopped.
import { countWork } from '../long-work';
import { Matrix } from './matrix';
import {
  columnsOfProduct,
  givens,
  largestSize,
  reflect,
  reflectionOf,
  rotate,
  wilkinsonShift,
  type Reflection,
} from './orthogonal-steps';

/** Two or three steps for each value are usual. */
const MAX_STEPS_PER_VALUE = 60;

const unknown = (rows: number, columns: number): Matrix => Matrix.from(rows, columns, () => NaN);

/** matrix = left × diagonal(values) × right', with min(rows, columns) values in descending order. */
export interface SingularValues {
  readonly left: Matrix;
  readonly values: Float64Array;
  readonly right: Matrix;
}

interface Bidiagonal {
  readonly diagonal: Float64Array;
  /** Its last entry is zero. */
  readonly above: Float64Array;
  /** The columns of the orthonormal matrices that lead back to the original. */
  readonly left: readonly Float64Array[];
  readonly right: readonly Float64Array[];
}

/** Reflects every row of the matrix that has the given columns. */
function reflectRows(columns: readonly Float64Array[], { from, v, tau }: Reflection): void {
  const sums = new Float64Array(columns[0].length);
  countWork(2 * v.length * sums.length);
  v.forEach((share, j) => {
    for (let i = from, column = columns[from + j]; i < sums.length; i++) sums[i] += share * column[i];
  });
  v.forEach((share, j) => {
    for (let i = from, column = columns[from + j]; i < sums.length; i++) column[i] -= tau * share * sums[i];
  });
}

/** Overwrites the columns, which are at least as long as they are many. */
function bidiagonalize(columns: readonly Float64Array[]): Bidiagonal {
  const size = columns.length;
  const [diagonal, above] = [new Float64Array(size), new Float64Array(size)];
  const [left, right]: Reflection[][] = [[], []];
  for (let k = 0; k < size; k++) {
    const ofColumn = reflectionOf(columns[k], k);
    diagonal[k] = ofColumn?.length ?? columns[k][k];
    if (ofColumn) {
      for (const column of columns.slice(k + 1)) reflect(column, ofColumn);
      left.push(ofColumn);
    }
    const row = Float64Array.from(columns, (column) => column[k]);
    const ofRow = reflectionOf(row, k + 1);
    above[k] = ofRow?.length ?? row[k + 1] ?? 0;
    if (ofRow) {
      reflectRows(columns, ofRow);
      right.push(ofRow);
    }
  }
  return {
    diagonal,
    above,
    left: columnsOfProduct(left, columns[0].length, size),
    right: columnsOfProduct(right, size),
  };
}

/** Clears a row whose diagonal entry is zero, which splits its block in two. */
function clearRow({ diagonal, above, left }: Bidiagonal, row: number, last: number): void {
  let bulge = above[row];
  diagonal[row] = above[row] = 0;
  for (let k = row + 1; k <= last; k++) {
    const [c, s] = givens(diagonal[k], bulge);
    diagonal[k] = c * diagonal[k] - s * bulge;
    bulge = s * above[k];
    above[k] *= c;
    rotate(left[k], left[row], c, s);
  }
}

/** Golub and Kahan's step on the unreduced block from `first` to `last`. Rotations from each side chase the bulge. */
function qrStep({ diagonal, above, left, right }: Bidiagonal, first: number, last: number): void {
  const square = (k: number): number => diagonal[k] ** 2 + (above[k - 1] ?? 0) ** 2;
  const shift = wilkinsonShift(square(last - 1), diagonal[last - 1] * above[last - 1], square(last));
  let [x, bulge] = [diagonal[first] ** 2 - shift, diagonal[first] * above[first]];
  for (let k = first; k < last; k++) {
    let [c, s] = givens(x, bulge);
    if (k > first) above[k - 1] = c * x - s * bulge;
    const [e, q] = [s * diagonal[k] + c * above[k], c * diagonal[k + 1]];
    [x, bulge] = [c * diagonal[k] - s * above[k], -s * diagonal[k + 1]];
    rotate(right[k], right[k + 1], c, s);

    [c, s] = givens(x, bulge);
    diagonal[k] = c * x - s * bulge;
    diagonal[k + 1] = s * e + c * q;
    x = above[k] = c * e - s * q;
    bulge = -s * above[k + 1];
    above[k + 1] *= c;
    rotate(left[k], left[k + 1], c, s);
  }
}

/** False if the steps do not converge. */
function diagonalize(reduced: Bidiagonal): boolean {
  const { diagonal, above } = reduced;
  const noise = Number.EPSILON * Math.max(largestSize(diagonal), largestSize(above));
  for (let last = diagonal.length - 1, steps = 0; last > 0;) {
    for (let i = 0; i < last; i++) if (Math.abs(above[i]) <= noise) above[i] = 0;
    let first = last;
    while (first > 0 && above[first - 1] !== 0) first--;
    const zero = diagonal.subarray(first, last).findIndex((value) => Math.abs(value) <= noise);
    if (first === last) last--;
    else if (++steps > MAX_STEPS_PER_VALUE * diagonal.length) return false;
    else if (zero >= 0) clearRow(reduced, first + zero, last);
    else qrStep(reduced, first, last);
  }
  return true;
}

/** A matrix with a missing or infinite entry gives NaN throughout. */
export function singularValues(matrix: Matrix): SingularValues {
  const { rows, columns } = matrix;
  if (rows < columns) {
    const { left, values, right } = singularValues(matrix.transpose());
    return { left: right, values, right: left };
  }
  // A power of two scales without rounding, and keeps the squares of the entries in range.
  const unit = 2 ** Math.floor(Math.log2(largestSize(matrix.data)) - 1) || 1;
  const scaled = Array.from({ length: columns }, (_, j) => matrix.column(j).map((value) => value / unit));
  const reduced = columns && matrix.isFinite() ? bidiagonalize(scaled) : undefined;
  if (!reduced || !diagonalize(reduced)) {
    return { left: unknown(rows, columns), values: unknown(1, columns).data, right: unknown(columns, columns) };
  }
  const { diagonal, left, right } = reduced;
  const order = [...diagonal.keys()].sort((a, b) => Math.abs(diagonal[b]) - Math.abs(diagonal[a]));
  return {
    left: Matrix.from(rows, columns, (i, j) => left[order[j]][i]),
    values: Float64Array.from(order, (k) => unit * Math.abs(diagonal[k])),
    right: Matrix.from(columns, columns, (i, j) =>
      diagonal[order[j]] < 0 ? 0 - right[order[j]][i] : right[order[j]][i],
    ),
  };
}

/** The Moore-Penrose inverse. Singular values below `tolerance` times the largest count as zero. */
export function pseudoInverse(
  matrix: Matrix,
  tolerance = Math.max(matrix.rows, matrix.columns) * Number.EPSILON,
): Matrix {
  const { left, values, right } = singularValues(matrix);
  return right
    .map((value, _, j) => (values[j] <= tolerance * values[0] ? 0 : value / values[j]))
    .times(left.transpose());
}
