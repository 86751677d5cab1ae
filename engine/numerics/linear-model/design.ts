// The design of a general linear model, with one column for every combination of a term's levels that has cases.
// Cases are summed cell by cell, so a case costs the same however many columns the design has.
import { UserError } from '../../values/user-error';
import type { WeightedColumns } from '../cross-products';
import { compareCodes } from '../lists';
import { ExtendedMatrix } from './extended';

/** A product of factors and covariates, by their positions. With neither it is the intercept. */
export interface Term {
  readonly factors: readonly number[];
  readonly covariates: readonly number[];
}

/** The cases that share a level of every factor. */
export interface Cell {
  readonly levels: readonly number[];
  /** Of 1, the products of covariates, and the responses. */
  readonly sums: ExtendedMatrix;
}

export interface Parameter {
  readonly term: number;
  /** One for each of the term's factors. */
  readonly levels: readonly number[];
}

const MAX_CELLS = 100_000;
/** The time to fit a model grows with the cube of this. */
const MAX_PARAMETERS = 1200;
const TOO_LARGE = 'Check that each factor has few categories, and put measurements after WITH.';

const productKey = (covariates: readonly number[]): string => [...covariates].sort((a, b) => a - b).join();

export function termKey({ factors, covariates }: Term): string {
  return `${productKey(factors)};${productKey(covariates)}`;
}

/** Whether a term has the covariates of another, its factors, and more factors. */
export function contains(outer: Term, inner: Term): boolean {
  return (
    productKey(outer.covariates) === productKey(inner.covariates) &&
    outer.factors.length > inner.factors.length &&
    inner.factors.every((factor) => outer.factors.includes(factor))
  );
}

/** Takes batches whose columns are the responses, the covariates, and the factors' level numbers. */
export class CellTable {
  readonly cells: Cell[] = [];
  /** The empty product, each covariate alone, and then those that terms multiply. */
  readonly products: readonly (readonly number[])[];
  private readonly numbers = new Map<number, number>();

  constructor(
    readonly terms: readonly Term[],
    readonly responseCount: number,
    readonly covariateCount: number,
    readonly levelCounts: readonly number[],
  ) {
    const all = [[], ...Array.from({ length: covariateCount }, (_, i) => [i]), ...terms.map((term) => term.covariates)];
    this.products = [...new Map(all.map((product) => [productKey(product), product])).values()];
    if (levelCounts.reduce((size, count) => size * count, 1) > Number.MAX_SAFE_INTEGER)
      throw new UserError(`The factors have too many combinations. ${TOO_LARGE}`);
  }

  /** Each case's position in `cells`. */
  cellNumbers({ length, columns }: WeightedColumns): Float64Array {
    const factors = columns.slice(this.responseCount + this.covariateCount);
    const numbers = new Float64Array(length);
    this.levelCounts.forEach((count, j) => {
      for (let i = 0, levels = factors[j]; i < length; i++) numbers[i] = numbers[i] * count + levels[i];
    });
    for (let i = 0; i < length; i++) numbers[i] = this.numbers.get(numbers[i]) ?? this.addCell(numbers[i], factors, i);
    return numbers;
  }

  private addCell(key: number, factors: readonly Float64Array[], index: number): number {
    if (this.cells.length === MAX_CELLS)
      throw new UserError(`The design has more than ${MAX_CELLS} cells. ${TOO_LARGE}`);
    this.numbers.set(key, this.cells.length);
    const sums = new ExtendedMatrix(this.products.length + this.responseCount);
    return this.cells.push({ levels: factors.map((levels) => levels[index]), sums }) - 1;
  }

  /** Writes the products of one case's covariates to the start of `target`. */
  loadProducts(columns: readonly Float64Array[], index: number, target: Float64Array): void {
    const { products, responseCount } = this;
    for (let j = 0; j < products.length; j++) {
      let value = 1;
      for (let k = 0; k < products[j].length; k++) value *= columns[responseCount + products[j][k]][index];
      target[j] = value;
    }
  }

  add(batch: WeightedColumns): void {
    const { length, columns, weights } = batch;
    const numbers = this.cellNumbers(batch);
    const first = this.products.length;
    const values = new Float64Array(first + this.responseCount);
    for (let i = 0; i < length; i++) {
      this.loadProducts(columns, i, values);
      for (let j = 0; j < this.responseCount; j++) values[first + j] = columns[j][i];
      this.cells[numbers[i]].sums.addOuterProduct(values, weights[i]);
    }
  }
}

export class Design {
  readonly parameters: Parameter[] = [];
  /** The positions in `parameters` of each term. */
  readonly termColumns: readonly (readonly number[])[];
  /** For each cell, its one parameter of each term. */
  readonly cellColumns: readonly number[][];
  /** Each term's position in the table's products. */
  readonly termProducts: readonly number[];

  constructor(readonly table: CellTable) {
    const { terms, cells, products } = table;
    this.cellColumns = cells.map(() => []);
    this.termProducts = terms.map((term) => products.map(productKey).indexOf(productKey(term.covariates)));
    this.termColumns = terms.map(({ factors }, term) => {
      const own = cells.map(({ levels }) => factors.map((factor) => levels[factor]));
      const distinct = [...new Map(own.map((levels) => [levels.join(), levels])).values()].sort(compareCodes);
      const columns = new Map(distinct.map((levels) => [levels.join(), this.parameters.push({ term, levels }) - 1]));
      if (this.parameters.length > MAX_PARAMETERS)
        throw new UserError(`The model has more than ${MAX_PARAMETERS} parameters. ${TOO_LARGE}`);
      own.forEach((levels, cell) => this.cellColumns[cell].push(columns.get(levels.join())!));
      return [...columns.values()];
    });
  }

  /** The cross-products of the parameters' columns, then of the responses, then of a constant. */
  sums(): ExtendedMatrix {
    const { cells, products, responseCount } = this.table;
    const total = new ExtendedMatrix(this.parameters.length + responseCount + 1);
    const last = Array.from({ length: responseCount + 1 }, (_, i) => this.parameters.length + i);
    const sources = [...this.termProducts, ...Array.from({ length: responseCount }, (_, i) => products.length + i), 0];
    cells.forEach(({ sums }, cell) => {
      const targets = [...this.cellColumns[cell], ...last];
      for (let i = 0; i < targets.length; i++) {
        for (let j = 0; j <= i; j++) {
          const place = sums.place(sources[i], sources[j]);
          total.addAt(total.place(targets[i], targets[j]), sums.high[place], sums.low[place]);
        }
      }
    });
    return total;
  }

  covariateMeans(): number[] {
    const sum = (product: number): number =>
      this.table.cells.reduce((total, { sums }) => total + sums.get(0, product), 0);
    return Array.from({ length: this.table.covariateCount }, (_, i) => sum(i + 1) / sum(0));
  }

  private covariateProduct(term: number, covariates: readonly number[]): number {
    return this.table.terms[term].covariates.reduce((product, covariate) => product * covariates[covariate], 1);
  }

  /**
   * The weights of the parameters in a marginal mean (Searle, Speed and Milliken, 1980): the plain average over the
   * levels of each factor that has none fixed. Undefined if it needs a combination that has no parameter.
   */
  marginalWeights(fixed: readonly (number | undefined)[], covariates: readonly number[]): Float64Array | undefined {
    const weights = new Float64Array(this.parameters.length);
    const isComplete = this.table.terms.every(({ factors }, term) => {
      const count = factors.reduce(
        (size, factor) => size * (fixed[factor] === undefined ? this.table.levelCounts[factor] : 1),
        1,
      );
      const columns = this.termColumns[term].filter((column) =>
        this.parameters[column].levels.every((level, i) => (fixed[factors[i]] ?? level) === level),
      );
      for (const column of columns) weights[column] = this.covariateProduct(term, covariates) / count;
      return columns.length === count;
    });
    return isComplete ? weights : undefined;
  }

  /** The same, averaged over only the cells that have cases. */
  observedMarginalWeights(
    fixed: readonly (number | undefined)[],
    covariates: readonly number[],
  ): Float64Array | undefined {
    const used = this.cellColumns.filter((_, cell) =>
      this.table.cells[cell].levels.every((level, i) => (fixed[i] ?? level) === level),
    );
    const weights = new Float64Array(this.parameters.length);
    for (const columns of used)
      columns.forEach((column, term) => (weights[column] += this.covariateProduct(term, covariates) / used.length));
    return used.length ? weights : undefined;
  }
}
