// Turns text into tokens. It never fails: what it cannot read becomes an error token, reported if a parser reaches it.
import { decodeText } from '../values/encoding';
import { hexToBytes } from '../values/hexadecimal';
import { isNamePart, isNameStart } from '../values/names';
import type { SourceLocation } from '../values/user-error';

export type TokenType = 'word' | 'number' | 'string' | 'punctuation' | 'macro' | 'comment' | 'error' | 'end';

export interface Token extends SourceLocation {
  readonly type: TokenType;
  /** As it was typed. */
  readonly text: string;
  /** A word or macro name in upper case, a string's content, an error's explanation; otherwise the text. */
  readonly value: string;
  /** Where it starts in the text that was scanned. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
}

type Scanned = readonly [type: TokenType, end: number, value?: string];

const SPACE = /\s/;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const OPERATOR = /\*\*|<=|>=|<>|~=|¬=|[-+*/=()[\]{},;:<>&|~¬.%?`_\\^]/y;
const ASCII_NAME = /[\w@#$.]*/y;
/** Word processors turn straight quotes into curly ones, so those quote strings too. */
const CLOSING_QUOTES: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  '‘': "’‘'",
  '’': "’'",
  '“': '”“"',
  '”': '”"',
  '„': '“”',
};
const LOOKALIKES: Readonly<Record<string, string>> = {
  '–': 'an en dash; type a plain hyphen (-)',
  '—': 'an em dash; type a plain hyphen (-)',
  '−': 'a typographic minus; type a plain hyphen (-)',
  '´': "an accent; type a plain quote (')",
  '≤': 'not an operator; type <=',
  '≥': 'not an operator; type >=',
  '≠': 'not an operator; type <>',
  '×': 'not an operator; type *',
};

function characterAt(text: string, at: number): string {
  return at < text.length ? String.fromCodePoint(text.codePointAt(at)!) : '';
}

function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

function endOfName(text: string, start: number): number {
  for (let at = start; ;) {
    at = endOfMatch(ASCII_NAME, text, at);
    const character = characterAt(text, at);
    if (character < '\x80' || character === '¬' || character in LOOKALIKES || !isNamePart(character)) return at;
    at += character.length;
  }
}

function scanString(text: string, start: number): Scanned {
  const quote = text[start];
  const closers = CLOSING_QUOTES[quote];
  const limit = endOfLine(text, start);
  let content = '';
  for (let at = start + 1; at < limit; at++) {
    if (!closers.includes(text[at])) content += text[at];
    else if (text[at] === quote && text[at + 1] === quote) content += text[at++];
    else return ['string', at + 1, content];
  }
  return ['error', limit, `This string has no closing quote (${closers[0]}) on its line.`];
}

function scanCodedString(text: string, start: number): Scanned {
  const scanned = scanString(text, start + 1);
  const [type, end, digits = ''] = scanned;
  if (type === 'error') return scanned;
  if (/[^0-9a-f]/i.test(digits)) return ['error', end, `"${digits}" is not a hexadecimal number.`];
  if (text[start].toUpperCase() === 'X') {
    if (digits.length % 2) return ['error', end, 'A hexadecimal string needs two digits for each byte.'];
    return ['string', end, decodeText(hexToBytes(digits), 'UTF-8')];
  }
  const code = digits.length <= 8 ? parseInt(digits, 16) : NaN;
  if (!(code <= 0x10ffff) || (code >= 0xd800 && code <= 0xdfff)) {
    return ['error', end, `U+${digits} is not a Unicode character.`];
  }
  return ['string', end, String.fromCodePoint(code)];
}

function scanToken(text: string, at: number): Scanned {
  const character = characterAt(text, at);
  if (text.startsWith('/*', at)) {
    const limit = endOfLine(text, at);
    const close = text.slice(at + 2, limit).indexOf('*/');
    return ['comment', close < 0 ? limit : at + close + 4];
  }
  if (character in CLOSING_QUOTES) return scanString(text, at);
  if ('xXuU'.includes(character) && (text[at + 1] === "'" || text[at + 1] === '"')) return scanCodedString(text, at);
  const numberEnd = endOfMatch(NUMBER, text, at);
  if (numberEnd > at) return ['number', numberEnd];
  const operatorEnd = endOfMatch(OPERATOR, text, at);
  if (operatorEnd > at) return ['punctuation', operatorEnd, text.slice(at, operatorEnd).replace('¬', '~')];
  if (character in LOOKALIKES) return ['error', at + 1, `The character ${character} is ${LOOKALIKES[character]}.`];
  if (character === '!' || isNameStart(character)) {
    const end = text.startsWith('!*', at) ? at + 2 : endOfName(text, at + character.length);
    return [character === '!' ? 'macro' : 'word', end, text.slice(at, end).toUpperCase()];
  }
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const shown = character > ' ' ? `${character} ` : '';
  return ['error', at + character.length, `The character ${shown}(U+${code}) has no meaning in syntax.`];
}

/** Every token of a text, comments included. `origin` is where the text starts. */
export function scan(text: string, origin: SourceLocation = { file: '' }): Token[] {
  const { file, expandedFrom } = origin;
  const tokens: Token[] = [];
  let line = origin.line ?? 1;
  let lineStart = 1 - (origin.column ?? 1);
  for (let offset = 0; offset < text.length;) {
    if (text[offset] === ' ' || SPACE.test(text[offset]) || text[offset] === '\u200b') {
      if (text[offset++] === '\n') [line, lineStart] = [line + 1, offset];
      continue;
    }
    const [type, end, value] = scanToken(text, offset);
    const source = text.slice(offset, end);
    const [column, endColumn] = [offset - lineStart + 1, end - lineStart];
    tokens.push({ type, text: source, value: value ?? source, offset, file, line, column, endColumn, expandedFrom });
    offset = end;
  }
  return tokens;
}

/** The tokens that a parser reads: no comments, and strings joined by `+` made into one. */
export function tokenize(text: string, origin?: SourceLocation): Token[] {
  return joinStrings(scan(text, origin).filter((token) => token.type !== 'comment'));
}

export function joinStrings(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const [left, plus] = [joined.at(-2), joined.at(-1)];
    if (token.type === 'string' && left?.type === 'string' && plus?.type === 'punctuation' && plus.value === '+') {
      const value = left.value + token.value;
      joined.splice(-2, 2, {
        ...left,
        text: quoteString(value),
        value,
        endLine: token.line,
        endColumn: token.endColumn,
      });
    } else joined.push(token);
  }
  return joined;
}

/** Writes any text as a string token that cannot be taken for anything else, line breaks included. */
export function quoteString(text: string): string {
  const parts = text.split(/([\r\n])/).filter(Boolean);
  const quoted = parts.map((part) =>
    part === '\n' ? "U'A'" : part === '\r' ? "U'D'" : `'${part.replaceAll("'", "''")}'`,
  );
  return quoted.join(' + ') || "''";
}
