// What MEANS and SUMMARIZE share: their lists of variables, and the count of the cases that each report takes in.
import { combinations } from '../../../numerics/lists';
import type { PivotTable } from '../../../output/pivot-table';
import type { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import type { Variable } from '../../../values/variable';
import type { VariableLookup } from '../../../syntax/variable-lists';
import type { Group } from '../describe/breakdown';
import { addCaseCountColumns } from '../describe/case-counts';
import { parseByLists } from '../describe/by-lists';

/** Dependent variables broken down by one factor of each layer. */
export interface Report {
  readonly dependents: readonly Variable[];
  readonly factors: readonly Factor[];
  /** Those in which some dependent variable has a valid case. */
  readonly groups: readonly Group[];
  readonly totalWeight: number;
}

export interface ReportRequest {
  readonly dependents: readonly Variable[];
  /** The factors of each report. */
  readonly breakdowns: readonly (readonly Variable[])[];
}

export function parseBreakdowns(cursor: Cursor, dictionary: VariableLookup): Variable[][] {
  return combinations(parseByLists(cursor, dictionary));
}

export function hasValidCases({ summaries }: Group): boolean {
  return summaries.some(({ moments }) => moments.weight > 0);
}

export function joinNames(variables: readonly Variable[], factors: readonly Factor[]): string {
  return [...variables, ...factors.map((factor) => factor.variable)].map(({ name }) => name).join(' * ');
}

export function caseSummaryTable(reports: readonly Report[], context: ProcedureContext): PivotTable {
  const table = context.table('Case Processing Summary');
  const putCounts = addCaseCountColumns(table, ['Included', 'Excluded'], 'integer');
  const rows = table.rows('Variables');
  for (const { dependents, factors, groups, totalWeight } of reports) {
    dependents.forEach((dependent, i) => {
      const included = groups.reduce((sum, { summaries }) => sum + summaries[i].moments.weight, 0);
      putCounts([rows.add(joinNames([dependent], factors))], included, totalWeight);
    });
  }
  return table.build();
}
