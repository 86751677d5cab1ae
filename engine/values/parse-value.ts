// A value from a field of text or bytes in any input format.
import { readBinaryNumber } from './binary-formats';
import { decodeText, DEFAULT_ENCODING, encodeText, fitString } from './encoding';
import { readFloat } from './floats';
import { variableWidthOf, type Format, type FormatType } from './format';
import type { CurrencyType, FormatSettings } from './format-settings';
import { formatFamily } from './format-spec';
import { hexToBytes } from './hexadecimal';
import { numberStyle } from './number-style';
import { parseDate, parseMonth, parseWeekday } from './parse-date';
import type { ParseFault } from './parse-fault';
import { parseBasicNumber, parseDigits, parseZoned } from './parse-number';
import type { Value } from './value';

export { isParseFault, type ParseFault } from './parse-fault';
export { parseNumberFromBytes } from './parse-number';

export interface ParseOptions {
  /** Whether a number without a decimal point has the format's decimals, as in fixed columns. */
  readonly impliedDecimals?: boolean;
  /** The dictionary's encoding, in which a string is cut to its width. */
  readonly encoding?: string;
  /** The width of the string variable, where it differs from the format's. */
  readonly width?: number;
}

const NO_OPTIONS: ParseOptions = {};
/** No number or date is this long, and the patterns that read them take quadratic time on some texts. */
const MAX_NUMERIC_FIELD = 1000;

function parseString(text: string, format: Format, options: ParseOptions): string | ParseFault {
  const { encoding = DEFAULT_ENCODING, width = variableWidthOf(format) } = options;
  if (format.type === 'A') return fitString(text, width, encoding);
  const digits = text.trim();
  if (!/^[\da-f]*$/i.test(digits) || digits.length % 2) return { fault: 'It is not pairs of hexadecimal digits.' };
  return fitString(decodeText(hexToBytes(digits.slice(0, width * 2)), encoding), width, encoding);
}

function parseHexadecimal(text: string, type: FormatType, settings: FormatSettings): number | ParseFault {
  if (!/^[\da-f]+$/i.test(text)) return { fault: 'It is not a hexadecimal number.' };
  if (type === 'PIBHEX') return Number(`0x${text}`);
  if (text.length % 2) return { fault: 'It has an odd number of hexadecimal digits.' };
  return readFloat(hexToBytes(text.padEnd(16, '0')), 0, settings.inputFloats);
}

function parseBinary(
  bytes: Uint8Array,
  format: Format,
  settings: FormatSettings,
  options: ParseOptions,
): number | ParseFault {
  if (!bytes.length) return settings.blanks ?? NaN;
  const value = readBinaryNumber(bytes, format.type, options.impliedDecimals ? format.decimals : 0, settings);
  if (value !== undefined) return value;
  return {
    fault:
      format.type === 'RB'
        ? 'It has too few bytes for the layout that SET RRB names.'
        : 'It is not a packed decimal number.',
  };
}

/**
 * Reads a field. A blank one is the BLANKS setting and a lone period is system-missing. The format's width does not
 * limit how much of the text is read.
 */
export function parseValue(
  text: string,
  format: Format,
  settings: FormatSettings,
  options = NO_OPTIONS,
): Value | ParseFault {
  const { type } = format;
  const family = formatFamily(type);
  if (family === 'string') return parseString(text, format, options);
  if (family === 'binary')
    return parseBinary(encodeText(text, options.encoding ?? DEFAULT_ENCODING), format, settings, options);
  const field = text.trim();
  if (!field) return settings.blanks ?? NaN;
  if (field === '.') return NaN;
  if (field.length > MAX_NUMERIC_FIELD) return { fault: 'It is too long to be a number.' };
  const implied = options.impliedDecimals ? format.decimals : 0;
  switch (family) {
    case 'basic':
      return parseBasicNumber(field, type, implied, settings);
    case 'currency':
      return parseCurrency(field, type as CurrencyType, settings);
    case 'legacy':
      return type === 'N' ? parseDigits(text, implied) : parseZoned(field, implied);
    case 'hexadecimal':
      return parseHexadecimal(field, type, settings);
    case 'date-part':
      return type === 'MONTH' ? parseMonth(field) : parseWeekday(field);
    default:
      return parseDate(field, type, settings);
  }
}

/** Custom currencies are not input formats, but the data editor must read back what it shows. */
function parseCurrency(text: string, type: CurrencyType, settings: FormatSettings): number | ParseFault {
  const style = numberStyle(type, settings);
  const inside = (whole: string, before: string, after: string): string | undefined => {
    const [start, end] = [before.trim(), after.trim()];
    const isInside = (start || end) && whole.startsWith(start) && whole.endsWith(end);
    return isInside ? whole.slice(start.length, whole.length - end.length).trim() : undefined;
  };
  const negated = inside(text, style.negativePrefix, style.negativeSuffix);
  const digits = inside(negated ?? text, style.prefix, style.suffix) ?? negated ?? text;
  const value = parseBasicNumber(digits, style.decimal === settings.decimal ? 'COMMA' : 'DOT', 0, settings);
  return typeof value === 'number' && negated !== undefined ? 0 - value : value;
}

/** Reads a field of a file whose text is in `fileEncoding`. Binary formats are the same in every encoding. */
export function parseValueFromBytes(
  bytes: Uint8Array,
  fileEncoding: string,
  format: Format,
  settings: FormatSettings,
  options = NO_OPTIONS,
): Value | ParseFault {
  if (formatFamily(format.type) === 'binary') return parseBinary(bytes, format, settings, options);
  return parseValue(decodeText(bytes, fileEncoding), format, settings, options);
}
