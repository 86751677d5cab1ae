// Dates and times as text. Each function returns unpadded text, or undefined for a value that does not fit.
import { calendarFromDate, dayOfYear, epochYear, MONTH_NAMES, SECONDS_PER_DAY } from './dates';
import type { Format } from './format';
import type { FormatSettings } from './format-settings';
import { minWidth } from './format-spec';

/** Beyond this a double no longer counts every second. */
const MAX_SECONDS = 2 ** 53;

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

function yearText(year: number, { type, width }: Format, settings: FormatSettings): string | undefined {
  if (type === 'DATETIME' || type === 'YMDHMS') return year > 9999 ? '****' : String(year);
  if (width >= minWidth(type, 'output') + 2) return year > 9999 ? undefined : String(year);
  const epoch = epochYear(settings);
  return year >= epoch && year < epoch + 100 ? twoDigits(year % 100) : undefined;
}

function calendarText(value: number, format: Format, settings: FormatSettings): string | undefined {
  const date = calendarFromDate(value);
  const year = yearText(date.year, format, settings);
  if (year === undefined) return undefined;
  const [day, month] = [twoDigits(date.day), twoDigits(date.month)];
  const monthName = MONTH_NAMES[date.month - 1].slice(0, 3);
  switch (format.type) {
    case 'ADATE':
      return `${month}/${day}/${year}`;
    case 'EDATE':
      return `${day}.${month}.${year}`;
    case 'SDATE':
      return `${year}/${month}/${day}`;
    case 'JDATE':
      return year + String(dayOfYear(value)).padStart(3, '0');
    case 'QYR':
      return `${Math.ceil(date.month / 3)} Q ${year}`;
    case 'MOYR':
      return `${monthName} ${year}`;
    case 'WKYR':
      return `${Math.ceil(dayOfYear(value) / 7)} WK ${year}`;
    case 'YMDHMS':
      return `${year}-${month}-${day}`;
    default:
      return `${day}-${monthName}-${year}`;
  }
}

/** Everything before the seconds. */
function textUpToMinutes(value: number, format: Format, settings: FormatSettings): string | undefined {
  const sign = value < 0 ? '-' : '';
  const minutes = Math.floor(Math.abs(value) / 60);
  const hours = Math.floor(minutes / 60);
  if (format.type === 'MTIME') return sign + twoDigits(minutes);
  if (format.type === 'TIME') return `${sign}${twoDigits(hours)}:${twoDigits(minutes % 60)}`;
  const day =
    format.type === 'DTIME'
      ? sign + Math.floor(Math.abs(value) / SECONDS_PER_DAY)
      : calendarText(value, format, settings);
  return day && `${day} ${twoDigits(hours % 24)}:${twoDigits(minutes % 60)}`;
}

function clockText(value: number, format: Format, settings: FormatSettings): string | undefined {
  const head = textUpToMinutes(value, format, settings);
  if (head === undefined) return undefined;
  const room = format.width - head.length;
  if (room < 3) return room < 0 || format.type === 'MTIME' ? undefined : head;
  const seconds = Math.abs(value) % 60;
  const decimals = Math.min(format.decimals, room - 4);
  if (decimals < 1) return `${head}:${twoDigits(Math.floor(seconds))}`;
  const digits = seconds.toFixed(decimals).padStart(decimals + 3, '0');
  // Seconds that round up to 60 carry into the minutes.
  if (digits.startsWith('60')) return clockText(Math.round(value / 60) * 60, format, settings);
  return `${head}:${digits.replace('.', settings.decimal)}`;
}

export function dateText(value: number, format: Format, settings: FormatSettings): string | undefined {
  if (Math.abs(value) >= MAX_SECONDS) return undefined;
  const hasClock = format.type.endsWith('TIME') || format.type === 'YMDHMS';
  return hasClock ? clockText(value, format, settings) : calendarText(value, format, settings);
}
