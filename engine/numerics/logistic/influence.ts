// Residuals and influence of single cases in a logistic regression (Pregibon, 1981). NaN is undefined.
import { CONSTANT } from '../linear-model/sums';
import type { LogisticFit } from './model';

/** The measures of one case. One object serves case after case. */
export class LogisticCase {
  outcome = NaN;
  probability = NaN;
  leverage = NaN;
  /** 1 − probability, with its own digits. */
  private complement = NaN;
  private readonly values: Float64Array;
  private readonly direction: Float64Array;

  constructor(private readonly fit: LogisticFit) {
    this.values = new Float64Array(fit.columns.length);
    this.direction = new Float64Array(fit.columns.length);
  }

  load(logit: number, outcome: number): void {
    const odds = Math.exp(-Math.abs(logit));
    this.probability = (logit > 0 ? 1 : odds) / (1 + odds);
    this.complement = (logit > 0 ? odds : 1) / (1 + odds);
    this.outcome = outcome;
    this.leverage = NaN;
  }

  /** `columns` are those of the fit, without the constant. */
  measureLeverage(columns: readonly Float64Array[], index: number): void {
    const { values, direction, fit } = this;
    const { data, rows } = fit.covariance;
    const first = Number(fit.columns[0] === CONSTANT);
    for (let j = 0; j < rows; j++) values[j] = j < first ? 1 : columns[j - first][index];
    let spread = 0;
    for (let j = 0; j < rows; j++) {
      let sum = 0;
      for (let k = 0; k < rows; k++) sum += data[j * rows + k] * values[k];
      direction[j] = sum;
      spread += sum * values[j];
    }
    this.leverage = spread * this.probability * this.complement;
  }

  get residual(): number {
    return this.outcome * this.complement - (1 - this.outcome) * this.probability;
  }

  get logitResidual(): number {
    return this.residual / (this.probability * this.complement);
  }

  get standardizedResidual(): number {
    return this.residual / Math.sqrt(this.probability * this.complement);
  }

  get devianceResidual(): number {
    return (2 * this.outcome - 1) * Math.sqrt(-2 * Math.log(this.outcome ? this.probability : this.complement));
  }

  get studentizedResidual(): number {
    return this.devianceResidual / Math.sqrt(1 - this.leverage);
  }

  get cooksInfluence(): number {
    return (this.standardizedResidual ** 2 * this.leverage) / (1 - this.leverage);
  }

  /** DFBETA of the parameter at a position in the fit's columns. */
  coefficientChange(position: number): number {
    return (this.direction[position] * this.residual) / (1 - this.leverage);
  }
}
