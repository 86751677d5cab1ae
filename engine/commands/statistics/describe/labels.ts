// Variables and values as plain text, for charts and composed headings. They follow SET TVARS and SET TNUMBERS.
import { valueCell, variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import type { Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';

export function variableText(variable: Variable, { settings }: ProcedureContext): string {
  return cellText(variableCell(variable), settings);
}

export function valueText(variable: Variable, value: Value, { settings }: ProcedureContext): string {
  return cellText(valueCell(variable, value), settings);
}

/** `Sex = Female, Region = North`. */
export function groupText(variables: readonly Variable[], values: readonly Value[], context: ProcedureContext): string {
  return variables
    .map((variable, i) => `${variableText(variable, context)} = ${valueText(variable, values[i], context)}`)
    .join(', ');
}

/** A title or footnote: one quoted string for each line. */
export function parseLines(cursor: Cursor): string {
  const lines = [cursor.string()];
  for (cursor.match(','); cursor.isString(); cursor.match(',')) lines.push(cursor.string());
  return lines.join('\n');
}
