// Finds the encoding of a text file: from a byte-order mark, then from what the user named, then from the bytes.
import { isUtf8 } from 'node:buffer';
import { canonicalEncoding, decodeText, DEFAULT_ENCODING } from '../../values/encoding';
import { codeUnitSize } from '../../values/encoding-names';
import { UserError } from '../../values/user-error';
import './code-pages';

/** What a user asked for with ENCODING. When `isAutomatic`, `encoding` is for text that proves not to be Unicode. */
export interface EncodingRequest {
  readonly encoding: string;
  readonly isAutomatic: boolean;
}

export interface DetectedEncoding {
  readonly encoding: string;
  /** The length of the byte-order mark to skip. */
  readonly markLength: number;
  /** Whether the text is not Unicode and nobody named its code page, so the user should be told what was assumed. */
  readonly isGuess: boolean;
}

const GUESSED_CODE_PAGE = 'windows-1252';
const SAMPLE_BYTES = 4096;

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, ...mark: number[]])[] = [
  ['UTF-8', 0xef, 0xbb, 0xbf],
  ['UTF-32LE', 0xff, 0xfe, 0, 0],
  ['UTF-32BE', 0, 0, 0xfe, 0xff],
  ['UTF-16LE', 0xff, 0xfe],
  ['UTF-16BE', 0xfe, 0xff],
];

/** Reads "Auto", "Auto,NAME", "Locale" or an encoding's name. No text means "Auto". */
export function parseEncodingRequest(text = 'Auto', localeEncoding = DEFAULT_ENCODING): EncodingRequest {
  const automatic = /^\s*auto\s*(?:,(.*))?$/i.exec(text);
  const name = (automatic ? (automatic[1] ?? 'Locale') : text).trim();
  const encoding = /^locale$/i.test(name) ? localeEncoding : canonicalEncoding(name);
  if (encoding) return { encoding, isAutomatic: automatic !== null };
  throw new UserError(`"${name}" is not a known character encoding. Some that are: UTF-8, windows-1252, Shift_JIS.`);
}

/** Text in UTF-16 or UTF-32 is mostly ASCII characters, whose zero bytes fall in a regular pattern. */
function wideEncodingOf(head: Uint8Array): string | undefined {
  const length = Math.min(head.length, SAMPLE_BYTES) & ~3;
  const zeros = [0, 0, 0, 0];
  for (let i = 0; i < length; i++) if (head[i] === 0) zeros[i & 3]++;
  const pattern = zeros.map((count) => (count > length / 8 ? '0' : count <= length / 80 ? 'x' : '?')).join('');
  return { x000: 'UTF-32LE', '000x': 'UTF-32BE', x0x0: 'UTF-16LE', '0x0x': 'UTF-16BE' }[pattern];
}

/** Text stays UTF-8 despite a few damaged bytes, since a legacy code page seldom makes valid sequences by chance. */
function looksLikeUtf8(blocks: Iterable<Uint8Array>): boolean {
  for (const block of blocks) {
    if (isUtf8(block)) continue;
    const text = new TextDecoder().decode(block);
    let balance = 0;
    for (let i = 0; i < text.length; i++)
      if (text.charCodeAt(i) >= 0x80) balance += text.charCodeAt(i) === 0xfffd ? -2 : 1;
    return balance > 0;
  }
  return true;
}

/** `head` is the start of the text. `blocks` gives all of it, cut between characters, and is called only if needed. */
export function detectEncoding(
  head: Uint8Array,
  request: EncodingRequest,
  blocks: () => Iterable<Uint8Array> = () => [head],
): DetectedEncoding {
  const found = (encoding: string, isGuess = false): DetectedEncoding => ({ encoding, markLength: 0, isGuess });
  for (const [encoding, ...mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, i) => head[i] === byte)) return { encoding, markLength: mark.length, isGuess: false };
  }
  const lacksByteOrder = /^UTF-(16|32)$/.test(request.encoding);
  if (!request.isAutomatic && !lacksByteOrder) return found(request.encoding);
  const wide = wideEncodingOf(head);
  if (!request.isAutomatic) return found(request.encoding + (wide?.slice(-2) ?? 'LE'));
  if (wide) return found(wide);
  if (looksLikeUtf8(blocks())) return found('UTF-8');
  const isUnicode = request.encoding === 'UTF-8' || codeUnitSize(request.encoding) > 1;
  return isUnicode ? found(GUESSED_CODE_PAGE, true) : found(request.encoding);
}

/** Decodes a file that is small enough to hold as one string, such as syntax. */
export function decodeTextFile(
  bytes: Uint8Array,
  request = parseEncodingRequest(),
): DetectedEncoding & { readonly text: string } {
  const detected = detectEncoding(bytes, request);
  return { ...detected, text: decodeText(bytes, detected.encoding, detected.markLength) };
}
