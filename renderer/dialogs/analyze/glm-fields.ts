// What the Univariate, Multivariate and Repeated Measures dialogs share.
import { choice, flag, flags, number, section, subset, variables, type StateOf } from '../framework/fields';
import { after, call, sub, type Part } from '../framework/syntax';
import {
  CONTRASTS,
  contrastSyntax,
  hasReference,
  LEVEL,
  POST_HOC_TESTS,
  postHocTests,
  REFERENCE,
  USER_MISSING,
} from './shared-fields';

const MAX_FACTORS = 10;
/** More variables than this are offered in pairs only. */
const MOST_IN_TRIPLES = 6;
const MOST_TERMS_OFFERED = 120;

/** The part of a state that names the model's variables. Repeated Measures adds within-subjects factors. */
interface ModelVariables {
  readonly factors: readonly string[];
  readonly covariates: readonly string[];
  readonly within1?: string;
  readonly within2?: string;
  readonly within3?: string;
}

/** Every combination of up to `most` names, the shorter first. */
function combinations(names: readonly string[], most: number): string[][] {
  const sized = (size: number, from: number): string[][] =>
    size === 0
      ? [[]]
      : names.slice(from).flatMap((name, i) => sized(size - 1, from + i + 1).map((rest) => [name, ...rest]));
  return Array.from({ length: most }, (_, i) => sized(i + 1, 0)).flat();
}

const crossed = (names: readonly string[]): string => names.join('*');

function termsOf(names: readonly string[]): string[] {
  const offered = combinations(names, names.length > MOST_IN_TRIPLES ? 2 : 3);
  return offered.slice(0, Math.max(names.length, MOST_TERMS_OFFERED)).map(crossed);
}

export function withinFactors({ within1, within2, within3 }: Partial<ModelVariables>): string[] {
  return [within1, within2, within3].flatMap((name) => name || []);
}

const factorTerms = (state: ModelVariables): string[] => termsOf([...withinFactors(state), ...state.factors]);

export const PREDICTORS = {
  factors: variables('Fixed factors', { min: 0, max: MAX_FACTORS, rows: 2, categorical: true }),
  covariates: variables('Covariates', { min: 0, type: 'numeric' }),
};

export const GLM_OPTIONS = {
  ...section('Options', {
    print: flags('Show', {
      DESCRIPTIVE: 'Descriptives',
      ETASQ: 'Effect sizes',
      HOMOGENEITY: 'Homogeneity tests',
      PARAMETER: 'Parameter estimates',
      OPOWER: 'Observed power',
    }),
    alpha: number('Significance level', 0.05, LEVEL),
    userMissing: USER_MISSING,
  }),
  ...section('Model', {
    model: choice(
      'Terms',
      { full: 'Full factorial', main: 'Main effects', pairs: 'Up to two-way', custom: 'Those I choose' },
      { menu: true },
    ),
    terms: subset(
      'Terms in the model',
      ({ factors, covariates }: ModelVariables) => termsOf([...factors, ...covariates]),
      { required: true },
    ),
    type: choice('Sums of squares', { III: 'Type III', II: 'Type II', I: 'Type I' }, { menu: true }),
    intercept: flag('Include the intercept', true),
  }),
  ...section('Estimated marginal means', {
    overall: flag('Overall mean'),
    means: subset('Means for', factorTerms),
    compare: choice(
      'Compare levels',
      { NONE: 'No', LSD: 'Without adjustment', BONFERRONI: 'Bonferroni', SIDAK: 'Šidák' },
      { menu: true },
    ),
  }),
  ...section('Post hoc tests', {
    postHoc: subset('Compare the levels of', ({ factors }: ModelVariables) => factors),
    ...POST_HOC_TESTS,
  }),
  ...section('Contrasts', {
    contrasted: subset('Contrasts for', ({ factors }: ModelVariables) => factors),
    contrast: choice('Contrast', CONTRASTS, { menu: true, initial: 'SIMPLE' }),
    reference: REFERENCE,
  }),
  ...section('Plots', {
    profiles: subset('Profile plots of', factorTerms),
    swap: flag('Swap the axis and the lines'),
    shape: choice('Draw as', { LINE: 'Lines', BAR: 'Bars' }, { menu: true }),
    errorBars: choice(
      'Error bars',
      { NO: 'None', CI: 'Confidence interval', 'SE(1)': 'One standard error', 'SE(2)': 'Two standard errors' },
      { menu: true },
    ),
    meanLine: flag('Line at the grand mean'),
    fromZero: flag('Start the axis at zero'),
    checks: flags('Checks of the model', { SPREADLEVEL: 'Spread against level', RESIDUALS: 'Residuals' }),
  }),
  ...section('Save', {
    save: flags('Save', {
      PRED: 'Predicted values',
      SEPRED: 'Their standard errors',
      RESID: 'Residuals',
      ZRESID: 'Standardized residuals',
      SRESID: 'Studentized residuals',
      DRESID: 'Deleted residuals',
      COOK: 'Cook’s distance',
      LEVER: 'Leverage',
    }),
  }),
};

type GlmState = StateOf<typeof PREDICTORS & typeof GLM_OPTIONS>;

const comparesLevels = ({ postHoc }: GlmState): boolean => postHoc.length > 0;
const hasProfiles = ({ profiles }: GlmState): boolean => profiles.length > 0;

export const GLM_CONDITIONS: Partial<Record<keyof GlmState, (state: GlmState) => boolean>> = {
  terms: ({ model }) => model === 'custom',
  compare: ({ means }) => means.length > 0,
  // Post hoc tests would ignore the covariates.
  postHoc: ({ covariates }) => covariates.length === 0,
  equalTests: comparesLevels,
  unequalTests: comparesLevels,
  dunnett: comparesLevels,
  control: ({ dunnett }) => dunnett !== 'NONE',
  contrast: ({ contrasted }) => contrasted.length > 0,
  reference: ({ contrasted, contrast }) => contrasted.length > 0 && hasReference(contrast),
  swap: ({ profiles }) => profiles.some((term) => term.includes('*')),
  shape: hasProfiles,
  errorBars: hasProfiles,
  meanLine: hasProfiles,
  fromZero: hasProfiles,
};

export function glmFault(state: GlmState, needsPredictor = true): string | false {
  const isEmpty = state.factors.length + state.covariates.length === 0;
  if (isEmpty && (needsPredictor || !state.intercept)) return 'Add a factor or a covariate.';
  return comparesLevels(state) && !postHocTests(state) && 'Choose a post hoc test.';
}

export function modelLists({ factors, covariates }: GlmState): Part {
  return [after('BY', factors), after('WITH', covariates)];
}

function design({ model, terms, factors, covariates }: GlmState): readonly string[] {
  if (model === 'custom') return terms;
  return [...covariates, ...combinations(factors, { full: factors.length, main: 1, pairs: 2 }[model]).map(crossed)];
}

function marginalMeans({ overall, means, compare }: GlmState): Part {
  const tables = means.map((term) => {
    if (compare === 'NONE') return sub('EMMEANS', call('TABLES', term));
    return term
      .split('*')
      .map((factor) => sub('EMMEANS', call('TABLES', term), call('COMPARE', factor), call('ADJ', compare)));
  });
  return [overall && 'EMMEANS=TABLES(OVERALL)', tables];
}

function plots(state: GlmState): string {
  const swapped = (term: string): string => term.replace(/^([^*]+)\*([^*]+)/, '$2*$1');
  const profiles = [
    call('PROFILE', state.swap ? state.profiles.map(swapped) : state.profiles),
    sub('TYPE', state.shape),
    sub('ERRORBAR', state.errorBars),
    state.meanLine && 'MEANREFERENCE=YES',
    state.fromZero && 'YAXIS=0',
  ];
  return sub('PLOT', hasProfiles(state) && profiles, state.checks);
}

export function glmSubcommands(state: GlmState): Part {
  return [
    state.contrasted.map((factor) => sub(call('CONTRAST', factor), contrastSyntax(state.contrast, state.reference))),
    sub('METHOD', call('SSTYPE', { I: 1, II: 2, III: 3 }[state.type])),
    sub('INTERCEPT', state.intercept ? 'INCLUDE' : 'EXCLUDE'),
    sub('SAVE', state.save),
    comparesLevels(state) && sub('POSTHOC', state.postHoc, `(${postHocTests(state)})`),
    plots(state),
    marginalMeans(state),
    sub('PRINT', state.print),
    sub('CRITERIA', call('ALPHA', state.alpha)),
    state.userMissing && 'MISSING=INCLUDE',
    sub('DESIGN', design(state)),
  ];
}
