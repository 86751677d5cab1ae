// Reads a SAS dataset (.sas7bdat).
import { UNIX_EPOCH_SECONDS } from '../../values/dates';
import { UserError } from '../../values/user-error';
import { damagedFile, withoutFill } from '../binary/byte-reader';
import { streamOfPieces, type ByteSource } from '../binary/byte-source';
import { MAX_ROW_BYTES, ROW_TOO_LONG } from '../binary/fixed-rows';
import { EPOCH_1960 } from '../binary/foreign-values';
import type { DataFile, ReadOptions } from '../data-file';
import { assembleSas, columnFault, type SasColumn, type SasTable } from './columns';
import { expandPatterns, expandRuns, type Decompressor } from './decompress';
import { Page, readSasHeader, type Region, type SasHeader, type Subheader } from './pages';

const KINDS = {
  0xf7f7f7f7: 'rows',
  0xf6f6f6f6: 'columnCount',
  0xfffffffd: 'texts',
  0xffffffff: 'names',
  0xfffffffc: 'places',
  0xfffffbfe: 'formats',
  0xfffffc00: 'other',
  0xfffffffe: 'other',
} as const;

type Kind = (typeof KINDS)[keyof typeof KINDS];

/** Where the reference to the dataset's label is, counted back from the end of the description of the rows. */
const LABEL_FROM_END = 130;

function kindOf(region: Region): Kind | undefined {
  const { word, littleEndian } = region.header;
  if (region.bytes.length < word) return undefined;
  const first = region.unsigned(0, 4);
  const isHighHalf = word === 8 && !littleEndian && (first === 0 || first === 0xffffffff);
  return KINDS[(isHighHalf ? region.unsigned(4, 4) : first) as keyof typeof KINDS];
}

class Description {
  private readonly parts: Record<Kind, Region[]> = {
    rows: [],
    columnCount: [],
    texts: [],
    names: [],
    places: [],
    formats: [],
    other: [],
  };
  /** The offsets of the subheaders that are not rows. */
  private readonly offsets = new Set<number>();

  /** The descriptions come before the first row, and changes made to them later come at the file's end. */
  constructor(private readonly header: SasHeader) {
    let index = 0;
    while (index < header.pageCount && !this.add(new Page(header, index++)));
    let first = header.pageCount;
    while (first > index && new Page(header, first - 1).isAmendment) first--;
    for (; first < header.pageCount; first++) this.add(new Page(header, first));
  }

  /** Returns whether the page has rows. */
  private add(page: Page): boolean {
    let hasRows = page.hasPlainRows;
    for (const subheader of page.subheaders()) {
      const { region, isCompressed, mayBeRow } = subheader;
      const kind = isCompressed || (hasRows && mayBeRow && this.hasRowLength(region)) ? undefined : kindOf(region);
      if (kind) {
        this.parts[kind].push(region);
        this.offsets.add(region.offset);
      } else hasRows ||= this.isRow(subheader);
    }
    return hasRows;
  }

  private hasRowLength({ bytes }: Region): boolean {
    return this.parts.rows.length > 0 && bytes.length === this.rowLength && this.compression !== undefined;
  }

  /** A row that would not shrink is stored as it is, and may by chance begin like a description. */
  isRow({ region, isCompressed, mayBeRow }: Subheader): boolean {
    return isCompressed || (mayBeRow && !this.offsets.has(region.offset) && this.hasRowLength(region));
  }

  private lacking(): UserError {
    const { source, length, pageCount, pageBytes } = this.header;
    if (length + pageCount * pageBytes === source.size && pageCount) {
      return damagedFile(source, length, 'it does not describe all its variables');
    }
    return new UserError(
      `"${source.path}" is cut short at offset ${source.size}: it ends before its variables are described.`,
    );
  }

  private only(kind: Kind): Region {
    if (!this.parts[kind].length) throw this.lacking();
    return this.parts[kind][0];
  }

  get rowLength(): number {
    return this.only('rows').unsigned(5 * this.header.word);
  }

  /** With those that are deleted. */
  get caseCount(): number {
    return this.only('rows').unsigned(6 * this.header.word);
  }

  get compression(): 'character' | 'binary' | undefined {
    const start = this.parts.texts[0]?.bytes.subarray(0, 48);
    return start?.includes('SASYZCRL') ? 'character' : start?.includes('SASYZCR2') ? 'binary' : undefined;
  }

  get label(): string {
    const rows = this.only('rows');
    return rows.bytes.length > LABEL_FROM_END ? this.text(rows, rows.bytes.length - LABEL_FROM_END) : '';
  }

  /** A reference gives a block of text, an offset in it and a length. */
  private text(region: Region, at: number): string {
    const [block, offset, length] = [0, 2, 4].map((place) => region.unsigned(at + place, 2));
    const start = this.header.word + offset;
    return withoutFill(this.parts.texts[block]?.bytes.toString('latin1', start, start + length) ?? '');
  }

  private entries<Entry>(kind: Kind, size: number, read: (region: Region, at: number) => Entry): Entry[] {
    const { word } = this.header;
    return this.parts[kind].flatMap((region) => {
      const length = Math.floor((region.bytes.length - 2 * word - 12) / size);
      return Array.from({ length }, (_, i) => read(region, word + 8 + i * size));
    });
  }

  columns(): SasColumn[] {
    const { word } = this.header;
    const count = this.only('columnCount').unsigned(word);
    const names = this.entries('names', 8, (region, at) => this.text(region, at));
    const places = this.entries('places', word + 8, (region, at) => ({
      offset: region.unsigned(at),
      size: region.unsigned(at + word, 4),
      isString: region.unsigned(at + word + 6, 1) === 2,
    }));
    if (names.length < count || places.length < count) throw this.lacking();
    const { rowLength } = this;
    if (rowLength > MAX_ROW_BYTES) this.only('rows').fail(ROW_TOO_LONG);
    return places.slice(0, count).map((place, i) => {
      const region = this.parts.formats[i] as Region | undefined;
      const [formatName, label] = [22, 28].map((at) => (region ? this.text(region, 3 * word + at) : ''));
      const [formatWidth, formatDecimals] = [0, 2].map((at) => region?.unsigned(3 * word + at, 2) ?? 0);
      const column = { ...place, name: names[i], label, formatName, formatWidth, formatDecimals };
      const fault = columnFault(column, rowLength);
      return fault ? this.only('places').fail(fault) : column;
    });
  }
}

function* rowsOf(header: SasHeader, description: Description, deleted: { count: number }): Generator<Uint8Array> {
  const { rowLength, compression } = description;
  const expand: Decompressor = compression === 'binary' ? expandPatterns : expandRuns;
  const row = new Uint8Array(compression ? rowLength : 0);
  for (let index = 0; index < header.pageCount; index++) {
    const page = new Page(header, index);
    for (const subheader of compression ? page.subheaders() : []) {
      if (!description.isRow(subheader)) continue;
      const { region, isCompressed } = subheader;
      if (isCompressed && expand(region.bytes, row)) yield row;
      else if (region.bytes.length === rowLength) yield region.bytes;
      else region.fail('a compressed case cannot be expanded');
    }
    yield* page.plainRows(rowLength);
    deleted.count += page.deletedCount;
  }
}

/** A short number lacks its least significant bytes. A missing one is a NaN with its letter, inverted, in the third. */
function numberReader(littleEndian: boolean): SasTable['number'] {
  const scratch = new Uint8Array(8);
  const view = new DataView(scratch.buffer);
  return (bytes, at, size) => {
    for (let i = 0; i < 8; i++) scratch[i] = i < size ? bytes[littleEndian ? at + size - 1 - i : at + i] : 0;
    const value = view.getFloat64(0);
    if (Number.isFinite(value)) return value;
    const letter = scratch[2] ^ 0xff;
    const isLettered = (letter <= 27 && letter !== 1) || (letter >= 0x41 && letter <= 0x5f);
    return isLettered && scratch[1] === 0xff && scratch[3] === 0 ? Infinity : NaN;
  };
}

export function readSasData(source: ByteSource, options: ReadOptions): DataFile {
  const header = readSasHeader(source);
  const description = new Description(header);
  const { caseCount, rowLength, label, compression = 'none' } = description;
  const created = new Date((header.created + EPOCH_1960 - UNIX_EPOCH_SECONDS) * 1000)
    .toJSON()
    ?.slice(0, 19)
    .replace('T', ' ');
  const byteOrder = header.littleEndian ? 'little-endian' : 'big-endian';
  const deleted = { count: 0 };
  const table: SasTable = {
    facts: { format: 'sas7bdat', product: `SAS ${header.release}`, created, caseCount, compression, byteOrder },
    declaredEncoding: header.encoding,
    label,
    columns: description.columns(),
    rowLength,
    rows: () => streamOfPieces(rowsOf(header, description, deleted)),
    deletedCount: () => deleted.count,
    number: numberReader(header.littleEndian),
  };
  return assembleSas(source, table, options);
}
