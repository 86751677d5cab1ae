import {
  correlationDataOf,
  correlationSignificance,
  partialOut,
  type CorrelationData,
} from '../../../numerics/correlation';
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { variableCell } from '../../../output/cell';
import { cellText } from '../../../output/cell-text';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import type { Cases } from '../../../runtime/cases/cases';
import { crossProductsOf } from '../../../runtime/cases/cross-products';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { writeCorrelations } from '../matrix-files';
import {
  applyMissing,
  applyPrint,
  checkAnalyses,
  defaultOptions,
  MATRIX,
  parseAnalysis,
  parseMatrixOut,
  type Analysis,
  type CorrelationOptions,
} from './options';
import { addPairs, descriptivesTable, putCoefficient } from './tables';

const SUBCOMMANDS = {
  VARIABLES: {
    usage: 'var_list [WITH var_list] BY var_list [(order...)]',
    summary: 'The variables to correlate, those to hold constant, and how many of those at a time.',
  },
  SIGNIFICANCE: { keywords: ['TWOTAIL', 'ONETAIL'], summary: 'The kind of test.' },
  STATISTICS: {
    keywords: ['DESCRIPTIVES', 'CORR', 'BADCORR', 'ALL', 'NONE'],
    summary: 'Adds means and deviations, or the plain correlations: always, or when one cannot be computed.',
  },
  FORMAT: { keywords: ['MATRIX', 'CONDENSED', 'SERIAL'], summary: 'CONDENSED marks the significant coefficients.' },
  MISSING: {
    keywords: ['LISTWISE', 'ANALYSIS', 'EXCLUDE', 'INCLUDE'],
    summary: 'Whether cases are left out altogether or pair by pair, and whether user-missing values count.',
  },
  MATRIX,
} as const satisfies Subcommands;

const MAX_CONTROL_SETS = 1000;

interface PartialAnalysis extends Analysis {
  readonly controlSets: readonly (readonly Variable[])[];
}

interface Options extends CorrelationOptions<PartialAnalysis> {
  statistics: string[];
}

function* subsets<Item>(items: readonly Item[], size: number): Iterable<Item[]> {
  if (!size) yield [];
  for (let i = 0; size && i + size <= items.length; i++) {
    for (const rest of subsets(items.slice(i + 1), size - 1)) yield [items[i], ...rest];
  }
}

function parsePartialAnalysis(cursor: Cursor, context: ProcedureContext): PartialAnalysis {
  const analysis = parseAnalysis(cursor, context);
  cursor.expect('BY');
  const start = cursor.position;
  const controls = parseVariables(cursor, context.dictionary, { type: 'numeric' });
  const both = controls.find((control) => analysis.variables.includes(control));
  if (both) cursor.fail(`"${both.name}" cannot be both correlated and held constant.`, start);
  const orders = cursor.is('(') ? cursor.parenthesized(() => cursor.numbers({ min: 1, max: controls.length })) : [];
  if (!orders.every(Number.isInteger)) cursor.fail('An order must be a whole number.', start);
  const controlSets: Variable[][] = [];
  for (const order of orders.length ? orders : [controls.length]) {
    for (const set of subsets(controls, order)) {
      if (controlSets.push(set) > MAX_CONTROL_SETS)
        cursor.fail(`This makes more than ${MAX_CONTROL_SETS} sets of controls.`, start);
    }
  }
  return { ...analysis, variables: [...analysis.variables, ...controls], controlSets };
}

function parsePartialCorr(cursor: Cursor, context: ProcedureContext): Options {
  const options: Options = { ...defaultOptions<PartialAnalysis>(), listwise: true, statistics: [] };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      VARIABLES: () => options.analyses.push(parsePartialAnalysis(cursor, context)),
      SIGNIFICANCE: ({ keyword }) => applyPrint(options, keyword()),
      STATISTICS: ({ keywords }) => (options.statistics = keywords()),
      FORMAT({ keyword }) {
        const layout = keyword();
        options.flag = layout === 'CONDENSED';
        if (layout === 'SERIAL') context.note('The coefficients are shown as a matrix, not in the SERIAL format.');
      },
      MISSING: ({ keywords }) => applyMissing(options, keywords()),
      MATRIX: () => (options.matrixOut = parseMatrixOut(cursor, context)),
    },
    { implicit: 'VARIABLES', dictionary: context.dictionary },
  );
  checkAnalyses(cursor, options);
  return options;
}

interface Controlled {
  readonly controls: readonly Variable[];
  readonly correlations: Matrix;
  /** The fewest cases behind any of the plain correlations that each coefficient is made from. */
  readonly counts: Matrix;
}

interface Result {
  readonly data: CorrelationData;
  readonly partials: readonly Controlled[];
}

function analyse(cases: Cases, { variables, controlSets }: PartialAnalysis, options: Options): Result {
  const data = correlationDataOf(crossProductsOf(cases, variables, options));
  const partials = controlSets.map((controls) => {
    let { correlations, counts } = data;
    for (const control of controls.map((variable) => variables.indexOf(variable))) {
      const withControl = counts.column(control);
      correlations = partialOut(correlations, control);
      counts = counts.map((count, i, j) => Math.min(count, withControl[i], withControl[j]));
    }
    return { controls, correlations, counts };
  });
  return { data, partials };
}

const NOTHING_LEFT = 'A variable is constant, or has no variation left once the controls are held constant.';

function partialTable(
  { data, partials }: Result,
  analysis: PartialAnalysis,
  options: Options,
  context: ProcedureContext,
): PivotTable {
  const { variables, rows, columns } = analysis;
  const wants = (keyword: string): boolean => options.statistics.includes(keyword);
  const withPlain = wants('CORR') || wants('ALL') || (wants('BADCORR') && !data.correlations.isFinite());
  const table = context.table('Correlations');
  const sets = table.rows('Control Variables', { showName: true });
  const pairs = addPairs(table, withPlain ? { rows: variables, columns: variables, variables } : analysis, options);
  const leaves = table.rows('Statistics').addAll({
    r: ['Correlation', 'correlation'],
    significance: [`Significance (${options.tails}-tailed)`, 'significance'],
    df: ['df', 'count'],
  });
  for (const { controls, correlations, counts } of withPlain ? [{ ...data, controls: [] }, ...partials] : partials) {
    const set = sets.add(
      controls.map((control) => cellText(variableCell(control), context.settings)).join(' & ') || '-none-',
    );
    for (const { row, column, at } of pairs) {
      if (controls.length && !(rows.includes(row) && columns.includes(column))) continue;
      const [i, j] = [variables.indexOf(row), variables.indexOf(column)];
      const [r, n] = [correlations.get(i, j), counts.get(i, j)];
      const df = i === j ? 0 : Math.max(0, n - 2 - controls.length);
      const coefficient = { r, n, significance: correlationSignificance(r, df) };
      putCoefficient(table, { row, column, at: [set, ...at] }, leaves, coefficient, options, NOTHING_LEFT);
      table.put([set, ...at, leaves.df], df);
    }
  }
  return table.build();
}

function* presentPartialCorr(
  results: readonly Result[],
  options: Options,
  context: ProcedureContext,
): Iterable<OutputItem> {
  for (const [i, analysis] of options.analyses.entries()) {
    if (options.statistics.some((keyword) => keyword === 'DESCRIPTIVES' || keyword === 'ALL')) {
      yield descriptivesTable(analysis.variables, results[i].data, context);
    }
    yield partialTable(results[i], analysis, options, context);
  }
}

export const partialCorr = procedure({
  name: 'PARTIAL CORR',
  summary: 'Gives the correlation between variables while others are held constant.',
  subcommands: SUBCOMMANDS,
  example: 'PARTIAL CORR income health BY age.',
  parse: parsePartialCorr,
  compute: (cases, options) => options.analyses.map((analysis) => analyse(cases, analysis, options)),
  present: presentPartialCorr,
  async conclude(groups, { matrixOut, analyses: [{ rows }] }, context) {
    if (!matrixOut) return;
    const own = rows.map((_, i) => i);
    const saved = groups.map(({ cases: { splitValues }, result }) => {
      const { counts, correlations } = result[0].partials.at(-1)!;
      return {
        splitValues,
        type: 'PARTCORR',
        data: { counts: counts.select(own), correlations: correlations.select(own) },
      };
    });
    await writeCorrelations(matrixOut, rows, saved, context);
  },
});
