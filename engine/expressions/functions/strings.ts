// The string functions as generated code calls them. Positions and lengths count bytes in the dictionary's encoding,
// or characters for the CHAR functions.

import { byteLength, cutString } from '../../values/encoding';
import { compareStrings, trimPadding } from '../../values/value';
import { MAX_STRING_WIDTH } from '../../values/variable';
import type { Warn } from '../case-warnings';

/** An encoding, whose bytes are counted, or undefined to count characters. */
export type Unit = string | undefined;

function isAscii(text: string, end = text.length): boolean {
  for (let i = 0; i < end; i++) if (text.charCodeAt(i) >= 0x80) return false;
  return true;
}

export function measure(text: string, unit: Unit): number {
  if (unit !== undefined) return byteLength(text, unit);
  return isAscii(text) ? text.length : [...text].length;
}

/** The offset in the JavaScript string of the first character that starts at or after `count` units. */
function offsetAfter(text: string, count: number, unit: Unit): number {
  const limit = Math.min(count, text.length);
  if (isAscii(text, limit)) return limit;
  let offset = 0;
  let used = 0;
  for (const character of text) {
    if (used >= count) break;
    used += measure(character, unit);
    offset += character.length;
  }
  return offset;
}

/**
 * A character belongs to the range in which its first byte lies, so adjoining ranges neither split nor lose it. The
 * text counts as padded to `width`, which spares padding a variable just to take a piece of it.
 */
export function substring(text: string, start: number, count: number, unit: Unit, width: number): string {
  if (!(start >= 1 && count >= 1)) return '';
  const from = Math.trunc(start) - 1;
  const to = from + Math.trunc(count);
  if (to <= text.length && isAscii(text, to)) return text.slice(from, to);
  const piece = text.slice(offsetAfter(text, from, unit), offsetAfter(text, to, unit));
  const padding = Math.min(to, width) - Math.max(from, measure(text, unit));
  return padding > 0 ? piece + ' '.repeat(padding) : piece;
}

export function position(haystack: string, needle: string, last: boolean, unit: Unit): number {
  const offset = last ? haystack.lastIndexOf(needle) : haystack.indexOf(needle);
  if (offset < 0) return 0;
  return 1 + (isAscii(haystack, offset) ? offset : measure(haystack.slice(0, offset), unit));
}

/** Searches for each piece of `needles`, all of one size. */
export function positionOfAny(
  warn: Warn,
  haystack: string,
  needles: string,
  size: number,
  last: boolean,
  unit: Unit,
): number {
  if (size !== size) return NaN;
  const length = measure(needles, unit);
  if (!Number.isInteger(size) || size < 1 || length % size !== 0) {
    return warn(`The needle "${needles}" does not divide into pieces of length ${size}.`);
  }
  let best = 0;
  for (let start = 1; start <= length; start += size) {
    const needle = substring(needles, start, size, unit, 0);
    const found = needle ? position(haystack, needle, last, unit) : 0;
    if (found && (!best || found > best === last)) best = found;
  }
  return best;
}

export function pad(warn: Warn, text: string, length: number, padding: string, left: boolean, unit: Unit): string {
  if (length < 0 || length > MAX_STRING_WIDTH) warn(`The length ${length} is not from 0 to ${MAX_STRING_WIDTH}.`);
  else if (!padding) warn('The padding is an empty string.');
  else {
    const copies = Math.floor((length - measure(text, unit)) / measure(padding, unit));
    if (copies > 0) return left ? padding.repeat(copies) + text : text + padding.repeat(copies);
  }
  return text;
}

export function trimStart(text: string, padding: string): string {
  let start = 0;
  while (padding && text.startsWith(padding, start)) start += padding.length;
  return text.slice(start);
}

export function trimEnd(text: string, padding: string): string {
  let end = text.length;
  while (padding && text.endsWith(padding, end)) end -= padding.length;
  return text.slice(0, end);
}

export function replace(
  haystack: string,
  needle: string,
  replacement: string,
  limit: number,
  encoding: string,
): string {
  let result = '';
  let from = 0;
  for (let count = 1; needle && count <= limit && result.length <= MAX_STRING_WIDTH; count++) {
    const offset = haystack.indexOf(needle, from);
    if (offset < 0) break;
    result += haystack.slice(from, offset) + replacement;
    from = offset + needle.length;
  }
  return cutString(result + haystack.slice(from), MAX_STRING_WIDTH, encoding);
}

export function truncateText(text: string, length: number, encoding: string): string {
  return length !== length ? text : trimPadding(cutString(text, Math.max(0, Math.trunc(length)), encoding));
}

/** A letter such as ß, whose capital is two letters, stays as it is, so that positions do not move. */
export function upperCase(text: string): string {
  const upper = text.toUpperCase();
  if (upper.length === text.length) return upper;
  return Array.from(text, (letter) =>
    letter.toUpperCase().length > letter.length ? letter : letter.toUpperCase(),
  ).join('');
}

export function greaterText(a: string, b: string): string {
  return compareStrings(b, a) > 0 ? b : a;
}

export function lesserText(a: string, b: string): string {
  return compareStrings(b, a) < 0 ? b : a;
}

/** The bytes of the character that starts at a position, or 0 inside a character or beyond the text. */
export function characterBytes(text: string, start: number, unit: Unit, encoding: string): number {
  return start !== start ? NaN : byteLength(substring(text, start, 1, unit, 0), encoding);
}
