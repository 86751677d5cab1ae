// A macro's body as a tree of directives, parsed when the macro is first called.
import { Cursor } from '../cursor';
import type { Token } from '../lexer';
import { isNegativeNumber, MACRO_FUNCTIONS } from './functions';
import { MACRO_DIRECTIVES, macroKeyword, type Macro, type MacroToken } from './macro';

export type Operator = '!OR' | '!AND' | '!NOT' | '!EQ' | '!NE' | '!LT' | '!LE' | '!GT' | '!GE';

export type Expression =
  | { readonly type: 'token'; readonly token: MacroToken }
  | { readonly type: 'function'; readonly token: Token; readonly name: string; readonly args: readonly Expression[] }
  | {
      readonly type: 'operator';
      readonly token: Token;
      readonly operator: Operator;
      readonly args: readonly Expression[];
    };

interface Loop {
  readonly token: Token;
  readonly variable: Token;
  readonly body: readonly Statement[];
}

export type Statement =
  | Expression
  | {
      readonly type: 'if';
      readonly condition: Expression;
      readonly yes: readonly Statement[];
      readonly no: readonly Statement[];
    }
  | (Loop & { readonly type: 'range'; readonly from: Expression; readonly to: Expression; readonly by?: Expression })
  | (Loop & { readonly type: 'list'; readonly list: Expression })
  | { readonly type: 'let'; readonly variable: Token; readonly value: Expression }
  | { readonly type: 'break' }
  | { readonly type: 'expand'; readonly on: boolean };

const MAX_NESTING = 200;
const SYMBOLS: Readonly<Record<string, Operator>> = {
  '|': '!OR',
  '&': '!AND',
  '~': '!NOT',
  '=': '!EQ',
  '~=': '!NE',
  '<>': '!NE',
  '<': '!LT',
  '<=': '!LE',
  '>': '!GT',
  '>=': '!GE',
};
const PRECEDENCE: readonly (readonly Operator[])[] = [
  ['!OR'],
  ['!AND'],
  ['!NOT'],
  ['!EQ', '!NE', '!LT', '!LE', '!GT', '!GE'],
];
const FUNCTION_NAMES = Object.keys(MACRO_FUNCTIONS);

class BodyParser {
  private readonly cursor: Cursor;
  private depth = 0;
  private loops = 0;

  constructor(private readonly macro: Macro) {
    this.cursor = new Cursor(macro.body, macro.location);
  }

  private nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_NESTING) this.cursor.fail(`This macro is nested more than ${MAX_NESTING} deep.`);
    const result = parse();
    this.depth--;
    return result;
  }

  /** The statements up to one of some directives, which is left for the caller, or to the end of the body. */
  statements(closers: readonly string[] = [], opener = 0): Statement[] {
    const { cursor } = this;
    const statements: Statement[] = [];
    while (!this.at(...closers)) {
      if (cursor.atEnd && !closers.length) break;
      if (cursor.atEnd) {
        cursor.position = opener;
        cursor.fail(`This ${cursor.token.value} has no ${closers.at(-1)}.`);
      }
      statements.push(this.nested(() => this.statement()));
    }
    return statements;
  }

  private at(...directives: readonly string[]): boolean {
    const { type, value } = this.cursor.token;
    return type === 'macro' && directives.includes(value === '!ENDIF' ? '!IFEND' : value);
  }

  private take(directive: string): boolean {
    return this.at(directive) && !!this.cursor.next();
  }

  private need(directive: string): void {
    if (!this.take(directive)) this.cursor.expected(directive);
  }

  private statement(): Statement {
    const { cursor } = this;
    const { token, position } = cursor;
    if (this.take('!IF')) {
      const condition = this.expression();
      this.need('!THEN');
      const yes = this.statements(['!ELSE', '!IFEND'], position);
      const no = this.take('!ELSE') ? this.statements(['!IFEND'], position) : [];
      this.need('!IFEND');
      return { type: 'if', condition, yes, no };
    }
    if (this.take('!DO')) return this.loop(token, position);
    if (this.take('!LET')) {
      const variable = this.variable();
      cursor.expect('=');
      return { type: 'let', variable, value: this.primary() };
    }
    if (this.loops && this.take('!BREAK')) return { type: 'break' };
    if (this.at('!ONEXPAND', '!OFFEXPAND')) return { type: 'expand', on: cursor.next().value === '!ONEXPAND' };
    if (this.at(...MACRO_DIRECTIVES))
      cursor.fail(`${token.value} stands outside any !IF or !DO that it could belong to.`);
    return this.functionCall() ?? { type: 'token', token: cursor.next() };
  }

  private loop(token: Token, position: number): Statement {
    const variable = this.variable();
    const body = (): Statement[] => {
      this.loops++;
      const statements = this.statements(['!DOEND'], position);
      this.loops--;
      this.need('!DOEND');
      return statements;
    };
    if (this.take('!IN')) return { type: 'list', token, variable, list: this.primary(), body: body() };
    if (!this.cursor.match('=')) this.cursor.expected('"=" or !IN');
    const from = this.primary();
    this.need('!TO');
    const to = this.primary();
    return {
      type: 'range',
      token,
      variable,
      from,
      to,
      by: this.take('!BY') ? this.primary() : undefined,
      body: body(),
    };
  }

  private variable(): Token {
    const { cursor } = this;
    const { type, value } = cursor.token;
    if (type !== 'macro' || MACRO_DIRECTIVES.includes(value) || value in MACRO_FUNCTIONS)
      cursor.expected('a macro variable such as !i');
    if (this.macro.parameters.some(({ reference }) => reference === value))
      cursor.fail(`${value} is an argument, so it cannot be changed.`);
    return cursor.next();
  }

  private functionCall(): Expression | undefined {
    const { cursor } = this;
    const { token, position } = cursor;
    if (token.type !== 'macro' || this.macro.parameters.some(({ reference }) => reference === token.value))
      return undefined;
    if (token.value === '!NULL') return { type: 'function', token: cursor.next(), name: '!NULL', args: [] };
    const name = cursor.is('(', 1) && macroKeyword(token, FUNCTION_NAMES);
    if (!name) return undefined;
    cursor.next();
    const args: Expression[] = [];
    cursor.parenthesized(() => {
      if (cursor.is(')')) return;
      do args.push(this.operand());
      while (cursor.match(','));
    });
    const { min, max, usage } = MACRO_FUNCTIONS[name];
    if (args.length < min || args.length > max) cursor.fail(`This function is written ${name}${usage}.`, position);
    return { type: 'function', token, name, args };
  }

  private operand(): Expression {
    const { cursor } = this;
    const call = this.nested(() => this.functionCall());
    if (call) return call;
    if (cursor.token.type === 'end') cursor.expected('a value');
    const token = cursor.next();
    if (!isNegativeNumber(token, cursor.token)) return { type: 'token', token };
    return { type: 'token', token: { ...token, type: 'number', text: `-${cursor.next().text}` } };
  }

  private primary(): Expression {
    const { cursor } = this;
    return cursor.is('(') ? this.nested(() => cursor.parenthesized(() => this.expression())) : this.operand();
  }

  private expression(level = 0): Expression {
    if (level === PRECEDENCE.length) return this.primary();
    const { cursor } = this;
    const matchOperator = (): Operator | undefined => {
      const { type, value } = cursor.token;
      const operator = PRECEDENCE[level].find(
        (each) => each === (type === 'punctuation' ? SYMBOLS[value] : type === 'macro' && value),
      );
      if (operator) cursor.next();
      return operator;
    };
    const { token } = cursor;
    if (PRECEDENCE[level][0] === '!NOT') {
      if (!matchOperator()) return this.expression(level + 1);
      return { type: 'operator', token, operator: '!NOT', args: [this.nested(() => this.expression(level))] };
    }
    let left = this.expression(level + 1);
    for (let operator; (operator = matchOperator());)
      left = { type: 'operator', token, operator, args: [left, this.expression(level + 1)] };
    return left;
  }
}

const parsed = new WeakMap<Macro, readonly Statement[]>();

export function statementsOf(macro: Macro): readonly Statement[] {
  if (!parsed.has(macro)) parsed.set(macro, new BodyParser(macro).statements());
  return parsed.get(macro)!;
}
