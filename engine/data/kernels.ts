// The innermost loops over chunks. Each takes arrays of fixed types, since one that serves several runs many times slower.

export function pickBytes(source: Uint8Array, rows: Uint16Array, target: Uint8Array): void {
  for (let i = 0; i < rows.length; i++) target[i] = source[rows[i]];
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

export function decodeBytes(codes: Uint8Array, table: Float64Array, target: Float64Array): void {
  for (let i = 0; i < codes.length; i++) target[i] = table[codes[i]];
}

export function decodePickedBytes(
  codes: Uint8Array,
  rows: Uint16Array,
  table: Float64Array,
  target: Float64Array,
): void {
  for (let i = 0; i < rows.length; i++) target[i] = table[codes[rows[i]]];
}

/** The aligned middle of some bytes as words, so that they can be read four at a time, and where it starts. */
function wordsWithin(codes: Uint8Array): [words: Int32Array, start: number] {
  const start = -codes.byteOffset & 3;
  if (codes.length < start + 4) return [new Int32Array(0), 0];
  return [new Int32Array(codes.buffer, codes.byteOffset + start, (codes.length - start) >> 2), start];
}

/** Counts codes in four tables of 256 that are added up later, so that neighbours do not wait for each other. */
export class ByteCounter {
  private readonly tables = new Int32Array(1024);

  add(codes: Uint8Array): void {
    const { tables } = this;
    const [words, start] = wordsWithin(codes);
    for (let i = 0; i < start; i++) tables[codes[i]]++;
    countWords(words, tables);
    for (let i = start + words.length * 4; i < codes.length; i++) tables[codes[i]]++;
  }

  count(code: number): number {
    const { tables } = this;
    return tables[code] + tables[code + 256] + tables[code + 512] + tables[code + 768];
  }
}

function countWords(words: Int32Array, tables: Int32Array): void {
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    tables[word & 255]++;
    tables[((word >> 8) & 255) + 256]++;
    tables[((word >> 16) & 255) + 512]++;
    tables[(word >>> 24) + 768]++;
  }
}

export function weighBytes(codes: Uint8Array, weights: Float64Array, totals: Float64Array): void {
  for (let i = 0; i < codes.length; i++) totals[codes[i]] += weights[i];
}

/** Sets the flag of each code that the table marks with 1. */
export function flagBytes(codes: Uint8Array, table: Uint8Array, flags: Uint8Array): void {
  const [words, start] = wordsWithin(codes);
  for (let i = 0; i < start; i++) flags[i] |= table[codes[i]];
  for (let i = 0, at = start; i < words.length; i++, at += 4) {
    const word = words[i];
    if ((table[word & 255] | table[(word >> 8) & 255] | table[(word >> 16) & 255] | table[word >>> 24]) === 0) continue;
    for (let k = at; k < at + 4; k++) flags[k] |= table[codes[k]];
  }
  for (let i = start + words.length * 4; i < codes.length; i++) flags[i] |= table[codes[i]];
}

export function flagNaNs(values: Float64Array, length: number, flags: Uint8Array): void {
  for (let i = 0; i < length; i++) if (values[i] !== values[i]) flags[i] = 1;
}
