// A matrix of cells, as files/binary/cell-matrix.ts describes it: a bytecode for each cell, and eight bytes beside it.
import { END_OF_DATA, LITERAL, SPACES } from '../codes';

const TILES = memory.data(512, 16);
/** So many rows are transposed at a time, so that their pages stay in the processor's cache of addresses. */
const STRIP_ROWS = 256;

/** Interleaves the bytes of each of eight rows of 16 with those of the eighth row after it. */
function interleave(from: usize, fromStride: usize, to: usize, toStride: usize): void {
  const half = fromStride * 8;
  for (let i = 0; i < 8; i++, from += fromStride, to += toStride * 2) {
    const a = v128.load(from);
    const b = v128.load(from + half);
    v128.store(to, i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    v128.store(to + toStride, i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31));
  }
}

/**
 * Transposes in tiles of 16 by 16, each of which takes four interleavings. Both matrices need room for 15 more rows.
 * What runs past the end of a target's row is overwritten later, because its tiles are written from right to left.
 */
export function transposeBytes(
  source: usize,
  sourceStride: usize,
  rows: i32,
  columns: i32,
  target: usize,
  targetStride: usize,
): void {
  for (let strip = (rows - 1) & -STRIP_ROWS; strip >= 0; strip -= STRIP_ROWS) {
    for (let column = 0; column < columns; column += 16) {
      for (let row = (min(rows, strip + STRIP_ROWS) - 1) & -16; row >= strip; row -= 16) {
        interleave(source + usize(row) * sourceStride + column, sourceStride, TILES, 16);
        interleave(TILES, 16, TILES + 256, 16);
        interleave(TILES + 256, 16, TILES, 16);
        interleave(TILES, 16, target + usize(column) * targetStride + row, targetStride);
      }
    }
  }
}

/** Whether a column's bytecodes are a byte chunk as they stand. */
export function holdsOnlySmallNumbers(codes: usize, length: usize): bool {
  const end = codes + length;
  for (; codes + 16 <= end; codes += 16) {
    const some = v128.load(codes);
    if (v128.any_true(v128.or(i8x16.eq(some, i8x16.splat(i8(LITERAL))), i8x16.eq(some, i8x16.splat(i8(SPACES)))))) {
      return false;
    }
  }
  for (; codes < end; codes++) if (load<u8>(codes) == LITERAL || load<u8>(codes) == SPACES) return false;
  return true;
}

/** The values of a column's cells. A literal equal to either of two numbers is missing. */
export function numbersOfCells(
  codes: usize,
  literals: usize,
  length: usize,
  bias: f64,
  missing: f64,
  alsoMissing: f64,
  target: usize,
): void {
  for (let i: usize = 0; i < length; i++) {
    const code = i32(load<u8>(codes + i));
    let value: f64 = NaN;
    if (code == LITERAL) {
      const literal = load<f64>(literals + i * 8);
      if (literal != missing && literal != alsoMissing) value = literal;
    } else if (code < END_OF_DATA) value = f64(code) - bias;
    store<f64>(target + i * 8, value);
  }
}
