// The one-way analysis of variance that MEANS and SUMMARIZE give for their first grouping variable.
import { fSf } from '../../../numerics/distributions/f';
import { oneWaySums, type Moments } from '../../../numerics/moments';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf } from '../../../output/table-builder';
import type { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import { isNumeric, type Variable } from '../../../values/variable';
import { marginOf, type Group } from '../describe/breakdown';

export const ANOVA_KEYWORDS = ['ANOVA', 'LINEARITY', 'ALL', 'NONE'] as const;
export type AnovaRequest = 'NONE' | 'ANOVA' | 'LINEARITY';

export function anovaRequestOf(keywords: readonly (typeof ANOVA_KEYWORDS)[number][]): AnovaRequest {
  if (keywords.includes('LINEARITY') || keywords.includes('ALL')) return 'LINEARITY';
  return keywords.includes('NONE') ? 'NONE' : 'ANOVA';
}

export interface Anova {
  readonly name: string;
  readonly groupCount: number;
  readonly weight: number;
  readonly between: number;
  readonly within: number;
  /** The correlation with a numeric factor's values. */
  readonly correlation?: number;
}

function correlationWith(scores: readonly number[], groups: readonly Moments[], total: Moments): number {
  const mean = groups.reduce((sum, { weight }, i) => sum + weight * scores[i], 0) / total.weight;
  const squares = groups.reduce((sum, { weight }, i) => sum + weight * (scores[i] - mean) ** 2, 0);
  const products = groups.reduce(
    (sum, group, i) => sum + group.weight * (scores[i] - mean) * group.meanMinus(total),
    0,
  );
  return products / Math.sqrt(squares * total.sumOfSquares);
}

/** One for each numeric dependent variable that has cases in two groups of the first factor. */
export function anovasOf(
  dependents: readonly Variable[],
  [factor]: readonly Factor[],
  groups: readonly Group[],
  context: ProcedureContext,
): Anova[] {
  if (!factor) context.note('There is no analysis of variance, because it needs a variable after BY.');
  const margin = marginOf(groups, (k) => k === 0);
  return dependents.flatMap((dependent, i) => {
    if (!factor || !isNumeric(dependent)) return [];
    const name = `${dependent.name} * ${factor.variable.name}`;
    const filled = margin.filter(({ summaries }) => summaries[i].moments.weight);
    if (filled.length < 2) {
      context.warn(`There is no analysis of variance of ${name}, because fewer than two groups have valid cases.`);
      return [];
    }
    const moments = filled.map(({ summaries }) => summaries[i].moments);
    const { between, within, total } = oneWaySums(moments);
    const scores = filled.map(({ codes }) => factor.levels[codes[0]] as number);
    const correlation = isNumeric(factor.variable) ? correlationWith(scores, moments, total) : undefined;
    return [{ name, groupCount: filled.length, weight: total.weight, between, within, correlation }];
  });
}

function anovaTable(anovas: readonly Anova[], linearity: boolean, context: ProcedureContext): PivotTable {
  const table = context.table('ANOVA Table');
  const column = table.columns('Statistics').addAll({
    squares: 'Sum of Squares',
    df: ['df', 'integer'],
    mean: 'Mean Square',
    f: 'F',
    significance: ['Sig.', 'significance'],
  });
  const names = table.rows('Variables');
  const sources = table.rows('Source');
  const row = {
    ...sources
      .group('Between Groups')
      .addAll({ combined: '(Combined)', linear: 'Linearity', deviation: 'Deviation from Linearity' }),
    ...sources.addAll({ within: 'Within Groups', total: 'Total' }),
  };
  for (const { name, groupCount, weight, between, within, correlation } of anovas) {
    const variables = names.add(name);
    const errorDf = Math.max(0, weight - groupCount);
    const reason = errorDf ? 'The values do not vary within the groups.' : 'There are no more cases than groups.';
    const put = (source: Leaf, squares: number, df: number, note?: string): void => {
      table.put([variables, source, column.squares], squares, note);
      table.put([variables, source, column.df], df);
      if (source !== row.total) table.putOrExplain([variables, source, column.mean], squares / df, reason);
      if (source === row.total || source === row.within) return;
      const f = errorDf && within ? squares / df / (within / errorDf) : NaN;
      table.putOrExplain([variables, source, column.f], f, reason);
      table.putOrExplain([variables, source, column.significance], Number.isNaN(f) ? NaN : fSf(f, df, errorDf), reason);
    };
    const isTestable = correlation !== undefined && groupCount > 2;
    put(
      row.combined,
      between,
      groupCount - 1,
      linearity && !isTestable ? 'Linearity needs three groups of a numeric variable.' : undefined,
    );
    if (linearity && isTestable) {
      const linear = (correlation || 0) ** 2 * (between + within);
      put(row.linear, linear, 1);
      put(row.deviation, between - linear > 1e-13 * between ? between - linear : 0, groupCount - 2);
    }
    put(row.within, within, errorDf);
    put(row.total, between + within, Math.max(0, weight - 1));
  }
  return table.build();
}

function associationTable(anovas: readonly Anova[], linearity: boolean, context: ProcedureContext): PivotTable {
  const table = context.table('Measures of Association');
  const columns = table.columns('Statistics');
  const leaves = ['R', 'R Squared', 'Eta', 'Eta Squared'].map((label) => columns.add(label, 'correlation'));
  const rows = table.rows('Variables');
  for (const { name, between, within, correlation } of anovas) {
    const row = rows.add(name);
    const r = linearity ? correlation : undefined;
    const etaSquared = between / (between + within);
    [r, r && r * r, Math.sqrt(etaSquared), etaSquared].forEach((value, i) => {
      if (value !== undefined) table.putOrExplain([row, leaves[i]], value, 'All the values are equal.');
    });
  }
  return table.build();
}

export function anovaTables(anovas: readonly Anova[], request: AnovaRequest, context: ProcedureContext): PivotTable[] {
  return anovas.length
    ? [anovaTable, associationTable].map((build) => build(anovas, request === 'LINEARITY', context))
    : [];
}
