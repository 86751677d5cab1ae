// The innermost loops over chunks. Each takes arrays of fixed types, since one that serves several runs many times slower.
import { scratchMemory } from '../kernels/memory';

const CODE_COUNT = 256;

export function pickBytes(source: Uint8Array, rows: Uint16Array, target: Uint8Array): void {
  const memory = scratchMemory();
  const picked = memory.reserve(rows.length);
  memory.run.pickBytes(memory.putBytes(source), memory.putShorts(rows), rows.length, picked);
  target.set(memory.bytesAt(picked, rows.length));
}

export function pickShorts(source: Int16Array, rows: Uint16Array, target: Int16Array): void {
  for (let i = 0; i < rows.length; i++) target[i] = source[rows[i]];
}

export function pickInts(source: Int32Array, rows: Uint16Array, target: Int32Array): void {
  for (let i = 0; i < rows.length; i++) target[i] = source[rows[i]];
}

/** The target may be the source, when the rows ascend. */
export function pickDoubles(source: Float64Array, rows: Uint16Array, target: Float64Array): void {
  for (let i = 0; i < rows.length; i++) target[i] = source[rows[i]];
}

/** Writes the table's entry for each code, or for those of some rows. */
export function decodeBytes(codes: Uint8Array, table: Float64Array, target: Float64Array, rows?: Uint16Array): void {
  const memory = scratchMemory();
  const { length } = rows ?? codes;
  const all = memory.putBytes(codes);
  const [picked, values] = [rows ? memory.reserve(length) : all, memory.reserve(length * 8)];
  if (rows) memory.run.pickBytes(all, memory.putShorts(rows), length, picked);
  memory.run.decodeBytes(picked, length, memory.putDoubles(table), values);
  target.set(memory.doublesAt(values, length));
}

export function decodeIntegers(integers: Int16Array | Int32Array, target: Float64Array): void {
  const memory = scratchMemory();
  const { length } = integers;
  const values = memory.reserve(length * 8);
  if (integers instanceof Int16Array) memory.run.widenShorts(memory.putShorts(integers), length, values);
  else memory.run.widenInts(memory.putWords(integers), length, values);
  target.set(memory.doublesAt(values, length));
}

const COUNTED_BYTES = 1 << 16;

/** How often each code occurs in some pieces of chunks. The counts last until the next kernel runs. */
export function countBytes(pieces: readonly Uint8Array[]): Float64Array {
  const memory = scratchMemory();
  const [codes, totals] = [memory.reserve(COUNTED_BYTES), memory.doublesAt(memory.reserve(CODE_COUNT * 8), CODE_COUNT)];
  totals.fill(0);
  let length = 0;
  for (const piece of pieces) {
    if (length + piece.length > COUNTED_BYTES) {
      memory.run.countBytes(codes, length, totals.byteOffset);
      length = 0;
    }
    memory.bytes.set(piece, codes + length);
    length += piece.length;
  }
  memory.run.countBytes(codes, length, totals.byteOffset);
  return totals;
}

/** Adds the weight of each code to its total. */
export function weighBytes(codes: Uint8Array, weights: Float64Array, totals: Float64Array): void {
  const memory = scratchMemory();
  const sums = memory.putDoubles(totals);
  memory.run.weighBytes(memory.putBytes(codes), memory.putDoubles(weights, codes.length), codes.length, sums);
  totals.set(memory.doublesAt(sums, CODE_COUNT));
}

/** A bit for each code that a table turns into NaN. */
export function missingCodes(table: Float64Array): Uint8Array {
  const bits = new Uint8Array(CODE_COUNT / 8);
  for (let code = 0; code < CODE_COUNT; code++) if (table[code] !== table[code]) bits[code >> 3] |= 1 << (code & 7);
  return bits;
}

/** Sets to 1 the flag of each code that has its bit set. */
export function flagBytes(codes: Uint8Array, bits: Uint8Array, flags: Uint8Array): void {
  const memory = scratchMemory();
  const marks = memory.putBytes(flags);
  memory.run.flagBytes(memory.putBytes(codes), codes.length, memory.putBytes(bits), marks);
  flags.set(memory.bytesAt(marks, codes.length));
}

export function flagNaNs(values: Float64Array, length: number, flags: Uint8Array): void {
  for (let i = 0; i < length; i++) if (values[i] !== values[i]) flags[i] = 1;
}
