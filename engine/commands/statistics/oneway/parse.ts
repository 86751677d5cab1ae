import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariable, parseVariables } from '../../../syntax/variable-lists';
import { isNumeric, type Variable } from '../../../values/variable';
import { MISSING_BY_ANALYSIS, parseMissing, type MissingOptions } from '../models/missing-option';
import type { Form } from '../models/model-table';
import { parsePostHocTest, POST_HOC_METHODS, PSPP_POST_HOC_METHODS, type PostHocTest } from '../models/post-hoc';

const STATISTICS = ['DESCRIPTIVES', 'HOMOGENEITY', 'EFFECTS', 'WELCH', 'BROWNFORSYTHE'] as const;
type Statistic = (typeof STATISTICS)[number];
const MAX_DEGREE = 5;

export const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list BY var', summary: 'The dependent variables and the factor that forms the groups.' },
  STATISTICS: { keywords: [...STATISTICS, 'ALL', 'NONE'], summary: 'Further statistics and tests.' },
  CONTRAST: { usage: 'number...', summary: 'Tests a weighted sum of the means, with one coefficient for each group.' },
  POLYNOMIAL: { usage: 'degree', summary: 'Splits the sum of squares between groups into trends up to this degree.' },
  POSTHOC: {
    usage: 'test... [ALPHA(level)]',
    keywords: [...POST_HOC_METHODS, 'ALPHA'],
    summary: 'Multiple comparisons.',
  },
  ES: { usage: '[OVERALL] [CONTRAST(POOLED)]', keywords: ['OVERALL', 'CONTRAST'], summary: 'Effect sizes.' },
  PLOT: { keywords: ['MEANS', 'NONE'], summary: 'A line chart of the means.' },
  CRITERIA: { usage: 'CILEVEL(level)', keywords: ['CILEVEL'], summary: 'The confidence level, 0.95 unless given.' },
  MISSING: MISSING_BY_ANALYSIS,
} as const satisfies Subcommands;

export interface OnewayOptions {
  variables: readonly Variable[];
  factor: Variable;
  readonly missing: MissingOptions;
  readonly statistics: Set<Statistic>;
  readonly contrasts: number[][];
  readonly postHoc: PostHocTest[];
  readonly effectSizes: Set<'OVERALL' | 'CONTRAST'>;
  degree: number;
  alpha: number;
  confidence: number;
  plot: boolean;
  form: Form;
}

export function parseOneway(cursor: Cursor, context: ProcedureContext): OnewayOptions {
  const { dictionary } = context;
  const options: Omit<OnewayOptions, 'factor'> & { factor?: Variable } = {
    variables: [],
    missing: { listwise: false, includeUserMissing: false },
    statistics: new Set(),
    contrasts: [],
    postHoc: [],
    effectSizes: new Set(),
    degree: 0,
    alpha: 0.05,
    confidence: 0.95,
    plot: false,
    form: 'pspp',
  };
  const level = (): number => cursor.parenthesized(() => cursor.number({ above: 0, below: 1 }));
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES() {
        options.variables = parseVariables(cursor, dictionary, { type: 'numeric' });
        cursor.expect('BY');
        options.factor = parseVariable(cursor, dictionary);
      },
      STATISTICS(reader) {
        for (const keyword of reader.keywords()) {
          if (keyword !== 'DESCRIPTIVES' && keyword !== 'HOMOGENEITY') options.form = 'spss';
          if (keyword === 'NONE') options.statistics.clear();
          else for (const statistic of keyword === 'ALL' ? STATISTICS : [keyword]) options.statistics.add(statistic);
        }
      },
      CONTRAST() {
        if (!cursor.isNumber()) cursor.expected('the coefficients of the contrast');
        options.contrasts.push(cursor.numbers());
      },
      POLYNOMIAL() {
        [options.form, options.degree] = ['spss', cursor.integer({ min: 1, max: MAX_DEGREE })];
      },
      POSTHOC() {
        while (!cursor.atSlashOrEnd) {
          if (cursor.match('ALPHA')) options.alpha = level();
          else parsePostHocTest(cursor, options.postHoc, context);
        }
        if (options.postHoc.some(({ method }) => !PSPP_POST_HOC_METHODS.includes(method))) options.form = 'spss';
      },
      ES(reader) {
        options.form = 'spss';
        do {
          const kind = reader.keyword();
          if (kind === 'CONTRAST' && cursor.is('(')) cursor.parenthesized(() => cursor.keyword(['POOLED']));
          options.effectSizes.add(kind);
        } while (!cursor.atSlashOrEnd);
      },
      PLOT(reader) {
        [options.form, options.plot] = ['spss', reader.keyword() === 'MEANS'];
      },
      CRITERIA(reader) {
        reader.keyword();
        [options.form, options.confidence] = ['spss', level()];
      },
      MISSING: (reader) => parseMissing(reader, options.missing),
    },
    { implicit: 'VARIABLES', dictionary },
  );
  const { factor } = options;
  if (!factor) cursor.fail('Name the variables and the factor, as in ONEWAY score BY group.');
  if (options.degree && !isNumeric(factor))
    cursor.fail(`POLYNOMIAL needs a numeric factor, but "${factor.name}" is a string.`, 0);
  if (options.effectSizes.has('CONTRAST') && !options.contrasts.length)
    context.note('There are no effect sizes of contrasts, because there is no /CONTRAST.');
  return { ...options, factor };
}
