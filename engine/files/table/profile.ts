// What all the cells of a column could be. Each cell gets a set of possible readings, and the profile counts the cells
// of each set, so the column's type can be chosen without keeping the cells.
import type { DateOrder } from '../../syntax/import-settings';
import { hasShortYear, readSpelledDate, readSpelledTime, spelledDateValue, type SpelledDate } from './spelled-date';
import { readSpelledNumber, type SpelledNumber } from './spelled-number';

/** A number whose decimal mark is a point, one whose mark is a comma, a date in each order, and a time. */
export const READING = { '.': 1, ',': 2, DMY: 4, MDY: 8, YMD: 16, TIME: 32 } as const;
export const ANY_NUMBER = READING['.'] | READING[','];
export const ANY_DATE = READING.DMY | READING.MDY | READING.YMD;
/** Set beside the readings of a cell when they give different values. */
export const AMBIGUOUS = 64;
export const DATE_ORDERS: readonly DateOrder[] = ['DMY', 'MDY', 'YMD'];

const MISSING_WORD =
  /^(?:n[./]?a\.?|nan|null|<na>|\\N|[-–—.?]|--|#(?:n\/a|nv|div\/0!|value!|null!|num!|ref!|name\?))$/i;
const DIGIT = /[\d\uff10-\uff19]/;
const TOTAL = /^(?:(?:grand |sub)?totals?|totale|totaal|sum|summe|gesamt|mean|average):?$/i;
const ANY_CENTURY = { epoch: undefined };

export interface Example {
  readonly text: string;
  readonly row: number;
}

export interface CellClass extends Example {
  count: number;
}

/** The look of a column's numbers under one decimal mark. */
export class NumberShape {
  /** The characters before the decimal mark, with the sign. */
  whole = 1;
  decimals = 0;
  isBare = true;
  grouped?: Example;
  readonly symbols = new Map<string, number>();

  fit(whole: number, decimals: number): void {
    if (whole > this.whole) this.whole = whole;
    if (decimals > this.decimals) this.decimals = decimals;
  }
}

export function wholeWidth(value: number): number {
  return Math.floor(Math.log10(Math.max(1, Math.abs(value)))) + (value < 0 ? 2 : 1);
}

/** Values keep all their digits. This is how many decimals are shown. */
export const MAX_DECIMALS_SHOWN = 6;

export function decimalsOf(value: number): number {
  let decimals = 0;
  for (let scale = 1; decimals < MAX_DECIMALS_SHOWN && Math.round(value * scale) / scale !== value; scale *= 10)
    decimals++;
  return decimals;
}

/** Whether a cell holds a number, a date, a time or a word for a missing value, as a heading seldom does. */
export function looksLikeValue(text: string): boolean {
  if (!DIGIT.test(text)) return MISSING_WORD.test(text);
  return (
    Boolean(
      readSpelledNumber(text, '.') ?? readSpelledNumber(text, ',') ?? readSpelledDate(text) ?? readSpelledTime(text),
    ) || MISSING_WORD.test(text)
  );
}

export class ColumnProfile {
  /** By set of readings, with the first cell that had it. */
  readonly classes: (CellClass | undefined)[] = [];
  readonly missing = new Map<string, CellClass>();
  readonly shapes = { '.': new NumberShape(), ',': new NumberShape() };
  /** The longest text, in bytes of UTF-8. */
  longest = 0;
  identifier?: Example;
  shortYear?: Example;
  /** The first cell with a word such as Total. */
  total?: Example;
  dateSeparator?: string;
  hasClock = false;
  secondDecimals = 0;
  longestTime = 0;

  /** `declaredMissing` replaces the usual words for missing values. */
  constructor(private readonly declaredMissing?: readonly string[]) {}

  /** The number of cells, missing ones aside, whose set of readings passes a test. */
  count(test: (readings: number) => boolean = () => true): number {
    return this.classes.reduce(
      (total: number, cells, readings) => total + (cells && test(readings) ? cells.count : 0),
      0,
    );
  }

  /** The first such cell. */
  example(test: (readings: number) => boolean): Example | undefined {
    return this.classes.filter((cells, readings) => cells && test(readings)).sort((a, b) => a!.row - b!.row)[0];
  }

  addClass(readings: number, text: string, row: number): CellClass {
    const cells = (this.classes[readings] ??= { text, row, count: 0 });
    cells.count++;
    return cells;
  }

  /** Returns the cell's class. A caller that meets the same text again need only add to its count. */
  addText(untrimmed: string, row: number): CellClass | undefined {
    const text = untrimmed.trim();
    if (untrimmed.length * 3 > this.longest) {
      this.longest = Math.max(this.longest, Buffer.byteLength(untrimmed.replace(/(?<! ) +$/, '')));
    }
    if (!text) return undefined;
    if (this.declaredMissing ? text === '.' || this.declaredMissing.includes(text) : MISSING_WORD.test(text)) {
      const cells = this.missing.get(text) ?? { text, row, count: 0 };
      this.missing.set(text, cells);
      cells.count++;
      return cells;
    }
    if (!this.total && TOTAL.test(text)) this.total = { text, row };
    const readings = DIGIT.test(text) ? this.numberReadings(text, row) || this.calendarReadings(text, row) : 0;
    return this.addClass(readings, text, row);
  }

  addTime(seconds: number, decimals: number): void {
    this.longestTime = Math.max(this.longestTime, Math.abs(seconds) * (seconds < 0 ? 100 : 1));
    this.secondDecimals = Math.max(this.secondDecimals, decimals);
  }

  private numberReadings(text: string, row: number): number {
    const [point, comma] = [readSpelledNumber(text, '.'), readSpelledNumber(text, ',')];
    if (point) this.addShape(this.shapes['.'], point, text, row);
    if (comma) this.addShape(this.shapes[','], comma, text, row);
    const differ = point && comma && point.value !== comma.value;
    return (point ? READING['.'] : 0) | (comma ? READING[','] : 0) | (differ ? AMBIGUOUS : 0);
  }

  private addShape(shape: NumberShape, number: SpelledNumber, text: string, row: number): void {
    shape.fit(wholeWidth(number.value), number.decimals);
    shape.isBare &&= number.isBare;
    if (number.grouping) shape.grouped ??= { text, row };
    if (number.symbol) shape.symbols.set(number.symbol, (shape.symbols.get(number.symbol) ?? 0) + 1);
    if (number.isIdentifier) this.identifier ??= { text, row };
  }

  private calendarReadings(text: string, row: number): number {
    const time = readSpelledTime(text);
    if (time) this.addTime(time.seconds, time.decimals);
    const date = time ? undefined : readSpelledDate(text);
    return date ? this.dateReadings(date, text, row) : time ? READING.TIME : 0;
  }

  private dateReadings(date: SpelledDate, text: string, row: number): number {
    const values = DATE_ORDERS.map((order) => spelledDateValue(date, order, ANY_CENTURY));
    const readings = DATE_ORDERS.reduce((set, order, i) => (values[i] === undefined ? set : set | READING[order]), 0);
    if (!readings) return 0;
    if (hasShortYear(date)) this.shortYear ??= { text, row };
    if (!date.isOrderKnown) this.dateSeparator ??= date.separator;
    if (date.clock?.seconds) this.hasClock = true;
    this.addTime(0, date.clock?.decimals ?? 0);
    return new Set(values.filter((value) => value !== undefined)).size > 1 ? readings | AMBIGUOUS : readings;
  }
}
