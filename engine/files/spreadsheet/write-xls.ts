// Writes one sheet as an Excel 97-2003 workbook.
import { write, type CellObject, type WorkSheet } from '@e965/xlsx';
import type { Dataset } from '../../data/dataset';
import { writeFileAtomically } from '../../output/drivers/atomic-file';
import type { Value } from '../../values/value';
import { timeKindOf } from '../binary/foreign-values';
import type { WriteOptions } from '../data-file';
import { exportedValue, headingsOf } from '../table/row-writer';
import { checkFit, columnWidth, excelValue, formatCodeOf } from './export';
import { cellName } from './sheet';

const LIMITS = { rows: 65_536, columns: 256 };

/** The built-in formats, which are the only ones in which every reader of this format recognises a date. */
const DATE_CODES: Readonly<Record<string, string>> = { date: 'm/d/yy', moment: 'm/d/yy h:mm' };
const SMALLEST_NUMBER = 1e-280;

/** The library finds a number's exponent by a logarithm, and garbles it where that is off or the number is tiny. */
function cellOf(value: Value, code: string): CellObject {
  const magnitude = typeof value === 'number' ? Math.abs(value) : NaN;
  const power = 2 ** Math.floor(Math.log(magnitude) / Math.LN2);
  const isSafe = magnitude === 0 || (magnitude >= SMALLEST_NUMBER && power <= magnitude && magnitude < power * 2);
  return isSafe ? { t: 'n', v: value, z: code } : { t: 's', v: `${value}`, z: code };
}

export function writeXls(dataset: Dataset, path: string, { table = {} }: WriteOptions): void {
  const name = checkFit(dataset, path, table, LIMITS);
  const { variables } = dataset.dictionary;
  const rows = Array.from({ length: dataset.caseCount }, (): CellObject[] => []);
  variables.forEach((variable, column) => {
    const code = DATE_CODES[timeKindOf(variable) ?? ''] ?? formatCodeOf(variable);
    dataset.values(variable).forEach((stored, row) => {
      const value = excelValue(variable, exportedValue(variable, stored, table));
      if (value || value === 0) rows[row][column] = cellOf(value, code);
    });
  });
  if (table.fieldNames ?? true) rows.unshift(headingsOf(dataset, table).map((heading) => ({ t: 's', v: heading })));
  const sheet: WorkSheet = {
    '!data': rows,
    '!ref': `A1:${cellName(Math.max(0, rows.length - 1), variables.length - 1)}`,
    '!cols': variables.map((variable) => ({ wch: columnWidth(variable) })),
  };
  // Without a table of shared strings, the library would cut text at 255 characters.
  const bytes = write(
    { SheetNames: [name], Sheets: { [name]: sheet } },
    { bookType: 'biff8', type: 'buffer', bookSST: true },
  ) as Buffer;
  writeFileAtomically(path, bytes);
}
