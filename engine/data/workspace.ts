// Keeps the columns in memory within SET WORKSPACE. Once that is used up, each new chunk goes to a temporary file, and
// its column holds a small note of where. The file is unlinked as soon as it is open, so the system removes it when the
// process ends, however that happens.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { errorCode } from '../output/drivers/file-fault';
import { UserError } from '../values/user-error';
import type { Chunk } from './chunk';

/** Plain data, so it crosses between the threads of a process, which share descriptors. */
export interface SpilledChunk {
  readonly id: number;
  readonly kind: 'spilled';
  readonly original: Chunk['kind'];
  readonly descriptor: number;
  readonly position: number;
  /** In bytes, of each array of `partsOf`. */
  readonly sizes: readonly number[];
  readonly wide: boolean;
}

export type StoredChunk = Chunk | SpilledChunk;

/** The rest of the workspace is left for what commands need while they work. */
const SHARE_FOR_COLUMNS = 0.5;
const MAX_CACHE_BYTES = 1 << 24;
const ARRAY_TYPES = { byte: Uint8Array, short: Int16Array, int: Int32Array, double: Float64Array };

const partsOf = (chunk: Chunk): ArrayBufferView[] =>
  chunk.kind === 'text' ? [chunk.ends, chunk.data, chunk.characters] : [chunk.data];

/** Without reading a spilled chunk back. */
export function kindOf(stored: StoredChunk | undefined): Chunk['kind'] | undefined {
  return stored?.kind === 'spilled' ? stored.original : stored?.kind;
}

export function bytesInMemory(chunk: StoredChunk | undefined): number {
  if (!chunk || chunk.kind === 'spilled') return 0;
  return chunk.data.byteLength + (chunk.kind === 'text' ? chunk.ends.byteLength + chunk.characters.byteLength : 0);
}

let budget = Infinity;
/** At least as much as is really in use, since chunks that were let go are noticed only by a recount. */
let used = 0;
let usedByThisCommand = 0;
let recount: (() => number) | undefined;
let file: { readonly descriptor: number; length: number } | undefined;
const cache = new Map<number, Chunk>();
let cacheBytes = 0;

/** Called before each command. `countLiveBytes` is asked at most once, and only if memory seems to have run out. */
export function resetWorkspace(kilobytes: number, countLiveBytes: () => number): void {
  budget = kilobytes * 1024 * SHARE_FOR_COLUMNS;
  usedByThisCommand = 0;
  recount = countLiveBytes;
}

function openFile(): NonNullable<typeof file> {
  const name = path.join(os.tmpdir(), `ogive-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(name, 'wx+', 0o600);
  fs.unlinkSync(name);
  return { descriptor, length: 0 };
}

function spill(chunk: Chunk): SpilledChunk {
  const parts = partsOf(chunk);
  try {
    file ??= openFile();
    const { descriptor, length: position } = file;
    let end = position;
    for (const part of parts) {
      const bytes = new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
      for (let done = 0; done < bytes.length;)
        done += fs.writeSync(descriptor, bytes, done, bytes.length - done, end + done);
      end += bytes.length;
    }
    file.length = end;
    const [sizes, wide] = [parts.map((part) => part.byteLength), chunk.kind === 'text' && chunk.wide];
    return { id: chunk.id, kind: 'spilled', original: chunk.kind, descriptor, position, sizes, wide };
  } catch (error) {
    const isFull = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(errorCode(error) ?? '');
    throw new UserError(
      `The data do not fit in SET WORKSPACE, and the temporary folder "${os.tmpdir()}" ${isFull ? 'is full' : 'cannot be written'}. ` +
        'The data are as they were. Make room there, or raise WORKSPACE.',
    );
  }
}

/** What a column should hold for a new chunk. */
export function store(chunk: Chunk | undefined): StoredChunk | undefined {
  if (!chunk) return undefined;
  const bytes = bytesInMemory(chunk);
  if (used + bytes > budget && recount) {
    used = recount() + usedByThisCommand;
    recount = undefined;
  }
  if (used + bytes > budget) return spill(chunk);
  used += bytes;
  usedByThisCommand += bytes;
  return chunk;
}

function readBack({ id, original: kind, descriptor, position, sizes, wide }: SpilledChunk): Chunk {
  const buffer = new ArrayBuffer(sizes.reduce((sum, size) => sum + size));
  if (fs.readSync(descriptor, new Uint8Array(buffer), 0, buffer.byteLength, position) < buffer.byteLength) {
    throw new UserError('The temporary file that holds part of the data could not be read.');
  }
  if (kind !== 'text') return { id, kind, data: new ARRAY_TYPES[kind](buffer) } as Chunk;
  const [ends, data] = [new Uint32Array(buffer, 0, sizes[0] / 4), new Uint16Array(buffer, sizes[0], sizes[1] / 2)];
  return { id, kind, wide, ends, data, characters: new Uint8Array(buffer, sizes[0] + sizes[1]) };
}

export function load(stored: StoredChunk | undefined): Chunk | undefined {
  if (stored?.kind !== 'spilled') return stored;
  let chunk = cache.get(stored.id);
  if (chunk) return chunk;
  if (cacheBytes > MAX_CACHE_BYTES) {
    cache.clear();
    cacheBytes = 0;
  }
  cache.set(stored.id, (chunk = readBack(stored)));
  cacheBytes += bytesInMemory(chunk);
  return chunk;
}
