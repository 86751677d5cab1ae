import { combinations } from '../../../numerics/lists';
import { valueCell, variableCell, type Cell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Categories, Leaf } from '../../../output/table-builder';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { addCaseCountColumns } from '../describe/case-counts';
import { categoryCount, countResponses, type ResponseCounts } from './counts';
import { parseMultResponse, SUBCOMMANDS, type Item, type MultResponseOptions } from './options';

interface Result {
  readonly frequencies: readonly ResponseCounts[];
  readonly tables: readonly ResponseCounts[];
  readonly totalWeight: number;
}

const namesOf = ({ items }: ResponseCounts): string => items.map(({ name }) => name).join('*');

function categoryCell({ kind, variables, range }: Item, code: number, { showLabels }: MultResponseOptions): Cell {
  const show = showLabels ? undefined : 'value';
  if (kind === 'dichotomies') return variableCell(variables[code], show);
  const value = range[0] + code;
  return valueCell(variables.find(({ valueLabels }) => valueLabels.has(value)) ?? variables[0], value, show);
}

/** A leaf for each category, and last the total. */
function addCategories(dimension: Categories, item: Item, options: MultResponseOptions): Leaf[] {
  const group = dimension.group(item.label ?? item.name);
  return [
    ...Array.from({ length: categoryCount(item) }, (_, code) => group.add(categoryCell(item, code, options))),
    dimension.add('Total'),
  ];
}

function dichotomyNotes(items: readonly Item[]): string[] {
  return items
    .filter(({ kind }) => kind === 'dichotomies')
    .map(({ name, range }) => `${name} counts the value ${range[0]}.`);
}

function caseSummaryTable(all: readonly ResponseCounts[], totalWeight: number, context: ProcedureContext): PivotTable {
  const table = context.table('Case Summary');
  const putCounts = addCaseCountColumns(table);
  const rows = table.rows('Groups');
  for (const counts of all) putCounts([rows.add(namesOf(counts))], counts.validWeight, totalWeight);
  return table.build();
}

function frequencyTable(counts: ResponseCounts, options: MultResponseOptions, context: ProcedureContext): PivotTable {
  const { items, responses, validWeight } = counts;
  const table = context.table(`${items[0].name} Frequencies`);
  table.caption = dichotomyNotes(items)[0];
  const columns = table.columns('Statistics');
  const column = columns.group('Responses').addAll({ count: ['N', 'count'], percent: ['Percent', 'percent'] });
  const ofCases = columns.add('Percent of Cases', 'percent');
  addCategories(table.rows('Responses'), items[0], options).forEach((row, code) => {
    if (!responses[code]) return;
    table.put([row, column.count], responses[code]);
    table.put([row, column.percent], (100 * responses[code]) / responses[responses.length - 1]);
    table.put([row, ofCases], (100 * responses[code]) / validWeight);
  });
  return table.build();
}

function crosstabulation(counts: ResponseCounts, options: MultResponseOptions, context: ProcedureContext): PivotTable {
  const { items, sizes, responses } = counts;
  const { base, percentages } = options;
  const table = context.table(`${namesOf(counts)} Crosstabulation`);
  table.caption = [
    `Percentages and totals are of ${base === 'CASES' ? 'respondents' : 'responses'}.`,
    ...dichotomyNotes(items),
  ].join(' ');
  const leaves: Leaf[][] = [];
  for (const k of [...[...items.keys()].slice(2).reverse(), 0, 1]) {
    leaves[k] = addCategories(table.dimension(k === 1 ? 'columns' : 'rows', items[k].name), items[k], options);
  }
  const statistic = table.rows('Statistics').addAll({
    count: ['Count', 'count'],
    ROW: [`% within ${items[0].name}`, 'percent'],
    COLUMN: [`% within ${items[1].name}`, 'percent'],
    TOTAL: ['% of Total', 'percent'],
  });
  const totals = base === 'CASES' ? counts.cases : responses;
  const [allRows, allColumns] = sizes.map((size) => size - 1);
  for (const codes of combinations(sizes.map((size, k) => [...Array(k < 2 ? size : size - 1).keys()]))) {
    const [row, column, ...layer] = codes;
    const totalAt = (i: number, j: number): number => totals[counts.cellOf([i, j, ...layer])];
    const bases = {
      ROW: totalAt(row, allColumns),
      COLUMN: totalAt(allRows, column),
      TOTAL: totalAt(allRows, allColumns),
    };
    if (!bases.ROW || !bases.COLUMN) continue;
    const isTotal = row === allRows || column === allColumns;
    const count = (isTotal ? totals : responses)[counts.cellOf(codes)];
    const place = codes.map((code, k) => leaves[k][code]);
    table.put([...place, statistic.count], count);
    for (const kind of percentages)
      if (!isTotal || kind === 'TOTAL') table.put([...place, statistic[kind]], (100 * count) / bases[kind]);
  }
  return table.build();
}

function* presentMultResponse(
  { frequencies, tables, totalWeight }: Result,
  options: MultResponseOptions,
  context: ProcedureContext,
): Generator<PivotTable> {
  for (const [all, tableOf] of [
    [frequencies, frequencyTable],
    [tables, crosstabulation],
  ] as const) {
    if (all.length) yield caseSummaryTable(all, totalWeight, context);
    for (const counts of all) {
      if (counts.validWeight) yield tableOf(counts, options, context);
      else context.warn(`There is no table of ${namesOf(counts)}, because no case has a response that counts.`);
    }
  }
}

export const multResponse = procedure<MultResponseOptions, Result>({
  name: 'MULT RESPONSE',
  summary: 'Counts and crosstabulates questions that allow several answers.',
  example: "MULT RESPONSE GROUPS=$media 'News sources' (tv radio web (1)) /FREQUENCIES=$media.",
  subcommands: SUBCOMMANDS,
  parse: parseMultResponse,
  compute: (cases, options) => ({
    frequencies: options.frequencies.map((item) => countResponses(cases, { items: [item], paired: false }, options)),
    tables: options.tables.map((table) => countResponses(cases, table, options)),
    totalWeight: cases.totalWeight,
  }),
  present: presentMultResponse,
});
