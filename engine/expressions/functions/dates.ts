// The date and time functions as generated code calls them. A missing argument gives a missing result in silence.

import {
  calendarFromDate,
  dateFromCalendar,
  dayOfYear,
  daysInMonth,
  expandYear,
  SECONDS_PER_DAY,
  weekdayOf,
} from '../../values/dates';
import type { Warn } from '../case-warnings';

/** 15 October 1582, the first day of the Gregorian calendar. */
const FIRST_DATE = SECONDS_PER_DAY;
const LAST_YEAR = 47516;

/** The value if it is a whole number in range, else NaN. */
function whole(warn: Warn, name: string, value: number, low: number, high: number): number {
  if (value !== value || (Number.isInteger(value) && value >= low && value <= high)) return value;
  return warn(`The ${name} is ${value}, not a whole number from ${low} to ${high}.`);
}

function gregorian(warn: Warn, date: number): number {
  return date < FIRST_DATE ? warn('The date is before 15 October 1582, where the calendar starts.') : date;
}

function dateOf(warn: Warn, year: number, month: number, day: number, epoch: number): number {
  const fullYear = expandYear(whole(warn, 'year', year, 0, LAST_YEAR), { epoch });
  return gregorian(warn, dateFromCalendar(fullYear, month, day));
}

export function dateFromDay(warn: Warn, year: number, month: number, day: number, epoch: number): number {
  return dateOf(warn, year, whole(warn, 'month', month, 0, 13), whole(warn, 'day', day, 0, 31), epoch);
}

export function dateFromQuarter(warn: Warn, year: number, quarter: number, epoch: number): number {
  return dateOf(warn, year, 3 * whole(warn, 'quarter', quarter, 1, 4) - 2, 1, epoch);
}

export function dateFromWeek(warn: Warn, year: number, week: number, epoch: number): number {
  return dateOf(warn, year, 1, 7 * whole(warn, 'week', week, 1, 53) - 6, epoch);
}

export function dateFromYearDay(warn: Warn, year: number, day: number, epoch: number): number {
  return dateOf(warn, year, 1, whole(warn, 'day of the year', day, 1, 366), epoch);
}

export function timeFromParts(warn: Warn, hours: number, minutes: number, seconds: number): number {
  if (Math.min(hours, minutes, seconds) < 0 && Math.max(hours, minutes, seconds) > 0) {
    return warn(`The parts ${hours}, ${minutes} and ${seconds} mix positive and negative numbers.`);
  }
  return hours * 3600 + minutes * 60 + seconds;
}

function partOfDate(part: (date: number) => number): (date: number) => number {
  return (date) => (date >= FIRST_DATE ? part(date) : NaN);
}

export const yearPart = partOfDate((date) => calendarFromDate(date).year);
export const quarterPart = partOfDate((date) => Math.ceil(calendarFromDate(date).month / 3));
export const monthPart = partOfDate((date) => calendarFromDate(date).month);
export const weekPart = partOfDate((date) => Math.ceil(dayOfYear(date) / 7));
export const monthDayPart = partOfDate((date) => calendarFromDate(date).day);
export const yearDayPart = partOfDate(dayOfYear);
export const weekdayPart = partOfDate(weekdayOf);

type DateUnit = { readonly months: number } | { readonly seconds: number };

const UNITS = new Map<string, DateUnit>([
  ['years', { months: 12 }],
  ['quarters', { months: 3 }],
  ['months', { months: 1 }],
  ['weeks', { seconds: 7 * SECONDS_PER_DAY }],
  ['days', { seconds: SECONDS_PER_DAY }],
  ['hours', { seconds: 3600 }],
  ['minutes', { seconds: 60 }],
  ['seconds', { seconds: 1 }],
]);

function findUnit(warn: Warn, name: string): DateUnit | undefined {
  const unit = UNITS.get(name) ?? UNITS.get(name.trim().toLowerCase().replace(/s?$/, 's'));
  if (!unit) warn(`"${name.trim()}" is not a unit. Use one of ${[...UNITS.keys()].join(', ')}.`);
  return unit;
}

/** A month has passed when the same day and time of day come round. */
function wholeMonthsBetween(earlier: number, later: number): number {
  const from = calendarFromDate(earlier);
  const to = calendarFromDate(later);
  const shortfall = from.day - to.day || (earlier % SECONDS_PER_DAY) - (later % SECONDS_PER_DAY);
  return (to.year - from.year) * 12 + to.month - from.month - (shortfall > 0 ? 1 : 0);
}

export function dateDifference(warn: Warn, end: number, start: number, unitName: string): number {
  const unit = findUnit(warn, unitName);
  if (!unit) return NaN;
  if ('seconds' in unit) return Math.trunc((end - start) / unit.seconds);
  if (!(start >= FIRST_DATE && end >= FIRST_DATE)) return NaN;
  return Math.trunc((end >= start ? wholeMonthsBetween(start, end) : -wholeMonthsBetween(end, start)) / unit.months);
}

export function dateSum(warn: Warn, date: number, quantity: number, unitName: string, methodName: string): number {
  const unit = findUnit(warn, unitName);
  if (!unit) return NaN;
  if ('seconds' in unit) return date + quantity * unit.seconds;
  const method = methodName.trim().toLowerCase();
  if (method !== 'closest' && method !== 'rollover')
    return warn(`"${method}" is not a method. Use closest or rollover.`);
  const start = calendarFromDate(date);
  const months = start.year * 12 + start.month - 1 + Math.trunc(quantity) * unit.months;
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  const day = method === 'closest' ? Math.min(start.day, daysInMonth(year, month)) : start.day;
  return gregorian(warn, dateFromCalendar(year, month, day) + (date % SECONDS_PER_DAY));
}
