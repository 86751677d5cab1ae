// Tests in a model with random terms. Each term's mean square is compared with the combination of other mean squares
// that has the same expectation when the term has no effect. Interactions with a random factor are random and
// unconstrained, as in SPSS and SAS.
import { Matrix } from '../linear-algebra/matrix';
import { solve } from '../linear-algebra/solve';
import { sumOver } from '../lists';
import { meanSquare, type SumOfSquares } from '../means/inference';
import type { GeneralLinearModel, SumOfSquaresType } from './general-model';

/** A coefficient below this share of the largest that it could be is rounding error. */
const NEGLIGIBLE = 1e-9;

/**
 * Row t holds what each term adds to the expected mean square of term t, besides the error variance: the multiple of
 * its variance if it is random, and anything but zero if it is fixed. By Hartley's (1967) synthesis, that is the mean
 * square of the term's own columns. The row of a term without degrees of freedom is NaN.
 */
export function expectedMeanSquares(model: GeneralLinearModel, type: SumOfSquaresType): Matrix {
  const { termColumns } = model.design;
  const rows = termColumns.map((_, term) => {
    const effect = model.effectOnColumns(term, type);
    return termColumns.map((columns) => {
      const sum = sumOver(columns, (column) => effect.column(column).reduce((all, value) => all + value * value, 0));
      return (sum > NEGLIGIBLE * sumOver(columns, (column) => model.squaredLength(column)) ? sum : 0) / effect.rows;
    });
  });
  return Matrix.fromRows(rows);
}

export interface ErrorMix {
  /** The multiples of the mean squares of some random terms, by term. */
  readonly terms: ReadonlyMap<number, number>;
  readonly residual: number;
}

/** Undefined when no combination has the right expectation. */
export function errorMixOf(term: number, expected: Matrix, isRandom: readonly boolean[]): ErrorMix | undefined {
  const all = [...isRandom.keys()];
  const wanted = (other: number): number => (other !== term && isRandom[other] ? expected.get(term, other) : 0);
  const usable = all.filter((other) => other !== term && isRandom[other] && expected.get(other, other) > 0);
  const solution = solve(expected.select(usable).transpose(), Matrix.columnVector(usable.map(wanted)));
  if (!solution) return undefined;
  const terms = new Map(
    usable.flatMap((other, i) => (Math.abs(solution.data[i]) > NEGLIGIBLE ? [[other, solution.data[i]] as const] : [])),
  );
  const agrees = (other: number): boolean => {
    const parts = [...terms].map(([source, multiple]) => multiple * expected.get(source, other));
    return Math.abs(sumOver(parts, Number) - wanted(other)) <= Math.sqrt(NEGLIGIBLE) * sumOver(parts, Math.abs);
  };
  // With sequential sums of squares, a later fixed term can add to the mean square of a random one.
  const isSpoilt = isRandom[term] && all.some((other) => !isRandom[other] && expected.get(term, other));
  if (isSpoilt || !(expected.get(term, term) > 0) || !all.every(agrees)) return undefined;
  const residual = 1 - sumOver([...terms.values()], Number);
  return { terms, residual: Math.abs(residual) > NEGLIGIBLE ? residual : 0 };
}

/** With Satterthwaite's (1946) degrees of freedom. NaN if the combination is negative. */
export function mixedError(mix: ErrorMix, effects: readonly SumOfSquares[], residual: SumOfSquares): SumOfSquares {
  const parts = [...mix.terms].map(([term, multiple]) => ({ multiple, source: effects[term] }));
  if (mix.residual) parts.push({ multiple: mix.residual, source: residual });
  if (parts.length === 1) return parts[0].source;
  const share = ({ multiple, source }: (typeof parts)[number]): number => multiple * meanSquare(source);
  const value = sumOver(parts, share);
  const df = value > 0 ? value ** 2 / sumOver(parts, (part) => share(part) ** 2 / part.source.df) : NaN;
  return { sumOfSquares: value * df, df };
}
