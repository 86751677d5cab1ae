import type { Dataset } from '../../../data/dataset';
import type { Dictionary } from '../../../data/dictionary';
import type { SortKey } from '../../../data/sort';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import { parseRenames } from '../../../syntax/renames';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseNewName } from '../../../syntax/variable-lists';
import { parseDataPlace, readFileFor, readPlace } from '../../files/data-places';
import { SELECTION_SUBCOMMANDS, VariableSelection } from '../../files/variable-selection';
import { parseSortKeys } from '../../selection/sort-cases';
import { mergedDictionary } from './merged-dictionary';

export const INPUT_SUBCOMMANDS = {
  FILE: { usage: "* | 'file' | dataset", summary: 'An input; * is the active dataset.' },
  TABLE: {
    usage: "* | 'file' | dataset",
    summary: 'An input that is looked up by the BY variables, any number of times.',
  },
  RENAME: { usage: '(old_names = new_names) ...', summary: 'Renames variables of the input before it.' },
  IN: { usage: 'name', summary: 'Makes a variable that is 1 in the cases that the input before it went into.' },
  SORT: { summary: 'Says that the input before it is not sorted. Without this, it is sorted with a warning.' },
  ENCODING: { usage: "'name'", summary: 'The character encoding of the file before it.' },
  PASSWORD: { usage: "'password'", summary: 'The password of the file before it.' },
} as const satisfies Subcommands;

export const RESULT_SUBCOMMANDS = {
  BY: { usage: 'var_list [(A | D)] ...', summary: 'The variables that match cases and order the result.' },
  FIRST: { usage: 'name', summary: 'Makes a variable that is 1 in the first case of each BY group.' },
  LAST: { usage: 'name', summary: 'Makes a variable that is 1 in the last case of each BY group.' },
  ...SELECTION_SUBCOMMANDS,
} as const satisfies Subcommands;

export interface MergeInput {
  readonly title: string;
  readonly isTable: boolean;
  /** The one that it claims to be in. */
  readonly encoding: string;
  dataset: Dataset;
  flagName?: string;
  mayBeUnsorted?: boolean;
}

export interface MergeOptions {
  readonly inputs: readonly MergeInput[];
  /** Before DROP and KEEP. */
  readonly dictionary: Dictionary;
  readonly selection: VariableSelection;
  readonly usesActive: boolean;
  keys: SortKey[];
  firstName?: string;
  lastName?: string;
}

function matchSubcommand<Name extends string>(cursor: Cursor, names: readonly Name[]): Name | undefined {
  const start = cursor.position;
  cursor.match('/');
  const name = cursor.matchKeyword(names);
  if (name) cursor.match('=');
  else cursor.position = start;
  return name;
}

async function parseInput(
  cursor: Cursor,
  session: Session,
  isTable: boolean,
  readActive: () => Dataset,
): Promise<MergeInput> {
  const start = cursor.position;
  const place = cursor.match('*') ? undefined : parseDataPlace(cursor, session, 'read');
  const title = place ? cursor.textFrom(start) : 'The active dataset';
  const options: { encoding?: string; password?: string } = {};
  for (let name; (name = matchSubcommand(cursor, ['ENCODING', 'PASSWORD']));) {
    options[name === 'ENCODING' ? 'encoding' : 'password'] = cursor.string();
  }
  const file = place && 'file' in place ? await readFileFor(session, place.file, options) : undefined;
  const dataset = file?.dataset ?? (place ? await readPlace(session, place) : readActive());
  const encoding = (!options.encoding && file?.facts.statedEncoding) || dataset.dictionary.encoding;
  const input: MergeInput = { title, isTable, dataset, encoding };
  for (let name; (name = matchSubcommand(cursor, ['RENAME', 'IN', 'SORT']));) {
    const { dictionary } = input.dataset;
    if (name === 'RENAME')
      input.dataset = input.dataset.withDictionary(dictionary.update(parseRenames(cursor, dictionary)));
    else if (name === 'IN') input.flagName = parseNewName(cursor);
    else input.mayBeUnsorted = true;
  }
  return input;
}

function parseKeys(cursor: Cursor, dictionary: Dictionary, inputs: readonly MergeInput[]): SortKey[] {
  const start = cursor.position;
  const keys = parseSortKeys(cursor, dictionary);
  for (const { variable } of keys) {
    const lacking = inputs.find(({ dataset }) => !dataset.dictionary.lookup(variable.name));
    if (lacking) cursor.fail(`${lacking.title} has no variable "${variable.name}" to match cases by.`, start);
  }
  return keys;
}

export async function parseMerge(cursor: Cursor, session: Session, takesTables: boolean): Promise<MergeOptions> {
  let active: Dataset | undefined;
  const readActive = (): Dataset => {
    session.warnIfTemporary();
    return (active ??= session.readData());
  };
  const inputs: MergeInput[] = [];
  for (let name; (name = matchSubcommand(cursor, takesTables ? ['FILE', 'TABLE'] : ['FILE']));) {
    inputs.push(await parseInput(cursor, session, name === 'TABLE', readActive));
  }
  if (inputs.every((input) => input.isTable)) cursor.expected('/FILE');

  const dictionary = mergedDictionary(inputs.map((input) => input.dataset));
  const options: MergeOptions = {
    inputs,
    dictionary,
    selection: new VariableSelection(dictionary),
    usesActive: active !== undefined,
    keys: [],
  };
  parseSubcommands(cursor, RESULT_SUBCOMMANDS, {
    BY: () => (options.keys = parseKeys(cursor, dictionary, inputs)),
    FIRST: () => (options.firstName = parseNewName(cursor)),
    LAST: () => (options.lastName = parseNewName(cursor)),
    ...options.selection.handlers(cursor),
  });
  const needsKeys =
    options.firstName ?? options.lastName ?? inputs.some((input) => input.isTable || input.mayBeUnsorted);
  if (needsKeys && !options.keys.length) cursor.fail('TABLE, SORT, FIRST and LAST need /BY.', 0);
  return options;
}
