// A value as text or bytes in any output format.
import { writeBinaryNumber } from './binary-formats';
import { RAW_BYTE_BASE } from './codecs';
import { MONTH_NAMES, WEEKDAY_NAMES } from './dates';
import { DEFAULT_ENCODING, encodeText, padString } from './encoding';
import { writeFloat } from './floats';
import type { Format } from './format';
import { dateText } from './format-date';
import { legacyText, numberText, scaledMagnitude } from './format-number';
import type { FormatSettings } from './format-settings';
import { formatFamily } from './format-spec';
import { bytesToHex } from './hexadecimal';
import type { Value } from './value';

const MISSING = '.';

function hexadecimalText(value: number, { type, width }: Format, settings: FormatSettings): string | undefined {
  if (type === 'RBHEX') {
    const bytes = new Uint8Array(8);
    writeFloat(value, bytes, 0, settings.outputFloats);
    return bytesToHex(bytes).slice(0, width);
  }
  if (value !== value) return MISSING;
  const digits = value < 0 ? undefined : scaledMagnitude(value, 0)?.toString(16).toUpperCase().padStart(width, '0');
  return digits?.length === width ? digits : undefined;
}

/** Bytes as a string that any ASCII-based encoding turns back into the same bytes. */
function rawText(bytes: Uint8Array): string {
  return String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : RAW_BYTE_BASE + byte)));
}

function unpaddedNumber(value: number, format: Format, settings: FormatSettings): string | undefined {
  if (format.type === 'F' && value === value) return numberText(value, format, settings);
  const family = formatFamily(format.type);
  if (family === 'binary') return rawText(writeBinaryNumber(value, format, settings));
  if (family === 'hexadecimal') return hexadecimalText(value, format, settings);
  if (value !== value) return MISSING;
  switch (family) {
    case 'legacy':
      return format.type === 'N' && value < 0 ? MISSING : legacyText(value, format);
    case 'date':
      return value > 0 ? dateText(value, format, settings) : MISSING;
    case 'time':
      return dateText(value, format, settings);
    case 'date-part':
      return (
        (format.type === 'MONTH' ? MONTH_NAMES : WEEKDAY_NAMES)[Math.floor(value) - 1]?.slice(0, format.width) ??
        MISSING
      );
    default:
      return numberText(value, format, settings);
  }
}

/** The period stands where the decimal point would. */
function paddedMissing({ type, width, decimals }: Format): string {
  const after = type === 'N' ? 0 : decimals + (type === 'PCT' ? 1 : type === 'E' ? 4 : 0);
  return MISSING.padStart(width - after).padEnd(width);
}

/** A value without padding, as tables and the data editor show it. A number that does not fit is asterisks. */
export function displayValue(
  value: Value,
  format: Format,
  settings: FormatSettings,
  encoding = DEFAULT_ENCODING,
): string {
  if (typeof value === 'number') {
    const text = unpaddedNumber(value, format, settings) ?? '*'.repeat(format.width);
    return text.endsWith(' ') && formatFamily(format.type) === 'currency' ? text.trimEnd() : text;
  }
  if (format.type !== 'AHEX') return value;
  return bytesToHex(encodeText(padString(value, format.width / 2, encoding), encoding));
}

/** A value padded to the format's width, as PRINT shows it. A string's width counts bytes in `encoding`. */
export function formatValue(
  value: Value,
  format: Format,
  settings: FormatSettings,
  encoding = DEFAULT_ENCODING,
): string {
  if (typeof value === 'string') {
    return format.type === 'AHEX'
      ? displayValue(value, format, settings, encoding)
      : padString(value, format.width, encoding);
  }
  const text = unpaddedNumber(value, format, settings) ?? '*'.repeat(format.width);
  if (text.length === format.width) return text;
  if (text === MISSING) return paddedMissing(format);
  return formatFamily(format.type) === 'date-part' ? text.padEnd(format.width) : text.padStart(format.width);
}
