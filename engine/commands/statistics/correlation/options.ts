// What CORRELATIONS, NONPAR CORR and PARTIAL CORR parse alike.
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import type { SubcommandHandlers } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { parseMatrixPlace, type MatrixPlace } from '../matrix-files';

/** A table of this many coefficients has about a million cells. */
const MAX_COEFFICIENTS = 250_000;

const LAYOUTS = ['FULL', 'LOWER', 'LNODIAG', 'NOMATRIX'] as const;
export const PRINT_KEYWORDS = ['TWOTAIL', 'ONETAIL', 'SIG', 'NOSIG', ...LAYOUTS] as const;

export const VARIABLES = { usage: 'var_list [WITH var_list]', summary: 'The variables of one table.' } as const;

export const MISSING = {
  keywords: ['PAIRWISE', 'LISTWISE', 'EXCLUDE', 'INCLUDE'],
  summary: 'Whether cases are left out pair by pair or altogether, and whether user-missing values count.',
} as const;

export const MATRIX = {
  usage: "OUT(* | 'file' | dataset)",
  keywords: ['OUT'],
  summary: 'Saves the coefficients as matrix data.',
} as const;

export interface Analysis {
  readonly rows: readonly Variable[];
  /** The same array as `rows` unless WITH was given. */
  readonly columns: readonly Variable[];
  /** Those of both lists, once each. */
  readonly variables: readonly Variable[];
}

export interface CorrelationOptions<Own extends Analysis = Analysis> {
  analyses: Own[];
  tails: 1 | 2;
  /** Whether significant coefficients get a footnote. */
  flag: boolean;
  layout: (typeof LAYOUTS)[number];
  listwise: boolean;
  includeUserMissing: boolean;
  /** Of the confidence intervals, in percent, if they are wanted. */
  confidence?: number;
  matrixOut?: MatrixPlace;
}

export function defaultOptions<Own extends Analysis>(): CorrelationOptions<Own> {
  return { analyses: [], tails: 2, flag: false, layout: 'FULL', listwise: false, includeUserMissing: false };
}

export function parseAnalysis(cursor: Cursor, { dictionary }: ProcedureContext): Analysis {
  const start = cursor.position;
  const rows = parseVariables(cursor, dictionary, { type: 'numeric' });
  const columns = cursor.match('WITH') ? parseVariables(cursor, dictionary, { type: 'numeric' }) : rows;
  if (rows.length * columns.length > MAX_COEFFICIENTS) {
    cursor.fail(
      `These lists make more than ${MAX_COEFFICIENTS} coefficients. Correlate fewer variables at once.`,
      start,
    );
  }
  return { rows, columns, variables: [...new Set([...rows, ...columns])] };
}

export function applyPrint(options: CorrelationOptions, keyword: (typeof PRINT_KEYWORDS)[number]): void {
  if (keyword === 'TWOTAIL' || keyword === 'ONETAIL') options.tails = keyword === 'ONETAIL' ? 1 : 2;
  else if (keyword === 'SIG' || keyword === 'NOSIG') options.flag = keyword === 'NOSIG';
  else options.layout = keyword;
}

export function applyMissing(options: CorrelationOptions, keywords: readonly string[]): void {
  for (const keyword of keywords) {
    if (keyword === 'INCLUDE' || keyword === 'EXCLUDE') options.includeUserMissing = keyword === 'INCLUDE';
    else options.listwise = keyword === 'LISTWISE';
  }
}

export function parseMatrixOut(cursor: Cursor, { session }: ProcedureContext): MatrixPlace {
  if (cursor.is('IN')) cursor.fail('This command cannot read a matrix. FACTOR can.');
  cursor.expect('OUT');
  return cursor.parenthesized(() => parseMatrixPlace(cursor, session, 'write'));
}

/** The handlers of VARIABLES, MISSING and MATRIX for the commands that have no controls. */
export function sharedHandlers(
  cursor: Cursor,
  context: ProcedureContext,
  options: CorrelationOptions,
): SubcommandHandlers<{ VARIABLES: typeof VARIABLES; MISSING: typeof MISSING; MATRIX: typeof MATRIX }> {
  return {
    VARIABLES: () => options.analyses.push(parseAnalysis(cursor, context)),
    MISSING: ({ keywords }) => applyMissing(options, keywords()),
    MATRIX: () => (options.matrixOut = parseMatrixOut(cursor, context)),
  };
}

/** /CI has CILEVEL and one keyword of the command's own, whose parenthesized part `parseOwn` reads. */
export function parseIntervals(
  cursor: Cursor,
  keyword: () => string,
  options: CorrelationOptions,
  parseOwn: () => void,
): void {
  options.confidence = 95;
  while (!cursor.atSlashOrEnd) {
    if (keyword() !== 'CILEVEL') cursor.parenthesized(parseOwn);
    else options.confidence = cursor.parenthesized(() => cursor.number({ above: 0, below: 100 }));
  }
}

export function checkAnalyses(cursor: Cursor, { analyses, matrixOut }: CorrelationOptions): void {
  if (!analyses.length) cursor.expected('the variables to correlate');
  if (matrixOut && (analyses.length > 1 || analyses[0].rows !== analyses[0].columns)) {
    cursor.fail('MATRIX OUT needs one list of variables, without WITH.');
  }
}

export function allVariables({ analyses }: CorrelationOptions): Variable[] {
  return [...new Set(analyses.flatMap((analysis) => analysis.variables))];
}
