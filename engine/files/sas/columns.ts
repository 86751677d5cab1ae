// Turns the columns of either kind of SAS file into variables. In SAS only its format says that a number is a date.
import { Dictionary } from '../../data/dictionary';
import { format, type Format, type FormatType } from '../../values/format';
import { fixFormat } from '../../values/format-spec';
import { createVariable, MAX_STRING_WIDTH, type Variable } from '../../values/variable';
import { assemble, type RawFile, type TextContext } from '../binary/assemble';
import type { ByteSource, ByteStream } from '../binary/byte-source';
import { paddedText, readRows, type FieldReader } from '../binary/fixed-rows';
import { EPOCH_1960, fromDays, noteLetteredMissing, withFittedDecimals } from '../binary/foreign-values';
import { acceptNames } from '../binary/variable-names';
import type { DataFile, ReadOptions } from '../data-file';

/** Its text is in byte strings. */
export interface SasColumn {
  readonly name: string;
  readonly label: string;
  readonly isString: boolean;
  readonly offset: number;
  readonly size: number;
  readonly formatName: string;
  readonly formatWidth: number;
  readonly formatDecimals: number;
}

export interface SasTable extends Pick<RawFile, 'facts' | 'declaredEncoding' | 'deletedCount'> {
  readonly label: string;
  readonly columns: readonly SasColumn[];
  readonly rowLength: number;
  /** Whether the file's size shows that it is cut short, though it may end between two cases. */
  readonly endsEarly?: boolean;
  readonly rows: () => ByteStream;
  /** Reads a number of 2 to 8 bytes. A lettered missing value is given as infinity. */
  readonly number: (bytes: Uint8Array, at: number, size: number) => number;
}

/** The attribute that names a format of the user's own, whose value labels are in another file. */
export const FORMAT_ATTRIBUTE = '@SASFormat';

interface Reading {
  readonly print: Format;
  readonly convert?: (stored: number) => number;
  readonly isGeneral?: boolean;
  readonly isUnknown?: boolean;
}

const DATE_FORMATS: readonly (readonly [RegExp, Format])[] = [
  [/^MMDDYY[BCDNPS]?$/, format('ADATE', 10)],
  [/^(DDMMYY[BCDNPS]?|EURDFDD)$/, format('EDATE', 10)],
  [/^(YYMMDD[BCDNPS]?|(E|B|IS)8601DA)$/, format('SDATE', 10)],
  [/^(MONYY|YYMON|MMYY[CDNPS]?|YYMM[CDNPS]?|EURDFMY)$/, format('MOYR', 8)],
  [/^YYQR?[CDNPS]?$/, format('QYR', 8)],
  [/^JULIAN$/, format('JDATE', 7)],
  [
    /^(DATE|WEEKDAT[EX]|WORDDAT[EX]|NLDATE\w*|EURDFDE|YEAR|QTRR?|MONTH|MONNAME|DAY|DOWNAME|WEEKDAY|JULDAY)$/,
    format('DATE', 11),
  ],
];
const MOMENT_FORMATS =
  /^(DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|NLDATM\w*|EURDFDT|(E|B|IS)8601D[NTXZ])$/;
const TIME_FORMATS = /^(TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|NLTIME|(E|B|IS)8601T[MZ])$/;
const NUMBER_FORMATS: Readonly<Record<string, FormatType>> = {
  '': 'F',
  F: 'F',
  COMMA: 'COMMA',
  COMMAX: 'DOT',
  DOLLAR: 'DOLLAR',
  E: 'E',
  Z: 'N',
};

/** Some writers leave the width and decimals in the name. */
function formatOf(column: SasColumn): [name: string, width: number, decimals: number] {
  const [, name, width, decimals] = /^(.*?)(\d*)(?:\.(\d*))?$/s.exec(column.formatName.toUpperCase())!;
  return [name, Number(width) || column.formatWidth, Number(decimals) || column.formatDecimals];
}

function readingOf(column: SasColumn): Reading {
  const [name, width, decimals] = formatOf(column);
  const withSeconds = (type: FormatType, whole: number): Format =>
    fixFormat(format(type, decimals ? whole + 1 + decimals : whole, decimals));
  const date = DATE_FORMATS.find(([pattern]) => pattern.test(name));
  if (date) return { print: date[1], convert: fromDays };
  if (MOMENT_FORMATS.test(name))
    return { print: withSeconds('DATETIME', 20), convert: (seconds) => seconds + EPOCH_1960 };
  if (TIME_FORMATS.test(name)) return { print: withSeconds('TIME', 8), convert: (seconds) => seconds };
  const type = Object.hasOwn(NUMBER_FORMATS, name) ? NUMBER_FORMATS[name] : undefined;
  if (type && width) return { print: fixFormat(format(type, width, decimals)) };
  return {
    print: format(type ?? 'F', 12),
    isGeneral: true,
    isUnknown: !type && !/^(BEST|PERCENT|\$|\$CHAR|\$F)$/.test(name),
  };
}

function variableOf(column: SasColumn, name: string, { decode }: TextContext): Variable {
  const { print, convert, isUnknown } = readingOf(column);
  return createVariable(name, column.isString ? column.size : 0, {
    ...(column.label && { label: decode(column.label) }),
    ...(!column.isString && { print, measure: convert ? 'scale' : 'unknown' }),
    ...(isUnknown && { attributes: new Map([[FORMAT_ATTRIBUTE, [decode(formatOf(column)[0])]]]) }),
  });
}

export function assembleSas(source: ByteSource, table: SasTable, options: ReadOptions): DataFile {
  const { columns, label, number, rowLength } = table;
  const lettered = new Set<number>();
  const fields = columns.map((column, i): FieldReader => {
    const { offset, size } = column;
    if (column.isString) return paddedText(offset, size);
    const { convert } = readingOf(column);
    return {
      offset,
      number({ bytes }, at) {
        const value = number(bytes, at, size);
        if (value !== Infinity) return convert ? convert(value) : value;
        lettered.add(i);
        return NaN;
      },
    };
  });
  const raw: RawFile = {
    facts: table.facts,
    deletedCount: table.deletedCount,
    declaredEncoding: table.declaredEncoding,
    texts: () => [label, ...columns.flatMap((column) => [column.name, column.label])],
    dictionary(context) {
      const names = acceptNames(
        columns.map(({ name }) => context.decode(name)),
        context.warn,
      );
      const variables = columns.map((column, i) => variableOf(column, names[i], context));
      return Dictionary.of(variables, { fileLabel: context.decode(label) || undefined });
    },
    hasEndMark: true,
    *blocks(limit) {
      return (yield* readRows(table.rows(), rowLength, fields, limit)) || table.endsEarly === true;
    },
  };
  const isGeneral = (i: number): boolean => !columns[i].isString && readingOf(columns[i]).isGeneral === true;
  const result = withFittedDecimals(assemble(source, raw, options), isGeneral);
  noteLetteredMissing(result, lettered, options.note);
  return result;
}

/** Why a column cannot be read from rows of a length, or undefined if it can. */
export function columnFault({ name, isString, offset, size }: SasColumn, rowLength: number): string | undefined {
  const isPossible = isString ? size >= 1 && size <= MAX_STRING_WIDTH : size >= 2 && size <= 8;
  if (!isPossible) return `the variable ${name} has the impossible length ${size}`;
  return offset + size > rowLength ? `the variable ${name} lies outside its case` : undefined;
}
