// Expands macro calls. A call first runs its body's directives, and what they leave is then searched for more calls.
import { UserError, type SourceLocation } from '../../values/user-error';
import { joinStrings, tokenize, type Token } from '../lexer';
import type { ScriptCommand } from '../script';
import { statementsOf, type Expression, type Operator, type Statement } from './body';
import { CallReader, piecesOf, type Piece } from './call';
import { countedUnits, MACRO_FUNCTIONS, MAX_MACRO_TEXT, unquote } from './functions';
import { spell, type Macro, type Macros, type MacroToken } from './macro';

/** Tokens made and directives run for one command. A macro of 5,000 lines takes about 100,000. */
const MAX_EXPANSION_STEPS = 2_000_000;
const STEPS_PER_CALL = 20;
const MAX_CALLS_SHOWN = 8;

export interface MacroContext {
  readonly macros: Macros;
  readonly maxNesting: number;
  readonly maxIterations: number;
  warn(text: string, location: SourceLocation): void;
}

const OPERATORS: Readonly<Record<Operator, (a: string, b: string) => boolean>> = {
  '!OR': (a, b) => a !== '0' || b !== '0',
  '!AND': (a, b) => a !== '0' && b !== '0',
  '!NOT': (a) => a === '0',
  '!EQ': (a, b) => a === b,
  '!NE': (a, b) => a !== b,
  '!LT': (a, b) => a < b,
  '!LE': (a, b) => a <= b,
  '!GT': (a, b) => a > b,
  '!GE': (a, b) => a >= b,
};

const placeOf = ({ file, line, column, endColumn }: Token): SourceLocation => ({ file, line, column, endColumn });

class Expander {
  private steps = 0;
  private depth = 0;

  constructor(readonly context: MacroContext) {}

  spend(steps: number, place: SourceLocation): void {
    if ((this.steps += steps) <= MAX_EXPANSION_STEPS) return;
    throw new UserError(
      `Expanding this command takes more than ${MAX_EXPANSION_STEPS} steps, so it was stopped.`,
      place,
    );
  }

  expand(pieces: readonly Piece[], result: MacroToken[] = []): MacroToken[] {
    for (let i = 0; i < pieces.length;) {
      const { tokens, isSubstitution, expand } = pieces[i++];
      const macro = expand && !isSubstitution ? macroCalledBy(tokens[0], this.context.macros) : undefined;
      if (macro) {
        const reader = new CallReader(pieces, i, macro, tokens[0]);
        this.call(macro, tokens[0], reader.read(), result);
        i = reader.position;
      } else if (expand && isSubstitution) this.expand(piecesOf(tokens), result);
      else for (const token of tokens) result.push(token);
    }
    return result;
  }

  private call(
    macro: Macro,
    name: Token,
    args: ReadonlyMap<string, readonly MacroToken[]>,
    result: MacroToken[],
  ): void {
    const { maxNesting } = this.context;
    this.spend(STEPS_PER_CALL, name);
    if (++this.depth > maxNesting) {
      throw new UserError(
        `Macro calls are nested more than ${maxNesting} deep. Does ${macro.name} call itself? SET MNEST raises the limit.`,
        name,
      );
    }
    // A deep chain keeps its innermost calls and the outermost, which is the one that the user typed.
    const outer = name.expandedFrom ?? [];
    const expandedFrom = [
      { macro: macro.name, location: placeOf(name) },
      ...outer.slice(outer.length < MAX_CALLS_SHOWN ? 0 : 1),
    ];
    this.expand(new Invocation(this, macro, args, expandedFrom).run(), result);
    this.depth--;
  }
}

class Invocation {
  private readonly pieces: Piece[] = [];
  private readonly variables = new Map<string, string>();
  private expandCalls = true;

  constructor(
    private readonly expander: Expander,
    private readonly macro: Macro,
    private readonly args: ReadonlyMap<string, readonly MacroToken[]>,
    private readonly expandedFrom: SourceLocation['expandedFrom'],
  ) {}

  run(): Piece[] {
    let statements: readonly Statement[];
    try {
      statements = statementsOf(this.macro);
    } catch (error) {
      if (!(error instanceof UserError) || !error.location) throw error;
      throw new UserError(error.message, { ...error.location, expandedFrom: this.expandedFrom });
    }
    this.execute(statements);
    return this.pieces;
  }

  private place(token: Token): SourceLocation {
    return { ...placeOf(token), expandedFrom: this.expandedFrom };
  }

  private fail(message: string, token: Token): never {
    throw new UserError(message, this.place(token));
  }

  /** Returns false after !BREAK. */
  private execute(statements: readonly Statement[]): boolean {
    for (const statement of statements) {
      switch (statement.type) {
        case 'break':
          return false;
        case 'expand':
          this.expandCalls = statement.on;
          break;
        case 'let':
          this.variables.set(statement.variable.value, unquote(this.evaluate(statement.value)));
          break;
        case 'if':
          if (!this.execute(unquote(this.evaluate(statement.condition)) === '0' ? statement.no : statement.yes))
            return false;
          break;
        case 'range':
        case 'list':
          this.loop(statement);
          break;
        default:
          this.emit(statement);
      }
    }
    return true;
  }

  private number(expression: Expression): number {
    const text = unquote(this.evaluate(expression));
    const value = text.trim() ? Number(text) : NaN;
    return Number.isFinite(value) ? value : this.fail(`!DO needs a number here, not "${text}".`, expression.token);
  }

  private *loopValues(loop: Extract<Statement, { type: 'range' | 'list' }>): Generator<string> {
    if (loop.type === 'list') return yield* countedUnits(tokenize(unquote(this.evaluate(loop.list)))).map(spell);
    const [from, to, by] = [this.number(loop.from), this.number(loop.to), loop.by ? this.number(loop.by) : 1];
    if (!by) this.fail('!BY cannot be zero.', loop.by!.token);
    for (let i = 0; ; i++) {
      const value = Number((from + i * by).toPrecision(15));
      if (by > 0 ? value > to : value < to) return;
      yield `${value}`;
    }
  }

  private loop(loop: Extract<Statement, { type: 'range' | 'list' }>): void {
    const { maxIterations, warn } = this.expander.context;
    let turns = 0;
    for (const value of this.loopValues(loop)) {
      if (++turns > maxIterations) {
        return warn(
          `This !DO was stopped after ${maxIterations} turns. SET MITERATE raises the limit.`,
          this.place(loop.token),
        );
      }
      this.expander.spend(1, this.place(loop.token));
      this.variables.set(loop.variable.value, value);
      if (!this.execute(loop.body)) return;
    }
  }

  private argument({ type, value }: Token): readonly MacroToken[] | undefined {
    if (type !== 'macro') return undefined;
    if (value !== '!*') return this.args.get(value);
    return this.macro.parameters.flatMap(({ isPositional, reference }) =>
      isPositional ? this.args.get(reference)! : [],
    );
  }

  private emit(expression: Expression): void {
    const { token } = expression;
    const isPlain = expression.type === 'token';
    let tokens = isPlain ? this.argument(token) : undefined;
    let expand =
      this.expandCalls &&
      (!tokens || this.macro.parameters.find(({ reference }) => reference === token.value)?.expand !== false);
    if (!tokens && (!isPlain || (token.type === 'macro' && this.variables.has(token.value)))) {
      tokens = tokenize(this.evaluate(expression), this.place(token));
      expand &&= isPlain;
    }
    const made = { ...token, expandedFrom: this.expandedFrom };
    this.expander.spend(1 + (tokens?.length ?? 0), made);
    this.pieces.push({ tokens: tokens ?? [made], isSubstitution: tokens !== undefined, expand });
  }

  private evaluate(expression: Expression): string {
    const { token } = expression;
    if (expression.type === 'token') {
      const tokens = this.argument(token);
      return tokens
        ? spell(tokens)
        : ((token.type === 'macro' ? this.variables.get(token.value) : undefined) ?? token.text);
    }
    const args = expression.args.map((arg) => this.evaluate(arg));
    if (expression.type === 'operator')
      return OPERATORS[expression.operator](unquote(args[0]), unquote(args[1] ?? '')) ? '1' : '0';
    const text = MACRO_FUNCTIONS[expression.name].apply(args, {
      evaluate: (source) => spell(this.expander.expand(piecesOf(tokenize(source, this.place(token))))),
      fail: (message) => this.fail(message, token),
    });
    this.expander.spend(1 + (text.length >> 5), this.place(token));
    return text.length > MAX_MACRO_TEXT
      ? this.fail(`This text is longer than ${MAX_MACRO_TEXT} characters.`, token)
      : text;
  }
}

function macroCalledBy({ type, value }: Token, macros: Macros): Macro | undefined {
  return type === 'macro' || type === 'word' ? macros.get(value) : undefined;
}

function commandOf(expansion: readonly MacroToken[], call: ScriptCommand, body?: ScriptCommand['body']): ScriptCommand {
  const [{ type, value, file, line, expandedFrom }] = expansion;
  const isComment = (type === 'punctuation' && value === '*') || (type === 'word' && value === 'COMMENT');
  const tokens = joinStrings(expansion);
  const text = spell(tokens);
  const location = expandedFrom ? { file, line, expandedFrom } : call.location;
  return {
    text,
    source: `${text}.`,
    tokens: isComment ? [] : tokens,
    location,
    isComment,
    body,
    terminated: true,
    isExpanded: true,
  };
}

/** The commands that one stands for, or undefined if it calls no macro. A fault becomes a command of one error token. */
export function expandCommand(command: ScriptCommand, context: MacroContext): ScriptCommand[] | undefined {
  const { tokens } = command;
  if (tokens[0]?.value === 'DEFINE' || !tokens.some((token) => macroCalledBy(token, context.macros))) return undefined;
  let expansion: MacroToken[];
  try {
    expansion = new Expander(context).expand(piecesOf(tokens));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const fault: Token = { ...tokens[0], ...error.location, type: 'error', value: error.message };
    return [{ ...command, tokens: [fault], isExpanded: true }];
  }
  const commands: ScriptCommand[] = [];
  let start = 0;
  for (let i = 0; i <= expansion.length; i++) {
    if (i < expansion.length && expansion[i].type !== 'end') continue;
    if (i > start) commands.push(commandOf(expansion.slice(start, i), command, (expansion[i] ?? command).body));
    start = i + 1;
  }
  return commands;
}
