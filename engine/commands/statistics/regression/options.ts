import {
  SELECTION_METHODS,
  type SelectionCriteria,
  type SelectionMethod,
} from '../../../numerics/linear-model/selection';
import type { Subcommands } from '../../../syntax/subcommands';
import type { Variable } from '../../../values/variable';
import { SELECT_SUBCOMMAND, type CaseSelector } from '../models/case-selector';
import type { Form } from '../models/model-table';
import type { SavedVariables, SaveRequest } from '../models/saved-variables';
import { MEASURE_NAMES, SAVE_KEYWORDS, type MeasureName, type SaveKeyword } from './measures';

export const PSPP_STATISTICS = ['R', 'COEFF', 'ANOVA', 'BCOV', 'CI', 'TOL'] as const;
export const STATISTICS = [...PSPP_STATISTICS, 'OUTS', 'CHANGE', 'COLLIN', 'ZPP', 'SELECTION'] as const;
export type Statistic = (typeof STATISTICS)[number];
export const DESCRIPTIVES = ['MEAN', 'STDDEV', 'VARIANCE', 'CORR', 'SIG', 'COV', 'XPROD', 'N'] as const;
export type Descriptive = (typeof DESCRIPTIVES)[number];

const shortMethod = (method: SelectionMethod): { usage: string; summary: string } => ({
  usage: '[var_list]',
  summary: `Short for /METHOD=${method}.`,
});

export const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list', summary: 'The variables that a METHOD without its own list chooses from.' },
  DEPENDENT: { usage: 'var_list', summary: 'The variables to predict, each in a model of its own.' },
  METHOD: {
    usage: 'method [var_list]',
    keywords: SELECTION_METHODS,
    summary: 'A block of predictors, and how they enter or leave.',
  },
  ENTER: shortMethod('ENTER'),
  REMOVE: shortMethod('REMOVE'),
  FORWARD: shortMethod('FORWARD'),
  BACKWARD: shortMethod('BACKWARD'),
  STEPWISE: shortMethod('STEPWISE'),
  STATISTICS: {
    keywords: [...STATISTICS, 'DEFAULTS', 'ALL'],
    summary: 'The statistics of each model. CI takes a level in percent.',
  },
  CRITERIA: {
    usage: 'PIN(p) | FIN(f)  POUT(p) | FOUT(f)  TOLERANCE(t) MAXSTEPS(n) CIN(percent)',
    keywords: ['PIN', 'POUT', 'FIN', 'FOUT', 'TOLERANCE', 'MAXSTEPS', 'CIN', 'DEFAULTS'],
    summary: 'When predictors enter and leave, and the level of saved intervals.',
  },
  ORIGIN: { summary: 'Leaves out the constant.' },
  NOORIGIN: { summary: 'Includes the constant, as by default.' },
  MISSING: {
    keywords: ['LISTWISE', 'PAIRWISE', 'MEANSUBSTITUTION', 'INCLUDE'],
    summary: 'What becomes of missing values.',
  },
  DESCRIPTIVES: {
    keywords: [...DESCRIPTIVES, 'DEFAULTS', 'ALL', 'NONE'],
    summary: 'Means and correlations of the variables.',
  },
  SELECT: SELECT_SUBCOMMAND,
  REGWGT: { usage: 'var', summary: 'Weighted least squares. These weights do not count as cases.' },
  RESIDUALS: {
    usage: 'DURBIN HISTOGRAM(measures) NORMPROB(measures) OUTLIERS(measures) ID(var)',
    keywords: ['DURBIN', 'HISTOGRAM', 'NORMPROB', 'OUTLIERS', 'ID', 'DEFAULTS'],
    summary: 'Tests and charts of the residuals.',
  },
  CASEWISE: {
    usage: 'OUTLIERS(n) | ALL  PLOT(measure) measure...',
    keywords: ['OUTLIERS', 'ALL', 'PLOT', 'DEPENDENT', 'DEFAULTS', ...MEASURE_NAMES],
    summary: 'Lists the cases that the model fits badly, or all.',
  },
  SCATTERPLOT: { usage: '(y, x)...', summary: 'Plots variables, and measures such as *ZRESID and *ZPRED.' },
  PARTIALPLOT: {
    usage: 'ALL | var_list',
    summary: 'Plots the dependent against a predictor, both freed of the other predictors.',
  },
  SAVE: {
    usage: 'measure[(name)]...',
    keywords: SAVE_KEYWORDS,
    summary: 'Adds predictions, residuals and influence to the data.',
  },
} as const satisfies Subcommands;

export type PlotAxis = MeasureName | Variable;

export interface Casewise {
  /** Cases whose standardized residual is at least this large are listed. */
  cutoff: number;
  plotted: MeasureName;
  readonly listed: Set<MeasureName>;
}

export interface Diagnostics {
  durbinWatson: boolean;
  histograms: MeasureName[];
  normalPlots: MeasureName[];
  outliers: MeasureName[];
  readonly scatterplots: (readonly [y: PlotAxis, x: PlotAxis])[];
  partialPlots?: readonly Variable[] | 'ALL';
  casewise?: Casewise;
  id?: Variable;
}

export interface RegressionOptions {
  form: Form;
  /** The dependents, then the predictors. Variable i is column i + 1 of the model. */
  variables: readonly Variable[];
  dependents: readonly Variable[];
  blocks: readonly { readonly method: SelectionMethod; readonly variables: readonly Variable[] }[];
  statistics: Set<Statistic>;
  readonly descriptives: Set<Descriptive>;
  criteria: SelectionCriteria;
  confidence: number;
  savedConfidence: number;
  hasConstant: boolean;
  missing: 'LISTWISE' | 'PAIRWISE' | 'MEANSUBSTITUTION';
  includeUserMissing: boolean;
  selector?: CaseSelector;
  regressionWeight?: Variable;
  readonly diagnostics: Diagnostics;
  readonly saves: SaveRequest<SaveKeyword>[];
  readonly saved: SavedVariables;
}
