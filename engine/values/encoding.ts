// String values are JavaScript strings, but their widths count bytes in the dictionary's encoding.
import { codecFor, hasCodePageLibrary, RAW_BYTE_BASE } from './codecs';
import { codeUnitSize, isEbcdic, isMultiByteCodePage } from './encoding-names';
import { trimPadding } from './value';

export { canonicalEncoding, DEFAULT_ENCODING } from './encoding-names';

/** Up to this length, joining characters is quicker than calling a decoder. */
const SHORT_TEXT = 12;

export function encodeText(text: string, encoding: string): Uint8Array {
  return codecFor(encoding).encode(text);
}

export function decodeText(bytes: Uint8Array, encoding: string, start = 0, end = bytes.length): string {
  if (end - start <= SHORT_TEXT && (encoding === 'UTF-8' || encoding === 'windows-1252')) {
    let text = '';
    let i = start;
    while (i < end && bytes[i] < 0x80) text += String.fromCharCode(bytes[i++]);
    if (i >= end) return text;
  }
  return codecFor(encoding).decode(bytes.subarray(start, end));
}

/** Whether every character of a text exists in an encoding. */
export function canEncode(text: string, encoding: string): boolean {
  if (encoding.startsWith('UTF-')) return true;
  const questionMarks = (sample: string): number => sample.split('?').length;
  return questionMarks(decodeText(encodeText(text, encoding), encoding)) === questionMarks(text);
}

/** Whether bytes below 128 are the ASCII characters. */
export function isAsciiCompatible(encoding: string): boolean {
  return codeUnitSize(encoding) === 1 && !isEbcdic(encoding);
}

function nonAsciiBytes(code: number, encoding: string): number {
  if (code >= RAW_BYTE_BASE + 0x80 && code <= RAW_BYTE_BASE + 0xff) return 1;
  if (encoding.startsWith('UTF-')) return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  if (!isMultiByteCodePage(encoding)) return 1;
  // Windows have no code page library. Two bytes is right for nearly every character, and the engine has the last word.
  return hasCodePageLibrary() ? encodeText(String.fromCodePoint(code), encoding).length : 2;
}

export function byteLength(text: string, encoding: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) < 0x80) length++;
    else {
      const code = text.codePointAt(i)!;
      length += nonAsciiBytes(code, encoding);
      if (code > 0xffff) i++;
    }
  }
  return length;
}

/** The longest start of a text that takes at most `width` bytes. */
export function cutString(text: string, width: number, encoding: string): string {
  if (text.length * 4 <= width) return text;
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.codePointAt(i)!;
    length += code < 0x80 ? 1 : nonAsciiBytes(code, encoding);
    if (length > width) return text.slice(0, i);
    if (code > 0xffff) i++;
  }
  return text;
}

/** The value that a string variable holds when given a text: cut to its width, and without padding. */
export function fitString(text: string, width: number, encoding: string): string {
  return trimPadding(cutString(text, width, encoding));
}

/** Cuts or pads a text with spaces to exactly `width` bytes. */
export function padString(text: string, width: number, encoding: string): string {
  const cut = cutString(text, width, encoding);
  return cut + ' '.repeat(Math.max(0, width - byteLength(cut, encoding)));
}
