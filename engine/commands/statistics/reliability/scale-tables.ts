// The tables about a scale's reliability and its items.
import { selectVariables, type CorrelationData } from '../../../numerics/correlation';
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { range, sumOf } from '../../../numerics/lists';
import { momentsOf } from '../../../numerics/moments';
import {
  cronbachAlpha,
  guttmanLambdas,
  scaleVariance,
  splitHalf,
  squaredMultipleCorrelations,
  withoutItem,
} from '../../../numerics/reliability';
import { variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { descriptivesTable } from '../correlation/tables';
import { squareTable } from '../square-table';
import type { ReliabilityOptions, Scale } from './options';

const NOT_COMPUTED = 'This needs at least two items, and cases that vary.';
const NEGATIVE = 'The items covary negatively on average. Check whether some should be reversed.';

function putAlpha(table: TableBuilder, at: readonly Leaf[], alpha: number): void {
  table.put(at, alpha, !Number.isFinite(alpha) ? NOT_COMPUTED : alpha < 0 ? NEGATIVE : undefined);
}

function belowDiagonal(matrix: Matrix): Float64Array {
  return matrix.data.filter((_, at) => at % matrix.columns < Math.floor(at / matrix.columns));
}

export class ScaleTables {
  private readonly firstCount: number;
  /** The halves of a split scale and then the whole; otherwise only the whole. */
  private readonly parts: readonly { label: string; data: CorrelationData }[];
  /** SPSS adds two statistics whenever it has had to compute the inter-item matrices. */
  private readonly hasMatrices: boolean;

  constructor(
    private readonly scale: Scale,
    private readonly data: CorrelationData,
    private readonly options: ReliabilityOptions,
    private readonly context: ProcedureContext,
  ) {
    const { length } = scale.items;
    const { statistics, summaries } = options;
    this.firstCount = scale.firstCount ?? Math.floor(length / 2);
    const halves = scale.model === 'SPLIT' ? [range(0, this.firstCount), range(this.firstCount, length)] : [];
    this.parts = [
      ...halves.map((half, i) => ({ label: `Part ${i + 1}`, data: selectVariables(data, half) })),
      { label: 'Both Parts', data },
    ];
    this.hasMatrices =
      statistics.has('CORRELATIONS') ||
      statistics.has('COVARIANCES') ||
      summaries.size > Number(summaries.has('TOTAL'));
  }

  *all(): Iterable<PivotTable> {
    const { scale, data, context } = this;
    const { statistics, summaries } = this.options;
    yield scale.model === 'SPLIT' ? this.splitHalf() : scale.model === 'GUTTMAN' ? this.guttman() : this.alpha();
    if (statistics.has('DESCRIPTIVES'))
      yield descriptivesTable(scale.items, data, context, { title: 'Item Statistics' });
    if (statistics.has('CORRELATIONS')) {
      const parts = [{ values: data.correlations, style: 'correlation' } as const];
      yield squareTable(context.table('Inter-Item Correlation Matrix'), scale.items, parts).build();
    }
    if (statistics.has('COVARIANCES')) {
      yield squareTable(context.table('Inter-Item Covariance Matrix'), scale.items, [
        { values: data.covariances },
      ]).build();
    }
    if (summaries.size > Number(summaries.has('TOTAL'))) yield this.itemSummary();
    if (summaries.has('TOTAL')) yield this.itemTotal();
    if (statistics.has('SCALE')) yield this.scaleStatistics();
  }

  private alpha(): PivotTable {
    const table = this.context.table('Reliability Statistics');
    const column = table.columns('Statistics').addAll({
      alpha: "Cronbach's Alpha",
      standardized: "Cronbach's Alpha Based on Standardized Items",
      count: ['N of Items', 'integer'],
    });
    putAlpha(table, [column.alpha], cronbachAlpha(this.data.covariances));
    if (this.hasMatrices) putAlpha(table, [column.standardized], cronbachAlpha(this.data.correlations));
    table.put([column.count], this.scale.items.length);
    return table.build();
  }

  private splitHalf(): PivotTable {
    const { items } = this.scale;
    const table = this.context.table('Reliability Statistics');
    const rows = table.rows('Statistics');
    const alphas = rows.group("Cronbach's Alpha");
    [items.slice(0, this.firstCount), items.slice(this.firstCount)].forEach((half, i) => {
      const row = alphas.group(this.parts[i].label).addAll({ alpha: 'Value', count: ['N of Items', 'integer'] });
      putAlpha(table, [row.alpha], cronbachAlpha(this.parts[i].data.covariances));
      table.put([row.count], half.length, `The items are ${half.map(({ name }) => name).join(', ')}.`);
    });
    table.put([alphas.add('Total N of Items', 'integer')], items.length);
    const row = {
      correlation: rows.add('Correlation Between Forms'),
      ...rows.group('Spearman-Brown Coefficient').addAll({ equal: 'Equal Length', unequal: 'Unequal Length' }),
      guttman: rows.add('Guttman Split-Half Coefficient'),
    };
    table.putEach([], row, splitHalf(this.data.covariances, this.firstCount), NOT_COMPUTED);
    return table.build();
  }

  private guttman(): PivotTable {
    const table = this.context.table('Reliability Statistics');
    const rows = table.rows('Statistics');
    const lambdas = rows.group('Lambda');
    guttmanLambdas(this.data, this.firstCount).forEach((lambda, i) =>
      table.putOrExplain([lambdas.add(`${i + 1}`)], lambda, NOT_COMPUTED),
    );
    table.put([rows.add('N of Items', 'integer')], this.scale.items.length);
    return table.build();
  }

  /** The place of each part in a table, which has a dimension for them only when the scale is split. */
  private addParts(table: TableBuilder): { at: Leaf[]; data: CorrelationData }[] {
    const rows = this.parts.length > 1 ? table.rows('Parts') : undefined;
    return this.parts.map(({ label, data }) => ({ at: rows ? [rows.add(label)] : [], data }));
  }

  private itemSummary(): PivotTable {
    const table = this.context.table('Summary Item Statistics');
    const column = table.columns('Statistics').addAll({
      ...{ mean: 'Mean', minimum: 'Minimum', maximum: 'Maximum', range: 'Range', ratio: 'Maximum / Minimum' },
      variance: 'Variance',
      count: ['N of Items', 'integer'],
    });
    const row = table.rows('Summaries').addAll({
      MEANS: 'Item Means',
      VARIANCES: 'Item Variances',
      COVARIANCES: 'Inter-Item Covariances',
      CORRELATIONS: 'Inter-Item Correlations',
    });
    for (const { at, data } of this.addParts(table)) {
      const { means, covariances, correlations } = data;
      const lists = {
        MEANS: means,
        VARIANCES: covariances.diagonal(),
        COVARIANCES: belowDiagonal(covariances),
        CORRELATIONS: belowDiagonal(correlations),
      };
      for (const key of this.options.summaries) {
        if (key === 'TOTAL') continue;
        // As in SPSS, the variance is that of the whole matrix, in which each pair of items stands twice.
        const copies = lists[key].map(() => (key === 'MEANS' || key === 'VARIANCES' ? 1 : 2));
        const { mean, minimum, maximum, range, variance } = momentsOf(lists[key], copies);
        table.putEach(
          [row[key], ...at],
          column,
          { mean, minimum, maximum, range, ratio: maximum / minimum, variance, count: means.length },
          NOT_COMPUTED,
        );
      }
    }
    return table.build();
  }

  private itemTotal(): PivotTable {
    const table = this.context.table('Item-Total Statistics');
    const column = table.columns('Statistics').addAll({
      mean: 'Scale Mean if Item Deleted',
      variance: 'Scale Variance if Item Deleted',
      correlation: 'Corrected Item-Total Correlation',
      multiple: 'Squared Multiple Correlation',
      alpha: "Cronbach's Alpha if Item Deleted",
    });
    const rows = table.rows('Variables');
    const multiples = this.hasMatrices ? squaredMultipleCorrelations(this.data.correlations) : undefined;
    this.scale.items.forEach((item, i) => {
      const row = rows.add(variableCell(item));
      const { alpha, ...rest } = withoutItem(this.data, i);
      table.putEach([row], column, rest, NOT_COMPUTED);
      putAlpha(table, [row, column.alpha], alpha);
      if (multiples)
        table.putOrExplain(
          [row, column.multiple],
          multiples[i],
          'Some items are constant, or exact functions of others.',
        );
    });
    return table.build();
  }

  private scaleStatistics(): PivotTable {
    const table = this.context.table('Scale Statistics');
    const column = table
      .columns('Statistics')
      .addAll({ mean: 'Mean', variance: 'Variance', deviation: 'Std. Deviation', count: ['N of Items', 'integer'] });
    for (const { at, data } of this.addParts(table)) {
      const variance = scaleVariance(data.covariances);
      table.putEach(
        at,
        column,
        { mean: sumOf(data.means), variance, deviation: Math.sqrt(variance), count: data.means.length },
        NOT_COMPUTED,
      );
    }
    return table.build();
  }
}
