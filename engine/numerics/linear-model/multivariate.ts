// Tests of several responses at once, and of their covariances. A singular covariance matrix gives NaN.
import { chiSquareSf } from '../distributions/chi-square';
import { fSf } from '../distributions/f';
import { cholesky, logDeterminant, solveCholesky } from '../linear-algebra/cholesky';
import { dot, Matrix } from '../linear-algebra/matrix';
import { symmetricEigen } from '../linear-algebra/symmetric-eigen';
import { sumOver } from '../lists';
import { positiveDf } from '../means/inference';
import { fRatio, type FRatio } from '../significance';
import type { CellTable } from './design';
import type { Hypothesis } from './general-model';
import { SweepMatrix } from './sweep';

export interface MultivariateTest {
  readonly value: number;
  readonly f: number;
  readonly df: number;
  readonly errorDf: number;
  readonly significance: number;
  readonly etaSquared: number;
}

export type MultivariateTests = Record<'pillai' | 'wilks' | 'hotelling' | 'roy', MultivariateTest>;

/** The F approximations are those of Rencher (2002), Methods of Multivariate Analysis. */
export function multivariateTests(hypothesis: Hypothesis, error: Matrix, errorDf: number): MultivariateTests {
  const [p, q] = [error.rows, hypothesis.rows];
  const s = Math.min(p, q);
  const lower = s && errorDf > p - 1 ? cholesky(error) : undefined;
  // Z E⁻¹ Z' has the nonzero eigenvalues of E⁻¹ Z'Z.
  const roots = lower
    ? Array.from(
        symmetricEigen(hypothesis.times(solveCholesky(lower, hypothesis.transpose()))).values.slice(0, s),
        (root) => Math.max(0, root),
      )
    : [NaN];
  const test = (
    value: number,
    odds: number,
    df: number,
    left: number,
    etaSquared = odds / (1 + odds),
  ): MultivariateTest => {
    const errorDf = lower ? positiveDf(left) : NaN;
    const f = (odds * errorDf) / df;
    return { value, f, df: lower ? df : NaN, errorDf, significance: fSf(f, df, errorDf), etaSquared };
  };
  const pillai = sumOver(roots, (root) => root / (1 + root));
  const logWilks = -sumOver(roots, Math.log1p);
  const hotelling = sumOver(roots, Number);
  const t = p * p + q * q > 5 ? Math.sqrt((p * p * q * q - 4) / (p * p + q * q - 5)) : 1;
  const wilksDf = (errorDf - (p - q + 1) / 2) * t - (p * q - 2) / 2;
  return {
    pillai: test(pillai, pillai / sumOver(roots, (root) => 1 / (1 + root)), p * q, s * (errorDf - p + s)),
    wilks: test(Math.exp(logWilks), Math.expm1(-logWilks / t), p * q, wilksDf, -Math.expm1(logWilks / s)),
    hotelling: test(hotelling, hotelling / s, p * q, s * (errorDf - p - 1) + 2),
    roy: test(roots[0], roots[0], Math.max(p, q), errorDf - Math.max(p, q) + q),
  };
}

export interface Sphericity {
  readonly w: number;
  readonly chiSquare: number;
  readonly df: number;
  /** Absent with a single contrast, which is always spherical. */
  readonly significance?: number;
  readonly greenhouseGeisser: number;
  readonly huynhFeldt: number;
  readonly lowerBound: number;
}

/**
 * From the error cross-products of orthonormal contrasts: Mauchly's test, with the second-order significance of Anderson
 * (2003), and the corrections of Greenhouse and Geisser (1959) and Huynh and Feldt (1976).
 */
export function sphericity(error: Matrix, errorDf: number, count: number): Sphericity {
  const d = error.rows;
  if (d === 1) return { w: 1, chiSquare: 0, df: 0, greenhouseGeisser: 1, huynhFeldt: 1, lowerBound: 1 };
  const logW = (errorDf > d - 1 ? (logDeterminant(error) ?? NaN) : NaN) - d * Math.log(error.trace() / d);
  const scale = errorDf - (2 * d * d + d + 2) / (6 * d);
  const chiSquare = Math.max(0, -scale * logW);
  const df = (d * (d + 1)) / 2 - 1;
  const omega = ((d + 2) * (d - 1) * (d - 2) * (2 * d ** 3 + 6 * d * d + 3 * d + 2)) / (288 * (d * scale) ** 2);
  const first = chiSquareSf(chiSquare, df);
  const epsilon = error.trace() ** 2 / (d * dot(error.data, error.data));
  const room = errorDf - d * epsilon;
  return {
    ...{ w: Math.exp(logW), chiSquare, df },
    significance: Math.min(1, first + omega * (chiSquareSf(chiSquare, df + 4) - first)),
    greenhouseGeisser: epsilon,
    huynhFeldt: room <= 1e-9 ? 1 : Math.min(1, (count * d * epsilon - 2) / (d * room)),
    lowerBound: 1 / d,
  };
}

export interface BoxTest extends FRatio {
  readonly m: number;
  /** The cells that were left out, because their covariance matrices are singular. */
  readonly singularCells: number;
}

/** Box's (1949) test that the responses have one covariance matrix in all cells. */
export function boxTest({ cells, products, responseCount: p }: CellTable): BoxTest {
  const groups = cells.flatMap(({ sums }) => {
    const matrix = SweepMatrix.of(sums);
    matrix.sweep(0);
    const df = sums.get(0, 0) - 1;
    const covariance = Matrix.from(p, p, (i, j) => matrix.get(products.length + i, products.length + j) / df);
    const logSize = df > p - 1 ? logDeterminant(covariance) : undefined;
    return logSize === undefined ? [] : [{ df, covariance, logSize }];
  });
  const singularCells = cells.length - groups.length;
  if (groups.length < 2) return { m: NaN, ...fRatio(NaN, NaN, NaN), singularCells };
  const total = sumOver(groups, ({ df }) => df);
  const pooled = Matrix.from(
    p,
    p,
    (i, j) => sumOver(groups, ({ df, covariance }) => df * covariance.get(i, j)) / total,
  );
  const m = Math.max(0, total * (logDeterminant(pooled) ?? NaN) - sumOver(groups, ({ df, logSize }) => df * logSize));
  const excess = (power: number): number =>
    (sumOver(groups, ({ df }) => df ** -power) - total ** -power) / (6 * (groups.length - 1));
  const c1 = (excess(1) * (2 * p * p + 3 * p - 1)) / (p + 1);
  const c2 = excess(2) * (p - 1) * (p + 2);
  const df1 = (p * (p + 1) * (groups.length - 1)) / 2;
  const df2 = (df1 + 2) / Math.abs(c2 - c1 * c1);
  const f = c2 > c1 * c1 ? (m * (1 - c1 - df1 / df2)) / df1 : (df2 * m) / (df1 * (df2 / (1 - c1 + 2 / df2) - m));
  return { m, ...fRatio(f, df1, df2), singularCells };
}
