// Numbers as text in the basic, custom currency and legacy formats. Rounding is to the nearest, with ties away
// from zero. Each function returns unpadded text, or undefined for a number that does not fit.
import type { Format } from './format';
import type { FormatSettings } from './format-settings';
import { numberStyle, type NumberStyle } from './number-style';

/** `toFixed` turns to scientific notation from here on. */
const FIXED_LIMIT = 1e21;
const MAX_FRACTION_WIDTH = 16;
/** The value of the last place, for each number of decimals. */
const UNITS = Float64Array.from({ length: 41 }, (_, decimals) => 10 ** -decimals);
export const ZONED_POSITIVE = '{ABCDEFGHI';
export const ZONED_NEGATIVE = '}JKLMNOPQR';

function fixedDigits(magnitude: number, decimals: number): string {
  if (magnitude < FIXED_LIMIT) return magnitude.toFixed(decimals);
  return BigInt(magnitude).toString() + (decimals ? '.' + '0'.repeat(decimals) : '');
}

/**
 * The nearest double to 0.95 is slightly less, yet one decimal should show 1.0. So, as in PSPP, a number counts as
 * halfway if it is so when written to about 16 digits.
 */
function roundedDigits(magnitude: number, decimals: number): string {
  const unit = UNITS[decimals];
  if (Math.abs(((magnitude / unit) % 1) - 0.5) < 0.01) {
    const places = 16 - Math.trunc((Math.floor(Math.log2(magnitude)) + 1) * 0.3);
    const isHalfway = places > decimals + 2 && /^50*$/.test(magnitude.toFixed(places).slice(decimals - places));
    if (isHalfway) return fixedDigits(magnitude + unit / 4, decimals);
  }
  return fixedDigits(magnitude, decimals);
}

function grouped(digits: string, mark: string): string {
  let text = digits.slice(0, ((digits.length - 1) % 3) + 1);
  for (let i = digits.length - Math.floor((digits.length - 1) / 3) * 3; i < digits.length; i += 3) {
    text += mark + digits.slice(i, i + 3);
  }
  return text;
}

function dressed(body: string, style: NumberStyle, isNegative: boolean, withAffixes: boolean): string {
  const text = withAffixes ? style.prefix + body + style.suffix : body;
  if (isNegative) return style.negativePrefix + text + style.negativeSuffix;
  // Spaces stand in for a negative suffix, which keeps the digits of a column in line.
  return style.negativeSuffix ? text + ' '.repeat(style.negativeSuffix.length) : text;
}

function decimalText(
  value: number,
  format: Format,
  style: NumberStyle,
  zero: string,
  withAffixes: boolean,
): string | undefined {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e41) return undefined;
  for (let decimals = format.decimals; decimals >= 0; decimals--) {
    const digits = roundedDigits(magnitude, decimals);
    const isNegative = value < 0 && (magnitude >= 1 || Number(digits) !== 0);
    let whole = decimals ? digits.slice(0, -decimals - 1) : digits;
    if (decimals && whole === '0') whole = zero;
    const fraction = decimals ? style.decimal + digits.slice(-decimals) : '';
    const text = dressed(whole + fraction, style, isNegative, withAffixes);
    if (text.length > format.width) continue;
    const mayGroup = style.grouping !== '' && whole.length > 3 && (decimals > 0 || format.decimals === 0);
    if (!mayGroup || text.length + Math.floor((whole.length - 1) / 3) > format.width) return text;
    return dressed(grouped(whole, style.grouping) + fraction, style, isNegative, withAffixes);
  }
  return undefined;
}

function scientificText(value: number, format: Format, style: NumberStyle, withAffixes: boolean): string | undefined {
  const room = format.width - dressed('0E+000', style, value < 0, withAffixes).length;
  if (room < 0) return undefined;
  const fractionWidth = Math.min(format.decimals + 1, room, MAX_FRACTION_WIDTH);
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(Math.max(0, fractionWidth - 1))
    .split('e');
  const barePoint = fractionWidth === 1 && format.type === 'E' ? style.decimal : '';
  const body = `${mantissa.replace('.', style.decimal)}${barePoint}E${exponent[0]}${exponent.slice(1).padStart(3, '0')}`;
  return dressed(body, style, value < 0, withAffixes);
}

export function numberText(value: number, format: Format, settings: FormatSettings): string | undefined {
  const { type, width } = format;
  if (type === 'F' && format.decimals === 0 && (value | 0) === value) {
    const text = String(value);
    if (text.length <= width) return text;
  }
  if (!Number.isFinite(value)) return width < 3 ? undefined : (value < 0 ? '-Infinity' : '+Infinity').slice(0, width);
  const style = numberStyle(type, settings);
  if (type === 'E') return scientificText(value, format, style, true);
  const zero = settings.leadingZero && (type === 'F' || type === 'COMMA' || type === 'DOT') ? '0' : '';
  return (
    decimalText(value, format, style, zero, true) ??
    scientificText(value, format, style, true) ??
    decimalText(value, format, style, zero, false) ??
    scientificText(value, format, style, false)
  );
}

/** A number's magnitude in units of its last decimal place, rounded, for the formats whose decimal point is implied. */
export function scaledMagnitude(value: number, decimals: number): bigint | undefined {
  const scaled = Math.abs(value) * 10 ** decimals;
  if (!(scaled < 1e41)) return undefined;
  return scaled < 2 ** 52
    ? BigInt(Math.round(scaled))
    : BigInt(fixedDigits(Math.abs(value), decimals).replace('.', ''));
}

/** The N and Z formats. */
export function legacyText(value: number, { type, width, decimals }: Format): string | undefined {
  const digits = scaledMagnitude(value, decimals)?.toString().padStart(width, '0');
  if (digits === undefined || digits.length > width) return undefined;
  if (type === 'N' || value >= 0 || !/[1-9]/.test(digits)) return digits;
  return digits.slice(0, -1) + ZONED_NEGATIVE[Number(digits[width - 1])];
}
