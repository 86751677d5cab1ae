// Formats, values and ranges as they are written in commands.
import { fitString } from '../values/encoding';
import type { Format } from '../values/format';
import { formatFault, parseFormatSpec } from '../values/format-spec';
import type { Value } from '../values/value';
import { isNumeric, type Variable } from '../values/variable';
import type { Cursor } from './cursor';

/** A format such as F8.2, which must be valid for its use. */
export function parseFormat(cursor: Cursor, use: 'input' | 'output'): Format {
  const start = cursor.position;
  const text = cursor.name('a format such as F8.2');
  const spec = parseFormatSpec(text) ?? cursor.fail(`"${text}" is not a format such as F8.2, A10 or DATE11.`, start);
  const fault = formatFault(spec, use);
  return fault ? cursor.fail(fault, start) : spec;
}

/** A number for a numeric variable, or a string for a string variable, cut to its width. */
export function parseValueFor(cursor: Cursor, variable: Variable, encoding: string): Value {
  if (isNumeric(variable)) return cursor.number();
  return fitString(cursor.string(`a quoted value of "${variable.name}"`), variable.width, encoding);
}

export function atRange(cursor: Cursor): boolean {
  return cursor.isNumber() || cursor.is('LO') || cursor.is('LOWEST');
}

/** `n`, or `low THRU high` where LO and HI stand for the infinities. A single number gives itself twice. */
export function parseRange(cursor: Cursor): [low: number, high: number] {
  const start = cursor.position;
  const low = cursor.matchKeyword(['LO', 'LOWEST']) ? -Infinity : cursor.number();
  if (!cursor.match('THRU')) return low === -Infinity ? cursor.expected('THRU') : [low, low];
  const high = cursor.matchKeyword(['HI', 'HIGHEST']) ? Infinity : cursor.number();
  if (high < low) cursor.fail(`The range runs backwards. Write ${high} THRU ${low}.`, start);
  return [low, high];
}
