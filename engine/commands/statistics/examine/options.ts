import type { MEstimator } from '../../../numerics/m-estimators';
import type { PercentileMethod } from '../../../numerics/percentiles';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type SubcommandReader, type Subcommands } from '../../../syntax/subcommands';
import { parseVariable, parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';

const PLOTS = ['BOXPLOT', 'STEMLEAF', 'HISTOGRAM', 'NPPLOT', 'SPREADLEVEL'] as const;
const DEFAULT_PERCENTILES = [5, 10, 25, 50, 75, 90, 95];
const MAX_EXTREMES = 10_000;
const DEFAULT_CONSTANTS: Record<MEstimator, readonly number[]> = {
  HUBER: [1.339],
  TUKEY: [4.685],
  HAMPEL: [1.7, 3.4, 8.5],
  ANDREW: [1.34],
};
export const M_ESTIMATORS = Object.keys(DEFAULT_CONSTANTS) as MEstimator[];

export const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list [BY factor [BY factor] ...]', summary: 'The variables to explore, and the groups.' },
  STATISTICS: {
    keywords: ['DESCRIPTIVES', 'EXTREME', 'ALL', 'NONE'],
    summary: 'Descriptive statistics, and with EXTREME(n) the n highest and lowest cases.',
  },
  PLOT: {
    keywords: [...PLOTS, 'ALL', 'NONE'],
    summary: 'The plots, which bring tests of normality. SPREADLEVEL(t) raises the data to the power t first.',
  },
  PERCENTILES: {
    keywords: ['HAVERAGE', 'WAVERAGE', 'ROUND', 'EMPIRICAL', 'AEMPIRICAL', 'NONE'],
    usage: '[(percent, ...)] [method]',
    summary: "Percentiles by one of five methods, and Tukey's hinges.",
  },
  MESTIMATORS: {
    keywords: [...M_ESTIMATORS, 'ALL', 'NONE'],
    summary: 'Robust estimates of location, each with its tuning constants in parentheses.',
  },
  CINTERVAL: { usage: 'percent', summary: 'The confidence level for the mean.' },
  COMPARE: {
    keywords: ['GROUPS', 'VARIABLES'],
    summary: 'Whether each variable has its own box plot, or all share one.',
  },
  ID: { usage: 'variable', summary: 'Names outliers and extreme cases, in place of case numbers.' },
  TOTAL: { summary: 'Also shows results for all cases together.' },
  NOTOTAL: { summary: 'Shows results for the groups only.' },
  MISSING: {
    keywords: ['LISTWISE', 'PAIRWISE', 'EXCLUDE', 'INCLUDE', 'REPORT', 'NOREPORT'],
    summary: 'How missing values are left out. REPORT makes groups of the missing values of factors.',
  },
} as const satisfies Subcommands;

export interface ExamineOptions {
  dependents: Variable[];
  /** Each is analysed in turn: the factors whose combinations make the groups. */
  terms: Variable[][];
  total: boolean;
  descriptives: boolean;
  extremes: number;
  plots: Set<(typeof PLOTS)[number]>;
  /** For spread versus level: 0 takes logarithms. Without it, the best power is estimated. */
  power?: number;
  percentiles: readonly number[];
  method: PercentileMethod;
  mEstimators: Map<MEstimator, readonly number[]>;
  confidence: number;
  compareVariables: boolean;
  id?: Variable;
  listwise: boolean;
  includeUserMissing: boolean;
  reportMissing: boolean;
}

/** `a b BY c d` is a, b by c, and d. */
function parseTerms(cursor: Cursor, dictionary: VariableLookup): Variable[][] {
  const terms: Variable[][] = [];
  while (cursor.match('BY')) {
    const factors = parseVariables(cursor, dictionary, { duplicates: 'keep' });
    terms.at(-1)?.push(factors.shift()!);
    for (const factor of factors) terms.push([factor]);
  }
  return terms;
}

function parseStatistics(cursor: Cursor, reader: SubcommandReader<string>, options: ExamineOptions): void {
  if (cursor.atSlashOrEnd) options.descriptives = true;
  for (; !cursor.atSlashOrEnd; cursor.match(',')) {
    const keyword = reader.keyword();
    if (keyword !== 'EXTREME') options.descriptives = keyword !== 'NONE';
    if (keyword !== 'DESCRIPTIVES') options.extremes = keyword === 'NONE' ? 0 : 5;
    if (keyword === 'EXTREME' && cursor.is('('))
      options.extremes = cursor.parenthesized(() => cursor.integer({ min: 0, max: MAX_EXTREMES }));
  }
}

function parsePlots(cursor: Cursor, options: ExamineOptions): void {
  if (cursor.atSlashOrEnd) options.plots = new Set(['BOXPLOT', 'STEMLEAF']);
  for (; !cursor.atSlashOrEnd; cursor.match(',')) {
    const keyword = cursor.keyword(SUBCOMMANDS.PLOT.keywords);
    if (keyword === 'ALL' || keyword === 'NONE') options.plots = new Set(keyword === 'ALL' ? PLOTS : []);
    else options.plots.add(keyword);
    if (keyword === 'SPREADLEVEL' && cursor.is('(')) options.power = cursor.parenthesized(() => cursor.number());
  }
}

function parseMEstimators(cursor: Cursor, { mEstimators }: ExamineOptions): void {
  do {
    const start = cursor.position;
    const keyword = cursor.atSlashOrEnd ? 'ALL' : cursor.keyword(SUBCOMMANDS.MESTIMATORS.keywords);
    if (keyword === 'NONE') mEstimators.clear();
    else if (keyword === 'ALL') for (const name of M_ESTIMATORS) mEstimators.set(name, DEFAULT_CONSTANTS[name]);
    else {
      const usual = DEFAULT_CONSTANTS[keyword];
      const constants = cursor.is('(') ? cursor.parenthesized(() => cursor.numbers({ above: 0 })) : usual;
      if (constants.length !== usual.length || constants[0] > constants[1] || constants[1] >= constants[2]) {
        cursor.fail(`Give the constants as in ${keyword}(${usual.join(', ')}).`, start);
      }
      mEstimators.set(keyword, constants);
    }
    cursor.match(',');
  } while (!cursor.atSlashOrEnd);
}

export function parseExamine(cursor: Cursor, { dictionary }: ProcedureContext): ExamineOptions {
  const options: ExamineOptions = {
    dependents: [],
    terms: [],
    total: true,
    descriptives: false,
    extremes: 0,
    plots: new Set(),
    percentiles: [],
    method: 'HAVERAGE',
    mEstimators: new Map(),
    confidence: 95,
    compareVariables: false,
    listwise: true,
    includeUserMissing: false,
    reportMissing: false,
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES() {
        if (options.dependents.length) cursor.fail('EXAMINE takes one list of variables. Join the lists.');
        options.dependents = parseVariables(cursor, dictionary, { type: 'numeric' });
        options.terms = parseTerms(cursor, dictionary);
      },
      STATISTICS: (reader) => parseStatistics(cursor, reader, options),
      PLOT: () => parsePlots(cursor, options),
      PERCENTILES(reader) {
        const listed = cursor.is('(') ? cursor.parenthesized(() => cursor.numbers({ min: 0, max: 100 })) : [];
        cursor.match('=');
        const method = reader.keywords().at(-1) ?? 'HAVERAGE';
        options.percentiles = method === 'NONE' ? [] : listed.length ? [...new Set(listed)] : DEFAULT_PERCENTILES;
        if (method !== 'NONE') options.method = method;
      },
      MESTIMATORS: () => parseMEstimators(cursor, options),
      CINTERVAL: () => (options.confidence = cursor.number({ above: 0, below: 100 })),
      COMPARE: (reader) => (options.compareVariables = reader.keyword() === 'VARIABLES'),
      ID: () => (options.id = parseVariable(cursor, dictionary)),
      TOTAL: () => (options.total = true),
      NOTOTAL: () => (options.total = false),
      MISSING(reader) {
        for (const keyword of reader.keywords()) {
          if (keyword.endsWith('WISE')) options.listwise = keyword === 'LISTWISE';
          else if (keyword.endsWith('CLUDE')) options.includeUserMissing = keyword === 'INCLUDE';
          else options.reportMissing = keyword === 'REPORT';
        }
      },
    },
    { implicit: 'VARIABLES', dictionary },
  );
  if (!options.dependents.length) cursor.fail('Name the variables to explore, as in EXAMINE income BY sex.');
  return options;
}
