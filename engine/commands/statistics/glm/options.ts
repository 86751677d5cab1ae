import type { Contrast } from '../../../numerics/linear-model/contrasts';
import type { Term } from '../../../numerics/linear-model/design';
import type { SumOfSquaresType } from '../../../numerics/linear-model/general-model';
import type { Adjustment } from '../../../numerics/means/post-hoc';
import type { Subcommands } from '../../../syntax/subcommands';
import type { Variable } from '../../../values/variable';
import type { Form } from '../models/model-table';
import { CONTRAST_KINDS } from '../models/parse-contrast';
import { POST_HOC_METHODS, type PostHocTest } from '../models/post-hoc';
import type { SavedVariables, SaveRequest } from '../models/saved-variables';

export const PRINT_KEYWORDS = ['DESCRIPTIVE', 'ETASQ', 'OPOWER', 'HOMOGENEITY', 'PARAMETER'] as const;
export const SAVE_KEYWORDS = ['PRED', 'SEPRED', 'RESID', 'ZRESID', 'SRESID', 'DRESID', 'COOK', 'LEVER'] as const;
export type SaveKeyword = (typeof SAVE_KEYWORDS)[number];

export const BETWEEN_SUBCOMMANDS = {
  RANDOM: {
    usage: 'factors',
    summary: 'The factors whose levels are a random sample. Each term then has its own error.',
  },
  METHOD: {
    usage: 'SSTYPE(1 | 2 | 3)',
    keywords: ['SSTYPE'],
    summary: 'The type of the sums of squares, 3 unless given.',
  },
  INTERCEPT: { keywords: ['INCLUDE', 'EXCLUDE'], summary: 'Whether the model has an intercept.' },
  MISSING: { keywords: ['EXCLUDE', 'INCLUDE'], summary: 'Whether user-missing values count.' },
  CRITERIA: {
    usage: 'ALPHA(level)',
    keywords: ['ALPHA', 'EPS'],
    summary: 'The level of intervals and power, 0.05 unless given.',
  },
  DESIGN: {
    usage: 'a b a*b c(a)...',
    summary: 'The terms. By default, the covariates and all combinations of the factors.',
  },
  PRINT: { keywords: PRINT_KEYWORDS, summary: 'Further tables and columns.' },
  EMMEANS: {
    usage: 'TABLES(OVERALL | a*b) [WITH(covariate=MEAN | number)] [COMPARE[(a)] [ADJ(method)]]',
    keywords: ['TABLES', 'WITH', 'COMPARE', 'ADJ'],
    summary: 'Estimated marginal means, and comparisons adjusted by LSD, BONFERRONI or SIDAK.',
  },
  POSTHOC: {
    usage: 'factors (test...)',
    keywords: POST_HOC_METHODS,
    summary: 'Multiple comparisons of observed means.',
  },
  CONTRAST: {
    usage: '(factor)=kind',
    keywords: CONTRAST_KINDS,
    summary: 'Tests contrasts among the levels of a factor.',
  },
  PLOT: {
    usage: 'PROFILE(a[*b[*c]]...) TYPE=LINE|BAR ERRORBAR=NO|CI|SE(n) MEANREFERENCE=NO|YES YAXIS=AUTO|0',
    keywords: ['PROFILE', 'SPREADLEVEL', 'RESIDUALS', 'TYPE', 'ERRORBAR', 'MEANREFERENCE', 'YAXIS'],
    summary: 'Charts of marginal means, of spread against level, and of residuals.',
  },
  SAVE: {
    usage: 'measure[(name)]...',
    keywords: SAVE_KEYWORDS,
    summary: 'Adds predictions, residuals and influence to the data.',
  },
} as const satisfies Subcommands;

export const SUBCOMMANDS = {
  ...BETWEEN_SUBCOMMANDS,
  WSFACTOR: {
    usage: 'name levels [contrast]...',
    keywords: CONTRAST_KINDS,
    summary: 'Factors that the dependents are repeated over.',
  },
  MEASURE: { usage: 'name...', summary: 'Names the measures, when more than one is repeated.' },
  WSDESIGN: { usage: 'a b a*b...', summary: 'The within-subjects terms. By default, all combinations.' },
} as const satisfies Subcommands;

export interface NamedTerm extends Term {
  readonly name: string;
}

export interface WithinFactor {
  readonly name: string;
  readonly levelCount: number;
  readonly contrast: Contrast;
}

/** A factor of either kind, by its position among those of its kind. */
export interface FactorPlace {
  readonly isWithin: boolean;
  readonly index: number;
}

export interface MeansRequest {
  readonly factors: readonly FactorPlace[];
  /** By covariate. Its mean is used where there is none. */
  readonly covariateValues: readonly (number | undefined)[];
  /** The position in `factors` of the one whose levels are compared. */
  readonly compared?: number;
  readonly adjustment: Adjustment;
}

export interface Plots {
  readonly profiles: MeansRequest[];
  type: 'line' | 'bar';
  /** Confidence intervals, or a number of standard errors. */
  errorBars?: 'CI' | number;
  meanReference: boolean;
  fromZero: boolean;
  spreadLevel: boolean;
  residuals: boolean;
}

export interface ModelVariables {
  readonly dependents: readonly Variable[];
  readonly factors: readonly Variable[];
  readonly covariates: readonly Variable[];
  readonly within: WithinFactor[];
}

export interface GlmOptions extends ModelVariables {
  form: Form;
  /** Positions in `factors`. */
  readonly randomFactors: number[];
  /** The intercept, if any, comes first. */
  terms: readonly NamedTerm[];
  /** Each is some positions in `within`. */
  withinTerms: readonly (readonly number[])[];
  /** Empty without repeated measures. */
  measures: readonly string[];
  hasIntercept: boolean;
  type: SumOfSquaresType;
  alpha: number;
  includeUserMissing: boolean;
  readonly print: Set<(typeof PRINT_KEYWORDS)[number]>;
  readonly means: MeansRequest[];
  readonly postHoc: { readonly factor: number; readonly tests: readonly PostHocTest[] }[];
  readonly contrasts: { readonly factor: number; readonly contrast: Contrast }[];
  readonly plots: Plots;
  readonly saves: SaveRequest<SaveKeyword>[];
  readonly saved: SavedVariables;
}
