// The text of a value while it is edited or copied, and the value of a text that is typed or pasted. Unlike a print
// format it keeps every digit, and unlike an input format it refuses what is probably a slip.
import { byteLength } from './encoding';
import { format, type Format, type FormatType } from './format';
import type { FormatSettings } from './format-settings';
import { fixFormat, formatFamily, MAX_DECIMALS } from './format-spec';
import { displayValue } from './format-value';
import { numberStyle } from './number-style';
import { isParseFault, parseValue, type ParseFault } from './parse-value';
import { trimPadding, type Value } from './value';
import { MAX_STRING_WIDTH, type Variable } from './variable';

export interface CellContext {
  readonly formats: FormatSettings;
  readonly encoding: string;
}

export interface CellFault extends ParseFault {
  /** For a string that is too long: the width that would hold it. */
  readonly neededWidth?: number;
}

const QUOTED_LENGTH = 40;
/** Wide enough for four-digit years, seconds and whole names. */
const FULL_WIDTHS: Partial<Record<FormatType, number>> = { DATE: 11, JDATE: 7, QYR: 8, MOYR: 8, WKYR: 10 };
const FULL_WIDTH = 30;
/** Forms of a date that cannot be misread, which any date variable takes besides its own. */
const PLAIN_DATES: readonly (readonly [RegExp, FormatType])[] = [
  [/^\d{4}[-/]\d+[-/]\d+$/, 'SDATE'],
  [/^\d{4}[-/]\d+[-/]\d+[ T]/, 'YMDHMS'],
  [/^\d+[- ][a-z]{3,}[- ]\d{4}$/i, 'DATE'],
];

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

export function isCalendarFormat({ type }: Format): boolean {
  return ['date', 'time', 'date-part'].includes(formatFamily(type));
}

function calendarText(value: number, { type }: Format, formats: FormatSettings): string | undefined {
  const fraction = Number.isInteger(value) ? 0 : Math.min(MAX_DECIMALS, `${value}`.split('.')[1]?.length ?? 0);
  const types: FormatType[] = formatFamily(type) === 'date' ? [type, 'YMDHMS'] : [type];
  return types
    .map((each) => {
      const full = fixFormat(format(each, FULL_WIDTHS[each] ?? FULL_WIDTH + fraction, fraction));
      return displayValue(value, full, formats).trim();
    })
    .find((text) => readNumber(text, format(type, FULL_WIDTH), formats) === value);
}

/** A text that `readCell` turns back into the same value, wherever the format has one. */
export function editText(value: Value, print: Format, formats: FormatSettings): string {
  if (typeof value === 'string') return value;
  if (value !== value) return '';
  if (isCalendarFormat(print)) return calendarText(value, print, formats) ?? displayValue(value, print, formats).trim();
  return `${value}`.replace('.', numberStyle(print.type, formats).decimal);
}

function readPlainNumber(text: string, { type }: Format, formats: FormatSettings): number | ParseFault {
  const family = formatFamily(type);
  const readAs = family === 'basic' || family === 'currency' ? type : 'F';
  const { grouping, decimal } = numberStyle(type, formats);
  // Input formats take "1-2" for 0.01, and "1,5" for 15.
  const isSlip =
    /\d[.,]?(?:[-+]|d[-+]?) ?\d/i.test(text) ||
    (grouping && new RegExp(`\\d[${grouping}](?!\\d{3}(?!\\d))`).test(text));
  const settings = readAs === type ? formats : { ...formats, decimal };
  const value = isSlip ? undefined : parseValue(text, format(readAs, FULL_WIDTH), settings);
  if (typeof value === 'number' && Math.abs(value) !== Infinity) return value;
  const hasOtherMark = /^[-+]?\d*[.,]\d+$/.test(text) && !text.includes(decimal);
  return {
    fault: `It is not a number.${hasOtherMark ? ` Decimals follow a ${decimal === '.' ? 'period' : 'comma'}.` : ''}`,
  };
}

/** A blank text, or a period, is the system-missing value. */
export function readNumber(untrimmed: string, print: Format, formats: FormatSettings): number | ParseFault {
  const text = untrimmed.trim();
  if (!text || text === '.') return NaN;
  if (!isCalendarFormat(print)) return readPlainNumber(text, print, formats);
  const plain = formatFamily(print.type) === 'date' && PLAIN_DATES.find(([pattern]) => pattern.test(text));
  return parseValue(text, plain ? format(plain[1], FULL_WIDTH) : print, formats) as number | ParseFault;
}

function labelledValue({ valueLabels }: Variable, text: string): Value | undefined {
  const wanted = text.trim().toLowerCase();
  if (wanted) for (const [value, label] of valueLabels) if (label.trim().toLowerCase() === wanted) return value;
  return undefined;
}

/** The value of a text, or of the value label that it spells out where the text itself does not fit. */
export function readCell(text: string, variable: Variable, { formats, encoding }: CellContext): Value | CellFault {
  const { name, width } = variable;
  if (!width) {
    const number = readNumber(text, variable.print, formats);
    if (!isParseFault(number)) return number;
    return labelledValue(variable, text) ?? { fault: `${quoted(text.trim())} does not fit ${name}. ${number.fault}` };
  }
  const value = trimPadding(text);
  const bytes = byteLength(value, encoding);
  if (bytes <= width) return value;
  const unit = bytes === value.length ? 'characters' : 'bytes';
  return (
    labelledValue(variable, text) ?? {
      fault: `${quoted(value)} does not fit ${name}. It has ${bytes} ${unit}, and there is room for ${width}.`,
      neededWidth: bytes <= MAX_STRING_WIDTH ? bytes : undefined,
    }
  );
}
