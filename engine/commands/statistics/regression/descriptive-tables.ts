import { correlationSignificance } from '../../../numerics/correlation';
import type { CrossProducts } from '../../../numerics/cross-products';
import { variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { ModelTable } from '../models/model-table';
import type { Descriptive, RegressionOptions } from './options';

export function* descriptiveTables(
  sums: CrossProducts,
  listwiseCount: number,
  { descriptives, variables, missing }: RegressionOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const count = (i: number, j: number): number => (missing === 'PAIRWISE' ? sums.weights.get(i, j) : listwiseCount);
  const covariance = (i: number, j: number): number =>
    count(i, j) > 1 ? sums.products.get(i, j) / (count(i, j) - 1) : NaN;
  const addVariables = (categories: Categories): Leaf[] =>
    variables.map((variable) => categories.add(variableCell(variable)));
  const wanted = (leaves: Partial<Record<Descriptive, Leaf>>): typeof leaves =>
    Object.fromEntries(Object.entries(leaves).filter(([key]) => descriptives.has(key as Descriptive)));

  const summary = new ModelTable(context, 'Descriptive Statistics');
  const heads = summary.columns('Statistics');
  const columns = wanted(heads.addAll({ MEAN: 'Mean', STDDEV: 'Std. Deviation', VARIANCE: 'Variance' }));
  const size = heads.add('N', 'count');
  addVariables(summary.rows('Variables')).forEach((row, i) => {
    summary.putAll([row], columns, {
      MEAN: sums.mean(i),
      STDDEV: Math.sqrt(covariance(i, i)),
      VARIANCE: covariance(i, i),
    });
    summary.putNumber([row, size], count(i, i));
  });
  if (Object.keys(columns).length) yield summary.build();

  const table = new ModelTable(context, 'Correlations');
  const across = addVariables(table.columns('Variables'));
  const statistics = wanted(
    table.rows('Statistics').addAll({
      CORR: ['Pearson Correlation', 'correlation'],
      COV: 'Covariance',
      SIG: ['Sig. (1-tailed)', 'significance'],
      XPROD: 'Sum of Squares and Cross-products',
      N: ['N', 'count'],
    }),
  );
  if (!Object.keys(statistics).length) return;
  addVariables(table.rows('Variables')).forEach((row, i) =>
    across.forEach((column, j) => {
      const [r, df] = [sums.correlation(i, j), count(i, j) - 2];
      table.putAll([row, column], statistics, {
        CORR: r,
        COV: covariance(i, j),
        SIG: i === j ? undefined : correlationSignificance(r, df) / 2,
        XPROD: sums.products.get(i, j),
        N: count(i, j),
      });
    }),
  );
  yield table.build();
}
