// Chooses each column's format from the profile of all its cells, and words the choices that could have gone otherwise.
import type { DateOrder, DecimalMark, ImportColumn, ImportNote } from '../../syntax/import-settings';
import { epochYear } from '../../values/dates';
import { format, type Format } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { fixFormat } from '../../values/format-spec';
import { MAX_STRING_WIDTH } from '../../values/variable';
import { listSome } from '../data-file';
import { quoteCell } from './faults';
import {
  AMBIGUOUS,
  ANY_DATE,
  ANY_NUMBER,
  DATE_ORDERS,
  MAX_DECIMALS_SHOWN,
  READING,
  type ColumnProfile,
  type Example,
} from './profile';

export interface DetectionOptions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The percentage of a column's cells that must be of a type for the column to get it. By default all. */
  readonly minimumPercent?: number;
  /** Semicolons between fields suggest a decimal comma, and commas rule it out. */
  readonly delimiters?: string;
  readonly formats: Pick<FormatSettings, 'epoch'>;
  readonly rowWord: 'line' | 'row';
}

export type DetectedFormat = Pick<ImportColumn, 'format' | 'display'>;

export interface DetectedColumns {
  readonly decimal: DecimalMark;
  readonly missingWords: readonly string[];
  readonly formats: readonly DetectedFormat[];
  readonly notes: readonly ImportNote[];
}

const MAX_TYPE_NOTES = 10;
const ORDER_WORDS = { DMY: 'day, month, year', MDY: 'month, day, year', YMD: 'year, month, day' };
const ASSISTANT = 'in the import assistant, or with GET DATA';

const has = (reading: number) => (readings: number) => (readings & reading) !== 0;
const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

function stringFormatFor(profile: ColumnProfile | undefined): Format {
  return format('A', Math.min(MAX_STRING_WIDTH, Math.max(1, profile?.longest ?? 0)));
}

/** Those of some readings that fit the most cells. */
function bestOf<Name extends keyof typeof READING>(profile: ColumnProfile, names: readonly Name[]): Name[] {
  const counts = names.map((name) => profile.count(has(READING[name])));
  return names.filter((_, i) => counts[i] === Math.max(...counts));
}

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

class ColumnDetector {
  readonly decimal: DecimalMark;
  private readonly isDecimalSure: boolean;
  private readonly provenOrder?: DateOrder;
  /** Remarks that several columns may share, by a key. `word` gets the names of those columns. */
  private readonly remarks = new Map<
    string,
    { topic: ImportNote['topic']; columns: number[]; word: (names: string) => string }
  >();
  private typeNotes = 0;

  constructor(
    private readonly profiles: readonly ColumnProfile[],
    private readonly options: DetectionOptions,
  ) {
    const provenMark = this.proven<DecimalMark>(['.', ',']);
    const hasCommas = profiles.some((profile) => profile.classes[ANY_NUMBER | AMBIGUOUS]?.text.includes(','));
    this.decimal = options.decimal ?? provenMark ?? (options.delimiters === ';' && hasCommas ? ',' : '.');
    this.isDecimalSure = options.decimal !== undefined || provenMark === '.' || options.delimiters === ',';
    this.provenOrder = this.proven(DATE_ORDERS);
  }

  private fits(profile: ColumnProfile, reading: number): boolean {
    const fitting = profile.count(has(reading));
    return fitting > 0 && fitting * 100 >= profile.count() * (this.options.minimumPercent ?? 100);
  }

  /** The reading that the columns which allow only one mostly agree on. */
  private proven<Name extends keyof typeof READING>(names: readonly Name[]): Name | undefined {
    return commonest(
      this.profiles.flatMap((profile) => {
        const best = bestOf(profile, names);
        return best.length === 1 && this.fits(profile, READING[best[0]]) ? best : [];
      }),
    );
  }

  private remark(column: number, topic: ImportNote['topic'], key: string, word: (names: string) => string): void {
    if (!this.remarks.has(key)) this.remarks.set(key, { topic, columns: [], word });
    this.remarks.get(key)!.columns.push(column);
  }

  private cite({ text, row }: Example): string {
    return `${quoteCell(text)} (${this.options.rowWord} ${row})`;
  }

  notes(names: readonly string[]): ImportNote[] {
    return [...this.remarks.values()].map(({ topic, columns, word }) => {
      return { topic, columns, text: word(listSome(columns.map((column) => names[column]))) };
    });
  }

  detect(column: number): DetectedFormat {
    const profile = this.profiles[column];
    if (!profile.count()) return { format: format('F', 1) };
    const detected = this.asNumber(column) ?? this.asDate(column) ?? this.asTime(column);
    if (!detected) this.explainText(column);
    return detected ?? { format: stringFormatFor(profile) };
  }

  private asNumber(column: number): DetectedFormat | undefined {
    const profile = this.profiles[column];
    const marks = bestOf(profile, [this.decimal, otherMark(this.decimal)]);
    const [mark] = marks;
    if (!this.fits(profile, READING[mark])) return undefined;
    const { identifier } = profile;
    const { whole, isBare, symbols, grouped, decimals: allDecimals } = profile.shapes[mark];
    const [symbol] = symbols.keys();
    if (identifier) {
      const word = (names: string): string =>
        `Read as text, since a number would not keep every character of a value such as ${this.cite(identifier)}: ${names}. To read numbers, choose the F format ${ASSISTANT} /VARIABLES.`;
      return void this.remark(column, 'type', 'identifier', word);
    }
    if (symbols.size > 1 || (symbol === '%' && symbols.get(symbol)! < profile.count(has(READING[mark])))) {
      return void this.remark(
        column,
        'type',
        'units',
        (names) => `Read as text, since their numbers are in mixed units: ${names}.`,
      );
    }
    const doubtful = marks.length > 1 ? profile.classes[ANY_NUMBER | AMBIGUOUS] : undefined;
    if (doubtful) this.explainMark(column, doubtful, mark);
    else if (grouped && !/[.,]\d{3}/.test(grouped.text)) {
      this.remark(
        column,
        'decimal',
        'spaced',
        (names) =>
          `In ${names}, a value such as ${this.cite(grouped)} was read as one number. To keep it as text, choose the A format ${ASSISTANT} /VARIABLES.`,
      );
    }
    if (symbol && symbol !== '$' && symbol !== '%') {
      this.remark(
        column,
        'type',
        symbol,
        (names) => `The values of ${names} are amounts in ${symbol}, and were read without that sign.`,
      );
    }
    const decimals = Math.min(MAX_DECIMALS_SHOWN, allDecimals);
    const plain = fixFormat(format('F', whole + decimals, decimals), 'input');
    if (isBare && mark === this.decimal) return { format: plain };
    const shown = symbol === '$' ? 'DOLLAR' : symbol === '%' ? 'PCT' : 'F';
    const extra = (decimals ? 1 : 0) + (shown === 'F' ? 0 : 1) + (shown === 'DOLLAR' ? Math.floor(whole / 3) : 0);
    return {
      format: { ...plain, type: mark === this.decimal ? 'COMMA' : 'DOT' },
      display: fixFormat(format(shown, plain.width + extra, decimals)),
    };
  }

  private explainMark(column: number, example: Example, mark: DecimalMark): void {
    const isDecimal = example.text.includes(mark);
    if (this.options.decimal || (this.isDecimalSure && isDecimal && mark === '.')) return;
    const [taken, other] = isDecimal ? ['the decimals', 'thousands'] : ['thousands', 'the decimals'];
    const keyword = mark === '.' ? 'COMMA' : 'DOT';
    this.remark(
      column,
      'decimal',
      `mark ${isDecimal}`,
      (names) =>
        `In ${names}, the mark in ${this.cite(example)} was taken to set off ${taken}. If it sets off ${other}, change the decimal mark ${ASSISTANT} /DECIMAL=${keyword}.`,
    );
  }

  private asDate(column: number): DetectedFormat | undefined {
    const profile = this.profiles[column];
    const orders = bestOf(profile, DATE_ORDERS);
    if (!this.fits(profile, READING[orders[0]])) return undefined;
    const isAmerican = profile.dateSeparator === '/' && this.decimal === '.' && this.options.delimiters !== ';';
    const preferred = [this.options.dateOrder, this.provenOrder, isAmerican ? 'MDY' : 'DMY', ...orders] as const;
    const order = profile.dateSeparator ? preferred.find((other) => other && orders.includes(other))! : 'YMD';
    const doubtful = profile.example(has(AMBIGUOUS));
    if (doubtful && orders.length > 1 && order !== this.options.dateOrder) {
      const others = orders.filter((other) => other !== order).join(' or ');
      this.remark(
        column,
        'dates',
        order,
        (names) =>
          `In ${names}, dates such as ${this.cite(doubtful)} were read as ${ORDER_WORDS[order]}. If that is wrong, change the order ${ASSISTANT} /DATEORDER=${others}.`,
      );
    }
    const { shortYear, hasClock, secondDecimals } = profile;
    if (shortYear) {
      const first = epochYear(this.options.formats);
      this.remark(
        column,
        'dates',
        'century',
        (names) =>
          `In ${names}, two-digit years as in ${this.cite(shortYear)} were placed from ${first} to ${first + 99}. SET EPOCH before GET DATA changes that.`,
      );
    }
    const input = format(({ DMY: 'EDATE', MDY: 'ADATE', YMD: 'SDATE' } as const)[order], 10);
    if (!hasClock) return { format: input };
    const display = fixFormat(format(order === 'YMD' ? 'YMDHMS' : 'DATETIME', 20, secondDecimals));
    return { format: order === 'MDY' ? input : display, display };
  }

  private asTime(column: number): DetectedFormat | undefined {
    const profile = this.profiles[column];
    if (!this.fits(profile, READING.TIME)) return undefined;
    const { longestTime, secondDecimals } = profile;
    const hourDigits = Math.max(2, `${Math.floor(longestTime / 3600)}`.length);
    return {
      format: fixFormat(format('TIME', hourDigits + 6 + (secondDecimals && secondDecimals + 1), secondDecimals)),
    };
  }

  /** Says what keeps a column that is mostly numbers or dates from being read as such. */
  private explainText(column: number): void {
    const profile = this.profiles[column];
    for (const [kind, family, names] of [
      ['numbers', ANY_NUMBER, ['.', ',']],
      ['dates', ANY_DATE, DATE_ORDERS],
    ] as const) {
      if (profile.count(has(family)) * 2 < profile.count()) continue;
      const [best] = bestOf<keyof typeof READING>(profile, names);
      const misfit = profile.example((readings) => !has(READING[best])(readings));
      if (!misfit) continue;
      const key = this.typeNotes++ < MAX_TYPE_NOTES ? `text ${column}` : 'text';
      this.remark(
        column,
        'type',
        key,
        (listed) =>
          `Read as text, since some cells are not ${kind} like the rest, such as ${this.cite(misfit)}: ${listed}. To make those cells missing instead, choose a format ${ASSISTANT} /VARIABLES.`,
      );
    }
  }
}

function missingNote(
  profiles: readonly ColumnProfile[],
  columns: readonly number[],
  names: readonly string[],
): [string[], ImportNote[]] {
  const wordsOf = (column: number): string[] => [...profiles[column].missing.keys()].filter((word) => word !== '.');
  const affected = columns.filter((column) => wordsOf(column).length);
  const words = [...new Set(affected.flatMap(wordsOf))];
  const text = `Cells that hold ${listSome(words.map(quoteCell))} were read as missing in ${listSome(affected.map((column) => names[column]))}.`;
  return [words, words.length ? [{ topic: 'missing', text, columns: affected }] : []];
}

/** Columns that the user has given a format get no notes, but their cells still count towards the file's conventions. */
export function detectColumns(
  profiles: readonly ColumnProfile[],
  names: readonly string[],
  given: readonly (Format | undefined)[],
  options: DetectionOptions,
): DetectedColumns {
  const detector = new ColumnDetector(profiles, options);
  const formats = profiles.map((profile, column): DetectedFormat => {
    const chosen = given[column];
    if (!chosen) return detector.detect(column);
    return { format: chosen.type === 'A' && !chosen.width ? stringFormatFor(profile) : chosen };
  });
  const numeric = formats.flatMap((detected, column) => (detected.format.type === 'A' ? [] : [column]));
  const [missingWords, notes] = missingNote(profiles, numeric, names);
  return { decimal: detector.decimal, missingWords, formats, notes: [...detector.notes(names), ...notes] };
}
