// Chooses the types of the variables that typing or pasting makes, by the rules that imported tables follow.
import type { EnteredColumn } from '../../data/editor-types';
import type { Entry } from '../../data/edits/enter';
import { displayFormatOf } from '../../syntax/import-settings';
import { DEFAULT_FORMAT, format, type Format } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { USUAL_STRING_WIDTH } from '../../values/usual-formats';
import { cellReader } from './cell-reader';
import { detectColumns } from './detect-columns';
import { ColumnProfile, looksLikeValue } from './profile';

const textsOf = ({ cells }: EnteredColumn): string[] => cells.map(String);

/** Whether the first row is all words, and stands above some column of numbers or dates. */
export function startsWithHeadings(columns: readonly EnteredColumn[]): boolean {
  if (columns.some(({ cells, format }) => format || looksLikeValue(`${cells[0]}`.trim()))) return false;
  return columns.some((column) => {
    const [heading, ...below] = textsOf(column).map((text) => text.trim());
    return heading && below.some((text) => /\d/.test(text)) && below.every((text) => !text || looksLikeValue(text));
  });
}

/** Leaves room for what will be entered later. One typed number says too little to choose decimals by. */
function roomyFormat(print: Format, isTyped: boolean): Format {
  if (print.type === 'A') return format('A', Math.max(USUAL_STRING_WIDTH, print.width));
  if (!['F', 'DOLLAR', 'PCT'].includes(print.type)) return print;
  const decimals = isTyped ? Math.max(DEFAULT_FORMAT.decimals, print.decimals) : print.decimals;
  return format(
    print.type,
    Math.min(40, Math.max(DEFAULT_FORMAT.width, print.width + decimals - print.decimals)),
    decimals,
  );
}

/** Gives a format to each column that lies past the last variable and has none, and reads its texts accordingly. */
export function withDetectedFormats(entry: Entry, variableCount: number, formats: FormatSettings): Entry {
  const { columns, range, strict = false } = entry;
  const fresh = columns.filter((column, i) => range.left + i >= variableCount && !column.format);
  const profiles = fresh.map((column) => {
    const profile = new ColumnProfile(strict ? [] : undefined);
    textsOf(column).forEach((text, row) => profile.addText(text, row));
    return profile;
  });
  const delimiters = formats.decimal === ',' ? ';' : undefined;
  const names = fresh.map(() => '');
  const detected = detectColumns(profiles, names, [], { formats, delimiters, rowWord: 'row' });
  const options = { formats: { ...formats, decimal: detected.decimal }, missingWords: detected.missingWords };
  const typed = new Map(
    fresh.map((column, i): [EnteredColumn, EnteredColumn] => {
      const plan = { name: '', ...detected.formats[i], isDetected: true };
      if (!profiles[i].count() && profiles[i].missing.size === 0) return [column, column];
      const print = roomyFormat(displayFormatOf(plan), strict);
      if (print.type === 'A') return [column, { ...column, format: print }];
      const read = cellReader(plan, options);
      const cells = textsOf(column).map((text) => {
        const value = read(text);
        return typeof value === 'object' ? text : value;
      });
      return [column, { ...column, cells, format: print }];
    }),
  );
  return { ...entry, columns: columns.map((column) => typed.get(column) ?? column) };
}
