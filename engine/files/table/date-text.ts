// Dates and times in the fixed spellings that files use among themselves.
import { calendarFromDate, dateFromCalendar, SECONDS_PER_DAY, type CalendarDate } from '../../values/dates';

const END_OF_CALENDAR = dateFromCalendar(10000, 1, 1);

export const twoDigits = (number: number): string => `${number}`.padStart(2, '0');

/** Whether a value is a day from 1582 to 9999. */
export function isCalendarDate(value: number): boolean {
  return value >= SECONDS_PER_DAY && value < END_OF_CALENDAR;
}

/** Hours, minutes and seconds, with as many decimals as the seconds have, up to six. */
export function clockText(seconds: number): string {
  const [whole, fraction = ''] = Math.abs(seconds).toFixed(6).split('.');
  const total = Number(whole);
  const clock = [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60].map(twoDigits).join(':');
  return `${seconds < 0 ? '-' : ''}${clock}${`.${fraction}`.replace(/\.?0*$/, '')}`;
}

/** A date value as its day and the seconds since midnight, less the noise in a double of that size. */
export function splitDate(value: number): CalendarDate & { seconds: number } {
  const midnight = Math.floor((value + 5e-6) / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  return { ...calendarFromDate(midnight), seconds: Math.max(0, Math.round((value - midnight) * 1e5) / 1e5) };
}

export function isoDateText(value: number, beforeClock = ' '): string {
  const { year, month, day, seconds } = splitDate(value);
  return `${year}-${twoDigits(month)}-${twoDigits(day)}${seconds ? beforeClock + clockText(seconds) : ''}`;
}

/** A date with or without a time, as ISO 8601 writes them. Anything after that is not read. */
export function dateOfIsoText(text: string): number {
  const match = /^(\d{4,5})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?/.exec(text);
  if (!match) return NaN;
  const [year, month, day, hours, minutes, seconds] = match.slice(1).map((part) => Number(part ?? 0));
  const value = dateFromCalendar(year, month, day) + hours * 3600 + minutes * 60 + seconds;
  return value > 0 ? value : NaN;
}
