// NUMBER, which reads a string in a format.
import { cutString } from '../../values/encoding';
import type { Format } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { formatToString } from '../../values/format-spec';
import { isParseFault, parseValue } from '../../values/parse-value';
import type { Warn } from '../case-warnings';

const MAX_EXACT_DIGITS = 15;

/** The value of a text of nothing but digits and the spaces after them, which is the usual case, or NaN. */
function plainDigits(text: string): number {
  let { length } = text;
  while (length > 0 && text.charCodeAt(length - 1) === 0x20) length--;
  let value = length > 0 && length <= MAX_EXACT_DIGITS ? 0 : NaN;
  for (let i = 0; i < length && value === value; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}

export function numberReader(
  format: Format,
  settings: FormatSettings,
  encoding: string,
): (warn: Warn, text: string) => number {
  const options = { impliedDecimals: true, encoding };
  const isWhole = format.type === 'F' && format.decimals === 0;
  return (warn, text) => {
    const quick = isWhole && text.length <= format.width ? plainDigits(text) : NaN;
    if (quick === quick) return quick;
    const field = cutString(text, format.width, encoding);
    const value = parseValue(field, format, settings, options);
    if (!isParseFault(value)) return value as number;
    return warn(
      `"${field.trim()}" cannot be read as ${formatToString(format)}, so the result is missing. ${value.fault}`,
    );
  };
}
