import { combinations } from '../../../numerics/lists';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { parseByLists, parseIntegerRanges, type IntegerRange } from '../describe/by-lists';

/** In the order in which a cell shows them. */
const CELL_CONTENTS = ['COUNT', 'EXPECTED', 'ROW', 'COLUMN', 'TOTAL', 'RESIDUAL', 'SRESIDUAL', 'ASRESIDUAL'] as const;
/** Those that ALL stands for. */
const STATISTICS = [
  'CHISQ',
  'PHI',
  'CC',
  'LAMBDA',
  'UC',
  'BTAU',
  'CTAU',
  'RISK',
  'GAMMA',
  'D',
  'KAPPA',
  'ETA',
  'CORR',
] as const;
const PRINTER_FORMATS = ['PIVOT', 'NOPIVOT', 'INDEX', 'NOINDEX', 'BOX', 'NOBOX'] as const;

export type CellContent = (typeof CELL_CONTENTS)[number];
export type Statistic = (typeof STATISTICS)[number] | 'MCNEMAR' | 'CMH';

export const SUBCOMMANDS = {
  TABLES: { usage: 'var_list BY var_list [BY var_list] ...', summary: 'The rows, the columns and any layers.' },
  VARIABLES: {
    usage: 'var_list (low, high) ...',
    summary: 'Integer mode: the tables show each whole number in these ranges, and no other value.',
  },
  MISSING: {
    keywords: ['TABLE', 'INCLUDE', 'REPORT'],
    summary: 'INCLUDE counts user-missing values as valid. REPORT shows them, but leaves them out of totals and tests.',
  },
  FORMAT: {
    keywords: ['TABLES', 'NOTABLES', 'AVALUE', 'DVALUE', 'LABELS', 'NOLABELS', 'NOVALLABS', ...PRINTER_FORMATS],
    summary: 'Whether to show the tables, in which order of values, and with which labels.',
  },
  CELLS: {
    keywords: [...CELL_CONTENTS, 'PROP', 'BPROP', 'ALL', 'NONE'],
    summary: "What each cell shows. PROP compares column proportions, and BPROP adds Bonferroni's correction.",
  },
  COUNT: {
    keywords: ['ASIS', 'CASE', 'CELL', 'ROUND', 'TRUNCATE'],
    summary: 'Rounds or truncates fractional weights, for each case or for each cell.',
  },
  STATISTICS: {
    keywords: [...STATISTICS, 'MCNEMAR', 'CMH', 'ALL', 'NONE'],
    summary: 'Tests and measures of association. CMH(n) tests layers of 2 × 2 tables against a common odds ratio of n.',
  },
  HIDESMALLCOUNTS: { usage: '[COUNT=n]', summary: 'Hides counts below n, which is 5 unless given.' },
  METHOD: { keywords: ['ASYMPTOTIC', 'EXACT', 'MC'], summary: 'Only 2 × 2 tables get exact tests; a note says so.' },
  WRITE: { keywords: ['NONE', 'CELLS', 'ALL'], summary: 'Only NONE is supported.' },
  BARCHART: { summary: 'Draws clustered bars of the first two variables of each table.' },
} as const satisfies Subcommands;

export interface CrosstabsOptions {
  /** The variables of each table: rows, columns, then layers from the innermost. */
  readonly tables: Variable[][];
  readonly ranges: Map<Variable, IntegerRange>;
  missing: 'TABLE' | 'INCLUDE' | 'REPORT';
  showTables: boolean;
  descending: boolean;
  labels: 'LABELS' | 'NOLABELS' | 'NOVALLABS';
  cells: readonly CellContent[];
  proportionTests?: 'PROP' | 'BPROP';
  rounding: 'ASIS' | 'CASE' | 'CELL';
  truncate: boolean;
  statistics: Set<Statistic>;
  /** Whether they were asked for by ALL, so that those which do not apply need no word. */
  allStatistics: boolean;
  nullOddsRatio: number;
  hideCountsBelow: number;
  barChart: boolean;
  /** SPSS's dialog always writes /COUNT, and its tables have a column of significances that PSPP's may lack. */
  spssForm: boolean;
}

function parseTables(cursor: Cursor, dictionary: VariableLookup, { tables, ranges }: CrosstabsOptions): void {
  const start = cursor.position;
  const rows = parseVariables(cursor, dictionary);
  if (!cursor.is('BY')) cursor.expected('BY and the variables of the columns');
  const lists = parseByLists(cursor, dictionary, [rows]);
  const unranged = ranges.size && lists.flat().find((variable) => !ranges.has(variable));
  if (unranged) cursor.fail(`"${unranged.name}" needs a range in /VARIABLES, as the other variables have.`, start);
  tables.push(...combinations(lists));
}

function parseFormat(cursor: Cursor, options: CrosstabsOptions, context: ProcedureContext): void {
  for (const keyword of cursor.keywords(SUBCOMMANDS.FORMAT.keywords)) {
    if (keyword === 'TABLES' || keyword === 'NOTABLES') options.showTables = keyword === 'TABLES';
    else if (keyword === 'AVALUE' || keyword === 'DVALUE') options.descending = keyword === 'DVALUE';
    else if (keyword === 'LABELS' || keyword === 'NOLABELS' || keyword === 'NOVALLABS') options.labels = keyword;
    else if (['NOPIVOT', 'INDEX', 'NOBOX'].includes(keyword))
      context.note(`FORMAT=${keyword} has no effect: there is one table layout.`);
  }
}

function parseCells(cursor: Cursor, options: CrosstabsOptions): void {
  const asked = cursor.keywords(SUBCOMMANDS.CELLS.keywords);
  if (!asked.length) asked.push('COUNT', 'ROW', 'COLUMN', 'TOTAL');
  options.proportionTests = (['BPROP', 'PROP'] as const).find((keyword) => asked.includes(keyword));
  if (options.proportionTests) asked.push('COUNT');
  options.cells = CELL_CONTENTS.filter((content) => asked.includes(content) || asked.includes('ALL'));
}

function parseStatistics(cursor: Cursor, options: CrosstabsOptions): void {
  const { statistics } = options;
  if (cursor.atSlashOrEnd) statistics.add('CHISQ');
  for (; !cursor.atSlashOrEnd; cursor.match(',')) {
    const keyword = cursor.keyword(SUBCOMMANDS.STATISTICS.keywords);
    if (keyword === 'NONE') statistics.clear();
    else for (const statistic of keyword === 'ALL' ? STATISTICS : [keyword]) statistics.add(statistic);
    options.allStatistics ||= keyword === 'ALL';
    if (keyword === 'CMH' && cursor.is('('))
      options.nullOddsRatio = cursor.parenthesized(() => cursor.number({ above: 0 }));
  }
}

export function parseCrosstabs(cursor: Cursor, context: ProcedureContext): CrosstabsOptions {
  const { dictionary } = context;
  const options: CrosstabsOptions = {
    tables: [],
    ranges: new Map(),
    missing: 'TABLE',
    showTables: true,
    descending: false,
    labels: 'LABELS',
    cells: ['COUNT'],
    rounding: 'ASIS',
    truncate: false,
    statistics: new Set(),
    allStatistics: false,
    nullOddsRatio: 1,
    hideCountsBelow: 0,
    barChart: false,
    spssForm: false,
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      TABLES: () => parseTables(cursor, dictionary, options),
      VARIABLES() {
        if (options.tables.length) cursor.fail('/VARIABLES must come before /TABLES.');
        parseIntegerRanges(cursor, dictionary, options.ranges);
      },
      MISSING: (reader) => (options.missing = reader.keyword()),
      FORMAT: () => parseFormat(cursor, options, context),
      CELLS: () => parseCells(cursor, options),
      COUNT(reader) {
        [options.rounding, options.spssForm] = ['CELL', true];
        for (const keyword of reader.keywords()) {
          if (keyword === 'ROUND' || keyword === 'TRUNCATE') options.truncate = keyword === 'TRUNCATE';
          else options.rounding = keyword;
        }
      },
      STATISTICS: () => parseStatistics(cursor, options),
      HIDESMALLCOUNTS() {
        const given = cursor.match('COUNT');
        cursor.match('=');
        options.hideCountsBelow = given ? cursor.integer({ min: 2 }) : 5;
      },
      METHOD(reader) {
        const method = reader.keyword();
        while (cursor.matchKeyword(['TIMER', 'CIN', 'SAMPLES'])) cursor.parenthesized(() => cursor.number({ min: 0 }));
        if (method !== 'ASYMPTOTIC')
          context.note(`METHOD=${method} was not done. Only 2 × 2 tables get an exact test, Fisher's.`);
      },
      WRITE(reader) {
        const start = cursor.position;
        if (reader.matchKeyword() !== 'NONE')
          cursor.fail('/WRITE is not supported. AGGREGATE can write counts to a file.', start);
      },
      BARCHART: () => (options.barChart = true),
    },
    { implicit: 'TABLES', dictionary },
  );
  if (!options.tables.length) cursor.fail('Name the variables of a table, as in CROSSTABS region BY sex.');
  return options;
}
