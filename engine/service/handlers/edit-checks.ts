import type { Format } from '../../values/format';
import { FORMAT_TYPES, formatFault } from '../../values/format-spec';
import type { MissingValues } from '../../values/missing';
import type { Value } from '../../values/value';
import { count, either, flag, listOf, mapOf, number, oneOf, optional, shape, text, type Check } from '../checks';
import type { CellPlace, CellRange, EnteredColumn, Insertion, Move, PlacedChange, Query } from '../protocol/edits';

const value: Check<Value> = either(number, text);
const formatType = oneOf(...FORMAT_TYPES);
export const anyFormat = shape<Format>({ type: formatType, width: count, decimals: count });
const validFormat: Check<Format> = (given): given is Format => anyFormat(given) && !formatFault(given, 'output');
const interval: Check<readonly [number, number]> = (given): given is readonly [number, number] =>
  listOf(number)(given) && given.length === 2;
const integer: Check<number> = (given): given is number => Number.isSafeInteger(given);

export const accept = optional(flag);
export const range = shape<CellRange>({ top: count, bottom: count, left: count, right: count });
export const place = shape<CellPlace>({ row: integer, column: integer });
export const insertion = shape<Insertion>({ before: count, count });
export const move = shape<Move>({ start: count, end: count, before: count });
export const query = shape<Query>({ text, wholeCell: flag, matchCase: flag, pattern: flag, labels: flag });

export const enteredColumn = shape<EnteredColumn>({
  cells: listOf(value),
  heading: optional(text),
  format: optional(validFormat),
});

export const placedChange = shape<PlacedChange>({
  position: count,
  name: optional(text),
  format: optional(anyFormat),
  type: optional(formatType),
  width: optional(count),
  decimals: optional(count),
  label: optional(text),
  valueLabels: optional(mapOf(value, text)),
  missing: optional(shape<MissingValues>({ values: listOf(value), range: optional(interval) })),
  displayWidth: optional(count),
  alignment: optional(oneOf('left', 'right', 'center')),
  measure: optional(oneOf('unknown', 'nominal', 'ordinal', 'scale')),
  role: optional(oneOf('input', 'target', 'both', 'none', 'partition', 'split')),
});
