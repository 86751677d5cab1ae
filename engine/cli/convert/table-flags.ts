// The flags of `ogive-convert` for delimited text and spreadsheets.
import type { TableOptions } from '../../files/data-file';
import type { DateOrder, DecimalMark, ImportOverrides } from '../../syntax/import-settings';
import { UserError } from '../../values/user-error';
import { parseCount, type Flag } from '../flags';

export interface TableLine {
  table?: TableOptions;
  overrides?: ImportOverrides;
  sheet?: string;
}

function oneOf<Choice extends string>(text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((other) => other === text.toUpperCase());
  if (choice === undefined) throw new UserError(`"${text}" is not one of: ${choices.join(' ')}`);
  return choice;
}

function character(text: string): string {
  const unescaped = text === '\\t' ? '\t' : text;
  if (!/^[^\n\r]$/u.test(unescaped)) throw new UserError(`"${text}" is not one character.`);
  return unescaped;
}

const decimalMark = (text: string): DecimalMark => oneOf(text, ['.', ',']);

function writing(usage: string, help: string, read: (text: string) => TableOptions): Flag<TableLine> {
  const [long, argument] = usage.split('=');
  return { long, argument, help, apply: (line, text) => (line.table = { ...line.table, ...read(text) }) };
}

function reading(usage: string, help: string, read: (text: string) => ImportOverrides): Flag<TableLine> {
  const [long, argument] = usage.split('=');
  return { long, argument, help, apply: (line, text) => (line.overrides = { ...line.overrides, ...read(text) }) };
}

export const TABLE_FLAGS: readonly Flag<TableLine>[] = [
  writing('recode', 'write user-missing values as blanks', () => ({ recodeMissing: true })),
  writing('no-var-names', 'write no row of names', () => ({ fieldNames: false })),
  writing('labels', 'write value labels in place of values', () => ({ useLabels: true })),
  writing('print-formats', 'write CSV values as their formats show them', () => ({ usePrintFormats: true })),
  writing('decimal=CHAR', 'write CSV with this decimal mark', (text) => ({ decimal: decimalMark(text) })),
  writing('delimiter=CHAR', 'write CSV with this between fields', (text) => ({ delimiter: character(text) })),
  writing('qualifier=CHAR', 'write CSV with this as the quote', (text) => ({ qualifier: character(text) })),
  writing('keep-formulas', 'put no apostrophe before CSV text such as =A1', () => ({ keepFormulas: true })),
  { long: 'sheet', argument: 'NAME', help: 'read this sheet', apply: (line, name) => (line.sheet = name) },
  reading('header-row=N', 'read names from this row, or with 0 from none', (text) => ({
    headerRow: parseCount(text, '--header-row'),
  })),
  reading('input-delimiter=CHAR', 'read text with this between fields', (text) => ({ delimiters: character(text) })),
  reading('input-decimal=CHAR', 'read numbers with this decimal mark', (text) => ({ decimal: decimalMark(text) })),
  reading('date-order=ORDER', 'read doubtful dates as DMY, MDY or YMD', (text) => ({
    dateOrder: oneOf<DateOrder>(text, ['DMY', 'MDY', 'YMD']),
  })),
];
