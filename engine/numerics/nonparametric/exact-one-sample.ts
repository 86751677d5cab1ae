// Exact tests of one sample.
import { binomialPdf } from '../distributions/binomial';
import { dot } from '../linear-algebra/matrix';
import { sumOf } from '../lists';
import { logChoose } from '../special/gamma';
import { Enumeration, requireWhole, tooLarge, type Tick } from './enumeration';
import { tailsOf } from './exact-independent';

const MAX_RUNS = 10_000_000;
/** Beyond this the terms of Durbin's formula underflow. */
const MAX_KOLMOGOROV_CASES = 1500;

/** For Pearson's chi-square under the multinomial distribution. */
export function exactGoodnessOfFit(observed: Float64Array, expected: Float64Array, tick: Tick): number {
  requireWhole(observed);
  const term = (count: number, i: number): number => (count - expected[i]) ** 2 / expected[i];
  const statistic = sumOf(observed.map(term));
  // Once the statistic is reached the rest does not matter, so all such arrangements share one state.
  const reached = [0, statistic];
  const enumeration = new Enumeration([sumOf(observed), 0], tick);
  expected.forEach((own, i) => {
    const isLast = i === expected.length - 1;
    const share = own / sumOf(expected.subarray(i));
    enumeration.step(([left, before], emit) => {
      for (let count = isLast ? left : 0; count <= left; count++) {
        const after = Number((before + term(count, i)).toPrecision(13));
        emit(
          after >= statistic ? reached : [left - count, after],
          isLast || !left ? 1 : binomialPdf(count, left, share),
        );
      }
    });
  });
  return enumeration.upperTail(([, value]) => value, statistic);
}

/** Two-tailed, for the number of runs in a random order of m cases of one kind and n of another. */
export function exactRuns(m: number, n: number, runs: number): number {
  requireWhole([m, n]);
  const most = 2 * Math.min(m, n) + 1;
  if (most > MAX_RUNS) tooLarge();
  const chance = (mRuns: number, nRuns: number): number =>
    mRuns < 1 || nRuns < 1 || mRuns > m || nRuns > n
      ? 0
      : Math.exp(logChoose(m - 1, mRuns - 1) + logChoose(n - 1, nRuns - 1) - logChoose(m + n, m));
  const chances = new Float64Array(most + 1).map((_, count) => {
    const [fewer, more] = [Math.floor(count / 2), Math.ceil(count / 2)];
    return chance(fewer, more) + chance(more, fewer);
  });
  return tailsOf(chances, runs, (2 * m * n) / (m + n) + 1).twoTailed;
}

/** For the largest gap from a continuous distribution, by Durbin's matrix (Marsaglia, Tsang and Wang 2003). */
export function exactKolmogorov(n: number, gap: number, tick: Tick): number {
  requireWhole([n]);
  if (n > MAX_KOLMOGOROV_CASES) tooLarge();
  // By the Dvoretzky-Kiefer-Wolfowitz bound the tail is then below the rounding error of this formula.
  if (n * gap * gap > 18) return 0;
  const k = Math.floor(n * gap) + 1;
  const size = 2 * k - 1;
  const h = k - n * gap;
  const inverseFactorials = [1];
  for (let i = 1; i <= size; i++) inverseFactorials.push(inverseFactorials[i - 1] / i);
  const entry = (i: number, j: number): number => {
    const order = i - j + 1;
    const [isLeft, isBottom] = [j === 0, i === size - 1];
    const corner = isLeft && isBottom ? Math.max(0, 2 * h - 1) ** order : 0;
    return (1 - (isLeft ? h ** order : 0) - (isBottom ? h ** order : 0) + corner) * inverseFactorials[order];
  };
  const rows = Array.from({ length: size }, (_, i) =>
    new Float64Array(Math.min(size, i + 2)).map((__, j) => entry(i, j)),
  );
  let vector = new Float64Array(size);
  vector[k - 1] = 1;
  for (let step = 1; step <= n; step++) {
    tick();
    const before = vector;
    vector = Float64Array.from(rows, (row) => (dot(row, before) * step) / n);
  }
  return Math.max(0, 1 - vector[k - 1]);
}
