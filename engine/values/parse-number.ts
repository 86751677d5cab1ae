// Numbers from text in the basic and legacy formats, correctly rounded.
import type { FormatType } from './format';
import { ZONED_NEGATIVE, ZONED_POSITIVE } from './format-number';
import type { FormatSettings } from './format-settings';
import { numberStyle, type NumberStyle } from './number-style';
import type { ParseFault } from './parse-fault';

/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const [SPACE, PLUS, MINUS, POINT, ZERO] = [0x20, 0x2b, 0x2d, 0x2e, 0x30];

/**
 * Reads a plain decimal number such as " -12.5 " from ASCII bytes without allocating. Returns NaN for anything else
 * (a blank field, an exponent, more than 15 or 16 digits), which the caller then gives to `parseValue`. The digits and
 * the power of ten are both exact, so their quotient is correctly rounded (Clinger 1990).
 */
export function parseNumberFromBytes(
  bytes: Uint8Array,
  start: number,
  end: number,
  decimalByte = POINT,
  impliedDecimals = 0,
): number {
  let i = start;
  while (i < end && bytes[i] === SPACE) i++;
  while (end > i && bytes[end - 1] === SPACE) end--;
  const isNegative = i < end && bytes[i] === MINUS;
  if (isNegative || (i < end && bytes[i] === PLUS)) i++;
  const first = i;
  let digits = 0;
  let point = -1;
  for (; i < end; i++) {
    const digit = bytes[i] - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (bytes[i] === decimalByte && point < 0) point = i;
    else return NaN;
  }
  const decimals = point < 0 ? impliedDecimals : end - point - 1;
  if (end - first <= (point < 0 ? 0 : 1) || digits > Number.MAX_SAFE_INTEGER || decimals >= POWERS_OF_TEN.length)
    return NaN;
  const magnitude = decimals ? digits / POWERS_OF_TEN[decimals] : digits;
  return isNegative ? 0 - magnitude : magnitude;
}

const patterns = new Map<NumberStyle, RegExp>();

/** Captures the sign before and after the prefix, the whole part, the fraction, and the exponent's sign and digits. */
function patternFor(style: NumberStyle): RegExp {
  let pattern = patterns.get(style);
  if (!pattern) {
    const prefix = style.prefix ? `(?:[${style.prefix}]\\s*([-+])?\\s*)?` : '()';
    const whole = style.grouping ? `(?:\\d+(?:[${style.grouping}]\\d+)*)?` : '\\d*';
    const exponent = '(?:(?=[-+de])[de]? ?([-+])? ?(\\d+))?';
    const suffix = style.suffix ? `(?:\\s*${style.suffix})?` : '';
    const source = `^(?:([-+])\\s*)?${prefix}(${whole})(?:[${style.decimal}](\\d*))?${exponent}${suffix}$`;
    patterns.set(style, (pattern = new RegExp(source, 'i')));
  }
  return pattern;
}

/** Names the likely cause when a field would be a number in another format or with another decimal mark. */
function numberFault(text: string, { decimal, grouping }: NumberStyle): ParseFault {
  const other = decimal === '.' ? ',' : '.';
  if (text.includes('\u2212')) return { fault: 'It has a typographic minus sign (U+2212) in place of "-".' };
  if (/^[-+]?\d+(\s\d{3})+([.,]\d*)?$/.test(text)) return { fault: 'It has spaces between its digits.' };
  if (!grouping && /^[-+]?[\d.,]*\d[\d.,]*$/.test(text) && text.includes(other)) {
    const setting = `SET DECIMAL=${other === ',' ? 'COMMA' : 'DOT'}`;
    return {
      fault: `It has "${other}" in it: use ${setting} if that marks decimals, or the COMMA format if it groups digits.`,
    };
  }
  return { fault: 'It is not a number.' };
}

/** Reads trimmed text in F, COMMA, DOT, DOLLAR, PCT or E format. */
export function parseBasicNumber(
  text: string,
  type: FormatType,
  implied: number,
  settings: FormatSettings,
): number | ParseFault {
  const style = numberStyle(type, settings);
  const match = patternFor(style).exec(text);
  if (!match) return numberFault(text, style);
  const [, sign, signAfterPrefix, groupedWhole, fraction, exponentSign = '', exponent] = match as (
    string | undefined
  )[];
  const whole = style.grouping ? groupedWhole!.replaceAll(style.grouping, '') : groupedWhole!;
  if (!whole && !fraction) return text === style.decimal ? NaN : numberFault(text, style);
  if (sign && signAfterPrefix) return { fault: 'It has two signs.' };
  const power = exponent ? exponentSign + exponent : fraction === undefined ? -implied : 0;
  const magnitude = Number(`${whole}.${fraction ?? ''}e${power}`);
  if (magnitude === Infinity) return { fault: 'It is too large for a number to hold.' };
  return (sign ?? signAfterPrefix) === '-' ? 0 - magnitude : magnitude;
}

export function parseDigits(text: string, implied: number): number | ParseFault {
  return /^\d+$/.test(text) ? Number(`${text}e-${implied}`) : { fault: 'The N format allows nothing but digits.' };
}

/** Reads trimmed text in Z format, whose last digit carries the sign. */
export function parseZoned(text: string, implied: number): number | ParseFault {
  const match = /^(\d*\.?\d*)([\d{}A-R])(\.?)$/.exec(text);
  if (!match || (match[3] && match[1].includes('.'))) return { fault: 'It is not a zoned decimal number.' };
  const [, head, last] = match;
  const digit = Math.max(ZONED_POSITIVE.indexOf(last), ZONED_NEGATIVE.indexOf(last), '0123456789'.indexOf(last));
  const magnitude = Number(`${head}${digit}e-${text.includes('.') ? 0 : implied}`);
  return ZONED_NEGATIVE.includes(last) ? 0 - magnitude : magnitude;
}
