// The coefficients that turn standardised variables into factor scores. The loadings are standardised too.
import type { Matrix } from '../linear-algebra/matrix';
import { solve } from '../linear-algebra/solve';
import { symmetricFunction } from '../linear-algebra/symmetric-eigen';

export type ScoreMethod = 'REG' | 'BART' | 'AR';

/** The weighted least-squares estimate of the factors from the variables. */
function leastSquares(pattern: Matrix, weights: Float64Array): Matrix | undefined {
  const weighted = pattern.map((value, i) => value * weights[i]).transpose();
  return solve(weighted.times(pattern), weighted)?.transpose();
}

/** Components are exact functions of the variables, whatever the method. `variances` are those that were analysed. */
export function componentCoefficients(pattern: Matrix, variances: Float64Array): Matrix | undefined {
  return leastSquares(pattern, variances);
}

export interface FactorModel {
  readonly correlations: Matrix;
  readonly pattern: Matrix;
  readonly structure: Matrix;
  readonly uniquenesses: Float64Array;
}

/** By regression (Thurstone), Bartlett's method or Anderson and Rubin's. Undefined where they do not exist. */
export function factorCoefficients(method: ScoreMethod, model: FactorModel): Matrix | undefined {
  const { correlations, pattern, structure, uniquenesses } = model;
  if (method === 'REG') return solve(correlations, structure);
  if (!uniquenesses.every((uniqueness) => uniqueness > 0)) return undefined;
  if (method === 'BART')
    return leastSquares(
      pattern,
      uniquenesses.map((uniqueness) => 1 / uniqueness),
    );
  const weighted = pattern.map((value, i) => value / uniquenesses[i]);
  const covariances = weighted.transpose().times(correlations).times(weighted);
  const coefficients = weighted.times(symmetricFunction(covariances, (value) => 1 / Math.sqrt(value)));
  return coefficients.isFinite() ? coefficients : undefined;
}
