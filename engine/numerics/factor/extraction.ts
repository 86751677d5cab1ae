// Finding unrotated loadings: principal components, principal axes and maximum likelihood.
import { cholesky, solveCholesky } from '../linear-algebra/cholesky';
import { dot, Matrix } from '../linear-algebra/matrix';
import { symmetricEigen, type Eigensystem } from '../linear-algebra/symmetric-eigen';
import { sumOf } from '../lists';

export interface Limits {
  readonly iterations: number;
  readonly convergence: number;
  /** Called in every iteration. It may throw, to end the work. */
  readonly tick?: () => void;
}

export interface Extraction {
  readonly loadings: Matrix;
  readonly converged: boolean;
  /** Of maximum likelihood: the minimum of its fit function. */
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

const largestChange = (a: Float64Array, b: Float64Array): number =>
  Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** Iterated principal axes, from some first communalities. With no iterations allowed, it makes one pass. */
export function principalAxes(matrix: Matrix, initial: Float64Array, count: number, limits: Limits): Extraction {
  let communalities = initial;
  for (let iteration = 1; ; iteration++) {
    limits.tick?.();
    const before = communalities;
    const loadings = principalComponents(symmetricEigen(matrix.map((r, i, j) => (i === j ? before[i] : r))), count);
    communalities = rowSquares(loadings);
    const converged = largestChange(communalities, before) <= limits.convergence;
    if (converged || iteration >= limits.iterations) return { loadings, converged };
  }
}

/** Unique variances stop here, so that no communality of maximum likelihood exceeds .999. */
export const LEAST_UNIQUENESS = 0.001;
const MAX_HALVINGS = 30;
const FINAL_STEP = 1e-9;

/** The best fit for some logarithms of the unique variances. */
interface Fit extends Eigensystem {
  readonly logs: Float64Array;
  /** How many eigenvalues of Ψ^-½ R Ψ^-½ the factors account for. */
  readonly used: number;
  readonly discrepancy: number;
}

function fitAt(correlations: Matrix, logs: Float64Array, count: number): Fit {
  const eigen = symmetricEigen(correlations.map((r, i, j) => r * Math.exp(-(logs[i] + logs[j]) / 2)));
  const used = eigen.values.subarray(0, count).filter((value) => value > 1).length;
  const discrepancy = sumOf(eigen.values.slice(used).map((value) => value - Math.log(value) - 1));
  return { ...eigen, logs, used, discrepancy };
}

/** Newton's step (Jennrich and Robinson 1969), or that of Fisher scoring where the Hessian is not positive definite. */
function stepFrom({ logs, values, vectors, used }: Fit): Float64Array {
  const rows = Array.from(logs, (_, i) => vectors.row(i));
  const gradient = logs.map((_, i) => sumOf(rows[i].map((v, m) => (m < used ? 0 : (1 - values[m]) * v * v))));
  const free = [...logs.keys()].filter((i) => logs[i] > Math.log(LEAST_UNIQUENESS) || gradient[i] < 0);
  const expected = (i: number, j: number): number => dot(rows[i].subarray(used), rows[j].subarray(used)) ** 2;
  const observed = (i: number, j: number): number => {
    let sum = 0;
    for (let m = used; m < values.length; m++) {
      let inner = i === j ? 1 : 0;
      for (let n = 0; n < used; n++) {
        const coupling = (values[m] + values[n] - 2 * values[m] * values[n]) / (values[n] - values[m]);
        inner += coupling * rows[i][n] * rows[j][n];
      }
      sum += rows[i][m] * rows[j][m] * inner;
    }
    return sum - (i === j ? gradient[i] : 0);
  };
  // The small ridge keeps a model that has more factors than the data can identify solvable.
  const factor = (entry: (i: number, j: number) => number): Matrix | undefined =>
    cholesky(
      Matrix.from(free.length, free.length, (a, b) => (b > a ? 0 : entry(free[a], free[b]) + (a === b ? 1e-9 : 0))),
    );
  const lower = factor(observed) ?? factor(expected) ?? Matrix.identity(free.length);
  const solution = solveCholesky(lower, Matrix.columnVector(free.map((i) => -gradient[i]))).data;
  const step = new Float64Array(logs.length);
  free.forEach((i, a) => (step[i] = solution[a]));
  return step;
}

function improve(correlations: Matrix, fit: Fit, count: number): Fit {
  const step = stepFrom(fit);
  let length = Math.min(1, 2 / Math.max(...step.map(Math.abs)));
  for (let halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
    const logs = fit.logs.map((log, i) => Math.max(Math.log(LEAST_UNIQUENESS), log + length * step[i]));
    const next = fitAt(correlations, logs, count);
    if (next.discrepancy <= fit.discrepancy) return next;
  }
  return fit;
}

/** For a positive definite correlation matrix, given the diagonal of its inverse (Jöreskog 1967). */
export function maximumLikelihood(
  correlations: Matrix,
  inverseDiagonal: Float64Array,
  count: number,
  limits: Limits,
): Extraction {
  const size = correlations.rows;
  const start = inverseDiagonal.map((value) => Math.log(Math.max(LEAST_UNIQUENESS, (1 - count / (2 * size)) / value)));
  let fit = fitAt(correlations, start, count);
  let change = Infinity;
  for (let iteration = 0; iteration < limits.iterations && change > FINAL_STEP; iteration++) {
    limits.tick?.();
    const next = improve(correlations, fit, count);
    change = largestChange(next.logs, fit.logs);
    fit = next;
  }
  const { logs, values, vectors, discrepancy } = fit;
  const loading = (i: number, j: number): number =>
    vectors.get(i, j) * Math.sqrt(Math.exp(logs[i]) * Math.max(0, values[j] - 1));
  return {
    loadings: Matrix.from(size, count, loading),
    converged: change <= Math.max(FINAL_STEP, limits.convergence),
    discrepancy,
  };
}
