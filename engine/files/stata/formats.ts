// Stata's display formats, which also say whether a number is a date.
import { dateFromCalendar } from '../../values/dates';
import { format, type Format } from '../../values/format';
import { fixFormat } from '../../values/format-spec';
import { EPOCH_1960, fromDays } from '../binary/foreign-values';

export interface Reading {
  readonly print: Format;
  readonly convert?: (stored: number) => number;
  /** Whether it shows as many decimals as each value needs. */
  readonly isGeneral?: boolean;
  /** Whether it counts weeks, months, quarters or the like, which stay numbers. */
  readonly isPeriod?: boolean;
}

/** The months, as year and month, that began just after a leap second. */
const AFTER_LEAP_SECONDS = [
  197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507, 198801,
  199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701,
].map((month) => dateFromCalendar(Math.floor(month / 100), month % 100, 1));

const fromMilliseconds = (stored: number): number => stored / 1000 + EPOCH_1960;

function fromMillisecondsWithLeaps(stored: number): number {
  return AFTER_LEAP_SECONDS.reduce((date, month) => (date >= month ? date - 1 : date), fromMilliseconds(stored));
}

export function readingOf(stataFormat: string): Reading {
  const [, unit, details = ''] = /^%-?(?:t|(?=d))([a-zC])(.*)/.exec(stataFormat) ?? [];
  if (unit === 'd') return { print: format('DATE', 11), convert: fromDays };
  if (unit === 'c' || unit === 'C') {
    const print = details.includes('.s') ? format('DATETIME', 24, 3) : format('DATETIME', 20);
    return { print, convert: unit === 'c' ? fromMilliseconds : fromMillisecondsWithLeaps };
  }
  if (unit) return { print: format('F', 8), isPeriod: 'wmqhb'.includes(unit) };
  const [, width = '8', decimals = '0', style = 'g', commas] = /^%-?(\d+)[.,](\d+)([efg])(c)?/.exec(stataFormat) ?? [];
  const type = style === 'e' ? 'E' : commas ? 'COMMA' : 'F';
  return {
    print: fixFormat(format(type, Number(width), style === 'g' ? 0 : Number(decimals))),
    isGeneral: style === 'g',
  };
}
