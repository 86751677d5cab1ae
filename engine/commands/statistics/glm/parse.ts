import { contrastFault } from '../../../numerics/linear-model/contrasts';
import type { SumOfSquaresType } from '../../../numerics/linear-model/general-model';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type SubcommandHandlers } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import { foldName } from '../../../values/names';
import { CONTRAST_KINDS, parseContrast } from '../models/parse-contrast';
import { parsePostHocTest, type PostHocTest } from '../models/post-hoc';
import { parseSaveRequests, SavedVariables } from '../models/saved-variables';
import { refuseSubcommands } from '../models/unsupported';
import {
  BETWEEN_SUBCOMMANDS,
  PRINT_KEYWORDS,
  SAVE_KEYWORDS,
  SUBCOMMANDS,
  type GlmOptions,
  type ModelVariables,
  type NamedTerm,
} from './options';
import { parseMeans, parsePlots } from './parse-means';
import {
  defaultTerms,
  MAX_CROSSED_FACTORS,
  parseCrossed,
  parseDesign,
  parseNamed,
  subsetsOf,
  termInForm,
} from './parse-terms';

type Handlers = SubcommandHandlers<typeof SUBCOMMANDS>;

const MAX_DEPENDENTS = 500;
const MAX_COVARIATES = 500;
const USE_CONTRASTS = 'Use /CONTRAST=SPECIAL or /EMMEANS with COMPARE.';
const UNSUPPORTED = {
  REGWGT: 'REGRESSION has weighted least squares.',
  LMATRIX: USE_CONTRASTS,
  MMATRIX: USE_CONTRASTS,
  KMATRIX: USE_CONTRASTS,
  TEST: 'Name the random factors on /RANDOM, and each term gets its proper error.',
  ROBUST: '',
  OUTFILE: '',
};
const TABLES_NOT_MADE = ['GEF', 'LOF', 'RSSCP', 'TEST', 'MBP', 'BP', 'WHITE', 'F'] as const;

function parseModelVariables(cursor: Cursor, { dictionary }: ProcedureContext): ModelVariables {
  const numeric = { type: 'numeric', duplicates: 'refuse' } as const;
  const dependents = parseVariables(cursor, dictionary, numeric);
  const factors = cursor.match('BY') ? parseVariables(cursor, dictionary) : [];
  const covariates = cursor.match('WITH') ? parseVariables(cursor, dictionary, numeric) : [];
  const repeated = [...dependents, ...factors, ...covariates].find((variable, i, all) => all.indexOf(variable) < i);
  if (repeated) cursor.fail(`"${repeated.name}" can be only one of dependent, factor and covariate.`, 0);
  if (dependents.length > MAX_DEPENDENTS || covariates.length > MAX_COVARIATES)
    cursor.fail(`A model can have at most ${MAX_DEPENDENTS} dependents and ${MAX_COVARIATES} covariates.`, 0);
  return { dependents, factors, covariates, within: [] };
}

function withinHandlers(cursor: Cursor, options: GlmOptions): Pick<Handlers, 'WSFACTOR' | 'MEASURE' | 'WSDESIGN'> {
  const { within, factors, dependents } = options;
  const list = <Item>(parseOne: () => Item): Item[] => {
    const items: Item[] = [];
    while (!cursor.atSlashOrEnd) {
      items.push(parseOne());
      cursor.match(',');
    }
    return items;
  };
  const addFactor = (): void => {
    const start = cursor.position;
    const name = cursor.name('a name for the within-subjects factor');
    if ([...within, ...factors].some((other) => foldName(other.name) === foldName(name)))
      cursor.fail(`There is already a factor "${name}".`, start);
    const levelCount = cursor.integer({ min: 2 });
    if (levelCount > dependents.length)
      cursor.fail(`"${name}" has ${levelCount} levels, but there are ${dependents.length} dependents.`, start);
    const hasContrast = CONTRAST_KINDS.some((kind) => cursor.is(kind)) && !cursor.isNumber(1);
    const contrast = hasContrast ? parseContrast(cursor) : ({ kind: 'POLYNOMIAL' } as const);
    const fault = contrastFault(contrast, levelCount);
    if (fault) cursor.fail(`The contrast of "${name}" cannot be used: ${fault}.`, start);
    within.push({ name, levelCount, contrast });
  };
  return {
    WSFACTOR: () => list(addFactor),
    MEASURE: () => (options.measures = list(() => cursor.name('a name for the measure'))),
    WSDESIGN: () =>
      (options.withinTerms = list(() =>
        parseCrossed(cursor, () => parseNamed(cursor, within, 'a factor of /WSFACTOR')),
      )),
  };
}

function outputHandlers(
  cursor: Cursor,
  options: GlmOptions,
  context: ProcedureContext,
): Pick<Handlers, 'PRINT' | 'EMMEANS' | 'PLOT' | 'POSTHOC' | 'CONTRAST' | 'SAVE'> {
  const factor = (): number => parseNamed(cursor, options.factors, 'a between-subjects factor of this model');
  return {
    PRINT() {
      while (!cursor.atSlashOrEnd) {
        const start = cursor.position;
        const keyword = cursor.keyword([...PRINT_KEYWORDS, 'DESCRIPTIVES', 'PARAMETERS', ...TABLES_NOT_MADE]);
        if (keyword === 'TEST') cursor.parenthesized(() => cursor.keyword(['SSCP', 'LMATRIX', 'MMATRIX']));
        const known = PRINT_KEYWORDS.find((other) => keyword.startsWith(other));
        if (known) options.print.add(known);
        else context.warn(`/PRINT=${cursor.textFrom(start)} is not available, so that table was left out.`);
        cursor.match(',');
      }
    },
    EMMEANS: () => options.means.push(parseMeans(cursor, options)),
    PLOT: () => parsePlots(cursor, options, options.plots),
    POSTHOC() {
      const factors: number[] = [];
      do {
        factors.push(factor());
        cursor.match(',');
      } while (!cursor.match('('));
      const tests: PostHocTest[] = [];
      do parsePostHocTest(cursor, tests, context);
      while (!cursor.match(')'));
      if (options.covariates.length)
        context.warn('Post hoc tests ignore covariates, so they were left out. Use /EMMEANS with COMPARE.');
      else options.postHoc.push(...factors.map((factor) => ({ factor, tests })));
    },
    CONTRAST() {
      const own = cursor.parenthesized(factor);
      cursor.match('=');
      options.contrasts.push({
        factor: own,
        contrast: cursor.atSlashOrEnd ? { kind: 'POLYNOMIAL' } : parseContrast(cursor),
      });
    },
    SAVE: () => options.saves.push(...parseSaveRequests(cursor, SAVE_KEYWORDS, context.dictionary)),
  };
}

function completeWithin(cursor: Cursor, options: GlmOptions): void {
  const { within, dependents, measures } = options;
  if (!within.length) {
    if (measures.length) cursor.fail('MEASURE needs /WSFACTOR.', 0);
    return;
  }
  const size = within.reduce((product, { levelCount }) => product * levelCount, 1);
  if (dependents.length % size || (measures.length && measures.length * size !== dependents.length)) {
    const needed = measures.length ? measures.length * size : `a multiple of ${size}`;
    cursor.fail(
      `The within-subjects factors need ${needed} dependent variables, but there are ${dependents.length}.`,
      0,
    );
  }
  if (!measures.length)
    options.measures = Array.from({ length: dependents.length / size }, (_, i) => `MEASURE_${i + 1}`);
  if (!options.withinTerms.length) options.withinTerms = subsetsOf(within.length);
}

function checkRandom(cursor: Cursor, options: GlmOptions, context: ProcedureContext): void {
  const { randomFactors, dependents, means, postHoc, contrasts, plots, print } = options;
  if (!randomFactors.length) return;
  if (dependents.length > 1) cursor.fail('RANDOM needs a model of one dependent variable.', 0);
  if (means.length || postHoc.length || contrasts.length || plots.errorBars || print.has('PARAMETER')) {
    context.note(
      'Only the tests of the terms allow for RANDOM. Other standard errors and tests use the residual, as if all factors were fixed.',
    );
  }
}

function usesSpssForm(options: GlmOptions): boolean {
  const { dependents, factors, covariates, print, means, postHoc, contrasts, saves, plots, terms } = options;
  const extras = [covariates, options.randomFactors, means, postHoc, contrasts, saves, plots.profiles];
  const hasOutput = print.size > 0 || plots.spreadLevel || plots.residuals || extras.some((list) => list.length);
  return hasOutput || dependents.length > 1 || !factors.length || terms.some(({ name }) => name.includes('('));
}

export function parseGlm(cursor: Cursor, context: ProcedureContext, command: 'GLM' | 'UNIANOVA'): GlmOptions {
  refuseSubcommands(cursor, UNSUPPORTED);
  const options: GlmOptions = {
    ...parseModelVariables(cursor, context),
    form: 'spss',
    randomFactors: [],
    terms: [],
    withinTerms: [],
    measures: [],
    hasIntercept: true,
    type: 3,
    alpha: 0.05,
    includeUserMissing: false,
    print: new Set(),
    means: [],
    postHoc: [],
    contrasts: [],
    plots: { profiles: [], type: 'line', meanReference: false, fromZero: false, spreadLevel: false, residuals: false },
    saves: [],
    saved: new SavedVariables(context.dictionary),
  };
  if (command === 'UNIANOVA' && options.dependents.length > 1)
    cursor.fail('UNIANOVA takes one dependent variable. Use GLM for several.', 0);
  let design: ReturnType<typeof parseDesign> | undefined;
  const handlers: Handlers = {
    RANDOM() {
      do {
        options.randomFactors.push(parseNamed(cursor, options.factors, 'a factor after BY'));
        cursor.match(',');
      } while (!cursor.atSlashOrEnd);
    },
    METHOD(reader) {
      reader.keyword();
      options.type = cursor.parenthesized(() => cursor.integer({ min: 1, max: 3 })) as SumOfSquaresType;
    },
    INTERCEPT: (reader) => (options.hasIntercept = reader.keyword() === 'INCLUDE'),
    MISSING: (reader) => (options.includeUserMissing = reader.keyword() === 'INCLUDE'),
    CRITERIA(reader) {
      do {
        const keyword = reader.keyword();
        const value = cursor.parenthesized(() => cursor.number({ above: 0, below: 1 }));
        if (keyword === 'ALPHA') options.alpha = value;
        else
          context.note(
            'EPS is not used: a parameter counts as redundant only when it is so to the precision of the data.',
          );
      } while (!cursor.atSlashOrEnd);
    },
    DESIGN() {
      if (design) cursor.fail('DESIGN can be given only once. Run the command again for another model.');
      design = parseDesign(cursor, options);
    },
    ...outputHandlers(cursor, options, context),
    ...withinHandlers(cursor, options),
  };
  if (command === 'GLM') parseSubcommands(cursor, SUBCOMMANDS, handlers);
  else parseSubcommands(cursor, BETWEEN_SUBCOMMANDS, handlers);
  completeWithin(cursor, options);
  checkRandom(cursor, options, context);

  const isCustom = design && (design.terms.length || design.namesIntercept);
  if (!isCustom && options.factors.length > MAX_CROSSED_FACTORS)
    cursor.fail(`With more than ${MAX_CROSSED_FACTORS} factors, list the terms on /DESIGN.`, 0);
  options.hasIntercept ||= Boolean(design?.namesIntercept);
  const intercept: NamedTerm[] = options.hasIntercept ? [{ name: 'Intercept', factors: [], covariates: [] }] : [];
  options.terms = [...intercept, ...(isCustom ? design!.terms : defaultTerms(options))];
  if (!options.terms.length)
    cursor.fail('The model has no terms. Add a factor or a covariate, or include the intercept.', 0);
  if (options.dependents.length > 1 && options.saves.some(({ name }) => name))
    cursor.fail('With several dependents, leave the names on /SAVE out.', 0);
  const form = command === 'GLM' && !usesSpssForm(options) ? 'pspp' : 'spss';
  return { ...options, form, terms: options.terms.map((term) => termInForm(term, form)) };
}
