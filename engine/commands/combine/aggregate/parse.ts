import type { Dictionary } from '../../../data/dictionary';
import type { SortKey } from '../../../data/sort';
import type { Session } from '../../../runtime/session';
import { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseNewNames, parseVariables } from '../../../syntax/variable-lists';
import { format } from '../../../values/format';
import { foldName } from '../../../values/names';
import { compareValues, trimPadding, type Value } from '../../../values/value';
import { createVariable, isNumeric, newVariableId, type Variable } from '../../../values/variable';
import { parseDataPlace, type DataPlace } from '../../files/data-places';
import { parseSortKeys } from '../../selection/sort-cases';
import { AGGREGATE_FUNCTIONS, type AggregateFunction } from './functions';

export const FUNCTION_NAMES = Object.keys(AGGREGATE_FUNCTIONS);

export const SUBCOMMANDS = {
  OUTFILE: {
    usage: "* | 'file' | dataset",
    summary: 'Where the result goes. Without it, the summaries are added to the active dataset.',
  },
  MODE: {
    keywords: ['REPLACE', 'ADDVARIABLES'],
    summary: 'Whether one case per group replaces the active dataset, or each case gets the summaries of its group.',
  },
  OVERWRITE: { keywords: ['NO', 'YES'], summary: 'Whether added variables may replace existing ones.' },
  MISSING: { keywords: ['COLUMNWISE'], summary: 'Makes a summary missing when any of its cases is.' },
  DOCUMENT: { summary: 'Copies the documents.' },
  PRESORTED: { summary: 'Takes each run of equal break values as a group, without sorting.' },
  BREAK: {
    usage: 'var_list [(A | D)] ...',
    summary: 'The variables that define the groups. Without any, all cases form one.',
  },
} as const satisfies Subcommands;

export interface Summary {
  readonly target: Variable;
  readonly function: AggregateFunction;
  readonly source?: Variable;
  readonly includeUserMissing: boolean;
  readonly bounds: readonly Value[];
}

export interface AggregateOptions {
  /** Absent for the active dataset. */
  place?: DataPlace;
  addVariables: boolean;
  overwrite?: boolean;
  columnwise?: boolean;
  keepDocuments?: boolean;
  presorted?: boolean;
  keys: SortKey[];
  readonly summaries: Summary[];
}

function targetVariable(
  name: string,
  label: string | undefined,
  { format: shown }: AggregateFunction,
  dictionary: Dictionary,
  source?: Variable,
): Variable {
  if (shown === 'source') return { ...source!, id: newVariableId(), name, label: label ?? source!.label, leave: false };
  const print = shown !== 'count' ? shown : dictionary.weight ? format('F', 8, 2) : format('F', 7);
  return createVariable(name, 0, { print, label, measure: 'scale' });
}

function parseFunctionName(cursor: Cursor): { definition: AggregateFunction; includeUserMissing: boolean } {
  const name = cursor.isName() ? cursor.token.value.replace(/\.$/, '') : '';
  if (!FUNCTION_NAMES.includes(name)) cursor.expected('a function such as MEAN, SUM or N', FUNCTION_NAMES);
  return { definition: AGGREGATE_FUNCTIONS[name], includeUserMissing: cursor.next().value.endsWith('.') };
}

function parseSummaries(cursor: Cursor, session: Session): Summary[] {
  const { dictionary } = session;
  const start = cursor.position;
  const targets: { name: string; label?: string }[] = [];
  while (!cursor.match('=')) {
    if (targets.length && !cursor.isName()) cursor.expected('"="');
    for (const name of parseNewNames(cursor)) targets.push({ name });
    if (cursor.isString()) targets.at(-1)!.label = cursor.string();
  }
  const { definition, includeUserMissing } = parseFunctionName(cursor);
  let sources: Variable[] | undefined;
  const bounds: Value[] = [];
  if (definition.source !== 'optional' || cursor.is('(')) {
    cursor.expect('(');
    const type = definition.source === 'numeric' ? 'numeric' : definition.boundCount && 'same';
    sources = parseVariables(cursor, dictionary, { type, duplicates: 'keep', scratch: false });
    for (let i = 0; i < (definition.boundCount ?? 0); i++, cursor.match(',')) {
      bounds.push(isNumeric(sources[0]) ? cursor.number() : trimPadding(cursor.string()));
    }
    cursor.expect(')');
    if (bounds.length === 2 && compareValues(bounds[0], bounds[1]) > 0) {
      session.warn('The range runs backwards, so its ends were swapped.', cursor.location(start));
      bounds.reverse();
    }
    if (sources.length !== targets.length)
      cursor.fail(`There are ${targets.length} new variables for ${sources.length} source variables.`, start);
  }
  return targets.map(({ name, label }, i) => ({
    target: targetVariable(name, label, definition, dictionary, sources?.[i]),
    function: definition,
    source: sources?.[i],
    includeUserMissing,
    bounds,
  }));
}

/** Where the summaries start: at the first slash that is followed by names, `=` and a function. */
function startOfSummaries({ tokens, position }: Cursor): number {
  let slash = position;
  for (let i = position; i < tokens.length - 1; i++) {
    if (tokens[i].type !== 'punctuation') continue;
    if (tokens[i].value === '/') slash = i;
    const callsFunction =
      tokens[i + 1].type === 'word' && FUNCTION_NAMES.includes(tokens[i + 1].value.replace(/\.$/, ''));
    // A break variable or a dataset may be named like a function.
    const takesName = ['BREAK', 'OUTFILE'].includes(tokens[i - 1].value);
    if (tokens[i].value === '=' && callsFunction && !takesName) return slash;
  }
  return tokens.length;
}

function checkNames(cursor: Cursor, options: AggregateOptions, dictionary: Dictionary): void {
  const taken = new Set(options.keys.map(({ variable }) => foldName(variable.name)));
  for (const { target } of options.summaries) {
    if (taken.has(foldName(target.name)))
      cursor.fail(`"${target.name}" is already a break variable or another summary.`, 0);
    if (options.addVariables && !options.overwrite && dictionary.lookup(target.name)) {
      cursor.fail(`There is already a variable "${target.name}". Choose another name, or add OVERWRITE=YES.`, 0);
    }
    taken.add(foldName(target.name));
  }
}

export function parseAggregate(cursor: Cursor, session: Session): AggregateOptions {
  const { dictionary } = session;
  const options: AggregateOptions = { addVariables: true, keys: [], summaries: [] };
  const head = new Cursor(cursor.tokens.slice(0, startOfSummaries(cursor)));
  head.position = cursor.position;
  parseSubcommands(head, SUBCOMMANDS, {
    OUTFILE() {
      options.place = head.match('*') ? undefined : parseDataPlace(head, session, 'write');
      options.addVariables = false;
    },
    MODE: (reader) => (options.addVariables = reader.keyword() === 'ADDVARIABLES'),
    OVERWRITE: (reader) => (options.overwrite = reader.keyword() === 'YES'),
    MISSING: (reader) => (options.columnwise = reader.keyword() === 'COLUMNWISE'),
    DOCUMENT: () => (options.keepDocuments = true),
    PRESORTED: () => (options.presorted = true),
    BREAK: () => (options.keys = head.atSlashOrEnd ? [] : parseSortKeys(head, dictionary)),
  });
  cursor.position = head.position;
  if (options.place && options.addVariables) cursor.fail('MODE=ADDVARIABLES works only with OUTFILE=*.', 0);
  if (cursor.atEnd) cursor.expected('a summary such as /total=SUM(income)');
  while (!cursor.atEnd) {
    cursor.match('/');
    if (!cursor.atEnd) for (const summary of parseSummaries(cursor, session)) options.summaries.push(summary);
  }
  checkNames(cursor, options, dictionary);
  return options;
}
