import type { Limits } from '../../../numerics/factor/extraction';
import type { RotationLimits } from '../../../numerics/factor/rotation';
import type { ScoreMethod } from '../../../numerics/factor/scores';
import type { Dictionary } from '../../../data/dictionary';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type SubcommandReader, type Subcommands } from '../../../syntax/subcommands';
import { parseNewName, parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { parseMatrixPlace, type MatrixPlace } from '../matrix-files';

const PSPP_PRINT = [
  'INITIAL',
  'EXTRACTION',
  'ROTATION',
  'UNIVARIATE',
  'CORRELATION',
  'COVARIANCE',
  'DET',
  'KMO',
  'AIC',
  'SIG',
] as const;
const SPSS_PRINT = ['INV', 'REPR', 'FSCORE'] as const;
const CRITERIA = [
  'FACTORS',
  'MINEIGEN',
  'ITERATE',
  'ECONVERGE',
  'RCONVERGE',
  'DELTA',
  'KAISER',
  'NOKAISER',
  'DEFAULT',
] as const;
const MAX_ITERATIONS = 1_000_000;

export const SUBCOMMANDS = {
  VARIABLES: { usage: 'var_list', summary: 'The variables that a case must have.' },
  MATRIX: {
    usage: "{IN | OUT}({CORR | COV} = {* | 'file' | dataset})",
    keywords: ['IN', 'OUT'],
    summary: 'Reads a matrix in place of cases, and must then come first; or saves the correlations.',
  },
  ANALYSIS: { usage: 'var_list', summary: 'The variables to factor, if not all.' },
  METHOD: { keywords: ['CORRELATION', 'COVARIANCE'], summary: 'The matrix to factor.' },
  EXTRACTION: {
    keywords: ['PC', 'PA1', 'PAF', 'PA2', 'ML', 'GLS', 'ULS', 'ALPHA', 'IMAGE', 'DEFAULT'],
    summary:
      'Principal components or axes, maximum likelihood, generalized or unweighted least squares, alpha or image factoring.',
  },
  ROTATION: {
    usage: 'VARIMAX | EQUAMAX | QUARTIMAX | PROMAX[(k)] | OBLIMIN | NOROTATE',
    keywords: ['VARIMAX', 'EQUAMAX', 'QUARTIMAX', 'PROMAX', 'OBLIMIN', 'NOROTATE', 'DEFAULT'],
    summary: 'How the factors are rotated.',
  },
  CRITERIA: {
    usage: '[FACTORS(n)] [MINEIGEN(x)] [ITERATE(n)] [ECONVERGE(x)] [RCONVERGE(x)] [DELTA(x)] [KAISER | NOKAISER]',
    keywords: CRITERIA,
    summary: 'How many factors there are, and when iterations stop.',
  },
  PRINT: { keywords: [...PSPP_PRINT, ...SPSS_PRINT, 'ALL', 'DEFAULT'], summary: 'The tables to show.' },
  PLOT: {
    usage: '[EIGEN] [ROTATION [(a, b)]...]',
    keywords: ['EIGEN', 'ROTATION'],
    summary: 'The scree plot, and plots of the loadings.',
  },
  FORMAT: {
    usage: '[SORT] [BLANK(x)]',
    keywords: ['SORT', 'BLANK', 'DEFAULT'],
    summary: 'Sorts loadings, or hides small ones.',
  },
  SAVE: {
    usage: '{REG | BART | AR}({ALL | n} [root])',
    keywords: ['REG', 'BART', 'AR', 'DEFAULT'],
    summary: 'Saves factor scores.',
  },
  MISSING: {
    keywords: ['LISTWISE', 'PAIRWISE', 'MEANSUB', 'EXCLUDE', 'INCLUDE', 'DEFAULT'],
    summary: 'What is done with incomplete cases, and whether user-missing values count.',
  },
} as const satisfies Subcommands;

export type PrintKeyword = (typeof PSPP_PRINT)[number] | (typeof SPSS_PRINT)[number];
type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

export type ExtractionMethod = 'PC' | 'PAF' | 'ML' | 'GLS' | 'ULS' | 'ALPHA' | 'IMAGE';

export interface ScoreRequest {
  readonly method: ScoreMethod;
  readonly count: number;
  readonly root?: string;
  /** Filled as split groups need them, since the number of factors is not known beforehand. */
  readonly variables: Variable[];
}

export interface FactorOptions {
  variables: readonly Variable[];
  analysed: readonly Variable[];
  /** Whether the command uses anything that PSPP lacks. It then has SPSS's defaults, order and extra tables. */
  spssForm: boolean;
  covariance: boolean;
  extraction: ExtractionMethod;
  rotation: 'VARIMAX' | 'EQUAMAX' | 'QUARTIMAX' | 'PROMAX' | 'OBLIMIN' | 'NOROTATE';
  factorCount?: number;
  leastEigenvalue?: number;
  readonly extractionLimits: Writable<Limits>;
  readonly rotationLimits: Writable<RotationLimits>;
  promaxPower?: number;
  delta: number;
  print: Set<PrintKeyword>;
  screePlot: boolean;
  /** Pairs of factors, numbered from 1. */
  loadingPlots?: number[][];
  sort: boolean;
  blank: number;
  scores?: ScoreRequest;
  missing: 'LISTWISE' | 'PAIRWISE' | 'MEANSUB';
  includeUserMissing: boolean;
  matrixOut?: MatrixPlace;
}

const DEFAULT_ITERATIONS = 25;
const defaultCriteria = (): Pick<
  FactorOptions,
  'factorCount' | 'leastEigenvalue' | 'delta' | 'extractionLimits' | 'rotationLimits'
> => ({
  factorCount: undefined,
  leastEigenvalue: undefined,
  delta: 0,
  extractionLimits: { iterations: DEFAULT_ITERATIONS, convergence: 0.001 },
  rotationLimits: { iterations: DEFAULT_ITERATIONS, convergence: 0.0001, normalize: true },
});

/** `(CORR=place)` or `(COV=place)`. */
export function parseMatrixSpecification(
  cursor: Cursor,
  { session }: Pick<ProcedureContext, 'session'>,
  use: 'read' | 'write',
): MatrixPlace {
  return cursor.parenthesized(() => {
    cursor.keyword(use === 'read' ? ['CORR', 'COV'] : ['CORR']);
    cursor.expect('=');
    return parseMatrixPlace(cursor, session, use);
  });
}

/** Returns the last ITERATE, which belongs to the EXTRACTION or ROTATION that follows. */
function parseCriteria(
  cursor: Cursor,
  reader: SubcommandReader<(typeof CRITERIA)[number]>,
  options: FactorOptions,
): number | undefined {
  let iterations: number | undefined;
  const number = (range: Parameters<Cursor['number']>[0]): number => cursor.parenthesized(() => cursor.number(range));
  while (!cursor.atSlashOrEnd) {
    const keyword = reader.keyword();
    if (keyword === 'FACTORS') options.factorCount = cursor.parenthesized(() => cursor.integer({ min: 1 }));
    else if (keyword === 'MINEIGEN') options.leastEigenvalue = number({ min: 0 });
    else if (keyword === 'ITERATE')
      iterations = cursor.parenthesized(() => cursor.integer({ min: 0, max: MAX_ITERATIONS }));
    else if (keyword === 'ECONVERGE') options.extractionLimits.convergence = number({ min: 0 });
    else if (keyword === 'RCONVERGE') options.rotationLimits.convergence = number({ min: 0 });
    else if (keyword === 'DEFAULT') Object.assign(options, defaultCriteria(), { leastEigenvalue: 1 });
    else {
      options.spssForm = true;
      if (keyword === 'DELTA') options.delta = number({ max: 0.8 });
      else options.rotationLimits.normalize = keyword === 'KAISER';
    }
    cursor.match(',');
  }
  return iterations;
}

function parseScores(cursor: Cursor, method: ScoreMethod): ScoreRequest {
  if (!cursor.is('(')) return { method, count: Infinity, variables: [] };
  return cursor.parenthesized(() => {
    const count = cursor.match('ALL') ? Infinity : cursor.integer({ min: 1 });
    cursor.match(',');
    return { method, count, root: cursor.isName() ? parseNewName(cursor) : undefined, variables: [] };
  });
}

function parseLoadingPlots(cursor: Cursor): number[][] {
  const pairs: number[][] = [];
  while (cursor.is('(')) {
    const start = cursor.position;
    const pair = cursor.parenthesized(() => cursor.numbers({ min: 1 }));
    if (pair.length !== 2 || !pair.every(Number.isInteger)) cursor.fail('Give the numbers of two factors.', start);
    pairs.push(pair);
  }
  return pairs.length ? pairs : [[1, 2]];
}

/** `fromMatrix` gives the variables of a matrix that is read in place of cases. */
export function parseFactor(cursor: Cursor, context: ProcedureContext, fromMatrix?: Dictionary): FactorOptions {
  const dictionary = fromMatrix ?? context.dictionary;
  const options: FactorOptions = {
    ...defaultCriteria(),
    ...{ variables: fromMatrix?.variables ?? [], analysed: [], spssForm: false, covariance: false, print: new Set() },
    ...{ extraction: 'PC', rotation: 'VARIMAX', screePlot: false, sort: false, blank: 0 },
    ...{ missing: 'LISTWISE', includeUserMissing: false },
  };
  const printed: (PrintKeyword | 'ALL' | 'DEFAULT')[] = [];
  const seen = new Set<string>();
  const once = (name: string): void => {
    if (seen.has(name))
      context.warn(`Only the last ${name} subcommand is carried out. Use one FACTOR command for each.`);
    seen.add(name);
  };
  let iterations: number | undefined;
  const takeIterations = (limits: Writable<Limits>): void => {
    limits.iterations = iterations ?? limits.iterations;
    iterations = undefined;
  };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => (options.variables = parseVariables(cursor, dictionary, { type: 'numeric' })),
      MATRIX({ keyword }) {
        if (keyword() === 'IN' || fromMatrix)
          cursor.fail('MATRIX IN must come first, and cannot be used with MATRIX OUT.');
        options.matrixOut = parseMatrixSpecification(cursor, context, 'write');
      },
      ANALYSIS() {
        once('ANALYSIS');
        const start = cursor.position;
        const all = cursor.match('ALL');
        options.analysed = all ? options.variables : parseVariables(cursor, dictionary, { type: 'numeric' });
        const stranger = options.analysed.find((variable) => !options.variables.includes(variable));
        if (stranger) cursor.fail(`"${stranger.name}" must also be named on VARIABLES, before ANALYSIS.`, start);
      },
      METHOD: ({ keyword }) => (options.covariance = keyword() === 'COVARIANCE'),
      EXTRACTION({ keyword }) {
        once('EXTRACTION');
        const name = keyword();
        options.extraction = name === 'PA1' || name === 'DEFAULT' ? 'PC' : name === 'PA2' ? 'PAF' : name;
        takeIterations(options.extractionLimits);
      },
      ROTATION({ keyword }) {
        once('ROTATION');
        const name = keyword();
        options.rotation = name === 'DEFAULT' ? 'VARIMAX' : name;
        if (name === 'PROMAX' && cursor.is('('))
          options.promaxPower = cursor.parenthesized(() => cursor.number({ min: 1, max: 100 }));
        takeIterations(options.rotationLimits);
      },
      CRITERIA: (reader) => (iterations = parseCriteria(cursor, reader, options) ?? iterations),
      PRINT: ({ keywords }) => printed.push(...keywords()),
      PLOT({ keyword }) {
        while (!cursor.atSlashOrEnd) {
          if (keyword() === 'EIGEN') options.screePlot = true;
          else options.loadingPlots = parseLoadingPlots(cursor);
        }
      },
      FORMAT({ keyword }) {
        while (!cursor.atSlashOrEnd) {
          const name = keyword();
          if (name === 'SORT') options.sort = true;
          else if (name === 'BLANK') options.blank = cursor.parenthesized(() => cursor.number({ min: 0 }));
          else [options.sort, options.blank] = [false, 0];
        }
      },
      SAVE({ matchKeyword }) {
        if (fromMatrix) cursor.fail('Scores cannot be saved from a matrix, because it has no cases.');
        const method = matchKeyword() ?? 'DEFAULT';
        options.scores = parseScores(cursor, method === 'DEFAULT' ? 'REG' : method);
      },
      MISSING({ keywords }) {
        for (const keyword of keywords()) {
          if (keyword === 'INCLUDE' || keyword === 'EXCLUDE') options.includeUserMissing = keyword === 'INCLUDE';
          else options.missing = keyword === 'DEFAULT' ? 'LISTWISE' : keyword;
        }
      },
    },
    { implicit: 'VARIABLES', dictionary },
  );
  // An ITERATE that nothing follows has no step of its own, so it limits both.
  if (iterations !== undefined) options.extractionLimits.iterations = options.rotationLimits.iterations = iterations;
  return settle(cursor, options, printed, context);
}

/** Checks the options, and fills in the defaults that depend on the form of the command. */
function settle(
  cursor: Cursor,
  options: FactorOptions,
  printed: readonly (PrintKeyword | 'ALL' | 'DEFAULT')[],
  context: ProcedureContext,
): FactorOptions {
  if (!options.analysed.length) options.analysed = options.variables;
  if (options.analysed.length < 2) cursor.fail('FACTOR needs at least two variables.');
  const { extraction, rotation, scores, loadingPlots, missing, matrixOut } = options;
  const isOfSpss = extraction !== 'PC' && extraction !== 'PAF';
  if (isOfSpss && options.covariance) cursor.fail(`${extraction} extraction needs /METHOD=CORRELATION.`);
  options.spssForm ||=
    isOfSpss ||
    rotation === 'OBLIMIN' ||
    missing === 'MEANSUB' ||
    Boolean(scores ?? loadingPlots ?? matrixOut) ||
    SPSS_PRINT.some((keyword) => printed.includes(keyword));
  const groups = {
    DEFAULT: ['INITIAL', 'EXTRACTION', 'ROTATION'],
    ALL: [...PSPP_PRINT, ...(options.spssForm ? SPSS_PRINT : [])],
  } as const;
  const wanted = printed.length ? printed : (['DEFAULT'] as const);
  options.print = new Set(
    wanted.flatMap((keyword) => (keyword === 'ALL' || keyword === 'DEFAULT' ? groups[keyword] : [keyword])),
  );
  if (options.factorCount === undefined && options.leastEigenvalue === undefined) {
    options.leastEigenvalue = options.spssForm ? 1 : 0;
    if (!options.spssForm) {
      context.note(
        'Without a criterion, all factors but the last are extracted. /CRITERIA=MINEIGEN(1) keeps the main ones.',
      );
    }
  }
  return options;
}
