// The functions of linear algebra, with the checks that turn a meaningless result into a message.
import { cholesky } from '../../../numerics/linear-algebra/cholesky';
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { gramSchmidt } from '../../../numerics/linear-algebra/orthonormal';
import { pseudoInverse, singularValues } from '../../../numerics/linear-algebra/singular-values';
import { determinant, inverse, solve } from '../../../numerics/linear-algebra/solve';
import { symmetricEigen } from '../../../numerics/linear-algebra/symmetric-eigen';
import { UserError } from '../../../values/user-error';
import type { MatrixFunctions } from './functions';
import { allocate, sizeOf, toInteger, toMatrix, toSquare, type Operand } from './operand';
import { paste, product, singular } from './operators';

/** Mirrored elements may differ by this share of the largest element, as they do after rounding errors. */
const SYMMETRY_TOLERANCE = 1e-8;
const SMALLEST_PIVOT = 1e-19;

export function toFinite(operand: Operand, what: string): Matrix {
  const matrix = toMatrix(operand);
  if (matrix.isFinite()) return matrix;
  throw new UserError(`${what} holds a number that grew too large to compute with.`);
}

export function toSymmetric(operand: Operand, what: string): Matrix {
  const matrix = toSquare(toFinite(operand, what), what);
  const tolerance = SYMMETRY_TOLERANCE * matrix.data.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (let i = 0; i < matrix.rows; i++) {
    for (let j = 0; j < i; j++) {
      if (Math.abs(matrix.get(i, j) - matrix.get(j, i)) <= tolerance) continue;
      throw new UserError(
        `${what} must be symmetric, but elements (${i + 1}, ${j + 1}) and (${j + 1}, ${i + 1}) differ.`,
      );
    }
  }
  return matrix;
}

function kronecker(left: Matrix, right: Matrix): Matrix {
  const result = allocate(left.rows * right.rows, left.columns * right.columns);
  for (let i = 0; i < left.rows; i++) {
    for (let j = 0; j < left.columns; j++)
      paste(result, right.scale(left.get(i, j)), i * right.rows, j * right.columns);
  }
  return result;
}

function rank(matrix: Matrix): number {
  const { values } = singularValues(matrix);
  const tolerance = Math.max(matrix.rows, matrix.columns) * Number.EPSILON * values[0];
  return values.filter((value) => value > tolerance).length;
}

function sweep(matrix: Matrix, position: number): Matrix {
  if (position < 1 || position > Math.min(matrix.rows, matrix.columns)) {
    throw new UserError(`A ${sizeOf(matrix)} matrix has no diagonal element ${position} for SWEEP.`);
  }
  const k = position - 1;
  const pivot = matrix.get(k, k);
  if (Math.abs(pivot) <= SMALLEST_PIVOT) return matrix.map((value, i, j) => (i === k || j === k ? 0 : value));
  return matrix.map((value, i, j) => {
    if (i === k) return (j === k ? 1 : value) / pivot;
    return j === k ? -value / pivot : value - (matrix.get(i, k) * matrix.get(k, j)) / pivot;
  });
}

export const ALGEBRA_FUNCTIONS: MatrixFunctions = {
  CHOL([matrix]) {
    const lower = cholesky(toSymmetric(matrix, 'The matrix of CHOL'), Number.EPSILON);
    if (!lower) throw new UserError('The matrix of CHOL must be positive definite.');
    return lower.transpose();
  },
  DET: ([matrix]) => determinant(toSquare(matrix, 'The matrix of DET')),
  EVAL: ([matrix]) => Matrix.columnVector(symmetricEigen(toSymmetric(matrix, 'The matrix of EVAL')).values),
  GINV: ([matrix]) => pseudoInverse(toFinite(matrix, 'The matrix of GINV')),
  GSCH([matrix]) {
    const basis = gramSchmidt(toFinite(matrix, 'The matrix of GSCH'));
    if (basis.columns === basis.rows) return basis;
    throw new UserError(`GSCH needs as many independent columns as rows (${basis.rows}), but found ${basis.columns}.`);
  },
  INV: ([matrix]) => inverse(toSquare(toFinite(matrix, 'The matrix of INV'), 'The matrix of INV')) ?? singular(),
  KRONEKER: ([left, right]) => kronecker(toMatrix(left), toMatrix(right)),
  RANK: ([matrix]) => rank(toFinite(matrix, 'The matrix of RANK')),
  SOLVE([first, second]) {
    const [matrix, right] = [toSquare(first, 'The first matrix of SOLVE'), toMatrix(second)];
    if (matrix.rows === right.rows) return solve(matrix, right) ?? singular();
    throw new UserError(`SOLVE needs matrices with equally many rows, not ${sizeOf(matrix)} and ${sizeOf(right)}.`);
  },
  SSCP: ([matrix]) => product(toMatrix(matrix).transpose(), toMatrix(matrix)),
  SVAL: ([matrix]) => Matrix.columnVector(singularValues(toFinite(matrix, 'The matrix of SVAL')).values),
  SWEEP: ([matrix, pivot]) => sweep(toMatrix(matrix), toInteger(pivot, 'The pivot of SWEEP')),
};
