// Excel 97-2003 workbooks, and the HTML and XML tables that other programs save under that name.
import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from '../binary/byte-source';
import { BOOLEAN, Sheet, styleOfFormat, type CellStyle, type SheetTest, type Workbook } from './sheet';
import { protectedByPassword } from './zip-reader';

/** The library holds the whole file, and an object for each cell. */
const MAX_XLS_BYTES = 1 << 28;

function parse(source: ByteSource): WorkBook {
  if (source.size > MAX_XLS_BYTES)
    throw new UserError(`"${source.path}" is over ${MAX_XLS_BYTES >> 20} MB. Save it as .xlsx or CSV first.`);
  const bytes = readRange(source, 0, source.size);
  try {
    return read(bytes, {
      type: 'buffer',
      dense: true,
      raw: true,
      cellNF: true,
      cellStyles: true,
      cellFormula: false,
      cellHTML: false,
    });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    if (/password|encrypt/i.test(cause)) throw protectedByPassword(source.path);
    throw new UserError(`"${source.path}" is cut short, damaged, or not an Excel workbook.`);
  }
}

function copyCells(cells: WorkSheet, sheet: Sheet): void {
  const styles = new Map<CellObject['z'], CellStyle>();
  (cells['!data'] as CellObject[][] | undefined)?.forEach((line, row) =>
    line?.forEach(({ t: type, v: value, z: code, w: shown }, column) => {
      if (!styles.has(code)) styles.set(code, styleOfFormat(`${code ?? ''}`));
      if (type === 'n') sheet.setStyled(row, column, Number(value), styles.get(code)!);
      else if (type === 'b') sheet.set(row, column, BOOLEAN, Number(value));
      else if (type !== 'z') sheet.setText(row, column, type === 'e' ? (shown ?? '#N/A') : `${value ?? ''}`);
    }),
  );
  cells['!rows']?.forEach((row, i) => row?.hidden && sheet.hiddenRows.push([i, i + 1]));
  cells['!cols']?.forEach((column, i) => column?.hidden && sheet.hiddenColumns.push([i, i + 1]));
}

export async function readXls(source: ByteSource, isWanted: SheetTest): Promise<Workbook> {
  const book = parse(source);
  const sheets = book.SheetNames.map((name, i) => ({ name, isHidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden) }));
  const name = book.SheetNames.find(isWanted);
  if (name === undefined) return { sheets };
  const sheet = new Sheet(source.path, name);
  sheet.countsFrom1904 = Boolean(book.Workbook?.WBProps?.date1904);
  copyCells(book.Sheets[name] ?? {}, sheet);
  return { sheets, sheet };
}
