// Least-squares regression of one column of a sweep matrix on some of the others.
import { Matrix } from '../linear-algebra/matrix';
import { fTest, meanSquare, positiveDf, type Estimate, type FTest, type SumOfSquares } from '../means/inference';
import { CONSTANT } from './sums';
import type { SweepMatrix } from './sweep';

export interface Coefficient extends Estimate {
  readonly beta: number;
  readonly zeroOrder: number;
  readonly partial: number;
  readonly part: number;
  readonly tolerance: number;
  readonly vif: number;
}

/** What a variable that is out would do if it alone were entered. */
export interface Candidate {
  readonly beta: number;
  readonly t: number;
  readonly significance: number;
  readonly partial: number;
  readonly tolerance: number;
  readonly vif: number;
  /** The least tolerance that it or any predictor would then have. */
  readonly minimumTolerance: number;
}

export class Regression {
  private constructor(
    /** Nothing is swept. */
    readonly raw: SweepMatrix,
    /** The constant alone is swept. */
    readonly centred: SweepMatrix,
    private readonly matrix: SweepMatrix,
    readonly dependent: number,
    readonly hasConstant: boolean,
    /** The number of cases, which regression weights do not change. */
    readonly count: number,
    /** In ascending order, without the constant. */
    readonly predictors: readonly number[],
  ) {}

  /** The model without predictors. There must be cases. */
  static empty(raw: SweepMatrix, dependent: number, hasConstant: boolean, count: number): Regression {
    const centred = raw.clone();
    centred.sweep(CONSTANT);
    return new Regression(raw, centred, hasConstant ? centred : raw, dependent, hasConstant, count, []);
  }

  /** The model with a variable entered, or removed if it is in. */
  toggle(column: number): Regression {
    const matrix = this.matrix.clone();
    matrix.sweep(column);
    const others = this.predictors.filter((other) => other !== column);
    const predictors = matrix.isSwept(column) ? [...others, column].sort((a, b) => a - b) : others;
    return new Regression(this.raw, this.centred, matrix, this.dependent, this.hasConstant, this.count, predictors);
  }

  has(column: number): boolean {
    return this.matrix.isSwept(column);
  }

  canEnter(column: number): boolean {
    return this.matrix.canEnter(column);
  }

  /** The predictors, after the constant if there is one. */
  get parameters(): readonly number[] {
    return this.hasConstant ? [CONSTANT, ...this.predictors] : this.predictors;
  }

  /** About the means, or about zero in a model without a constant. */
  private product(i: number, j: number): number {
    return (this.hasConstant ? this.centred : this.raw).get(i, j);
  }

  get total(): SumOfSquares {
    return { sumOfSquares: this.product(this.dependent, this.dependent), df: this.count - Number(this.hasConstant) };
  }

  /** Pairwise correlations can imply a negative sum of squares, which is NaN here. */
  get residual(): SumOfSquares {
    const sum = this.matrix.get(this.dependent, this.dependent);
    const sumOfSquares = sum < -1e-9 * this.total.sumOfSquares ? NaN : Math.max(0, sum);
    return { sumOfSquares, df: Math.max(0, this.count - this.parameters.length) };
  }

  get explained(): FTest {
    const sumOfSquares = Math.max(0, this.total.sumOfSquares - this.residual.sumOfSquares);
    return fTest({ sumOfSquares, df: this.predictors.length }, this.residual);
  }

  get rSquare(): number {
    return this.explained.sumOfSquares / this.total.sumOfSquares;
  }

  get adjustedRSquare(): number {
    return 1 - meanSquare(this.residual) / meanSquare(this.total);
  }

  /** The test of the variables that one of two nested models has and the other lacks. */
  changeFrom(previous: Regression): FTest & { readonly errorDf: number } {
    const [smaller, larger] = previous.predictors.length < this.predictors.length ? [previous, this] : [this, previous];
    const sumOfSquares = Math.max(0, smaller.residual.sumOfSquares - larger.residual.sumOfSquares);
    const df = larger.predictors.length - smaller.predictors.length;
    return { ...fTest({ sumOfSquares, df }, larger.residual), errorDf: larger.residual.df };
  }

  /** (X'X)⁻¹ of some parameters. */
  inverse(columns: readonly number[]): Matrix {
    return Matrix.from(columns.length, columns.length, (i, j) => 0 - this.matrix.get(columns[i], columns[j]));
  }

  estimate(column: number): Estimate {
    const { residual } = this;
    const standardError = Math.sqrt(-this.matrix.get(column, column) * meanSquare(residual));
    return { value: this.matrix.get(column, this.dependent), standardError, df: positiveDf(residual.df) };
  }

  coefficient(column: number): Coefficient {
    const estimate = this.estimate(column);
    const [own, total] = [this.product(column, column), this.total.sumOfSquares];
    const unique = -1 / this.matrix.get(column, column);
    const share = estimate.value * Math.sqrt(unique);
    return {
      ...estimate,
      beta: estimate.value * Math.sqrt(own / total),
      zeroOrder: this.product(column, this.dependent) / Math.sqrt(own * total),
      partial: share / Math.sqrt(share * share + this.residual.sumOfSquares),
      part: share / Math.sqrt(total),
      tolerance: unique / own,
      vif: own / unique,
    };
  }

  /** The test of entering a variable that is out, or of removing one that is in. */
  testOf(column: number): FTest {
    const { matrix, residual } = this;
    const sumOfSquares = matrix.get(column, this.dependent) ** 2 / Math.abs(matrix.get(column, column));
    const error = this.has(column)
      ? residual
      : { sumOfSquares: residual.sumOfSquares - sumOfSquares, df: residual.df - 1 };
    const test = fTest({ sumOfSquares, df: 1 }, error);
    // A variable that completes a perfect fit, or is needed for one, is as significant as can be.
    const isPerfect = sumOfSquares > 0 && error.df > 0 && error.sumOfSquares <= 1e-14 * sumOfSquares;
    return isPerfect ? { ...test, f: Infinity, significance: 0 } : test;
  }

  /** The share of a variable that is out which the predictors do not explain. */
  tolerance(column: number): number {
    return this.canEnter(column) ? this.matrix.get(column, column) / this.product(column, column) : 0;
  }

  minimumTolerance(column: number): number {
    const { matrix } = this;
    const toleranceAfter = (other: number): number =>
      1 /
      (this.product(other, other) *
        (matrix.get(other, column) ** 2 / matrix.get(column, column) - matrix.get(other, other)));
    return this.canEnter(column) ? Math.min(this.tolerance(column), ...this.predictors.map(toleranceAfter)) : 0;
  }

  candidate(column: number): Candidate {
    const tolerance = this.tolerance(column);
    const unique = tolerance ? this.matrix.get(column, column) : NaN;
    const product = this.matrix.get(column, this.dependent);
    const { f, significance } = tolerance ? this.testOf(column) : { f: NaN, significance: NaN };
    return {
      beta: (product / unique) * Math.sqrt(this.product(column, column) / this.total.sumOfSquares),
      t: Math.sign(product) * Math.sqrt(f),
      significance,
      partial: product / Math.sqrt(unique * this.residual.sumOfSquares),
      tolerance,
      vif: 1 / tolerance,
      minimumTolerance: this.minimumTolerance(column),
    };
  }
}
