// A chunk holds up to MAX_CHUNK_LENGTH consecutive values of one variable, in the narrowest form that fits them.
// Chunks never change once made, so versions of a dataset, threads and backups all share them.
import { BYTE_BIAS, BYTE_MISSING } from '../kernels/codes';
import { scratchMemory, type KernelMemory } from '../kernels/memory';
import { decodeBytes, decodeIntegers, pickBytes, pickDoubles, pickInts, pickShorts } from './kernels';

export const MAX_CHUNK_LENGTH = 16384;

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

/** A buffer for each small chunk would cost more than its values, so those lie side by side in slabs. */
const SLAB_BYTES = 1 << 15;
const MAX_SLAB_SHARE = 1 << 11;
let slab: ArrayBufferLike | undefined;
let slabUsed = 0;

/** Makes later chunks live in memory that threads can share. */
export function useSharedMemory(): void {
  shared = true;
  slab = undefined;
}

interface ArrayType<Data> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Data;
  readonly BYTES_PER_ELEMENT: number;
}

const newBuffer = (bytes: number): ArrayBufferLike => (shared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));

/** Memory for a chunk's data. It may be only a part of its buffer. */
export function allocate<Data>(type: ArrayType<Data>, length: number): Data {
  const bytes = length * type.BYTES_PER_ELEMENT;
  if (bytes > MAX_SLAB_SHARE) return new type(newBuffer(bytes), 0, length);
  if (!slab || slabUsed + bytes > SLAB_BYTES) [slab, slabUsed] = [newBuffer(SLAB_BYTES), 0];
  const data = new type(slab, slabUsed, length);
  slabUsed += (bytes + 7) & ~7;
  return data;
}

/** A copy of an array, as a chunk's data. */
export function copyOf<Data extends Chunk['data'] | Uint32Array>(source: Data): Data {
  const copy = allocate(source.constructor as ArrayType<Data>, source.length);
  copy.set(source);
  return copy;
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

/** A chunk of some doubles in a kernel's memory, which it overwrites. An infinity becomes missing. */
export function encodeNumbersAt(memory: KernelMemory, address: number, length: number): NumberChunk {
  const size = memory.run.narrowNumbers(address, length);
  if (size === 1) return byteChunk(memory.bytesAt(address, length));
  const id = nextId++;
  if (size === 2) return { id, kind: 'short', data: copyOf(new Int16Array(memory.bytes.buffer, address, length)) };
  if (size === 4) return { id, kind: 'int', data: copyOf(memory.wordsAt(address, length)) };
  return { id, kind: 'double', data: copyOf(memory.doublesAt(address, length)) };
}

export function encodeNumbers(values: Float64Array, length = values.length): NumberChunk {
  const memory = scratchMemory();
  return encodeNumbersAt(memory, memory.putDoubles(values, length), length);
}

/** Writes the values from `start` up to `end` to the front of `target`. No chunk means all missing. */
export function decodeNumbers(chunk: Chunk | undefined, start: number, end: number, target: Float64Array): void {
  const length = end - start;
  if (!chunk) target.fill(NaN, 0, length);
  else if (chunk.kind === 'byte') decodeBytes(chunk.data.subarray(start, end), BYTE_VALUES, target);
  else if (chunk.kind === 'short' || chunk.kind === 'int') decodeIntegers(chunk.data.subarray(start, end), target);
  else if (chunk.kind === 'double') target.set(chunk.data.subarray(start, end));
  else throw new Error('A string column was read as numbers.');
}

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A text chunk from strings without padding and, for each row, the index of its string. */
export function textChunk(entries: readonly string[], codes: ArrayLike<number>): TextChunk {
  const data = allocate<Uint16Array>(Uint16Array, codes.length);
  data.set(codes);
  const ends = allocate<Uint32Array>(Uint32Array, entries.length);
  let total = 0;
  for (let i = 0; i < entries.length; i++) ends[i] = total += entries[i].length;
  const wide = entries.some((entry) => /[\u0100-\uffff]/.test(entry));
  const characters = allocate<Uint8Array>(Uint8Array, wide ? total * 2 : total);
  bufferOf(characters).write(entries.join(''), wide ? 'utf16le' : 'latin1');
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
  const bytes = bufferOf(characters);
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
