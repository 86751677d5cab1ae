import type { Cursor } from '../../syntax/cursor';
import type { FormatSettings } from '../../values/format-settings';
import { isParseFault, parseValue } from '../../values/parse-value';
import type { Variable } from '../../values/variable';

/** A number, or a string such as '01-OCT-1978' that is read in a numeric variable's format. */
export function parseNumberFor(cursor: Cursor, variable: Variable, settings: FormatSettings): number {
  if (!cursor.isString()) return cursor.number();
  const start = cursor.position;
  const value = parseValue(cursor.string(), variable.print, settings);
  if (isParseFault(value)) cursor.fail(`This is not a value of "${variable.name}". ${value.fault}`, start);
  if (Number.isNaN(value)) cursor.fail('The system-missing value cannot be used here.', start);
  return value as number;
}
