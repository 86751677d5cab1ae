// FACTOR's tables about the variables themselves, before any factors.
import { correlationSignificance, leastCount } from '../../../numerics/correlation';
import { antiImage, bartlettTest } from '../../../numerics/factor/diagnostics';
import { logDeterminant } from '../../../numerics/linear-algebra/cholesky';
import { determinant } from '../../../numerics/linear-algebra/solve';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import { descriptivesTable } from '../correlation/tables';
import { squareTable, type SquarePart } from '../square-table';
import type { FactorAnalysis } from './analyse';
import type { FactorOptions } from './options';

function adequacyTable({ data, inverse }: FactorAnalysis, context: ProcedureContext): PivotTable {
  const table = context.table("KMO and Bartlett's Test");
  const rows = table.rows('Statistics');
  const adequacy = rows.add('Kaiser-Meyer-Olkin Measure of Sampling Adequacy');
  const row = rows
    .group("Bartlett's Test of Sphericity")
    .addAll({ chiSquare: 'Approx. Chi-Square', df: ['df', 'integer'], significance: ['Sig.', 'significance'] });
  const { correlations } = data;
  const test = bartlettTest(-(logDeterminant(correlations) ?? NaN), leastCount(data), correlations.rows, 0);
  const reason = inverse ? 'The number of cases is too small, or not known.' : 'The matrix is not positive definite.';
  table.put([adequacy], inverse ? antiImage(correlations, inverse).adequacy : NaN, inverse ? undefined : reason);
  for (const key of ['chiSquare', 'df', 'significance'] as const) table.putOrExplain([row[key]], test[key], reason);
  return table.build();
}

function correlationTable(
  { data, matrix }: FactorAnalysis,
  options: FactorOptions,
  context: ProcedureContext,
): PivotTable {
  const { correlations, counts } = data;
  const { print, analysed, covariance } = options;
  const parts: SquarePart[] = [];
  if (print.has('CORRELATION')) parts.push({ label: 'Correlation', values: correlations, style: 'correlation' });
  if (print.has('SIG')) {
    const values = correlations.map((r, i, j) => correlationSignificance(r, counts.get(i, j) - 2) / 2);
    parts.push({ label: 'Sig. (1-tailed)', values, style: 'significance', withoutDiagonal: true });
  }
  const table = context.table('Correlation Matrix');
  if (parts.length) squareTable(table, analysed, parts);
  const value = determinant(matrix);
  if (print.has('DET') && !Number.isNaN(value)) {
    table.caption = `Determinant${covariance ? ' of the covariance matrix' : ''}: ${Number(value.toPrecision(4))}`;
  }
  return table.build();
}

export function* matrixTables(
  analysis: FactorAnalysis,
  options: FactorOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  const { data, inverse, initial } = analysis;
  const { print, analysed } = options;
  const square = (title: string, ...parts: SquarePart[]): PivotTable =>
    squareTable(context.table(title), analysed, parts).build();
  if (print.has('UNIVARIATE')) yield descriptivesTable(analysed, data, context, { countLabel: 'Analysis N' });
  if (print.has('KMO') && initial) yield adequacyTable(analysis, context);
  if (print.has('CORRELATION') || print.has('SIG') || print.has('DET'))
    yield correlationTable(analysis, options, context);
  if (print.has('COVARIANCE')) yield square('Covariance Matrix', { values: data.covariances });
  if (print.has('INV') && inverse) yield square('Inverse of Correlation Matrix', { values: inverse });
  if (print.has('AIC') && inverse) {
    const { covariances, correlations } = antiImage(data.correlations, inverse);
    yield square(
      'Anti-Image Matrices',
      { label: 'Anti-image Covariance', values: covariances },
      { label: 'Anti-image Correlation', values: correlations, diagonalNote: 'Measures of sampling adequacy.' },
    );
  }
}
