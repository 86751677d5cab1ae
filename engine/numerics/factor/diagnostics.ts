// Whether a correlation matrix is worth factoring, and how well the factors fit it.
import type { Matrix } from '../linear-algebra/matrix';
import { sumOf } from '../lists';
import { chiSquareTest, type ChiSquareTest } from '../significance';

export interface AntiImage {
  readonly covariances: Matrix;
  /** With each variable's measure of sampling adequacy on the diagonal. */
  readonly correlations: Matrix;
  /** The Kaiser-Meyer-Olkin measure. */
  readonly adequacy: number;
}

export function antiImage(correlations: Matrix, inverse: Matrix): AntiImage {
  const diagonal = inverse.diagonal();
  const partials = inverse.map((value, i, j) => value / Math.sqrt(diagonal[i] * diagonal[j]));
  const offDiagonalSquares = (matrix: Matrix): Float64Array =>
    diagonal.map((_, i) => sumOf(matrix.row(i).map((value, j) => (i === j ? 0 : value * value))));
  const [plain, partial] = [offDiagonalSquares(correlations), offDiagonalSquares(partials)];
  return {
    covariances: inverse.map((value, i, j) => value / (diagonal[i] * diagonal[j])),
    correlations: partials.map((value, i, j) => (i === j ? plain[i] / (plain[i] + partial[i]) : value)),
    adequacy: sumOf(plain) / (sumOf(plain) + sumOf(partial)),
  };
}

/** Bartlett's test that some factors suffice. With none, the discrepancy is −ln|R| and this is the test of sphericity. */
export function bartlettTest(discrepancy: number, n: number, variables: number, factors: number): ChiSquareTest {
  const multiplier = n - 1 - (2 * variables + 5) / 6 - (2 * factors) / 3;
  const df = ((variables - factors) ** 2 - variables - factors) / 2;
  return chiSquareTest(multiplier > 0 ? multiplier * Math.max(0, discrepancy) : NaN, df);
}
