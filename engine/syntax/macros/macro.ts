// Macros as plain data, and the reading of DEFINE.
import type { SourceLocation } from '../../values/user-error';
import { adjacent, Cursor } from '../cursor';
import { tokenize, type Token } from '../lexer';
import type { ScriptCommand } from '../script';
import { splitCommands, type SyntaxMode } from '../splitter';

/** In a macro's body, a token of type 'end' closes a command. That of a block such as BEGIN DATA carries its lines. */
export interface MacroToken extends Token {
  readonly body?: ScriptCommand['body'];
}

export type ArgumentForm =
  | { readonly type: 'tokens'; readonly count: number }
  | { readonly type: 'delimited'; readonly open?: string; readonly close: string }
  | { readonly type: 'rest' };

export interface Parameter {
  /** As the body refers to it: `!1`, or `!VARS`. */
  readonly reference: string;
  readonly isPositional: boolean;
  readonly form: ArgumentForm;
  readonly fallback: readonly Token[];
  readonly expand: boolean;
}

export interface Macro {
  readonly name: string;
  readonly location: SourceLocation;
  readonly parameters: readonly Parameter[];
  readonly body: readonly MacroToken[];
}

/** By upper-case name. */
export type Macros = ReadonlyMap<string, Macro>;

export const PARAMETER_KEYWORDS = [
  '!POSITIONAL',
  '!DEFAULT',
  '!NOEXPAND',
  '!TOKENS',
  '!CHAREND',
  '!ENCLOSE',
  '!CMDEND',
] as const;
export const MACRO_DIRECTIVES =
  '!IF !THEN !ELSE !IFEND !DO !TO !BY !IN !DOEND !BREAK !LET !OFFEXPAND !ONEXPAND !ENDDEFINE'.split(' ');
const SHORTEST_ABBREVIATION = 4;

/** The macro keyword that a token spells, whole or cut to three letters or more. */
export function macroKeyword<Keyword extends string>(
  { type, value }: Token,
  keywords: readonly Keyword[],
): Keyword | undefined {
  if (type !== 'macro') return undefined;
  const exact = keywords.find((keyword) => keyword === value);
  return (
    exact ?? (value.length >= SHORTEST_ABBREVIATION ? keywords.find((keyword) => keyword.startsWith(value)) : undefined)
  );
}

/** Tokens as text, with one space wherever there was a gap. */
export function spell(tokens: readonly Token[]): string {
  return tokens
    .map((token, i) => (i && !adjacent(tokens[i - 1], token) && token.type !== 'end' ? ` ${token.text}` : token.text))
    .join('');
}

function parseDelimiter(cursor: Cursor): string {
  const start = cursor.position;
  const tokens = tokenize(cursor.string("a quoted delimiter such as '/'"));
  return tokens.length === 1 ? tokens[0].value : cursor.fail('A delimiter must be a single token.', start);
}

function parseBalanced(cursor: Cursor): Token[] {
  const tokens: Token[] = [];
  for (let depth = 0; !cursor.atEnd && (depth || !cursor.is(')')); tokens.push(cursor.next())) {
    depth += Number(cursor.is('(')) - Number(cursor.is(')'));
  }
  return tokens;
}

function parseForm(cursor: Cursor, keyword: '!TOKENS' | '!CHAREND' | '!ENCLOSE' | '!CMDEND'): ArgumentForm {
  if (keyword === '!CMDEND') return { type: 'rest' };
  return cursor.parenthesized<ArgumentForm>(() => {
    if (keyword === '!TOKENS') return { type: 'tokens', count: cursor.integer({ min: 1 }) };
    const first = parseDelimiter(cursor);
    if (keyword === '!CHAREND') return { type: 'delimited', close: first };
    cursor.match(',');
    return { type: 'delimited', open: first, close: parseDelimiter(cursor) };
  });
}

function parseParameter(cursor: Cursor, earlier: readonly Parameter[]): Parameter {
  const start = cursor.position;
  const isPositional = macroKeyword(cursor.token, ['!POSITIONAL']) !== undefined;
  if (!isPositional && cursor.token.type !== 'word') cursor.expected("an argument's name, without a !, or !POSITIONAL");
  const name = cursor.next().value;
  const reference = `!${isPositional ? earlier.length + 1 : name}`;
  if (isPositional && earlier.some((other) => !other.isPositional))
    cursor.fail('Positional arguments must come before named ones.', start);
  if (earlier.some((other) => other.reference === reference)) cursor.fail('Two arguments have this name.', start);
  if (MACRO_DIRECTIVES.includes(reference))
    cursor.fail(`${reference} is a macro keyword, so it cannot name an argument.`, start);
  cursor.match('=');
  let [form, fallback, expand]: [ArgumentForm | undefined, Token[], boolean] = [undefined, [], true];
  while (!cursor.is('/') && !cursor.is(')')) {
    const keyword = macroKeyword(
      cursor.token,
      PARAMETER_KEYWORDS.slice(1) as Exclude<(typeof PARAMETER_KEYWORDS)[number], '!POSITIONAL'>[],
    );
    if (!keyword) cursor.expected('!TOKENS, !CHAREND, !ENCLOSE, !CMDEND, !DEFAULT or !NOEXPAND', PARAMETER_KEYWORDS);
    if (form && keyword !== '!DEFAULT' && keyword !== '!NOEXPAND') cursor.fail('An argument can end in only one way.');
    cursor.next();
    if (keyword === '!DEFAULT') fallback = cursor.parenthesized(() => parseBalanced(cursor));
    else if (keyword === '!NOEXPAND') expand = false;
    else form = parseForm(cursor, keyword);
  }
  if (!form) cursor.fail('Say where this argument ends, with !TOKENS, !CHAREND, !ENCLOSE or !CMDEND.', start);
  return { reference, isPositional, form, fallback, expand };
}

/** `after` is the token before the body. */
function tokenizeBody(source: string, after: Token, mode: SyntaxMode): MacroToken[] {
  // The space keeps a sign right after the header from being read as the mark that begins a command.
  const text = ` ${source}`;
  const spans = [...splitCommands(text, mode)];
  return spans.flatMap((span, i): MacroToken[] => {
    const line = after.line + span.line - 1;
    const column = span.line === 1 ? after.endColumn + span.column - 1 : span.column;
    const isFragment = i === spans.length - 1 && span.textEnd === span.end;
    if (span.isComment && !(isFragment && span.line === 1)) return [];
    const tokens = tokenize(text.slice(span.start, span.textEnd), { file: after.file, line, column });
    if (isFragment) return tokens;
    const body = span.body && {
      text: text.slice(span.body.start, span.body.end),
      line: after.line + span.body.line - 1,
    };
    return [...tokens, { ...(tokens.at(-1) ?? after), type: 'end', text: '.', value: '.', body }];
  });
}

/** Reads what follows the word DEFINE. */
export function parseMacro(cursor: Cursor, command: ScriptCommand, mode: SyntaxMode): Macro {
  const location = cursor.location();
  const { type, text: name, value } = cursor.token;
  if (type !== 'macro' && !cursor.isName()) cursor.expected('a name for the macro, such as !report');
  if (MACRO_DIRECTIVES.includes(value)) cursor.fail(`${value} is a macro keyword, so it cannot name a macro.`);
  cursor.next();
  const parameters: Parameter[] = [];
  cursor.parenthesized(() => {
    while (!cursor.is(')')) {
      parameters.push(parseParameter(cursor, parameters));
      cursor.match('/');
    }
  });
  const headerEnd = cursor.peek(-1);
  while (!cursor.atEnd && cursor.token.value !== '!ENDDEFINE') cursor.next();
  if (cursor.atEnd) cursor.fail(`${name} has no !ENDDEFINE, so all the rest of the syntax was taken as its body.`, 0);
  const source = command.text.slice(headerEnd.offset + 1, cursor.next().offset);
  // SPSS lets a period follow the header.
  return { name, location, parameters, body: tokenizeBody(source.replace(/^\.(?=\s)/, ' '), headerEnd, mode) };
}
