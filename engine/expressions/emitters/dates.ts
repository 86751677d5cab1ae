import { epochYear, SECONDS_PER_DAY } from '../../values/dates';
import type { Emitter, Emitters } from '../compiler';
import * as dates from '../functions/dates';
import { applying, formula } from './numbers';

type DateMaker = (...values: never[]) => number;

/** `order` puts the arguments as `make` takes them, year first. */
function makingDate(make: DateMaker, order: (...values: string[]) => string[], epoch?: number): Emitter {
  return (call, compiler) =>
    compiler.bind(compiler.values(call), (...values) =>
      compiler.invoke(
        make,
        compiler.warner(call),
        ...order(...values),
        epoch ?? epochYear(compiler.context.settings.formats),
      ),
    );
}

/** Calls a function that may warn. `defaults` stand in for the arguments that were left out. */
function checking(action: DateMaker, defaults: readonly string[]): Emitter {
  return (call, compiler) => {
    const values = compiler.values(call);
    return compiler.invoke(action, compiler.warner(call), ...values, ...defaults.slice(values.length));
  };
}

const twentiethCenturyDate = makingDate(dates.dateFromDay, (year, month, day) => [year, month, day], 1900);

export const DATE_EMITTERS: Emitters = {
  'DATE.DMY': makingDate(dates.dateFromDay, (day, month, year) => [year, month, day]),
  'DATE.MDY': makingDate(dates.dateFromDay, (month, day, year) => [year, month, day]),
  'DATE.MOYR': makingDate(dates.dateFromDay, (month, year) => [year, month, '1']),
  'DATE.QYR': makingDate(dates.dateFromQuarter, (quarter, year) => [year, quarter]),
  'DATE.WKYR': makingDate(dates.dateFromWeek, (week, year) => [year, week]),
  'DATE.YRDAY': makingDate(dates.dateFromYearDay, (year, day) => [year, day]),
  YRMODA: (call, compiler) => `(${twentiethCenturyDate(call, compiler)} / ${SECONDS_PER_DAY})`,
  'TIME.DAYS': formula((days) => `${days} * ${SECONDS_PER_DAY}`),
  'TIME.HMS': checking(dates.timeFromParts, ['0', '0', '0']),
  'CTIME.DAYS': formula((time) => `${time} / ${SECONDS_PER_DAY}`),
  'CTIME.HOURS': formula((time) => `${time} / 3600`),
  'CTIME.MINUTES': formula((time) => `${time} / 60`),
  'CTIME.SECONDS': formula((time) => time),
  'XDATE.DATE': formula((date) => `${date} - ${date} % ${SECONDS_PER_DAY}`),
  'XDATE.TDAY': formula((date) => `Math.trunc(${date} / ${SECONDS_PER_DAY})`),
  'XDATE.TIME': formula((date) => `${date} % ${SECONDS_PER_DAY}`),
  'XDATE.HOUR': formula((date) => `Math.trunc(${date} / 3600) % 24`),
  'XDATE.MINUTE': formula((date) => `Math.trunc(${date} / 60) % 60`),
  'XDATE.SECOND': formula((date) => `${date} % 60`),
  'XDATE.JDAY': applying(dates.yearDayPart),
  'XDATE.MDAY': applying(dates.monthDayPart),
  'XDATE.MONTH': applying(dates.monthPart),
  'XDATE.QUARTER': applying(dates.quarterPart),
  'XDATE.WEEK': applying(dates.weekPart),
  'XDATE.WKDAY': applying(dates.weekdayPart),
  'XDATE.YEAR': applying(dates.yearPart),
  DATEDIFF: checking(dates.dateDifference, []),
  DATESUM: checking(dates.dateSum, ['', '', '', "'closest'"]),
};
