import type { IntraclassOptions } from '../../../numerics/reliability';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';

const STATISTICS = ['DESCRIPTIVES', 'COVARIANCES', 'CORRELATIONS', 'SCALE', 'ANOVA', 'TUKEY', 'HOTELLING'] as const;
const SUMMARIES = ['MEANS', 'VARIANCES', 'COVARIANCES', 'CORRELATIONS', 'TOTAL'] as const;

export const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list', summary: 'The items, all of which a case must have.' },
  SCALE: {
    usage: "('name') = var_list | ALL",
    summary: 'A scale to analyse. By default there is one, of all the items.',
  },
  MODEL: {
    usage: 'ALPHA | SPLIT[(n)] | GUTTMAN',
    keywords: ['ALPHA', 'SPLIT', 'GUTTMAN'],
    summary: 'The coefficients to give.',
  },
  STATISTICS: {
    keywords: [...STATISTICS, 'FRIEDMAN', 'COCHRAN', 'ALL'],
    summary: 'Tables about the items and the scale.',
  },
  SUMMARY: {
    keywords: [...SUMMARIES, 'ALL'],
    summary: 'Summaries across the items; TOTAL sets each against the rest.',
  },
  ICC: {
    usage: '[MODEL(MIXED | RANDOM | ONEWAY)] [TYPE(CONSISTENCY | ABSOLUTE)] [CIN=percent] [TESTVAL=x]',
    keywords: ['MODEL', 'TYPE', 'CIN', 'TESTVAL'],
    summary: 'Adds intraclass correlations.',
  },
  MISSING: { keywords: ['EXCLUDE', 'INCLUDE'], summary: 'Whether user-missing values count.' },
  METHOD: { keywords: ['COVARIANCE'], summary: 'The covariance matrix is always what is used.' },
} as const satisfies Subcommands;

export interface Scale {
  readonly name: string;
  readonly items: readonly Variable[];
  model?: 'ALPHA' | 'SPLIT' | 'GUTTMAN';
  /** How many items form the first part, if the user said. */
  firstCount?: number;
}

export interface ReliabilityOptions {
  readonly variables: readonly Variable[];
  readonly scales: readonly Scale[];
  readonly statistics: ReadonlySet<(typeof STATISTICS)[number] | 'FRIEDMAN' | 'COCHRAN'>;
  readonly summaries: ReadonlySet<(typeof SUMMARIES)[number]>;
  readonly intraclass?: IntraclassOptions;
  readonly includeUserMissing: boolean;
}

function parseIntraclass(cursor: Cursor, keyword: () => 'MODEL' | 'TYPE' | 'CIN' | 'TESTVAL'): IntraclassOptions {
  let [isOneWay, level, testValue] = [false, 0.95, 0];
  let form: IntraclassOptions['form'] = 'CONSISTENCY';
  while (!cursor.atSlashOrEnd) {
    const name = keyword();
    cursor.match('=');
    if (name === 'MODEL')
      isOneWay = cursor.parenthesized(() => cursor.keyword(['MIXED', 'RANDOM', 'ONEWAY'])) === 'ONEWAY';
    else if (name === 'TYPE') form = cursor.parenthesized(() => cursor.keyword(['CONSISTENCY', 'ABSOLUTE']));
    else if (name === 'CIN') level = cursor.number({ above: 0, below: 100 }) / 100;
    else testValue = cursor.number({ min: 0, below: 1 });
  }
  return { form: isOneWay ? 'ONEWAY' : form, level, testValue };
}

function parseScale(cursor: Cursor, variables: readonly Variable[], { dictionary }: ProcedureContext): Scale {
  const name = cursor.parenthesized(() =>
    cursor.isString() ? cursor.string() : cursor.match('ALL') ? 'ALL' : cursor.name(),
  );
  cursor.match('=');
  const start = cursor.position;
  const items = cursor.match('ALL') ? variables : parseVariables(cursor, dictionary, { type: 'numeric' });
  const stranger = items.find((item) => !variables.includes(item));
  if (stranger) cursor.fail(`"${stranger.name}" must also be named on VARIABLES, before SCALE.`, start);
  return { name, items };
}

export function parseReliability(cursor: Cursor, context: ProcedureContext): ReliabilityOptions {
  let variables: Variable[] = [];
  let intraclass: IntraclassOptions | undefined;
  let includeUserMissing = false;
  /** A MODEL belongs to the SCALE before it. One that comes first holds for all. */
  const shared: Pick<Scale, 'model' | 'firstCount'> = {};
  const scales: Scale[] = [];
  const statistics: (typeof SUBCOMMANDS.STATISTICS.keywords)[number][] = [];
  const summaries: (typeof SUBCOMMANDS.SUMMARY.keywords)[number][] = [];
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => (variables = parseVariables(cursor, context.dictionary, { type: 'numeric' })),
      SCALE: () => scales.push({ ...shared, ...parseScale(cursor, variables, context) }),
      MODEL({ keyword }) {
        const scale = scales.at(-1) ?? shared;
        scale.model = keyword();
        if (scale.model === 'SPLIT' && cursor.is('('))
          scale.firstCount = cursor.parenthesized(() => cursor.integer({ min: 1 }));
      },
      STATISTICS: ({ keywords }) => statistics.push(...keywords()),
      SUMMARY: ({ keywords }) => summaries.push(...keywords()),
      ICC: ({ keyword }) => (intraclass = parseIntraclass(cursor, keyword)),
      MISSING: ({ keyword }) => (includeUserMissing = keyword() === 'INCLUDE'),
      METHOD: ({ keyword }) => keyword(),
    },
    { implicit: 'VARIABLES', dictionary: context.dictionary },
  );
  if (!scales.length) scales.push({ ...shared, name: 'ANY', items: variables });
  for (const { items, firstCount = 1 } of scales) {
    if (items.length < 2) cursor.fail('A scale needs at least two items.');
    if (firstCount >= items.length)
      cursor.fail(`SPLIT(${firstCount}) leaves none of the ${items.length} items for the second part.`);
  }
  // PSPP has no summary but TOTAL, so on its own ALL means just that.
  const allSummaries = statistics.length || intraclass ? SUMMARIES : (['TOTAL'] as const);
  return {
    ...{ variables, scales, intraclass, includeUserMissing },
    statistics: new Set(statistics.flatMap((keyword) => (keyword === 'ALL' ? STATISTICS : [keyword]))),
    summaries: new Set(summaries.flatMap((keyword) => (keyword === 'ALL' ? allSummaries : [keyword]))),
  };
}
