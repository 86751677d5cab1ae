// The extractions that minimise a fit function: maximum likelihood (Jöreskog 1967), generalised least squares (Jöreskog
// and Goldberger 1972) and unweighted least squares. Given the unique variances, the best loadings come from the
// largest eigenvalues of a matrix and the misfit from the others, so Newton's method need search only those variances.
import { cholesky, solveCholesky } from '../linear-algebra/cholesky';
import { Matrix } from '../linear-algebra/matrix';
import { symmetricEigen, type Eigensystem } from '../linear-algebra/symmetric-eigen';
import { sumOf } from '../lists';
import { largestChange, type Extraction, type Limits } from './extraction';

export type FitMethod = 'ML' | 'GLS' | 'ULS';

/** Unique variances stop here, so that no communality is much above .999. */
export const LEAST_UNIQUENESS = 0.001;
const MAX_HALVINGS = 30;
const FINAL_STEP = 1e-9;

/** How the parameters, one for each variable, stand for the unique variances Ψ and make the matrix. */
interface Reduction {
  parameterOf(uniqueness: number): number;
  matrix(correlations: Matrix, parameters: Float64Array): Matrix;
  /** The eigenvalue of a factor that explains nothing. */
  readonly idle: number;
  /** What turns a row of the matrix's own loadings into a variable's. */
  scaleOf(parameter: number): number;
  /** How strongly a change in the parameters turns the vector of one eigenvalue towards that of a larger one. */
  coupling(smaller: number, larger: number): number;
}

/** Ψ^-½ R Ψ^-½, with the logarithms of Ψ. */
const SCALED: Reduction = {
  parameterOf: Math.log,
  matrix: (correlations, logs) => correlations.map((r, i, j) => r * Math.exp(-(logs[i] + logs[j]) / 2)),
  idle: 1,
  scaleOf: (log) => Math.exp(log / 2),
  coupling: (smaller, larger) => (larger + smaller) / (larger - smaller),
};

/** R − Ψ. */
const SUBTRACTED: Reduction = {
  parameterOf: (uniqueness) => uniqueness,
  matrix: (correlations, uniquenesses) => correlations.map((r, i, j) => (i === j ? r - uniquenesses[i] : r)),
  idle: 0,
  scaleOf: () => 1,
  coupling: (smaller, larger) => 2 / (larger - smaller),
};

/** Functions of an eigenvalue that is left over. */
interface FitFunction extends Reduction {
  misfit(value: number): number;
  /** Times the square of a variable's entry in the eigenvector, this is the misfit's derivative by its parameter. */
  slope(value: number): number;
  /** Two leftover eigenvalues a and b add product(a) × product(b) + (sum(a) + sum(b)) / 2 to the curvature. */
  product(value: number): number;
  sum(value: number): number;
}

const FIT_FUNCTIONS: Readonly<Record<FitMethod, FitFunction>> = {
  ML: {
    ...SCALED,
    misfit: (value) => value - Math.log(value) - 1,
    slope: (value) => 1 - value,
    product: () => 0,
    sum: (value) => value,
  },
  GLS: {
    ...SCALED,
    misfit: (value) => (1 / value - 1) ** 2 / 2,
    slope: (value) => (1 - value) / value ** 2,
    product: (value) => 1 / value,
    sum: (value) => (1 - value) / value ** 2,
  },
  ULS: { ...SUBTRACTED, misfit: (value) => value ** 2 / 2, slope: (value) => -value, product: () => 1, sum: () => 0 },
};

/** The best fit for some parameters. */
interface Fit extends Eigensystem {
  readonly parameters: Float64Array;
  /** How many eigenvalues the factors account for. */
  readonly used: number;
  readonly discrepancy: number;
}

/** The second derivatives by two variables' parameters: as they are, and as they would be at a perfect fit. */
function curvatures({ values, vectors, used }: Fit, method: FitFunction): ((i: number, j: number) => number)[] {
  const [slopes, products, sums] = [method.slope, method.product, method.sum].map((of) => values.map(of));
  const couplings = Matrix.from(values.length, used, (m, n) => slopes[m] * method.coupling(values[m], values[n]));
  const overlap = (i: number, j: number, weights?: Float64Array): number => {
    let total = 0;
    for (let m = used; m < values.length; m++) total += (weights?.[m] ?? 1) * vectors.get(i, m) * vectors.get(j, m);
    return total;
  };
  const columns = Array.from({ length: used }, (_, n) => couplings.column(n));
  const observed = (i: number, j: number): number =>
    overlap(i, j, products) ** 2 +
    overlap(i, j, sums) * overlap(i, j) +
    sumOf(columns.map((column, n) => overlap(i, j, column) * vectors.get(i, n) * vectors.get(j, n)));
  return [observed, (i, j) => overlap(i, j) ** 2];
}

/** Newton's step (Jennrich and Robinson 1969), or that of Fisher scoring where the Hessian is not positive definite. */
function stepFrom(fit: Fit, method: FitFunction): Float64Array {
  const { parameters, values, vectors, used } = fit;
  const gradient = parameters.map((_, i) =>
    sumOf(vectors.row(i).map((v, m) => (m < used ? 0 : method.slope(values[m]) * v * v))),
  );
  const least = method.parameterOf(LEAST_UNIQUENESS);
  const free = [...parameters.keys()].filter((i) => parameters[i] > least || gradient[i] < 0);
  // The small ridge keeps a model that has more factors than the data can identify solvable.
  const factor = (entry: (i: number, j: number) => number): Matrix | undefined =>
    cholesky(
      Matrix.from(free.length, free.length, (a, b) => (b > a ? 0 : entry(free[a], free[b]) + (a === b ? 1e-9 : 0))),
    );
  const [observed, expected] = curvatures(fit, method);
  const lower = factor(observed) ?? factor(expected) ?? Matrix.identity(free.length);
  const solution = solveCholesky(lower, Matrix.columnVector(free.map((i) => -gradient[i]))).data;
  const step = new Float64Array(parameters.length);
  free.forEach((i, a) => (step[i] = solution[a]));
  return step;
}

function improve(fit: Fit, method: FitFunction, fitAt: (parameters: Float64Array) => Fit): Fit {
  const step = stepFrom(fit, method);
  const least = method.parameterOf(LEAST_UNIQUENESS);
  let length = Math.min(1, 2 / Math.max(...step.map(Math.abs)));
  for (let halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
    const next = fitAt(fit.parameters.map((parameter, i) => Math.max(least, parameter + length * step[i])));
    if (next.discrepancy <= fit.discrepancy) return next;
  }
  return fit;
}

/** For a positive definite correlation matrix, given the diagonal of its inverse. */
export function minimumFit(
  name: FitMethod,
  correlations: Matrix,
  inverseDiagonal: Float64Array,
  count: number,
  limits: Limits,
): Extraction {
  const [method, size] = [FIT_FUNCTIONS[name], correlations.rows];
  const fitAt = (parameters: Float64Array): Fit => {
    const eigen = symmetricEigen(method.matrix(correlations, parameters));
    const used = eigen.values.subarray(0, count).filter((value) => value > method.idle).length;
    return { ...eigen, parameters, used, discrepancy: sumOf(eigen.values.slice(used).map(method.misfit)) };
  };
  const share = 1 - count / (2 * size);
  let fit = fitAt(inverseDiagonal.map((value) => method.parameterOf(Math.max(LEAST_UNIQUENESS, share / value))));
  let change = Infinity;
  for (let iteration = 0; iteration < limits.iterations && change > FINAL_STEP; iteration++) {
    limits.tick?.();
    const next = improve(fit, method, fitAt);
    change = largestChange(next.parameters, fit.parameters);
    fit = next;
  }
  const { parameters, values, vectors, discrepancy } = fit;
  const loading = (i: number, j: number): number =>
    vectors.get(i, j) * method.scaleOf(parameters[i]) * Math.sqrt(Math.max(0, values[j] - method.idle));
  return {
    loadings: Matrix.from(size, count, loading),
    converged: change <= Math.max(FINAL_STEP, limits.convergence),
    discrepancy: name === 'ULS' ? undefined : discrepancy,
  };
}
