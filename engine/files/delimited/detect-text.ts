// Works out how a delimited text file is written.
import type { ImportNote, ImportOverrides, TextSettings } from '../../syntax/import-settings';
import type { FormatSettings } from '../../values/format-settings';
import { detectTable, type Table } from '../table/detect-table';
import { SAMPLE_ROWS, type SampleRow } from '../table/header';
import { looksLikeValue } from '../table/profile';
import { profileText } from './profile-text';
import { Splitter, type Dialect } from './splitter';
import type { TextFile } from './text-file';

/** Among equals the first wins: a comma is more often part of a value than the others are. */
const SEPARATORS = ['\t', ';', '|', ','];
const MAX_SAMPLE_FIELDS = 200_000;

interface RawRow extends SampleRow {
  readonly nextLine: number;
}

/** Cells are not trimmed. */
export function sampleRows(file: TextFile, dialect: Dialect, from = 1): RawRow[] {
  const splitter = new Splitter(file, dialect);
  const rows: RawRow[] = [];
  splitter.skipTo(from);
  for (
    let fields = 0;
    rows.length < SAMPLE_ROWS && fields < MAX_SAMPLE_FIELDS && splitter.next();
    fields += splitter.count
  ) {
    const cells = Array.from({ length: splitter.count }, (_, field) => splitter.text(field));
    rows.push({ number: splitter.line, nextLine: splitter.nextLine, cells });
  }
  return rows;
}

function filledRows(file: TextFile, dialect: Dialect): (readonly string[])[] {
  return sampleRows(file, dialect)
    .map(({ cells }) => cells)
    .filter((cells) => cells.length > 1 || cells[0].trim());
}

/** From 0 to 1: how many rows it splits, and how many of them into the same number of fields. */
function regularity(rows: readonly (readonly string[])[]): number {
  const tally = new Map<number, number>();
  for (const { length } of rows) if (length > 1) tally.set(length, (tally.get(length) ?? 0) + 1);
  const counts = [...tally.values()];
  return counts.length ? (Math.max(...counts) + counts.reduce((sum, count) => sum + count)) / (2 * rows.length) : 0;
}

function detectQuotes(lines: readonly string[]): string {
  const encloses = (quote: string): boolean =>
    lines.some((line) => new RegExp(`(^|[,;|\\t] ?)${quote}[^${quote}]*${quote}($|[,;|\\t])`).test(line));
  return encloses("'") && !encloses('"') ? "'" : '"';
}

/** None means that each line is one field. */
function detectDelimiters(file: TextFile, lines: readonly string[], quotes: string): string {
  const declared = /^"?sep=(.)"?$/i.exec(lines[0] ?? '');
  if (declared) return declared[1];
  const isOneColumn = lines.length > 1 && lines.slice(1).every((line) => looksLikeValue(line.trim()));
  if (isOneColumn && !/[,;|\t]/.test(lines[0])) return '';
  const scores = SEPARATORS.map((delimiters) => regularity(filledRows(file, { delimiters, quotes, trimSpaces: true })));
  const best = Math.max(...scores);
  const spaced = filledRows(file, { delimiters: ' ', quotes, trimSpaces: true });
  const body = spaced.length > 2 ? spaced.slice(1) : spaced;
  const isSpaced = regularity(body) > Math.max(best * 2, 0.9) && spaced.some((cells) => cells.some(looksLikeValue));
  if (isSpaced && spaced[0].length > 1) return ' ';
  const separator = SEPARATORS[scores.indexOf(best)];
  return best > 0.5 || (best > 0 && lines[0].includes(separator)) ? separator : '';
}

/** Whether the writer put spaces after its delimiters. */
function isPadded(file: TextFile, dialect: Dialect): boolean {
  const splitter = new Splitter(file, dialect);
  let [padded, total] = [0, 0];
  while (splitter.line < SAMPLE_ROWS && splitter.next()) {
    for (let field = 1; field < splitter.count; field++) {
      if (!splitter.text(field).trim()) continue;
      total++;
      if (splitter.window.bytes[splitter.starts[field]] === 32) padded++;
    }
  }
  return padded * 2 > total;
}

function detectDialect(file: TextFile, overrides: ImportOverrides): Dialect {
  const lines = filledRows(file, { delimiters: '', quotes: '', trimSpaces: false }).map(([line]) => line);
  const quotes = overrides.quotes ?? detectQuotes(lines);
  const delimiters = overrides.delimiters ?? detectDelimiters(file, lines, quotes);
  const trimSpaces = overrides.trimSpaces ?? isPadded(file, { delimiters, quotes, trimSpaces: false });
  return { delimiters, quotes, trimSpaces };
}

/** R's write.table gives its column of row names no heading, so the others stand one place too far left. */
function lacksFirstHeading([header, ...rows]: readonly SampleRow[]): boolean {
  const isNamed = ({ cells }: SampleRow): boolean => cells.length === header.cells.length + 1 && cells[0] !== '';
  const names = new Set(rows.map(({ cells }) => cells[0]));
  return (
    rows.length > 1 &&
    header.cells.length > 1 &&
    rows.every(isNamed) &&
    names.size === rows.length &&
    header.cells.every((cell) => cell && !looksLikeValue(cell)) &&
    rows.some(({ cells }) => cells.at(-1))
  );
}

export function detectText(
  file: TextFile,
  overrides: ImportOverrides,
  formats: FormatSettings,
): { settings: TextSettings; notes: ImportNote[] } {
  const dialect = detectDialect(file, overrides);
  const notes: ImportNote[] = file.isEncodingGuessed ? [{ topic: 'encoding', text: file.encodingNote }] : [];
  const table: Table = {
    title: file.title,
    sample(from) {
      const rows = sampleRows(file, dialect, from).map((row) => ({
        ...row,
        cells: row.cells.map((cell) => cell.trim()),
      }));
      if (!lacksFirstHeading(rows)) return rows;
      rows[0].cells.unshift('');
      notes.push({
        topic: 'layout',
        text: 'There is one heading fewer than there are columns, so the first column was taken for row names.',
      });
      return rows;
    },
    profile: (firstCase, missingWords) =>
      profileText(file, { ...dialect, firstCase, skipEmptyRows: true }, missingWords),
    rowAfter: (row) => (row as RawRow).nextLine,
  };
  const { notes: found, ...findings } = detectTable(table, overrides, {
    delimiters: dialect.delimiters,
    formats,
    rowWord: 'line',
  });
  return {
    settings: { type: 'TXT', file: file.source.path, encoding: file.encoding, ...dialect, ...findings },
    notes: [...notes, ...found],
  };
}
