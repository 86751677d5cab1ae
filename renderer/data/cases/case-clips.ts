// Cases on the clipboard. Other programs get text; another Data View also gets the values and formats themselves.
import type { EnteredColumn } from '../../../engine/service/protocol/edits';
import { editText } from '../../../engine/values/cell-text';
import type { Format } from '../../../engine/values/format';
import type { FormatSettings } from '../../../engine/values/format-settings';
import type { Value } from '../../../engine/values/value';
import type { Variable } from '../../../engine/values/variable';
import type { Clip } from '../grid/sheet';

/** JSON writes the system-missing value as null. */
interface ExactColumn {
  readonly format: Format;
  readonly cells: readonly (Value | null)[];
}

export function clipOf(
  variables: readonly Variable[],
  columns: readonly ArrayLike<Value>[],
  { formats, labels }: { readonly formats: FormatSettings; readonly labels: boolean },
): Clip {
  const rows = Array.from(columns[0], (_, row) =>
    variables.map(({ valueLabels, print }, i) => {
      const value = columns[i][row];
      return (labels ? valueLabels.get(value) : undefined) ?? editText(value, print, formats);
    }),
  );
  const exact = variables.map(({ print }, i): ExactColumn => ({ format: print, cells: Array.from(columns[i]) }));
  return { rows, exact: JSON.stringify(exact) };
}

/** A number that goes to a string variable goes as the text that was copied. */
export function columnsOf({ rows, exact }: Clip, targets: readonly (Variable | undefined)[]): EnteredColumn[] {
  const exactColumns = exact ? (JSON.parse(exact) as ExactColumn[]) : [];
  return rows[0].map((_, i) => {
    const texts = rows.map((row) => row[i]);
    const column = exactColumns[i];
    if (!column) return { cells: texts };
    const cells = column.cells.map((cell, row) =>
      typeof cell !== 'string' && targets[i]?.width ? texts[row] : (cell ?? NaN),
    );
    return { format: column.format, cells };
  });
}
