// Residuals and influence of single cases, as in Belsley, Kuh and Welsch (1980), Regression Diagnostics.
// A case of frequency weight w is w cases, and each measure describes one of them.
import type { Matrix } from '../linear-algebra/matrix';
import { criticalT, meanSquare, type SumOfSquares } from '../means/inference';
import type { Regression } from './regression';
import { CONSTANT } from './sums';

/** A case whose leverage is within this of 1 is fitted exactly, whatever its value. */
const FULL_LEVERAGE = 1e-10;

/** The measures of one case in a least-squares fit. One object serves case after case. NaN is undefined. */
export class CaseFit {
  observed = NaN;
  predicted = NaN;
  /** x'(X'X)⁻¹x: the variance of the prediction, in units of the error variance. */
  spread = NaN;
  regressionWeight = 1;
  /** Whether the model was fitted to this case. */
  isFitted = true;
  readonly sigma: number;

  constructor(
    private readonly error: SumOfSquares,
    private readonly parameterCount: number,
  ) {
    this.sigma = Math.sqrt(meanSquare(error));
  }

  get residual(): number {
    return this.observed - this.predicted;
  }

  get hat(): number {
    return this.regressionWeight * this.spread;
  }

  /** 1 − leverage, for a fitted case. */
  private get room(): number {
    return this.isFitted && this.hat < 1 - FULL_LEVERAGE ? 1 - this.hat : NaN;
  }

  get predictionError(): number {
    return this.sigma * Math.sqrt(this.spread);
  }

  get standardizedResidual(): number {
    return this.sigma > 0 ? (this.residual * Math.sqrt(this.regressionWeight)) / this.sigma : NaN;
  }

  get studentizedResidual(): number {
    return this.standardizedResidual / Math.sqrt(this.isFitted ? this.room : 1 + this.hat);
  }

  get deletedResidual(): number {
    return this.isFitted ? this.residual / this.room : this.residual;
  }

  /** The standard error of estimate without this case, as a share of that with it. */
  get sigmaRatio(): number {
    const { df } = this.error;
    if (!this.isFitted) return 1;
    const left = df - this.studentizedResidual ** 2;
    return df > 1 && left > 1e-12 * df ? Math.sqrt(left / (df - 1)) : NaN;
  }

  get studentizedDeletedResidual(): number {
    return this.studentizedResidual / this.sigmaRatio;
  }

  get cooksDistance(): number {
    return (this.studentizedResidual ** 2 * this.hat) / (this.room * this.parameterCount);
  }

  get covarianceRatio(): number {
    return this.sigmaRatio ** (2 * this.parameterCount) / this.room;
  }

  /** Times (X'X)⁻¹x, this is the change in the coefficients that the case causes. */
  get pull(): number {
    return (this.regressionWeight * this.residual) / this.room;
  }

  get fitChange(): number {
    return this.pull * this.spread;
  }

  get standardizedFitChange(): number {
    return this.fitChange / (this.sigmaRatio * this.predictionError);
  }
}

/** Adds the measures that need a regression's predictors. They are taken about their means, which keeps digits. */
export class RegressionCase extends CaseFit {
  private readonly means: Float64Array;
  private readonly slopes: Float64Array;
  private readonly inverse: Matrix;
  private readonly deviations: Float64Array;
  /** (X'X)⁻¹x: first for the constant, then for each predictor. */
  private readonly direction: Float64Array;
  private readonly standardErrors: Float64Array;
  private readonly level: number;
  private readonly constantSpread: number;
  private readonly meanPrediction: number;
  private readonly predictionDeviation: number;
  private readonly critical: number;

  constructor(
    private readonly model: Regression,
    confidence: number,
  ) {
    super(model.residual, model.parameters.length);
    const { predictors, centred, hasConstant } = model;
    const mean = (column: number): number => centred.get(CONSTANT, column);
    this.means = Float64Array.from(predictors, (column) => (hasConstant ? mean(column) : 0));
    this.slopes = Float64Array.from(predictors, (column) => model.estimate(column).value);
    this.inverse = model.inverse(predictors);
    this.deviations = new Float64Array(predictors.length);
    this.direction = new Float64Array(predictors.length + 1);
    this.standardErrors = Float64Array.from(
      [CONSTANT, ...predictors],
      (column) => model.estimate(column).standardError,
    );
    this.level = hasConstant ? mean(model.dependent) : 0;
    this.constantSpread = hasConstant ? 1 / model.raw.get(CONSTANT, CONSTANT) : 0;
    this.meanPrediction = predictors.reduce(
      (sum, column, i) => sum + this.slopes[i] * (mean(column) - this.means[i]),
      this.level,
    );
    const slopes = new Float64Array(centred.entries.size);
    predictors.forEach((column, i) => (slopes[column] = this.slopes[i]));
    this.predictionDeviation = Math.sqrt(centred.entries.bilinear(slopes, slopes) / (model.count - 1));
    this.critical = criticalT(1 - confidence, model.residual.df);
  }

  /** Takes a case from a batch, whose column i is column i + 1 of the model. Influence needs `measureLeverage` too. */
  load(columns: readonly Float64Array[], index: number): void {
    const { predictors, dependent } = this.model;
    const { deviations, means, slopes } = this;
    let sum = 0;
    for (let j = 0; j < predictors.length; j++) {
      deviations[j] = columns[predictors[j] - 1][index] - means[j];
      sum += slopes[j] * deviations[j];
    }
    this.predicted = this.level + sum;
    this.observed = columns[dependent - 1][index];
  }

  measureLeverage(): void {
    const { deviations, direction, means } = this;
    const { data, rows } = this.inverse;
    let spread = this.constantSpread;
    let constant = this.constantSpread;
    for (let j = 0; j < rows; j++) {
      let sum = 0;
      for (let k = 0; k < rows; k++) sum += data[j * rows + k] * deviations[k];
      direction[j + 1] = sum;
      spread += sum * deviations[j];
      constant -= sum * means[j];
    }
    direction[0] = constant;
    this.spread = spread;
  }

  get standardizedPrediction(): number {
    return (this.predicted - this.meanPrediction) / this.predictionDeviation;
  }

  get centredLeverage(): number {
    return this.regressionWeight * (this.spread - this.constantSpread);
  }

  get mahalanobis(): number {
    return this.centredLeverage * (this.model.count - Number(this.model.hasConstant));
  }

  /** Half the width of the interval for the mean at this case's predictors. */
  get meanMargin(): number {
    return this.critical * this.predictionError;
  }

  get individualMargin(): number {
    return this.critical * this.sigma * Math.sqrt(this.spread + 1 / this.regressionWeight);
  }

  /** DFBETA. Position 0 is the constant, and the predictors follow. */
  coefficientChange(position: number): number {
    return this.pull * this.direction[position];
  }

  standardizedCoefficientChange(position: number): number {
    return this.coefficientChange(position) / (this.sigmaRatio * this.standardErrors[position]);
  }

  /** What the other predictors leave of the one at a position. */
  partialPredictor(position: number): number {
    return this.direction[position] / this.inverse.get(position - 1, position - 1);
  }

  /** What the other predictors leave of the dependent variable. */
  partialResidual(position: number): number {
    return this.residual + this.slopes[position - 1] * this.partialPredictor(position);
  }
}
