// The words that could stand at the cursor.
import type { Text } from '@codemirror/state';
import { SYSTEM_VARIABLES } from '../../../engine/syntax/function-catalogue';
import { scan } from '../../../engine/syntax/lexer';
import { MACRO_FUNCTIONS } from '../../../engine/syntax/macros/functions';
import type { CommandDescription } from '../../../engine/syntax/subcommands';
import { foldName, NAME_PART, NAME_START } from '../../../engine/values/names';
import { MACRO_KEYWORDS } from './classify';
import { contextAt, type Context } from './context';
import { FREE_TEXT_COMMANDS, functionsFor, keywordsOf, takesExpressions, type Lexicon } from './lexicon';
import { indexAt, macroNames, type Outline } from './outline';

export interface Suggestion {
  readonly label: string;
  readonly type: 'command' | 'subcommand' | 'keyword' | 'function' | 'variable' | 'macro';
  /** Shown beside the label. */
  readonly detail?: string;
  readonly info?: string;
  /** Puts it above or below others that fit as well. */
  readonly boost?: number;
}

export interface Suggestions {
  /** Where the text that they replace starts. */
  readonly from: number;
  readonly options: readonly Suggestion[];
}

const LONGEST_NAME = 64;
/** How far back names that the syntax itself introduces are looked for. */
const MOST_SEARCHED = 50_000;
const NAME = `(?:${NAME_START})(?:${NAME_PART})*`;
const TYPED_WORD = new RegExp(`(?:!(?:${NAME})?|(?<!\\d)${NAME})$`, 'u');
const ASSIGNED = new RegExp(`\\b(?:COMP(?:UTE)?|COUNT|INTO|NUMERIC|STRING)[ \\t]+(${NAME})`, 'giu');
const MACRO_VARIABLE = /(\w+)\s*=\s*!(?:TOK|CHA|ENC|CMD|DEF|NOE)|!(?:LET|DO)\s+!(\w+)/gi;

function commands(descriptions: readonly CommandDescription[], boost = 0): Suggestion[] {
  return descriptions.map(({ name, summary }) => ({ label: name, type: 'command', info: summary, boost }));
}

function subcommands({ subcommands = {} }: CommandDescription): Suggestion[] {
  return Object.entries(subcommands).map(([label, { summary }]) => ({ label, type: 'subcommand', info: summary }));
}

function macroWords(doc: Text, outline: Outline, position: number, { statement }: Context): Suggestion[] {
  const names = [...macroNames(outline)].map((label): Suggestion => ({ label: label.toLowerCase(), type: 'macro' }));
  if (!statement?.inMacro) return names;
  const definition = doc.sliceString(outline[indexAt(outline, position)].start, position);
  const variables = new Set([...definition.matchAll(MACRO_VARIABLE)].map((match) => `!${match[1] ?? match[2]}`));
  return [
    ...names,
    ...[...variables].map((label): Suggestion => ({ label, type: 'macro', boost: 1 })),
    ...MACRO_KEYWORDS.map((label): Suggestion => ({ label, type: 'keyword' })),
    ...Object.entries(MACRO_FUNCTIONS).map(([label, { usage }]): Suggestion => ({
      label,
      type: 'function',
      detail: usage,
    })),
  ];
}

/** The dataset's variables, and those that the syntax above would create. */
function variables(doc: Text, { statement, inMatrix }: Context, lexicon: Lexicon): Suggestion[] {
  const above = doc.sliceString(Math.max(0, statement!.start - MOST_SEARCHED), statement!.start);
  const created = [...above.matchAll(ASSIGNED)].map((match) => ({
    name: match[1].replace(/\.$/, ''),
    label: undefined,
  }));
  const byName = new Map([...created, ...lexicon.variables].map((variable) => [foldName(variable.name), variable]));
  const isApt = (name: string): boolean => !inMatrix || !lexicon.variable(name);
  return [...byName.values()].map(({ name, label }) => ({
    label: name,
    type: 'variable',
    detail: label,
    boost: isApt(name) ? 1 : -2,
  }));
}

function expressionWords(inMatrix: boolean): Suggestion[] {
  const system = Object.entries(inMatrix ? {} : SYSTEM_VARIABLES) as [string, { summary: string }][];
  return [
    ...functionsFor(inMatrix).map(({ name, signature, summary }): Suggestion => ({
      label: name,
      type: 'function',
      detail: signature.slice(name.length),
      info: summary,
      boost: -1,
    })),
    ...system.map(([label, { summary }]): Suggestion => ({ label, type: 'keyword', info: summary, boost: -2 })),
  ];
}

function commandWords(doc: Text, from: number, context: Context, lexicon: Lexicon): Suggestion[] {
  const { head, subcommand, inMatrix } = context;
  const description = head?.description;
  if (!description) return variables(doc, context, lexicon);
  const previous = context.words.filter(({ to }) => to <= from).at(-1);
  const isExpression = inMatrix || takesExpressions(description);
  const startsSubcommand = previous?.token.text === '/' && description.subcommands !== undefined;
  if (startsSubcommand && !isExpression)
    return [...subcommands(description), ...variables(doc, context, lexicon).map(demoted)];
  const current = subcommand === undefined ? undefined : description.subcommands?.[subcommand];
  const takesOnlyKeywords = current?.keywords !== undefined && current.usage === undefined;
  const declared = [...keywordsOf(current ?? description), ...(takesOnlyKeywords ? [] : (description.keywords ?? []))];
  const keywords = [...new Set(declared)].filter((keyword) => !keyword.startsWith('!'));
  return [
    ...keywords.map((label): Suggestion => ({ label, type: 'keyword' })),
    ...(startsSubcommand || previous?.role === 'command' ? subcommands(description) : []),
    ...(takesOnlyKeywords ? [] : variables(doc, context, lexicon)),
    ...(isExpression ? expressionWords(inMatrix) : []),
  ];
}

const demoted = (suggestion: Suggestion): Suggestion => ({ ...suggestion, boost: -5 });

/** A comment at the end of a line lies outside its statement. */
const endsInComment = (text: string): boolean => text.includes('/*') && scan(text).at(-1)?.type === 'comment';

function isInProse({ statement, words, head }: Context, position: number): boolean {
  if (!statement) return false;
  const { start, shape } = statement;
  if (shape.isComment || (shape.body && position > start + shape.textLength)) return true;
  const last = words.filter(({ from }) => from < position).at(-1);
  if (head && FREE_TEXT_COMMANDS.includes(head.name)) return last?.role !== 'command' || last.to < position;
  return last !== undefined && last.to >= position && ['string', 'comment', 'number'].includes(last.role);
}

/** Unless they were asked for, there are none before a word has been begun, or after a period. */
export function suggest(
  doc: Text,
  outline: Outline,
  position: number,
  lexicon: Lexicon,
  wereAskedFor: boolean,
): Suggestions | undefined {
  const line = doc.lineAt(position);
  const before = doc.sliceString(Math.max(line.from, position - LONGEST_NAME), position);
  const word = TYPED_WORD.exec(before)?.[0] ?? '';
  const from = position - word.length;
  const context = contextAt(doc, outline, position, lexicon);
  const { statement, head, inMatrix } = context;
  if (isInProse(context, position) || endsInComment(doc.sliceString(line.from, position))) return undefined;
  if (before.endsWith('/') && head?.description?.subcommands && !inMatrix && !takesExpressions(head.description)) {
    return { from, options: subcommands(head.description) };
  }
  if (!wereAskedFor && (word === '' || word.endsWith('.'))) return undefined;
  if (word.startsWith('!')) return { from, options: macroWords(doc, outline, position, context) };

  const statements = lexicon.statements(inMatrix);
  const followsDirective = statement?.inMacro && context.words[0]?.token.type === 'macro';
  const start = followsDirective ? position - before.trimStart().length : (statement?.start ?? from);
  const typed = position - start <= LONGEST_NAME ? doc.sliceString(start, position).toUpperCase() : undefined;
  if (typed !== undefined && (start === from || statements.some(({ name }) => name.startsWith(typed)))) {
    return { from: start, options: commands(statements) };
  }
  // After a command that lacks its period, a word in the first column may as well begin the next.
  const next = from === line.from ? commands(statements, -1) : [];
  return { from, options: [...commandWords(doc, from, context, lexicon), ...next] };
}
