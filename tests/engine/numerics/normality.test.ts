import { expect, test } from 'vitest';
import { lilliefors, lillieforsSignificance, shapiroWilk } from '../../../engine/numerics/normality';
import { tallyNumbers } from '../../../engine/runtime/cases/tally';
import { near, X } from '../../support/small-sample';

const tallyOf = (values: number[]) => tallyNumbers(Float64Array.from(values), new Float64Array(values.length).fill(1));

// R: shapiro.test(x[1:n]).
test.each([
  [3, 1, 1],
  [4, 0.992912006801, 0.971877057621],
  [5, 0.955696292973, 0.777742937232],
  [6, 0.975398043839, 0.926530685105],
  [11, 0.725612761464, 0.001001482871],
  [12, 0.73818709428, 0.002017272433],
  [18, 0.826140607912, 0.003642539253],
])('Shapiro-Wilk of %i cases', (n, w, p) => {
  const { statistic, significance } = shapiroWilk(tallyOf(X.slice(0, n)));
  expect([statistic, significance]).toEqual(near([w, p], 6));
});

test('Shapiro-Wilk far in the tail', () => {
  const { statistic, significance } = shapiroWilk(tallyOf(Array.from({ length: 2000 }, (_, i) => (i + 1) ** 0.8)));
  expect([statistic, Math.log(significance)]).toEqual(near([0.958101173532, -52.582461595381], 6));
});

test("Lilliefors's distance is that of R's ks.test, and its significance that of 40,000 samples simulated in R", () => {
  expect(lilliefors(tallyOf(X)).statistic).toBeCloseTo(0.162691317125, 10);
  expect(Math.abs(lillieforsSignificance(0.21, 18) - 0.0338)).toBeLessThan(0.003);
});
