import { reportProgress } from '../../../data/progress';
import { correlationSignificance } from '../../../numerics/correlation';
import { normalTwoTailed } from '../../../numerics/distributions/normal';
import { Matrix } from '../../../numerics/linear-algebra/matrix';
import { kendall, spearman } from '../../../numerics/rank-correlation';
import { tiesOf, type Ties } from '../../../numerics/ranks';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import type { Cases } from '../../../runtime/cases/cases';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import type { Variable } from '../../../values/variable';
import { writeCorrelations, type SavedCorrelations } from '../matrix-files';
import {
  applyPrint,
  checkAnalyses,
  defaultOptions,
  MATRIX,
  MISSING,
  parseIntervals,
  PRINT_KEYWORDS,
  sharedHandlers,
  VARIABLES,
  type Analysis,
  type CorrelationOptions,
} from './options';
import { addPairs, intervalTable, putCoefficient, significanceLabel, type Coefficient, type Estimator } from './tables';

const SUBCOMMANDS = {
  VARIABLES,
  PRINT: {
    keywords: ['SPEARMAN', 'KENDALL', 'BOTH', ...PRINT_KEYWORDS],
    summary: 'The coefficient, the kind of test, whether significant values are marked, and the layout.',
  },
  CI: {
    usage: '[CILEVEL(percent)] [METHOD(FHP | BW | CC)]',
    keywords: ['CILEVEL', 'METHOD'],
    summary: 'Adds confidence intervals.',
  },
  MISSING,
  MATRIX,
  SAMPLE: { summary: 'Accepted with a note: all the cases are always used.' },
} as const satisfies Subcommands;

/** The variance of Fisher's z for Spearman's rho, by three authorities. */
const SPEARMAN_VARIANCES = {
  FHP: { source: 'Fieller, Hartley and Pearson', variance: ({ n }) => 1.06 / (n - 3) },
  BW: { source: 'Bonett and Wright', variance: ({ r, n }) => (1 + (r * r) / 2) / (n - 3) },
  CC: {
    source: 'Caruso and Cliff',
    variance: ({ r, n }) => 1 / (n - 2) + Math.abs(Math.atanh(r)) / (6 * n + 4 * Math.sqrt(n)),
  },
} as const satisfies Record<string, { source: string; variance(coefficient: Coefficient): number }>;

type Kind = 'KENDALL' | 'SPEARMAN';

interface Options extends CorrelationOptions {
  kinds: readonly Kind[];
  method: keyof typeof SPEARMAN_VARIANCES;
}

function parseNonparCorr(cursor: Cursor, context: ProcedureContext): Options {
  const options: Options = { ...defaultOptions(), kinds: [], method: 'FHP' };
  const named = new Set<string>();
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      ...sharedHandlers(cursor, context, options),
      PRINT({ keywords }) {
        for (const keyword of keywords()) {
          if (keyword === 'SPEARMAN' || keyword === 'KENDALL' || keyword === 'BOTH') named.add(keyword);
          else applyPrint(options, keyword);
        }
      },
      CI: ({ keyword }) =>
        parseIntervals(cursor, keyword, options, () => (options.method = cursor.keyword(['FHP', 'BW', 'CC']))),
      SAMPLE: () => context.note('No sample is drawn: all the cases are used.'),
    },
    { implicit: 'VARIABLES', dictionary: context.dictionary },
  );
  checkAnalyses(cursor, options);
  if (!named.size) named.add('SPEARMAN');
  options.kinds = (['KENDALL', 'SPEARMAN'] as const).filter((kind) => named.has(kind) || named.has('BOTH'));
  if (options.matrixOut && options.kinds.length > 1)
    cursor.fail('MATRIX OUT saves one coefficient: SPEARMAN or KENDALL.');
  return options;
}

function correlate(kind: Kind, x: Ties, y: Ties, weights: Float64Array): Coefficient {
  reportProgress();
  if (kind === 'SPEARMAN') {
    const { rho, n } = spearman(x, y, weights);
    return { r: rho, n, significance: correlationSignificance(rho, n - 2) };
  }
  const { tau, n, surplus, deviation } = kendall(x, y, weights);
  return { r: tau, n, significance: n > 2 ? normalTwoTailed(surplus / deviation) : NaN };
}

function analyse(cases: Cases, { rows, columns, variables }: Analysis, options: Options): Estimator[] {
  const batch = cases.collect(variables, options);
  const sorted = new Map(variables.map((variable, i) => [variable, tiesOf(batch.columns[i])]));
  const key = (a: Variable, b: Variable): string => `${Math.min(a.id, b.id)} ${Math.max(a.id, b.id)}`;
  return options.kinds.map((kind) => {
    const found = new Map<string, Coefficient>();
    for (const row of rows) {
      for (const column of columns) {
        if (found.has(key(row, column))) continue;
        found.set(key(row, column), correlate(kind, sorted.get(row)!, sorted.get(column)!, batch.weights));
      }
    }
    const { source, variance } = SPEARMAN_VARIANCES[kind === 'KENDALL' ? 'FHP' : options.method];
    return {
      label: kind === 'KENDALL' ? "Kendall's tau_b" : "Spearman's rho",
      caption: `From Fisher's z transformation, with the standard error of ${source}.`,
      coefficient: (row, column) => found.get(key(row, column))!,
      fisher: (own) => ({ error: Math.sqrt(kind === 'KENDALL' ? 0.437 / (own.n - 4) : variance(own)) }),
    };
  });
}

function correlationTable(
  analysis: Analysis,
  estimators: readonly Estimator[],
  options: Options,
  context: ProcedureContext,
): PivotTable {
  const table = context.table('Correlations');
  const kinds = table.rows('Type');
  const pairs = addPairs(table, analysis, options);
  const leaves = table.rows('Statistics').addAll({
    r: ['Correlation Coefficient', 'correlation'],
    significance: significanceLabel(options),
    n: ['N', 'count'],
  });
  for (const estimator of estimators) {
    const kind = kinds.add(estimator.label);
    for (const { row, column, at } of pairs) {
      const coefficient = estimator.coefficient(row, column);
      putCoefficient(table, { row, column, at: [kind, ...at] }, leaves, coefficient, options);
      table.put([kind, ...at, leaves.n], coefficient.n);
    }
  }
  return table.build();
}

function* presentNonparCorr(
  results: readonly Estimator[][],
  options: Options,
  context: ProcedureContext,
): Iterable<OutputItem> {
  for (const [i, analysis] of options.analyses.entries()) {
    if (options.layout !== 'NOMATRIX') yield correlationTable(analysis, results[i], options, context);
    if (options.confidence) yield* results[i].map((estimator) => intervalTable(analysis, estimator, options, context));
  }
}

function matricesOf(estimator: Estimator, variables: readonly Variable[]): SavedCorrelations['data'] {
  const matrix = (key: 'r' | 'n'): Matrix =>
    Matrix.from(variables.length, variables.length, (i, j) => estimator.coefficient(variables[i], variables[j])[key]);
  return { counts: matrix('n'), correlations: matrix('r') };
}

export const nonparCorr = procedure({
  name: 'NONPAR CORR',
  summary: "Gives Spearman's and Kendall's rank correlations, with their significance.",
  subcommands: SUBCOMMANDS,
  example: 'NONPAR CORR q1 TO q5 /PRINT=BOTH NOSIG.',
  parse: parseNonparCorr,
  compute: (cases, options) => options.analyses.map((analysis) => analyse(cases, analysis, options)),
  present: presentNonparCorr,
  async conclude(groups, { matrixOut, analyses: [{ variables }], kinds }, context) {
    if (!matrixOut) return;
    const type = kinds[0] === 'KENDALL' ? 'TAUB' : 'RHO';
    const saved = groups.map(({ cases, result }) => ({
      splitValues: cases.splitValues,
      type,
      data: matricesOf(result[0][0], variables),
    }));
    await writeCorrelations(matrixOut, variables, saved, context);
  },
});
