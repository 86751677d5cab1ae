// Floating-point numbers as IEEE, VAX and IBM mainframe machines lay them out in bytes.
import type { FloatLayout } from './format-settings';

/** A layout whose value is 0.fraction times 2 to the power of `digitBits` times (exponent - bias). */
interface FractionLayout {
  readonly size: 4 | 8;
  readonly exponentBits: number;
  readonly bias: number;
  /** 1 on the VAX, which leaves out the fraction's leading bit and swaps each pair of bytes; 4 on IBM's machines. */
  readonly digitBits: 1 | 4;
}

const FRACTION_LAYOUTS: Partial<Record<FloatLayout, FractionLayout>> = {
  VF: { size: 4, exponentBits: 8, bias: 128, digitBits: 1 },
  VD: { size: 8, exponentBits: 8, bias: 128, digitBits: 1 },
  VG: { size: 8, exponentBits: 11, bias: 1024, digitBits: 1 },
  ZS: { size: 4, exponentBits: 7, bias: 64, digitBits: 4 },
  ZL: { size: 8, exponentBits: 7, bias: 64, digitBits: 4 },
};

const LARGEST_SINGLE = 3.4028234663852886e38;
const scratchBytes = new Uint8Array(8);
const scratch = new DataView(scratchBytes.buffer);

export function floatSize(layout: FloatLayout): 4 | 8 {
  return layout === 'ISL' || layout === 'ISB' ? 4 : (FRACTION_LAYOUTS[layout]?.size ?? 8);
}

/** Multiplies by a power of two in two steps, since the power alone may be beyond the range of a double. */
function scale(value: number, power: number): number {
  const half = power >> 1;
  return value * 2 ** half * 2 ** (power - half);
}

/** Reads a number. The layout's most negative number is the system-missing value. */
export function readFloat(bytes: Uint8Array, offset: number, layout: FloatLayout): number {
  const size = floatSize(layout);
  const fractionLayout = FRACTION_LAYOUTS[layout];
  const swap = fractionLayout?.digitBits === 1 ? 1 : 0;
  for (let i = 0; i < 8; i++) scratchBytes[i] = i < size ? bytes[offset + (i ^ swap)] : 0;
  if (fractionLayout) {
    const isMissing = scratch.getInt32(0) === -1 && (size === 4 || scratch.getInt32(4) === -1);
    return isMissing ? NaN : valueOfFraction(fractionLayout);
  }
  const littleEndian = layout === 'ISL' || layout === 'IDL';
  const value = size === 4 ? scratch.getFloat32(0, littleEndian) : scratch.getFloat64(0, littleEndian);
  return value === (size === 4 ? -LARGEST_SINGLE : -Number.MAX_VALUE) || !Number.isFinite(value) ? NaN : value;
}

/** Reads an IBM hexadecimal number cut to 2 to 8 bytes, as SAS transport files store them. No pattern is missing. */
export function readIbmFloat(bytes: Uint8Array, offset: number, size: number): number {
  for (let i = 0; i < 8; i++) scratchBytes[i] = i < size ? bytes[offset + i] : 0;
  return valueOfFraction(FRACTION_LAYOUTS.ZL!);
}

function valueOfFraction({ exponentBits, bias, digitBits }: FractionLayout): number {
  const high = scratch.getUint32(0);
  const highBits = 31 - exponentBits;
  const exponent = (high & 0x7fffffff) >>> highBits;
  const hidden = digitBits === 1 ? 1 : 0;
  // On the VAX a zero exponent is zero, or with the sign set a "reserved operand".
  if (hidden && exponent === 0) return high >>> 31 ? NaN : 0;
  const fraction = ((high & (2 ** highBits - 1)) + hidden * 2 ** highBits) * 2 ** 32 + scratch.getUint32(4);
  const magnitude = scale(fraction, digitBits * (exponent - bias) - highBits - 32 - hidden);
  return high >>> 31 && magnitude ? -magnitude : magnitude;
}

/** Writes a number. One too large for the layout becomes the system-missing value, and one too small zero. */
export function writeFloat(value: number, bytes: Uint8Array, offset: number, layout: FloatLayout): void {
  const size = floatSize(layout);
  const fractionLayout = FRACTION_LAYOUTS[layout];
  if (fractionLayout) scratch.setBigUint64(0, bitsOfFraction(value, fractionLayout) << BigInt(64 - size * 8));
  else if (size === 8) scratch.setFloat64(0, Number.isFinite(value) ? value : -Number.MAX_VALUE, layout === 'IDL');
  else scratch.setFloat32(0, Math.abs(value) <= LARGEST_SINGLE ? value : -LARGEST_SINGLE, layout === 'ISL');
  const swap = fractionLayout?.digitBits === 1 ? 1 : 0;
  for (let i = 0; i < size; i++) bytes[offset + (i ^ swap)] = scratchBytes[i];
}

function bitsOfFraction(value: number, { size, exponentBits, bias, digitBits }: FractionLayout): bigint {
  const missing = (1n << BigInt(size * 8)) - 1n;
  if (!Number.isFinite(value)) return missing;
  if (value === 0) return 0n;
  const storedBits = size * 8 - 1 - exponentBits;
  const hidden = digitBits === 1 ? 1 : 0;
  const precision = storedBits + hidden;
  // Start below the true exponent, since the logarithm is inexact and rounding the fraction may carry.
  let exponent = Math.floor(Math.log2(Math.abs(value)) / digitBits) - 1;
  let fraction: number;
  do fraction = Math.round(scale(Math.abs(value), precision - digitBits * ++exponent));
  while (fraction >= 2 ** precision);
  if (exponent + bias < hidden) return 0n;
  if (exponent + bias >= 2 ** exponentBits) return missing;
  const head = BigInt((value < 0 ? 2 ** exponentBits : 0) + exponent + bias);
  return (head << BigInt(storedBits)) | BigInt.asUintN(storedBits, BigInt(fraction));
}
