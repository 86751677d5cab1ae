import { numberCell, valueCell, variableCell, withFootnote, type Cell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf, TableBuilder } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { UserError } from '../../../values/user-error';
import { sameValue, type Value } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { variableText } from '../describe/labels';
import { MOMENT_STATISTICS, NO_VALID_CASES, whyUndefined } from '../describe/moment-statistics';
import { entriesOf, percentileOf, type Counts } from './counts';
import type { FrequenciesOptions, StatisticKeyword } from './options';

const MAX_TABLE_VALUES = 1_000_000;

/** The counts of some variables in one split group. The split values are empty unless groups share tables. */
export interface Layer {
  readonly splitValues: readonly Value[];
  readonly counts: readonly Counts[];
}

/** For each layer, the headings that its categories go under. Neighbours share those of their leading split values. */
function layerHeadings(
  root: Categories,
  layers: readonly Layer[],
  { dictionary }: ProcedureContext,
  named: boolean,
): Categories[] {
  const path: Categories[] = [];
  return layers.map(({ splitValues }, i) => {
    let shared = 0;
    while (i && shared < splitValues.length && sameValue(splitValues[shared], layers[i - 1].splitValues[shared]))
      shared++;
    for (let k = shared; k < splitValues.length; k++) {
      const variable = dictionary.splits[k];
      const parent = k ? path[k - 1] : root;
      const group = parent.group(valueCell(variable, splitValues[k]));
      path[k] = named && k + 1 < splitValues.length ? group.group(variableCell(dictionary.splits[k + 1])) : group;
    }
    return path.at(-1) ?? root;
  });
}

/** In the variable's format, unless that would hide decimals of an interpolated value. */
function percentileCell(variable: Variable, value: number): Cell {
  const { type, decimals } = variable.print;
  const isRounded = type === 'F' && decimals < 2 && Math.abs(value - Number(value.toFixed(decimals))) > 1e-9;
  return isRounded ? numberCell(value) : valueCell(variable, value);
}

function putStatistic(
  table: TableBuilder,
  at: Leaf[],
  keyword: StatisticKeyword,
  { variable, numeric }: Counts,
  options: FrequenciesOptions,
): void {
  const { moments, distribution } = numeric!;
  if (!moments.weight) table.put(at, NaN, NO_VALID_CASES);
  else if (keyword === 'MEDIAN') {
    const note = options.grouped.has(variable) ? 'Computed from grouped data.' : undefined;
    table.put(at, percentileOf(variable, distribution, 50, options), note);
  } else if (keyword === 'MODE') {
    const { modes } = distribution;
    table.put(
      at,
      valueCell(variable, modes[0]),
      modes.length > 1 ? 'There are several modes. This is the least.' : undefined,
    );
  } else if (keyword === 'MINIMUM' || keyword === 'MAXIMUM')
    table.put(at, valueCell(variable, MOMENT_STATISTICS[keyword].of(moments)));
  else table.putOrExplain(at, MOMENT_STATISTICS[keyword].of(moments), whyUndefined(moments));
}

function percentileHeading(table: TableBuilder, percent: number): Cell {
  const cell = numberCell(percent, table.style('integer'));
  return Number.isInteger(percent)
    ? cell
    : withFootnote(cell, table.footnote(`Percentile ${Number(percent.toFixed(4))}.`));
}

export function* statisticsTable(
  layers: readonly Layer[],
  options: FrequenciesOptions,
  context: ProcedureContext,
): Generator<PivotTable> {
  const { statistics, percentiles } = options;
  if (!(statistics.length || percentiles.length) || !layers[0].counts.some((counts) => counts.numeric)) return;
  const table = context.table('Statistics');
  const isLayered = layers[0].splitValues.length > 0;
  const columns = table.columns(isLayered ? variableCell(context.dictionary.splits[0]) : 'Variables', {
    showName: isLayered,
  });
  const rows = table.rows('Statistics');
  const count = rows.group('N').addAll({ valid: ['Valid', 'count'], missing: ['Missing', 'count'] });
  const statisticRows = statistics.map((keyword) =>
    rows.add(keyword === 'MEDIAN' ? 'Median' : keyword === 'MODE' ? 'Mode' : MOMENT_STATISTICS[keyword].label),
  );
  const percentileGroup = percentiles.length ? rows.group('Percentiles') : rows;
  const percentileRows = percentiles.map((percent) => percentileGroup.add(percentileHeading(table, percent)));
  if (percentiles.length && options.method === 'LINEAR' && !options.grouped.size) {
    table.caption = "Percentiles are at position (n − 1)p + 1. /ALGORITHM=COMPATIBLE gives SPSS's, at (n + 1)p.";
  }
  layerHeadings(columns, layers, context, true).forEach((heading, layer) => {
    for (const counts of layers[layer].counts) {
      const { variable, numeric } = counts;
      if (!numeric) continue;
      const column = heading.add(variableCell(variable));
      table.put([column, count.valid], counts.validWeight);
      table.put([column, count.missing], counts.missingWeight);
      statistics.forEach((keyword, i) => putStatistic(table, [column, statisticRows[i]], keyword, counts, options));
      percentiles.forEach((percent, i) => {
        const value = percentileOf(variable, numeric.distribution, percent, options);
        const note = !counts.validWeight
          ? NO_VALID_CASES
          : options.grouped.has(variable)
            ? 'Computed from grouped data.'
            : undefined;
        table.put([column, percentileRows[i]], percentileCell(variable, value), note);
      });
    }
  });
  yield table.build();
}

/** The table of the variable at an index of each layer's counts. */
export function* frequencyTable(
  layers: readonly Layer[],
  index: number,
  options: FrequenciesOptions,
  context: ProcedureContext,
): Generator<PivotTable> {
  const { variable } = layers[0].counts[index];
  const sizes = layers.map(({ counts }) => counts[index].tally.weights.length);
  if (sizes.some((size) => size > options.limit)) return;
  if (sizes.reduce((a, b) => a + b) > MAX_TABLE_VALUES) {
    throw new UserError(`"${variable.name}" has more than ${MAX_TABLE_VALUES} values to list. Use /FORMAT=NOTABLE.`);
  }
  const table = context.table(variableCell(variable));
  if (layers[0].splitValues.length)
    table.corner = context.dictionary.splits.map((split) => variableText(split, context)).join(', ');
  const column = table.columns('Statistics').addAll({
    frequency: ['Frequency', 'count'],
    percent: ['Percent', 'percent'],
    valid: ['Valid Percent', 'percent'],
    cumulative: ['Cumulative Percent', 'percent'],
  });
  layerHeadings(table.rows('Value'), layers, context, false).forEach((rows, layer) => {
    const counts = layers[layer].counts[index];
    const total = counts.validWeight + counts.missingWeight;
    const putCount = (row: Leaf, weight: number): void => {
      table.put([row, column.frequency], weight);
      table.putOrExplain([row, column.percent], (100 * weight) / total, 'There are no cases.');
    };
    const { valid, missing } = entriesOf(counts, options);
    const validRows = valid.length ? rows.group('Valid') : rows;
    let cumulative = 0;
    for (const { value, weight } of valid) {
      const row = validRows.add(valueCell(variable, value));
      putCount(row, weight);
      table.put([row, column.valid], (100 * weight) / counts.validWeight);
      table.put([row, column.cumulative], (100 * (cumulative += weight)) / counts.validWeight);
    }
    const missingRows = missing.length ? rows.group('Missing') : rows;
    for (const { value, weight } of missing) putCount(missingRows.add(valueCell(variable, value)), weight);
    putCount(rows.add('Total'), total);
  });
  yield table.build();
}
