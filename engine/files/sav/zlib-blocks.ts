// In a .zsav file the bytecodes are cut into blocks and deflated, between a header and a trailer that lists them.
import { BYTE_BIAS } from '../../kernels/codes';
import { errorCode } from '../../output/drivers/file-fault';
import { ByteReader } from '../binary/byte-reader';
import { readRange, type ByteSink, type ByteSource } from '../binary/byte-source';
import { ByteWriter } from '../binary/byte-writer';
import { builtIn } from '../built-ins';

const HEADER_BYTES = 24;
const ENTRY_BYTES = 24;
/** What SPSS uses. */
const BLOCK_BYTES = 0x3ff000;
const MAX_BLOCK_BYTES = 1 << 26;

/** What `inflateSync` gives when it is asked for `info`. */
interface Inflated {
  readonly buffer: Buffer;
  readonly engine: { readonly bytesWritten: number };
}

/** Each block shows where it ends, so this also serves a file that has lost its trailer. */
export function* inflatedBlocks(source: ByteSource, offset: number, littleEndian: boolean): Generator<Uint8Array> {
  const reader = new ByteReader(source, offset);
  reader.littleEndian = littleEndian;
  reader.part = 'the header of its compressed data';
  if (reader.unsigned(8) !== offset) reader.fail('the header of its compressed data is out of place', offset);
  const trailer = reader.unsigned(8);
  let blockBytes = BLOCK_BYTES;
  if (trailer > offset && trailer + ENTRY_BYTES <= source.size) {
    reader.position = trailer + 16;
    blockBytes = Math.min(MAX_BLOCK_BYTES, Math.max(BLOCK_BYTES, reader.unsigned(4)));
  }
  const end = trailer > offset ? Math.min(trailer, source.size) : source.size;
  for (let position = offset + HEADER_BYTES; position < end;) {
    const input = readRange(source, position, Math.min(end - position, blockBytes + (blockBytes >> 3)));
    const isCut = position + input.length === source.size;
    const finishFlush = isCut ? builtIn('zlib').constants.Z_SYNC_FLUSH : builtIn('zlib').constants.Z_FINISH;
    let block: Inflated;
    try {
      const options = { info: true, finishFlush, maxOutputLength: blockBytes, chunkSize: 1 << 20 };
      block = builtIn('zlib').inflateSync(input, options) as unknown as Inflated;
    } catch (error) {
      const isTooLarge = errorCode(error) === 'ERR_BUFFER_TOO_LARGE';
      const cause = isTooLarge ? `inflates past the limit of ${blockBytes} bytes` : 'cannot be inflated';
      return reader.fail(`a block of compressed cases ${cause}`, position);
    }
    yield block.buffer;
    position += block.engine.bytesWritten || input.length;
  }
}

/** Deflates the bytecodes that are written to it. `offset` is where in the file they begin. */
export class DeflatingSink implements ByteSink {
  private readonly block = Buffer.allocUnsafe(BLOCK_BYTES);
  private used = 0;
  private readonly entries = new ByteWriter();
  private plainOffset: number;
  private packedOffset: number;
  /** The blocks, if they must wait for a header that cannot be filled in afterwards. */
  private readonly waiting: Uint8Array[] = [];

  constructor(
    private readonly output: ByteSink,
    private readonly offset: number,
  ) {
    this.plainOffset = offset;
    this.packedOffset = offset + HEADER_BYTES;
    if (output.writeAt) output.write(new Uint8Array(HEADER_BYTES));
  }

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const part = bytes.subarray(done, done + BLOCK_BYTES - this.used);
      this.block.set(part, this.used);
      done += part.length;
      if ((this.used += part.length) === BLOCK_BYTES) this.flush();
    }
  }

  private flush(): void {
    const packed = builtIn('zlib').deflateSync(this.block.subarray(0, this.used), { level: 1 });
    this.entries.integer(8, this.plainOffset).integer(8, this.packedOffset).int32(this.used, packed.length);
    this.plainOffset += this.used;
    this.packedOffset += packed.length;
    this.used = 0;
    if (this.output.writeAt) this.output.write(packed);
    else this.waiting.push(packed);
  }

  finish(): void {
    if (this.used) this.flush();
    const { output, entries, offset } = this;
    const trailer = new ByteWriter().integer(8, -BYTE_BIAS).integer(8, 0);
    trailer.int32(BLOCK_BYTES, entries.length / ENTRY_BYTES).bytes(entries.finish());
    const header = new ByteWriter().integer(8, offset).integer(8, this.packedOffset).integer(8, trailer.length);
    if (output.writeAt) output.writeAt(offset, header.finish());
    else for (const bytes of [header.finish(), ...this.waiting]) output.write(bytes);
    output.write(trailer.finish());
  }
}
