import { combinations } from '../../../numerics/lists';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { didYouMean } from '../../../syntax/keywords';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import { foldName } from '../../../values/names';
import type { Variable } from '../../../values/variable';
import { parseIntegerRanges, parseRangeFrom, type IntegerRange } from '../describe/by-lists';

const MAX_DIMENSIONS = 5;
const MAX_TABLES = 1000;

export const SUBCOMMANDS = {
  GROUPS: {
    usage: "name ['label'] (var_list (value | low, high)) ...",
    summary: 'Groups of variables: dichotomies that count one value, or answers with a range of values.',
  },
  VARIABLES: { usage: 'var_list (low, high) ...', summary: 'Ordinary variables for the tables, with their ranges.' },
  FREQUENCIES: { usage: 'name ...', summary: 'The groups and variables to count.' },
  TABLES: {
    usage: 'name ... BY name ... [BY name ...] [(PAIRED)]',
    summary: 'Crosstabulations of groups and variables.',
  },
  CELLS: {
    keywords: ['COUNT', 'ROW', 'COLUMN', 'TOTAL', 'ALL'],
    summary: 'The percentages to show beside the counts.',
  },
  BASE: { keywords: ['CASES', 'RESPONSES'], summary: 'What totals and percentages count.' },
  MISSING: {
    keywords: ['TABLE', 'MDGROUP', 'MRGROUP', 'INCLUDE'],
    summary: 'MDGROUP and MRGROUP leave out a case that lacks any variable of a dichotomy or a response group.',
  },
  FORMAT: {
    keywords: ['LABELS', 'NOLABELS', 'TABLE', 'CONDENSE', 'ONEPAGE'],
    summary: 'NOLABELS shows values in place of their labels. The other keywords have no effect.',
  },
} as const satisfies Subcommands;

/** What a table counts. An ordinary variable is a group of one. */
export interface Item {
  readonly name: string;
  readonly label?: string;
  readonly variables: readonly Variable[];
  readonly kind: 'dichotomies' | 'responses' | 'variable';
  /** The values that count. For dichotomies, both ends are the one value. */
  readonly range: IntegerRange;
}

export interface ResponseTable {
  /** Rows, columns, then layers. */
  readonly items: readonly Item[];
  /** Whether the nth variable of one response group is crossed with the nth of another only. */
  readonly paired: boolean;
}

export interface MultResponseOptions {
  readonly frequencies: Item[];
  readonly tables: ResponseTable[];
  percentages: readonly ('ROW' | 'COLUMN' | 'TOTAL')[];
  base: 'CASES' | 'RESPONSES';
  missing: ReadonlySet<string>;
  showLabels: boolean;
}

function parseGroup(cursor: Cursor, dictionary: VariableLookup): Item {
  const name = cursor.name('a name for the group');
  const label = cursor.isString() ? cursor.string() : undefined;
  cursor.expect('(');
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  cursor.expect('(');
  const low = cursor.integer();
  const range = cursor.is(')') ? undefined : parseRangeFrom(cursor, low);
  cursor.expect(')');
  cursor.expect(')');
  return { name, label, variables, kind: range ? 'responses' : 'dichotomies', range: range ?? [low, low] };
}

function parseItems(cursor: Cursor, known: readonly Item[]): Item[] {
  const parseIndex = (): number => {
    const start = cursor.position;
    const name = cursor.name('a group or variable');
    const index = known.findIndex((item) => foldName(item.name) === foldName(name));
    const hint = didYouMean(
      name,
      known.map((item) => item.name),
    );
    return index >= 0
      ? index
      : cursor.fail(`"${name}" is not in /GROUPS or /VARIABLES, which must come first.${hint}`, start);
  };
  const items: Item[] = [];
  do {
    const first = parseIndex();
    const last = cursor.match('TO') ? parseIndex() : first;
    items.push(...known.slice(Math.min(first, last), Math.max(first, last) + 1));
    cursor.match(',');
  } while (cursor.isName() && !cursor.is('=', 1));
  return items;
}

function parseTables(cursor: Cursor, known: readonly Item[]): ResponseTable[] {
  const start = cursor.position;
  const lists = [parseItems(cursor, known)];
  cursor.expect('BY');
  do lists.push(parseItems(cursor, known));
  while (cursor.match('BY'));
  if (lists.length > MAX_DIMENSIONS || lists.reduce((count, list) => count * list.length, 1) > MAX_TABLES) {
    cursor.fail(`There can be at most ${MAX_TABLES} tables of ${MAX_DIMENSIONS} dimensions.`, start);
  }
  const paired = cursor.is('(') && cursor.parenthesized(() => cursor.keyword(['PAIRED'])) === 'PAIRED';
  const groups = lists.flat().filter(({ kind }) => kind !== 'variable');
  if (
    paired &&
    groups.some(({ kind, variables }) => kind !== 'responses' || variables.length !== groups[0].variables.length)
  ) {
    cursor.fail('PAIRED needs response groups that have equally many variables.', start);
  }
  return combinations(lists).map((items) => ({ items, paired }));
}

export function parseMultResponse(cursor: Cursor, context: ProcedureContext): MultResponseOptions {
  const { dictionary } = context;
  const options: MultResponseOptions = {
    frequencies: [],
    tables: [],
    percentages: [],
    base: 'CASES',
    missing: new Set(),
    showLabels: true,
  };
  const known: Item[] = [];
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      GROUPS() {
        do known.push(parseGroup(cursor, dictionary));
        while (cursor.isName() && !cursor.is('=', 1));
      },
      VARIABLES() {
        const ranges = new Map<Variable, IntegerRange>();
        parseIntegerRanges(cursor, dictionary, ranges);
        for (const [variable, range] of ranges)
          known.push({ name: variable.name, label: variable.label, variables: [variable], kind: 'variable', range });
      },
      FREQUENCIES: () => options.frequencies.push(...parseItems(cursor, known)),
      TABLES: () => options.tables.push(...parseTables(cursor, known)),
      CELLS(reader) {
        const asked = reader.keywords();
        options.percentages = (['ROW', 'COLUMN', 'TOTAL'] as const).filter(
          (keyword) => asked.includes(keyword) || asked.includes('ALL'),
        );
      },
      BASE: (reader) => (options.base = reader.keyword()),
      MISSING: (reader) => (options.missing = new Set(reader.keywords())),
      FORMAT(reader) {
        const keywords = reader.keywords();
        options.showLabels = !keywords.includes('NOLABELS');
        const obsolete = keywords.find((keyword) => keyword === 'CONDENSE' || keyword === 'ONEPAGE');
        if (obsolete) context.note(`FORMAT=${obsolete} has no effect: there is one table layout.`);
      },
    },
    { implicit: 'TABLES' },
  );
  if (!options.frequencies.length && !options.tables.length)
    cursor.fail('Add /FREQUENCIES or /TABLES to say what to count.');
  return options;
}
