import { sumOf } from '../../../numerics/lists';
import { exactGoodnessOfFit } from '../../../numerics/nonparametric/exact-one-sample';
import { chiSquareTest, type ChiSquareTest } from '../../../numerics/significance';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import type { Leaf, TableBuilder } from '../../../output/table-builder';
import type { NumberTally } from '../../../runtime/cases/tally';
import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseVariables } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';
import { CHI_SQUARE_STATISTICS, putExact, type Exact, type NparTest, type Sample } from './test';

const MAX_CATEGORIES = 100_000;
const FEW_EXPECTED = 5;

type Range = readonly [low: number, high: number];

interface Fit {
  readonly variable: Variable;
  readonly observed: NumberTally;
  /** Absent when the proportions given do not match the categories. */
  readonly expected?: Float64Array;
  readonly test: ChiSquareTest;
  readonly exact?: Exact;
}

function tallyInRange({ values, weights }: NumberTally, [low, high]: Range): NumberTally {
  const counts = new Float64Array(high - low + 1);
  values.forEach((value, i) => {
    const category = Math.trunc(value);
    if (category >= low && category <= high) counts[category - low] += weights[i];
  });
  return { values: counts.map((_, i) => low + i), weights: counts };
}

function fit(sample: Sample, variable: Variable, range?: Range, proportions?: readonly number[]): Fit {
  const observed = range ? tallyInRange(sample.tally(variable), range) : sample.tally(variable);
  const counts = observed.weights;
  if (proportions && proportions.length !== counts.length) {
    sample.context.session.error(
      `EXPECTED gives ${proportions.length} values, but "${variable.name}" has ${counts.length} categories.`,
    );
    return { variable, observed, test: chiSquareTest(NaN, NaN) };
  }
  const unit = sumOf(counts) / (proportions ? sumOf(proportions) : counts.length);
  const expected = counts.map((_, i) => unit * (proportions?.[i] ?? 1));
  const test = chiSquareTest(
    sumOf(counts.map((count, i) => (count - expected[i]) ** 2 / expected[i])),
    counts.length - 1,
  );
  const exact = sample.exact(test.chiSquare, (tick) => exactGoodnessOfFit(counts, expected, tick));
  return { variable, observed, expected, test, exact };
}

const COUNTS = {
  observed: ['Observed N', 'count'],
  expected: 'Expected N',
  residual: ['Residual', 'residual'],
} as const;

function putCounts(
  table: TableBuilder,
  at: Leaf[],
  column: Record<keyof typeof COUNTS, Leaf>,
  result: Fit,
  i: number,
): void {
  const [observed, expected] = [result.observed.weights[i], result.expected![i]];
  table.put([...at, column.observed], observed);
  table.put([...at, column.expected], expected);
  table.put([...at, column.residual], observed - expected);
}

function variableTable(result: Fit, context: ProcedureContext): PivotTable {
  const table = context.table(variableCell(result.variable));
  const column = table.columns('Statistics').addAll(COUNTS);
  const rows = table.rows('Value', { showName: true });
  result.observed.values.forEach((value, i) => {
    putCounts(table, [rows.add(valueCell(result.variable, value))], column, result, i);
  });
  table.put([rows.add('Total'), column.observed], sumOf(result.observed.weights));
  return table.build();
}

function rangeTable(results: readonly Fit[], context: ProcedureContext): PivotTable {
  const table = context.table('Frequencies');
  const variables = table.columns('Variable');
  const column = table.columns('Statistics').addAll({ category: 'Category', ...COUNTS });
  const categories = table.rows('Category');
  const rows = Array.from(results[0].observed.values, (_, i) => categories.add(`${i + 1}`));
  const total = categories.add('Total');
  for (const result of results) {
    const variable = variables.add(variableCell(result.variable));
    result.observed.values.forEach((value, i) => {
      table.put([variable, rows[i], column.category], valueCell(result.variable, value));
      putCounts(table, [variable, rows[i]], column, result, i);
    });
    table.put([variable, total, column.observed], sumOf(result.observed.weights));
  }
  return table.build();
}

function testTable(results: readonly Fit[], context: ProcedureContext): PivotTable {
  const table = context.table('Test Statistics');
  const column = table.columns('Statistics').addAll({ ...CHI_SQUARE_STATISTICS, chiSquare: 'Chi-square' });
  const rows = table.rows('Variable');
  for (const { variable, expected, test, exact } of results) {
    const row = rows.add(variableCell(variable));
    const reason = expected
      ? 'The test needs cases and at least two categories.'
      : 'The expected values do not match the categories.';
    const { chiSquare, ...rest } = test;
    const few = expected?.filter((count) => count < FEW_EXPECTED).length;
    const caution = few ? `${few} of ${expected!.length} cells expect fewer than ${FEW_EXPECTED} cases.` : undefined;
    table.put([row, column.chiSquare], chiSquare, Number.isNaN(chiSquare) ? reason : caution);
    table.putEach([row], column, rest, reason);
    putExact(table, [row, column.exact], exact);
  }
  return table.build();
}

function parseRange(cursor: Cursor): Range {
  const low = cursor.integer();
  cursor.match(',');
  return [low, cursor.integer({ min: low + 1, max: low + MAX_CATEGORIES - 1 })];
}

/** `/EXPECTED=EQUAL` or `/EXPECTED=2 3*1`, if it comes next. */
function parseExpected(cursor: Cursor): number[] | undefined {
  if (!cursor.is('/') || !cursor.is('EXPECTED', 1)) return undefined;
  cursor.position += 2;
  cursor.match('=');
  if (cursor.match('EQUAL')) return undefined;
  const proportions: number[] = [];
  do {
    const repeats = cursor.is('*', 1) ? cursor.integer({ min: 1, max: MAX_CATEGORIES - proportions.length }) : 1;
    cursor.match('*');
    const proportion = cursor.number({ above: 0 });
    for (let i = 0; i < repeats; i++) proportions.push(proportion);
    cursor.match(',');
  } while (cursor.isNumber());
  return proportions;
}

export function parseChiSquare(cursor: Cursor, { dictionary }: ProcedureContext): NparTest<Fit[]> {
  const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
  const range = cursor.is('(') ? cursor.parenthesized(() => parseRange(cursor)) : undefined;
  const proportions = parseExpected(cursor);
  return {
    variables,
    compute: (sample) => variables.map((variable) => fit(sample, variable, range, proportions)),
    *present(results, context) {
      const fitted = results.filter((result) => result.expected);
      if (!range) yield* fitted.map((result) => variableTable(result, context));
      else if (fitted.length) yield rangeTable(fitted, context);
      yield testTable(results, context);
    },
  };
}
