// Views of a layer's valid cases that several tables of statistics need.
import { ContingencyTable } from '../../../numerics/contingency/table';
import type { PivotTable } from '../../../output/pivot-table';
import type { ProcedureContext } from '../../../runtime/procedure';
import { compareValues } from '../../../values/value';
import { isNumeric } from '../../../values/variable';
import { levelsOf, type Crosstab, type Grid } from './counts';
import type { CrosstabsOptions } from './options';

/** Beyond this, a table that gives every value both a row and a column is too large to be meant. */
const MAX_MATCHED_CATEGORIES = 1500;

export const NEEDS_TWO_BY_TWO = 'Statistics need at least two rows and two columns with cases.';

/** Gives nothing when it has nothing to show. */
export type StatisticsTables = (
  crosstab: Crosstab,
  options: CrosstabsOptions,
  context: ProcedureContext,
) => Iterable<PivotTable>;

export function varies({ table }: Grid): boolean {
  return table.rows > 1 && table.columns > 1;
}

/** The values of the rows and of the columns, for those variables that are numeric. */
export function scoresOf({ rows, columns }: Crosstab, { rowCodes, columnCodes }: Grid): (Float64Array | undefined)[] {
  return [rows, columns].map((factor, k) =>
    isNumeric(factor.variable)
      ? Float64Array.from(levelsOf(factor, k ? columnCodes : rowCodes) as number[])
      : undefined,
  );
}

/** The square table in which each value of either variable has a row and a column, if the two share any value. */
export function matchedTable(
  { rows, columns }: Crosstab,
  { rowCodes, columnCodes, table }: Grid,
): ContingencyTable | undefined {
  const [rowValues, columnValues] = [levelsOf(rows, rowCodes), levelsOf(columns, columnCodes)];
  const values = [...new Set([...rowValues, ...columnValues])];
  if (values.length === rowValues.length + columnValues.length || values.length > MAX_MATCHED_CATEGORIES)
    return undefined;
  values.sort(compareValues);
  const [rowOf, columnOf] = [rowValues, columnValues].map((own) => values.map((value) => own.indexOf(value)));
  return ContingencyTable.of(values.length, values.length, (i, j) =>
    rowOf[i] < 0 || columnOf[j] < 0 ? 0 : table.at(rowOf[i], columnOf[j]),
  );
}
