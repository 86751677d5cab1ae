// The ends of an axis as text. Dates and times are written as the axis shows them, and all else as plain numbers.
import type { ChartAxis } from '../../../engine/output/chart';
import type { Format } from '../../../engine/values/format';
import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
import { formatFamily } from '../../../engine/values/format-spec';
import { displayValue } from '../../../engine/values/format-value';
import { parseValue } from '../../../engine/values/parse-value';

export function dateFormatOf({ format }: ChartAxis): Format | undefined {
  return format && ['date', 'time'].includes(formatFamily(format.type)) ? format : undefined;
}

export function axisValueText(value: number | undefined, axis: ChartAxis): string {
  if (value === undefined) return '';
  const format = dateFormatOf(axis);
  return format ? displayValue(value, format, DEFAULT_FORMAT_SETTINGS) : String(value);
}

/** NaN for text that is no value. */
export function readAxisValue(text: string, axis: ChartAxis): number {
  const format = dateFormatOf(axis);
  const value = format ? parseValue(text, format, DEFAULT_FORMAT_SETTINGS) : Number(text.replace('−', '-'));
  return typeof value === 'number' && Number.isFinite(value) ? value : NaN;
}
