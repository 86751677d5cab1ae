// The detector's work that is the same for delimited text and spreadsheets: header, names, formats and empty rows.
import type { ImportColumn, ImportNote, ImportOverrides, ImportSettings } from '../../syntax/import-settings';
import { UserError } from '../../values/user-error';
import { detectColumns, type DetectionOptions } from './detect-columns';
import { quoteCell } from './faults';
import { findLayout, namesFromHeadings, type Layout, type SampleRow } from './header';
import { ColumnProfile } from './profile';

export const MAX_COLUMNS = 100_000;

export interface TableProfile {
  readonly columns: ColumnProfile[];
  /** Empty rows that have filled ones after them. */
  readonly innerEmptyRows: number;
}

export interface Table {
  /** For messages: `"survey.csv"`, or `sheet "Wave 1" of "survey.xlsx"`. */
  readonly title: string;
  /** The first rows, from a line or row on. */
  sample(from: number): SampleRow[];
  profile(firstCase: number, missingWords: readonly string[] | undefined): TableProfile;
  /** The line or row after one, where that is not simply the next. */
  rowAfter?(row: SampleRow): number;
}

export type TableFindings = Pick<
  ImportSettings,
  'headerRow' | 'firstCase' | 'decimal' | 'missingWords' | 'skipEmptyRows' | 'columns'
> & { readonly notes: readonly ImportNote[] };

export type TableOptions = Omit<DetectionOptions, 'decimal' | 'dateOrder'>;

function layoutOf(table: Table, { headerRow }: ImportOverrides): Layout {
  if (headerRow === undefined) return findLayout(table.sample(1));
  return { header: headerRow ? table.sample(headerRow)[0] : undefined, above: [] };
}

function layoutNotes(
  { header, above }: Layout,
  firstCase: number,
  overrides: ImportOverrides,
  rowWord: string,
): string[] {
  const notes: string[] = [];
  const change = 'The import assistant and GET DATA /FIRSTCASE can start elsewhere.';
  const skipped = above.filter(({ number }) => number < firstCase);
  if (skipped.length) {
    const first = quoteCell(skipped[0].cells.find(Boolean)!);
    notes.push(
      `What stands above ${rowWord} ${header?.number ?? firstCase} (${first}) was taken for a title and left out. ${change}`,
    );
  }
  if (!header && overrides.headerRow === undefined) {
    notes.push(`The first ${rowWord} looks like data, not names, so it was read as a case. ${change}`);
  }
  return notes;
}

export function detectTable(table: Table, overrides: ImportOverrides, options: TableOptions): TableFindings {
  const layout = layoutOf(table, overrides);
  const { header, above } = layout;
  const before = header ?? above.at(-1);
  const firstCase = overrides.firstCase ?? (before ? (table.rowAfter?.(before) ?? before.number + 1) : 1);
  const { columns: profiles, innerEmptyRows } = table.profile(firstCase, overrides.missingWords);
  const headings = header?.cells ?? [];
  const isEmpty = (column: number): boolean => !headings[column] && !profiles[column]?.longest;
  let width = Math.max(headings.length, profiles.length);
  while (width && isEmpty(width - 1)) width--;
  if (!width) throw new UserError(`There is nothing to read in ${table.title}.`);

  const positions = Array.from({ length: width }, (_, column) => column);
  const named = namesFromHeadings(
    positions.map((column) => overrides.columns?.[column]?.name ?? headings[column] ?? ''),
  );
  const detected = detectColumns(
    positions.map((column) => profiles[column] ?? new ColumnProfile()),
    named.map(({ name }) => name),
    positions.map((column) => overrides.columns?.[column]?.format),
    { ...options, decimal: overrides.decimal, dateOrder: overrides.dateOrder },
  );
  const columns = positions.map((column): ImportColumn => {
    const { label = named[column].label, skip = isEmpty(column), display } = overrides.columns?.[column] ?? {};
    return {
      name: named[column].name,
      ...detected.formats[column],
      ...(display && { display }),
      ...(label && { label: label.replace(/\s+/g, ' ') }),
      ...(skip && { skip }),
    };
  });
  if (columns.every(({ skip }) => skip)) throw new UserError('Every column is left out. Keep at least one.');

  const notes = layoutNotes(layout, firstCase, overrides, options.rowWord);
  const total = profiles.find((profile) => profile.longest)?.total;
  if (total) {
    notes.push(
      `The ${options.rowWord} that begins ${quoteCell(total.text)} (${total.row}) was read as a case. If it sums up the others, delete it before any analysis.`,
    );
  }
  // In a single column, an empty row is how a missing value looks.
  const skipEmptyRows = overrides.skipEmptyRows ?? (width > 1 || !innerEmptyRows);
  if (innerEmptyRows && skipEmptyRows && overrides.skipEmptyRows === undefined) {
    const count =
      innerEmptyRows === 1 ? `One empty ${options.rowWord} was` : `${innerEmptyRows} empty ${options.rowWord}s were`;
    notes.push(`${count} left out. The import assistant and GET DATA /EMPTYROWS=KEEP can read them as cases.`);
  }
  return {
    headerRow: header?.number ?? 0,
    firstCase,
    decimal: detected.decimal,
    missingWords: overrides.missingWords ?? detected.missingWords,
    skipEmptyRows,
    columns,
    notes: [
      ...notes.map((text): ImportNote => ({ topic: 'layout', text })),
      ...detected.notes.filter(({ topic }) => topic !== 'missing' || !overrides.missingWords),
    ],
  };
}
