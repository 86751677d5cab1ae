// Orthonormal bases.
import { countWork } from '../long-work';
import { dot, Matrix } from './matrix';

/** A column that shrinks to this share of its length depends on those before it. */
const DEPENDENCE = 1e-12;

function subtractMultiple(vector: Float64Array, factor: number, other: Float64Array): void {
  countWork(vector.length);
  for (let i = 0; i < vector.length; i++) vector[i] -= factor * other[i];
}

/** One orthonormal column for each column that is independent of those before it. */
export function gramSchmidt(matrix: Matrix): Matrix {
  const basis: Float64Array[] = [];
  for (let j = 0; j < matrix.columns && basis.length < matrix.rows; j++) {
    const column = matrix.column(j);
    const before = Math.sqrt(dot(column, column));
    // The second pass removes the rounding error of the first.
    for (const unit of [...basis, ...basis]) subtractMultiple(column, dot(column, unit), unit);
    const length = Math.sqrt(dot(column, column));
    if (length > DEPENDENCE * before) basis.push(column.map((value) => value / length));
  }
  return Matrix.from(matrix.rows, basis.length, (i, j) => basis[j][i]);
}

/** Adds columns to orthonormal ones until the matrix is square, by Householder reflections. */
export function completeBasis(partial: Matrix): Matrix {
  const { rows: size, columns: known } = partial;
  const normals: Float64Array[] = [];
  const reflect = (vector: Float64Array, normal: Float64Array): void =>
    subtractMultiple(vector, (2 * dot(vector, normal)) / dot(normal, normal), normal);
  for (let j = 0; j < known && known < size; j++) {
    const column = partial.column(j);
    for (const normal of normals) reflect(column, normal);
    column[j] += column[j] < 0 ? -1 : 1;
    normals.push(column);
  }
  normals.reverse();
  const basis = new Matrix(size, size);
  for (let j = 0; j < size; j++) {
    const column = j < known ? partial.column(j) : new Float64Array(size).fill(1, j, j + 1);
    if (j >= known) for (const normal of normals) reflect(column, normal);
    column.forEach((value, i) => basis.set(i, j, value));
  }
  return basis;
}
