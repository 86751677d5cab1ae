// Opens a workbook of any format and picks a sheet from it.
import type { SheetType } from '../../syntax/import-settings';
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from '../binary/byte-source';
import { listSome } from '../data-file';
import { HEAD_BYTES, isGnumeric, isOds, isXls, isXlsx } from '../signatures';
import type { Sheet, SheetInfo, WorkbookReader } from './sheet';

const READERS: Readonly<Record<SheetType, () => Promise<WorkbookReader>>> = {
  ODS: async () => (await import('./read-ods')).readOds,
  XLSX: async () => (await import('./read-xlsx')).readXlsx,
  XLS: async () => (await import('./read-xls')).readXls,
  GNM: async () => (await import('./read-gnumeric')).readGnumeric,
};

/** The content decides. The extension, or the type that the user named, only settles what it leaves open. */
export function sheetTypeOf(source: ByteSource, extension: string): SheetType | undefined {
  const head = readRange(source, 0, HEAD_BYTES);
  const tests = [
    ['ODS', isOds],
    ['XLSX', isXlsx],
    ['XLS', isXls],
    ['GNM', isGnumeric],
  ] as const;
  return (tests.find(([, test]) => test(head, '')) ?? tests.find(([, test]) => test(head, extension)))?.[0];
}

export async function listSheets(source: ByteSource, type: SheetType): Promise<readonly SheetInfo[]> {
  return (await (await READERS[type]())(source, () => false)).sheets;
}

export interface ChosenSheet {
  readonly sheet: Sheet;
  /** Counted from 1. */
  readonly number: number;
  readonly sheets: readonly SheetInfo[];
}

/** A sheet by its number, from 1, or by its name in any case. */
export async function readSheet(source: ByteSource, type: SheetType, wanted: number | string): Promise<ChosenSheet> {
  const isWanted = (name: string, index: number): boolean =>
    typeof wanted === 'number' ? index + 1 === wanted : name.toLowerCase() === wanted.toLowerCase();
  const { sheet, sheets } = await (await READERS[type]())(source, isWanted);
  if (sheet) return { sheet, sheets, number: sheets.findIndex(({ name }, index) => isWanted(name, index)) + 1 };
  const names = listSome(
    sheets.map(({ name }) => `"${name}"`),
    10,
  );
  throw new UserError(
    `"${source.path}" has no sheet ${typeof wanted === 'number' ? wanted : `"${wanted}"`}. It has ${sheets.length}: ${names}.`,
  );
}

/** The first sheet that is not hidden and holds a table, or failing that anything at all. */
export async function readLikeliestSheet(source: ByteSource, type: SheetType): Promise<ChosenSheet> {
  const first = await readSheet(source, type, 1);
  let fallback: ChosenSheet | undefined;
  for (const [index, { isHidden }] of first.sheets.entries()) {
    if (isHidden) continue;
    const chosen = index ? await readSheet(source, type, index + 1) : first;
    if (chosen.sheet.rowCount > 1 && chosen.sheet.columns.filter(Boolean).length > 1) return chosen;
    if (chosen.sheet.rowCount) fallback ??= chosen;
  }
  return fallback ?? first;
}
