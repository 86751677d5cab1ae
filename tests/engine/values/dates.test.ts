// JavaScript's Date is the reference calendar.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  calendarFromDate,
  dateFromCalendar,
  dayOfYear,
  expandYear,
  UNIX_EPOCH_SECONDS,
  weekdayOf,
} from '../../../engine/values/dates';

test('the calendar agrees with Date in both directions', () => {
  const property = fc.property(fc.integer({ min: 1, max: 3e6 }), (days) => {
    const seconds = days * 86400;
    const moment = new Date((seconds - UNIX_EPOCH_SECONDS) * 1000);
    const [year, month, day] = [moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate()];
    expect(calendarFromDate(seconds + 86399)).toEqual({ year, month, day });
    expect(dateFromCalendar(year, month, day)).toBe(seconds);
    expect(weekdayOf(seconds)).toBe(moment.getUTCDay() + 1);
    expect(dayOfYear(seconds)).toBe((moment - Date.UTC(year, 0, 0)) / 864e5);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test('the first Gregorian day is day 1, and months carry over', () => {
  expect(dateFromCalendar(1582, 10, 15)).toBe(86400);
  expect(dateFromCalendar(1999, 14, 0)).toBe(Date.UTC(2000, 0, 31) / 1000 + UNIX_EPOCH_SECONDS);
});

test('two-digit years fall in the hundred years from the epoch', () => {
  expect([56, 57, 99, 0, 1956].map((year) => expandYear(year, { epoch: 1957 }))).toEqual([
    2056, 1957, 1999, 2000, 1956,
  ]);
});
