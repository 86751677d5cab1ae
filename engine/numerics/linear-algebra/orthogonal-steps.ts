// Householder reflections and Givens rotations (Golub and Van Loan, Matrix Computations, section 5.1).
import { countWork } from '../long-work';
import { dot } from './matrix';

/** I − τ v v', acting on the entries of a vector from some position on. */
export interface Reflection {
  readonly from: number;
  readonly v: Float64Array;
  readonly tau: number;
  /** The one entry that it leaves of the tail that it was made for. */
  readonly length: number;
}

export function largestSize(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** The reflection that clears a vector's entries after `from`. Undefined if they are zero already. */
export function reflectionOf(vector: Float64Array, from: number): Reflection | undefined {
  const x = vector.subarray(from);
  if (x.subarray(1).every((value) => value === 0)) return undefined;
  const unit = largestSize(x);
  const length = (x[0] >= 0 ? -unit : unit) * Math.sqrt(x.reduce((sum, value) => sum + (value / unit) ** 2, 0));
  return { from, length, tau: (length - x[0]) / length, v: x.map((value, i) => (i ? value / (x[0] - length) : 1)) };
}

export function reflect(target: Float64Array, { from, v, tau }: Reflection): void {
  countWork(2 * v.length);
  const tail = target.subarray(from);
  const factor = tau * dot(v, tail);
  for (let i = 0; i < v.length; i++) tail[i] -= factor * v[i];
}

/** The first columns of the product of some reflections, each of which starts later than the one before. */
export function columnsOfProduct(reflections: readonly Reflection[], size: number, count = size): Float64Array[] {
  const lastFirst = [...reflections].reverse();
  return Array.from({ length: count }, (_, j) => {
    const column = new Float64Array(size);
    column[j] = 1;
    for (const reflection of lastFirst) if (reflection.from <= j) reflect(column, reflection);
    return column;
  });
}

/** The cosine and sine of the rotation that turns (a, b) into (r, 0). */
export function givens(a: number, b: number): [number, number] {
  if (b === 0) return [1, 0];
  const isSteep = Math.abs(b) > Math.abs(a);
  const ratio = isSteep ? -a / b : -b / a;
  const larger = 1 / Math.sqrt(1 + ratio * ratio);
  return isSteep ? [larger * ratio, larger] : [larger, larger * ratio];
}

export function rotate(left: Float64Array, right: Float64Array, c: number, s: number): void {
  countWork(4 * left.length);
  for (let i = 0; i < left.length; i++) {
    const old = left[i];
    left[i] = c * old - s * right[i];
    right[i] = s * old + c * right[i];
  }
}

/** Wilkinson's shift: the eigenvalue of the symmetric matrix (first, corner; corner, last) that is nearer to `last`. */
export function wilkinsonShift(first: number, corner: number, last: number): number {
  const half = (first - last) / 2;
  return last - corner * (corner / (half + (half >= 0 ? 1 : -1) * Math.hypot(half, corner)));
}
