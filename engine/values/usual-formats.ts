import { format, isStringFormat, variableWidthOf, type Format, type FormatType } from './format';
import { fixFormat, formatFamily, widthStep } from './format-spec';

/** Room for a name or a short answer. */
export const USUAL_STRING_WIDTH = 24;

/** Those that show four-digit years, seconds and whole names. */
const CALENDAR_WIDTHS: Partial<Record<FormatType, number>> = {
  DATE: 11,
  ADATE: 10,
  EDATE: 10,
  SDATE: 10,
  JDATE: 7,
  QYR: 8,
  MOYR: 8,
  WKYR: 10,
  DATETIME: 20,
  YMDHMS: 19,
  MTIME: 5,
  TIME: 8,
  DTIME: 11,
  WKDAY: 9,
  MONTH: 9,
};

/** The format that a variable gets when only its type is changed. It keeps what it can of the present one. */
export function usualFormat(type: FormatType, present: Format): Format {
  if (type === present.type) return present;
  if (formatFamily(type) === 'string') {
    return format(type, (variableWidthOf(present) || USUAL_STRING_WIDTH) * widthStep(type));
  }
  const calendarWidth = CALENDAR_WIDTHS[type];
  if (calendarWidth) return format(type, calendarWidth);
  if (isStringFormat(present) || CALENDAR_WIDTHS[present.type]) return fixFormat(format(type, 8, 2));
  return fixFormat(format(type, Math.max(8, present.width), present.decimals));
}
