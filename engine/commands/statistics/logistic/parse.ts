import type { LogisticBlock } from '../../../numerics/logistic/selection';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type SubcommandHandlers } from '../../../syntax/subcommands';
import { parseVariable, parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import { isNumeric, type Variable } from '../../../values/variable';
import { parseCaseSelector } from '../models/case-selector';
import { parseContrast } from '../models/parse-contrast';
import { parseSaveRequests, SavedVariables } from '../models/saved-variables';
import { refuseSubcommands } from '../models/unsupported';
import {
  LOGISTIC_CONTRASTS,
  SAVE_KEYWORDS,
  SUBCOMMANDS,
  type LogisticOptions,
  type MeasureName,
  type PredictorTerm,
} from './options';

type Draft = Omit<LogisticOptions, 'dependent'> & { dependent?: Variable };
type NamedBlock = Omit<LogisticBlock, 'terms'> & { readonly terms: readonly PredictorTerm[] };

const MAX_ITERATIONS = 10_000;

const termKey = (term: PredictorTerm): string =>
  term
    .map(({ id }) => id)
    .sort()
    .join();

function parseTerms(cursor: Cursor, dictionary: VariableLookup): PredictorTerm[] {
  const terms: Variable[][] = [];
  while (!cursor.atSlashOrEnd) {
    const isJoined = terms.length > 0 && (cursor.match('*') || cursor.match('BY'));
    const variables = parseVariables(cursor, dictionary, { duplicates: 'keep' });
    if (isJoined) terms.at(-1)!.push(variables.shift()!);
    terms.push(...variables.map((variable) => [variable]));
  }
  return terms;
}

function outputHandlers(
  cursor: Cursor,
  options: Draft,
): Pick<SubcommandHandlers<typeof SUBCOMMANDS>, 'PRINT' | 'CRITERIA' | 'CASEWISE'> {
  const optional = (fallback: number, parse: () => number): number =>
    cursor.is('(') ? cursor.parenthesized(parse) : fallback;
  return {
    PRINT(reader) {
      while (!cursor.atSlashOrEnd) {
        const keyword = reader.keyword();
        const wants = (option: typeof keyword): boolean => keyword === option || keyword === 'ALL';
        if (keyword === 'SUMMARY') options.print.add(keyword);
        if (wants('CI')) options.confidence = optional(95, () => cursor.number({ above: 0, below: 100 })) / 100;
        if (wants('ITER')) options.iterationStride = optional(1, () => cursor.integer({ min: 1 }));
        for (const table of ['GOODFIT', 'CORR'] as const) if (wants(table)) options.print.add(table);
        if (!['DEFAULT', 'SUMMARY', 'CI'].includes(keyword)) options.form = 'spss';
        cursor.match(',');
      }
    },
    CRITERIA(reader) {
      while (!cursor.atSlashOrEnd) {
        const keyword = reader.keyword();
        const isShare = ['CUT', 'PIN', 'POUT'].includes(keyword);
        const value = cursor.parenthesized(() =>
          keyword === 'ITERATE'
            ? cursor.integer({ min: 1, max: MAX_ITERATIONS })
            : cursor.number({ min: 0, max: isShare ? 1 : undefined }),
        );
        if (keyword === 'CUT') options.cut = value;
        else if (keyword === 'PIN' || keyword === 'POUT') {
          options.form = 'spss';
          options.thresholds = { ...options.thresholds, [keyword === 'PIN' ? 'entry' : 'removal']: value };
        } else if (keyword === 'ITERATE') options.convergence = { ...options.convergence, maxIterations: value };
        else {
          const field = { BCON: 'coefficientChange', LCON: 'likelihoodChange', EPS: 'epsilon' }[keyword];
          options.convergence = { ...options.convergence, [field]: value };
        }
        cursor.match(',');
      }
    },
    CASEWISE(reader) {
      const measures = new Set<MeasureName>();
      let cutoff = 0;
      while (!cursor.atSlashOrEnd) {
        const keyword = reader.keyword();
        if (keyword === 'OUTLIER') cutoff = optional(2, () => cursor.number({ min: 0 }));
        else if (keyword !== 'PRED' && keyword !== 'PGROUP') measures.add(keyword);
        cursor.match(',');
      }
      options.casewise = { measures: measures.size ? [...measures] : ['RESID', 'ZRESID', 'SRESID'], cutoff };
    },
  };
}

/** PSPP's form has one block, in which the terms on /CATEGORICAL are predictors too, and come last. */
function arrangeTerms(
  options: Draft,
  listed: readonly PredictorTerm[],
  categorical: readonly PredictorTerm[],
  blocks: readonly NamedBlock[],
): void {
  const isCategorical = (term: PredictorTerm): boolean => categorical.some((other) => termKey(other) === termKey(term));
  const named = blocks.flatMap((block) => block.terms);
  const all =
    options.form === 'pspp'
      ? [...listed.filter((term) => !isCategorical(term)), ...categorical]
      : [...named, ...listed];
  const keys = [...new Set(all.map(termKey))];
  options.terms = keys.map((key) => all.find((term) => termKey(term) === key)!);
  options.blocks = (blocks.length ? blocks : [{ method: 'ENTER', test: 'COND', terms: [] } as const]).map((block) => ({
    ...block,
    terms: [...new Set((block.terms.length ? block.terms : all).map((term) => keys.indexOf(termKey(term))))],
  }));
  for (const variable of [...categorical.flat(), ...all.flat().filter((variable) => !isNumeric(variable))])
    if (!options.contrasts.has(variable)) options.contrasts.set(variable, { kind: 'INDICATOR' });
}

export function parseLogistic(cursor: Cursor, context: ProcedureContext): LogisticOptions {
  const { dictionary } = context;
  refuseSubcommands(cursor, { OUTFILE: '', EXTERNAL: 'Leave it out: it changes no result.' });
  const options: Draft = {
    form: 'pspp',
    terms: [],
    blocks: [],
    contrasts: new Map(),
    hasConstant: true,
    includeUserMissing: false,
    convergence: { maxIterations: 20, coefficientChange: 0.001, likelihoodChange: 0, epsilon: 1e-8 },
    thresholds: { entry: 0.05, removal: 0.1 },
    cut: 0.5,
    print: new Set(),
    classPlot: false,
    saves: [],
    saved: new SavedVariables(dictionary),
  };
  let listed: PredictorTerm[] = [];
  const categorical: PredictorTerm[] = [];
  const blocks: NamedBlock[] = [];
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES() {
        options.dependent = parseVariable(cursor, dictionary);
        if (cursor.match('WITH')) listed = parseTerms(cursor, dictionary);
      },
      METHOD(reader) {
        const method = reader.keyword();
        const hasTest = method !== 'ENTER' && cursor.is('(');
        const test = hasTest
          ? cursor.parenthesized(() => cursor.keyword(['COND', 'CONDITIONAL', 'LR', 'WALD'] as const))
          : 'COND';
        blocks.push({
          method,
          test: test === 'CONDITIONAL' ? 'COND' : test,
          terms: cursor.match('ALL') ? [] : parseTerms(cursor, dictionary),
        });
      },
      CATEGORICAL: () => categorical.push(...parseTerms(cursor, dictionary)),
      CONTRAST() {
        const variable = cursor.parenthesized(() => parseVariable(cursor, dictionary));
        cursor.match('=');
        options.contrasts.set(
          variable,
          cursor.atSlashOrEnd ? { kind: 'INDICATOR' } : parseContrast(cursor, LOGISTIC_CONTRASTS),
        );
      },
      ORIGIN: () => (options.hasConstant = false),
      NOCONST: () => (options.hasConstant = false),
      NOORIGIN: () => (options.hasConstant = true),
      MISSING: (reader) => (options.includeUserMissing = reader.keyword() === 'INCLUDE'),
      SELECT: () => (options.selector = parseCaseSelector(cursor, dictionary)),
      CLASSPLOT: () => (options.classPlot = true),
      ID: () => (options.id = parseVariable(cursor, dictionary)),
      SAVE: () => options.saves.push(...parseSaveRequests(cursor, SAVE_KEYWORDS, dictionary)),
      ...outputHandlers(cursor, options),
    },
    { implicit: 'VARIABLES', dictionary },
  );
  const { dependent, contrasts, saves, selector, classPlot, casewise, id } = options;
  if (!dependent) cursor.fail('Name the outcome and the predictors, as in LOGISTIC REGRESSION passed WITH age hours.');
  const hasInteraction = listed.some((term) => term.length > 1);
  if (blocks.length || contrasts.size || saves.length || selector || classPlot || casewise || id || hasInteraction)
    options.form = 'spss';
  arrangeTerms(options, listed, categorical, blocks);
  const predictors = options.terms.flat();
  if (!predictors.length) cursor.fail('Name at least one predictor, after WITH or on /METHOD.', 0);
  if (predictors.includes(dependent)) cursor.fail(`"${dependent.name}" cannot be both the outcome and a predictor.`, 0);
  for (const variable of contrasts.keys()) {
    if (predictors.includes(variable)) continue;
    context.warn(`"${variable.name}" is declared categorical, but is not a predictor.`);
    contrasts.delete(variable);
  }
  if (id && !casewise) context.note('ID labels the cases of /CASEWISE, which is not given.');
  return {
    ...options,
    dependent,
    convergence: { ...options.convergence, keepsLastCovariance: options.form === 'pspp' },
  };
}
