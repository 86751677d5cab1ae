import { expect, test } from 'vitest';
import { testInvariants } from '../../../support/invariants';
import { inlineData, run } from '../../../support/run';
import { expectValues, withRatings } from './ratings';

test("from given centers, it equals R's kmeans with Lloyd's algorithm", async () => {
  const result = await withRatings('QUICK CLUSTER a d /INITIAL=(2.1 2.3 6.2 5.9) /PRINT=ANOVA DISTANCE /SAVE=CLUSTER.');
  const centres = result.table('Final Cluster Centers');
  expectValues([...centres.values('a'), ...centres.values('d')], [3.6666667, 3.3, 2.1666667, 4.95]);
  expectValues([result.table('ANOVA').value('a', 'F')], [0.45239282]);
  expect(result.column('QCL_1').filter((cluster) => cluster === 1)).toHaveLength(12);
});

test('the first centers are spread out, and incomplete cases can be classified', async () => {
  // By hand: the three groups lie around 1, 11 and 21.
  const data = inlineData({ x: [0, 1, 2, 20, 22, 10, 12, NaN], y: [0, 1, 2, 20, 22, 10, 12, 11] });
  const result = await run(
    `${data}QUICK CLUSTER x y /CRITERIA=CLUSTERS(3) /MISSING=PAIRWISE /SAVE=CLUSTER(c) DISTANCE(d).`,
  );
  expect(result.table('Final Cluster Centers').values('y')).toEqual([1, 11, 21]);
  expect(result.column('c')).toEqual([1, 1, 1, 3, 3, 2, 2, 2]);
  expectValues(result.column('d').slice(0, 2), [Math.SQRT2, 0]);
});

test('warns when there are fewer distinct cases than clusters', async () => {
  const result = await run(`${inlineData({ x: [1, 1, 2] })}QUICK CLUSTER x /CRITERIA=CLUSTERS(3).`);
  expect(result.warnings.join()).toMatch(/3 clusters cannot be formed from 2/);
});

testInvariants('QUICK CLUSTER x y z /CRITERIA=CLUSTERS(3) MXITER(30) /PRINT=INITIAL ANOVA DISTANCE.');
