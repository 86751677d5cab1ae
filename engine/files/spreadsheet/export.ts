// What the writers of spreadsheets share: limits, number formats and the order of rows.
import type { Dataset } from '../../data/dataset';
import { SECONDS_PER_DAY } from '../../values/dates';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import { timeKindOf } from '../binary/foreign-values';
import type { TableOptions } from '../data-file';
import { isCalendarDate, isoDateText } from '../table/date-text';
import { exportedValue, exportsAsIs, headingsOf, rowPieces, type ColumnWriter } from '../table/row-writer';
import { FIRST_DAY_1900, PHANTOM_LEAP_DAY } from './sheet';

const MODERN_LIMITS = { rows: 1_048_576, columns: 16_384 };

/** Refuses data that the format cannot hold whole, and returns the sheet's name. */
export function checkFit(dataset: Dataset, path: string, options: TableOptions, limits = MODERN_LIMITS): string {
  const { fieldNames = true, sheetName = 'Sheet1' } = options;
  const { length } = dataset.dictionary.variables;
  const refuse = (cause: string): never => {
    throw new UserError(`Cannot write "${path}": ${cause}.`);
  };
  if (!length) refuse('there are no variables');
  if (length > limits.columns)
    refuse(`a sheet holds ${limits.columns} columns, and there are ${length} variables. Write CSV instead`);
  if (dataset.caseCount + Number(fieldNames) > limits.rows)
    refuse(`a sheet holds ${limits.rows} rows, and there are ${dataset.caseCount} cases. Write CSV instead`);
  if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(sheetName))
    refuse("a sheet's name has 1 to 31 characters, and none of \\ / ? * [ ] :");
  return sheetName;
}

/** In characters: enough that a date is not shown as ####. */
export function columnWidth(variable: Variable): number {
  return Math.min(
    60,
    Math.max(timeKindOf(variable) === 'moment' ? 20 : 10, variable.print.width, variable.name.length) + 2,
  );
}

/** Excel's code for the nearest format to the variable's. */
export function formatCodeOf(variable: Variable): string {
  const { type, decimals } = variable.print;
  const fraction = (most: number): string => (decimals ? `.${'0'.repeat(Math.min(most, decimals))}` : '');
  const kind = timeKindOf(variable);
  if (variable.width) return '@';
  if (kind === 'date') return 'yyyy\\-mm\\-dd';
  if (kind) return `${kind === 'moment' ? 'yyyy\\-mm\\-dd\\ hh' : '[hh]'}:mm:ss${fraction(3)}`;
  if (type === 'E') return `0${fraction(16)}E+00`;
  const digits = `${type === 'COMMA' || type === 'DOT' || type === 'DOLLAR' ? '#,##0' : '0'}${fraction(16)}`;
  return type === 'DOLLAR' ? `"$"${digits}` : type === 'PCT' ? `${digits}"%"` : digits;
}

/** A value as Excel stores it. Programs disagree about days before March 1900, so those are text. */
export function excelValue(variable: Variable, value: Value): Value {
  const kind = timeKindOf(variable);
  if (!kind || typeof value === 'string' || value !== value) return value;
  if (kind === 'duration') return value / SECONDS_PER_DAY;
  const serial = (value - FIRST_DAY_1900) / SECONDS_PER_DAY;
  return !isCalendarDate(value) ? `${value}` : serial >= PHANTOM_LEAP_DAY + 1 ? serial : isoDateText(value);
}

export interface RowMarkup {
  readonly start: string;
  readonly end: string;
  readonly heading: (text: string) => string;
  readonly cell: (value: Value, variable: Variable, column: number) => string;
  /** Given if `cell` words an ordinary number as its digits between two texts. */
  readonly aroundNumber?: (column: number) => readonly [string, string];
}

export function* rowsOf(dataset: Dataset, options: TableOptions, markup: RowMarkup): Iterable<string | Buffer> {
  const { variables } = dataset.dictionary;
  if (options.fieldNames ?? true)
    yield markup.start + headingsOf(dataset, options).map(markup.heading).join('') + markup.end;
  const writers = variables.map((variable, i): ColumnWriter => {
    const [start, end] = [i ? '' : markup.start, i === variables.length - 1 ? markup.end : ''];
    const [before, after] = markup.aroundNumber?.(i) ?? ['', ''];
    const isPlain = markup.aroundNumber && exportsAsIs(variable, options) && !timeKindOf(variable);
    return {
      cell: (value) => start + markup.cell(exportedValue(variable, value, options), variable, i) + end,
      plain: isPlain ? { before: start + before, after: after + end, decimal: '.' } : undefined,
    };
  });
  yield* rowPieces(dataset, writers);
}
