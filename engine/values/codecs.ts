// Converters between text and bytes. A byte that is invalid in its encoding decodes to the lone surrogate U+DC00 plus
// the byte, and encodes back to that byte, so no data are lost. A character that an encoding lacks encodes as "?".
import { canonicalEncoding, codeUnitSize, isEbcdic, isMultiByteCodePage } from './encoding-names';
import { UserError } from './user-error';

export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

/** Supplies converters that decode invalid bytes to U+FFFD, for the encodings that are not built in. */
export type CodePageLibrary = (encoding: string) => Codec;

export const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;
const REPLACEMENT = '\ufffd';
const LONGEST_CHARACTER = 4;

/** The Latin-1 character of each byte of EBCDIC code page 37, in hexadecimal. */
const EBCDIC_37 =
  '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f' +
  '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a' +
  '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac' +
  '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22' +
  'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4' +
  'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7' +
  '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff' +
  '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f';

const EBCDIC_VARIANTS: Readonly<Record<string, Readonly<Record<number, string>>>> = {
  IBM500: { 0x4a: '[', 0x4f: '!', 0x5a: ']', 0x5f: '^', 0xb0: '¢', 0xba: '¬', 0xbb: '|' },
  IBM1047: { 0x5f: '^', 0xad: '[', 0xb0: '¬', 0xba: 'Ý', 0xbb: '¨', 0xbd: ']' },
  IBM1140: { 0x9f: '€' },
};

const WINDOWS_1252_FROM_128 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

let library: CodePageLibrary | undefined;
const codecs = new Map<string, Codec>();

export function installCodePageLibrary(supplier: CodePageLibrary): void {
  library = supplier;
}

export function hasCodePageLibrary(): boolean {
  return library !== undefined;
}

export function codecFor(encoding: string): Codec {
  let codec = codecs.get(encoding);
  if (!codec) codecs.set(encoding, (codec = createCodec(encoding)));
  return codec;
}

function createCodec(name: string): Codec {
  const encoding = canonicalEncoding(name);
  if (!encoding) throw new UserError(`"${name}" is not a known character encoding.`);
  if (encoding === 'UTF-8') return keepingInvalidBytes(utf8Codec());
  if (encoding === 'US-ASCII') return singleByteCodec((byte) => (byte < 0x80 ? byte : 0xfffd));
  if (encoding === 'ISO-8859-1') return singleByteCodec((byte) => byte);
  if (encoding === 'windows-1252')
    return singleByteCodec((byte) => WINDOWS_1252_FROM_128.charCodeAt(byte - 128) || byte);
  if (isEbcdic(encoding)) {
    const variant = EBCDIC_VARIANTS[encoding] ?? {};
    return singleByteCodec((byte) => variant[byte]?.charCodeAt(0) ?? parseInt(EBCDIC_37.substr(byte * 2, 2), 16));
  }
  if (!library) throw new Error(`No code page library is installed for ${encoding}.`);
  const codec = library(encoding);
  if (codeUnitSize(encoding) > 1) return codec;
  if (isMultiByteCodePage(encoding)) return keepingInvalidBytes(codec);
  return singleByteCodec((byte) => codec.decode(Uint8Array.of(byte)).charCodeAt(0));
}

function utf8Codec(): Codec {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const encoder = new TextEncoder();
  return { decode: (bytes) => decoder.decode(bytes), encode: (text) => encoder.encode(text) };
}

function singleByteCodec(codeOf: (byte: number) => number): Codec {
  const codes = Uint16Array.from({ length: 256 }, (_, byte) =>
    codeOf(byte) === 0xfffd ? RAW_BYTE_BASE + byte : codeOf(byte),
  );
  const bytesByCode = new Int16Array(0x10000).fill(-1);
  for (let byte = 0x80; byte < 256; byte++) bytesByCode[RAW_BYTE_BASE + byte] = byte;
  codes.forEach((code, byte) => (bytesByCode[code] = byte));
  const questionMark = bytesByCode[0x3f];
  return {
    decode(bytes) {
      const BLOCK = 4096;
      let text = '';
      for (let start = 0; start < bytes.length; start += BLOCK) {
        const block = new Array<number>(Math.min(BLOCK, bytes.length - start));
        for (let i = 0; i < block.length; i++) block[i] = codes[bytes[start + i]];
        text += String.fromCharCode(...block);
      }
      return text;
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      let length = 0;
      for (let i = 0; i < text.length; i++) {
        const code = text.codePointAt(i)!;
        if (code > 0xffff) i++;
        bytes[length++] = code > 0xffff || bytesByCode[code] < 0 ? questionMark : bytesByCode[code];
      }
      return length === bytes.length ? bytes : bytes.subarray(0, length);
    },
  };
}

function keepingInvalidBytes(codec: Codec): Codec {
  return {
    decode(bytes) {
      const text = codec.decode(bytes);
      return text.includes(REPLACEMENT) ? decodeEachCharacter(codec, bytes) : text;
    },
    encode(text) {
      if (!RAW_BYTE.test(text)) return codec.encode(text);
      const parts = text.split(RAW_BYTE);
      return Uint8Array.from(
        parts.flatMap((part, i) => (i % 2 ? part.charCodeAt(0) - RAW_BYTE_BASE : [...codec.encode(part)])),
      );
    },
  };
}

function decodeEachCharacter(codec: Codec, bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length;) {
    let character = String.fromCharCode(bytes[start] < 0x80 ? bytes[start] : RAW_BYTE_BASE + bytes[start]);
    let size = 1;
    for (
      let length = 1;
      bytes[start] >= 0x80 && length <= LONGEST_CHARACTER && start + length <= bytes.length;
      length++
    ) {
      const candidate = bytes.subarray(start, start + length);
      const decoded = codec.decode(candidate);
      if (decoded.includes(REPLACEMENT) && codec.encode(decoded).join() !== candidate.join()) continue;
      [character, size] = [decoded, length];
      break;
    }
    text += character;
    start += size;
  }
  return text;
}
