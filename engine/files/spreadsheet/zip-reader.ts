// Reads the members of a zip archive as streams, so a large one is never in memory whole.
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { UserError } from '../../values/user-error';
import { damagedFile } from '../binary/byte-reader';
import { readRange, type ByteSource } from '../binary/byte-source';

/** A million rows of 40 cells unpack to about 3 GB as ODS. */
const MAX_INFLATED_BYTES = 4 * 2 ** 30;
/** Deflate itself ends near 1,030, which only a long run of one byte reaches. */
const MAX_RATIO = 800;
const ALWAYS_ALLOWED_BYTES = 1 << 26;
const MAX_DIRECTORY_BYTES = 1 << 26;
const PIECE_BYTES = 1 << 18;
const [END_BYTES, ENTRY_BYTES, LOCAL_BYTES, MAX_COMMENT_BYTES] = [22, 46, 30, 0xffff];
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64_FIELD = 0xffffffff;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff]);

interface Member {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

export function tooLarge(file: string): UserError {
  return new UserError(
    `"${file}" is refused: it unpacks to more than ${MAX_INFLATED_BYTES / 2 ** 30} GB, or to more than ${MAX_RATIO} times its size. Save its data as CSV instead.`,
  );
}

export function protectedByPassword(file: string): UserError {
  return new UserError(
    `"${file}" is protected by a password. Save a copy without one from your spreadsheet program, and open that.`,
  );
}

export function inflationLimit(packedSize: number): number {
  return Math.min(MAX_INFLATED_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, packedSize * MAX_RATIO));
}

export function* piecesOf(source: ByteSource, start: number, length: number): Iterable<Buffer> {
  for (let done = 0; done < length; done += PIECE_BYTES)
    yield readRange(source, start + done, Math.min(PIECE_BYTES, length - done));
}

/** Unpacks gzip data, checksum and all. `fault` words zlib's complaint, and is given none when the limit is passed. */
export async function* gunzip(
  pieces: Iterable<Buffer>,
  limit: number,
  fault: (cause?: string) => UserError,
): AsyncIterable<Buffer> {
  const input = Readable.from(pieces);
  const output = input.pipe(createGunzip({ chunkSize: PIECE_BYTES }));
  input.on('error', (error) => output.destroy(error));
  let total = 0;
  try {
    for await (const piece of output as AsyncIterable<Buffer>) {
      if ((total += piece.length) > limit) throw fault();
      yield piece;
    }
  } catch (error) {
    throw error instanceof UserError ? error : fault((error as Error).message);
  } finally {
    input.destroy();
  }
}

export class ZipReader {
  private readonly members = new Map<string, Member>();

  constructor(readonly source: ByteSource) {
    const [start, directory] = this.readDirectory();
    try {
      for (let at = 0; at < directory.length;) at = this.readEntry(directory, at, start);
    } catch (error) {
      throw error instanceof UserError ? error : this.damaged(start, 'its list of parts is cut short');
    }
  }

  /** Office programs match names without regard to case. */
  has(name: string): boolean {
    return this.members.has(name.toLowerCase());
  }

  sizeOf(name: string): number {
    return this.members.get(name.toLowerCase())?.size ?? 0;
  }

  open(name: string): AsyncIterable<Buffer> | Iterable<Buffer> {
    const { source } = this;
    const member = this.members.get(name.toLowerCase());
    if (!member)
      throw new UserError(`"${source.path}" is not a spreadsheet, or is damaged: it lacks the part ${name}.`);
    const { offset, size, packedSize, method } = member;
    if (member.isEncrypted) throw protectedByPassword(source.path);
    if (size > inflationLimit(packedSize)) throw tooLarge(source.path);
    const header = readRange(source, offset, LOCAL_BYTES);
    if (header.length < LOCAL_BYTES || header.readUInt32LE(0) !== 0x04034b50)
      throw this.damaged(offset, `${name} is not where it should be`);
    const start = offset + LOCAL_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
    if (start + packedSize > source.size) throw this.damaged(offset, `${name} is longer than the file`);
    const packed = piecesOf(source, start, packedSize);
    if (method === STORED) return packed;
    if (method !== DEFLATED) throw this.damaged(offset, `${name} is packed by an unknown method (${method})`);
    // Framed as gzip, the member has its checksum and size verified by zlib.
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(member.checksum);
    trailer.writeUInt32LE(size % 2 ** 32, 4);
    function* framed(): Iterable<Buffer> {
      yield GZIP_HEADER;
      yield* packed;
      yield trailer;
    }
    return gunzip(framed(), size, (cause = 'it is longer than it claims') =>
      this.damaged(start, `${name} cannot be unpacked (${cause})`),
    );
  }

  private damaged(offset: number, cause: string): UserError {
    return damagedFile(this.source, offset, cause);
  }

  private readDirectory(): [start: number, bytes: Buffer] {
    const { source } = this;
    const tail = readRange(
      source,
      Math.max(0, source.size - END_BYTES - MAX_COMMENT_BYTES),
      END_BYTES + MAX_COMMENT_BYTES,
    );
    const end = tail.lastIndexOf('PK\x05\x06', -END_BYTES, 'latin1');
    if (end < 0)
      throw new UserError(
        `"${source.path}" is cut short at offset ${source.size}: the list of its parts, which comes last, is missing.`,
      );
    let [length, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
    const wideEnd = tail.lastIndexOf('PK\x06\x06', end, 'latin1');
    if ((length === IN_ZIP64_FIELD || start === IN_ZIP64_FIELD) && wideEnd >= 0 && wideEnd + 56 <= end) {
      [length, start] = [Number(tail.readBigUInt64LE(wideEnd + 40)), Number(tail.readBigUInt64LE(wideEnd + 48))];
    }
    if (length > MAX_DIRECTORY_BYTES || start + length > source.size) {
      throw this.damaged(source.size - tail.length + end, 'its list of parts does not fit in it');
    }
    return [start, readRange(source, start, length)];
  }

  /** Returns where the next entry begins. */
  private readEntry(directory: Buffer, at: number, base: number): number {
    if (directory.readUInt32LE(at) !== 0x02014b50) throw this.damaged(base + at, 'its list of parts is garbled');
    const nameEnd = at + ENTRY_BYTES + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    let wide = nameEnd;
    while (wide + 4 <= extraEnd && directory.readUInt16LE(wide) !== 1) wide += 4 + directory.readUInt16LE(wide + 2);
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const value = directory.readUInt32LE(at + field);
      return value === IN_ZIP64_FIELD && wide < extraEnd ? Number(directory.readBigUInt64LE((wide += 8) - 4)) : value;
    });
    this.members.set(
      directory
        .toString('utf8', at + ENTRY_BYTES, nameEnd)
        .replaceAll('\\', '/')
        .toLowerCase(),
      {
        isEncrypted: (directory.readUInt16LE(at + 8) & 1) === 1,
        method: directory.readUInt16LE(at + 10),
        checksum: directory.readUInt32LE(at + 16),
        size,
        packedSize,
        offset,
      },
    );
    return extraEnd + directory.readUInt16LE(at + 32);
  }
}
