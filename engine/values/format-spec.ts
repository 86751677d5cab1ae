// What each format type allows, and the rules that turn one format into another.
import { format, type Format, type FormatType } from './format';

export type FormatFamily =
  'basic' | 'currency' | 'legacy' | 'binary' | 'hexadecimal' | 'date' | 'time' | 'date-part' | 'string';
export type FormatUse = 'input' | 'output';

type TypeFacts = readonly [family: FormatFamily, code: number, minInput: number, minOutput: number, maxWidth: number];

const TYPES: Readonly<Record<FormatType, TypeFacts>> = {
  F: ['basic', 5, 1, 1, 40],
  COMMA: ['basic', 3, 1, 1, 40],
  DOT: ['basic', 32, 1, 1, 40],
  DOLLAR: ['basic', 4, 1, 2, 40],
  PCT: ['basic', 31, 1, 2, 40],
  E: ['basic', 17, 1, 6, 40],
  CCA: ['currency', 33, 2, 2, 40],
  CCB: ['currency', 34, 2, 2, 40],
  CCC: ['currency', 35, 2, 2, 40],
  CCD: ['currency', 36, 2, 2, 40],
  CCE: ['currency', 37, 2, 2, 40],
  N: ['legacy', 16, 1, 1, 40],
  Z: ['legacy', 15, 1, 1, 40],
  P: ['binary', 8, 1, 1, 16],
  PK: ['binary', 10, 1, 1, 16],
  IB: ['binary', 6, 1, 1, 8],
  PIB: ['binary', 9, 1, 1, 8],
  RB: ['binary', 11, 2, 2, 8],
  PIBHEX: ['hexadecimal', 7, 2, 2, 16],
  RBHEX: ['hexadecimal', 12, 4, 4, 16],
  DATE: ['date', 20, 8, 9, 40],
  ADATE: ['date', 23, 8, 8, 40],
  EDATE: ['date', 38, 8, 8, 40],
  JDATE: ['date', 24, 5, 5, 40],
  SDATE: ['date', 39, 8, 8, 40],
  QYR: ['date', 29, 4, 6, 40],
  MOYR: ['date', 28, 6, 6, 40],
  WKYR: ['date', 30, 6, 8, 40],
  DATETIME: ['date', 22, 17, 17, 40],
  YMDHMS: ['date', 41, 12, 16, 40],
  MTIME: ['time', 40, 4, 5, 40],
  TIME: ['time', 21, 5, 5, 40],
  DTIME: ['time', 25, 8, 8, 40],
  WKDAY: ['date-part', 26, 2, 2, 40],
  MONTH: ['date-part', 27, 3, 3, 40],
  A: ['string', 1, 1, 1, 32767],
  AHEX: ['string', 2, 2, 2, 65534],
};

export const FORMAT_TYPES = Object.keys(TYPES) as readonly FormatType[];
/** Looked up for every value that is read or shown, and a map does that several times as fast as an object. */
const FAMILIES = new Map(FORMAT_TYPES.map((type) => [type, TYPES[type][0]]));
export const MAX_DECIMALS = 16;

/** The width that a time takes up to and including its seconds' decimal point. */
const WIDTH_BEFORE_DECIMALS: Partial<Record<FormatType, number>> = {
  DATETIME: 21,
  YMDHMS: 20,
  MTIME: 6,
  TIME: 9,
  DTIME: 12,
};

/** The decimal digits of the largest unsigned integer of 0 to 8 bytes. */
const DIGITS_IN_BYTES = [0, 3, 5, 8, 10, 13, 15, 17, 20];

export function formatFamily(type: FormatType): FormatFamily {
  return FAMILIES.get(type)!;
}

/** The number that stands for a type in system and portable files. */
export function formatTypeCode(type: FormatType): number {
  return TYPES[type][1];
}

export function formatTypeFromCode(code: number): FormatType | undefined {
  return FORMAT_TYPES.find((type) => TYPES[type][1] === code);
}

export function formatTypeFromName(name: string): FormatType | undefined {
  const upper = name.toUpperCase();
  return FORMAT_TYPES.find((type) => type === upper);
}

export function minWidth(type: FormatType, use: FormatUse): number {
  return TYPES[type][use === 'input' ? 2 : 3];
}

export function maxWidth(type: FormatType): number {
  return TYPES[type][4];
}

/** 2 for the types that spend two hexadecimal digits on each byte. */
export function widthStep(type: FormatType): 1 | 2 {
  return type === 'AHEX' || formatFamily(type) === 'hexadecimal' ? 2 : 1;
}

export function maxDecimals(type: FormatType, width: number, use: FormatUse): number {
  return Math.max(0, Math.min(MAX_DECIMALS, roomForDecimals(type, width, use)));
}

function roomForDecimals(type: FormatType, width: number, use: FormatUse): number {
  switch (type) {
    case 'F':
    case 'COMMA':
    case 'DOT':
      return use === 'input' ? width : width - 1;
    case 'DOLLAR':
    case 'PCT':
      return use === 'input' ? width : width - 2;
    case 'E':
      return use === 'input' ? width : width - 7;
    case 'N':
    case 'Z':
      return width;
    case 'P':
      return width * 2 - 1;
    case 'PK':
      return width * 2;
    case 'IB':
    case 'PIB':
      return DIGITS_IN_BYTES[Math.min(width, 8)];
    case 'RB':
    case 'RBHEX':
      return MAX_DECIMALS;
    default:
      return formatFamily(type) === 'currency' ? width - 1 : width - (WIDTH_BEFORE_DECIMALS[type] ?? width);
  }
}

export function takesDecimals(type: FormatType): boolean {
  return maxDecimals(type, maxWidth(type), 'output') > 0;
}

/** Reads a text such as "F8.2". The width is 0 where none is written; `formatFault` judges the numbers. */
export function parseFormatSpec(text: string): Format | undefined {
  const match = /^([A-Za-z]+)(?:(\d{1,9})(?:\.(\d{0,9}))?)?$/.exec(text.trim());
  const type = match && formatTypeFromName(match[1]);
  return type ? format(type, Number(match[2] ?? 0), Number(match[3] ?? 0)) : undefined;
}

export function formatToString({ type, width, decimals }: Format): string {
  return takesDecimals(type) || decimals > 0 ? `${type}${width}.${decimals}` : `${type}${width}`;
}

export function sameFormat(a: Format, b: Format): boolean {
  return a.type === b.type && a.width === b.width && a.decimals === b.decimals;
}

/** Why a format cannot be used, or undefined if it can. */
export function formatFault(spec: Format, use: FormatUse): string | undefined {
  const { type, width, decimals } = spec;
  if (use === 'input' && formatFamily(type) === 'currency') return `${type} is for output only and cannot read data.`;
  const subject = `The ${use} format ${formatToString(spec)}`;
  const least = minWidth(type, use);
  if (!(Number.isInteger(width) && width >= least && width <= maxWidth(type))) {
    return `${subject} has width ${width}, but ${type} needs a width from ${least} to ${maxWidth(type)}.`;
  }
  if (width % widthStep(type)) return `${subject} has width ${width}, but ${type} needs an even width.`;
  const most = maxDecimals(type, width, use);
  if (Number.isInteger(decimals) && decimals >= 0 && decimals <= most) return undefined;
  const has = `${subject} has ${decimals} decimal place${decimals === 1 ? '' : 's'}`;
  if (!takesDecimals(type)) return `${has}, but ${type} takes none.`;
  return `${has}, but its width allows ${most ? `at most ${most}` : 'none'}.`;
}

/** Why a format does not suit a variable of a width (0 for a number), or undefined if it does. */
export function formatWidthFault(spec: Format, variableWidth: number): string | undefined {
  const name = formatToString(spec);
  const isString = formatFamily(spec.type) === 'string';
  if (!variableWidth) return isString ? `The string format ${name} does not suit a numeric variable.` : undefined;
  if (!isString) return `The numeric format ${name} does not suit a string variable.`;
  if (spec.width === variableWidth * widthStep(spec.type)) return undefined;
  return `The format ${name} does not suit a string of width ${variableWidth}. Use A${variableWidth} or AHEX${variableWidth * 2}.`;
}

/** The nearest valid format of the same type. It widens before it gives up decimals. */
export function fixFormat({ type, width, decimals }: Format, use: FormatUse = 'output'): Format {
  const step = widthStep(type);
  const wanted = takesDecimals(type) ? Math.max(0, Math.min(MAX_DECIMALS, Math.trunc(decimals) || 0)) : 0;
  let fixed = Math.max(minWidth(type, use), Math.min(maxWidth(type), Math.trunc(width) || 0));
  fixed -= fixed % step;
  while (maxDecimals(type, fixed, use) < wanted && fixed < maxWidth(type)) fixed += step;
  return format(type, fixed, Math.min(wanted, maxDecimals(type, fixed, use)));
}

/** The print and write format of a variable that is read with an input format. */
export function outputFormatFor(input: Format): Format {
  const { type, width, decimals } = input;
  const point = decimals > 0 ? 1 : 0;
  const widened = (outputType: FormatType, outputWidth: number, outputDecimals = decimals): Format =>
    fixFormat(format(outputType, outputWidth, outputDecimals));
  const groupMarks = Math.max(0, Math.floor((width - decimals - 1) / 3));
  switch (type) {
    case 'F':
      return widened(type, width + point);
    case 'COMMA':
    case 'DOT':
      return widened(type, width + point + groupMarks);
    case 'DOLLAR':
      return widened(type, width + point + groupMarks + 1);
    case 'PCT':
      return widened(type, width + point + 1);
    case 'E':
      return widened(type, Math.max(width, Math.max(decimals, 3) + 7), Math.max(decimals, 3));
    case 'N':
      return widened('F', width + point);
    case 'Z':
      return widened('F', width + point + 1);
    case 'P':
    case 'PK':
      return widened('F', width * 2 + point);
    case 'IB':
    case 'PIB':
      return widened('F', DIGITS_IN_BYTES[width] + 1 + point);
    case 'PIBHEX':
      return widened('F', DIGITS_IN_BYTES[width >> 1] + 1);
    case 'RB':
    case 'RBHEX':
      return format('F', 8, 2);
    case 'YMDHMS':
      return widened(type, Math.max(width, decimals + 20));
    case 'AHEX':
      return format('A', width / 2);
    default:
      return fixFormat(input);
  }
}
