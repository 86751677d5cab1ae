// A .sas7bdat file is a header and then pages of one size. A page holds subheaders, rows, or both; subheaders describe
// the columns, and in a compressed file each row is one too. SAS does not publish the format.
import { canonicalEncoding } from '../../values/encoding';
import { ByteReader, damagedFile, withoutFill } from '../binary/byte-reader';
import { readRange, type ByteSource } from '../binary/byte-source';

const MAX_PAGE_BYTES = 1 << 28;
const MIN_PAGE_BYTES = 512;
const WIDE_MARK = 0x33;

/** SAS's own numbers for encodings. Each list runs on from the number that it is under. */
const ENCODINGS: Readonly<Record<number, string>> = {
  20: 'UTF-8',
  29: 'cp1252 latin2 latin3 latin4 ISO-8859-5 ISO-8859-6 ISO-8859-7 ISO-8859-8 latin5 latin6 cp874 latin9',
  41: 'cp437 cp850 cp852 cp857 cp858 cp862 cp864 cp865 cp866 cp869 cp874',
  60: 'cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 macintosh',
  118: 'Big5',
  123: 'Big5',
  125: 'GB18030 GBK',
  134: 'EUC-JP',
  136: 'EUC-KR',
  138: 'Shift_JIS',
  140: 'EUC-KR',
  205: 'GB18030',
};

function encodingOf(code: number): string | undefined {
  const names = Object.entries(ENCODINGS).map(([first, list]) => list.split(' ')[code - Number(first)]);
  const name = names.find(Boolean);
  return name && canonicalEncoding(name);
}

export interface SasHeader {
  readonly source: ByteSource;
  /** The bytes in an offset or a count. */
  readonly word: 4 | 8;
  readonly littleEndian: boolean;
  readonly encoding?: string;
  /** In seconds from 1960. */
  readonly created: number;
  readonly release: string;
  readonly length: number;
  readonly pageBytes: number;
  /** Of those that are in the file, whole or in part. */
  readonly pageCount: number;
}

export function readSasHeader(source: ByteSource): SasHeader {
  const reader = new ByteReader(source);
  const start = reader.bytes(164);
  const word = start[32] === WIDE_MARK ? 8 : 4;
  const littleEndian = (reader.littleEndian = start[37] === 1);
  reader.skip(start[35] === WIDE_MARK ? 4 : 0);
  const created = reader.float64();
  reader.skip(24);
  const [length, pageBytes, statedPages] = [reader.unsigned(4), reader.unsigned(4), reader.unsigned(word)];
  if (pageBytes < MIN_PAGE_BYTES || pageBytes > MAX_PAGE_BYTES)
    reader.fail(`its pages cannot be ${pageBytes} bytes long`);
  reader.skip(8);
  const release = withoutFill(reader.byteString(8));
  reader.skip(length - reader.position);
  const pageCount = Math.min(statedPages, Math.ceil(reader.remaining / pageBytes));
  return {
    source,
    word,
    littleEndian,
    encoding: encodingOf(start[70]),
    created,
    release,
    length,
    pageBytes,
    pageCount,
  };
}

/** Some bytes of a page, with checked access to the numbers in them. */
export class Region {
  constructor(
    readonly header: SasHeader,
    readonly bytes: Buffer,
    readonly offset: number,
  ) {}

  fail(cause: string, at = 0): never {
    throw damagedFile(this.header.source, this.offset + at, cause);
  }

  unsigned(at: number, size: number = this.header.word): number {
    if (at < 0 || at + size > this.bytes.length) this.fail('a description of the data ends too soon');
    const { littleEndian } = this.header;
    let value = 0;
    for (let i = 0; i < size; i++) value = value * 256 + this.bytes[at + (littleEndian ? size - 1 - i : i)];
    return value;
  }
}

export interface Subheader {
  readonly region: Region;
  readonly isCompressed: boolean;
  /** Rows have this mark, but so do some descriptions. */
  readonly mayBeRow: boolean;
}

const [DATA_PAGE, MIXED_PAGE, AMENDMENT_PAGE, KIND_BITS] = [0x100, 0x200, 0x400, 0xf00];
const [INDEX_PAGE, HAS_DELETED_ROWS] = [0x8000, 0x80];
const [PLAIN, COMPRESSED, DELETED] = [0, 4, 5];

export class Page extends Region {
  /** How many deleted rows reading the page has passed over. */
  deletedCount = 0;
  private readonly type: number = INDEX_PAGE;
  private readonly blockCount: number = 0;
  private readonly subheaderCount: number = 0;
  private readonly pointersAt: number;

  constructor(header: SasHeader, index: number) {
    const offset = header.length + index * header.pageBytes;
    super(header, readRange(header.source, offset, header.pageBytes), offset);
    this.pointersAt = header.word * 4 + 8;
    if (this.bytes.length < this.pointersAt) return;
    [this.type, this.blockCount, this.subheaderCount] = [8, 6, 4].map((back) =>
      this.unsigned(this.pointersAt - back, 2),
    );
    if (this.type & INDEX_PAGE || (this.type & KIND_BITS) === DATA_PAGE) this.subheaderCount = 0;
  }

  get isAmendment(): boolean {
    return (this.type & KIND_BITS) === AMENDMENT_PAGE;
  }

  get hasPlainRows(): boolean {
    return !(this.type & INDEX_PAGE) && [DATA_PAGE, MIXED_PAGE].includes(this.type & KIND_BITS);
  }

  private get isWhole(): boolean {
    return this.bytes.length === this.header.pageBytes;
  }

  /** They fill a page from its end, so a page that is cut short has lost its first ones, and gives none. */
  *subheaders(): Generator<Subheader> {
    const { word } = this.header;
    for (let i = 0, at = this.pointersAt; i < this.subheaderCount && this.isWhole; i++, at += word * 3) {
      const [start, length, storage] = [this.unsigned(at), this.unsigned(at + word), this.unsigned(at + 2 * word, 1)];
      if (storage === DELETED) this.deletedCount++;
      // There are also the stubs of subheaders that went to the next page.
      if (!length || (storage !== PLAIN && storage !== COMPRESSED)) continue;
      if (start + length > this.bytes.length) this.fail('a part of a page lies outside it', at);
      const region = new Region(this.header, this.bytes.subarray(start, start + length), this.offset + start);
      yield { region, isCompressed: storage === COMPRESSED, mayBeRow: this.bytes[at + 2 * word + 1] === 1 };
    }
  }

  /** SAS starts the rows at a multiple of 8. Stat/Transfer, which calls itself release x.0000, may not. */
  private rowsStart(): number {
    const start = this.pointersAt + this.subheaderCount * this.header.word * 3;
    if (start % 8 === 0) return start;
    const isPadding = /^(\0{4}| {4})$/.test(this.bytes.toString('latin1', start, start + 4));
    return isPadding || !this.header.release.includes('.0000') ? start + 4 : start;
  }

  *plainRows(rowLength: number): Generator<Uint8Array> {
    if (!this.hasPlainRows) return;
    const start = this.rowsStart();
    const count = Math.max(0, this.blockCount - this.subheaderCount);
    const end = start + count * rowLength;
    if (end > this.header.pageBytes) this.fail('a page has more cases than it can hold');
    if (!(this.type & HAS_DELETED_ROWS)) yield this.bytes.subarray(start, end);
    else if (this.isWhole) {
      // A bit for each row, some way after the rows, marks those that are deleted.
      const marks = end + this.unsigned(this.header.word * 3);
      for (let row = 0, at = start; row < count; row++, at += rowLength) {
        if (this.unsigned(marks + (row >> 3), 1) & (0x80 >> (row & 7))) this.deletedCount++;
        else yield this.bytes.subarray(at, at + rowLength);
      }
    }
  }
}
