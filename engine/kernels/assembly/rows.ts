// Rows of text from worded cells. A cell is a word with its length, followed by its bytes, and is known by its address.

const MAX_PLAIN_DECIMALS = 8;
const MINUS = 45;
const ZERO = 48;

/** Replaces 32-bit codes by the cells that `known` holds for them, from `row` on. Stops at a code that has none. */
export function numberCodedCells(cells: usize, row: usize, rows: usize, known: usize): usize {
  for (; row < rows; row++) {
    const cell = load<usize>(known + load<usize>(cells + row * 4) * 4);
    if (!cell) break;
    store<usize>(cells + row * 4, cell);
  }
  return row;
}

/** Copies 16 bytes at a time. What runs past the cell is overwritten by the next. */
function append(cell: usize, to: usize): usize {
  const length = load<usize>(cell);
  v128.store(to, v128.load(cell, 4));
  for (let i: usize = 16; i < length; i += 16) v128.store(to + i, v128.load(cell + i, 4));
  return to + length;
}

/**
 * Makes cells of the fewest digits that read back as each value, between the cells `before` and `after`, from `row` on.
 * Stops at a value that needs an exponent or over 15 digits. `state` holds the address for the next cell.
 */
export function wordPlainNumbers(
  state: usize,
  values: usize,
  row: usize,
  rows: usize,
  before: usize,
  after: usize,
  decimalMark: u8,
  cells: usize,
): usize {
  for (; row < rows; row++) {
    const value = load<f64>(values + row * 8);
    const magnitude = abs(value);
    if (!(magnitude >= 1e-4 || magnitude == 0)) break;
    let decimals = 0;
    let scaled = nearest(magnitude);
    for (let scale: f64 = 1; scaled / scale != magnitude; scaled = nearest(magnitude * scale)) {
      if (++decimals > MAX_PLAIN_DECIMALS) return row;
      scale *= 10;
    }
    if (scaled >= 1e15) break;
    const cell = load<usize>(state);
    let at = append(before, cell + 4);
    if (value < 0) store<u8>(at++, MINUS);
    let digits = u64(i64(scaled));
    let count = 1;
    for (let power: u64 = 10; power <= digits || count <= decimals; power *= 10) count++;
    at += count + i32(decimals > 0);
    const end = append(after, at);
    for (let i = 0; i < count; i++) {
      if (decimals && i == decimals) store<u8>(--at, decimalMark);
      // Dividing by ten is far quicker in 32 bits.
      const rest = digits >> 32 ? digits / 10 : u64(u32(digits) / 10);
      store<u8>(--at, ZERO + u32(digits - rest * 10));
      digits = rest;
    }
    store<usize>(cell, end - cell - 4);
    store<usize>(cells + row * 4, cell);
    store<usize>(state, end);
  }
  return row;
}

/** Writes the rows from `row` up to `rows`, and returns the end of them. A column's cells begin `stride` after the last. */
export function joinCells(cells: usize, stride: usize, columns: usize, row: usize, rows: usize, to: usize): usize {
  const end = cells + stride * columns * 4;
  for (; row < rows; row++) {
    for (let at = cells + row * 4; at < end; at += stride * 4) to = append(load<usize>(at), to);
  }
  return to;
}
