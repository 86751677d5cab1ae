// Table expressions: `sex > (q1 + q2) [COUNT, COLPCT '%' PCT5.0] BY region`.
import type { Dictionary } from '../../../data/dictionary';
import type { Cursor } from '../../../syntax/cursor';
import { didYouMean } from '../../../syntax/keywords';
import { parseFormat } from '../../../syntax/value-syntax';
import { atVariables, parseVariable, parseVariableItem } from '../../../syntax/variable-lists';
import { format, isStringFormat } from '../../../values/format';
import { MAX_DECIMALS } from '../../../values/format-spec';
import { foldName } from '../../../values/names';
import type { Variable } from '../../../values/variable';
import {
  SPECIAL_FORMATS,
  type AxisExpression,
  type Subject,
  type Summaries,
  type Summary,
  type SummaryFormat,
  type TableRequest,
} from './options';
import { SUMMARY_FUNCTIONS } from './summary-functions';

export const MAX_PARENTHESES = 100;

function variableSubject(variable: Variable): Subject {
  return { name: variable.name, label: variable.label, variables: [variable] };
}

function atSet(cursor: Cursor): boolean {
  return cursor.isName() && cursor.token.text.startsWith('$');
}

function findSubject(name: string, dictionary: Dictionary): Subject | undefined {
  const variable = dictionary.lookup(name);
  if (variable) return variableSubject(variable);
  const set = dictionary.properties.responseSets.find((each) => foldName(each.name) === foldName(name));
  if (!set) return undefined;
  const variables = dictionary.resolve(set.variables);
  return { name: set.name, label: set.labelFromVariable ? variables[0].label : set.label, variables, set };
}

function parseSubject(cursor: Cursor, dictionary: Dictionary): Subject {
  if (!atSet(cursor)) return variableSubject(parseVariable(cursor, dictionary, { scratch: false }));
  const { text } = cursor.token;
  const names = dictionary.properties.responseSets.map(({ name }) => name);
  const subject =
    findSubject(text, dictionary) ??
    cursor.fail(`There is no multiple response set "${text}".${didYouMean(text, names) || ' Define it with MRSETS.'}`);
  cursor.next();
  return subject;
}

/** The names in a list of variables and sets. */
export function parseSubjectNames(cursor: Cursor, dictionary: Dictionary): string[] {
  const lists: (readonly { name: string }[])[] = [];
  do {
    if (cursor.is('ALL')) lists.push(dictionary.properties.responseSets);
    lists.push(atSet(cursor) ? [parseSubject(cursor, dictionary)] : parseVariableItem(cursor, dictionary, {}));
    cursor.match(',');
  } while (atSet(cursor) || atVariables(cursor, dictionary));
  return lists.flat().map(({ name }) => name);
}

export function parseSummaryFunction(cursor: Cursor): Summary {
  const start = cursor.position;
  const name = cursor.isName() && SUMMARY_FUNCTIONS.has(cursor.token.value) ? cursor.next().value : undefined;
  const found = SUMMARY_FUNCTIONS.get(name ?? cursor.keyword([...SUMMARY_FUNCTIONS.keys()]))!;
  const location = cursor.location(start);
  if (found.quantity !== 'PTILE') return { ...found, location };
  const percentile = cursor.number({ min: 0, max: 100 });
  return { ...found, percentile, label: `${found.label} ${percentile}`, location };
}

/** No summary function has a digit in its name, and every format does. */
export function matchSummaryFormat(cursor: Cursor): SummaryFormat | undefined {
  const parts = cursor.isName() && /^([A-Z]+)\d+(?:\.(\d+))?$/.exec(cursor.token.value);
  if (!parts) return undefined;
  const start = cursor.position;
  const special = SPECIAL_FORMATS.find((name) => name === parts[1]);
  if (special) {
    const decimals = Number(parts[2] ?? 0);
    if (decimals > MAX_DECIMALS) cursor.fail(`A format has at most ${MAX_DECIMALS} decimal places.`);
    cursor.next();
    return { format: format('F', 40, decimals), special };
  }
  const plain = parseFormat(cursor, 'output');
  return isStringFormat(plain) ? cursor.fail('A summary needs a numeric format.', start) : { format: plain };
}

function parseSummary(cursor: Cursor): Summary {
  const summary = parseSummaryFunction(cursor);
  const label = cursor.isString() ? cursor.string() : summary.label;
  const shownAs = matchSummaryFormat(cursor);
  cursor.match(',');
  return { ...summary, label, shownAs };
}

/** What follows an opening bracket. */
function parseSummaries(cursor: Cursor): Summaries {
  const [cells, totals]: Summary[][] = [[], []];
  do {
    if (cursor.match('TOTALS [')) {
      do totals.push(parseSummary(cursor));
      while (!cursor.match(']'));
      cursor.match(',');
    } else cells.push(parseSummary(cursor));
  } while (!cursor.match(']'));
  return { cells, totals };
}

function parseOperand(cursor: Cursor, dictionary: Dictionary, depth: number): AxisExpression {
  if (depth > MAX_PARENTHESES) cursor.fail(`Parentheses may be nested only ${MAX_PARENTHESES} deep.`);
  let inner: AxisExpression;
  if (cursor.is('(')) inner = cursor.parenthesized(() => parseAxis(cursor, dictionary, depth + 1));
  else {
    const start = cursor.position;
    const subject = parseSubject(cursor, dictionary);
    const location = cursor.location(start);
    const level = cursor.match('[C]') ? 'C' : cursor.match('[S]') ? 'S' : undefined;
    inner = { type: 'subject', subject, level, location };
  }
  return cursor.match('[') ? { type: 'summarized', inner, summaries: parseSummaries(cursor) } : inner;
}

function parseAxis(cursor: Cursor, dictionary: Dictionary, depth = 0): AxisExpression {
  const joined = (type: 'stack' | 'nest', operator: string, parsePart: () => AxisExpression): AxisExpression => {
    const parts = [parsePart()];
    while (cursor.match(operator)) parts.push(parsePart());
    return parts.length > 1 ? { type, parts } : parts[0];
  };
  return joined('stack', '+', () => joined('nest', '>', () => parseOperand(cursor, dictionary, depth)));
}

/** The expression with labels for names and without what is in square brackets. Parentheses stand close to a label. */
function describe(cursor: Cursor, start: number, dictionary: Dictionary): string {
  let [text, brackets] = ['', 0];
  let previous = '';
  for (const token of cursor.tokens.slice(start, cursor.position)) {
    const mark = token.type === 'punctuation' ? token.value : '';
    if (mark === '[' || mark === ']') brackets += mark === '[' ? 1 : -1;
    if (brackets || mark === ']') continue;
    const subject = token.type === 'word' ? findSubject(token.text, dictionary) : undefined;
    const isClose = !text || (subject ? previous === '(' : mark === ')' && previous === 'label');
    text += (isClose ? '' : ' ') + (subject ? subject.label || subject.name : token.value);
    previous = subject ? 'label' : mark;
  }
  return text;
}

export function parseTableExpression(
  cursor: Cursor,
  dictionary: Dictionary,
): Pick<TableRequest, 'axes' | 'description'> {
  const start = cursor.position;
  const optionalAxis = (): AxisExpression | undefined =>
    cursor.atSlashOrEnd || cursor.is('BY') ? undefined : parseAxis(cursor, dictionary);
  const rows = optionalAxis();
  const columns = cursor.match('BY') ? optionalAxis() : undefined;
  const layers = cursor.match('BY') ? optionalAxis() : undefined;
  if (!rows && !columns && !layers) cursor.fail('A table needs at least one variable.');
  if (!cursor.atSlashOrEnd) cursor.expected('+, >, BY or the next subcommand');
  return { axes: { rows, columns, layers }, description: describe(cursor, start, dictionary) };
}
