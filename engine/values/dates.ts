// A date is the number of seconds since midnight at the start of 14 October 1582, in the Gregorian calendar.
import type { FormatSettings } from './format-settings';

export const SECONDS_PER_DAY = 86400;
/** The date value of 1 January 1970, where Unix and JavaScript count from. */
export const UNIX_EPOCH_SECONDS = 12219379200;

export const MONTH_NAMES =
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
export const WEEKDAY_NAMES = 'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY'.split(' ');

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

// Years start in March here, which puts the leap day last and makes the months' lengths a linear formula.
const DAYS_FROM_MARCH_OF_YEAR_ZERO = 578040;

function daysBeforeMarch(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Days since 14 October 1582. Months and days beyond their range carry over: month 13 is January of the next year. */
function daysFromCalendar(year: number, month: number, day: number): number {
  const years = Math.floor((month - 3) / 12);
  const monthsSinceMarch = month - 3 - years * 12;
  const dayInYear = Math.floor((153 * monthsSinceMarch + 2) / 5) + day - 1;
  return daysBeforeMarch(year + years) + dayInYear - DAYS_FROM_MARCH_OF_YEAR_ZERO;
}

function calendarFromDays(days: number): CalendarDate {
  const total = days + DAYS_FROM_MARCH_OF_YEAR_ZERO;
  let year = Math.floor(total / 365.2425);
  if (daysBeforeMarch(year + 1) <= total) year++;
  else if (daysBeforeMarch(year) > total) year--;
  const dayInYear = total - daysBeforeMarch(year);
  const monthsSinceMarch = Math.floor((5 * dayInYear + 2) / 153);
  const day = dayInYear - Math.floor((153 * monthsSinceMarch + 2) / 5) + 1;
  return monthsSinceMarch < 10
    ? { year, month: monthsSinceMarch + 3, day }
    : { year: year + 1, month: monthsSinceMarch - 9, day };
}

export function dateFromCalendar(year: number, month: number, day: number): number {
  return daysFromCalendar(year, month, day) * SECONDS_PER_DAY;
}

export function calendarFromDate(seconds: number): CalendarDate {
  return calendarFromDays(Math.floor(seconds / SECONDS_PER_DAY));
}

/** 1 for Sunday to 7 for Saturday. */
export function weekdayOf(seconds: number): number {
  return ((((Math.floor(seconds / SECONDS_PER_DAY) + 4) % 7) + 7) % 7) + 1;
}

/** 1 for 1 January to 365 or 366. */
export function dayOfYear(seconds: number): number {
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  return days - daysFromCalendar(calendarFromDays(days).year, 1, 0);
}

/** The date value of a moment as the local clock shows it. */
export function dateFromLocalTime(moment: Date): number {
  const time = moment.getHours() * 3600 + moment.getMinutes() * 60 + moment.getSeconds();
  return dateFromCalendar(moment.getFullYear(), moment.getMonth() + 1, moment.getDate()) + time;
}

let automaticEpoch: number | undefined;

/** The first year of the hundred that two digits can name. */
export function epochYear({ epoch }: Pick<FormatSettings, 'epoch'>): number {
  return epoch ?? (automaticEpoch ??= new Date().getFullYear() - 69);
}

/** Places a year from 0 to 99 in the epoch's century. Other years stay as they are. */
export function expandYear(year: number, settings: Pick<FormatSettings, 'epoch'>): number {
  if (year < 0 || year > 99) return year;
  const epoch = epochYear(settings);
  return epoch + ((year - (epoch % 100) + 100) % 100);
}
