// What CTABLES was asked for, as it was written. Measurement levels may be unknown until the data are read, so the
// table expressions get their meaning later, in plan.ts.
import type { MultipleResponseSet } from '../../../data/dictionary';
import type { Adjustment } from '../../../numerics/contingency/column-tests';
import type { Axis } from '../../../output/pivot-table';
import type { Subcommands } from '../../../syntax/subcommands';
import type { Format } from '../../../values/format';
import type { SourceLocation } from '../../../values/user-error';
import type { Variable } from '../../../values/variable';
import type { SummaryFunction } from './summary-functions';

export const SUBCOMMANDS = {
  FORMAT: {
    usage: "[EMPTY=ZERO|BLANK|'text'] [MISSING='text'] [MINCOLWIDTH=n] [MAXCOLWIDTH=n] [UNITS=POINTS|INCHES|CM]",
    keywords: ['EMPTY', 'MISSING', 'MINCOLWIDTH', 'MAXCOLWIDTH', 'UNITS'],
    summary: 'What empty cells and missing statistics show.',
  },
  VLABELS: {
    usage: 'VARIABLES=var_list DISPLAY=DEFAULT|NAME|LABEL|BOTH|NONE',
    keywords: ['VARIABLES', 'DISPLAY'],
    summary: 'How variables are headed.',
  },
  MRSETS: {
    usage: 'COUNTDUPLICATES=NO|YES',
    keywords: ['COUNTDUPLICATES'],
    summary: 'Whether an answer that a case gives twice in a multiple category set is two responses.',
  },
  SMISSING: {
    keywords: ['VARIABLE', 'LISTWISE'],
    summary: 'Whether a missing value of one stacked scale variable is missing for them all.',
  },
  PCOMPUTE: { usage: '&name=EXPR(expression)', summary: 'Defines a category that is computed from others.' },
  PPROPERTIES: {
    usage: "&name... [LABEL='text'] [FORMAT=summary format...] [HIDESOURCECATS=NO|YES]",
    keywords: ['LABEL', 'FORMAT', 'HIDESOURCECATS'],
    summary: 'How computed categories are shown.',
  },
  WEIGHT: {
    usage: 'VARIABLE=var',
    keywords: ['VARIABLE'],
    summary: 'An adjustment weight, with which tests and intervals use the effective base.',
  },
  HIDESMALLCOUNTS: {
    usage: '[COUNT=n]',
    keywords: ['COUNT'],
    summary: 'Hides counts below n, which is 5 unless given.',
  },
  TABLE: {
    usage: 'rows [BY columns [BY layers]]',
    summary: 'Starts a table. In each part + stacks, > nests, and summaries follow a variable in square brackets.',
  },
  SLABELS: {
    usage: '[POSITION=COLUMN|ROW|LAYER] [VISIBLE=YES|NO]',
    keywords: ['POSITION', 'VISIBLE'],
    summary: 'Where the summaries are headed.',
  },
  CLABELS: {
    usage: 'AUTO | ROWLABELS=OPPOSITE|LAYER | COLLABELS=OPPOSITE|LAYER',
    keywords: ['AUTO', 'ROWLABELS', 'COLLABELS'],
    summary: 'Moves the innermost categories to another axis.',
  },
  CATEGORIES: {
    usage:
      "VARIABLES=var_list [[value, ...]] [ORDER=A|D] [KEY=VALUE|LABEL|summary(var)] [MISSING=EXCLUDE|INCLUDE] [TOTAL=NO|YES] [LABEL='text'] [POSITION=AFTER|BEFORE] [EMPTY=INCLUDE|EXCLUDE]",
    keywords: ['VARIABLES', 'ORDER', 'KEY', 'MISSING', 'TOTAL', 'LABEL', 'POSITION', 'EMPTY'],
    summary: 'Chooses and orders categories, and adds totals and subtotals.',
  },
  TITLES: {
    usage: "[TITLE='text'...] [CAPTION='text'...] [CORNER='text'...]",
    keywords: ['TITLE', 'CAPTION', 'CORNER'],
    summary: 'Text around the table, in which )DATE, )TIME and )TABLE are filled in.',
  },
  CRITERIA: { usage: 'CILEVEL=percent', keywords: ['CILEVEL'], summary: 'The level of confidence limits.' },
  SIGTEST: {
    usage: 'TYPE=CHISQUARE [ALPHA=level] [INCLUDEMRSETS=YES|NO] [CATEGORIES=ALLVISIBLE|SUBTOTALS]',
    keywords: ['TYPE', 'ALPHA', 'INCLUDEMRSETS', 'CATEGORIES'],
    summary: 'Tests each subtable for independence.',
  },
  COMPARETEST: {
    usage:
      'TYPE=PROP|MEAN [ALPHA=level [level]] [ADJUST=BONFERRONI|BH|NONE] [ORIGIN=COLUMN] [INCLUDEMRSETS=YES|NO] [MEANSVARIANCE=ALLCATS|TESTEDCATS] [CATEGORIES=ALLVISIBLE|SUBTOTALS] [MERGE=NO|YES] [STYLE=APA|SIMPLE] [SHOWSIG=NO|YES]',
    keywords: [
      ...(['TYPE', 'ALPHA', 'ADJUST', 'ORIGIN', 'INCLUDEMRSETS'] as const),
      ...(['MEANSVARIANCE', 'CATEGORIES', 'MERGE', 'STYLE', 'SHOWSIG'] as const),
    ],
    summary: 'Compares the proportions or the means of each pair of columns.',
  },
} as const satisfies Subcommands;

/** A variable or a multiple response set. */
export interface Subject {
  readonly name: string;
  readonly label?: string;
  readonly variables: readonly Variable[];
  readonly set?: MultipleResponseSet;
}

export const SPECIAL_FORMATS = ['NEGPAREN', 'NEQUAL', 'PAREN', 'PCTPAREN'] as const;

export interface SummaryFormat {
  readonly format: Format;
  readonly special?: (typeof SPECIAL_FORMATS)[number];
}

export interface Summary extends SummaryFunction {
  readonly percentile?: number;
  readonly shownAs?: SummaryFormat;
  readonly location?: SourceLocation;
}

export interface Summaries {
  readonly cells: readonly Summary[];
  readonly totals: readonly Summary[];
}

export type AxisExpression =
  | {
      readonly type: 'subject';
      readonly subject: Subject;
      readonly level?: 'C' | 'S';
      readonly location: SourceLocation;
    }
  | { readonly type: 'stack' | 'nest'; readonly parts: readonly AxisExpression[] }
  | { readonly type: 'summarized'; readonly inner: AxisExpression; readonly summaries: Summaries };

/** A string is a value, a date, or for a dichotomy set the name of a variable. An open end of a range is undefined. */
export type Literal = number | string;

export type Selector = { readonly location: SourceLocation } & (
  | { readonly type: 'value'; readonly value: Literal }
  | { readonly type: 'range'; readonly low?: Literal; readonly high?: Literal }
  | { readonly type: 'MISSING' | 'OTHERNM' }
);

export type Reference =
  | Selector
  | { readonly type: 'TOTAL'; readonly location: SourceLocation }
  | { readonly type: 'SUBTOTAL'; readonly number?: number; readonly location: SourceLocation };

export interface Postcompute {
  readonly name: string;
  readonly references: readonly Reference[];
  /** Takes the statistic of each reference. */
  evaluate(operands: readonly number[]): number;
  label: string;
  formats: readonly Summary[];
  hideSources: boolean;
}

export type ListEntry =
  | Selector
  | { readonly type: 'subtotal'; readonly label: string; readonly hides: boolean }
  | { readonly type: 'computed'; readonly postcompute: Postcompute };

export interface CategoryOptions {
  list?: readonly ListEntry[];
  descending?: boolean;
  key?: 'VALUE' | 'LABEL' | { readonly summary: Summary; readonly variable?: Variable };
  includeMissing?: boolean;
  total?: boolean;
  totalLabel?: string;
  totalsFirst?: boolean;
  excludeEmpty?: boolean;
}

export interface TestOptions {
  /** In ascending order. Only comparisons may have two. */
  alphas: number[];
  includeSets: boolean;
  useSubtotals: boolean;
}

export interface ComparisonOptions extends TestOptions {
  type: 'PROP' | 'MEAN';
  adjustment: Adjustment;
  poolAllColumns: boolean;
  merge: boolean;
  apaStyle: boolean;
  showSignificance: boolean;
}

export interface TableRequest {
  readonly axes: Readonly<Partial<Record<Axis, AxisExpression>>>;
  /** The expression in words, for )TABLE. */
  readonly description: string;
  /** By the name of a variable or a set. */
  readonly categories: Map<string, CategoryOptions>;
  summaryPosition: Axis;
  showSummaryLabels: boolean;
  move?: { readonly from: Axis; readonly to: Axis; readonly location: SourceLocation };
  readonly titles: Partial<Record<'TITLE' | 'CAPTION' | 'CORNER', string>>;
  confidence: number;
  independence?: TestOptions;
  comparisons: ComparisonOptions[];
}

export type HeadingDisplay = 'DEFAULT' | 'NAME' | 'LABEL' | 'BOTH' | 'NONE';

export interface CtablesOptions {
  readonly tables: TableRequest[];
  /** By the name of a variable or a set. */
  readonly headings: Map<string, HeadingDisplay>;
  empty?: 'ZERO' | { readonly text: string };
  missingText?: string;
  countDuplicates: boolean;
  listwise: boolean;
  weight?: Variable;
  smallCount?: number;
}
