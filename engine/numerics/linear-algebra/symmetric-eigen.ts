// The symmetric QR algorithm (Golub and Van Loan, Matrix Computations, section 8.3): Householder reflections make the
// matrix tridiagonal, and implicit QR steps with Wilkinson's shift make it diagonal. The signs of eigenvectors are
// arbitrary in theory, but this algorithm gives the ones that PSPP prints.
import { countWork } from '../long-work';
import { dot, Matrix } from './matrix';
import { columnsOfProduct, givens, reflectionOf, rotate, wilkinsonShift, type Reflection } from './orthogonal-steps';

export interface Eigensystem {
  /** In descending order. */
  readonly values: Float64Array;
  /** One unit vector in each column. */
  readonly vectors: Matrix;
}

interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly below: Float64Array;
  /** The columns of the orthogonal matrix that leads back to the original. */
  readonly basis: Float64Array[];
}

/** Two or three steps for each eigenvalue are usual. */
const MAX_STEPS_PER_VALUE = 60;

/** Overwrites the rows. */
function tridiagonalize(rows: Float64Array[]): Tridiagonal {
  const size = rows.length;
  const reflections: Reflection[] = [];
  for (let k = 0; k + 2 < size; k++) {
    countWork(size * size);
    const reflection = reflectionOf(rows[k], k + 1);
    if (!reflection) continue;
    const { from, v, tau, length } = reflection;
    rows[k][from] = length;
    const w = v.map((_, i) => tau * dot(v, rows[from + i].subarray(from)));
    const correction = (tau * dot(w, v)) / 2;
    for (let i = 0; i < v.length; i++) w[i] -= correction * v[i];
    for (let i = 0; i < v.length; i++) {
      const row = rows[from + i];
      for (let j = 0; j < v.length; j++) row[from + j] -= v[i] * w[j] + w[i] * v[j];
    }
    reflections.push(reflection);
  }
  return {
    diagonal: Float64Array.from(rows, (row, i) => row[i]),
    below: Float64Array.from(rows, (row, i) => row[i + 1] ?? 0),
    basis: columnsOfProduct(reflections, size),
  };
}

/** One implicit step on the unreduced block from `first` to `last`, chasing the bulge down the diagonal. */
function qrStep({ diagonal, below, basis }: Tridiagonal, first: number, last: number): void {
  const shift = wilkinsonShift(diagonal[last - 1], below[last - 1], diagonal[last]);
  let [x, bulge] = [diagonal[first] - shift, below[first]];
  for (let k = first; k < last; k++) {
    const [c, s] = givens(x, bulge);
    const [p, q, e] = [diagonal[k], diagonal[k + 1], below[k]];
    if (k > first) below[k - 1] = c * x - s * bulge;
    diagonal[k] = c * (c * p - s * e) + s * (s * q - c * e);
    diagonal[k + 1] = s * (s * p + c * e) + c * (s * e + c * q);
    x = below[k] = c * (s * p + c * e) - s * (s * e + c * q);
    bulge = -s * below[k + 1];
    below[k + 1] *= c;
    rotate(basis[k], basis[k + 1], c, s);
  }
}

/** A matrix with a missing or infinite entry gives NaN throughout. */
export function symmetricEigen(matrix: Matrix): Eigensystem {
  const size = matrix.rows;
  const unknown = { values: new Float64Array(size).fill(NaN), vectors: matrix.scale(NaN) };
  if (!matrix.isFinite()) return unknown;
  const reduced = tridiagonalize(Array.from({ length: size }, (_, i) => matrix.row(i)));
  const { diagonal, below, basis } = reduced;
  for (let last = size - 1, steps = 0; last > 0;) {
    for (let i = 0; i < last; i++) {
      if (Math.abs(below[i]) <= Number.EPSILON * (Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]))) below[i] = 0;
    }
    let first = last;
    while (first > 0 && below[first - 1] !== 0) first--;
    if (first === last) last--;
    else if (++steps > MAX_STEPS_PER_VALUE * size) return unknown;
    else qrStep(reduced, first, last);
  }
  const order = basis.map((_, i) => i).sort((a, b) => diagonal[b] - diagonal[a]);
  return {
    values: Float64Array.from(order, (i) => diagonal[i]),
    vectors: Matrix.from(size, size, (i, j) => basis[order[j]][i]),
  };
}

/** A function of a symmetric matrix, such as its square root: the same vectors with changed eigenvalues. */
export function symmetricFunction(matrix: Matrix, change: (eigenvalue: number) => number): Matrix {
  const { values, vectors } = symmetricEigen(matrix);
  const changed = values.map(change);
  return vectors.map((value, _, j) => value * changed[j]).times(vectors.transpose());
}
