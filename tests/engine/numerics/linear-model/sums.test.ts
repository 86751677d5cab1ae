import { expect, test } from 'vitest';
import { extendedSums, listwiseSums, type CaseSource } from '../../../../engine/numerics/linear-model/sums';
import { SweepMatrix } from '../../../../engine/numerics/linear-model/sweep';
import { Random } from '../../../../engine/numerics/random';

const SIZE = 5;

/** Five variables, of which the fourth copies the third but for `noise`, and a count of the passes over them. */
function sample(noise: number) {
  const random = new Random(3);
  const batches = Array.from({ length: 8 }, () => {
    const draw = (scale: number, offset = 0) =>
      Float64Array.from({ length: 3000 }, () => offset + scale * random.uniform());
    const [a, b, c] = [draw(1, 1000), draw(50), draw(3)];
    const d = draw(noise).map((value, i) => value + c[i]);
    const y = draw(1).map((value, i) => value + a[i] - b[i] / 20 + 2 * d[i]);
    return { length: 3000, columns: [a, b, c, d, y], weights: draw(2, 0.1) };
  });
  const source: CaseSource & { passes: number } = Object.assign(
    (visit: Parameters<CaseSource>[0]) => {
      source.passes++;
      batches.forEach(visit);
    },
    { passes: 0 },
  );
  return source;
}

function solution(sums: ReturnType<typeof extendedSums>) {
  const matrix = SweepMatrix.of(sums);
  matrix.enter([0, 1, 2, 3, 4]);
  return [0, 1, 2, 3, 4, 5].map((row) => matrix.get(row, SIZE));
}

test('well-conditioned data take one pass, which agrees with extended sums', () => {
  const source = sample(1);
  const fast = solution(listwiseSums(source, SIZE).sums);
  expect(source.passes).toBe(1);
  solution(extendedSums(source, SIZE)).forEach((value, i) => expect(fast[i] / value).toBeCloseTo(1, 10));
});

test('nearly collinear data are summed again in extended precision', () => {
  const source = sample(1e-6);
  const found = solution(listwiseSums(source, SIZE).sums);
  expect(source.passes).toBe(2);
  expect(found).toEqual(solution(extendedSums(source, SIZE)));
});

test('sweeping a column twice restores the matrix, in any order', () => {
  const sums = extendedSums(sample(1e-3), SIZE);
  const matrix = SweepMatrix.of(sums);
  for (const column of [3, 0, 4, 1, 0, 3, 1, 4]) matrix.sweep(column);
  sums.high.forEach((value, i) => expect(matrix.entries.high[i] / value).toBeCloseTo(1, 14));
});
