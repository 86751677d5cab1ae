// The characters and fields of a portable file. Its lines mean nothing, except that short ones are filled with spaces.
import type { UserError } from '../../values/user-error';
import { damagedFile } from '../binary/byte-reader';
import { readRange, type ByteSource } from '../binary/byte-source';
import { PORTABLE_HEADER_LENGTH, PORTABLE_LINE_LENGTH, PORTABLE_TABLE_OFFSET } from '../signatures';
import { fromBase30, RADIX } from './base-30';

/** The character at each place of the header's table, from place 64. A later 0 marks one that ASCII lacks. */
export const CHARACTER_TABLE =
  '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz .<(+0&[]!$*);^-/|,%_>?`:#@\'="000000~' +
  `${'0'.repeat(21)}{}\\`;
export const FIRST_TABLE_PLACE = 64;

export const END = -1;
const WINDOW_BYTES = 1 << 16;
const MAX_TEXT_LENGTH = 32767;
/** Later digits cannot change a double. */
const MAX_SIGNIFICANT_DIGITS = 30;
const [LINE_FEED, RETURN, SPACE, STAR, PLUS, MINUS, POINT, SLASH] = Buffer.from('\n\r *+-./');

function digitOf(character: number): number {
  if (character >= 0x30 && character <= 0x39) return character - 0x30;
  return character >= 0x41 && character <= 0x54 ? character - 0x41 + 10 : -1;
}

/** Thrown where the file ends inside a field. */
export class EndOfInput extends Error {}

export class PortableInput {
  /** The next character, or END. */
  current = END;
  /** Where `field` leaves a string's bytes. */
  readonly text = Buffer.alloc(MAX_TEXT_LENGTH);
  private readonly translation = new Uint8Array(256).map((_, byte) => byte);
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;
  private at = 0;
  private column = 0;

  /** Reads the header. */
  constructor(private readonly source: ByteSource) {
    const header = Array.from({ length: PORTABLE_HEADER_LENGTH }, () => this.nextByte());
    const table = header.slice(PORTABLE_TABLE_OFFSET + FIRST_TABLE_PLACE);
    // Writers disagree on the places of some ASCII characters, so a file in ASCII is best taken as it is.
    if (table[0] !== 0x30 || table[10] !== 0x41) {
      for (let i = CHARACTER_TABLE.length - 1; i >= 0; i--) {
        if (!i || CHARACTER_TABLE[i] !== '0') this.translation[table[i]] = CHARACTER_TABLE.charCodeAt(i);
      }
    }
    this.advance();
  }

  private nextByte(): number {
    for (;;) {
      if (this.at === this.window.length) {
        this.windowStart += this.at;
        this.window = readRange(this.source, this.windowStart, WINDOW_BYTES);
        this.at = 0;
        if (!this.window.length) return END;
      }
      const byte = this.window[this.at];
      if (byte === LINE_FEED && this.column < PORTABLE_LINE_LENGTH) {
        this.column++;
        return SPACE;
      }
      this.at++;
      if (byte === LINE_FEED) this.column = 0;
      else if (byte !== RETURN) {
        this.column++;
        return byte;
      }
    }
  }

  /** Returns the character that was current. */
  private advance(): number {
    const { current } = this;
    const byte = this.nextByte();
    this.current = byte === END ? END : this.translation[byte];
    return current;
  }

  take(): number {
    if (this.current === END) throw new EndOfInput();
    return this.advance();
  }

  fault(cause: string): UserError {
    return damagedFile(this.source, Math.max(0, this.windowStart + this.at - 1), cause);
  }

  private matchCode(character: number): boolean {
    if (this.current !== character) return false;
    this.advance();
    return true;
  }

  match(tag: string): boolean {
    return this.matchCode(tag.charCodeAt(0));
  }

  skipSpaces(): void {
    while (this.current === SPACE) this.advance();
  }

  /** Fails because the next character is not what should come. */
  unexpected(what: string): never {
    if (this.current === END) throw new EndOfInput();
    const next = this.current;
    // A cut line is filled with spaces, which may be all that is left.
    this.skipSpaces();
    if (this.current === END) throw new EndOfInput();
    const shown = next > SPACE && next < 0x7f ? `"${String.fromCharCode(next)}"` : `the byte ${next}`;
    throw this.fault(`${shown} stands where ${what} should be`);
  }

  number(): number {
    this.skipSpaces();
    if (this.matchCode(STAR)) {
      this.take();
      return NaN;
    }
    const isNegative = this.matchCode(MINUS);
    let digits: number | bigint = 0;
    let [power, significant, hasPoint, hasDigit] = [0, 0, false, false];
    for (; ; this.advance()) {
      const digit = digitOf(this.current);
      if (digit < 0) {
        if (this.current !== POINT || hasPoint) break;
        hasPoint = true;
        continue;
      }
      hasDigit = true;
      if (digits || digit) significant++;
      if (significant > MAX_SIGNIFICANT_DIGITS) power++;
      else if (typeof digits === 'number' && digits < 2 ** 48) digits = digits * RADIX + digit;
      else digits = BigInt(digits) * 30n + BigInt(digit);
      if (hasPoint) power--;
    }
    if (!hasDigit) this.unexpected('a number');
    if (this.current === PLUS || this.current === MINUS) power += this.exponent();
    if (!this.matchCode(SLASH)) this.unexpected('the slash that ends a number');
    const magnitude = fromBase30(digits, power);
    return magnitude === Infinity ? NaN : isNegative ? 0 - magnitude : magnitude;
  }

  private exponent(): number {
    const sign = this.advance() === MINUS ? -1 : 1;
    let exponent = 0;
    while (digitOf(this.current) >= 0) exponent = exponent * RADIX + digitOf(this.advance());
    return sign * exponent;
  }

  /** A whole number from 0 to `most`, which by default is what the file could hold of anything. */
  count(what: string, most = this.source.size): number {
    const value = this.number();
    if (Number.isNaN(value)) throw this.fault(`${what} is missing`);
    if (!Number.isInteger(value) || value < 0 || value > most) throw this.fault(`${value} cannot be ${what}`);
    return value;
  }

  /** Reads a string into `text` and returns its length. */
  field(): number {
    const length = this.count('the length of a string', MAX_TEXT_LENGTH);
    for (let i = 0; i < length; i++) this.text[i] = this.take();
    return length;
  }

  byteString(): string {
    return this.text.toString('latin1', 0, this.field());
  }
}
