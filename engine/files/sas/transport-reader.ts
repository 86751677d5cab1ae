// SAS transport files (XPORT), versions 5 and 8: records of 80 bytes, holding one dataset or several.
import { readIbmFloat } from '../../values/floats';
import { UserError } from '../../values/user-error';
import { ByteReader, withoutFill } from '../binary/byte-reader';
import { readRange, streamOfRange, type ByteSource } from '../binary/byte-source';
import { MAX_ROW_BYTES, ROW_TOO_LONG } from '../binary/fixed-rows';
import { listSome, type DataFile, type ReadOptions } from '../data-file';
import { assembleSas, columnFault, type SasColumn } from './columns';

export const RECORD_BYTES = 80;
export const HEADER_START = 'HEADER RECORD*******';
const SCAN_BYTES = RECORD_BYTES << 14;

interface Member {
  readonly name: string;
  readonly label: string;
  readonly product: string;
  readonly created: string;
  readonly columns: SasColumn[];
  readonly rowLength: number;
  readonly start: number;
  readonly end: number;
  /** Version 8 may give it. */
  readonly caseCount?: number;
}

/** Reads a header record of one of some kinds, and gives its kind and the numbers after its name. */
function readHeader(reader: ByteReader, ...kinds: string[]): [kind: string, numbers: string] {
  const record = reader.byteString(RECORD_BYTES);
  const kind = record.slice(HEADER_START.length, HEADER_START.length + 8).trim();
  if (!record.startsWith(HEADER_START) || !kinds.includes(kind)) {
    reader.fail(`the header record ${kinds[0]} should be here`, reader.position - RECORD_BYTES);
  }
  return [kind, record.slice(48)];
}

function skipPadding(reader: ByteReader): void {
  reader.skip((RECORD_BYTES - (reader.position % RECORD_BYTES)) % RECORD_BYTES);
}

function readColumns(reader: ByteReader, count: number, entryBytes: number, isVersion8: boolean): SasColumn[] {
  reader.part = 'its variables';
  reader.require(count * entryBytes);
  let end = 0;
  const columns = Array.from({ length: count }, () => {
    const entry = reader.bytes(entryBytes);
    const text = (start: number, length: number): string =>
      withoutFill(entry.toString('latin1', start, start + length));
    const size = entry.readUInt16BE(4);
    return {
      name: (isVersion8 && text(88, 32)) || text(8, 8),
      label: text(16, 40),
      isString: entry.readUInt16BE(0) === 2,
      offset: (end += size) - size,
      size,
      formatName: text(56, 8),
      formatWidth: entry.readUInt16BE(64),
      formatDecimals: entry.readUInt16BE(66),
    };
  });
  skipPadding(reader);
  return columns;
}

/** Labels over 40 bytes, and in the later form format names over 8. */
function readLongLabels(reader: ByteReader, columns: SasColumn[], count: number, hasFormats: boolean): void {
  reader.part = 'its labels';
  for (let i = 0; i < count; i++) {
    const index = reader.unsigned(2) - 1;
    if (!columns[index]) reader.fail('there is a label for a variable that does not exist');
    const lengths = Array.from({ length: hasFormats ? 4 : 2 }, () => reader.unsigned(2));
    const [name, label, formatName] = lengths.map((length) => withoutFill(reader.byteString(length)));
    const column = columns[index];
    columns[index] = {
      ...column,
      name: name || column.name,
      label: label || column.label,
      formatName: formatName || column.formatName,
    };
  }
  skipPadding(reader);
}

/** Nothing says where the cases end, but for the header of the next dataset. */
function endOfCases(source: ByteSource, start: number): number {
  for (let position = start; position < source.size; position += SCAN_BYTES) {
    const bytes = readRange(source, position, SCAN_BYTES);
    for (let at = -1; (at = bytes.indexOf(`${HEADER_START}MEMB`, at + 1)) >= 0;) {
      if (at % RECORD_BYTES === 0) return position + at;
    }
  }
  return source.size;
}

function readMember(reader: ByteReader): Member {
  reader.part = 'the header of a dataset';
  const [kind, sizes] = readHeader(reader, 'MEMBER', 'MEMBV8');
  const isVersion8 = kind === 'MEMBV8';
  readHeader(reader, 'DSCRPTR', 'DSCPTV8');
  const [first, second] = [reader.byteString(RECORD_BYTES), reader.byteString(RECORD_BYTES)];
  const nameEnd = isVersion8 ? 40 : 16;
  const count = Number(readHeader(reader, 'NAMESTR', 'NAMSTV8')[1].slice(0, 10));
  if (!Number.isInteger(count) || count < 0)
    reader.fail('the number of variables is not a number', reader.position - 32);
  const columns = readColumns(reader, count, sizes.slice(27, 30) === '136' ? 136 : 140, isVersion8);
  let [next, numbers] = readHeader(reader, 'OBS', 'OBSV8', 'LABELV8', 'LABELV9');
  while (next.startsWith('LABEL')) {
    readLongLabels(reader, columns, Number(/\d{1,5}/.exec(numbers)?.[0]), next === 'LABELV9');
    [next, numbers] = readHeader(reader, 'OBSV8', 'LABELV9');
  }
  const rowLength = columns.reduce((total, { size }) => total + size, 0);
  if (rowLength > MAX_ROW_BYTES) reader.fail(ROW_TOO_LONG);
  for (const column of columns) {
    const fault = columnFault(column, rowLength);
    if (fault) reader.fail(fault);
  }
  return {
    name: withoutFill(first.slice(8, nameEnd)),
    label: withoutFill(second.slice(32, 72)),
    product: `SAS ${withoutFill(first.slice(nameEnd + 8, nameEnd + 16))}`,
    created: first.slice(64),
    columns,
    rowLength,
    start: reader.position,
    end: endOfCases(reader.source, reader.position),
    caseCount: (isVersion8 && Number(/^ +\d+/.exec(numbers)?.[0])) || undefined,
  };
}

/** The last record is filled with spaces, which must not be taken for blank cases. */
function endWithoutPadding(source: ByteSource, { start, end, rowLength }: Member): number {
  const tailStart = Math.max(start, end - RECORD_BYTES + 1);
  const filled =
    tailStart +
    readRange(source, tailStart, end - tailStart)
      .toString('latin1')
      .replace(/ +$/, '').length;
  return Math.min(end, start + Math.ceil((filled - start) / rowLength) * rowLength);
}

/** A missing value is a period, an underscore or a letter, followed by zeros. */
function readNumber(bytes: Uint8Array, at: number, size: number): number {
  const value = readIbmFloat(bytes, at, size);
  if (value !== 0) return value;
  const mark = bytes[at];
  return mark === 0x2e ? NaN : mark === 0x5f || (mark >= 0x41 && mark <= 0x5a) ? Infinity : 0;
}

function chooseMember(source: ByteSource, members: readonly Member[], options: ReadOptions): Member {
  const names = listSome(
    members.map(({ name }) => name),
    20,
  );
  const wanted = options.member?.toUpperCase();
  const member = members.find(({ name }) => wanted === undefined || name.toUpperCase() === wanted);
  if (!member) throw new UserError(`"${source.path}" has no dataset ${options.member}. It has: ${names}.`);
  if (wanted === undefined && members.length > 1) {
    options.note(`"${source.path}" holds the datasets ${names}. The first was read; DSET on GET SAS chooses another.`);
  }
  return member;
}

export function readTransport(source: ByteSource, options: ReadOptions): DataFile {
  if (readRange(source, 0, 2).toString() === '**') {
    throw new UserError(
      `"${source.path}" was made by PROC CPORT, whose format only SAS reads. Export it with the XPORT engine.`,
    );
  }
  const reader = new ByteReader(source);
  reader.littleEndian = false;
  readHeader(reader, 'LIBRARY', 'LIBV8');
  reader.skip(2 * RECORD_BYTES);
  const members: Member[] = [];
  do members.push(readMember(reader));
  while ((reader.position = members.at(-1)!.end) < source.size);
  const member = chooseMember(source, members, options);
  const { product, created, caseCount, start, rowLength } = member;
  const end = caseCount || !rowLength ? member.end : endWithoutPadding(source, member);
  const endsEarly = member.end % RECORD_BYTES > 0;
  const facts = { format: 'xpt', product, created, caseCount };
  return assembleSas(
    source,
    { ...member, facts, endsEarly, rows: () => streamOfRange(source, start, end), number: readNumber },
    options,
  );
}
