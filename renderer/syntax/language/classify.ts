// Tells what each token of a statement is, for colouring and for help.
import type { Text } from '@codemirror/state';
import { SYSTEM_VARIABLES } from '../../../engine/syntax/function-catalogue';
import { abbreviates } from '../../../engine/syntax/keywords';
import { scan, type Token } from '../../../engine/syntax/lexer';
import { MACRO_FUNCTIONS } from '../../../engine/syntax/macros/functions';
import { MACRO_DIRECTIVES, PARAMETER_KEYWORDS } from '../../../engine/syntax/macros/macro';
import { isReservedWord } from '../../../engine/values/names';
import type { Range } from './extent';
import {
  allKeywordsOf,
  findFunction,
  findSubcommand,
  FREE_TEXT_COMMANDS,
  takesExpressions,
  type Head,
  type Lexicon,
} from './lexicon';
import { endOf, statementsIn, type Outline, type Statement } from './outline';

/** Of a longer statement, only the start and the lines asked for are read. No token spans lines. */
const MOST_READ_BEFORE = 4000;
const MACRO_OPERATORS = ['!AND', '!OR', '!NOT', '!EQ', '!NE', '!LT', '!LE', '!GT', '!GE'];
export const MACRO_KEYWORDS: readonly string[] = [...MACRO_DIRECTIVES, ...PARAMETER_KEYWORDS, ...MACRO_OPERATORS];

export type Role =
  | 'command'
  | 'subcommand'
  | 'keyword'
  | 'function'
  | 'string'
  | 'number'
  | 'macro'
  | 'directive'
  | 'comment'
  | 'data'
  | 'punctuation'
  | 'name';

export interface Piece extends Range {
  readonly role: Role;
}

export interface Word extends Piece {
  readonly token: Token;
  /** The command in force here. */
  readonly head?: Head;
}

function readTokens(doc: Text, { start, shape }: Statement, { from, to }: Range): Token[] {
  const read = (first: number, last: number): Token[] =>
    scan(doc.sliceString(first, last)).map((token) => ({ ...token, offset: first + token.offset }));
  const end = Math.min(start + (shape.macro ? 'DEFINE'.length : shape.textLength), doc.lineAt(to).to);
  const resume = doc.lineAt(Math.max(start, from - MOST_READ_BEFORE)).from;
  if (resume <= start || resume >= end) return read(start, end);
  return [...read(start, doc.lineAt(start).to), ...read(resume, end)];
}

function roleOfWord(
  tokens: readonly Token[],
  at: number,
  head: Head | undefined,
  inMatrix: boolean,
  lexicon: Lexicon,
): Role {
  const { value, text } = tokens[at];
  const [previous, next] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
  const description = head?.description;
  if (isReservedWord(value) || Object.hasOwn(SYSTEM_VARIABLES, value)) return 'keyword';
  if (!description) return 'name';
  const isVariable = !inMatrix && lexicon.variable(text) !== undefined;
  if (next === '(' && (inMatrix || takesExpressions(description)) && findFunction(value, inMatrix)) return 'function';
  const isSubcommand = findSubcommand(value, description) !== undefined;
  if (isSubcommand && previous === '/' && (next === '=' || !isVariable)) return 'subcommand';
  if (isSubcommand && at === head.length && (next === '=' || !isVariable)) return 'subcommand';
  if (!isVariable && allKeywordsOf(description).some((keyword) => abbreviates(value, keyword))) return 'keyword';
  return isSubcommand && next === '=' ? 'subcommand' : 'name';
}

function roleOfMacro(name: string): Role {
  return MACRO_KEYWORDS.includes(name) || Object.hasOwn(MACRO_FUNCTIONS, name) ? 'directive' : 'macro';
}

/** The tokens of a statement as far as the line where a range ends. */
export function wordsOf(doc: Text, statement: Statement, range: Range, lexicon: Lexicon): Word[] {
  const { inMatrix, inMacro, shape } = statement;
  const tokens = shape.isComment ? [] : readTokens(doc, statement, range);
  let head: Head | undefined;
  let headEnd = 0;
  return tokens.map((token, at) => {
    // A macro's heading and its directives need no period, so a command may follow them.
    const previous = tokens[at - 1];
    const follows = inMacro && !head && (previous?.line !== token.line || /^(\)|!THEN|!ELSE)$/.test(previous.value));
    if (token.type === 'word' && (at === 0 || (follows && tokens[at + 1]?.text !== '='))) {
      head = lexicon.head(tokens.slice(at, at + 4), inMatrix);
      headEnd = at + (head?.length ?? 0);
    }
    let role: Role;
    if (at < headEnd) role = 'command';
    else if (head && FREE_TEXT_COMMANDS.includes(head.name)) role = 'string';
    else if (token.type === 'word') role = roleOfWord(tokens, at, head, inMatrix, lexicon);
    else if (token.type === 'macro') role = roleOfMacro(token.value);
    else if (token.type === 'error') role = /^['"]/.test(token.text) ? 'string' : 'name';
    else role = token.type === 'end' ? 'name' : token.type;
    return { from: token.offset, to: token.offset + token.text.length, role, token, head };
  });
}

function piecesOfStatement(doc: Text, statement: Statement, range: Range, lexicon: Lexicon): Piece[] {
  const { start, shape } = statement;
  const end = endOf(statement);
  if (shape.isComment) return [{ from: start, to: end, role: 'comment' }];
  const words = wordsOf(doc, statement, range, lexicon);
  if (!shape.body) return words;
  const [from, to] = [start + shape.body.start, start + shape.body.end];
  return [...words, { from, to, role: 'data' }, { from: to, to: end, role: 'command' }];
}

/** The `/*` comments that stand between statements. */
function commentsIn(doc: Text, from: number, to: number): Piece[] {
  const comments = from < to ? scan(doc.sliceString(from, to)).filter(({ type }) => type === 'comment') : [];
  return comments.map(({ offset, text }) => ({
    from: from + offset,
    to: from + offset + text.length,
    role: 'comment',
  }));
}

/** What to colour in a range of whole lines, in order. */
export function piecesIn(doc: Text, outline: Outline, range: Range, lexicon: Lexicon): Piece[] {
  const pieces: Piece[][] = [];
  let done = range.from;
  for (const statement of statementsIn(outline, range.from, range.to)) {
    pieces.push(commentsIn(doc, done, statement.start), piecesOfStatement(doc, statement, range, lexicon));
    done = Math.max(done, statement.shape.macro ? statement.start : endOf(statement));
  }
  pieces.push(commentsIn(doc, done, range.to));
  return pieces
    .flat()
    .map(({ from, to, role }) => ({ from: Math.max(from, range.from), to: Math.min(to, range.to), role }))
    .filter(({ from, to, role }) => from < to && role !== 'name');
}
