// The general linear model Y = XB + E with any number of responses. X has redundant columns; sweeping sets their
// parameters to zero, which leaves estimable functions of the parameters unchanged (Searle, 1971).
import { dot, Matrix } from '../linear-algebra/matrix';
import { range } from '../lists';
import { positiveDf, type Estimate, type SumOfSquares } from '../means/inference';
import { contains, type Design, type Term } from './design';
import { typeThreeFunctions } from './estimable';
import { ExtendedMatrix } from './extended';
import { SweepMatrix } from './sweep';

export type SumOfSquaresType = 1 | 2 | 3;

/** A matrix Z with a row for each degree of freedom and a column for each response. Its sums of squares are Z'Z. */
export type Hypothesis = Matrix;

/** Relative sizes below which a result in doubles is rounding error. */
const ROUNDING = 1e-13;
const ESTIMABLE = 1e-8;
const ROUNDING_OF_DATA = 3e-15;

/** Enters some columns, and gives what they add to the fit of the responses. */
function reduction(matrix: SweepMatrix, columns: readonly number[], responses: readonly number[]): Hypothesis {
  const rows: number[] = [];
  for (const column of columns) {
    if (!matrix.canEnter(column)) continue;
    const length = Math.sqrt(matrix.get(column, column));
    for (const response of responses) rows.push(matrix.isSwept(response) ? 0 : matrix.get(column, response) / length);
    matrix.sweep(column);
  }
  return new Matrix(rows.length / responses.length, responses.length, Float64Array.from(rows));
}

export class GeneralLinearModel {
  readonly count: number;
  readonly rank: number;
  readonly errorDf: number;
  /** The cross-products of the responses: about the fit, about their means, and about zero. */
  readonly error: Matrix;
  readonly correctedTotal: Matrix;
  readonly total: Matrix;
  /** A generalized inverse of X'X, and the parameters that go with it, one column for each response. */
  readonly inverse: Matrix;
  readonly coefficients: Matrix;
  private readonly raw: SweepMatrix;
  private readonly full: SweepMatrix;
  private readonly responses: readonly number[];
  private readonly sequential: readonly Hypothesis[];
  private readonly nullSpace: readonly Float64Array[];

  /** There must be cases. */
  constructor(readonly design: Design) {
    const size = design.parameters.length;
    const responses = (this.responses = range(size, size + design.table.responseCount));
    const constant = size + responses.length;
    const raw = (this.raw = SweepMatrix.of(design.sums()));
    const full = (this.full = raw.clone());
    this.sequential = design.termColumns.map((columns) => reduction(full, columns, responses));
    const centred = raw.clone();
    centred.sweep(constant);
    const products = (matrix: SweepMatrix): Matrix =>
      Matrix.from(responses.length, responses.length, (i, j) => matrix.get(responses[i], responses[j]));
    [this.error, this.correctedTotal, this.total] = [products(full), products(centred), products(raw)];

    const redundant = range(0, size).filter((column) => !full.isSwept(column));
    this.count = raw.get(constant, constant);
    this.rank = size - redundant.length;
    this.errorDf = Math.max(0, this.count - this.rank);
    this.inverse = Matrix.from(size, size, (i, j) => (full.isSwept(i) && full.isSwept(j) ? 0 - full.get(i, j) : 0));
    this.coefficients = Matrix.from(size, responses.length, (i, j) =>
      full.isSwept(i) ? full.get(i, responses[j]) : 0,
    );
    const length = (column: number): number => Math.sqrt(raw.get(column, column));
    this.nullSpace = redundant.map((column) =>
      Float64Array.from({ length: size }, (_, i) => {
        const value = full.isSwept(i) ? full.get(i, column) : i === column ? -1 : 0;
        return Math.abs(value) * length(i) < ROUNDING * length(column) ? 0 : value;
      }),
    );
  }

  isRedundant(parameter: number): boolean {
    return !this.full.isSwept(parameter);
  }

  isEstimable(weights: Float64Array): boolean {
    const size = (vector: Float64Array): number =>
      vector.reduce((sum, value, i) => sum + Math.abs(value * weights[i]), 0);
    return this.nullSpace.every((vector) => Math.abs(dot(vector, weights)) <= ESTIMABLE * size(vector));
  }

  /** That all the terms from some position on add nothing. */
  termsFrom(first: number): Hypothesis {
    const data = Float64Array.from(this.sequential.slice(first).flatMap((part) => [...part.data]));
    return new Matrix(data.length / this.responses.length, this.responses.length, data);
  }

  effect(term: number, type: SumOfSquaresType): Hypothesis {
    const functions = this.functionsOf(term, type);
    if (functions) return this.hypothesis(functions);
    const before = this.columnsBefore(term, type);
    const isSequential =
      before.length === this.design.termColumns[term][0] && before.every((column, i) => column === i);
    return isSequential ? this.sequential[term] : this.reductionAfter(before, term, this.responses);
  }

  /** The same hypothesis, with the columns of the design in place of the responses. */
  effectOnColumns(term: number, type: SumOfSquaresType): Hypothesis {
    const columns = range(0, this.design.parameters.length);
    const functions = this.functionsOf(term, type);
    if (functions) return this.standardized(functions, columns.length, (i, column) => functions[i][column]);
    return this.reductionAfter(this.columnsBefore(term, type), term, columns);
  }

  squaredLength(column: number): number {
    return this.raw.get(column, column);
  }

  private columnsOf(isChosen: (term: Term, position: number) => boolean): number[] {
    const { termColumns, table } = this.design;
    return termColumns.filter((_, position) => isChosen(table.terms[position], position)).flat();
  }

  /** Undefined when the hypothesis is just that the term adds nothing to `columnsBefore`. */
  private functionsOf(term: number, type: SumOfSquaresType): Float64Array[] | undefined {
    const { termColumns, table, parameters } = this.design;
    const containing = this.columnsOf((other) => contains(other, table.terms[term]));
    if (type !== 3 || !containing.length) return undefined;
    return typeThreeFunctions(this.nullSpace, termColumns[term], containing, parameters.length);
  }

  private columnsBefore(term: number, type: SumOfSquaresType): number[] {
    const own = this.design.table.terms[term];
    return this.columnsOf((other, position) =>
      type === 1 ? position < term : position !== term && !contains(other, own),
    );
  }

  private reductionAfter(before: readonly number[], term: number, targets: readonly number[]): Hypothesis {
    const matrix = this.raw.clone();
    matrix.enter(before);
    return reduction(matrix, this.design.termColumns[term], targets);
  }

  /** That some estimable functions of the parameters are all zero. */
  hypothesis(functions: readonly Float64Array[]): Hypothesis {
    const swept = functions.map((weights) => this.onSwept(weights));
    const units = this.responses.map((response) => new Float64Array(response + 1).fill(1, response));
    return this.standardized(functions, units.length, (i, j) => this.full.entries.bilinear(swept[i], units[j]));
  }

  /** Turns `width` estimates of each of some functions into uncorrelated ones whose variance is that of the error. */
  private standardized(
    functions: readonly Float64Array[],
    width: number,
    estimate: (i: number, j: number) => number,
  ): Hypothesis {
    const { entries } = this.full;
    const count = functions.length;
    const sums = new ExtendedMatrix(count + width);
    const swept = functions.map((weights) => this.onSwept(weights));
    const isFew = count * entries.size < 2000;
    const projected = isFew ? [] : swept.map((weights) => this.inverse.timesVector(weights));
    swept.forEach((weights, i) => {
      for (let j = 0; j <= i; j++)
        sums.addAt(sums.place(i, j), isFew ? -entries.bilinear(weights, swept[j]) : dot(weights, projected[j]), 0);
      for (let j = 0; j < width; j++) sums.addAt(sums.place(i, count + j), estimate(i, j), 0);
    });
    const matrix = SweepMatrix.of(sums, (column) => ROUNDING * sums.get(column, column));
    return reduction(matrix, range(0, count), range(count, count + width));
  }

  private onSwept(weights: Float64Array): Float64Array {
    return weights.map((weight, i) => (this.full.isSwept(i) ? weight : 0));
  }

  /** An estimable function of the parameters, for one weighted sum of the responses. */
  estimate(weights: Float64Array, mix: Float64Array): Estimate {
    const { entries } = this.full;
    const swept = this.onSwept(weights);
    const spread = new Float64Array(entries.size);
    spread.set(mix, this.responses[0]);
    const df = positiveDf(this.errorDf);
    const variance = (-entries.bilinear(swept, swept) * this.errorOf(Matrix.columnVector(mix)).sumOfSquares) / df;
    return { value: entries.bilinear(swept, spread), standardError: Math.sqrt(Math.max(0, variance)), df };
  }

  /** The error cross-products of some weighted sums of the responses, one in each column of `mixes`. */
  errorProducts(mixes: Matrix): Matrix {
    const products = mixes.transpose().times(this.error).times(mixes);
    const sizes = mixes
      .map((value) => value * value)
      .transpose()
      .timesVector(this.error.diagonal());
    const isZero = (i: number): boolean => products.get(i, i) <= ROUNDING * sizes[i];
    return products.map((value, i, j) => (isZero(i) || isZero(j) ? 0 : value));
  }

  errorOf(mixes: Matrix): SumOfSquares {
    return { sumOfSquares: this.errorProducts(mixes).trace(), df: this.errorDf * mixes.columns };
  }

  /** A hypothesis's sum of squares, added up over some weighted sums of the responses. */
  sumOfSquares(hypothesis: Hypothesis, mixes: Matrix): SumOfSquares {
    const { data } = hypothesis.times(mixes);
    const size = mixes
      .map((value, response) => value * value * this.total.get(response, response))
      .data.reduce((a, b) => a + b, 0);
    const sum = dot(data, data);
    return { sumOfSquares: sum < ROUNDING_OF_DATA ** 2 * size ? 0 : sum, df: hypothesis.rows * mixes.columns };
  }
}
