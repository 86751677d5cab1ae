// A rectangle of a sheet as a table: what the detector looks at, and what the cases are read from.
import type { Dataset } from '../../data/dataset';
import { DatasetBuilder } from '../../data/dataset-builder';
import type { ImportNote } from '../../syntax/import-settings';
import { columnLetters } from '../../values/column-letters';
import { SECONDS_PER_DAY } from '../../values/dates';
import { isStringFormat } from '../../values/format';
import { formatFamily } from '../../values/format-spec';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { listSome } from '../data-file';
import { cellReader, dictionaryOf, type CellFault, type CellOptions, type ColumnPlan } from '../table/cell-reader';
import { splitDate } from '../table/date-text';
import type { Table, TableProfile } from '../table/detect-table';
import { Faults } from '../table/faults';
import { SAMPLE_ROWS, type SampleRow } from '../table/header';
import { ANY_DATE, ANY_NUMBER, ColumnProfile, decimalsOf, READING, wholeWidth } from '../table/profile';
import { BOOLEAN, cellName, DATE, EMPTY, MAX_SHEET_CELLS, NUMBER, PERCENT, TEXT, TIME, type Sheet } from './sheet';

export interface SheetPlan extends CellOptions {
  readonly columns: readonly ColumnPlan[];
  readonly firstCase: number;
  readonly skipEmptyRows: boolean;
  readonly caseLimit?: number;
  readonly warn: (text: string) => void;
}

export interface SheetView {
  readonly range?: string;
  readonly skipHidden?: boolean;
  readonly trimSpaces?: boolean;
}

interface Bounds {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + (letter.charCodeAt(0) & 31), 0);

/** `B2:F40`, `B:F`, or `B2` for all from there on. The bottom and right edges lie outside. */
function parseRange(range: string): Bounds {
  const match = /^([a-z]{1,3})(\d*)(?::([a-z]{1,3})(\d*))?$/i.exec(range.replace(/[$\s]/g, ''));
  const [, left = '', top, right, bottom] = match ?? [];
  const bounds = {
    top: Number(top || 1) - 1,
    left: columnNumber(left) - 1,
    bottom: bottom ? Number(bottom) : Infinity,
    right: right ? columnNumber(right) : Infinity,
  };
  if (match && bounds.top >= 0 && bounds.top < bounds.bottom && bounds.left < bounds.right) return bounds;
  throw new UserError(`"${range}" is not a range of cells. Give its top left and bottom right corners, as in B2:F40.`);
}

/** The numbers from `start` up to `end`, less those in some spans. */
function numbersBetween(start: number, end: number, spans: readonly (readonly [number, number])[]): number[] {
  const isLeftOut = new Uint8Array(end);
  for (const [from, to] of spans) isLeftOut.fill(1, Math.max(0, from), to);
  const numbers: number[] = [];
  for (let i = start; i < end; i++) if (!isLeftOut[i]) numbers.push(i);
  return numbers;
}

export class SheetTable implements Table {
  /** The sheet's rows and columns that are in the table, from 0. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  private readonly bounds: Bounds;
  private readonly isFilled: Uint8Array;

  constructor(
    readonly sheet: Sheet,
    private readonly view: SheetView,
  ) {
    const { top, left, bottom, right } = (this.bounds =
      view.range === undefined ? this.usedBounds() : parseRange(view.range));
    this.columns = numbersBetween(
      left,
      Math.min(right, sheet.columns.length),
      view.skipHidden ? sheet.hiddenColumns : [],
    );
    const rows = numbersBetween(top, Math.min(bottom, sheet.rowCount), view.skipHidden ? sheet.hiddenRows : []);
    this.isFilled = new Uint8Array(sheet.rowCount);
    for (const column of this.columns)
      sheet.columns[column]?.kinds.forEach((kind, row) => kind && (this.isFilled[row] = 1));
    while (rows.length && !this.isFilled[rows.at(-1)!]) rows.pop();
    this.rows = rows;
    if (!rows.length) throw new UserError(`There is nothing to read in ${this.title}.`);
    if (rows.length * this.columns.length > MAX_SHEET_CELLS) sheet.refuse(`${MAX_SHEET_CELLS / 1e6} million cells`);
  }

  get title(): string {
    return `${this.view.range === undefined ? '' : `${this.view.range} of `}${this.sheet.title}`;
  }

  sample(from: number): SampleRow[] {
    const sample: SampleRow[] = [];
    for (const row of this.rows) {
      if (row + 1 < from || (sample.length && !this.isFilled[row])) continue;
      const cells = this.columns.map((column) => this.sheet.text(row, column).trim());
      if (sample.push({ number: row + 1, cells }) === SAMPLE_ROWS) break;
    }
    return sample;
  }

  profile(firstCase: number, missingWords: readonly string[] | undefined): TableProfile {
    const all = this.rows.filter((row) => row + 1 >= firstCase);
    const rows = all.filter((row) => this.isFilled[row]);
    const columns = this.columns.map((column) => {
      const profile = new ColumnProfile(missingWords);
      if (this.sheet.columns[column]) for (const row of rows) this.profileCell(profile, row, column);
      return profile;
    });
    return { columns, innerEmptyRows: all.length - rows.length };
  }

  /** What a spreadsheet program shows otherwise than it was read. */
  notes(): ImportNote[] {
    const { sheet, rows, columns } = this;
    const notes: ImportNote[] = [];
    const hides = (numbers: readonly number[], spans: [number, number][]): boolean =>
      spans.some(([from, to]) => to > numbers[0] && from <= numbers.at(-1)!);
    if (this.view.skipHidden === undefined && (hides(rows, sheet.hiddenRows) || hides(columns, sheet.hiddenColumns))) {
      notes.push({
        topic: 'layout',
        text: 'Hidden rows and columns were read too. The import assistant and GET DATA /HIDDEN IGNORE=YES can leave them out.',
      });
    }
    const percents = columns.filter((column) => sheet.columns[column]?.kinds.includes(PERCENT));
    if (percents.length) {
      notes.push({
        topic: 'type',
        text: `Percentages were read as the sheet stores them, 0.25 for 25%, in column ${listSome(percents.map(columnLetters))}.`,
      });
    }
    return notes;
  }

  read(plan: SheetPlan): Dataset {
    const rows = this.rows.filter((row) => row + 1 >= plan.firstCase && (this.isFilled[row] || !plan.skipEmptyRows));
    const faults = new Faults(plan.warn, (row) => `Row ${row + 1} of ${this.sheet.title}`);
    const readers = plan.columns.map((column, i) => this.readerOf(column, this.columns[i] ?? -1, plan));
    const builder = new DatasetBuilder(dictionaryOf(plan.columns));
    builder.progress = () => builder.caseCount / rows.length;
    const values: Value[] = [];
    for (const row of rows.slice(0, plan.caseLimit)) {
      for (let i = 0; i < readers.length; i++) {
        const result = readers[i](row);
        if (typeof result === 'object' && !plan.columns[i].skip) faults.add(row, result.kind, result.message);
        values[i] = typeof result === 'object' ? result.value : result;
      }
      builder.addCase(values);
    }
    faults.finish();
    for (const text of this.sheet.warnings) plan.warn(text);
    this.warnOfUnreadableCells(plan.warn);
    const unread = this.columns
      .slice(readers.length)
      .filter((column) => rows.some((row) => this.textAt(row, column).trim()));
    if (unread.length)
      plan.warn(
        `There are more columns than variables, so these are left out: ${listSome(unread.map(columnLetters))}.`,
      );
    return builder.finish();
  }

  private warnOfUnreadableCells(warn: (text: string) => void): void {
    const { top, left, bottom, right } = this.bounds;
    for (const [what, cells] of this.sheet.faults) {
      const inside = cells.filter(([row, column]) => row >= top && row < bottom && column >= left && column < right);
      if (inside.length)
        warn(`In ${this.sheet.title}, some cells (${listSome(inside.map((cell) => cellName(...cell)))}) ${what}.`);
    }
  }

  private usedBounds(): Bounds {
    const { columns } = this.sheet;
    const top = columns.reduce((least, cells) => Math.min(least, cells?.kinds.findIndex(Boolean) ?? least), Infinity);
    return { top, left: Math.max(0, columns.findIndex(Boolean)), bottom: Infinity, right: Infinity };
  }

  private textAt(row: number, column: number): string {
    const text = this.sheet.text(row, column);
    return this.view.trimSpaces ? text.replace(/^ +/, '') : text;
  }

  private profileCell(profile: ColumnProfile, row: number, column: number): void {
    const kind = this.sheet.kind(row, column);
    if (kind === EMPTY) return;
    const text = this.textAt(row, column);
    if (kind === TEXT) return void profile.addText(text, row + 1);
    const value = this.sheet.columns[column]!.values[row];
    profile.longest = Math.max(profile.longest, text.length);
    profile.addClass(kind === DATE ? ANY_DATE : kind === TIME ? READING.TIME : ANY_NUMBER, text, row + 1);
    if (kind === TIME) profile.addTime(value, decimalsOf(value));
    else if (kind === DATE) {
      const { seconds } = splitDate(value);
      profile.hasClock ||= seconds > 0;
      profile.addTime(0, decimalsOf(seconds));
    } else {
      profile.shapes['.'].fit(wholeWidth(value), decimalsOf(value));
      profile.shapes[','].fit(wholeWidth(value), decimalsOf(value));
    }
  }

  /** A number in a column that is declared as dates or times is a count of days that has lost its format. */
  private readerOf(plan: ColumnPlan, column: number, options: CellOptions): (row: number) => Value | CellFault {
    const { sheet } = this;
    const readText = cellReader(plan, options);
    const family = formatFamily(plan.format.type);
    const ownKinds = family === 'date' ? [DATE] : family === 'time' ? [TIME] : [NUMBER, PERCENT, BOOLEAN];
    const hasNumericWords = options.missingWords.some((word) => /^-?\d/.test(word));
    return (row) => {
      const kind = sheet.kind(row, column);
      if (isStringFormat(plan.format) || kind === EMPTY || kind === TEXT) return readText(this.textAt(row, column));
      if (hasNumericWords && options.missingWords.includes(sheet.text(row, column))) return NaN;
      const value = sheet.columns[column]!.values[row];
      if (ownKinds.includes(kind)) return value;
      if (kind !== NUMBER || plan.isDetected) return readText(sheet.text(row, column));
      const converted = family === 'date' ? sheet.dateOfSerial(value) : value * SECONDS_PER_DAY;
      return converted === converted ? converted : readText(sheet.text(row, column));
    };
  }
}
