// String cells go between files and chunks as bytes, so that no JavaScript string is made for each cell.
import { isAscii } from 'node:buffer';
import { copyOf, newChunkId, textChunk, textEntries, type TextChunk } from '../../data/chunk';
import { decodeText, encodeText, isAsciiCompatible } from '../../values/encoding';

/** A chunk of copies of its parts. Its characters are still the file's bytes: see `decodeChunk`. */
export function rawTextChunk(codes: Uint16Array, ends: Uint32Array, bytes: Uint8Array): TextChunk {
  return {
    id: newChunkId(),
    kind: 'text',
    data: copyOf(codes),
    characters: copyOf(bytes),
    wide: false,
    ends: copyOf(ends),
  };
}

/** Finds the distinct strings among a block's cells. One serves all the columns of a file in turn. */
export class TextInterner {
  private readonly codes: Uint16Array;
  private readonly ends: Uint32Array;
  /** Open addressing: each place holds a code plus one, or zero. */
  private readonly table: Uint16Array;
  private pool = new Uint8Array(1 << 12);
  private used = 0;
  private entryCount = 0;
  private rowCount = 0;

  constructor(
    blockLength: number,
    private readonly space = 0x20,
  ) {
    this.codes = new Uint16Array(blockLength);
    this.ends = new Uint32Array(blockLength);
    this.table = new Uint16Array(2 ** Math.ceil(Math.log2(blockLength * 2)));
  }

  /** Adds a cell, without the spaces or nulls that end it. */
  add(bytes: Uint8Array, start: number, end: number): void {
    const { table, ends, pool, space } = this;
    while (end > start && (bytes[end - 1] === space || bytes[end - 1] === 0)) end--;
    let hash = 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x9e3779b1);
    const length = end - start;
    const mask = table.length - 1;
    let place = (hash >>> 17) & mask;
    for (; table[place]; place = (place + 1) & mask) {
      const code = table[place] - 1;
      const from = code ? ends[code - 1] : 0;
      if (ends[code] - from !== length) continue;
      let same = 0;
      while (same < length && pool[from + same] === bytes[start + same]) same++;
      if (same < length) continue;
      this.codes[this.rowCount++] = code;
      return;
    }
    this.append(bytes, start, length);
    this.codes[this.rowCount++] = this.entryCount;
    table[place] = ++this.entryCount;
  }

  private append(bytes: Uint8Array, start: number, length: number): void {
    if (this.used + length > this.pool.length) {
      const larger = new Uint8Array((this.used + length) * 2);
      larger.set(this.pool);
      this.pool = larger;
    }
    const { pool, used } = this;
    for (let i = 0; i < length; i++) pool[used + i] = bytes[start + i];
    this.ends[this.entryCount] = this.used += length;
  }

  /** A raw chunk of the cells added since the last one. */
  take(length = this.rowCount): TextChunk {
    const { codes, ends, pool } = this;
    const chunk = rawTextChunk(
      codes.subarray(0, length),
      ends.subarray(0, this.entryCount),
      pool.subarray(0, this.used),
    );
    this.table.fill(0);
    this.used = this.entryCount = this.rowCount = 0;
    return chunk;
  }
}

/** Whether a chunk holds only ASCII, whose characters and bytes are the same thing. */
export function isPlainChunk(chunk: TextChunk): boolean {
  return !chunk.wide && isAscii(chunk.characters);
}

/** Turns a chunk of a file's bytes into one of characters. */
export function decodeChunk(chunk: TextChunk, encoding: string): TextChunk {
  if (isPlainChunk(chunk) && isAsciiCompatible(encoding)) return chunk;
  const { characters, ends } = chunk;
  const entries = Array.from(ends, (end, i) => decodeText(characters, encoding, i ? ends[i - 1] : 0, end));
  return textChunk(entries, chunk.data);
}

/** The reverse, for encodings that agree with ASCII. */
export function encodeChunk(chunk: TextChunk, encoding: string): TextChunk {
  if (isPlainChunk(chunk)) return chunk;
  const entries = textEntries(chunk).map((entry) => encodeText(entry, encoding));
  let total = 0;
  const ends = Uint32Array.from(entries, (entry) => (total += entry.length));
  return { ...chunk, characters: Buffer.concat(entries), wide: false, ends };
}
