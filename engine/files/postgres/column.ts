// One column of a query's result: how its text becomes values, and the format that suits them all.
import { SECONDS_PER_DAY } from '../../values/dates';
import { fitString } from '../../values/encoding';
import { format, type Format } from '../../values/format';
import { fixFormat } from '../../values/format-spec';
import { trimPadding, type Value } from '../../values/value';
import { MAX_STRING_WIDTH } from '../../values/variable';
import { dateOfIsoText } from '../table/date-text';
import { decimalsOf, NumberShape, wholeWidth } from '../table/profile';
import { readSpelledTime } from '../table/spelled-date';

/** Each type's number in pg_type. Every other type is read as its text. */
const TYPE_IDS = {
  boolean: [16],
  exact: [20, 21, 23, 26, 1700],
  float: [700, 701],
  money: [790],
  date: [1082],
  time: [1083],
  timestamp: [1114, 1184],
  interval: [1186],
};
type Kind = keyof typeof TYPE_IDS | 'text';

const INTERVAL = /^P(?:(-?\d+)Y)?(?:(-?\d+)M)?(?:(-?\d+)D)?(?:T(?:(-?\d+)H)?(?:(-?\d+)M)?(?:(-?[\d.]+)S)?)?$/;
const ZONE = /:\d\d(?:\.\d+)?([-+])(\d\d)(?::(\d\d))?(?::(\d\d))?$/;

export const REMARKS = {
  unreadable: 'Values that a variable cannot hold, such as infinity or a date before 1582, are missing in',
  rounded:
    'Whole numbers of more than 15 digits were rounded. To keep identifiers, cast them in the query (id::text). They are in',
  cut: `Text was cut to ${MAX_STRING_WIDTH} bytes in`,
  zone: 'Moments with a time zone are given in UTC in',
  months: 'A month counts as 30 days and a year as 365.25 in',
} as const;

export class ResultColumn {
  readonly kind: Kind;
  readonly remarks = new Set<keyof typeof REMARKS>();
  private readonly shape = new NumberShape();
  private longest = 1;

  constructor(typeId: number) {
    this.kind = (Object.entries(TYPE_IDS).find(([, ids]) => ids.includes(typeId))?.[0] ?? 'text') as Kind;
  }

  read(text: string | null): Value {
    if (this.kind === 'text') return text === null ? '' : this.readString(text);
    if (text === null) return NaN;
    const value = this.readNumber(text);
    if (!Number.isFinite(value)) this.remarks.add('unreadable');
    else this.shape.fit(wholeWidth(value), decimalsOf(value));
    return Number.isFinite(value) ? value : NaN;
  }

  /** The format that shows all the values read so far. */
  format(leastStringWidth: number): Format {
    const { whole, decimals } = this.shape;
    const width = whole + (decimals && decimals + 1);
    if (this.kind === 'text') return format('A', Math.max(this.longest, leastStringWidth));
    if (this.kind === 'date') return format('DATE', 11);
    if (this.kind === 'time') return fixFormat(format('TIME', 8, decimals));
    if (this.kind === 'timestamp') return fixFormat(format('DATETIME', 20, Math.min(3, decimals)));
    if (this.kind === 'interval') return fixFormat(format('DTIME', Math.max(13, width + 6), decimals));
    if (this.kind === 'money') return fixFormat(format('DOLLAR', whole + Math.floor(whole / 3) + 4, 2));
    return fixFormat(format('F', Math.max(8, width), decimals));
  }

  private readString(text: string): string {
    const value = fitString(text, MAX_STRING_WIDTH, 'UTF-8');
    if (value.length < trimPadding(text).length) this.remarks.add('cut');
    if (value.length * 3 > this.longest) this.longest = Math.max(this.longest, Buffer.byteLength(value));
    return value;
  }

  private readNumber(text: string): number {
    const { kind } = this;
    if (kind === 'boolean') return Number(text === 't');
    if (kind === 'time') return readSpelledTime(text)?.seconds ?? NaN;
    if (kind === 'date' || kind === 'timestamp')
      return text.endsWith('BC') ? NaN : dateOfIsoText(text) - this.zoneOffset(text);
    if (kind === 'interval') return this.readInterval(text);
    if (kind === 'money') return this.readMoney(text);
    const value = Number(text);
    if (kind === 'exact' && Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value))
      this.remarks.add('rounded');
    return value;
  }

  /** Money is written in the server's locale, with as many decimals as its currency has. */
  private readMoney(text: string): number {
    const decimals = /[.,](\d\d?)\D*$/.exec(text)?.[1].length ?? 0;
    return Number(`${/[-(]/.test(text) ? '-' : ''}${text.replace(/\D/g, '')}e-${decimals}`);
  }

  private zoneOffset(text: string): number {
    const match = ZONE.exec(text);
    if (!match) return 0;
    this.remarks.add('zone');
    const [hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
    return (match[1] === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
  }

  private readInterval(text: string): number {
    const parts = INTERVAL.exec(text)
      ?.slice(1)
      .map((part) => Number(part ?? 0));
    if (!parts) return NaN;
    const [years, months, days, hours, minutes, seconds] = parts;
    if (years || months) this.remarks.add('months');
    return (years * 365.25 + months * 30 + days) * SECONDS_PER_DAY + hours * 3600 + minutes * 60 + seconds;
  }
}
