// The constants of the system file format, and how variables lie in a case: in 8-byte slots, with strings over 255
// bytes cut into segments that the file lists as variables of their own.
import { SEGMENT_BYTES, SEGMENT_SLOTS } from '../../kernels/codes';
import { format, type Format } from '../../values/format';
import { fixFormat, formatTypeCode, formatTypeFromCode, formatWidthFault } from '../../values/format-spec';
import type { Alignment, Measure, Role } from '../../values/variable';

export const RECORD = { variable: 2, valueLabels: 3, labelledVariables: 4, document: 6, extension: 7, end: 999 };

export const EXTENSION = {
  machineIntegers: 3,
  machineFloats: 4,
  variableSets: 5,
  responseSets: 7,
  productInfo: 10,
  display: 11,
  longNames: 13,
  veryLongStrings: 14,
  caseCount: 16,
  fileAttributes: 17,
  variableAttributes: 18,
  countedResponseSets: 19,
  encoding: 20,
  longStringLabels: 21,
  longStringMissing: 22,
};

/** Eight bytecodes and their literals. */
export const MAX_GROUP_BYTES = 72;

/** Each in the order of its codes. */
export const COMPRESSIONS = ['none', 'bytecode', 'zlib'] as const;
export const MEASURES: readonly Measure[] = ['unknown', 'nominal', 'ordinal', 'scale'];
export const ALIGNMENTS: readonly Alignment[] = ['left', 'right', 'center'];
export const ROLES: readonly Role[] = ['input', 'target', 'both', 'none', 'partition', 'split'];

export const ROLE_ATTRIBUTE = '$@Role';
export const DOCUMENT_LINE_BYTES = 80;
/** What older files hold for LO: the number next to the system-missing value. */
export const LOWEST = -1.7976931348623155e308;

/** Segments hold 255 bytes, but are counted as if they held this many. */
const COUNTED_SEGMENT_BYTES = 252;

export function segmentWidths(width: number): number[] {
  if (width <= SEGMENT_BYTES) return [width];
  const full = Math.ceil(width / COUNTED_SEGMENT_BYTES) - 1;
  return [...Array<number>(full).fill(SEGMENT_BYTES), width - full * COUNTED_SEGMENT_BYTES];
}

export function slotsOfSegment(width: number): number {
  return Math.max(1, Math.ceil(width / 8));
}

/** The number of slots that a string's first bytes lie in. */
export function slotsHolding(bytes: number): number {
  return Math.floor(bytes / SEGMENT_BYTES) * SEGMENT_SLOTS + Math.ceil((bytes % SEGMENT_BYTES) / 8);
}

export function packFormat({ type, width, decimals }: Format): number {
  return (formatTypeCode(type) << 16) | (width << 8) | decimals;
}

/** The format that a type code, width and decimals stand for, or undefined if it does not suit the variable. */
export function formatFromCodes(
  code: number,
  width: number,
  decimals: number,
  variableWidth: number,
): Format | undefined {
  const type = formatTypeFromCode(code);
  if (!type || !width) return undefined;
  if (variableWidth && type === 'A') return format('A', variableWidth);
  if (variableWidth && type === 'AHEX') return format('AHEX', variableWidth * 2);
  const fixed = fixFormat(format(type, width, decimals));
  return formatWidthFault(fixed, variableWidth) ? undefined : fixed;
}

export function unpackFormat(packed: number, variableWidth: number): Format | undefined {
  return formatFromCodes((packed >> 16) & 0xff, (packed >> 8) & 0xff, packed & 0xff, variableWidth);
}
