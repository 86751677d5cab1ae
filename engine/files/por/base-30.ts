// Portable files write numbers in base 30. Both directions here are exact: every number reads back as itself.

export const RADIX = 30;
/** Up to this power, a power of 30 is exact as a double. */
const MAX_EXACT_POWER = 13;
const POWERS = Array.from({ length: MAX_EXACT_POWER + 1 }, (_, power) => Number(30n ** BigInt(power)));
/** Beyond this any number overflows or vanishes. */
const MAX_POWER = 400;
/** Enough digits to tell all doubles apart. */
export const MAX_DIGITS = 13;

const bitLength = (value: bigint): number => value.toString(2).length;

/** The double nearest to `digits` times 30 to the `power`. */
export function fromBase30(digits: number | bigint, power: number): number {
  if (typeof digits === 'number' && Math.abs(power) <= MAX_EXACT_POWER) {
    return power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
  }
  if (!digits || power < -MAX_POWER) return 0;
  if (power > MAX_POWER) return Infinity;
  if (power >= 0) return Number(BigInt(digits) * 30n ** BigInt(power));
  const divisor = 30n ** BigInt(-power);
  const shift = Math.max(0, 66 + bitLength(divisor) - bitLength(BigInt(digits)));
  const scaled = BigInt(digits) << BigInt(shift);
  // The last bit records a remainder, so that what is just above a tie does not round as one.
  const quotient = Number((scaled / divisor) | (scaled % divisor ? 1n : 0n));
  return quotient * 2 ** -(shift >> 1) * 2 ** -(shift - (shift >> 1));
}

const scratch = new DataView(new ArrayBuffer(8));

/** The whole number nearest to a positive value divided by 30 to the `power`. */
function digitsOf(value: number, power: number): bigint {
  scratch.setFloat64(0, value);
  const bits = scratch.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const exponent = Math.max(biased, 1) - 1075;
  const significand = BigInt.asUintN(52, bits) | (biased ? 1n << 52n : 0n);
  const numerator = (significand << BigInt(Math.max(exponent, 0))) * 30n ** BigInt(Math.max(-power, 0));
  const denominator = (1n << BigInt(Math.max(-exponent, 0))) * 30n ** BigInt(Math.max(power, 0));
  return (2n * numerator + denominator) / (2n * denominator);
}

function shortestDigits(value: number): [digits: string, power: number] {
  for (let places = 0; places <= MAX_EXACT_POWER; places++) {
    const digits = Math.round(value * POWERS[places]);
    if (!Number.isSafeInteger(digits)) break;
    if (digits / POWERS[places] === value) return [digits.toString(RADIX), -places];
  }
  const leading = Math.floor(Math.log(value) / Math.log(RADIX));
  for (let count = MAX_DIGITS - 2; ; count++) {
    const power = leading - count + 1;
    const digits = digitsOf(value, power);
    if (count > MAX_DIGITS || fromBase30(digits, power) === value) return [digits.toString(RADIX), power];
  }
}

/** A number as a field, with its closing slash. */
export function toBase30(value: number): string {
  if (!Number.isFinite(value)) return '*.';
  const [digits, power] = shortestDigits(Math.abs(value));
  const point = digits.length + power;
  let text = digits;
  if (power < 0 && point > 0) text = `${digits.slice(0, point)}.${digits.slice(point)}`;
  else if (power) {
    // With the point after the first digit, a reader that works in doubles stays within their range.
    const exponent = point - 1;
    text = `${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}${exponent < 0 ? '' : '+'}${exponent.toString(RADIX)}`;
  }
  return `${value < 0 ? '-' : ''}${text.toUpperCase()}/`;
}
