// The symmetric QR algorithm (Golub and Van Loan, Matrix Computations, section 8.3): Householder reflections make the
// matrix tridiagonal, and implicit QR steps with Wilkinson's shift make it diagonal. The signs of eigenvectors are
// arbitrary in theory, but this algorithm gives the ones that PSPP prints.
import { countWork } from '../long-work';
import { dot, Matrix } from './matrix';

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

/** Replaces a vector's tail by its reflection, x − τ v v'x. */
function reflect(target: Float64Array, from: number, v: Float64Array, tau: number): void {
  const tail = target.subarray(from);
  const factor = tau * dot(v, tail);
  for (let i = 0; i < v.length; i++) tail[i] -= factor * v[i];
}

/** Overwrites the rows. */
function tridiagonalize(rows: Float64Array[]): Tridiagonal {
  const size = rows.length;
  const reflections: { from: number; v: Float64Array; tau: number }[] = [];
  for (let k = 0; k + 2 < size; k++) {
    countWork(size * size);
    const from = k + 1;
    const x = rows[k].subarray(from);
    if (x.subarray(1).every((value) => value === 0)) continue;
    const length = (x[0] >= 0 ? -1 : 1) * Math.hypot(...x);
    const tau = (length - x[0]) / length;
    const v = x.map((value, i) => (i ? value / (x[0] - length) : 1));
    x[0] = length;
    const w = v.map((_, i) => tau * dot(v, rows[from + i].subarray(from)));
    const correction = (tau * dot(w, v)) / 2;
    for (let i = 0; i < v.length; i++) w[i] -= correction * v[i];
    for (let i = 0; i < v.length; i++) {
      const row = rows[from + i];
      for (let j = 0; j < v.length; j++) row[from + j] -= v[i] * w[j] + w[i] * v[j];
    }
    reflections.unshift({ from, v, tau });
  }
  const basis = rows.map((_, j) => {
    countWork(size * size);
    const column = new Float64Array(size);
    column[j] = 1;
    for (const { from, v, tau } of reflections) if (from <= j) reflect(column, from, v, tau);
    return column;
  });
  return {
    diagonal: Float64Array.from(rows, (row, i) => row[i]),
    below: Float64Array.from(rows, (row, i) => row[i + 1] ?? 0),
    basis,
  };
}

/** The cosine and sine of the rotation that turns (a, b) into (r, 0). */
function givens(a: number, b: number): [number, number] {
  if (b === 0) return [1, 0];
  const isSteep = Math.abs(b) > Math.abs(a);
  const ratio = isSteep ? -a / b : -b / a;
  const larger = 1 / Math.sqrt(1 + ratio * ratio);
  return isSteep ? [larger * ratio, larger] : [larger, larger * ratio];
}

/** One implicit step on the unreduced block from `first` to `last`, chasing the bulge down the diagonal. */
function qrStep({ diagonal, below, basis }: Tridiagonal, first: number, last: number): void {
  countWork((last - first) * basis.length);
  const [half, corner] = [(diagonal[last - 1] - diagonal[last]) / 2, below[last - 1]];
  const shift = diagonal[last] - corner * (corner / (half + (half >= 0 ? 1 : -1) * Math.hypot(half, corner)));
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
    const [left, right] = [basis[k], basis[k + 1]];
    for (let i = 0; i < left.length; i++) {
      const old = left[i];
      left[i] = c * old - s * right[i];
      right[i] = s * old + c * right[i];
    }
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
