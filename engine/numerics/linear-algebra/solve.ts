// General square matrices, by Gaussian elimination with scaled partial pivoting.
import { countWork } from '../long-work';
import { Matrix } from './matrix';

interface Elimination {
  /** U on and above the diagonal, and the multipliers of L below it. */
  readonly factors: Matrix;
  readonly order: readonly number[];
  readonly determinant: number;
}

/** Undefined when singular: a column's candidate pivots are all within rounding error of the terms that made them. */
function eliminate(matrix: Matrix): Elimination | undefined {
  const size = matrix.rows;
  const factors = matrix.clone();
  const { data } = factors;
  const order = Array.from({ length: size }, (_, i) => i);
  const scales = order.map((i) => order.reduce((most, j) => Math.max(most, Math.abs(data[i * size + j])), 0));
  const isNoise = (row: number, column: number): boolean => {
    let terms = 0;
    for (let k = 0; k < column; k++) terms += Math.abs(data[row * size + k] * data[k * size + column]);
    return !(Math.abs(data[row * size + column]) > 4 * size * Number.EPSILON * terms);
  };
  let determinant = 1;
  for (let k = 0; k < size; k++) {
    countWork(size * size);
    let best = -1;
    const strength = (i: number): number => Math.abs(data[i * size + k]) / scales[order[i]];
    for (let i = k; i < size; i++) if ((best < 0 || strength(i) > strength(best)) && !isNoise(i, k)) best = i;
    if (best < 0) return undefined;
    if (best !== k) {
      const row = factors.row(best);
      data.copyWithin(best * size, k * size, (k + 1) * size).set(row, k * size);
      [order[k], order[best]] = [order[best], order[k]];
      determinant = -determinant;
    }
    determinant *= data[k * size + k];
    for (let i = k + 1; i < size; i++) {
      const multiplier = (data[i * size + k] /= data[k * size + k]);
      for (let j = k + 1; j < size; j++) data[i * size + j] -= multiplier * data[k * size + j];
    }
  }
  return { factors, order, determinant };
}

export function determinant(matrix: Matrix): number {
  return matrix.isFinite() ? (eliminate(matrix)?.determinant ?? 0) : NaN;
}

/** X with matrix X = right, or undefined when the matrix is singular. */
export function solve(matrix: Matrix, right: Matrix): Matrix | undefined {
  const elimination = matrix.isFinite() ? eliminate(matrix) : undefined;
  if (!elimination) return undefined;
  const { factors, order } = elimination;
  const size = matrix.rows;
  const solution = new Matrix(size, right.columns);
  const x = new Float64Array(size);
  for (let column = 0; column < right.columns; column++) {
    countWork(size * size);
    for (let i = 0; i < size; i++) x[i] = right.get(order[i], column);
    for (let i = 0; i < size; i++) for (let k = 0; k < i; k++) x[i] -= factors.get(i, k) * x[k];
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) x[i] -= factors.get(i, k) * x[k];
      x[i] /= factors.get(i, i);
      solution.set(i, column, x[i]);
    }
  }
  return solution;
}

export function inverse(matrix: Matrix): Matrix | undefined {
  return solve(matrix, Matrix.identity(matrix.rows));
}
