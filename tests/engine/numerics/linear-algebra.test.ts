// Expected values are worked by hand, or are identities that define the decompositions.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cholesky, inversePositiveDefinite, logDeterminant } from '../../../engine/numerics/linear-algebra/cholesky';
import { Matrix } from '../../../engine/numerics/linear-algebra/matrix';
import { determinant, inverse } from '../../../engine/numerics/linear-algebra/solve';
import { pseudoInverse, singularValues } from '../../../engine/numerics/linear-algebra/singular-values';
import { symmetricEigen } from '../../../engine/numerics/linear-algebra/symmetric-eigen';

const parse = (text: string) => Matrix.fromRows(text.split(';').map((row) => row.trim().split(' ').map(Number)));
const expectSame = (a: Matrix, b: Matrix) => expect(Math.max(...a.minus(b).data.map(Math.abs))).toBeLessThan(1e-9);

test('Cholesky factor, inverse and determinant', () => {
  const matrix = parse('4 2 2; 2 10 7; 2 7 21');
  expect(cholesky(matrix)).toEqual(parse('2 0 0; 1 3 0; 1 2 4'));
  expect(logDeterminant(matrix)).toBeCloseTo(Math.log(576), 12);
  expectSame(inversePositiveDefinite(matrix)!.times(matrix), Matrix.identity(3));
  expect(cholesky(parse('1 2; 2 4'))).toBeUndefined();
});

test('elimination pivots, and knows a singular matrix from a badly scaled one', () => {
  expect(determinant(parse('0 2; 3 1'))).toBe(-6);
  expectSame(inverse(parse('0 2; 4 1'))!, parse('-0.125 0.25; 0.5 0'));
  expect(inverse(parse('0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9'))).toBeUndefined();
  expect(determinant(parse('1e-30 0; 0 1e30'))).toBeCloseTo(1, 12);
});

test('the decompositions multiply back to the matrix', () => {
  const size = fc.integer({ min: 1, max: 6 });
  const entries = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 36, maxLength: 36 });
  const property = fc.property(size, size, entries, (rows, columns, values) => {
    const matrix = Matrix.from(rows, columns, (i, j) => values[i * 6 + j]);
    const svd = singularValues(matrix);
    expectSame(svd.left.times(Matrix.diagonal(svd.values)).times(svd.right.transpose()), matrix);
    for (const side of [svd.left, svd.right]) expectSame(side.transpose().times(side), Matrix.identity(side.columns));
    expectSame(matrix.times(pseudoInverse(matrix)).times(matrix), matrix);
    const square = matrix.times(matrix.transpose());
    const eigen = symmetricEigen(square);
    expectSame(square.times(eigen.vectors), eigen.vectors.times(Matrix.diagonal(eigen.values)));
    expect(eigen.values[0]).toBeCloseTo(svd.values[0] ** 2, 9);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('singular values keep their digits at any scale and rank', () => {
  const hilbert = Matrix.from(9, 6, (i, j) => 1 / (i + j + 1));
  // From mpmath's svd_r at 40 digits.
  const expected = [
    1.6684331941591772, 0.2773726800377166, 0.022237220315310842, 0.001084692825176699, 3.2437879873779414e-5,
    5.23486422740374e-7,
  ];
  for (const scale of [1, 1e-300, 1e300]) {
    singularValues(hilbert.scale(scale)).values.forEach((value, i) =>
      expect(value / scale).toBeCloseTo(expected[i], 14),
    );
  }
  // Shifted ones have a zero diagonal, and all singular values but one are 1.
  expect([...singularValues(Matrix.from(4, 4, (i, j) => Number(j === i + 1))).values]).toEqual([1, 1, 1, 0]);
  const lowRank = Matrix.from(60, 40, (i, j) => Math.sin(i + 2 * j) + (i % 3) * (j % 2));
  const { left, values, right } = singularValues(lowRank);
  expect(values.filter((value) => value > 1e-12)).toHaveLength(3);
  expectSame(left.times(Matrix.diagonal(values)).times(right.transpose()), lowRank);
});

test('missing entries give NaN instead of an endless iteration', () => {
  expect([...symmetricEigen(parse('1 NaN; NaN 1')).values]).toEqual([NaN, NaN]);
  expect([...singularValues(parse('1 NaN; NaN 1')).values]).toEqual([NaN, NaN]);
});
