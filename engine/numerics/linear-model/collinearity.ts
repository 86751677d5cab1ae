// Condition indexes and variance proportions of Belsley, Kuh and Welsch (1980), Regression Diagnostics.
import { Matrix } from '../linear-algebra/matrix';
import { symmetricEigen } from '../linear-algebra/symmetric-eigen';
import type { Regression } from './regression';

export interface CollinearDimension {
  readonly eigenvalue: number;
  readonly conditionIndex: number;
  /** One for each of the model's parameters. */
  readonly proportions: readonly number[];
}

/** Smaller eigenvalues of a matrix with a unit diagonal are rounding error. */
const LEAST_EIGENVALUE = 1e-14;

export function collinearDimensions({ raw, parameters }: Regression): CollinearDimension[] {
  const length = (i: number): number => Math.sqrt(raw.get(parameters[i], parameters[i]));
  const size = parameters.length;
  const scaled = Matrix.from(size, size, (i, j) => raw.get(parameters[i], parameters[j]) / length(i) / length(j));
  const { values, vectors } = symmetricEigen(scaled);
  const eigenvalues = Array.from(values, (value) => (value > LEAST_EIGENVALUE ? value : NaN));
  const shares = vectors.map((entry, _, dimension) => (entry * entry) / eigenvalues[dimension]);
  const totals = shares.timesVector(eigenvalues.map(() => 1));
  return eigenvalues.map((eigenvalue, dimension) => ({
    eigenvalue,
    conditionIndex: Math.sqrt(eigenvalues[0] / eigenvalue),
    proportions: parameters.map((_, i) => shares.get(i, dimension) / totals[i]),
  }));
}
