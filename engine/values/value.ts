/**
 * One cell of data. A number is NaN when system-missing. A string has no trailing spaces: its variable's width says how
 * far it is padded where padding shows.
 */
export type Value = number | string;

export const SYSMIS = NaN;

export function sameValue(a: Value, b: Value): boolean {
  return a === b || (a !== a && b !== b);
}

/** Removes the padding of a string. Other white space is data. */
export function trimPadding(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  return end === text.length ? text : text.slice(0, end);
}

/** Orders strings by code point as if padded with spaces, which is the order of their UTF-8 bytes. */
export function compareStrings(a: string, b: string): number {
  const length = Math.max(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = i < a.length ? a.codePointAt(i)! : 0x20;
    const y = i < b.length ? b.codePointAt(i)! : 0x20;
    if (x !== y) return x < y ? -1 : 1;
  }
  return 0;
}

/** Orders values of one type. The system-missing value comes first. */
export function compareValues(a: Value, b: Value): number {
  if (typeof a === 'string') return compareStrings(a, b as string);
  if (a !== a) return b !== b ? 0 : -1;
  if (b !== b) return 1;
  return a < (b as number) ? -1 : a > (b as number) ? 1 : 0;
}
