// Dates, times and the names of weekdays and months, from trimmed text.
import {
  dateFromCalendar,
  daysInMonth,
  expandYear,
  isLeapYear,
  MONTH_NAMES,
  SECONDS_PER_DAY,
  WEEKDAY_NAMES,
} from './dates';
import type { FormatType } from './format';
import type { FormatSettings } from './format-settings';
import type { ParseFault } from './parse-fault';

const ROMAN_MONTHS = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');
const LAST_YEAR = 19999;

// Where a month is a word, the delimiters beside it may be left out, as in 05MAR2021.
const GAP = '(?:[-/.,\\s]+|(?<=[a-z])(?=\\d)|(?<=\\d)(?=[a-z]))';
const [DAY, MONTH, YEAR] = ['(?<day>\\d+)', '(?<month>\\d+|[a-z]+)', '(?<year>\\d+)'];
const [DAY_2, MONTH_2, YEAR_2_OR_4] = ['(?<day>\\d\\d)', '(?<month>\\d\\d)', '(?<year>\\d\\d|\\d{4})'];
const MINUTES_ON = '[:\\s]+(?<minute>\\d+)(?:[:\\s]+(?<second>\\d+(?:[.,]\\d*)?))?';
const CLOCK = `(?:\\s+|[T:])(?<sign>[-+])?(?<hour>\\d+)${MINUTES_ON}`;
const DAY_FIRST = [DAY + GAP + MONTH + GAP + YEAR, DAY_2 + MONTH_2 + YEAR_2_OR_4];
const YEAR_FIRST = [YEAR + GAP + MONTH + GAP + DAY, YEAR_2_OR_4 + MONTH_2 + DAY_2];

/** For each type, an example and the patterns that it accepts. */
const FORMS: Partial<Record<FormatType, readonly string[]>> = {
  DATE: ['28-OCT-2018', ...DAY_FIRST],
  EDATE: ['28.10.2018', ...DAY_FIRST],
  ADATE: ['10/28/2018', MONTH + GAP + DAY + GAP + YEAR, MONTH_2 + DAY_2 + YEAR_2_OR_4],
  SDATE: ['2018/10/28', ...YEAR_FIRST],
  JDATE: ['2018301', `${YEAR}(?<yearDay>\\d{3})`],
  QYR: ['4 Q 2018', `(?<quarter>\\d+)\\s*Q\\s*${YEAR}`],
  MOYR: ['OCT 2018', MONTH + GAP + YEAR, MONTH_2 + YEAR_2_OR_4],
  WKYR: ['43 WK 2018', `(?<week>\\d+)\\s*WK\\s*${YEAR}`],
  DATETIME: ['28-OCT-2018 14:30:59', ...DAY_FIRST.map((date) => date + CLOCK)],
  YMDHMS: ['2018-10-28 14:30:59', ...YEAR_FIRST.map((date) => date + CLOCK)],
  MTIME: ['30:59', '(?<sign>[-+])?(?<minutes>\\d+)(?:[:\\s]+(?<second>\\d+(?:[.,]\\d*)?))?'],
  TIME: ['14:30:59', `(?<sign>[-+])?(?<hours>\\d+)${MINUTES_ON}`],
  DTIME: ['2 14:30:59', `(?<sign>[-+])?(?<days>\\d+)[:\\s]+(?<hours>\\d+)${MINUTES_ON}`],
};

type Fields = Partial<Record<string, string>>;
const patterns: Partial<Record<FormatType, RegExp[]>> = {};

function matchFields(text: string, type: FormatType): Fields | undefined {
  for (const pattern of (patterns[type] ??= FORMS[type]!.slice(1).map((source) => new RegExp(`^${source}$`, 'i')))) {
    const fields = pattern.exec(text)?.groups;
    if (fields) return fields;
  }
  return undefined;
}

function rangeFault(name: string, text: string | undefined, least: number, most: number): ParseFault | undefined {
  if (text === undefined || (Number(text) >= least && Number(text) <= most)) return undefined;
  return { fault: `The ${name} must be from ${least} to ${most}, not ${text}.` };
}

export function parseMonth(text: string): number | ParseFault {
  if (/^\d+$/.test(text)) return rangeFault('month', text, 1, 12) ?? Number(text);
  const word = text.toUpperCase();
  const byName = /^[A-Z]{3,}$/.test(word) ? MONTH_NAMES.findIndex((name) => name.startsWith(word.slice(0, 3))) : -1;
  const month = Math.max(byName, ROMAN_MONTHS.indexOf(word)) + 1;
  return month || { fault: 'A month must be a number, a Roman numeral or at least three letters of its English name.' };
}

export function parseWeekday(text: string): number | ParseFault {
  const start = /^[a-z]{2,}$/i.test(text) ? text.slice(0, 2).toUpperCase() : undefined;
  const weekday = WEEKDAY_NAMES.findIndex((name) => name.slice(0, 2) === start) + 1;
  return weekday || { fault: 'A weekday must be at least two letters of its English name.' };
}

function calendarPart(fields: Fields, settings: FormatSettings): number | ParseFault {
  if (fields.year === undefined) return 0;
  const year = expandYear(Number(fields.year), settings);
  const month = fields.month ? parseMonth(fields.month) : Number(fields.quarter ?? 1) * 3 - 2;
  if (typeof month !== 'number') return month;
  const fault =
    rangeFault('year', String(year), 1582, LAST_YEAR) ??
    rangeFault('quarter', fields.quarter, 1, 4) ??
    rangeFault('week', fields.week, 1, 53) ??
    rangeFault('day of the year', fields.yearDay, 1, isLeapYear(year) ? 366 : 365) ??
    rangeFault('day of that month', fields.day, 1, daysInMonth(year, month));
  if (fault) return fault;
  const date = dateFromCalendar(year, month, Number(fields.day ?? fields.yearDay ?? Number(fields.week ?? 1) * 7 - 6));
  return date > 0 ? date : { fault: 'The earliest date is 15 October 1582.' };
}

function clockPart(fields: Fields): number | ParseFault {
  const second = Number(fields.second?.replace(',', '.') ?? 0);
  // A leap second is 60, and midnight at the end of a day is 24:00.
  if (second >= 61) return { fault: `The seconds must be less than 60, not ${fields.second}.` };
  const fault = rangeFault('hour', fields.hour, 0, 24) ?? rangeFault('minute', fields.minute, 0, 59);
  if (fault) return fault;
  const hours = Number(fields.hour ?? fields.hours ?? 0);
  const minutes = Number(fields.minute ?? fields.minutes ?? 0);
  const time = Number(fields.days ?? 0) * SECONDS_PER_DAY + hours * 3600 + minutes * 60 + second;
  return fields.sign === '-' ? -time : time;
}

export function parseDate(text: string, type: FormatType, settings: FormatSettings): number | ParseFault {
  const fields = matchFields(text, type);
  if (!fields) return { fault: `The ${type} format expects the form ${FORMS[type]![0]}.` };
  const date = calendarPart(fields, settings);
  if (typeof date !== 'number') return date;
  const time = clockPart(fields);
  return typeof time === 'number' ? date + time : time;
}
