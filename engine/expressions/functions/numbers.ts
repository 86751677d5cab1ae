// The numeric functions that are too long to write inline.
import { logGamma } from '../../numerics/special/gamma';

/** Above this size the allowance stops growing, so that large numbers keep their real fractions. */
const LARGEST_FUZZ_SCALE = 2 ** 30;

/** How far short of a boundary a number may fall through rounding errors in its last bits. */
function allowance(size: number, fuzzBits: number): number {
  if (fuzzBits <= 0) return 0;
  const lastBit = Math.min(Math.max(size, 1), LARGEST_FUZZ_SCALE) * 2 ** -53;
  return Math.min(0.25, lastBit * (fuzzBits < 31 ? 1 << fuzzBits : 2 ** fuzzBits));
}

/** RND has the threshold 1/2 and TRUNC has 1: a fraction that reaches it goes away from zero. */
export function roundAt(threshold: number, value: number, multiple: number, fuzzBits: number): number {
  const quotient = value / multiple;
  const size = Math.abs(quotient);
  const whole = Math.floor(size);
  const count = Math.sign(quotient) * (size - whole >= threshold - allowance(size, fuzzBits) ? whole + 1 : whole);
  if (fuzzBits !== fuzzBits) return NaN;
  // 3 / 10 is the number that is typed as 0.3, and 3 * 0.1 is not.
  return multiple !== 1 && Number.isInteger(1 / multiple) ? count / (1 / multiple) : count * multiple;
}

export function positiveLogGamma(x: number): number {
  return x > 0 ? logGamma(x) : NaN;
}

/** Moves the valid values to the front and returns their count. */
function gatherValid(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] === values[i]) values[count++] = values[i];
  return count;
}

function meanOf(values: Float64Array, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += values[i];
  return sum / count;
}

/** The corrected two-pass formula, which gives exactly 0 for equal values. */
function varianceOf(values: Float64Array, count: number): number {
  const mean = meanOf(values, count);
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < count; i++) {
    const deviation = values[i] - mean;
    sum += deviation;
    squares += deviation * deviation;
  }
  return Math.max(0, squares - (sum * sum) / count) / (count - 1);
}

// These take a scratch array of the arguments, which they may reorder.

export function variance(values: Float64Array, leastValid: number): number {
  const count = gatherValid(values);
  return count >= leastValid ? varianceOf(values, count) : NaN;
}

export function coefficientOfVariation(values: Float64Array, leastValid: number): number {
  const count = gatherValid(values);
  return count >= leastValid ? Math.sqrt(varianceOf(values, count)) / meanOf(values, count) : NaN;
}

export function median(values: Float64Array, leastValid: number): number {
  // A typed array sorts NaN last.
  values.sort();
  let count = values.length;
  while (count > 0 && values[count - 1] !== values[count - 1]) count--;
  return count >= leastValid ? (values[(count - 1) >> 1] + values[count >> 1]) / 2 : NaN;
}
