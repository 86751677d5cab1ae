import type { Contrast } from '../../../numerics/linear-model/contrasts';
import type { LogisticCase } from '../../../numerics/logistic/influence';
import type { Convergence } from '../../../numerics/logistic/model';
import type { LogisticBlock, Thresholds } from '../../../numerics/logistic/selection';
import type { Subcommands } from '../../../syntax/subcommands';
import type { Variable } from '../../../values/variable';
import { SELECT_SUBCOMMAND, type CaseSelector } from '../models/case-selector';
import type { Form } from '../models/model-table';
import { CONTRAST_KINDS } from '../models/parse-contrast';
import type { SavedVariables, SaveRequest } from '../models/saved-variables';

type Measure = readonly [prefix: string, label: string, heading: string, of: (fit: LogisticCase) => number];

/** In the order in which they are saved. */
export const MEASURES = {
  PRED: ['PRE_', 'Predicted probability', 'Predicted', (fit) => fit.probability],
  COOK: ['COO_', "Analog of Cook's influence statistics", 'Cook', (fit) => fit.cooksInfluence],
  LEVER: ['LEV_', 'Leverage value', 'Leverage', (fit) => fit.leverage],
  RESID: ['RES_', 'Difference between observed and predicted probabilities', 'Resid', (fit) => fit.residual],
  LRESID: ['LRE_', 'Logit residual', 'LResid', (fit) => fit.logitResidual],
  SRESID: ['SRE_', 'Studentized residual', 'SResid', (fit) => fit.studentizedResidual],
  ZRESID: ['ZRE_', 'Normalized residual', 'ZResid', (fit) => fit.standardizedResidual],
  DEV: ['DEV_', 'Deviance value', 'Deviance', (fit) => fit.devianceResidual],
} as const satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];
export const SAVE_KEYWORDS = ['PRED', 'PGROUP', ...MEASURE_NAMES.slice(1), 'DFBETA'] as const;
export type SaveKeyword = (typeof SAVE_KEYWORDS)[number];
export const LOGISTIC_CONTRASTS = ['INDICATOR', ...CONTRAST_KINDS] as const;

export const SUBCOMMANDS = {
  VARIABLES: {
    usage: 'var [WITH terms]',
    summary: 'The outcome, which has two values, and the predictors. a*b is an interaction.',
  },
  METHOD: {
    usage: '{ENTER | FSTEP | BSTEP}[(COND | LR | WALD)] [terms]',
    keywords: ['ENTER', 'FSTEP', 'BSTEP'],
    summary: 'A block of terms, and how they enter or leave.',
  },
  CATEGORICAL: { usage: 'terms', summary: 'The predictors whose values are categories.' },
  CONTRAST: {
    usage: '(var)=kind[(reference)]',
    keywords: LOGISTIC_CONTRASTS,
    summary: 'Makes a predictor categorical, and says how to code it.',
  },
  ORIGIN: { summary: 'Leaves out the constant.' },
  NOCONST: { summary: 'The same as ORIGIN.' },
  NOORIGIN: { summary: 'Includes the constant, as by default.' },
  PRINT: {
    usage: 'CI(percent) GOODFIT CORR ITER(n) SUMMARY',
    keywords: ['DEFAULT', 'SUMMARY', 'CI', 'GOODFIT', 'CORR', 'ITER', 'ALL'],
    summary: 'Further tables and columns. SUMMARY shows only the last step of each block.',
  },
  CRITERIA: {
    usage: 'BCON(change) LCON(percent) ITERATE(n) EPS(e) CUT(p) PIN(p) POUT(p)',
    keywords: ['BCON', 'LCON', 'ITERATE', 'EPS', 'CUT', 'PIN', 'POUT'],
    summary: 'When to stop iterating, where to classify, and when terms enter and leave.',
  },
  MISSING: { keywords: ['EXCLUDE', 'INCLUDE'], summary: 'Whether user-missing values count.' },
  SELECT: SELECT_SUBCOMMAND,
  CLASSPLOT: { summary: 'A chart of the predicted probabilities of the two groups.' },
  CASEWISE: {
    usage: '[measure...] [OUTLIER(n)]',
    keywords: [...MEASURE_NAMES, 'PGROUP', 'OUTLIER'],
    summary: 'Lists all cases, or the outliers.',
  },
  ID: { usage: 'var', summary: 'Identifies the cases in the casewise list.' },
  SAVE: {
    usage: 'measure[(name)]...',
    keywords: SAVE_KEYWORDS,
    summary: 'Adds predictions, residuals and influence to the data.',
  },
} as const satisfies Subcommands;

/** A predictor, or the variables of an interaction. */
export type PredictorTerm = readonly Variable[];

export interface LogisticOptions {
  form: Form;
  dependent: Variable;
  terms: readonly PredictorTerm[];
  blocks: readonly LogisticBlock[];
  /** The categorical predictors. */
  readonly contrasts: Map<Variable, Contrast>;
  hasConstant: boolean;
  includeUserMissing: boolean;
  convergence: Convergence;
  thresholds: Thresholds;
  cut: number;
  readonly print: Set<'SUMMARY' | 'GOODFIT' | 'CORR'>;
  confidence?: number;
  /** Every how many iterations to show. */
  iterationStride?: number;
  selector?: CaseSelector;
  classPlot: boolean;
  casewise?: { measures: MeasureName[]; cutoff: number };
  id?: Variable;
  readonly saves: SaveRequest<SaveKeyword>[];
  readonly saved: SavedVariables;
}
