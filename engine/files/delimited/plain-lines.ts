// The fast path: it splits and converts in one sweep, and stops at the first line with anything unusual in it, which
// the splitter then reads from its start.
import { BYTE_BIAS } from '../../data/chunk';
import { BYTES, type Block } from './block';
import { DELIMITER, DELIMITER_START, LINE_END, QUOTE, type Splitter } from './splitter';

const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
/** Up to this many digits are exact, so one division rounds them correctly. */
const MAX_DIGITS = 15;

export interface PlainLayout {
  readonly delimiter: number;
  readonly decimalMark: number;
  /** For each column, 1 if digits with a sign and a decimal mark mean just that. */
  readonly isPlain: Uint8Array;
  readonly blank: number;
}

/** The one byte between fields, if the dialect is as simple as that. */
export function plainDelimiter({ kinds, dialect }: Splitter, decimal: string): number | undefined {
  const { delimiters, trimSpaces } = dialect;
  const isSimple = delimiters.length === 1 && !trimSpaces && !`0123456789-${decimal}`.includes(delimiters);
  return isSimple && kinds[delimiters.charCodeAt(0)] === DELIMITER ? delimiters.charCodeAt(0) : undefined;
}

/** Reads lines of the window into the rows from `row` up to `lastRow`, and returns the row that it stopped at. */
export function readPlainLines(
  splitter: Splitter,
  block: Block,
  layout: PlainLayout,
  row: number,
  lastRow: number,
): number {
  const { window, kinds } = splitter;
  const { bytes, limit } = window;
  const { codes, stride, storage } = block;
  const { delimiter, decimalMark, isPlain, blank } = layout;
  const last = isPlain.length - 1;
  const digitBias = BYTE_BIAS - 48;
  for (; row < lastRow && window.position < limit; row++) {
    let at = window.position;
    for (let column = 0, cell = row; ; column++, cell += stride) {
      const start = at;
      let byte = bytes[at];
      let isStored = false;
      if (isPlain[column]) {
        if (bytes[at + 1] === delimiter && byte >= 48 && byte <= 57 && storage[column] === BYTES && column < last) {
          codes[cell] = byte + digitBias;
          at += 2;
          continue;
        }
        const isNegative = byte === 45;
        if (isNegative) byte = bytes[++at];
        const first = at;
        let digits = 0;
        let decimals = 0;
        for (; byte >= 48 && byte <= 57; byte = bytes[++at]) digits = digits * 10 + (byte - 48);
        let digitCount = at - first;
        if (byte === decimalMark) {
          for (byte = bytes[++at]; byte >= 48 && byte <= 57; byte = bytes[++at], decimals++)
            digits = digits * 10 + (byte - 48);
          digitCount += decimals;
        }
        isStored = kinds[byte] >= DELIMITER && digitCount <= MAX_DIGITS && (digitCount > 0 || at === start);
        if (isStored) {
          const magnitude = decimals ? digits / POWERS_OF_TEN[decimals] : digits;
          block.putNumber(column, row, at === start ? blank : isNegative ? 0 - magnitude : magnitude);
        }
      }
      if (!isStored) {
        at = start;
        const quote = bytes[at];
        if (kinds[quote] === QUOTE) {
          do at++;
          while (bytes[at] !== quote && kinds[bytes[at]] !== LINE_END);
          if (bytes[at] !== quote || kinds[bytes[++at]] < DELIMITER) return row;
        } else while (kinds[bytes[at]] < DELIMITER_START) at++;
        if (block.putField(column, row, start, at)) return row;
      }
      if (column === last) break;
      if (bytes[at++] !== delimiter) return row;
    }
    // A line of nothing but delimiters may be one to skip.
    if (kinds[bytes[at]] !== LINE_END || at - window.position === last || (!last && bytes[at - 1] <= 32)) return row;
    splitter.endRecord(at, 0);
  }
  return row;
}
