// The singular value decomposition, from ml-matrix. Its iterations may never end on NaN, so such input gives NaN.
import { SingularValueDecomposition } from 'ml-matrix';
import { Matrix } from './matrix';

const unknown = (rows: number, columns: number): Matrix => Matrix.from(rows, columns, () => NaN);

/** matrix = left × diagonal(values) × right', with min(rows, columns) values in descending order. */
export interface SingularValues {
  readonly left: Matrix;
  readonly values: Float64Array;
  readonly right: Matrix;
}

export function singularValues(matrix: Matrix): SingularValues {
  const { rows, columns } = matrix;
  if (rows < columns) {
    const { left, values, right } = singularValues(matrix.transpose());
    return { left: right, values, right: left };
  }
  if (!columns || !matrix.isFinite()) {
    return { left: unknown(rows, columns), values: unknown(1, columns).data, right: unknown(columns, columns) };
  }
  const { leftSingularVectors, diagonal, rightSingularVectors } = new SingularValueDecomposition(matrix.toRows());
  return {
    left: Matrix.from(rows, columns, (i, j) => leftSingularVectors.get(i, j)),
    values: Float64Array.from(diagonal.slice(0, columns)),
    right: Matrix.from(columns, columns, (i, j) => rightSingularVectors.get(i, j)),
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
