// The functions and system variables of expressions, as data for the parser, the editor, the dialogs and the reference.
import { DISTRIBUTION_FUNCTIONS } from './distribution-catalogue';
import { declareGroup, type FunctionDeclaration } from './function-declaration';
import { abbreviates } from './keywords';

const MATHEMATICS = declareGroup('Mathematics', 'number', {
  'ABS(number)': 'The number without its sign.',
  'EXP(number)': 'The constant e raised to the number.',
  'LG10(number)': 'The logarithm to base 10. Missing unless the number is positive.',
  'LN(number)': 'The natural logarithm. Missing unless the number is positive.',
  'LNGAMMA(number)': 'The natural logarithm of the gamma function. Missing unless the number is positive.',
  'MOD(number, divisor)': 'The remainder after division, with the sign of the number.',
  'MOD10(number)': 'The remainder after division by 10.',
  'RND(number[, multiple[, fuzzbits]])': 'The nearest whole number, or nearest multiple. Halves go away from zero.',
  'SQRT(number)': 'The square root. Missing for a negative number.',
  'TRUNC(number[, multiple[, fuzzbits]])': 'The next whole number, or multiple, towards zero.',
});

const TRIGONOMETRY = declareGroup('Trigonometry', 'number', {
  'ARCOS(number)': 'The angle in radians with this cosine. Also written ACOS.',
  'ARSIN(number)': 'The angle in radians with this sine. Also written ASIN.',
  'ARTAN(number)': 'The angle in radians with this tangent. Also written ATAN.',
  'COS(radians)': 'The cosine of an angle.',
  'SIN(radians)': 'The sine of an angle.',
  'TAN(radians)': 'The tangent of an angle.',
});

const MISSING_VALUES = [
  ...declareGroup('Missing values', 'logical', {
    'MISSING(value)': '1 if the value is system-missing or user-missing, else 0.',
    'SYSMIS(number)': '1 if the number is system-missing, else 0. A user-missing value of a variable gives 0.',
  }),
  ...declareGroup('Missing values', 'number', {
    'NMISS(item[, item]...)': 'How many of the arguments are missing.',
    'NVALID(item[, item]...)': 'How many of the arguments are not missing.',
  }),
  ...declareGroup('Missing values', 'same', {
    'VALUE(variable)': 'The value of a variable or vector element, even if it is user-missing.',
  }),
];

const MEMBERSHIP = declareGroup('Sets and ranges', 'logical', {
  'ANY(value, candidate[, candidate]...)': '1 if the value equals one of the candidates, else 0.',
  'RANGE(value, low, high[, low, high]...)': '1 if the value lies in one of the ranges, ends included, else 0.',
});

const STATISTICS = [
  ...declareGroup('Statistics', 'number', {
    'CFVAR.n(number, number[, number]...)': 'The standard deviation of the valid arguments, divided by their mean.',
    'MEAN.n(number[, number]...)': 'The mean of the valid arguments. MEAN.3 needs three of them to be valid.',
    'MEDIAN.n(number[, number]...)': 'The median of the valid arguments.',
    'SD.n(number, number[, number]...)': 'The sample standard deviation of the valid arguments.',
    'SUM.n(number[, number]...)': 'The sum of the valid arguments. Missing if none is valid.',
    'VARIANCE.n(number, number[, number]...)': 'The sample variance of the valid arguments.',
  }),
  ...declareGroup('Statistics', 'same', {
    'MAX.n(value[, value]...)': 'The greatest of the valid numbers, or the last string in sort order.',
    'MIN.n(value[, value]...)': 'The least of the valid numbers, or the first string in sort order.',
  }),
];

const STRINGS = [
  ...declareGroup('Strings', 'string', {
    'CHAR.LPAD(text, length[, padding])': 'The text filled on the left to so many characters, by default with spaces.',
    'CHAR.RPAD(text, length[, padding])': 'The text filled on the right to so many characters, by default with spaces.',
    'CHAR.SUBSTR(text, start[, count])': 'So many characters from a position on, or all the rest.',
    'CONCAT(text[, text]...)': 'The texts joined. Use RTRIM on a variable to leave out its padding.',
    'LOWER(text)': 'The text in small letters. Also written LOWCASE.',
    'LPAD(text, length[, padding])': 'The text filled on the left to so many bytes, by default with spaces.',
    'LTRIM(text[, padding])': 'The text without the spaces, or copies of the padding, at its start.',
    'NORMALIZE(text)': 'The text in Unicode normal form C, in which a letter and its accent are one character.',
    'NTRIM(text)':
      'A string variable with the spaces that pad it to its width, even inside a CHAR function or after SET UNICODE=ON.',
    'REPLACE(text, needle, replacement[, count])': 'The text with each needle replaced, or only the first so many.',
    'RPAD(text, length[, padding])': 'The text filled on the right to so many bytes, by default with spaces.',
    'RTRIM(text[, padding])': 'The text without the spaces, or copies of the padding, at its end.',
    'STRUNC(text, length)': 'The text cut to so many bytes, without spaces at its end.',
    'SUBSTR(text, start[, count])': 'So many bytes from a position on, or all the rest.',
    'UPCASE(text)': 'The text in capital letters.',
  }),
  ...declareGroup('Strings', 'number', {
    'CHAR.INDEX(text, needle[, size])': 'Like INDEX, but counting characters.',
    'CHAR.LENGTH(text)': 'The number of characters, not counting spaces at the end.',
    'CHAR.MBLEN(text, position)': 'The number of bytes in the character at a character position.',
    'CHAR.RINDEX(text, needle[, size])': 'Like RINDEX, but counting characters.',
    'INDEX(text, needle[, size])':
      'The byte position of the first needle, or 0. With a size, the needle is a list of pieces of that size.',
    'LENGTH(text)': 'The number of bytes, padding included.',
    'MBLEN.BYTE(text, position)': 'The number of bytes in the character that starts at a byte position.',
    'RINDEX(text, needle[, size])':
      'The byte position of the last needle, or 0. With a size, the needle is a list of pieces of that size.',
  }),
];

const CONVERSION = [
  ...declareGroup('Conversion', 'number', {
    'NUMBER(text, input_format)': 'The number that the text stands for in a format such as F8.0 or ADATE10.',
  }),
  ...declareGroup('Conversion', 'string', {
    'STRING(number, format)': 'The number written in a format such as F8.2 or DATE11.',
    'VALUELABEL(variable)': "The label of the variable's value, or an empty string if it has none.",
  }),
];

const DATE_CREATION = declareGroup('Making dates and times', 'number', {
  'DATE.DMY(day, month, year)': 'The date of a day, month and year.',
  'DATE.MDY(month, day, year)': 'The date of a month, day and year.',
  'DATE.MOYR(month, year)': 'The first day of a month.',
  'DATE.QYR(quarter, year)': 'The first day of a quarter.',
  'DATE.WKYR(week, year)': 'The first day of a week, where week 1 starts on 1 January.',
  'DATE.YRDAY(year, day)': 'The date of a day of the year, from 1 to 366.',
  'TIME.DAYS(days)': 'The duration of so many days.',
  'TIME.HMS(hours[, minutes[, seconds]])': 'The duration of so many hours, minutes and seconds, all of one sign.',
  'YRMODA(year, month, day)': 'The number of days since 14 October 1582. Two-digit years are in the 1900s.',
});

const DATE_PARTS = declareGroup('Parts of dates and times', 'number', {
  'CTIME.DAYS(time)': 'A duration in days, with any fraction.',
  'CTIME.HOURS(time)': 'A duration in hours, with any fraction.',
  'CTIME.MINUTES(time)': 'A duration in minutes, with any fraction.',
  'CTIME.SECONDS(time)': 'A duration in seconds, with any fraction.',
  'XDATE.DATE(date)': 'The date without its time of day.',
  'XDATE.HOUR(date)': 'The hour, from 0 to 23.',
  'XDATE.JDAY(date)': 'The day of the year, from 1 to 366.',
  'XDATE.MDAY(date)': 'The day of the month, from 1 to 31.',
  'XDATE.MINUTE(date)': 'The minute, from 0 to 59.',
  'XDATE.MONTH(date)': 'The month, from 1 to 12.',
  'XDATE.QUARTER(date)': 'The quarter, from 1 to 4.',
  'XDATE.SECOND(date)': 'The seconds since the last whole minute.',
  'XDATE.TDAY(time)': 'The whole days in a duration, or since 14 October 1582 for a date.',
  'XDATE.TIME(date)': 'The time of day, in seconds since midnight.',
  'XDATE.WEEK(date)': 'The week of the year, from 1 to 53, where week 1 starts on 1 January.',
  'XDATE.WKDAY(date)': 'The day of the week, from 1 for Sunday to 7 for Saturday.',
  'XDATE.YEAR(date)': 'The year.',
});

const DATE_ARITHMETIC = declareGroup('Date arithmetic', 'number', {
  'DATEDIFF(later, earlier, unit)':
    "The whole 'years', 'quarters', 'months', 'weeks', 'days', 'hours', 'minutes' or 'seconds' between two dates.",
  'DATESUM(date, quantity, unit[, method])':
    "The date so many units later. A day that the month lacks becomes its last, unless the method is 'rollover'.",
});

const OTHER_CASES = declareGroup('Earlier cases', 'same', {
  'LAG(variable[, distance])': "The variable's value in the case before, or so many cases before.",
});

export const FUNCTIONS: readonly FunctionDeclaration[] = [
  ...MATHEMATICS,
  ...TRIGONOMETRY,
  ...STATISTICS,
  ...MISSING_VALUES,
  ...MEMBERSHIP,
  ...STRINGS,
  ...CONVERSION,
  ...DATE_CREATION,
  ...DATE_PARTS,
  ...DATE_ARITHMETIC,
  ...OTHER_CASES,
  ...DISTRIBUTION_FUNCTIONS,
];

/** Other spellings, and the abbreviations that fit two functions but have a usual meaning. */
const ALIASES = new Map([
  ['ACOS', 'ARCOS'],
  ['ASIN', 'ARSIN'],
  ['ATAN', 'ARTAN'],
  ['LOWCASE', 'LOWER'],
  ['NOR', 'NORMAL'],
  ['NORM', 'NORMAL'],
  ['NORMA', 'NORMAL'],
  ['STR', 'STRING'],
  ['VAL', 'VALUE'],
  ['VALU', 'VALUE'],
]);

/** Whether a function is PSPP's addition to the language of SPSS. */
export function isExtension(name: string): boolean {
  return /^ARCOS$|\.(LANDAU|LEVY|LOG|LVSKEW|NTAIL|RAYLEIGH|RTAIL|T1G|T2G|XPOWER)$/.test(name);
}

/** The functions that an upper-case word names or abbreviates. Each part between periods may be abbreviated. */
export function matchFunctions(word: string): FunctionDeclaration[] {
  const spelling = ALIASES.get(word) ?? word;
  const exact = FUNCTIONS.find(({ name }) => name === spelling);
  if (exact) return [exact];
  const typed = word.split('.');
  return FUNCTIONS.filter(({ name }) => {
    const parts = name.split('.');
    return parts.length === typed.length && parts.every((part, i) => abbreviates(typed[i], part));
  });
}

export const SYSTEM_VARIABLES = {
  $CASENUM: { type: 'number', summary: 'The number of the current case, counting only the cases that are kept.' },
  $DATE: { type: 'string', summary: "Today's date, such as 04-JUL-25." },
  $DATE11: { type: 'string', summary: "Today's date, such as 04-JUL-2025." },
  $JDATE: { type: 'number', summary: "Today's date as the number of days since 14 October 1582." },
  $LENGTH: { type: 'number', summary: 'The page length in lines, which is always 24.' },
  $SYSMIS: { type: 'number', summary: 'The system-missing value.' },
  $TIME: { type: 'number', summary: 'The date and time at which the data are read.' },
  $WIDTH: { type: 'number', summary: 'The page width in characters (SET WIDTH).' },
} as const;

export type SystemVariableName = keyof typeof SYSTEM_VARIABLES;
