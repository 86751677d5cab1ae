// Symmetric positive definite matrices. Each function gives undefined for any other matrix.
import { countWork } from '../long-work';
import { Matrix } from './matrix';

/** A pivot that has shrunk to this share of its diagonal entry is rounding error: its row depends on earlier ones. */
const DEFAULT_TOLERANCE = 1e-12;

/** The lower triangular L with L L' = matrix. It reads only the lower triangle. */
export function cholesky(matrix: Matrix, tolerance = DEFAULT_TOLERANCE): Matrix | undefined {
  const size = matrix.rows;
  const lower = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    countWork(i * i);
    for (let j = 0; j <= i; j++) {
      let rest = matrix.get(i, j);
      for (let k = 0; k < j; k++) rest -= lower[i * size + k] * lower[j * size + k];
      if (j < i) lower[i * size + j] = rest / lower[j * size + j];
      else if (rest > 0 && rest > tolerance * matrix.get(i, i)) lower[i * size + i] = Math.sqrt(rest);
      else return undefined;
    }
  }
  return new Matrix(size, size, lower);
}

/** X with L L' X = right, given the factor L. */
export function solveCholesky(lower: Matrix, right: Matrix): Matrix {
  const size = lower.rows;
  const solution = new Matrix(size, right.columns);
  for (let column = 0; column < right.columns; column++) {
    countWork(size * size);
    const x = right.column(column);
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= lower.get(i, k) * x[k];
      x[i] /= lower.get(i, i);
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let k = i + 1; k < size; k++) x[i] -= lower.get(k, i) * x[k];
      x[i] /= lower.get(i, i);
      solution.set(i, column, x[i]);
    }
  }
  return solution;
}

export function inversePositiveDefinite(matrix: Matrix, tolerance?: number): Matrix | undefined {
  const lower = cholesky(matrix, tolerance);
  return lower && solveCholesky(lower, Matrix.identity(matrix.rows));
}

/** The logarithm of the determinant, which does not underflow as the determinant of a large matrix does. */
export function logDeterminant(matrix: Matrix, tolerance?: number): number | undefined {
  return cholesky(matrix, tolerance)
    ?.diagonal()
    .reduce((sum, pivot) => sum + 2 * Math.log(pivot), 0);
}
