// Type III hypotheses (Goodnight, 1980). That of a term consists of the estimable functions which involve only it and
// the terms that contain it, and are orthogonal to all that involve only the containing terms. This holds with empty cells.
import { dot } from '../linear-algebra/matrix';

/** What is left of a vector after projection is rounding error below this share of its length. */
const NEGLIGIBLE = 1e-8;

/** Adds to an orthonormal basis what some vectors bring to it, and returns the additions. */
function extendBasis(basis: Float64Array[], vectors: readonly Float64Array[]): Float64Array[] {
  const first = basis.length;
  for (const vector of vectors) {
    const rest = vector.slice();
    const least = NEGLIGIBLE * Math.sqrt(dot(vector, vector));
    let length = least;
    for (let pass = 0; pass < 2 && length >= least && least > 0; pass++) {
      for (const unit of basis) {
        const overlap = dot(unit, rest);
        if (overlap) for (let i = 0; i < rest.length; i++) rest[i] -= overlap * unit[i];
      }
      length = Math.sqrt(dot(rest, rest));
    }
    if (length > least) basis.push(rest.map((value) => value / length));
  }
  return basis.slice(first);
}

/** A function is estimable when it is orthogonal to every vector of `nullSpace`. */
export function typeThreeFunctions(
  nullSpace: readonly Float64Array[],
  own: readonly number[],
  containing: readonly number[],
  parameterCount: number,
): Float64Array[] {
  const support = [...own, ...containing];
  const restricted = (from: number): Float64Array[] =>
    nullSpace.map((vector) => Float64Array.from(support, (column, i) => (i < from ? 0 : vector[column])));
  const units = own.map((_, position) => Float64Array.from(support, (_, i) => Number(i === position)));
  const basis = extendBasis([], restricted(0));
  return extendBasis(basis, [...units, ...extendBasis([], restricted(own.length))]).map((vector) => {
    const spread = new Float64Array(parameterCount);
    support.forEach((column, i) => (spread[column] = vector[i]));
    return spread;
  });
}
