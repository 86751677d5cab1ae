// The constants of the system file format, and how variables lie in a case: in 8-byte slots, with strings over 255
// bytes cut into segments that the file lists as variables of their own.
import { blockLengthFor } from '../../data/dataset-builder';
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

/** The bytecodes that are not small numbers. */
export const PADDING = 0;
export const END_OF_DATA = 252;
export const LITERAL = 253;
export const SPACES = 254;
export const SYSTEM_MISSING = 255;

/** Each in the order of its codes. */
export const COMPRESSIONS = ['none', 'bytecode', 'zlib'] as const;
export const MEASURES: readonly Measure[] = ['unknown', 'nominal', 'ordinal', 'scale'];
export const ALIGNMENTS: readonly Alignment[] = ['left', 'right', 'center'];
export const ROLES: readonly Role[] = ['input', 'target', 'both', 'none', 'partition', 'split'];

export const ROLE_ATTRIBUTE = '$@Role';
export const DOCUMENT_LINE_BYTES = 80;
/** What older files hold for LO: the number next to the system-missing value. */
export const LOWEST = -1.7976931348623155e308;

export const SEGMENT_BYTES = 255;
export const SEGMENT_SLOTS = 32;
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

/** Where in its string a slot's bytes begin. A segment's last slot overlaps the next segment by a byte. */
export function offsetOfSlot(slot: number): number {
  return (slot >> 5) * SEGMENT_BYTES + (slot & (SEGMENT_SLOTS - 1)) * 8;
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

/**
 * A block of cases, slot by slot: the cell of a slot and row is `slot * stride + row`. Each cell has a bytecode, and
 * eight bytes that count only if that is LITERAL. The memory of cells that never have them is never touched.
 */
export class SlotMatrix {
  readonly rows: number;
  readonly stride: number;
  readonly codes: Buffer;
  readonly numbers: Float64Array;
  readonly words: Int32Array;
  readonly bytes: Uint8Array;

  constructor(
    readonly slots: number,
    caseCount: number,
  ) {
    this.rows = Math.max(1, Math.min(caseCount, blockLengthFor(slots)));
    // A stride that is a power of two would put a whole case in one set of the processor's cache.
    this.stride = this.rows + (this.rows >= 1024 ? 72 : 1);
    this.codes = Buffer.alloc(slots * this.stride);
    this.numbers = new Float64Array(slots * this.stride);
    this.words = new Int32Array(this.numbers.buffer);
    this.bytes = new Uint8Array(this.numbers.buffer);
  }
}
