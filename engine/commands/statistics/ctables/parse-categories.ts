// The subcommands that choose categories and compute new ones: CATEGORIES, PCOMPUTE and PPROPERTIES.
import type { Dictionary } from '../../../data/dictionary';
import type { Cursor } from '../../../syntax/cursor';
import { parseVariable } from '../../../syntax/variable-lists';
import { foldName } from '../../../values/names';
import type { CategoryOptions, ListEntry, Literal, Postcompute, Reference, Selector, Summary } from './options';
import { matchSummaryFormat, MAX_PARENTHESES, parseSubjectNames, parseSummaryFunction } from './parse-axis';

/** By folded name. */
export type Postcomputes = Map<string, Postcompute>;

export function parseYes(cursor: Cursor): boolean {
  return cursor.keyword(['YES', 'NO']) === 'YES';
}

/** Reads `KEYWORD=setting` to the end of the subcommand. */
export function parseSettings<Keyword extends string>(cursor: Cursor, handlers: Record<Keyword, () => unknown>): void {
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(Object.keys(handlers) as Keyword[]);
    cursor.match('=');
    handlers[keyword]();
  }
}

function parseLiteral(cursor: Cursor): Literal {
  if (cursor.isNumber()) return cursor.number();
  return cursor.isName() ? cursor.name() : cursor.string('a category');
}

/** Unlike other keywords these are not abbreviated, since a variable of a dichotomy set may stand in their place. */
function matchWord<Word extends string>(cursor: Cursor, ...words: Word[]): Word | undefined {
  const word = words.find((each) => cursor.token.type === 'word' && cursor.token.value === each);
  if (word) cursor.next();
  return word;
}

function parseSelector(cursor: Cursor): Selector {
  const start = cursor.position;
  const type = matchWord(cursor, 'MISSING', 'OTHERNM');
  if (type) return { type, location: cursor.location(start) };
  const low = matchWord(cursor, 'LO', 'LOWEST') ? undefined : parseLiteral(cursor);
  if (low !== undefined && !cursor.is('THRU')) return { type: 'value', value: low, location: cursor.location(start) };
  cursor.expect('THRU');
  const high = matchWord(cursor, 'HI', 'HIGHEST') ? undefined : parseLiteral(cursor);
  return { type: 'range', low, high, location: cursor.location(start) };
}

/** After its ampersand, even a reserved word is a name. */
function parseName(cursor: Cursor): string {
  cursor.expect('&');
  return cursor.token.type === 'word' ? cursor.next().text : cursor.expected('a name');
}

function parsePostcomputeName(cursor: Cursor, postcomputes: Postcomputes): Postcompute {
  const start = cursor.position;
  const name = parseName(cursor);
  return (
    postcomputes.get(foldName(name)) ?? cursor.fail(`&${name} is not defined. Define it first with PCOMPUTE.`, start)
  );
}

function parseListEntry(cursor: Cursor, postcomputes: Postcomputes): ListEntry {
  if (cursor.is('&')) return { type: 'computed', postcompute: parsePostcomputeName(cursor, postcomputes) };
  const subtotal = matchWord(cursor, 'SUBTOTAL', 'HSUBTOTAL');
  if (!subtotal) return parseSelector(cursor);
  return { type: 'subtotal', label: cursor.match('=') ? cursor.string() : 'Subtotal', hides: subtotal === 'HSUBTOTAL' };
}

function parseKey(cursor: Cursor, dictionary: Dictionary): CategoryOptions['key'] {
  if (cursor.match('VALUE')) return 'VALUE';
  if (cursor.match('LABEL')) return 'LABEL';
  const start = cursor.position;
  const summary = parseSummaryFunction(cursor);
  if (summary.quantity === 'ID' || summary.precision)
    cursor.fail(`Categories cannot be sorted by ${summary.name}.`, start);
  const variable = cursor.is('(') ? cursor.parenthesized(() => parseVariable(cursor, dictionary)) : undefined;
  return { summary, variable };
}

/** Adds to the settings that earlier CATEGORIES subcommands gave the same variables. */
export function parseCategories(
  cursor: Cursor,
  dictionary: Dictionary,
  postcomputes: Postcomputes,
  categories: Map<string, CategoryOptions>,
): void {
  cursor.expect('VARIABLES');
  cursor.match('=');
  const names = parseSubjectNames(cursor, dictionary);
  const given: CategoryOptions = {};
  if (cursor.match('[')) {
    const list: ListEntry[] = [];
    do {
      list.push(parseListEntry(cursor, postcomputes));
      cursor.match(',');
    } while (!cursor.match(']'));
    given.list = list;
  }
  const isSecond = (first: string, second: string): boolean => cursor.keyword([first, second]) === second;
  parseSettings(cursor, {
    ORDER: () => (given.descending = cursor.keyword(['A', 'D', 'ASCENDING', 'DESCENDING']).startsWith('D')),
    KEY: () => (given.key = parseKey(cursor, dictionary)),
    MISSING: () => (given.includeMissing = isSecond('EXCLUDE', 'INCLUDE')),
    TOTAL: () => (given.total = parseYes(cursor)),
    LABEL: () => (given.totalLabel = cursor.string()),
    POSITION: () => (given.totalsFirst = isSecond('AFTER', 'BEFORE')),
    EMPTY: () => (given.excludeEmpty = isSecond('INCLUDE', 'EXCLUDE')),
  });
  for (const name of names) categories.set(name, { ...categories.get(name), ...given });
}

type Formula = Postcompute['evaluate'];

const OPERATIONS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => (b ? a / b : NaN) },
  { '**': (a, b) => a ** b },
];

function parseReference(cursor: Cursor): Reference {
  const start = cursor.position;
  if (cursor.match('TOTAL')) return { type: 'TOTAL', location: cursor.location(start) };
  if (cursor.is('MISSING') || cursor.is('OTHERNM')) {
    return { type: cursor.keyword(['MISSING', 'OTHERNM']), location: cursor.location(start) };
  }
  if (cursor.match('SUBTOTAL')) {
    const number = cursor.match('[') ? cursor.integer({ min: 1 }) : undefined;
    if (number) cursor.expect(']');
    return { type: 'SUBTOTAL', number, location: cursor.location(start) };
  }
  if (!cursor.match('[')) cursor.expected('a number, a category in square brackets, SUBTOTAL or TOTAL');
  const selector = parseSelector(cursor);
  cursor.expect(']');
  return selector;
}

function parseFormula(cursor: Cursor, references: Reference[], precedence = 0, depth = 0): Formula {
  if (depth > MAX_PARENTHESES) cursor.fail(`An expression may be nested only ${MAX_PARENTHESES} deep.`);
  const operations = OPERATIONS.at(precedence);
  if (operations) {
    const first = parseFormula(cursor, references, precedence + 1, depth);
    const rest: [(a: number, b: number) => number, Formula][] = [];
    for (let operator; (operator = cursor.matchKeyword(Object.keys(operations)));) {
      rest.push([operations[operator], parseFormula(cursor, references, precedence + 1, depth)]);
    }
    return (operands) => rest.reduce((value, [apply, next]) => apply(value, next(operands)), first(operands));
  }
  if (cursor.match('-')) {
    const negated = parseFormula(cursor, references, OPERATIONS.length - 1, depth + 1);
    return (operands) => -negated(operands);
  }
  if (cursor.is('(')) return cursor.parenthesized(() => parseFormula(cursor, references, 0, depth + 1));
  if (cursor.isNumber()) {
    const constant = cursor.number();
    return () => constant;
  }
  const index = references.push(parseReference(cursor)) - 1;
  return (operands) => operands[index];
}

export function parsePostcompute(cursor: Cursor, postcomputes: Postcomputes): void {
  const name = parseName(cursor);
  cursor.expect('=');
  cursor.expect('EXPR');
  cursor.parenthesized(() => {
    const start = cursor.position;
    const references: Reference[] = [];
    const evaluate = parseFormula(cursor, references);
    const label = cursor.textFrom(start);
    postcomputes.set(foldName(name), { name, references, evaluate, label, formats: [], hideSources: false });
  });
}

function parseFormats(cursor: Cursor): Summary[] {
  const formats: Summary[] = [];
  while (!cursor.atSlashOrEnd && !cursor.is('=', 1)) {
    const summary = parseSummaryFunction(cursor);
    formats.push({ ...summary, shownAs: matchSummaryFormat(cursor) ?? cursor.expected('a format such as F8.2') });
    cursor.match(',');
  }
  return formats;
}

export function parsePostcomputeProperties(cursor: Cursor, postcomputes: Postcomputes): void {
  const chosen: Postcompute[] = [];
  do chosen.push(parsePostcomputeName(cursor, postcomputes));
  while (cursor.match(',') || cursor.is('&'));
  const give = (properties: Partial<Postcompute>): void => chosen.forEach((each) => Object.assign(each, properties));
  parseSettings(cursor, {
    LABEL: () => give({ label: cursor.string() }),
    FORMAT: () => give({ formats: parseFormats(cursor) }),
    HIDESOURCECATS: () => give({ hideSources: parseYes(cursor) }),
  });
}
