import { isCalendarFormat, readNumber } from '../../../engine/values/cell-text';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import type { Value } from '../../../engine/values/value';
import type { Variable } from '../../../engine/values/variable';
import { parseNumbers } from '../framework/syntax';

export function typedNumber(text: string): number | undefined {
  const numbers = parseNumbers(text);
  return numbers.length === 1 && Number.isFinite(numbers[0]) ? numbers[0] : undefined;
}

/** What a text means as a value of a variable: itself for a string, and for a date the date that it spells. */
export function typedValue(text: string, { width, print }: Variable): Value | undefined {
  if (width) return text;
  if (!isCalendarFormat(print)) return typedNumber(text);
  const date = readNumber(text, print, DEFAULT_FORMAT_SETTINGS);
  return typeof date === 'number' && Number.isFinite(date) ? date : undefined;
}

export function valueFault(text: string, variable: Variable): string | undefined {
  if (typedValue(text, variable) !== undefined) return undefined;
  const kind = isCalendarFormat(variable.print) ? 'date or time' : 'number';
  return text.trim()
    ? `“${text}” is not a ${kind}, which ${variable.name} needs.`
    : `Enter a ${kind} for ${variable.name}.`;
}
