// Turns the text of a cell into a variable's value.
import { Dictionary } from '../../data/dictionary';
import type { Dataset } from '../../data/dataset';
import { displayFormatOf, type DateOrder, type ImportColumn } from '../../syntax/import-settings';
import { cutString, fitString } from '../../values/encoding';
import { isStringFormat, variableWidthOf, type FormatType } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { formatFamily } from '../../values/format-spec';
import { numberStyle } from '../../values/number-style';
import { isParseFault, parseValue } from '../../values/parse-value';
import { trimPadding, type Value } from '../../values/value';
import { createVariable, MAX_STRING_WIDTH } from '../../values/variable';
import { quoteCell } from './faults';
import { readSpelledDate, readSpelledTime, spelledDateValue } from './spelled-date';
import { readSpelledNumber } from './spelled-number';

export interface ColumnPlan extends ImportColumn {
  /** Whether the detector chose the format. Then only what it recognises is read, and `1-2` is not 0.01. */
  readonly isDetected?: boolean;
}

export interface CellOptions {
  /** With the file's decimal mark. */
  readonly formats: FormatSettings;
  readonly missingWords: readonly string[];
  /** Whether a string's width counts characters, as it does for a file that is not in UTF-8. */
  readonly countsCharacters?: boolean;
}

/** A cell that could not be taken whole, and what is stored for it. */
export interface CellFault {
  readonly value: Value;
  readonly kind: string;
  readonly message: string;
}

export type CellReader = (text: string) => Value | CellFault;

const DATE_ORDERS: Partial<Record<FormatType, DateOrder>> = {
  DATE: 'DMY',
  EDATE: 'DMY',
  DATETIME: 'DMY',
  ADATE: 'MDY',
  SDATE: 'YMD',
  YMDHMS: 'YMD',
};

/** The spellings that a format takes beyond those of DATA LIST. */
function spellingReader(type: FormatType, formats: FormatSettings): (text: string) => number | undefined {
  const order = DATE_ORDERS[type];
  if (order) {
    return (text) => {
      const date = readSpelledDate(text);
      return date && spelledDateValue(date, order, formats);
    };
  }
  if (type === 'TIME') return (text) => readSpelledTime(text)?.seconds;
  if (formatFamily(type) !== 'basic') return () => undefined;
  const decimal = numberStyle(type, formats).decimal === ',' ? ',' : '.';
  return (text) => {
    const number = readSpelledNumber(text, decimal);
    return number && (number.isBare || (type !== 'F' && type !== 'E')) ? number.value : undefined;
  };
}

function stringReader({ name, format: { width } }: ColumnPlan, { countsCharacters }: CellOptions): CellReader {
  return (text) => {
    const whole = trimPadding(text);
    const value = countsCharacters
      ? fitString([...whole].slice(0, width).join(''), MAX_STRING_WIDTH, 'UTF-8')
      : cutString(whole, width, 'UTF-8');
    if (value.length === whole.length) return whole;
    const remedy = width < MAX_STRING_WIDTH ? `Give ${name} a wider format, or AUTO.` : 'No string can be wider.';
    const message = `${quoteCell(text)} is too long for ${name} (A${width}), so it was cut short. ${remedy}`;
    return { value: trimPadding(value), kind: `strings of ${name} cut short`, message };
  };
}

export function cellReader(column: ColumnPlan, options: CellOptions): CellReader {
  const { name, format, isDetected } = column;
  if (format.type === 'A') return stringReader(column, options);
  const { formats, missingWords } = options;
  const blank = isStringFormat(format) ? '' : NaN;
  const readSpelling = spellingReader(format.type, formats);
  return (text) => {
    const field = text.trim();
    if (missingWords.includes(field)) return blank;
    const spelled = readSpelling(field);
    if (spelled !== undefined) return spelled;
    const isStrange = isDetected && field && field !== '.';
    const result = isStrange ? { fault: 'The other cells of its column are.' } : parseValue(field, format, formats);
    if (!isParseFault(result)) return result;
    const message = `${quoteCell(field)} is not a valid ${format.type} value of ${name}, which is left missing. ${result.fault}`;
    return { value: blank, kind: `invalid values of ${name}`, message };
  };
}

/** A variable for each column, those to be skipped among them. */
export function dictionaryOf(columns: readonly ImportColumn[]): Dictionary {
  return Dictionary.of(
    columns.map((column) =>
      createVariable(column.name, variableWidthOf(column.format), {
        print: displayFormatOf(column),
        ...(column.label ? { label: column.label } : {}),
      }),
    ),
  );
}

export function withoutSkipped(dataset: Dataset, columns: readonly ImportColumn[]): Dataset {
  const { dictionary } = dataset;
  return dataset.withDictionary(dictionary.remove(dictionary.variables.filter((_, i) => columns[i].skip)));
}
