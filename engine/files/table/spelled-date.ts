// Dates and times as people spell them: 2024-03-01T14:30Z, 1.3.24, 3/1/2024 2:30 PM, Friday, March 1st, 2024.
import type { DateOrder } from '../../syntax/import-settings';
import { dateFromCalendar, daysInMonth, expandYear, MONTH_NAMES } from '../../values/dates';
import type { FormatSettings } from '../../values/format-settings';

export interface SpelledTime {
  readonly seconds: number;
  readonly decimals: number;
}

export interface SpelledDate {
  /** The three numbers, as they stand if `isOrderKnown` is false, and otherwise as year, month and day. */
  readonly parts: readonly string[];
  readonly isOrderKnown: boolean;
  /** What stands between the numbers. Empty if the month is a word. */
  readonly separator: string;
  readonly clock?: SpelledTime;
}

const MAX_LENGTH = 60;
const FIRST_YEAR = 1583;
const TIME = /^(-)?(\d{1,6}):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?(?:\s?([ap])\.?m\.?)?$/i;
/** Any other time zone is left as text, since a date value has no place for it. */
const CLOCK =
  /(?:,?\s+|T|(?<=\d{4}):)(\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?:\s?[ap]\.?m\.?)?)\s?(?:Z|UTC|GMT|\+00(?::?00)?)?$/i;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+/i;
const NUMBERS = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)$/;
const DAY_FIRST = /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]{0,2}(?<month>[a-z]{3,9})[-/., ]{0,3}(?<year>\d{4}|\d\d)$/i;
const MONTH_FIRST = /^(?<month>[a-z]{3,9})[-/. ]{1,2}(?<day>\d\d?)(?:st|nd|rd|th)?[-/, ]{1,2}(?<year>\d{4}|\d\d)$/i;
const YEAR_FIRST = /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,9})[-/ ](?<day>\d\d?)$/i;
const POSITIONS = { DMY: [2, 1, 0], MDY: [2, 0, 1], YMD: [0, 1, 2] } as const;

/** A time of day or a duration in hours, minutes and perhaps seconds. */
export function readSpelledTime(text: string): SpelledTime | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, sign, hourText, minutes, second = '0', fraction = '', half] = match;
  let hours = Number(hourText);
  if (half && (sign || hours > 12)) return undefined;
  if (half) hours = (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const seconds = Number(`${hours * 3600 + Number(minutes) * 60 + Number(second)}.${fraction}`);
  return { seconds: sign ? 0 - seconds : seconds, decimals: fraction.replace(/0+$/, '').length };
}

export function readSpelledDate(text: string): SpelledDate | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const clockMatch = CLOCK.exec(text);
  const clock = clockMatch ? readSpelledTime(clockMatch[1]) : undefined;
  if (clockMatch && !(clock && clock.seconds <= 24 * 3600)) return undefined;
  const date = text.slice(0, clockMatch?.index).replace(WEEKDAY, '');
  const numbers = NUMBERS.exec(date);
  if (numbers) {
    const [, first, separator, second, third] = numbers;
    return { parts: [first, second, third], isOrderKnown: first.length === 4, separator, clock };
  }
  const words = (DAY_FIRST.exec(date) ?? MONTH_FIRST.exec(date) ?? YEAR_FIRST.exec(date))?.groups;
  const month = words ? MONTH_NAMES.findIndex((name) => name.startsWith(words.month.toUpperCase())) + 1 : 0;
  return words && month
    ? { parts: [words.year, `${month}`, words.day], isOrderKnown: true, separator: '', clock }
    : undefined;
}

export function hasShortYear({ parts }: SpelledDate): boolean {
  return parts.every((part) => part.length <= 2);
}

/** The date's value when its numbers are taken in some order, if there is such a day. */
export function spelledDateValue(
  { parts, isOrderKnown, clock }: SpelledDate,
  order: DateOrder,
  settings: Pick<FormatSettings, 'epoch'>,
): number | undefined {
  const [yearText, monthText, dayText] = POSITIONS[isOrderKnown ? 'YMD' : order].map((position) => parts[position]);
  const year = yearText.length === 2 ? expandYear(Number(yearText), settings) : Number(yearText);
  const [month, day] = [Number(monthText), Number(dayText)];
  if (year < FIRST_YEAR || month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  return dateFromCalendar(year, month, day) + (clock?.seconds ?? 0);
}
