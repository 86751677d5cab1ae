import { expect, test } from 'vitest';
import { Distribution } from '../../../engine/numerics/percentiles';
import { tallyNumbers } from '../../../engine/runtime/cases/tally';
import { near, X } from '../../support/small-sample';

const distributionOf = (values: number[], weights = values.map(() => 1)) =>
  new Distribution(tallyNumbers(Float64Array.from(values), Float64Array.from(weights)));

// R: quantile(x, c(.02, .1, .25, .5, .9), type = 1, 2, 4, 6 and 7). ROUND by hand: cases 1, 2, 5, 9 and 16.
test.each([
  ['EMPIRICAL', [5.5, 6.2, 8.4, 10.9, 18.9]],
  ['AEMPIRICAL', [5.5, 6.2, 8.4, 11.4, 18.9]],
  ['WAVERAGE', [5.5, 6.06, 8.05, 10.9, 16.9]],
  ['HAVERAGE', [5.5, 6.13, 8.225, 11.4, 20.17]],
  ['LINEAR', [5.738, 6.83, 8.75, 11.4, 17.15]],
  ['ROUND', [5.5, 6.2, 8.4, 10.9, 16.4]],
] as const)('%s percentiles', (method, expected) => {
  const distribution = distributionOf(X);
  expect([0.02, 0.1, 0.25, 0.5, 0.9].map((p) => distribution.percentile(p, method))).toEqual(near(expected));
  expect([0, 1].map((p) => distribution.percentile(p, method))).toEqual([5.5, 31.6]);
});

test("hinges and the trimmed mean are R's fivenum and mean(rep(x, 10), trim = .05)", () => {
  expect(distributionOf(X).hinges).toEqual(near([8.4, 11.4, 14.1]));
  expect(distributionOf(X).trimmedMean(0.05)).toBeCloseTo(11.6549382716, 9);
});

test('weights that add up to a boundary only after rounding still meet it', () => {
  expect(distributionOf([1, 2, 3], [0.1, 0.2, 0.3]).percentile(0.5, 'AEMPIRICAL')).toBe(2.5);
});

test('grouped percentiles run between the middles of the classes', () => {
  // By hand: the middles are at 1, 4 and 8 of 10, so the median is a quarter of the way from 20 to 30.
  expect(distributionOf([10, 20, 30], [2, 4, 4]).groupedPercentile(0.5)).toBe(22.5);
});
