// Rotating loadings towards simple structure (Harman, Modern Factor Analysis, chapters 13 and 14).
import { dot, Matrix } from '../linear-algebra/matrix';
import { inverse, solve } from '../linear-algebra/solve';
import { sumOf } from '../lists';
import { rowSquares, type Limits } from './extraction';

export type OrthogonalMethod = 'VARIMAX' | 'EQUAMAX' | 'QUARTIMAX';

export interface Rotation {
  readonly pattern: Matrix;
  /** Between the factors, after an oblique rotation. */
  readonly correlations?: Matrix;
  readonly converged: boolean;
}

export interface RotationLimits extends Limits {
  /** Kaiser's normalisation: whether every variable counts equally, whatever its communality. */
  readonly normalize: boolean;
}

/** The loadings as columns to work on, and the way back from them. */
function workingColumns(loadings: Matrix, normalize: boolean): { columns: Float64Array[]; restore(): Matrix } {
  const lengths = rowSquares(loadings).map((square) => (normalize && Math.sqrt(square)) || 1);
  const columns = Array.from({ length: loadings.columns }, (_, j) =>
    loadings.column(j).map((value, i) => value / lengths[i]),
  );
  return { columns, restore: () => loadings.map((_, i, j) => columns[j][i] * lengths[i]) };
}

/** Turns each factor so that its loadings add up to a positive number. */
export function reflected(rotation: Rotation): Rotation {
  const { pattern, correlations } = rotation;
  const signs = pattern.row(0).map((_, j) => (sumOf(pattern.column(j)) < 0 ? -1 : 1));
  return {
    ...rotation,
    pattern: pattern.map((value, _, j) => signs[j] * value),
    correlations: correlations?.map((r, i, j) => signs[i] * signs[j] * r),
  };
}

/** Kaiser's best turn of two factors in their plane. */
function turnPair(x: Float64Array, y: Float64Array, gamma: number): void {
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    const u = x[i] * x[i] - y[i] * y[i];
    const v = 2 * x[i] * y[i];
    a += u;
    b += v;
    c += u * u - v * v;
    d += 2 * u * v;
  }
  const share = gamma / x.length;
  const angle = Math.atan2(d - 2 * share * a * b, c - share * (a * a - b * b)) / 4;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < x.length; i++) {
    const old = x[i];
    x[i] = cos * old + sin * y[i];
    y[i] = cos * y[i] - sin * old;
  }
}

export function orthomax(loadings: Matrix, method: OrthogonalMethod, limits: RotationLimits): Rotation {
  const gamma = { QUARTIMAX: 0, VARIMAX: 1, EQUAMAX: loadings.columns / 2 }[method];
  const { columns, restore } = workingColumns(loadings, limits.normalize);
  const n = loadings.rows;
  const criterion = (): number =>
    sumOf(columns.map((x) => sumOf(x.map((value) => value ** 4)) / n - gamma * (dot(x, x) / n) ** 2));
  // Without normalisation the criterion is in the fourth power of the variables' unit.
  const unit = (sumOf(columns.map((x) => dot(x, x))) / n) ** 2;
  let [value, converged] = [criterion(), false];
  for (let iteration = 0; iteration < limits.iterations && !converged; iteration++) {
    limits.tick?.();
    columns.forEach((x, j) => columns.slice(j + 1).forEach((y) => turnPair(x, y, gamma)));
    const before = value;
    value = criterion();
    converged = Math.abs(value - before) <= limits.convergence * unit;
  }
  return reflected({ pattern: restore(), converged });
}

/** Hendrickson and White (1964): the least-squares fit to powers of the normalised varimax loadings. */
export function promax(loadings: Matrix, power: number, limits: RotationLimits): Rotation | undefined {
  const { pattern: varimax, converged } = orthomax(loadings, 'VARIMAX', limits);
  const lengths = rowSquares(varimax).map((square) => Math.sqrt(square) || 1);
  const target = varimax.map((value, i) => Math.sign(value) * Math.abs(value / lengths[i]) ** power);
  const fit = solve(varimax.transpose().times(varimax), varimax.transpose().times(target));
  const covariances = fit && inverse(fit.transpose().times(fit));
  if (!covariances) return undefined;
  const scales = covariances.diagonal().map(Math.sqrt);
  return {
    pattern: varimax.times(fit).map((value, _, j) => value * scales[j]),
    correlations: covariances.map((value, i, j) => value / (scales[i] * scales[j])),
    converged,
  };
}

/** The x at which a quartic that opens upwards is least. Its coefficients are those of x, x², x³ and x⁴. */
function quarticMinimum([c1, c2, c3, c4]: readonly number[]): number {
  const shift = c3 / (4 * c4);
  const p = c2 / (2 * c4) - 3 * shift ** 2;
  const q = c1 / (4 * c4) - (shift * c2) / (2 * c4) + 2 * shift ** 3;
  // The derivative is now t³ + pt + q. Its root on the side opposite to q is the lower minimum, and Newton's method
  // approaches it steadily from outside.
  let t = (q > 0 ? -1 : 1) * (Math.sqrt(Math.abs(p)) + Math.cbrt(Math.abs(q)));
  for (let i = 0; i < 100; i++) {
    const step = (t ** 3 + p * t + q) / (3 * t * t + p);
    if (!(Math.abs(step) > Number.EPSILON * Math.abs(t))) break;
    t -= step;
  }
  return t - shift;
}

/** The oblimin criterion's measure of how much two columns of squared loadings overlap. */
function overlap(u: Float64Array, v: Float64Array, delta: number): number {
  return dot(u, v) - (delta * sumOf(u) * sumOf(v)) / u.length;
}

const squared = (x: Float64Array): Float64Array => x.map((value) => value * value);

/** Jennrich and Sampson (1966): adds to factor p the multiple of factor q that lowers the criterion most. */
function tiltFactor(columns: Float64Array[], correlations: Matrix, p: number, q: number, delta: number): void {
  const [x, y, r] = [columns[p], columns[q], correlations.get(p, q)];
  const [xx, yy, xy] = [squared(x), squared(y), x.map((value, i) => value * y[i])];
  const others = new Float64Array(x.length);
  columns.forEach((column, j) => {
    if (j !== p && j !== q) for (let i = 0; i < column.length; i++) others[i] += column[i] ** 2;
  });
  const [a, b, c] = [yy, xy, xx].map((v) => overlap(xx, v, delta));
  const [d, e] = [xx, xy].map((u) => overlap(u, others, delta));
  if (!(c > 0)) return;
  const tilt = quarticMinimum([2 * (r * a - b + r * d - e), a - 4 * r * b + c + 2 * d, 2 * (r * c - b), c]);
  const length = Math.sqrt(1 + 2 * r * tilt + tilt * tilt);
  for (let i = 0; i < x.length; i++) {
    y[i] -= tilt * x[i];
    x[i] *= length;
  }
  for (let j = 0; j < columns.length; j++) {
    if (j === p) continue;
    const correlation = (correlations.get(p, j) + tilt * correlations.get(q, j)) / length;
    correlations.set(p, j, correlation);
    correlations.set(j, p, correlation);
  }
}

/** Once the criterion has settled, up to this many more sweeps make the loadings settle too. */
const POLISHING_SWEEPS = 200;

/** Direct oblimin. Undefined when the factors collapse into each other, as they can with a positive delta. */
export function oblimin(loadings: Matrix, delta: number, limits: RotationLimits): Rotation | undefined {
  const { columns, restore } = workingColumns(loadings, limits.normalize);
  const correlations = Matrix.identity(columns.length);
  const criterion = (): number => {
    const squares = columns.map(squared);
    return sumOf(squares.flatMap((u, j) => squares.slice(0, j).map((v) => overlap(u, v, delta))));
  };
  let value = criterion();
  const scale = Math.abs(value);
  let [converged, left, gain] = [false, limits.iterations, Infinity];
  while (left-- > 0 && gain > Number.EPSILON * scale) {
    limits.tick?.();
    for (const p of columns.keys())
      for (const q of columns.keys()) if (p !== q) tiltFactor(columns, correlations, p, q, delta);
    const before = value;
    value = criterion();
    gain = before - value;
    if (!converged && gain <= limits.convergence * scale) [converged, left] = [true, POLISHING_SWEEPS];
  }
  const pattern = restore();
  const isDistinct = correlations.data.every((r, at) => at % (columns.length + 1) === 0 || Math.abs(r) < 1 - 1e-6);
  return pattern.isFinite() && isDistinct ? { pattern, correlations, converged } : undefined;
}
