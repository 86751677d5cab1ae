import {
  correlationDataOf,
  correlationSignificance,
  selectVariables,
  type FisherEstimate,
} from '../../../numerics/correlation';
import type { CrossProducts } from '../../../numerics/cross-products';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import { crossProductsOf } from '../../../runtime/cases/cross-products';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import type { Variable } from '../../../values/variable';
import { writeCorrelations } from '../matrix-files';
import {
  allVariables,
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
import {
  addPairs,
  descriptivesTable,
  intervalTable,
  putCoefficient,
  significanceLabel,
  type Coefficient,
  type Estimator,
} from './tables';

const SUBCOMMANDS = {
  VARIABLES,
  PRINT: {
    keywords: PRINT_KEYWORDS,
    summary: 'The kind of test, whether significant values are marked, and the layout.',
  },
  STATISTICS: { keywords: ['DESCRIPTIVES', 'XPROD', 'ALL'], summary: 'Adds means and deviations, or covariances.' },
  CI: {
    usage: '[CILEVEL(percent)] [BIAS(FALSE | TRUE)]',
    keywords: ['CILEVEL', 'BIAS'],
    summary: 'Adds confidence intervals.',
  },
  MISSING,
  MATRIX,
} as const satisfies Subcommands;

interface Options extends CorrelationOptions {
  descriptives: boolean;
  crossProducts: boolean;
  adjustBias: boolean;
}

function parseCorrelations(cursor: Cursor, context: ProcedureContext): Options {
  const options: Options = { ...defaultOptions(), descriptives: false, crossProducts: false, adjustBias: false };
  parseSubcommands(
    cursor,
    SUBCOMMANDS,
    {
      ...sharedHandlers(cursor, context, options),
      PRINT: ({ keywords }) => keywords().forEach((keyword) => applyPrint(options, keyword)),
      STATISTICS({ keywords }) {
        const wanted = keywords();
        options.descriptives ||= !wanted.length || wanted.some((keyword) => keyword !== 'XPROD');
        options.crossProducts ||= wanted.some((keyword) => keyword !== 'DESCRIPTIVES');
      },
      CI: ({ keyword }) =>
        parseIntervals(
          cursor,
          keyword,
          options,
          () => (options.adjustBias = cursor.keyword(['FALSE', 'TRUE']) === 'TRUE'),
        ),
    },
    { implicit: 'VARIABLES', dictionary: context.dictionary },
  );
  checkAnalyses(cursor, options);
  return options;
}

/** The sums of all the command's variables, looked up by variable. */
class Pearson implements Estimator {
  readonly label = 'Pearson Correlation';
  readonly caption: string;
  private readonly indexes: ReadonlyMap<Variable, number>;

  constructor(
    readonly sums: CrossProducts,
    private readonly options: Options,
  ) {
    this.indexes = new Map(allVariables(options).map((variable, i) => [variable, i]));
    this.caption = `From Fisher's z transformation${options.adjustBias ? ', adjusted for bias' : ''}.`;
  }

  indexOf(variable: Variable): number {
    return this.indexes.get(variable)!;
  }

  coefficient(row: Variable, column: Variable): Coefficient {
    const [i, j] = [this.indexOf(row), this.indexOf(column)];
    const [r, n] = [this.sums.correlation(i, j), this.sums.weights.get(i, j)];
    return { r, n, significance: correlationSignificance(r, n - 2) };
  }

  fisher({ r, n }: Coefficient): FisherEstimate {
    return { error: 1 / Math.sqrt(n - 3), bias: this.options.adjustBias ? r / (2 * (n - 1)) : 0 };
  }
}

function correlationTable(
  analysis: Analysis,
  pearson: Pearson,
  options: Options,
  context: ProcedureContext,
): PivotTable {
  const { sums } = pearson;
  const table = context.table('Correlations');
  const pairs = addPairs(table, analysis, options);
  const leaves = table.rows('Statistics').addAll({
    r: [pearson.label, 'correlation'],
    significance: significanceLabel(options),
    products: 'Cross-products',
    covariance: 'Covariance',
    n: ['N', 'count'],
  });
  if (options.listwise) table.caption = `Listwise N = ${Number(sums.weights.get(0, 0).toFixed(3))}`;
  for (const pair of pairs) {
    const coefficient = pearson.coefficient(pair.row, pair.column);
    putCoefficient(table, pair, leaves, coefficient, options);
    if (!options.listwise) table.put([...pair.at, leaves.n], coefficient.n);
    if (!options.crossProducts) continue;
    const [i, j] = [pearson.indexOf(pair.row), pearson.indexOf(pair.column)];
    table.put([...pair.at, leaves.products], coefficient.n ? sums.products.get(i, j) : NaN);
    table.put([...pair.at, leaves.covariance], sums.covariance(i, j));
  }
  return table.build();
}

function* presentCorrelations(sums: CrossProducts, options: Options, context: ProcedureContext): Iterable<OutputItem> {
  const pearson = new Pearson(sums, options);
  for (const analysis of options.analyses) {
    if (options.descriptives) {
      const indexes = analysis.variables.map((variable) => pearson.indexOf(variable));
      yield descriptivesTable(analysis.variables, selectVariables(correlationDataOf(sums), indexes), context);
    }
    if (options.layout !== 'NOMATRIX') yield correlationTable(analysis, pearson, options, context);
    if (options.confidence) yield intervalTable(analysis, pearson, options, context);
  }
}

export const correlations = procedure({
  name: 'CORRELATIONS',
  summary: "Gives Pearson's correlation between variables, with its significance.",
  subcommands: SUBCOMMANDS,
  example: 'CORRELATIONS height weight age /PRINT=NOSIG LOWER.',
  parse: parseCorrelations,
  compute: (cases, options) => crossProductsOf(cases, allVariables(options), options),
  present: presentCorrelations,
  async conclude(groups, options, context) {
    if (!options.matrixOut) return;
    const saved = groups.map(({ cases, result }) => ({
      splitValues: cases.splitValues,
      data: correlationDataOf(result),
    }));
    await writeCorrelations(options.matrixOut, allVariables(options), saved, context);
  },
});

export const pearsonCorrelations = {
  ...correlations,
  name: 'PEARSON CORRELATIONS',
  summary: 'Another name for CORRELATIONS.',
  example: undefined,
};
