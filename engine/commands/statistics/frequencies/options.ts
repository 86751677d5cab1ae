import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type SubcommandReader, type Subcommands } from '../../../syntax/subcommands';
import { atVariables, parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { DEFAULT_MOMENT_KEYWORDS, MOMENT_KEYWORDS, type MomentKeyword } from '../describe/moment-statistics';

export type StatisticKeyword = MomentKeyword | 'MEDIAN' | 'MODE';

/** In the order of the table, where the median and the mode follow the mean and its error. */
const STATISTICS: readonly StatisticKeyword[] = [
  ...MOMENT_KEYWORDS.slice(0, 2),
  'MEDIAN',
  'MODE',
  ...MOMENT_KEYWORDS.slice(2),
];
const CHART_KEYWORDS = ['MINIMUM', 'MAXIMUM', 'FREQUENCY', 'PERCENT'] as const;
const MAX_NTILES = 1000;

export const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list', summary: 'The variables to count.' },
  FORMAT: {
    keywords: ['TABLE', 'NOTABLE', 'LIMIT', 'AVALUE', 'DVALUE', 'AFREQ', 'DFREQ'],
    summary: 'The order of the values, and whether to show tables: LIMIT(n) leaves out those of more than n values.',
  },
  MISSING: { keywords: ['EXCLUDE', 'INCLUDE'], summary: 'Whether user-missing values count as valid.' },
  STATISTICS: { keywords: [...STATISTICS, 'DEFAULT', 'ALL', 'NONE'], summary: 'The statistics to show.' },
  PERCENTILES: { usage: 'percent ...', summary: 'The percentiles to show, from 0 to 100.' },
  NTILES: { usage: 'n', summary: 'Shows the percentiles that cut the cases into n equal parts.' },
  ALGORITHM: {
    keywords: ['ENHANCED', 'COMPATIBLE'],
    summary: "Finds percentiles at position (n - 1)p + 1, or with COMPATIBLE at SPSS's (n + 1)p.",
  },
  GROUPED: {
    usage: 'var_list [(width) | (boundary, ...)]',
    summary: 'Takes the values as midpoints of classes, for the median and percentiles.',
  },
  HISTOGRAM: {
    keywords: [...CHART_KEYWORDS, 'NORMAL', 'NONORMAL'],
    summary: 'Draws a histogram of each numeric variable, of the values from MINIMUM(n) to MAXIMUM(n).',
  },
  BARCHART: {
    keywords: CHART_KEYWORDS,
    summary: 'Draws a bar for each value whose count is from MINIMUM(n) to MAXIMUM(n).',
  },
  PIECHART: {
    keywords: [...CHART_KEYWORDS, 'MISSING', 'NOMISSING'],
    summary: 'Draws a slice for each value from MINIMUM(n) to MAXIMUM(n).',
  },
  ORDER: {
    keywords: ['ANALYSIS', 'VARIABLE'],
    summary: 'Whether the statistics share one table, or each variable has its own.',
  },
} as const satisfies Subcommands;

export interface ChartOptions {
  minimum?: number;
  maximum?: number;
  ceiling?: number;
  percent?: boolean;
  normalCurve?: boolean;
  withMissing?: boolean;
}

export interface FrequenciesOptions {
  variables: Variable[];
  statistics: readonly StatisticKeyword[];
  /** Ascending, from 0 to 100. */
  percentiles: number[];
  method: 'LINEAR' | 'HAVERAGE';
  /** For each grouped variable: nothing for midpoints, one class width, or the class boundaries. */
  grouped: Map<Variable, readonly number[]>;
  order: 'AVALUE' | 'DVALUE' | 'AFREQ' | 'DFREQ';
  /** The most values that a table may have. */
  limit: number;
  includeUserMissing: boolean;
  byVariable: boolean;
  histogram?: ChartOptions;
  barChart?: ChartOptions;
  pieChart?: ChartOptions;
}

function parseChart(cursor: Cursor, reader: SubcommandReader<string>): ChartOptions {
  const chart: ChartOptions = {};
  const start = cursor.position;
  while (!cursor.atSlashOrEnd) {
    const keyword = reader.keyword();
    if (keyword === 'MINIMUM') chart.minimum = cursor.parenthesized(() => cursor.number());
    else if (keyword === 'MAXIMUM') chart.maximum = cursor.parenthesized(() => cursor.number());
    else if (keyword.endsWith('NORMAL')) chart.normalCurve = keyword === 'NORMAL';
    else if (keyword.endsWith('MISSING')) chart.withMissing = keyword === 'MISSING';
    else {
      chart.percent = keyword === 'PERCENT';
      if (cursor.is('(')) chart.ceiling = cursor.parenthesized(() => cursor.number({ above: 0 }));
    }
    cursor.match(',');
  }
  if ((chart.minimum ?? -Infinity) > (chart.maximum ?? Infinity)) cursor.fail('MINIMUM is above MAXIMUM.', start);
  return chart;
}

function parseGrouped(cursor: Cursor, { dictionary }: ProcedureContext, { grouped }: FrequenciesOptions): void {
  do {
    const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
    const start = cursor.position;
    const classes = cursor.is('(') ? cursor.parenthesized(() => cursor.numbers()) : [];
    if (classes.length === 1 ? classes[0] <= 0 : classes.some((boundary, i) => boundary <= classes[i - 1])) {
      cursor.fail('Give one positive class width, or class boundaries in ascending order.', start);
    }
    for (const variable of variables) grouped.set(variable, classes);
  } while (atVariables(cursor, dictionary));
}

export function parseFrequencies(cursor: Cursor, context: ProcedureContext): FrequenciesOptions {
  const { dictionary } = context;
  const options: FrequenciesOptions = {
    variables: [],
    statistics: DEFAULT_MOMENT_KEYWORDS,
    percentiles: [],
    method: 'LINEAR',
    grouped: new Map(),
    order: 'AVALUE',
    limit: Infinity,
    includeUserMissing: false,
    byVariable: false,
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () =>
        (options.variables = [...new Set([...options.variables, ...parseVariables(cursor, dictionary)])]),
      FORMAT(reader) {
        for (; !cursor.atSlashOrEnd; cursor.match(',')) {
          const keyword = reader.keyword();
          if (keyword === 'LIMIT') options.limit = cursor.parenthesized(() => cursor.integer({ min: 0 }));
          else if (keyword === 'TABLE') options.limit = Infinity;
          else if (keyword === 'NOTABLE') options.limit = -1;
          else options.order = keyword;
        }
      },
      MISSING: (reader) => (options.includeUserMissing = reader.keywords().at(-1) === 'INCLUDE'),
      STATISTICS(reader) {
        const asked = reader.keywords();
        if (!asked.length || asked.includes('DEFAULT')) asked.push(...DEFAULT_MOMENT_KEYWORDS);
        options.statistics = STATISTICS.filter((keyword) => asked.includes(keyword) || asked.includes('ALL'));
      },
      PERCENTILES() {
        if (!cursor.isNumber()) cursor.expected('a percentage from 0 to 100');
        options.percentiles.push(...cursor.numbers({ min: 0, max: 100 }));
      },
      NTILES() {
        const parts = cursor.integer({ min: 1, max: MAX_NTILES });
        for (let i = 0; i <= parts; i++) options.percentiles.push((100 * i) / parts);
      },
      ALGORITHM: (reader) => (options.method = reader.keyword() === 'COMPATIBLE' ? 'HAVERAGE' : 'LINEAR'),
      GROUPED: () => parseGrouped(cursor, context, options),
      HISTOGRAM: (reader) => (options.histogram = parseChart(cursor, reader)),
      BARCHART: (reader) => (options.barChart = parseChart(cursor, reader)),
      PIECHART: (reader) => (options.pieChart = parseChart(cursor, reader)),
      ORDER: (reader) => (options.byVariable = reader.keyword() === 'VARIABLE'),
    },
    { implicit: 'VARIABLES', dictionary },
  );
  if (!options.variables.length) cursor.fail('Name the variables to count, as in FREQUENCIES sex region.');
  options.percentiles = [...new Set(options.percentiles)].sort((a, b) => a - b);
  return options;
}
