// A chunk holds up to MAX_CHUNK_LENGTH consecutive values of one variable, in the narrowest form that fits them.
// Chunks never change once made, so versions of a dataset, threads and backups all share them.
import { decodeBytes, pickBytes, pickDoubles, pickInts, pickShorts } from './kernels';

export const MAX_CHUNK_LENGTH = 16384;

/** A byte chunk stores `value + BYTE_BIAS`, as compressed .sav files do, so their bytes can be copied as they are. */
export const BYTE_BIAS = 100;
export const BYTE_MISSING = 255;
export const SHORT_MISSING = -0x8000;
export const INT_MISSING = -0x80000000;

interface ChunkOf<Kind, Data> {
  /** Identifies the chunk across threads and processes. */
  readonly id: number;
  readonly kind: Kind;
  readonly data: Data;
}

export type NumberChunk =
  | ChunkOf<'byte', Uint8Array>
  | ChunkOf<'short', Int16Array>
  | ChunkOf<'int', Int32Array>
  | ChunkOf<'double', Float64Array>;

/** `data` numbers the chunk's distinct strings, which lie end to end in `characters`. */
export interface TextChunk extends ChunkOf<'text', Uint16Array> {
  readonly characters: Uint8Array;
  /** Whether the characters take two bytes each (UTF-16) or one (Latin-1). */
  readonly wide: boolean;
  /** Where each distinct string ends, in characters. */
  readonly ends: Uint32Array;
}

export type Chunk = NumberChunk | TextChunk;

/** The value of each code of a byte chunk. */
export const BYTE_VALUES = new Float64Array(256).map((_, code) => (code === BYTE_MISSING ? NaN : code - BYTE_BIAS));

let nextId = Math.floor(Math.random() * 2 ** 20) * 2 ** 32;
let shared = false;

/** Makes later chunks live in memory that threads can share. */
export function useSharedMemory(): void {
  shared = true;
}

interface ArrayType<Data> {
  new (buffer: ArrayBufferLike): Data;
  readonly BYTES_PER_ELEMENT: number;
}

/** Memory for a chunk's data. */
export function allocate<Data>(type: ArrayType<Data>, length: number): Data {
  const bytes = length * type.BYTES_PER_ELEMENT;
  return new type(shared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));
}

export function newChunkId(): number {
  return nextId++;
}

/** A byte chunk of a copy of some codes. */
export function byteChunk(codes: Uint8Array): NumberChunk {
  const data = allocate<Uint8Array>(Uint8Array, codes.length);
  data.set(codes);
  return { id: nextId++, kind: 'byte', data };
}

export function encodeNumbers(values: Float64Array, length = values.length): NumberChunk {
  let min = 0;
  let max = 0;
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if ((value | 0) === value) {
      if (value < min) min = value;
      if (value > max) max = value;
    } else if (value === value) {
      min = -Infinity;
      break;
    }
  }
  const id = nextId++;
  if (min >= -BYTE_BIAS && max < BYTE_MISSING - BYTE_BIAS) {
    const data = allocate<Uint8Array>(Uint8Array, length);
    for (let i = 0; i < length; i++) data[i] = values[i] === values[i] ? values[i] + BYTE_BIAS : BYTE_MISSING;
    return { id, kind: 'byte', data };
  }
  if (min > SHORT_MISSING && max < -SHORT_MISSING) {
    const data = allocate<Int16Array>(Int16Array, length);
    for (let i = 0; i < length; i++) data[i] = values[i] === values[i] ? values[i] : SHORT_MISSING;
    return { id, kind: 'short', data };
  }
  if (min > INT_MISSING) {
    const data = allocate<Int32Array>(Int32Array, length);
    for (let i = 0; i < length; i++) data[i] = values[i] === values[i] ? values[i] : INT_MISSING;
    return { id, kind: 'int', data };
  }
  const data = allocate<Float64Array>(Float64Array, length);
  // A result that overflowed becomes missing here, so nothing that reads data has to expect an infinity.
  for (let i = 0; i < length; i++) data[i] = Math.abs(values[i]) === Infinity ? NaN : values[i];
  return { id, kind: 'double', data };
}

/** Writes the values from `start` up to `end` to the front of `target`. No chunk means all missing. */
export function decodeNumbers(chunk: Chunk | undefined, start: number, end: number, target: Float64Array): void {
  const length = end - start;
  if (!chunk) target.fill(NaN, 0, length);
  else if (chunk.kind === 'byte') decodeBytes(chunk.data.subarray(start, end), BYTE_VALUES, target);
  else if (chunk.kind === 'short') {
    const { data } = chunk;
    for (let i = 0; i < length; i++) target[i] = data[start + i] === SHORT_MISSING ? NaN : data[start + i];
  } else if (chunk.kind === 'int') {
    const { data } = chunk;
    for (let i = 0; i < length; i++) target[i] = data[start + i] === INT_MISSING ? NaN : data[start + i];
  } else if (chunk.kind === 'double') target.set(chunk.data.subarray(start, end));
  else throw new Error('A string column was read as numbers.');
}

/** A text chunk from strings without padding and, for each row, the index of its string. */
export function textChunk(entries: readonly string[], codes: ArrayLike<number>): TextChunk {
  const data = allocate<Uint16Array>(Uint16Array, codes.length);
  data.set(codes);
  const ends = allocate<Uint32Array>(Uint32Array, entries.length);
  let total = 0;
  for (let i = 0; i < entries.length; i++) ends[i] = total += entries[i].length;
  const wide = entries.some((entry) => /[\u0100-\uffff]/.test(entry));
  const characters = allocate<Uint8Array>(Uint8Array, wide ? total * 2 : total);
  Buffer.from(characters.buffer).write(entries.join(''), wide ? 'utf16le' : 'latin1');
  return { id: nextId++, kind: 'text', data, characters, wide, ends };
}

export function encodeStrings(values: readonly string[], length = values.length): TextChunk {
  const codesByText = new Map<string, number>();
  const codes = new Uint16Array(length);
  for (let i = 0; i < length; i++) {
    let code = codesByText.get(values[i]);
    if (code === undefined) codesByText.set(values[i], (code = codesByText.size));
    codes[i] = code;
  }
  return textChunk([...codesByText.keys()], codes);
}

function charactersOf({ characters, wide }: TextChunk, start: number, end: number): string {
  const bytes = Buffer.from(characters.buffer, characters.byteOffset, characters.length);
  return wide ? bytes.toString('utf16le', start * 2, end * 2) : bytes.toString('latin1', start, end);
}

/** The strings that a text chunk's codes stand for. Some may no longer be in use. */
export function textEntries(chunk: TextChunk): string[] {
  const { ends } = chunk;
  const all = charactersOf(chunk, 0, ends.at(-1) ?? 0);
  return Array.from(ends, (end, i) => all.slice(i ? ends[i - 1] : 0, end));
}

/** Like `decodeNumbers`. No chunk means all blank. */
export function decodeStrings(chunk: Chunk | undefined, start: number, end: number, target: string[]): void {
  if (!chunk) {
    for (let i = 0; i < end - start; i++) target[i] = '';
    return;
  }
  if (chunk.kind !== 'text') throw new Error('A numeric column was read as strings.');
  const { data, ends } = chunk;
  if ((end - start) * 4 < ends.length) {
    for (let i = start; i < end; i++)
      target[i - start] = charactersOf(chunk, data[i] ? ends[data[i] - 1] : 0, ends[data[i]]);
  } else {
    const entries = textEntries(chunk);
    for (let i = start; i < end; i++) target[i - start] = entries[data[i]];
  }
}

/** A chunk of some rows of another, as narrow as that one. */
export function selectFromChunk(chunk: Chunk, rows: Uint16Array): Chunk {
  const data = allocate(chunk.data.constructor as ArrayType<Chunk['data']>, rows.length);
  const asShorts = (codes: ArrayBufferView): Int16Array =>
    new Int16Array(codes.buffer, codes.byteOffset, codes.byteLength / 2);
  if (chunk.kind === 'byte') pickBytes(chunk.data, rows, data as Uint8Array);
  else if (chunk.kind === 'int') pickInts(chunk.data, rows, data as Int32Array);
  else if (chunk.kind === 'double') pickDoubles(chunk.data, rows, data as Float64Array);
  else pickShorts(asShorts(chunk.data), rows, asShorts(data));
  return { ...chunk, id: nextId++, data } as Chunk;
}
