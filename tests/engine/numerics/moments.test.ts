import { expect, test } from 'vitest';
import { GroupedMoments, mergeMoments, Moments, momentsOf, oneWaySums } from '../../../engine/numerics/moments';
import { near, X } from '../../support/small-sample';

const shapeOf = (moments: Moments) => [moments.mean, moments.standardDeviation, moments.skewness, moments.kurtosis];
// R: mean, sd, and psych's skew and kurtosi of type 2.
const SHAPE = near([12.34444444444, 5.99982570553, 2.02717272369, 5.75803057165], 9);

test('gives the same moments however the values are batched or merged', () => {
  const values = Float64Array.from(X);
  for (let cut = 0; cut <= X.length; cut++) {
    const parts = [values.subarray(0, cut), Float64Array.of(NaN), values.subarray(cut)];
    expect(shapeOf(parts.reduce((moments, part) => moments.add(part), new Moments()))).toEqual(SHAPE);
    expect(shapeOf(mergeMoments(parts.map((part) => momentsOf(part))))).toEqual(SHAPE);
  }
});

test('keeps the digits of values that differ only in their last place', () => {
  // Built as NIST's NumAcc4 is: its certified mean is 10000000.2 and its standard deviation 0.1.
  const values = Float64Array.from({ length: 1001 }, (_, i) => (i ? (i % 2 ? 10000000.1 : 10000000.3) : 10000000.2));
  expect(momentsOf(values).mean).toBe(10000000.2);
  expect(momentsOf(values).standardDeviation).toBeCloseTo(0.1, 8);
});

test('splits the variation of groups exactly under a huge common offset', () => {
  // By hand: groups 0, 1, 3 and 4, 4, 6 have means 4/3 and 14/3.
  const values = Float64Array.of(0, 4, 1, 4, 3, 6).map((value) => value + 2 ** 50);
  const grouped = new GroupedMoments(2);
  for (const at of [0, 3]) {
    grouped.add(values.subarray(at, at + 3), Float64Array.of(0, 1, 0, 1).subarray(at % 2), Float64Array.of(1, 1, 1));
  }
  const { between, within } = oneWaySums(grouped.groups);
  expect([between, within]).toEqual(near([50 / 3, 22 / 3], 12));
});

test('gives a constant no spread and no shape, and no values no mean', () => {
  expect(shapeOf(momentsOf(new Float64Array(7).fill(0.1)))).toEqual([0.1, 0, NaN, NaN]);
  expect(shapeOf(new Moments())).toEqual([NaN, NaN, NaN, NaN]);
});
