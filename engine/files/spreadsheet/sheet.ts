// The cells of one sheet, as every spreadsheet format is read into. Rows and columns count from 0.
import { columnLetters } from '../../values/column-letters';
import { dateFromCalendar, SECONDS_PER_DAY } from '../../values/dates';
import { UserError } from '../../values/user-error';
import type { ByteSource } from '../binary/byte-source';
import { clockText, isCalendarDate, isoDateText } from '../table/date-text';

/** A date's value is a date value, a time's is seconds, and a text's is its place in `texts`. */
export const [EMPTY, NUMBER, PERCENT, BOOLEAN, DATE, TIME, TEXT] = [0, 1, 2, 3, 4, 5, 6];

const MAX_SHEET_ROWS = 1 << 24;
export const MAX_SHEET_COLUMNS = 1 << 14;
/** Each takes nine bytes while the sheet is read. */
export const MAX_SHEET_CELLS = 100_000_000;
const MAX_TEXT_CHARACTERS = 1 << 29;
export const FIRST_DAY_1900 = dateFromCalendar(1899, 12, 30);
const FIRST_DAY_1904 = dateFromCalendar(1904, 1, 1);
/** Spreadsheets count a 29 February 1900, which never was. */
export const PHANTOM_LEAP_DAY = 60;

export interface SheetColumn {
  kinds: Uint8Array;
  values: Float64Array;
}

/** What a number format says about its cell. A number is the digits that zeros pad it to. */
export type CellStyle = 'number' | 'percent' | 'date' | 'time' | number;

export interface SheetInfo {
  readonly name: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly sheets: readonly SheetInfo[];
  /** The one that was wanted, if it is there. */
  readonly sheet?: Sheet;
}

export type SheetTest = (name: string, index: number) => boolean;
export type WorkbookReader = (source: ByteSource, isWanted: SheetTest) => Promise<Workbook>;

export function cellName(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** Judges a format code such as `dd/mm/yyyy`, `[h]:mm` or `00000`. */
export function styleOfFormat(code: string): CellStyle {
  const [section] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '').split(';');
  if (/^00+$/.test(section)) return Math.min(section.length, 40);
  // Digit placeholders, other than for parts of a second, mean that the letters are a unit such as USD.
  if (/[0#?]/.test(section.replace(/s\]?[.,]0+/gi, ''))) return section.includes('%') ? 'percent' : 'number';
  if (/[hs]|\[m/i.test(section)) return /[dy]/i.test(section) ? 'date' : 'time';
  return /[dmy]/i.test(section) ? 'date' : 'number';
}

export class Sheet {
  readonly columns: (SheetColumn | undefined)[] = [];
  readonly texts: string[] = [];
  /** Each from its first up to its end. */
  readonly hiddenRows: [number, number][] = [];
  readonly hiddenColumns: [number, number][] = [];
  /** The cells that have some fault, by the words for it. */
  readonly faults = new Map<string, [row: number, column: number][]>();
  /** About the file as a whole. */
  readonly warnings: string[] = [];
  countsFrom1904 = false;
  rowCount = 0;
  private allocated = 0;
  private characters = 0;

  constructor(
    readonly file: string,
    readonly name: string,
  ) {}

  get title(): string {
    return `sheet "${this.name}" of "${this.file}"`;
  }

  kind(row: number, column: number): number {
    return this.columns[column]?.kinds[row] ?? EMPTY;
  }

  /** What a cell is in a string variable. */
  text(row: number, column: number): string {
    const kind = this.kind(row, column);
    if (kind === EMPTY) return '';
    const value = this.columns[column]!.values[row];
    if (kind === TEXT) return this.texts[value];
    if (kind === BOOLEAN) return value ? 'TRUE' : 'FALSE';
    return kind === DATE ? isoDateText(value) : kind === TIME ? clockText(value) : `${value}`;
  }

  set(row: number, column: number, kind: number, value: number): void {
    if (!Number.isFinite(value)) return this.fault(row, column, 'hold no valid number or date, and are missing');
    let cells = this.columns[column];
    if (!cells || !(row >= 0 && row < cells.kinds.length)) cells = this.grow(row, column);
    cells.kinds[row] = kind;
    cells.values[row] = value;
    if (row >= this.rowCount) this.rowCount = row + 1;
  }

  /** Adds a text that cells can refer to, and returns its place. */
  addText(text: string): number {
    if ((this.characters += text.length) > MAX_TEXT_CHARACTERS) this.refuse(`${MAX_TEXT_CHARACTERS >> 20} MB of text`);
    return this.texts.push(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text) - 1;
  }

  setText(row: number, column: number, text: string): void {
    if (text) this.set(row, column, TEXT, this.addText(text));
  }

  /** Stores a number as its format shows it: dates and times are counts of days, and padded digits are an identifier. */
  setStyled(row: number, column: number, value: number, style: CellStyle): void {
    if (style === 'time') this.set(row, column, TIME, Math.round(value * SECONDS_PER_DAY * 1000) / 1000);
    else if (style === 'date') {
      const date = this.dateOfSerial(value);
      if (date === date) this.set(row, column, DATE, date);
      else this.fault(row, column, 'hold a date that does not exist, such as 29 February 1900, and are missing');
    } else if (typeof style === 'number' && Number.isSafeInteger(value) && value >= 0 && `${value}`.length < style) {
      this.setText(row, column, `${value}`.padStart(style, '0'));
    } else this.set(row, column, style === 'percent' ? PERCENT : NUMBER, value);
  }

  dateOfSerial(serial: number): number {
    if (!this.countsFrom1904 && Math.floor(serial) === PHANTOM_LEAP_DAY) return NaN;
    const isEarly = serial >= 1 && serial < PHANTOM_LEAP_DAY;
    const first = this.countsFrom1904 ? FIRST_DAY_1904 : FIRST_DAY_1900 + (isEarly ? SECONDS_PER_DAY : 0);
    const date = first + Math.round(serial * SECONDS_PER_DAY * 1000) / 1000;
    return isCalendarDate(date) ? date : NaN;
  }

  /** The cell reads as missing, and still makes its row a case. */
  fault(row: number, column: number, what: string): void {
    this.set(row, column, TEXT, this.addText(''));
    if (!this.faults.has(what)) this.faults.set(what, []);
    if (this.faults.get(what)!.push([row, column]) > MAX_SHEET_ROWS) this.refuse(`${MAX_SHEET_ROWS} unreadable cells`);
  }

  refuse(limit: string): never {
    throw new UserError(
      `Cannot read ${this.title}: it has more than ${limit}. Save it as CSV, which has no such limit.`,
    );
  }

  private grow(row: number, column: number): SheetColumn {
    if (!(row >= 0 && column >= 0 && Number.isInteger(row) && Number.isInteger(column)))
      throw new UserError(`There is a cell without a valid address in ${this.title}.`);
    if (row >= MAX_SHEET_ROWS) this.refuse(`${MAX_SHEET_ROWS} rows`);
    if (column >= MAX_SHEET_COLUMNS) this.refuse(`${MAX_SHEET_COLUMNS} columns`);
    const old = this.columns[column];
    const length = Math.ceil(row * 1.25) + 16;
    this.allocated += length - (old?.kinds.length ?? 0);
    if (this.allocated > MAX_SHEET_CELLS * 1.25) this.refuse(`${MAX_SHEET_CELLS / 1e6} million cells`);
    const cells = { kinds: new Uint8Array(length), values: new Float64Array(length) };
    if (old) cells.kinds.set(old.kinds);
    if (old) cells.values.set(old.values);
    return (this.columns[column] = cells);
  }
}
