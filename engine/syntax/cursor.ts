// Reads the tokens of one command. `is` looks, `match` takes if it can, and the rest take or fail with a message.
import { isReservedWord } from '../values/names';
import { UserError, type SourceLocation } from '../values/user-error';
import { abbreviates, didYouMean, listAlternatives } from './keywords';
import { tokenize, type Token } from './lexer';

export interface NumberRange {
  readonly min?: number;
  readonly max?: number;
  /** Bounds that the number may not equal. */
  readonly above?: number;
  readonly below?: number;
}

const MOST_ALTERNATIVES_LISTED = 12;
const phraseTokens = new Map<string, readonly Token[]>();

function describeRange({ min, max, above, below }: NumberRange): string {
  if (min !== undefined && max !== undefined) return ` from ${min} to ${max}`;
  const bounds = [
    min !== undefined && `of at least ${min}`,
    above !== undefined && `above ${above}`,
    max !== undefined && `of at most ${max}`,
    below !== undefined && `below ${below}`,
  ].filter(Boolean);
  return bounds.length ? ` ${bounds.join(' and ')}` : '';
}

export class Cursor {
  /** The index of the next token. Save it and set it back to look further ahead. */
  position = 0;
  private readonly end: Token;
  private explanation?: { position: number; explain: () => string };

  constructor(
    readonly tokens: readonly Token[],
    fallback: SourceLocation = { file: '' },
  ) {
    const last = tokens.at(-1);
    const [line, column] = last ? [last.endLine ?? last.line, last.endColumn + 1] : [fallback.line ?? 1, 1];
    const { file, expandedFrom } = last ?? fallback;
    const place = { file, expandedFrom, line, column, endColumn: column };
    this.end = { ...place, type: 'end', text: '', value: '', offset: Infinity };
  }

  get token(): Token {
    return this.peek(0);
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  /** Whether a subcommand stops here. */
  get atSlashOrEnd(): boolean {
    return this.atEnd || this.is('/');
  }

  peek(ahead: number): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  next(): Token {
    const token = this.token;
    if (!this.atEnd) this.position++;
    return token;
  }

  /** How many tokens spell a phrase here, or 0. A phrase is punctuation or keywords: `(`, `MEAN`, `K-S`, `END IF`. */
  private lengthOf(phrase: string, ahead: number, exact: boolean): number {
    let parts = phraseTokens.get(phrase);
    if (!parts) phraseTokens.set(phrase, (parts = tokenize(phrase)));
    const fits = parts.every((part, i) => {
      const { type, value } = this.peek(ahead + i);
      if (type !== part.type) return false;
      const mayAbbreviate = type === 'word' && !exact && !isReservedWord(part.value) && !isReservedWord(value);
      return mayAbbreviate ? abbreviates(value, part.value) : value === part.value;
    });
    return fits ? parts.length : 0;
  }

  is(phrase: string, ahead = 0): boolean {
    return this.lengthOf(phrase, ahead, false) > 0;
  }

  match(phrase: string): boolean {
    const length = this.lengthOf(phrase, 0, false);
    this.position += length;
    return length > 0;
  }

  expect(phrase: string): void {
    if (!this.match(phrase)) this.expected(/^\w/.test(phrase) ? phrase : `"${phrase}"`);
  }

  expectEnd(): void {
    if (!this.atEnd) this.expected('the end of the command');
  }

  /** Takes one of some keywords: the longest fit, spelled out before abbreviated, and then the first listed. */
  matchKeyword<Keyword extends string>(keywords: readonly Keyword[]): Keyword | undefined {
    let best: Keyword | undefined;
    let bestScore = 0;
    for (const keyword of keywords) {
      const length = this.lengthOf(keyword, 0, false);
      const score = length && length * 2 + (this.lengthOf(keyword, 0, true) ? 1 : 0);
      if (score > bestScore) [best, bestScore] = [keyword, score];
    }
    this.position += bestScore >> 1;
    return best;
  }

  keyword<Keyword extends string>(keywords: readonly Keyword[]): Keyword {
    const what =
      keywords.length > MOST_ALTERNATIVES_LISTED ? `a keyword such as ${keywords[0]}` : listAlternatives(keywords);
    return this.matchKeyword(keywords) ?? this.expected(what, keywords);
  }

  /** Keywords up to the end of the subcommand, with optional commas. */
  keywords<Keyword extends string>(keywords: readonly Keyword[]): Keyword[] {
    const found: Keyword[] = [];
    while (!this.atSlashOrEnd) {
      found.push(this.keyword(keywords));
      this.match(',');
    }
    return found;
  }

  /** Whether an identifier that is not reserved comes next. */
  isName(ahead = 0): boolean {
    const { type, value } = this.peek(ahead);
    return type === 'word' && !isReservedWord(value);
  }

  /** An identifier, as it was typed. */
  name(what = 'a name'): string {
    return this.isName() ? this.next().text : this.expected(what);
  }

  isString(ahead = 0): boolean {
    return this.peek(ahead).type === 'string';
  }

  string(what = 'a quoted string'): string {
    return this.isString() ? this.next().value : this.expected(what);
  }

  /** Whether a number comes next, with or without a sign. */
  isNumber(ahead = 0): boolean {
    const signed = this.is('-', ahead) || this.is('+', ahead);
    return this.peek(ahead + (signed ? 1 : 0)).type === 'number';
  }

  number(range: NumberRange = {}): number {
    return this.boundedNumber('a number', range, Number.isFinite);
  }

  integer(range: NumberRange = {}): number {
    return this.boundedNumber('a whole number', range, Number.isSafeInteger);
  }

  private boundedNumber(kind: string, range: NumberRange, isValid: (value: number) => boolean): number {
    if (!this.isNumber()) this.expected(kind + describeRange(range));
    const start = this.position;
    const negative = this.token.type !== 'number' && this.next().value === '-';
    const magnitude = Number(this.next().text);
    const value = negative ? 0 - magnitude : magnitude;
    const { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity } = range;
    if (!isValid(value) || value < min || value > max || value <= above || value >= below) {
      this.fail(`Expected ${kind}${describeRange(range)}, not ${this.textFrom(start).replace(' ', '')}.`, start);
    }
    return value;
  }

  parenthesized<Result>(parse: () => Result): Result {
    this.expect('(');
    const result = parse();
    this.expect(')');
    return result;
  }

  /** Numbers for as long as they come, with optional commas. */
  numbers(range?: NumberRange): number[] {
    const numbers: number[] = [];
    while (this.isNumber()) {
      numbers.push(this.number(range));
      this.match(',');
    }
    return numbers;
  }

  /** The tokens taken since a position, with a space wherever the source had a gap. */
  textFrom(start: number): string {
    return this.tokens
      .slice(start, this.position)
      .map((token, i, all) => (i && !adjacent(all[i - 1], token) ? ` ${token.text}` : token.text))
      .join('');
  }

  /** The place of the tokens taken since a position; by default, of the next token. */
  location(start = this.position): SourceLocation {
    const first = this.tokens[start] ?? this.end;
    const taken = this.tokens[Math.max(start, this.position - 1)] ?? this.end;
    const last = taken.file === first.file && taken.line >= first.line ? taken : first;
    const { file, line, column, expandedFrom } = first;
    return { file, line, column, endLine: last.endLine ?? last.line, endColumn: last.endColumn, expandedFrom };
  }

  fail(message: string, start = this.position): never {
    throw new UserError(message, this.location(start));
  }

  /** Gives a better message for the case that nothing can use the next token, such as a misspelt variable. */
  explainIfStuck(explain: () => string): void {
    this.explanation = { position: this.position, explain };
  }

  expected(what: string, candidates: readonly string[] = []): never {
    const { type, text, value } = this.token;
    if (type === 'error') this.fail(value);
    const suggestion = type === 'word' ? didYouMean(text, candidates) : '';
    if (!suggestion && this.explanation?.position === this.position) this.fail(this.explanation.explain());
    if (type === 'end') this.fail(`The command ends where ${what} should follow.`);
    this.fail(`Expected ${what}, not ${type === 'string' ? `the string ${text}` : `"${text}"`}.${suggestion}`);
  }
}

/** Whether nothing stands between two tokens. */
export function adjacent(left: Token, right: Token): boolean {
  return left.line === right.line && left.endColumn + 1 === right.column;
}
