// From correlations to a factor solution. Each step that cannot be taken says why, and the earlier ones stand.
import { reportProgress } from '../../../data/progress';
import { leastCount, type CorrelationData } from '../../../numerics/correlation';
import { bartlettTest } from '../../../numerics/factor/diagnostics';
import {
  alphaFactors,
  columnSquares,
  imageFactors,
  principalAxes,
  principalComponents,
  rowSquares,
  type Extraction,
  type Limits,
} from '../../../numerics/factor/extraction';
import { LEAST_UNIQUENESS, minimumFit } from '../../../numerics/factor/minimum-fit';
import { oblimin, orthomax, promax, reflected, type Rotation } from '../../../numerics/factor/rotation';
import { componentCoefficients, factorCoefficients } from '../../../numerics/factor/scores';
import { inversePositiveDefinite } from '../../../numerics/linear-algebra/cholesky';
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { symmetricEigen, type Eigensystem } from '../../../numerics/linear-algebra/symmetric-eigen';
import { sumOf } from '../../../numerics/lists';
import type { ChiSquareTest } from '../../../numerics/significance';
import { type ExtractionMethod, type FactorOptions } from './options';

/** An eigenvalue within this share of the largest is zero but for rounding. */
const NEGLIGIBLE = 1e-12;

type Warn = (text: string) => void;

export interface Solution extends Extraction {
  readonly communalities: Float64Array;
  readonly fit?: ChiSquareTest;
  readonly rotation?: Rotation;
  /** The final pattern and structure. They are equal unless the rotation is oblique. */
  readonly pattern: Matrix;
  readonly structure: Matrix;
  readonly scoreCoefficients?: Matrix;
}

export interface FactorAnalysis {
  readonly data: CorrelationData;
  /** The correlations or the covariances. */
  readonly matrix: Matrix;
  /** Of the correlations, if they are positive definite. */
  readonly inverse?: Matrix;
  readonly initial?: { readonly eigenvalues: Float64Array; readonly communalities: Float64Array };
  readonly solution?: Solution;
}

function whyUnusable(
  { correlations }: CorrelationData,
  matrix: Matrix,
  count: number,
  { analysed }: FactorOptions,
): string | undefined {
  if (count <= 1) return 'there are too few valid cases';
  const constant = analysed.find((_, i) => Number.isNaN(correlations.get(i, i)));
  if (constant) return `"${constant.name}" does not vary`;
  if (!correlations.isFinite()) return 'some of the correlations are missing';
  return matrix.isFinite() ? undefined : 'the matrix data have no covariances or standard deviations';
}

function factorCount(values: Float64Array, options: FactorOptions, warn: Warn): number {
  const { factorCount: asked, leastEigenvalue = 0, spssForm, extraction } = options;
  const isComponents = extraction === 'PC';
  const rank = values.filter((value) => value > NEGLIGIBLE * values[0]).length;
  const most = Math.min(rank, values.length - Number(!isComponents || (!spssForm && asked === undefined)));
  if (asked !== undefined) {
    if (asked > most) warn(`Only ${most} of the ${asked} factors can be extracted from these variables.`);
    return Math.min(asked, most);
  }
  const unit = spssForm ? sumOf(values) / values.length : 1;
  return Math.min(most, values.filter((value) => value >= leastEigenvalue * unit * (1 - NEGLIGIBLE)).length);
}

function largestFirst(rotation: Rotation): Rotation {
  const { pattern, correlations } = rotation;
  const sizes = columnSquares(pattern);
  const order = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);
  return {
    ...rotation,
    pattern: pattern.map((_, i, j) => pattern.get(i, order[j])),
    correlations: correlations?.select(order),
  };
}

function rotate(loadings: Matrix, options: FactorOptions, warn: Warn): Rotation | undefined {
  const { rotation: method, spssForm } = options;
  if (method === 'NOROTATE' || (spssForm && loadings.columns < 2)) return undefined;
  const limits = { ...options.rotationLimits, tick: reportProgress };
  const rotation =
    method === 'PROMAX'
      ? promax(loadings, options.promaxPower ?? (spssForm ? 4 : 5), limits)
      : method === 'OBLIMIN'
        ? oblimin(loadings, options.delta, limits)
        : orthomax(loadings, method, limits);
  if (!rotation) warn(`The factors are not rotated, because ${method} makes some of them coincide.`);
  else if (!rotation.converged) {
    warn(`The rotation did not converge in ${limits.iterations} iterations. Raise ITERATE before /ROTATION.`);
  }
  return rotation && spssForm ? largestFirst(reflected(rotation)) : rotation;
}

function commonFactors(
  { matrix, initial, inverse }: FactorAnalysis,
  method: Exclude<ExtractionMethod, 'PC'>,
  count: number,
  limits: Limits,
): Extraction {
  if (method === 'PAF') return principalAxes(matrix, initial!.communalities, count, limits);
  if (method === 'ALPHA') return alphaFactors(matrix, initial!.communalities, count, limits);
  if (method === 'IMAGE') return { loadings: imageFactors(matrix, inverse!.diagonal(), count), converged: true };
  return minimumFit(method, matrix, inverse!.diagonal(), count, limits);
}

function extract(
  analysis: FactorAnalysis,
  eigen: Eigensystem,
  count: number,
  options: FactorOptions,
  warn: Warn,
): Extraction {
  if (options.extraction === 'PC') return { loadings: principalComponents(eigen, count), converged: true };
  const limits = { ...options.extractionLimits, tick: reportProgress };
  const found = commonFactors(analysis, options.extraction, count, limits);
  if (!found.converged) {
    warn(`The extraction did not converge in ${limits.iterations} iterations. Raise ITERATE before /EXTRACTION.`);
  }
  const communalities = rowSquares(found.loadings);
  const limit = 1 - LEAST_UNIQUENESS * 1.01;
  const improper = options.analysed.find((_, i) => communalities[i] > limit * analysis.matrix.get(i, i));
  if (improper)
    warn(`The factors leave "${improper.name}" no variance of its own (a Heywood case). Try fewer factors.`);
  const sizes = columnSquares(found.loadings);
  const kept = [...sizes.keys()].filter((j) => sizes[j] > NEGLIGIBLE * eigen.values[0]);
  if (kept.length < count) warn(`Only ${kept.length} of the ${count} factors explain any common variance.`);
  return { ...found, loadings: found.loadings.select([...communalities.keys()], kept) };
}

function scoreCoefficients(
  { data, matrix }: FactorAnalysis,
  solution: Solution,
  options: FactorOptions,
): Matrix | undefined {
  const variances = matrix.diagonal();
  const [pattern, structure] = [solution.pattern, solution.structure].map((own) =>
    own.map((value, i) => value / Math.sqrt(variances[i])),
  );
  if (options.extraction === 'PC') return componentCoefficients(pattern, variances);
  const uniquenesses = solution.communalities.map((communality, i) => 1 - communality / variances[i]);
  return factorCoefficients(options.scores?.method ?? 'REG', {
    correlations: data.correlations,
    pattern,
    structure,
    uniquenesses,
  });
}

function solveFactors(
  analysis: FactorAnalysis,
  eigen: Eigensystem,
  options: FactorOptions,
  warn: Warn,
): Solution | undefined {
  const count = factorCount(eigen.values, options, warn);
  const extraction = count ? extract(analysis, eigen, count, options, warn) : undefined;
  if (!extraction?.loadings.columns) {
    if (!count) warn('No factor is extracted, because no eigenvalue reaches MINEIGEN.');
    return undefined;
  }
  const { discrepancy, converged } = extraction;
  const loadings = options.spssForm
    ? reflected({ pattern: extraction.loadings, converged }).pattern
    : extraction.loadings;
  const rotation = rotate(loadings, options, warn);
  const pattern = rotation?.pattern ?? loadings;
  const solution: Solution = {
    ...{ loadings, converged, rotation, pattern, communalities: rowSquares(loadings) },
    structure: pattern.times(rotation?.correlations ?? Matrix.identity(pattern.columns)),
    fit:
      discrepancy === undefined ? undefined : bartlettTest(discrepancy, leastCount(analysis.data), pattern.rows, count),
  };
  if (!options.scores && !options.print.has('FSCORE')) return solution;
  const coefficients = scoreCoefficients(analysis, solution, options);
  if (!coefficients) warn('This solution has no factor scores, because a variable has no variance of its own.');
  return { ...solution, scoreCoefficients: coefficients };
}

export function analyseFactors(data: CorrelationData, options: FactorOptions, warn: Warn): FactorAnalysis {
  const matrix = options.covariance ? data.covariances : data.correlations;
  const fault = whyUnusable(data, matrix, leastCount(data), options);
  if (fault) {
    warn(`The variables cannot be factored, because ${fault}.`);
    return { data, matrix };
  }
  const inverse = inversePositiveDefinite(data.correlations);
  const eigen = symmetricEigen(matrix);
  const isComponents = options.extraction === 'PC';
  if (!inverse) {
    const cause = eigen.values.some((value) => value < -1e-9 * eigen.values[0])
      ? 'the correlations contradict each other, as pairwise or rounded ones can'
      : 'some variables are exact functions of others, or there are too few cases';
    warn(
      `The correlation matrix is not positive definite: ${cause}.${isComponents ? '' : ' No factors are extracted.'}`,
    );
  }
  const communalities = matrix
    .diagonal()
    .map((variance, i) => (isComponents ? variance : variance * (1 - 1 / (inverse?.get(i, i) ?? NaN))));
  const eigenvalues = eigen.values.map((value) =>
    Math.abs(value) > NEGLIGIBLE * eigen.values[0] || inverse ? value : 0,
  );
  const analysis = { data, matrix, inverse, initial: { eigenvalues, communalities } };
  return inverse || isComponents ? { ...analysis, solution: solveFactors(analysis, eigen, options, warn) } : analysis;
}
