// Finds the row of headings among a table's first rows, and makes names of them.
import type { ImportColumn } from '../../syntax/import-settings';
import { columnLetters } from '../../values/column-letters';
import { foldName, makeValidName, nameFault } from '../../values/names';
import { looksLikeValue } from './profile';

/** Cells are trimmed. `number` counts the file's lines or the sheet's rows from 1. */
export interface SampleRow {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Layout {
  readonly header?: SampleRow;
  /** The rows before the table: a title, a date, a source. */
  readonly above: readonly SampleRow[];
}

export const SAMPLE_ROWS = 200;
const MAX_TITLE_ROWS = 30;
const YEAR = /^(?:1[89]|20)\d\d$/;

const filled = ({ cells }: SampleRow): string[] => cells.filter(Boolean);

/** Headings are words, though some may be years, or any value as long as another is a word above a column of values. */
function isHeader(row: SampleRow, below: readonly SampleRow[]): boolean {
  const cells = filled(row);
  const values = cells.filter(looksLikeValue);
  if (!values.length) return true;
  if (values.length === cells.length) return false;
  const areYears = values.length > 1 && values.every((value, i) => YEAR.test(value) && value > (values[i - 1] ?? ''));
  const headsValues = (heading: string, column: number): boolean => {
    const under = below.map((other) => other.cells[column]).filter(Boolean);
    return heading !== '' && !looksLikeValue(heading) && under.length > 0 && under.every(looksLikeValue);
  };
  return areYears || row.cells.some(headsValues);
}

/** The header is the first row of words that is fuller than those above it and fills over half the table's width. */
export function findLayout(sample: readonly SampleRow[]): Layout {
  const rows = sample.filter((row) => filled(row).length);
  const counts = rows.map((row) => filled(row).length);
  const widest = Math.max(0, ...counts);
  for (let i = 0, fullest = 0; i < Math.min(rows.length, MAX_TITLE_ROWS); fullest = Math.max(fullest, counts[i++])) {
    // A heading over the second column alone, as above row names, is no title.
    const isWide = counts[i] * 2 > widest || (widest === 2 && !rows[i].cells[0] && Boolean(rows[i + 1]?.cells[0]));
    if (counts[i] > fullest && isWide && isHeader(rows[i], rows.slice(i + 1))) {
      return { header: rows[i], above: rows.slice(0, i) };
    }
    if (counts[i] === widest) break;
  }
  const first = rows.findIndex((row, i) => counts[i] > 1 || looksLikeValue(filled(row)[0]));
  const above = rows.slice(0, Math.max(0, first));
  const isSparseHeader = first >= 0 && !filled(rows[first]).some(looksLikeValue);
  return { header: isSparseHeader ? rows[first] : undefined, above };
}

/** Valid, distinct names. A heading that had to change becomes the label. */
export function namesFromHeadings(headings: readonly string[]): Pick<ImportColumn, 'name' | 'label'>[] {
  const texts = headings.map((heading) =>
    heading
      .normalize('NFC')
      .replace(/[\s\p{Cc}\ufeff]+/gu, ' ')
      .trim(),
  );
  const taken = new Set<string>();
  const claim = (name: string): boolean => !taken.has(foldName(name)) && Boolean(taken.add(foldName(name)));
  // A final period would end a command, and a leading # would make a scratch variable.
  const isKept = texts.map((text) => !nameFault(text) && !/^#|\.$/.test(text) && claim(text));
  const copies = new Map<string, number>();
  let unnamed = 0;
  return texts.map((text, i) => {
    if (isKept[i]) return { name: text };
    const stem = text && makeValidName(text, () => false);
    let name = stem;
    while (!name || !claim(name)) {
      const copy = copies.get(stem) ?? 0;
      copies.set(stem, copy + 1);
      name = stem ? withSuffix(stem, `_${columnLetters(copy)}`) : `VAR${`${++unnamed}`.padStart(3, '0')}`;
    }
    return text === stem ? { name } : { name, label: text };
  });
}

function withSuffix(stem: string, suffix: string): string {
  const characters = [...stem];
  while (nameFault(characters.join('') + suffix)) characters.pop();
  return characters.join('') + suffix;
}
