// The cross-products that a model starts from. Row and column 0 belong to the constant, and the variables follow.
import { CrossProductAccumulator, type CrossProducts, type WeightedColumns } from '../cross-products';
import { ExtendedMatrix } from './extended';
import { SweepMatrix } from './sweep';

/** One pass over some cases. */
export type CaseSource = (visit: (batch: WeightedColumns) => void) => void;

export const CONSTANT = 0;

/** Sums in doubles lose about as many digits as the least tolerance has leading zeros. */
const LEAST_TOLERANCE_FOR_DOUBLES = 1e-4;
/** Up to this many products, extended sums take a few milliseconds and are always used. */
const FEW_PRODUCTS = 200_000;

/** Uncentred sums from centred ones. Any rows beyond the variables are left zero. */
export function sumsAboutZero(
  weight: number,
  means: readonly number[],
  product: (i: number, j: number) => number,
  size = means.length + 1,
): ExtendedMatrix {
  const sums = new ExtendedMatrix(size);
  if (!(weight > 0)) return sums;
  sums.addOuterProduct(Float64Array.of(1, ...means), weight);
  for (let i = 0; i < means.length; i++)
    for (let j = 0; j <= i; j++) sums.addAt(sums.place(i + 1, j + 1), product(i, j), 0);
  return sums;
}

export function extendedSums(source: CaseSource, variableCount: number): ExtendedMatrix {
  const sums = new ExtendedMatrix(variableCount + 1);
  const values = new Float64Array(variableCount + 1).fill(1);
  source(({ length, columns, weights }) => {
    for (let i = 0; i < length; i++) {
      for (let j = 0; j < variableCount; j++) values[j + 1] = columns[j][i];
      sums.addOuterProduct(values, weights[i]);
    }
  });
  return sums;
}

/** Whether no variable is nearly a combination of the others. A constant one is exact, and does no harm. */
function isWellConditioned(sums: ExtendedMatrix, { products }: CrossProducts): boolean {
  const matrix = SweepMatrix.of(sums);
  const varying = Array.from({ length: products.rows }, (_, i) => i + 1).filter((i) => products.get(i - 1, i - 1) > 0);
  if (matrix.enter([CONSTANT, ...varying]).length <= varying.length) return false;
  return varying.every((i) => -matrix.get(i, i) * products.get(i - 1, i - 1) * LEAST_TOLERANCE_FOR_DOUBLES < 1);
}

export interface ModelSums {
  readonly sums: ExtendedMatrix;
  readonly crossProducts: CrossProducts;
}

function crossProductsOf(
  source: CaseSource,
  variableCount: number,
): { crossProducts: CrossProducts; means: number[]; count: number } {
  const accumulator = new CrossProductAccumulator(variableCount);
  let count = 0;
  source((batch) => {
    count += batch.length;
    accumulator.add(batch);
  });
  const crossProducts = accumulator.result();
  return { crossProducts, means: Array.from({ length: variableCount }, (_, i) => crossProducts.mean(i)), count };
}

/** Sums complete cases in one fast pass, and again in extended precision if the fast sums would cost digits. */
export function listwiseSums(source: CaseSource, variableCount: number): ModelSums {
  const { crossProducts, means, count } = crossProductsOf(source, variableCount);
  const sums = sumsAboutZero(crossProducts.weights.get(0, 0), means, (i, j) => crossProducts.products.get(i, j));
  const isEnough = count * variableCount ** 2 > 2 * FEW_PRODUCTS && isWellConditioned(sums, crossProducts);
  return { crossProducts, sums: isEnough ? sums : extendedSums(source, variableCount) };
}

/** Sums that have each variable's own mean and variance and each pair's own correlation, at the least count of any pair. */
export function pairwiseSums(source: CaseSource, variableCount: number): ModelSums {
  const { crossProducts, means } = crossProductsOf(source, variableCount);
  const weight = crossProducts.weights.data.reduce((least, pair) => Math.min(least, pair));
  const deviation = (i: number): number => crossProducts.standardDeviation(i) || 0;
  const product = (i: number, j: number): number =>
    (crossProducts.correlation(i, j) || 0) * deviation(i) * deviation(j) * Math.max(0, weight - 1);
  return { crossProducts, sums: sumsAboutZero(weight, means, product) };
}
