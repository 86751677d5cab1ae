import type { SelectionCriteria, SelectionMethod } from '../../../numerics/linear-model/selection';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type SubcommandHandlers } from '../../../syntax/subcommands';
import { parseVariable, parseVariables } from '../../../syntax/variable-lists';
import { isNumeric, type Variable } from '../../../values/variable';
import { parseCaseSelector } from '../models/case-selector';
import { parseSaveRequests, SavedVariables } from '../models/saved-variables';
import { refuseSubcommands } from '../models/unsupported';
import { SAVE_KEYWORDS } from './measures';
import {
  DESCRIPTIVES,
  PSPP_STATISTICS,
  STATISTICS,
  SUBCOMMANDS,
  type RegressionOptions,
  type Statistic,
} from './options';
import { diagnosticHandlers, hasDiagnostics } from './parse-diagnostics';

type Handlers = SubcommandHandlers<typeof SUBCOMMANDS>;

/** The time to fit a model grows with the cube of this. */
const MAX_VARIABLES = 1000;
const DEFAULT_CRITERIA: SelectionCriteria = {
  entry: { on: 'significance', value: 0.05 },
  removal: { on: 'significance', value: 0.1 },
  tolerance: 0.0001,
};
const DEFAULT_F = { FIN: 3.84, FOUT: 2.71 };

function parsePercent(cursor: Cursor): number {
  return cursor.is('(') ? cursor.parenthesized(() => cursor.number({ above: 0, below: 100 })) / 100 : 0.95;
}

function parseCriteria(cursor: Cursor, options: RegressionOptions): void {
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(SUBCOMMANDS.CRITERIA.keywords);
    const number = (fallback: number, max?: number): number =>
      cursor.is('(') ? cursor.parenthesized(() => cursor.number({ above: 0, max })) : fallback;
    let change: Partial<SelectionCriteria> = {};
    if (keyword === 'PIN') change = { entry: { on: 'significance', value: number(DEFAULT_CRITERIA.entry.value, 1) } };
    else if (keyword === 'POUT')
      change = { removal: { on: 'significance', value: number(DEFAULT_CRITERIA.removal.value, 1) } };
    else if (keyword === 'FIN') change = { entry: { on: 'f', value: number(DEFAULT_F.FIN) } };
    else if (keyword === 'FOUT') change = { removal: { on: 'f', value: number(DEFAULT_F.FOUT) } };
    else if (keyword === 'TOLERANCE') change = { tolerance: number(DEFAULT_CRITERIA.tolerance, 1) };
    else if (keyword === 'MAXSTEPS')
      change = { maxSteps: cursor.parenthesized(() => cursor.integer({ min: 1, max: 10 * MAX_VARIABLES })) };
    else if (keyword === 'CIN') options.savedConfidence = parsePercent(cursor);
    else change = DEFAULT_CRITERIA;
    options.criteria = { ...options.criteria, ...change };
    cursor.match(',');
  }
}

function outputHandlers(
  cursor: Cursor,
  options: RegressionOptions,
  asked: Set<Statistic | 'DEFAULTS' | 'ALL'>,
): Pick<Handlers, 'STATISTICS' | 'DESCRIPTIVES'> {
  return {
    STATISTICS(reader) {
      while (!cursor.atSlashOrEnd) {
        const keyword = reader.keyword();
        if (keyword === 'CI') options.confidence = parsePercent(cursor);
        if (![...PSPP_STATISTICS, 'DEFAULTS', 'ALL'].includes(keyword)) options.form = 'spss';
        asked.add(keyword);
        cursor.match(',');
      }
    },
    DESCRIPTIVES(reader) {
      options.form = 'spss';
      for (const keyword of cursor.atSlashOrEnd ? (['DEFAULTS'] as const) : reader.keywords()) {
        if (keyword === 'NONE') options.descriptives.clear();
        else {
          const meant =
            keyword === 'ALL'
              ? DESCRIPTIVES
              : keyword === 'DEFAULTS'
                ? (['MEAN', 'STDDEV', 'CORR'] as const)
                : [keyword];
          for (const descriptive of meant) options.descriptives.add(descriptive);
        }
      }
    },
  };
}

function chooseStatistics(
  asked: ReadonlySet<Statistic | 'DEFAULTS' | 'ALL'>,
  { form }: RegressionOptions,
): Set<Statistic> {
  if (asked.has('ALL')) return new Set(form === 'spss' ? STATISTICS : PSPP_STATISTICS);
  const chosen = new Set(STATISTICS.filter((statistic) => asked.has(statistic)));
  if (!asked.size || asked.has('DEFAULTS'))
    for (const statistic of ['R', 'COEFF', 'ANOVA'] as const) chosen.add(statistic);
  if (form === 'spss' && (!asked.size || asked.has('DEFAULTS'))) chosen.add('OUTS');
  return chosen;
}

/** Fills in what follows from all the subcommands together. */
function complete(
  cursor: Cursor,
  options: RegressionOptions,
  listed: readonly Variable[] | undefined,
  context: ProcedureContext,
): void {
  const { dependents, saves, criteria } = options;
  if (!dependents.length) cursor.fail('Name the variable to predict on /DEPENDENT.', 0);
  const named = options.blocks.flatMap((block) => block.variables);
  const usesSpssOption =
    options.blocks.length > 1 ||
    options.blocks.some((block) => block.method !== 'ENTER') ||
    (listed && named.length > 0) ||
    saves.some(({ keyword, name }) => name || (keyword !== 'PRED' && keyword !== 'RESID')) ||
    hasDiagnostics(options.diagnostics);
  if (usesSpssOption || options.selector || options.regressionWeight) options.form = 'spss';
  if (options.form === 'pspp') options.criteria = { ...criteria, tolerance: 0 };

  const pool = listed ?? (named.length ? named : context.dictionary.variables.filter(isNumeric));
  options.variables = [...new Set([...dependents, ...pool, ...named])];
  if (options.variables.length === dependents.length)
    cursor.fail('Name at least one predictor besides the dependent variable.', 0);
  if (options.variables.length > MAX_VARIABLES)
    cursor.fail(`A regression can have at most ${MAX_VARIABLES} variables.`, 0);
  const blocks = options.blocks.length ? options.blocks : [{ method: 'ENTER', variables: [] } as const];
  options.blocks = blocks.map(({ method, variables }) => ({
    method,
    variables: (variables.length ? variables : options.variables).filter((variable) => !dependents.includes(variable)),
  }));

  const { entry, removal } = criteria;
  const wouldCycle =
    entry.on === removal.on && (entry.on === 'f' ? entry.value < removal.value : entry.value > removal.value);
  if (wouldCycle && blocks.some((block) => block.method === 'STEPWISE'))
    cursor.fail(
      'STEPWISE would remove each variable that it enters. Make PIN less than POUT, or FIN more than FOUT.',
      0,
    );
  if (options.regressionWeight && options.missing !== 'LISTWISE')
    cursor.fail(`REGWGT cannot be used with ${options.missing}.`, 0);
  if (dependents.length > 1 && saves.some(({ name }) => name))
    cursor.fail('With several dependents, leave the names on /SAVE out.', 0);
  if (options.form === 'pspp' && saves.length && context.dictionary.filter)
    context.warn('A filter is in effect. The cases that it leaves out are not in the model, and get no saved values.');
}

export function parseRegression(cursor: Cursor, context: ProcedureContext): RegressionOptions {
  const { dictionary } = context;
  refuseSubcommands(cursor, { MATRIX: 'The model is fitted to the cases of the active dataset.', OUTFILE: '' });
  const options: RegressionOptions = {
    form: 'pspp',
    variables: [],
    dependents: [],
    blocks: [],
    statistics: new Set(),
    descriptives: new Set(),
    criteria: DEFAULT_CRITERIA,
    confidence: 0.95,
    savedConfidence: 0.95,
    hasConstant: true,
    missing: 'LISTWISE',
    includeUserMissing: false,
    diagnostics: { durbinWatson: false, histograms: [], normalPlots: [], outliers: [], scatterplots: [] },
    saves: [],
    saved: new SavedVariables(dictionary),
  };
  let listed: Variable[] | undefined;
  const asked = new Set<Statistic | 'DEFAULTS' | 'ALL'>();
  const variables = (): Variable[] => parseVariables(cursor, dictionary, { type: 'numeric' });
  const addBlock = (method: SelectionMethod): void => {
    if (method === 'REMOVE' && cursor.atSlashOrEnd) cursor.expected('the variables to remove');
    options.blocks = [...options.blocks, { method, variables: cursor.atSlashOrEnd ? [] : variables() }];
  };
  const addShortBlock = (method: SelectionMethod) => (): void => {
    options.form = 'spss';
    addBlock(method);
  };
  parseSubcommands(cursor, SUBCOMMANDS, {
    VARIABLES: () => (listed = cursor.match('(COLLECT)') ? undefined : variables()),
    DEPENDENT() {
      if (options.dependents.length)
        cursor.fail('DEPENDENT can be given only once. List all the dependents on it, or run REGRESSION again.');
      options.dependents = variables();
    },
    METHOD(reader) {
      const method = reader.keyword();
      cursor.match('=');
      addBlock(method);
    },
    ENTER: addShortBlock('ENTER'),
    REMOVE: addShortBlock('REMOVE'),
    FORWARD: addShortBlock('FORWARD'),
    BACKWARD: addShortBlock('BACKWARD'),
    STEPWISE: addShortBlock('STEPWISE'),
    CRITERIA() {
      options.form = 'spss';
      parseCriteria(cursor, options);
    },
    ORIGIN: () => (options.hasConstant = false),
    NOORIGIN: () => (options.hasConstant = true),
    MISSING(reader) {
      options.form = 'spss';
      for (const keyword of reader.keywords()) {
        if (keyword === 'INCLUDE') options.includeUserMissing = true;
        else options.missing = keyword;
      }
    },
    SELECT: () => (options.selector = parseCaseSelector(cursor, dictionary)),
    REGWGT: () => (options.regressionWeight = parseVariable(cursor, dictionary, { type: 'numeric' })),
    SAVE: () => options.saves.push(...parseSaveRequests(cursor, SAVE_KEYWORDS, dictionary)),
    ...outputHandlers(cursor, options, asked),
    ...diagnosticHandlers(cursor, dictionary, options.diagnostics),
  });
  complete(cursor, options, listed, context);
  options.statistics = chooseStatistics(asked, options);
  if (options.form === 'pspp' && !options.statistics.has('COEFF') && (asked.has('CI') || asked.has('TOL')))
    context.note('CI and TOL add columns to the table of coefficients, which needs COEFF.');
  return options;
}
