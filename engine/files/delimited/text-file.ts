// A text file as blocks of bytes in which delimiters and line ends can be found without decoding.
import { isAsciiCompatible, decodeText, encodeText } from '../../values/encoding';
import { isMultiByteCodePage } from '../../values/encoding-names';
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from '../binary/byte-source';
import { guessEncoding } from '../binary/guess-encoding';
import { recodedAsUtf8, type BlockSource } from '../text/block-source';
import { detectEncoding, type EncodingRequest } from '../text/detect-encoding';
import { MAX_RECORD_BYTES } from '../text/record-reader';

const BLOCK_BYTES = 1 << 18;
const GUESS_SAMPLE_BYTES = 1 << 16;
/** Bytes below this are never part of a longer character, in any code page that extends ASCII. */
const FIRST_TRAILING_BYTE = 0x30;

/** Blocks that end between characters. Each is valid until the next is read. */
function streamOf(source: ByteSource, start: number): BlockSource {
  const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
  let position = start;
  return {
    read() {
      const length = source.read(buffer, position);
      let end = length;
      if (position + length < source.size) while (end > 0 && buffer[end - 1] >= FIRST_TRAILING_BYTE) end--;
      position += end || length;
      return buffer.subarray(0, end || length);
    },
    progress: () => position / (source.size || 1),
    close() {},
  };
}

function* blocksOf(source: ByteSource): Iterable<Uint8Array> {
  const stream = streamOf(source, 0);
  for (let block = stream.read(); block.length; block = stream.read()) yield block;
}

/** The words that are not ASCII, from anywhere in the file. */
function foreignWords(source: ByteSource): Uint8Array[] {
  const words: Uint8Array[] = [];
  let total = 0;
  for (const block of blocksOf(source)) {
    for (let i = 0; i < block.length; i++) {
      if (block[i] < 0x80) continue;
      let start = i;
      while (start > 0 && block[start - 1] >= FIRST_TRAILING_BYTE) start--;
      while (i < block.length && block[i] >= FIRST_TRAILING_BYTE) i++;
      words.push(Buffer.from(block.subarray(start, i)));
      if ((total += i - start) > GUESS_SAMPLE_BYTES) return words;
    }
  }
  return words;
}

export class TextFile {
  readonly encoding: string;
  readonly isEncodingGuessed: boolean;
  /** The encoding of the blocks: the file's own, or UTF-8 where that would hide or fake a delimiter. */
  readonly blockEncoding: string;
  private readonly start: number;

  /** `firstLine` is the number that messages give the first line. */
  constructor(
    readonly source: ByteSource,
    request: EncodingRequest,
    readonly firstLine = 1,
  ) {
    const detected = detectEncoding(readRange(source, 0, BLOCK_BYTES), request, () => blocksOf(source));
    const guess = detected.isGuess ? guessEncoding(foreignWords(source)) : 'UTF-8';
    this.encoding = guess === 'UTF-8' ? detected.encoding : guess;
    this.isEncodingGuessed = detected.isGuess;
    this.start = detected.markLength;
    const isSearchable = isAsciiCompatible(this.encoding) && !isMultiByteCodePage(this.encoding);
    this.blockEncoding = isSearchable ? this.encoding : 'UTF-8';
  }

  get title(): string {
    return `"${this.source.path}"`;
  }

  get encodingNote(): string {
    return `${this.title} is not in UTF-8, so it was read as ${this.encoding}. If letters look wrong, name its encoding in the import assistant, or with ENCODING.`;
  }

  placeOf(line: number): string {
    return `Line ${line + this.firstLine - 1} of ${this.title}`;
  }

  open(): BlockSource {
    const stream = streamOf(this.source, this.start);
    if (this.blockEncoding === this.encoding) return stream;
    if (!isAsciiCompatible(this.encoding)) return recodedAsUtf8(stream, this.encoding);
    return { ...stream, read: () => encodeText(decodeText(stream.read(), this.encoding), 'UTF-8') };
  }
}

export const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
const END_OF_FILE_MARK = 26;

/** A window on a text file that holds whole lines, so a scan for a line's end needs no other bound. */
export class LineWindow {
  bytes = Buffer.allocUnsafe(BLOCK_BYTES * 2);
  /** The unread lines lie from `position` to `limit`. */
  position = 0;
  limit = 0;
  /** Changes whenever the bytes do. */
  edition = 0;
  private filled = 0;
  private isDrained = false;
  private readonly stream: BlockSource;

  constructor(readonly file: TextFile) {
    this.stream = file.open();
  }

  progress(): number {
    return this.stream.progress();
  }

  /** Moves the unread lines to the front and adds at least one. False if there are no more. */
  extend(): boolean {
    this.edition++;
    this.bytes.copyWithin(0, this.position, this.filled);
    const known = (this.limit -= this.position);
    this.filled -= this.position;
    this.position = 0;
    while (this.limit === known && !this.isDrained) this.append(this.stream.read());
    return this.limit > known;
  }

  private append(block: Uint8Array): void {
    if (this.filled > MAX_RECORD_BYTES) {
      throw new UserError(
        `${this.file.title} has a line longer than ${MAX_RECORD_BYTES >> 20} MB, so it is not delimited text.`,
      );
    }
    if (this.filled + block.length + 2 > this.bytes.length) {
      this.bytes = Buffer.concat([this.bytes.subarray(0, this.filled)], (this.filled + block.length + 2) * 2);
    }
    const { bytes, filled: start } = this;
    bytes.set(block, start);
    this.filled += block.length;
    if (!block.length) return this.endLastLine();
    // A carriage return at the very end may be the first half of a line end.
    let end = bytes[this.filled - 1] === CARRIAGE_RETURN ? this.filled - 1 : this.filled;
    while (end > start && bytes[end - 1] !== LINE_FEED && bytes[end - 1] !== CARRIAGE_RETURN) end--;
    if (end > start) this.limit = end;
  }

  private endLastLine(): void {
    this.isDrained = true;
    if (this.filled > this.limit && this.bytes[this.filled - 1] === END_OF_FILE_MARK) this.filled--;
    if (this.filled > this.limit) this.bytes[this.filled++] = LINE_FEED;
    this.limit = this.filled;
  }
}
