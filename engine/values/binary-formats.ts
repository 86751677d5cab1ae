// The formats that hold a number in raw bytes: P, PK, IB, PIB and RB.
import { floatSize, readFloat, writeFloat } from './floats';
import type { Format } from './format';
import { scaledMagnitude } from './format-number';
import type { FormatSettings, IntegerLayout } from './format-settings';
import { bytesToHex, hexToBytes } from './hexadecimal';

/** Turns most-significant-first bytes into a layout's order, or back. */
function reordered(bytes: Uint8Array, layout: IntegerLayout): Uint8Array {
  if (layout === 'MSBFIRST') return bytes;
  const last = bytes.length - 1;
  return Uint8Array.from(bytes, (_, i) => bytes[layout === 'LSBFIRST' ? last - i : Math.min(i ^ 1, last)]);
}

/** The system-missing value and numbers that do not fit are written as zero. */
function packedBytes(value: number, { type, width, decimals }: Format): Uint8Array {
  const digitCount = type === 'P' ? width * 2 - 1 : width * 2;
  const digits = type === 'PK' && value < 0 ? undefined : scaledMagnitude(value, decimals)?.toString();
  const fits = digits !== undefined && digits.length <= digitCount;
  const sign = type === 'PK' ? '' : fits && value < 0 ? 'd' : 'f';
  return hexToBytes((fits ? digits : '').padStart(digitCount, '0') + sign);
}

function integerBytes(value: number, { type, width, decimals }: Format, layout: IntegerLayout): Uint8Array {
  const magnitude = scaledMagnitude(value, decimals) ?? 0n;
  const integer = value < 0 ? -magnitude : magnitude;
  const fits = (type === 'IB' ? BigInt.asIntN(width * 8, integer) : BigInt.asUintN(width * 8, integer)) === integer;
  const digits = BigInt.asUintN(width * 8, fits ? integer : 0n).toString(16);
  return reordered(hexToBytes(digits.padStart(width * 2, '0')), layout);
}

export function writeBinaryNumber(value: number, format: Format, settings: FormatSettings): Uint8Array {
  if (format.type === 'P' || format.type === 'PK') return packedBytes(value, format);
  if (format.type !== 'RB') return integerBytes(value, format, settings.outputIntegers);
  const bytes = new Uint8Array(8);
  writeFloat(value, bytes, 0, settings.outputFloats);
  return bytes.subarray(0, format.width);
}

/** Reads a field with `decimals` implied places. Undefined if the bytes are not a number of that type. */
export function readBinaryNumber(
  bytes: Uint8Array,
  type: Format['type'],
  decimals: number,
  settings: FormatSettings,
): number | undefined {
  if (type === 'RB') {
    return bytes.length < floatSize(settings.inputFloats) ? undefined : readFloat(bytes, 0, settings.inputFloats);
  }
  if (type === 'IB' || type === 'PIB') {
    const unsigned = BigInt(`0x0${bytesToHex(reordered(bytes, settings.inputIntegers))}`);
    return Number(`${type === 'IB' ? BigInt.asIntN(bytes.length * 8, unsigned) : unsigned}e-${decimals}`);
  }
  const match = (type === 'P' ? /^(\d+)([A-F])$/ : /^(\d+)$/).exec(bytesToHex(bytes));
  if (!match) return undefined;
  const magnitude = Number(`${match[1]}e-${decimals}`);
  return magnitude && (match[2] === 'B' || match[2] === 'D') ? -magnitude : magnitude;
}
