// Estimated marginal means over factors of either kind. A level between subjects weighs the parameters, and a level
// within subjects weighs the dependents.
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import type { Estimate } from '../../../numerics/means/inference';
import { textCell, valueCell, variableCell, type Cell } from '../../../output/cell';
import { UserError } from '../../../values/user-error';
import type { GlmResult } from './compute';
import type { GlmOptions, MeansRequest } from './options';
import { meanMix } from './responses';

const MAX_MEANS = 5000;
const NOT_ESTIMABLE: Estimate = { value: NaN, standardError: NaN, df: NaN };

export interface MeansFactor {
  readonly name: Cell;
  readonly levels: readonly Cell[];
  readonly isWithin: boolean;
}

/** A linear function of the means. */
export interface MeansFunction {
  /** Of the parameters. Undefined if it cannot be estimated. */
  readonly weights?: Float64Array;
  /** Of the dependents. */
  readonly mix: Float64Array;
}

export class MarginalMeans {
  readonly factors: readonly MeansFactor[];
  readonly covariateValues: readonly number[];
  /** Whether some mean so far had to be averaged over only the cells that have cases. */
  isModified = false;
  private readonly known = new Map<string, Float64Array | undefined>();

  constructor(
    private readonly request: MeansRequest,
    private readonly result: GlmResult,
    private readonly options: GlmOptions,
  ) {
    this.covariateValues = result.model.design.covariateMeans().map((mean, i) => request.covariateValues[i] ?? mean);
    this.factors = request.factors.map(({ isWithin, index }) => {
      if (isWithin) {
        const { name, levelCount } = options.within[index];
        return {
          isWithin,
          name: textCell(name),
          levels: Array.from({ length: levelCount }, (_, i) => textCell(`${i + 1}`)),
        };
      }
      const { variable, levels } = result.factors[index].factor;
      return { isWithin, name: variableCell(variable), levels: levels.map((level) => valueCell(variable, level)) };
    });
    const count = this.factors.reduce((size, { levels }) => size * levels.length, 1);
    if (count > MAX_MEANS) throw new UserError(`This asks for ${count} marginal means, but the limit is ${MAX_MEANS}.`);
  }

  private weightsAt(fixed: readonly (number | undefined)[]): Float64Array | undefined {
    const { model } = this.result;
    const plain = model.design.marginalWeights(fixed, this.covariateValues);
    if (plain && model.isEstimable(plain)) return plain;
    const observed = model.design.observedMarginalWeights(fixed, this.covariateValues);
    if (!observed || !model.isEstimable(observed)) return undefined;
    this.isModified = true;
    return observed;
  }

  /** The mean of a measure at one level of each of the request's factors. */
  at(measure: number, levels: readonly number[]): MeansFunction {
    const [between, within]: (number | undefined)[][] = [[], []];
    this.request.factors.forEach(({ isWithin, index }, i) => ((isWithin ? within : between)[index] = levels[i]));
    const key = between.join();
    if (!this.known.has(key)) this.known.set(key, this.weightsAt(between));
    return { weights: this.known.get(key), mix: meanMix(this.options, measure, within).data };
  }

  /** A weighted sum of the means at the levels of one factor. The other factors stay at the levels given. */
  contrast(
    measure: number,
    levels: readonly number[],
    position: number,
    coefficients: ArrayLike<number>,
  ): MeansFunction {
    const parts = Array.from(coefficients, (coefficient, level) => ({ coefficient, level }))
      .filter(({ coefficient }) => coefficient)
      .map(({ coefficient, level }) => ({
        coefficient,
        ...this.at(
          measure,
          levels.map((own, i) => (i === position ? level : own)),
        ),
      }));
    const combine = (vectors: readonly Float64Array[]): Float64Array =>
      Matrix.fromRows(vectors)
        .transpose()
        .timesVector(parts.map(({ coefficient }) => coefficient));
    if (this.factors[position].isWithin)
      return { weights: parts[0].weights, mix: combine(parts.map(({ mix }) => mix)) };
    const isEstimable = parts.every(({ weights }) => weights);
    return { weights: isEstimable ? combine(parts.map(({ weights }) => weights!)) : undefined, mix: parts[0].mix };
  }

  estimate({ weights, mix }: MeansFunction): Estimate {
    return weights ? this.result.model.estimate(weights, mix) : NOT_ESTIMABLE;
  }
}
