import type { Cursor } from '../../../syntax/cursor';
import { atVariables, parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import type { Variable } from '../../../values/variable';

const MAX_DIMENSIONS = 10;
const MAX_TABLES = 10_000;
const MAX_RANGE_SPAN = 100_000;

export type IntegerRange = readonly [low: number, high: number];

/** Adds the list after each BY to some lists. A table takes one variable of each. */
export function parseByLists(
  cursor: Cursor,
  dictionary: VariableLookup,
  first: readonly Variable[][] = [],
): Variable[][] {
  const start = cursor.position;
  const lists = [...first];
  while (cursor.match('BY')) lists.push(parseVariables(cursor, dictionary));
  if (lists.length > MAX_DIMENSIONS)
    cursor.fail(`A table can be broken down by at most ${MAX_DIMENSIONS} variables.`, start);
  if (lists.reduce((count, list) => count * list.length, 1) > MAX_TABLES) {
    cursor.fail(`This asks for more than ${MAX_TABLES} tables. List fewer variables.`, start);
  }
  return lists;
}

/** The rest of `low, high` after its first number. */
export function parseRangeFrom(cursor: Cursor, low: number): IntegerRange {
  cursor.match(',');
  return [low, cursor.integer({ min: low, max: low + MAX_RANGE_SPAN })];
}

/** `a b (1, 5) c (0, 1)`. */
export function parseIntegerRanges(
  cursor: Cursor,
  dictionary: VariableLookup,
  ranges: Map<Variable, IntegerRange>,
): void {
  do {
    const variables = parseVariables(cursor, dictionary, { type: 'numeric' });
    const range = cursor.parenthesized(() => parseRangeFrom(cursor, cursor.integer()));
    for (const variable of variables) ranges.set(variable, range);
    cursor.match(',');
  } while (atVariables(cursor, dictionary));
}

export function integersIn([low, high]: IntegerRange): number[] {
  return Array.from({ length: high - low + 1 }, (_, i) => low + i);
}
