// Logistic regression by Newton's method. Each step is a weighted least-squares problem, solved by the sweep operator.
// Column 0 of the design is the constant.
import { CrossProductAccumulator } from '../cross-products';
import { cholesky, solveCholesky } from '../linear-algebra/cholesky';
import { dot, Matrix } from '../linear-algebra/matrix';
import { CONSTANT, sumsAboutZero } from '../linear-model/sums';
import { SweepMatrix } from '../linear-model/sweep';
import { chiSquareTest, type ChiSquareTest } from '../significance';

export interface LogisticBatch {
  readonly length: number;
  /** Those that were asked for, in order. */
  readonly columns: readonly Float64Array[];
  /** 0 or 1. */
  readonly outcomes: Float64Array;
  readonly weights: Float64Array;
}

/** One pass over the cases, with some columns of the design. It is never asked for the constant. */
export type LogisticSource = (columns: readonly number[], visit: (batch: LogisticBatch) => void) => void;

export interface Convergence {
  readonly maxIterations: number;
  /** The change in every coefficient below which to stop. */
  readonly coefficientChange: number;
  /** The change in the log likelihood, in percent, below which to stop. */
  readonly likelihoodChange: number;
  /** The average of p(1 − p) below which the fit is perfect. */
  readonly epsilon: number;
  /** Whether the covariances of a converged fit are those that its last step used, as in PSPP, or those after it. */
  readonly keepsLastCovariance?: boolean;
}

export type Outcome = 'converged' | 'likelihood-converged' | 'unconverged' | 'separated' | 'quasi-separated';

export interface Iteration {
  /** −2 log likelihood. */
  readonly deviance: number;
  /** One for every column of the design. */
  readonly coefficients: Float64Array;
}

export interface LogisticFit extends Iteration {
  /** The columns that have a parameter: those asked for, less the redundant. */
  readonly columns: readonly number[];
  /** In the order of `columns`. */
  readonly covariance: Matrix;
  readonly outcome: Outcome;
  /** The columns whose coefficients grow without limit. */
  readonly diverging: readonly number[];
  readonly history: readonly Iteration[];
}

/** The information matrix is summed in doubles, so a column with less than this share of its variance left is redundant. */
const NOISE = 1e-12;
const LEAST_VARIANCE = 1e-30;
const MAX_HALVINGS = 20;
/** A step that moves only cases whose p(1 − p) is below this is chasing an estimate that is infinite. */
const SEPARATED_VARIANCE = 1e-5;

/** The likelihood and its derivatives at some coefficients. */
interface Evaluation extends Iteration {
  /** The information matrix of the constant and the columns, with the gradient as one more row. */
  readonly matrix: SweepMatrix;
  readonly columns: readonly number[];
  /** Whether every case is on its own side of a probability of one half. */
  readonly separates: boolean;
}

export function linearPredictor(
  { length, columns }: Pick<LogisticBatch, 'length' | 'columns'>,
  constant: number,
  slopes: readonly number[],
  target: Float64Array,
): void {
  target.fill(constant, 0, length);
  slopes.forEach((slope, j) => {
    for (let i = 0, column = columns[j]; slope && i < length; i++) target[i] += slope * column[i];
  });
}

/** Replaces logits by weighted residuals and fills in the variances. Adds the deviance and the cases on the wrong side to `totals`. */
function weigh(
  { length, outcomes, weights }: LogisticBatch,
  logits: Float64Array,
  variances: Float64Array,
  totals: Float64Array,
): void {
  let deviance = 0;
  let wrong = 0;
  for (let i = 0; i < length; i++) {
    const sign = 2 * outcomes[i] - 1;
    const margin = sign * logits[i];
    const odds = Math.exp(-Math.abs(margin));
    const likelier = 1 / (1 + odds);
    deviance += weights[i] * (Math.log1p(odds) + Math.max(0, -margin));
    wrong += Number(!(margin > 0));
    variances[i] = weights[i] * Math.max(LEAST_VARIANCE, odds * likelier * likelier);
    logits[i] = sign * weights[i] * (margin > 0 ? odds * likelier : likelier);
  }
  totals[0] += 2 * deviance;
  totals[1] += wrong;
}

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export class LogisticModel {
  /** Of the model without predictors, for all columns. */
  private readonly start: Evaluation;
  private readonly predictors: readonly number[];

  /** `totals` are the weights of the two outcomes, both positive. */
  constructor(
    private readonly source: LogisticSource,
    predictorCount: number,
    readonly hasConstant: boolean,
    readonly totals: readonly number[],
    private readonly convergence: Convergence,
  ) {
    this.predictors = Array.from({ length: predictorCount }, (_, i) => i + 1);
    const coefficients = new Float64Array(predictorCount + 1);
    if (hasConstant) coefficients[CONSTANT] = Math.log(totals[1] / totals[0]);
    this.start = this.evaluate(coefficients, this.predictors);
  }

  get count(): number {
    return this.totals[0] + this.totals[1];
  }

  get nullDeviance(): number {
    return this.start.deviance;
  }

  private evaluate(coefficients: Float64Array, predictors: readonly number[]): Evaluation {
    const accumulator = new CrossProductAccumulator(predictors.length);
    const slopes = predictors.map((column) => coefficients[column]);
    const gradient = new Float64Array(predictors.length + 1);
    const totals = new Float64Array(3);
    let buffers = [new Float64Array(0)];
    this.source(predictors, (batch) => {
      const { length, columns } = batch;
      if (buffers[0].length < length) buffers = [new Float64Array(length), new Float64Array(length)];
      const [residuals, variances] = buffers.map((buffer) => buffer.subarray(0, length));
      linearPredictor(batch, coefficients[CONSTANT], slopes, residuals);
      weigh(batch, residuals, variances, totals);
      totals[2] += sumOf(variances);
      gradient[CONSTANT] += sumOf(residuals);
      columns.forEach((column, j) => (gradient[j + 1] += dot(residuals, column)));
      accumulator.add({ length, columns, weights: variances });
    });
    const found = accumulator.result();
    const last = gradient.length;
    const sums = sumsAboutZero(
      totals[2],
      predictors.map((_, j) => found.mean(j)),
      (i, j) => found.products.get(i, j),
      last + 1,
    );
    gradient.forEach((slope, i) => sums.addAt(sums.place(last, i), slope, 0));
    const matrix = SweepMatrix.of(sums, (i) => (i && i < last ? NOISE * found.products.get(i - 1, i - 1) : 0));
    return { deviance: totals[0], coefficients, matrix, columns: [CONSTANT, ...predictors], separates: !totals[1] };
  }

  /** Newton's step in some columns and the gain that it promises, or undefined if their information is singular. */
  private newton(
    { matrix: unswept, columns: all, coefficients }: Evaluation,
    columns: readonly number[],
  ): { step: Float64Array; gain: number; covariance: Matrix } | undefined {
    const matrix = unswept.clone();
    const places = columns.map((column) => all.indexOf(column));
    if (matrix.enter(places).length < places.length) return undefined;
    const step = new Float64Array(coefficients.length);
    places.forEach((place, i) => (step[columns[i]] = matrix.get(place, all.length)));
    const covariance = Matrix.from(places.length, places.length, (i, j) => 0 - matrix.get(places[i], places[j]));
    return { step, gain: -matrix.get(all.length, all.length), covariance };
  }

  /** Takes a step, halving it for as long as it would lower the likelihood. */
  private advance(from: Evaluation, step: Float64Array, predictors: readonly number[]): Evaluation {
    for (let halvings = 0; ; halvings++) {
      const next = this.evaluate(
        from.coefficients.map((value, i) => value + step[i] / 2 ** halvings),
        predictors,
      );
      if (next.deviance <= from.deviance * (1 + 1e-10) || halvings === MAX_HALVINGS) return next;
    }
  }

  /** The columns in which a step runs off to infinity, if it does. */
  private divergingColumns(step: Float64Array, gain: number): number[] {
    const { entries } = this.start.matrix;
    const variance = entries.get(CONSTANT, CONSTANT) / this.count;
    const movement = entries.bilinear(step, step) / variance;
    if (!(gain < SEPARATED_VARIANCE * movement)) return [];
    return [...step.keys()].filter(
      (column) => (step[column] ** 2 * entries.get(column, column)) / variance > 1e-6 * movement,
    );
  }

  fit(wanted: readonly number[]): LogisticFit {
    const { maxIterations, coefficientChange, likelihoodChange, epsilon } = this.convergence;
    const columns = this.start.matrix.clone().enter(this.hasConstant ? [CONSTANT, ...wanted] : wanted);
    const predictors = columns.filter((column) => column !== CONSTANT);
    let current = this.start;
    let newton = this.newton(current, columns)!;
    let outcome: Outcome = predictors.length ? 'unconverged' : 'converged';
    let lastCovariance: Matrix | undefined;
    const history: Iteration[] = [current];
    while (outcome === 'unconverged' && history.length <= maxIterations) {
      const { step, gain } = newton;
      const next = this.advance(current, step, predictors);
      // A predictor in large units has a small coefficient, so the change in the logits must be small too.
      const change = step.reduce((most, value) => Math.max(most, Math.abs(value)), Math.sqrt(gain / this.count));
      if (change < coefficientChange || gain < 1e-26 * this.count) outcome = 'converged';
      else if (100 * (1 - next.deviance / current.deviance) < likelihoodChange) outcome = 'likelihood-converged';
      history.push((current = next));
      if (outcome === 'converged') lastCovariance = newton.covariance;
      const following = this.newton(current, columns);
      newton = following ?? newton;
      if (!following || current.matrix.get(CONSTANT, CONSTANT) < epsilon * this.count) break;
    }
    let diverging =
      outcome === 'converged' && newton.step.every((value) => Math.abs(value) < 0.1)
        ? []
        : this.divergingColumns(newton.step, newton.gain);
    if (current.separates) [outcome, diverging] = ['separated', columns];
    else if (diverging.length) outcome = 'quasi-separated';
    return {
      ...{ columns, outcome, diverging, coefficients: current.coefficients },
      covariance: (this.convergence.keepsLastCovariance && lastCovariance) || newton.covariance,
      deviance: current.separates ? 0 : current.deviance,
      history: history.map(({ deviance, coefficients }) => ({ deviance, coefficients })),
    };
  }

  /** Gives Rao's score test of adding some columns to a fit. */
  scoreTests(fit: LogisticFit): (columns: readonly number[]) => ChiSquareTest {
    const isEmpty = fit.columns.every((column) => column === CONSTANT);
    const given = (isEmpty ? this.start : this.evaluate(fit.coefficients, this.predictors)).matrix.clone();
    given.enter(fit.columns);
    const corner = this.predictors.length + 1;
    return (columns) => {
      const matrix = given.clone();
      const df = matrix.enter(columns).length;
      return chiSquareTest(
        df && fit.outcome !== 'separated' ? Math.max(0, given.get(corner, corner) - matrix.get(corner, corner)) : NaN,
        df,
      );
    };
  }

  /** The deviance without some columns, at the one-step estimates of the others (Lawless and Singhal, 1978). */
  conditionalDeviance(fit: LogisticFit, dropped: readonly number[]): number {
    const { places, solved } = solveFor(fit, dropped);
    if (!solved) return NaN;
    const shift = fit.covariance.select([...fit.columns.keys()], places).timesVector(solved);
    const coefficients = fit.coefficients.slice();
    fit.columns.forEach(
      (column, i) => (coefficients[column] = places.includes(i) ? 0 : coefficients[column] - shift[i]),
    );
    return this.evaluate(
      coefficients,
      fit.columns.filter((column) => column !== CONSTANT && !dropped.includes(column)),
    ).deviance;
  }
}

/** The coefficients of those of some columns that are in a fit, and the same times their inverse covariance. */
function solveFor(
  fit: LogisticFit,
  columns: readonly number[],
): { places: number[]; values: number[]; solved?: Float64Array } {
  const places = columns.map((column) => fit.columns.indexOf(column)).filter((place) => place >= 0);
  const values = places.map((place) => fit.coefficients[fit.columns[place]]);
  const isFinite = !columns.some((column) => fit.diverging.includes(column));
  const lower = isFinite && places.length ? cholesky(fit.covariance.select(places)) : undefined;
  return { places, values, solved: lower && solveCholesky(lower, Matrix.columnVector(values)).data };
}

export function waldTest(fit: LogisticFit, columns: readonly number[]): ChiSquareTest {
  const { values, solved } = solveFor(fit, columns);
  return chiSquareTest(solved ? dot(values, solved) : NaN, values.length);
}

/** Cox and Snell's R², and Nagelkerke's (1991), which rescales it to reach 1. */
export function pseudoRSquares(
  { nullDeviance, count }: LogisticModel,
  { deviance }: LogisticFit,
): { coxSnell: number; nagelkerke: number } {
  const coxSnell = Math.max(0, -Math.expm1((deviance - nullDeviance) / count));
  return { coxSnell, nagelkerke: coxSnell / -Math.expm1(-nullDeviance / count) };
}
