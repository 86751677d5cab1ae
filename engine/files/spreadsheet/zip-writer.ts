// Writes a zip archive from streams, so a sheet is never in memory whole.
import { Readable } from 'node:stream';
import { createGzip, gzipSync } from 'node:zlib';
import { AtomicFile } from '../../output/drivers/atomic-file';
import { UserError } from '../../values/user-error';

/** A text is stored as it is, which a `mimetype` must be. Pieces are deflated. */
export type ZipMember = readonly [name: string, content: string | Iterable<string | Buffer>];

const MAX_BYTES = 0xfffffffe;
const [GZIP_HEADER_BYTES, GZIP_TRAILER_BYTES] = [10, 8];
const [STORED, DEFLATED] = [0, 8];
const FIRST_DAY_OF_1980 = 0x21;
const PIECE_BYTES = 1 << 18;

interface Packing {
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
}

function store(file: AtomicFile, text: string): Packing {
  const framed = gzipSync(text);
  file.write(text);
  return {
    method: STORED,
    checksum: framed.readUInt32LE(framed.length - GZIP_TRAILER_BYTES),
    size: Buffer.byteLength(text),
  };
}

/** Gzip is deflate between a header and a trailer, and the trailer has the checksum that zip needs. */
async function deflate(file: AtomicFile, pieces: Iterable<string | Buffer>): Promise<Packing> {
  let size = 0;
  function* counted(): Iterable<string | Buffer> {
    for (const piece of pieces) {
      size += Buffer.byteLength(piece);
      yield piece;
    }
  }
  const input = Readable.from(counted(), { highWaterMark: 1 });
  const output = input.pipe(createGzip({ level: 3, chunkSize: PIECE_BYTES }));
  input.on('error', (error) => output.destroy(error));
  let held: Buffer = Buffer.alloc(0);
  let skip = GZIP_HEADER_BYTES;
  for await (const piece of output as AsyncIterable<Buffer>) {
    held = Buffer.concat([held, piece]);
    if (held.length < skip + GZIP_TRAILER_BYTES) continue;
    file.write(held.subarray(skip, -GZIP_TRAILER_BYTES));
    [held, skip] = [held.subarray(-GZIP_TRAILER_BYTES), 0];
  }
  return { method: DEFLATED, checksum: held.readUInt32LE(0), size };
}

/** The fields that a member's own header and its entry in the directory share. */
function sharedFields(name: string, { method, checksum, size }: Packing, packedSize: number): Buffer {
  const fields = Buffer.alloc(26);
  fields.writeUInt16LE(20, 0);
  fields.writeUInt16LE(method, 4);
  fields.writeUInt16LE(FIRST_DAY_OF_1980, 8);
  fields.writeUInt32LE(checksum, 10);
  fields.writeUInt32LE(packedSize, 14);
  fields.writeUInt32LE(size, 18);
  fields.writeUInt16LE(name.length, 22);
  return fields;
}

function directoryEnd(count: number, length: number, start: number): Buffer {
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt16LE(count, 8);
  end.writeUInt16LE(count, 10);
  end.writeUInt32LE(length, 12);
  end.writeUInt32LE(start, 16);
  return end;
}

/** Names are ASCII. A failure leaves any earlier file as it was. */
export async function writeZip(path: string, members: readonly ZipMember[]): Promise<void> {
  const file = new AtomicFile(path);
  try {
    const entries: Buffer[] = [];
    for (const [name, content] of members) {
      const offset = file.position;
      file.write(`PK\x03\x04${'\0'.repeat(26)}${name}`);
      const start = file.position;
      const packing = typeof content === 'string' ? store(file, content) : await deflate(file, content);
      if (packing.size > MAX_BYTES || file.position > MAX_BYTES)
        throw new UserError(`Cannot write "${path}": the sheet would take more than 4 GB. Write CSV instead.`);
      const fields = sharedFields(name, packing, file.position - start);
      file.writeAt(offset + 4, fields);
      const place = Buffer.alloc(14);
      place.writeUInt32LE(offset, 10);
      entries.push(Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), fields, place, Buffer.from(name)]));
    }
    const directory = Buffer.concat(entries);
    file.write(Buffer.concat([directory, directoryEnd(entries.length, directory.length, file.position)]));
    file.commit();
  } finally {
    file.abort();
  }
}
