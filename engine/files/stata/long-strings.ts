// The cell of a long string (strL) holds a variable's number and then a case's: the key of its text in a table.
import { streamOfRange, type ByteSource } from '../binary/byte-source';
import { readRows, type FieldReader } from '../binary/fixed-rows';
import { hasWideCounts, type Column, type StataFile } from './records';

export interface LongStrings {
  readonly find: (bytes: Uint8Array, at: number) => Uint8Array | undefined;
  readonly widths: ReadonlyMap<Column, number>;
  /** The cells whose text is not in the table. */
  readonly lostCount: number;
}

const EMPTY = new Uint8Array(0);

function finder({ longStrings, littleEndian }: StataFile, variableBytes: number): LongStrings['find'] {
  const read = (bytes: Uint8Array, start: number, end: number): number => {
    let value = 0;
    for (let i = start; i < end; i++) value = value * 256 + bytes[littleEndian ? start + end - 1 - i : i];
    return value;
  };
  return (bytes, at) => {
    const [variable, row] = [read(bytes, at, at + variableBytes), read(bytes, at + variableBytes, at + 8)];
    return variable || row ? longStrings.get(`${variable},${row}`) : EMPTY;
  };
}

/** A cell may point to a string first stored under another variable, so only the cells can tell a column's width. */
function measure(source: ByteSource, file: StataFile, variableBytes: number): LongStrings {
  const find = finder(file, variableBytes);
  const columns = file.columns.filter(({ type }) => type === 'long-string');
  const widths = new Map(columns.map((column) => [column, 1]));
  let lostCount = 0;
  const fields = columns.map((column): FieldReader => ({
    offset: column.offset,
    number({ bytes }, at) {
      const text = find(bytes, at);
      if (text) widths.set(column, Math.max(widths.get(column)!, text.length - (text.at(-1) === 0 ? 1 : 0)));
      else lostCount++;
      return 0;
    },
  }));
  const blocks = readRows(
    streamOfRange(source, file.dataOffset),
    file.rowLength,
    fields,
    columns.length && file.caseCount,
  );
  while (!blocks.next().done);
  return { find, widths, lostCount };
}

export function resolveLongStrings(source: ByteSource, file: StataFile): LongStrings {
  if (!hasWideCounts(file.release)) return measure(source, file, file.release === 117 ? 4 : 2);
  const standard = measure(source, file, 3);
  // R's haven writes release 119 with the cells of release 118.
  const other = standard.lostCount ? measure(source, file, 2) : standard;
  return other.lostCount < standard.lostCount ? other : standard;
}
