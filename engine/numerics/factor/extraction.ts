// Finding unrotated loadings: principal components, principal axes, alpha and image factoring.
import { dot, Matrix } from '../linear-algebra/matrix';
import { symmetricEigen, type Eigensystem } from '../linear-algebra/symmetric-eigen';

export interface Limits {
  readonly iterations: number;
  readonly convergence: number;
  /** Called in every iteration. It may throw, to end the work. */
  readonly tick?: () => void;
}

export interface Extraction {
  readonly loadings: Matrix;
  readonly converged: boolean;
  /** The minimum of a fit function that gives a test. */
  readonly discrepancy?: number;
}

export function rowSquares(loadings: Matrix): Float64Array {
  return new Float64Array(loadings.rows).map((_, i) => dot(loadings.row(i), loadings.row(i)));
}

export function columnSquares(loadings: Matrix): Float64Array {
  return rowSquares(loadings.transpose());
}

export function principalComponents({ values, vectors }: Eigensystem, count: number): Matrix {
  return Matrix.from(vectors.rows, count, (i, j) => vectors.get(i, j) * Math.sqrt(Math.max(0, values[j])));
}

export const largestChange = (a: Float64Array, b: Float64Array): number =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** Takes each pass's communalities from the loadings of the one before. With no iterations allowed, it makes one pass. */
function iterate(
  initial: Float64Array,
  limits: Limits,
  loadingsAt: (communalities: Float64Array) => Matrix,
): Extraction {
  let communalities = initial;
  for (let iteration = 1; ; iteration++) {
    limits.tick?.();
    const before = communalities;
    const loadings = loadingsAt(before);
    communalities = rowSquares(loadings);
    const converged = largestChange(communalities, before) <= limits.convergence;
    if (converged || iteration >= limits.iterations) return { loadings, converged };
  }
}

export function principalAxes(matrix: Matrix, initial: Float64Array, count: number, limits: Limits): Extraction {
  return iterate(initial, limits, (communalities) =>
    principalComponents(symmetricEigen(matrix.map((r, i, j) => (i === j ? communalities[i] : r))), count),
  );
}

/** Kaiser and Caffrey (1965): the principal axes of the variables' common parts, each scaled to a variance of 1. */
export function alphaFactors(correlations: Matrix, initial: Float64Array, count: number, limits: Limits): Extraction {
  return iterate(initial, limits, (communalities) => {
    const scales = communalities.map((communality) => Math.sqrt(Math.max(0, communality)));
    const common = correlations.map((r, i, j) => (i === j ? 1 : r && r / (scales[i] * scales[j])));
    return principalComponents(symmetricEigen(common), count).map((value, i) => value * scales[i]);
  });
}

/** Kaiser (1963): factors of each variable's image, the part of it that the others predict. */
export function imageFactors(correlations: Matrix, inverseDiagonal: Float64Array, count: number): Matrix {
  const scales = inverseDiagonal.map(Math.sqrt);
  const { values, vectors } = symmetricEigen(correlations.map((r, i, j) => r * scales[i] * scales[j]));
  const sizes = values.map((value) => Math.max(0, value - 1) / Math.sqrt(value));
  return Matrix.from(correlations.rows, count, (i, j) => (vectors.get(i, j) * sizes[j]) / scales[i]);
}
