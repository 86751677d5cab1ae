// Reads the statements of SPSS's Graphics Production Language into trees, without giving them any meaning.

const MAX_DEPTH = 40;
const TOKEN =
  /\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:%|px|in|cm|pt)?)|([\p{L}$#@_][\p{L}\p{N}$#@_.]*)|(\S))/iuy;

/** A name or a literal. A call has arguments, and so has an operation, whose text is its operator. */
export interface Term {
  readonly type: 'name' | 'string' | 'number' | 'call' | 'operation';
  readonly text: string;
  readonly arguments: readonly Term[];
}

export interface Statement {
  /** SOURCE, DATA, ELEMENT and so on. */
  readonly label: string;
  /** The name before `=`. */
  readonly target?: string;
  readonly terms: readonly Term[];
}

/** GPL that cannot be read or drawn. Its message names the part, and goes in the one warning that the chart gets. */
export class UnsupportedGpl extends Error {}

interface Token {
  readonly type: 'name' | 'string' | 'number' | 'mark';
  readonly text: string;
}

function tokensOf(source: string): Token[] {
  const text = source.replace(/^\s*COMMENT\s*:.*$/gim, '');
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const [, quoted, singleQuoted, number, name, mark] = match;
    const string =
      quoted?.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped)) ?? singleQuoted;
    if (string !== undefined) tokens.push({ type: 'string', text: string });
    else tokens.push({ type: number ? 'number' : name ? 'name' : 'mark', text: number ?? name ?? mark });
  }
  return tokens;
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  private isMark(mark: string, ahead = 0): boolean {
    const token = this.tokens[this.position + ahead];
    return token?.type === 'mark' && token.text === mark;
  }

  private match(mark: string): boolean {
    if (!this.isMark(mark)) return false;
    this.position++;
    return true;
  }

  private fail(): never {
    const token = this.tokens[this.position];
    throw new UnsupportedGpl(token ? `the GPL at "${token.text}"` : 'GPL that ends in the middle of a statement');
  }

  /** Blends (+) bind loosest, then crosses (*), then nests (/). */
  private expression(depth: number, operators = ['+', '*', '/']): Term {
    if (!operators.length) return this.primary(depth);
    const [operator, ...tighter] = operators;
    const operands = [this.expression(depth, tighter)];
    while (this.match(operator)) operands.push(this.expression(depth, tighter));
    return operands.length > 1 ? { type: 'operation', text: operator, arguments: operands } : operands[0];
  }

  /** Up to and with the closing parenthesis. */
  private list(depth: number): Term[] {
    if (depth > MAX_DEPTH) throw new UnsupportedGpl(`GPL that is nested more than ${MAX_DEPTH} deep`);
    const terms: Term[] = [];
    for (; !this.match(')'); this.match(',')) terms.push(this.expression(depth + 1));
    return terms;
  }

  private primary(depth: number): Term {
    if (this.match('(')) return this.list(depth)[0] ?? this.fail();
    const token = this.tokens[this.position];
    if (!token || token.type === 'mark') this.fail();
    this.position++;
    // A quoted name may follow a dot, as in color."FF0000".
    if (token.text.endsWith('.') && this.tokens[this.position]?.type === 'string') this.position++;
    if (token.type === 'name' && this.match('('))
      return { type: 'call', text: token.text, arguments: this.list(depth) };
    return { type: token.type, text: token.text, arguments: [] };
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    while (this.position < this.tokens.length) {
      if (!this.isMark(':', 1)) this.fail();
      const label = this.tokens[this.position].text.toUpperCase();
      this.position += 2;
      const target = this.isMark('=', 1) ? this.tokens[this.position].text : undefined;
      if (target !== undefined) this.position += 2;
      const terms = [this.expression(0)];
      while (this.match(',')) terms.push(this.expression(0));
      statements.push({ label, target, terms });
    }
    return statements;
  }
}

export function parseGpl(text: string): Statement[] {
  return new Parser(tokensOf(text)).statements();
}

/** The first of a term's arguments that calls a function, or one of its variants: `color` finds `color.interior`. */
export function argumentOf(term: Term | undefined, name: string): Term | undefined {
  return term?.arguments.find(({ type, text }) => type === 'call' && (text === name || text.startsWith(`${name}.`)));
}

/** The text of the first argument of such a call: `x` of `label(x)`. */
export function settingOf(term: Term | undefined, name: string): string | undefined {
  return argumentOf(term, name)?.arguments[0]?.text;
}

/** A term and all the terms within it. */
export function descendants(term: Term): Term[] {
  return [term, ...term.arguments.flatMap(descendants)];
}
