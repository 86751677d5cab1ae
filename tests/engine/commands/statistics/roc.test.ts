// Expected values are from R 4.2: pROC, and the formula of Hanley and McNeil with qnorm(.975).
import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { expectValues, withRatings } from './ratings';

const roc = (options: string) => withRatings(`COMPUTE high = b > 4.\nROC a BY high (1) ${options}.`);

test('the area, a 95% interval and the points of the curve', async () => {
  const result = await roc('/PRINT=SE COORDINATES /CRITERIA=DISTRIBUTION(NEGEXPO) /PLOT=CURVE(REFERENCE)');
  const [area, error, , lower, upper] = result.table('Area Under the Curve').values();
  expectValues([area, error, lower, upper], [0.80917874, 0.095089553, 0.62280664, 0.99555084]);
  const points = result.table('Coordinates of the Curve');
  expectValues(points.values('Positive if greater than or equal to'), [0, 1.5, 2.5, 3.5, 4.5, 5.5, 7]);
  const sensitivity = [1, 1, 1, 0.88888889, 0.55555556, 0.11111111, 0];
  expectValues(points.values('Sensitivity'), sensitivity);
  expectValues(result.charts[0].series[0].y, sensitivity.reverse());
});

test('small values can be the positive ones', async () => {
  const result = await roc('/PRINT=COORDINATES /CRITERIA=TESTPOS(SMALL)');
  expectValues(result.table('Area Under the Curve').values(), [1 - 0.80917874]);
  expectValues(result.table('Coordinates of the Curve').values('Sensitivity'), [0, 0, 0, 1 / 9, 4 / 9, 8 / 9, 1]);
});

test('one state alone has no curve', async () => {
  const result = await withRatings('ROC a BY b (99).');
  expect(result.warnings.join()).toMatch(/no valid case has a positive state/);
  expect(result.charts).toEqual([]);
});

testInvariants('ROC x q1 BY b (1) /PRINT=SE COORDINATES.', { ignoreTables: ['Case Summary'] });
