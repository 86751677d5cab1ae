// The blocked accumulator is checked against the textbook two-pass formulas, pair by pair.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CrossProductAccumulator } from '../../../engine/numerics/cross-products';

function accumulate(rows: number[][], weights: number[], batchLength: number) {
  const accumulator = new CrossProductAccumulator(rows[0].length);
  for (let start = 0; start < rows.length; start += batchLength) {
    const part = rows.slice(start, start + batchLength);
    const columns = rows[0].map((_, i) => Float64Array.from(part, (row) => row[i]));
    accumulator.add({ length: part.length, columns, weights: Float64Array.from(weights.slice(start)) });
  }
  return accumulator.result();
}

test('equals the two-pass formulas for any batches, weights and gaps', () => {
  const value = fc.constantFrom(NaN, NaN, -2, 0.1, 0.1, 1, 3.7, 50);
  const row = fc.tuple(fc.constantFrom(1, 1, 0.3, 4), fc.array(value, { minLength: 4, maxLength: 4 }));
  const property = fc.property(
    fc.array(row, { minLength: 1, maxLength: 30 }),
    fc.integer({ min: 1, max: 30 }),
    (data, batch) => {
      const sums = accumulate(
        data.map(([, values]) => values),
        data.map(([weight]) => weight),
        batch,
      );
      for (let i = 0; i < 4; i++) {
        for (let j = 0; j < 4; j++) {
          const both = data.filter(([, x]) => !Number.isNaN(x[i] + x[j]));
          const sum = (term: (x: number[]) => number) => both.reduce((total, [w, x]) => total + w * term(x), 0);
          const weight = sum(() => 1);
          expect(sums.weights.get(i, j)).toBeCloseTo(weight, 10);
          if (!weight) continue;
          const [mi, mj] = [sum((x) => x[i]) / weight, sum((x) => x[j]) / weight];
          expect(sums.means.get(i, j)).toBeCloseTo(mi, 10);
          expect(sums.squares.get(i, j)).toBeCloseTo(
            sum((x) => (x[i] - mi) ** 2),
            8,
          );
          expect(sums.products.get(i, j)).toBeCloseTo(
            sum((x) => (x[i] - mi) * (x[j] - mj)),
            8,
          );
          if (both.every(([, x]) => x[i] === both[0][1][i])) expect(sums.squares.get(i, j)).toBe(0);
        }
      }
    },
  );
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test('a huge mean, or a huge value outside the pair, costs no digits', () => {
  // By hand: 1 2 3 4 against 1 3 2 4 gives r = 0.8.
  const rows = [1, 3, 2, 4].map((y, i) => [1e15 + i + 1, y]);
  expect(accumulate([[NaN, 1e12], ...rows], [1, 1, 1, 1, 1], 3).correlation(0, 1)).toBeCloseTo(0.8, 14);
});
