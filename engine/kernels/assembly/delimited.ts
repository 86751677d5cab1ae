// The fast path for delimited text: it splits and converts in one sweep, and stops at the first line with anything
// unusual in it.
import { BYTE_BIAS, BYTE_MISSING, DELIMITER, DELIMITER_START, END_OF_DATA, LINE_END, LITERAL, QUOTE } from '../codes';

// prettier-ignore
const POWERS_OF_TEN = memory.data<f64>([1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]);
/** Up to this many digits are exact, so one division rounds them correctly. */
const MAX_DIGITS: usize = 15;
const MINUS = 45;
const ZERO = 48;

function kindAt(at: usize, kinds: usize): i32 {
  return load<u8>(kinds + load<u8>(at));
}

function putNumber(code: usize, literal: usize, value: f64): void {
  if (nearest(value) == value && value >= -BYTE_BIAS && value < END_OF_DATA - BYTE_BIAS) {
    store<u8>(code, i32(value) + BYTE_BIAS);
  } else {
    store<u8>(code, value == value ? LITERAL : BYTE_MISSING);
    store<f64>(literal, value);
  }
}

/** Stores a field of digits with a sign and a decimal mark, or an empty one, and returns its end. Otherwise 0. */
function readNumber(start: usize, kinds: usize, decimalMark: u32, blank: f64, code: usize, literal: usize): usize {
  const isNegative = load<u8>(start) == MINUS;
  const first = start + usize(isNegative);
  let at = first;
  let digits: i64 = 0;
  for (; u32(load<u8>(at)) - ZERO < 10; at++) digits = digits * 10 + (load<u8>(at) - ZERO);
  let count = at - first;
  let decimals: usize = 0;
  if (load<u8>(at) == decimalMark) {
    for (at++; u32(load<u8>(at)) - ZERO < 10; at++, decimals++) digits = digits * 10 + (load<u8>(at) - ZERO);
    count += decimals;
  }
  if (kindAt(at, kinds) < DELIMITER || count > MAX_DIGITS || (!count && at > start)) return 0;
  const magnitude = decimals ? f64(digits) / load<f64>(POWERS_OF_TEN + decimals * 8) : f64(digits);
  putNumber(code, literal, !count ? blank : isNegative ? 0 - magnitude : magnitude);
  return at;
}

/** The end of a field without quotes, or with them only around it. Otherwise 0. */
function endOfField(at: usize, kinds: usize): usize {
  const quote = load<u8>(at);
  if (kindAt(at, kinds) != QUOTE) {
    while (kindAt(at, kinds) < DELIMITER_START) at++;
    return at;
  }
  do at++;
  while (load<u8>(at) != quote && kindAt(at, kinds) != LINE_END);
  return load<u8>(at) == quote && kindAt(at + 1, kinds) >= DELIMITER ? at + 1 : 0;
}

/**
 * Reads lines into a matrix of cells, from `row` up to `lastRow`, and returns the row that it stopped at. Each field that
 * is not a plain number is listed for the caller as four words: its row, column, start and end. `state` holds two
 * addresses, of the next line and of the end of that list. No line is begun once the list has reached `listLimit`.
 */
export function readPlainLines(
  state: usize,
  limit: usize,
  listLimit: usize,
  row: usize,
  lastRow: usize,
  kinds: usize,
  isPlain: usize,
  columns: usize,
  delimiter: u32,
  decimalMark: u32,
  blank: f64,
  stride: usize,
  codes: usize,
  literals: usize,
): usize {
  const last = columns - 1;
  for (; row < lastRow && load<usize>(state) < limit && load<usize>(state, 4) < listLimit; row++) {
    const line = load<usize>(state);
    let list = load<usize>(state, 4);
    let at = line;
    for (let column: usize = 0, cell = row; ; column++, cell += stride) {
      const start = at;
      at = 0;
      if (load<u8>(isPlain + column)) {
        const digit = u32(load<u8>(start)) - ZERO;
        if (digit < 10 && load<u8>(start, 1) == delimiter && column < last) {
          store<u8>(codes + cell, digit + BYTE_BIAS);
          at = start + 2;
          continue;
        }
        at = readNumber(start, kinds, decimalMark, blank, codes + cell, literals + cell * 8);
      }
      if (!at) {
        at = endOfField(start, kinds);
        if (!at) return row;
        v128.store(list, i32x4(i32(row), i32(column), i32(start), i32(at)));
        list += 16;
      }
      if (column == last) break;
      if (load<u8>(at++) != delimiter) return row;
    }
    // A line of nothing but delimiters may be one to skip.
    if (kindAt(at, kinds) != LINE_END || at - line == last || (!last && load<u8>(at - 1) <= 32)) return row;
    store<usize>(state, at + (load<u16>(at) == 0x0a0d ? 2 : 1));
    store<usize>(state, list, 4);
  }
  return row;
}
