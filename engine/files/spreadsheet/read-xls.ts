// Excel 97-2003 workbooks, and the HTML and XML tables that other programs save under that name.
import { read, type CellObject, type ParsingOptions, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { canonicalEncoding } from '../../values/encoding-names';
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from '../binary/byte-source';
import { HEAD_BYTES, isMarkup } from '../signatures';
import { decodeTextFile } from '../text/detect-encoding';
import { BOOLEAN, Sheet, styleOfFormat, type CellStyle, type SheetTest, type Workbook } from './sheet';
import { protectedByPassword } from './zip-reader';

/** The library holds the whole file, and an object for each cell. */
const MAX_XLS_BYTES = 1 << 28;
const PARSING: ParsingOptions = {
  type: 'buffer',
  dense: true,
  raw: true,
  cellNF: true,
  cellStyles: true,
  cellFormula: false,
  cellHTML: false,
};

const DECLARED_ENCODING = /<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+)/i;

/** The library prints its complaints about a file, and has no option against that. Nothing else runs meanwhile. */
function readQuietly(bytes: Buffer): { book: WorkBook; complaints: string[] } {
  const { log, warn, error } = console;
  const complaints: string[] = [];
  const keep = (text: unknown): void => void complaints.push(String(text));
  Object.assign(console, { log: keep, warn: keep, error: keep });
  try {
    return { book: read(bytes, { ...PARSING }), complaints };
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

/** The library takes all HTML and XML for UTF-8, whatever they declare. */
function markupInUtf8(bytes: Buffer, warn: (text: string) => void): Buffer {
  const declared = canonicalEncoding(DECLARED_ENCODING.exec(bytes.toString('latin1', 0, HEAD_BYTES))?.[1] ?? '');
  const { text, encoding, isGuess } = decodeTextFile(bytes, { encoding: declared ?? 'UTF-8', isAutomatic: true });
  if (isGuess)
    warn(
      `does not say how its text is encoded, so it was read as ${encoding}. If letters look wrong, save it as .xlsx`,
    );
  return encoding === 'UTF-8' ? bytes : Buffer.from(text);
}

/** `warn` takes a sentence about the file, without its subject and its period. */
function parse(source: ByteSource, warn: (text: string) => void): WorkBook {
  if (source.size > MAX_XLS_BYTES)
    throw new UserError(`"${source.path}" is over ${MAX_XLS_BYTES >> 20} MB. Save it as .xlsx or CSV first.`);
  const bytes = readRange(source, 0, source.size);
  try {
    const { book, complaints } = readQuietly(isMarkup(bytes) ? markupInUtf8(bytes, warn) : bytes);
    if (!complaints.some((text) => text.includes('XLS Record'))) return book;
    warn(
      'has records of an unknown kind, which were passed over. It may be damaged, so check that no cells are missing',
    );
    if (Object.values(book.Sheets).some((cells) => cells['!data']?.length)) return book;
  } catch (error) {
    if (/password|encrypt/i.test(String(error))) throw protectedByPassword(source.path);
  }
  throw new UserError(`"${source.path}" is cut short, damaged, or not an Excel workbook.`);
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
  const warnings: string[] = [];
  const book = parse(source, (text) => warnings.push(`"${source.path}" ${text}.`));
  const sheets = book.SheetNames.map((name, i) => ({ name, isHidden: Boolean(book.Workbook?.Sheets?.[i]?.Hidden) }));
  const name = book.SheetNames.find(isWanted);
  if (name === undefined) return { sheets };
  const sheet = new Sheet(source.path, name);
  sheet.countsFrom1904 = Boolean(book.Workbook?.WBProps?.date1904);
  sheet.warnings.push(...warnings);
  copyCells(book.Sheets[name] ?? {}, sheet);
  return { sheets, sheet };
}
