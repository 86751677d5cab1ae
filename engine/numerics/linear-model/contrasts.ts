// The named families of contrasts among the levels of a factor. Each has one row fewer than there are levels.
import { Matrix } from '../linear-algebra/matrix';
import { inverse } from '../linear-algebra/solve';

export type ContrastKind =
  'INDICATOR' | 'DEVIATION' | 'SIMPLE' | 'DIFFERENCE' | 'HELMERT' | 'REPEATED' | 'POLYNOMIAL' | 'SPECIAL';

export interface Contrast {
  readonly kind: ContrastKind;
  /** The level that is left out or compared with, from 0. The last unless given. */
  readonly reference?: number;
  /** The spacing of the levels for POLYNOMIAL, or the coefficients row by row for SPECIAL. */
  readonly numbers?: readonly number[];
}

export const DEGREE_NAMES = ['Linear', 'Quadratic', 'Cubic'];

/** The values at some distinct positions of the polynomials of degree 1 and up that are orthonormal under the weights. */
export function orthogonalPolynomials(
  positions: readonly number[],
  degree: number,
  weights: readonly number[] = positions.map(() => 1),
): number[][] {
  const product = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + weights[i] * value * b[i], 0);
  const normalized = (vector: number[]): number[] => {
    const length = Math.sqrt(product(vector, vector));
    return vector.map((value) => value / length);
  };
  const basis = [normalized(positions.map(() => 1))];
  for (let power = 1; power <= Math.min(degree, positions.length - 1); power++) {
    let next = basis[power - 1].map((value, i) => value * (positions[i] - positions[0]));
    // A second sweep removes what rounding left of the lower degrees.
    for (const lower of [...basis, ...basis]) {
      const overlap = product(next, lower);
      next = next.map((value, i) => value - overlap * lower[i]);
    }
    basis.push(normalized(next));
  }
  return basis.slice(1);
}

/** Each row weighs the levels' means into the quantity that one parameter stands for. */
export function contrastMatrix({ kind, reference, numbers }: Contrast, levels: number): Matrix {
  const omitted = reference ?? levels - 1;
  const own = (row: number): number => (row < omitted ? row : row + 1);
  const build = (entry: (row: number, level: number) => number): Matrix => Matrix.from(levels - 1, levels, entry);
  switch (kind) {
    case 'INDICATOR':
    case 'SIMPLE':
      return build((row, level) => Number(level === own(row)) - Number(level === omitted));
    case 'DEVIATION':
      return build((row, level) => Number(level === own(row)) - 1 / levels);
    case 'DIFFERENCE':
      return build((row, level) => (level <= row ? -1 / (row + 1) : Number(level === row + 1)));
    case 'HELMERT':
      return build((row, level) => (level > row ? -1 / (levels - row - 1) : Number(level === row)));
    case 'REPEATED':
      return build((row, level) => Number(level === row) - Number(level === row + 1));
    case 'POLYNOMIAL': {
      const rows = orthogonalPolynomials(numbers ?? Array.from({ length: levels }, (_, i) => i), levels - 1);
      return build((row, level) => rows[row][level]);
    }
    case 'SPECIAL': {
      const coefficients = numbers!.slice(-(levels - 1) * levels);
      return build((row, level) => coefficients[row * levels + level]);
    }
  }
}

/** The predictor values, one row for each level, whose coefficients are the contrasts. Undefined if those are dependent. */
export function codingMatrix(contrast: Contrast, levels: number): Matrix | undefined {
  const rows = contrastMatrix(contrast, levels);
  if (contrast.kind === 'INDICATOR') return rows.transpose().map((value) => Math.max(0, value));
  const basis = inverse(Matrix.from(levels, levels, (row, level) => (row ? rows.get(row - 1, level) : 1 / levels)));
  const tidy = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-12 ? Math.round(value) + 0 : value);
  return basis && Matrix.from(levels, levels - 1, (level, column) => tidy(basis.get(level, column + 1)));
}

/** Why a contrast cannot serve a factor with some number of levels, if it cannot. */
export function contrastFault(contrast: Contrast, levels: number): string | undefined {
  const { kind, reference, numbers } = contrast;
  if (reference !== undefined && reference >= levels) return `there is no category number ${reference + 1}`;
  if (kind === 'POLYNOMIAL' && numbers && (numbers.length !== levels || new Set(numbers).size < levels))
    return `POLYNOMIAL needs ${levels} different numbers`;
  if (kind !== 'SPECIAL') return undefined;
  if (![levels * levels, levels * (levels - 1)].includes(numbers!.length))
    return `SPECIAL needs ${levels * (levels - 1)} or ${levels * levels} numbers`;
  return codingMatrix(contrast, levels) ? undefined : 'the SPECIAL contrasts depend on one another';
}

/** What a row of `contrastMatrix` compares. */
export function contrastName({ kind, reference }: Contrast, levels: number, row: number): string {
  const omitted = reference ?? levels - 1;
  const own = row < omitted ? row + 1 : row + 2;
  switch (kind) {
    case 'INDICATOR':
    case 'SIMPLE':
      return `Level ${own} vs. Level ${omitted + 1}`;
    case 'DEVIATION':
      return `Level ${own} vs. Mean`;
    case 'DIFFERENCE':
      return `Level ${row + 2} vs. ${row ? 'Previous' : 'Level 1'}`;
    case 'HELMERT':
      return `Level ${row + 1} vs. ${row < levels - 2 ? 'Later' : `Level ${levels}`}`;
    case 'REPEATED':
      return `Level ${row + 1} vs. Level ${row + 2}`;
    case 'POLYNOMIAL':
      return DEGREE_NAMES[row] ?? `Order ${row + 1}`;
    case 'SPECIAL':
      return `L${row + 1}`;
  }
}
