import type { Dictionary, MultipleResponseSet } from '../../../data/dictionary';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import { foldName } from '../../../values/names';
import { compareStrings } from '../../../values/value';
import { isNumeric, type Measure, type Variable } from '../../../values/variable';

const VARIABLE_FACTS = [
  'POSITION',
  'LABEL',
  'TYPE',
  'FORMAT',
  'MEASURE',
  'ROLE',
  'VALUELABELS',
  'MISSING',
  'ATTRIBUTES',
] as const;
const FILE_FACTS = ['NAME', 'LOCATION', 'CASECOUNT', 'LABEL', 'DOCUMENTS', 'WEIGHT', 'ATTRIBUTES'] as const;
const STATISTICS = ['COUNT', 'PERCENT', 'MEAN', 'STDDEV', 'QUARTILES'] as const;
const LEVELS = { N: 'nominal', O: 'ordinal', S: 'scale' } as const;

export const SUBCOMMANDS = {
  VARIABLES: {
    usage: 'var_list [[N | O | S]] ...',
    summary: 'The variables and multiple-response sets, with levels to treat them at.',
  },
  VARINFO: { keywords: [...VARIABLE_FACTS, 'RESERVEDATTRIBUTES'], summary: 'What to say of each variable.' },
  FILEINFO: { keywords: [...FILE_FACTS, 'RESERVEDATTRIBUTES'], summary: 'What to say of the dataset.' },
  STATISTICS: {
    keywords: [...STATISTICS, 'NONE'],
    summary: 'Counts and percentages of categories, and statistics of scales.',
  },
  OPTIONS: {
    keywords: ['MAXCATS', 'VARORDER', 'SORT'],
    usage: 'MAXCATS=n VARORDER=VARLIST|FILE|ALPHA|MEASURE|ATTRIBUTE(name) SORT=ASCENDING|DESCENDING',
    summary: 'The most values to list for a variable, and the order of the variables.',
  },
} as const satisfies Subcommands;

export interface CodebookOptions {
  /** Each has the level that it is treated at. */
  variables: { readonly variable: Variable; readonly level?: Measure }[];
  sets: MultipleResponseSet[];
  variableFacts: ReadonlySet<string>;
  fileFacts: ReadonlySet<string>;
  statistics: ReadonlySet<string>;
  maxCategories: number;
}

type SortKey = (entry: CodebookOptions['variables'][number], index: number) => string;

function parseEntries(cursor: Cursor, dictionary: Dictionary, { variables, sets }: CodebookOptions): void {
  do {
    const start = cursor.position;
    if (cursor.token.text.startsWith('$')) {
      const name = cursor.name();
      const set = dictionary.properties.responseSets.find((other) => foldName(other.name) === foldName(name));
      sets.push(set ?? cursor.fail(`There is no multiple-response set "${name}".`, start));
      continue;
    }
    const listed = parseVariables(cursor, dictionary);
    const level = cursor.match('[') ? LEVELS[cursor.keyword(['N', 'O', 'S'])] : undefined;
    if (level) cursor.expect(']');
    if (level === 'scale' && !isNumeric(listed[listed.length - 1]))
      cursor.fail('A string variable cannot be a scale.', start);
    listed.forEach((variable, i) => variables.push({ variable, level: i === listed.length - 1 ? level : undefined }));
  } while (!cursor.atSlashOrEnd);
}

const position = (index: number): string => String(index).padStart(10);

function parseOrder(cursor: Cursor, dictionary: Dictionary): SortKey {
  const order = cursor.keyword(['VARLIST', 'FILE', 'ALPHA', 'MEASURE', 'ATTRIBUTE']);
  if (order === 'VARLIST') return (_, index) => position(index);
  if (order === 'FILE') return ({ variable }) => position(dictionary.indexOf(variable));
  if (order === 'ALPHA') return ({ variable }) => foldName(variable.name);
  if (order === 'MEASURE') return ({ variable, level }) => level ?? variable.measure;
  const name = foldName(cursor.parenthesized(() => cursor.name('the name of an attribute')));
  return ({ variable }) => [...variable.attributes].find(([key]) => foldName(key) === name)?.[1].join() ?? '';
}

export function parseCodebook(cursor: Cursor, { dictionary }: ProcedureContext): CodebookOptions {
  const options: CodebookOptions = {
    variables: [],
    sets: [],
    variableFacts: new Set(VARIABLE_FACTS),
    fileFacts: new Set(),
    statistics: new Set(STATISTICS),
    maxCategories: 200,
  };
  let keyOf: SortKey = (_, index) => position(index);
  let direction = 1;
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => parseEntries(cursor, dictionary, options),
      VARINFO: (reader) => (options.variableFacts = new Set(reader.keywords())),
      FILEINFO: (reader) => (options.fileFacts = new Set(reader.keywords())),
      STATISTICS: (reader) => (options.statistics = new Set(reader.keywords())),
      OPTIONS(reader) {
        while (!cursor.atSlashOrEnd) {
          const keyword = reader.keyword();
          cursor.match('=');
          if (keyword === 'MAXCATS') options.maxCategories = cursor.integer({ min: 1 });
          else if (keyword === 'VARORDER') keyOf = parseOrder(cursor, dictionary);
          else direction = cursor.keyword(['ASCENDING', 'DESCENDING']) === 'ASCENDING' ? 1 : -1;
        }
      },
    },
    { implicit: 'VARIABLES', dictionary },
  );
  if (!options.variables.length && !options.sets.length) {
    options.variables = dictionary.variables.map((variable) => ({ variable }));
    options.sets = [...dictionary.properties.responseSets];
  }
  const keyed = options.variables.map((entry, index) => ({ entry, key: keyOf(entry, index) }));
  options.variables = keyed.sort((a, b) => direction * compareStrings(a.key, b.key)).map(({ entry }) => entry);
  return options;
}
