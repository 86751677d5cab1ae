// The block of cases that is being read. Numbers go into a matrix of cells, and each distinct text is read only once.
import { textChunk, type Chunk } from '../../data/chunk';
import { BYTE_BIAS, BYTE_MISSING, END_OF_DATA, LITERAL } from '../../kernels/codes';
import type { Value } from '../../values/value';
import type { CellMatrix } from '../binary/cell-matrix';
import type { CellFault, CellReader } from '../table/cell-reader';
import { FieldTable } from './field-table';
import type { Splitter } from './splitter';

/** The distinct fields of one column in this block, and what each was read as. */
interface Fields {
  readonly table: FieldTable;
  values: Value[];
  faults: (CellFault | undefined)[];
}

export class Block {
  /** The longest string that each column has held, in bytes of UTF-8. */
  readonly longest: Int32Array;
  /** Whether some text was not valid in the file's encoding. */
  hasInvalidText = false;
  /** Absent for a numeric column. */
  private readonly stringCodes: (Uint16Array | undefined)[];
  private readonly fields: (Fields | undefined)[];

  constructor(
    readonly matrix: CellMatrix,
    private readonly readers: readonly CellReader[],
    isString: readonly boolean[],
    private readonly splitter: Splitter,
  ) {
    this.longest = new Int32Array(readers.length);
    this.stringCodes = isString.map((string) => (string ? new Uint16Array(matrix.rows) : undefined));
    this.fields = readers.map(() => undefined);
  }

  putNumber(column: number, row: number, value: number): void {
    const { codes, literals, stride } = this.matrix;
    const cell = column * stride + row;
    const isSmall = (value | 0) === value && value >= -BYTE_BIAS && value < END_OF_DATA - BYTE_BIAS;
    codes[cell] = isSmall ? value + BYTE_BIAS : value === value ? LITERAL : BYTE_MISSING;
    if (codes[cell] === LITERAL) literals[cell] = value;
  }

  /** Stores a field of the splitter's window, and returns its fault if it has one. */
  putField(column: number, row: number, start: number, end: number): CellFault | undefined {
    const fields = (this.fields[column] ??= { table: new FieldTable(), values: [], faults: [] });
    const code = fields.table.add(this.splitter.window.bytes, start, end);
    if (code === fields.values.length) this.readField(column, fields, start, end);
    const stringCodes = this.stringCodes[column];
    if (stringCodes) stringCodes[row] = code;
    else this.putNumber(column, row, fields.values[code] as number);
    return fields.faults[code];
  }

  putMissing(column: number, row: number): void {
    if (this.stringCodes[column]) this.putField(column, row, 0, 0);
    else this.putNumber(column, row, NaN);
  }

  /** Makes chunks of the first rows, and starts afresh. */
  take(rows: number): Chunk[] {
    return this.readers.map((_, column) => {
      const chunk = this.chunk(column, rows);
      const fields = this.fields[column];
      fields?.table.clear();
      if (fields) [fields.values, fields.faults] = [[], []];
      return chunk;
    });
  }

  private readField(column: number, fields: Fields, start: number, end: number): void {
    const result = this.readers[column](this.splitter.textBetween(start, end));
    const value = typeof result === 'object' ? result.value : result;
    fields.values.push(value);
    fields.faults.push(typeof result === 'object' ? result : undefined);
    if (typeof value !== 'string') return;
    if (value.length * 3 > this.longest[column])
      this.longest[column] = Math.max(this.longest[column], Buffer.byteLength(value));
    this.hasInvalidText ||= /[\udc80-\udcff]/u.test(value);
  }

  private chunk(column: number, rows: number): Chunk {
    const codes = this.stringCodes[column]?.subarray(0, rows);
    if (!codes) return this.matrix.numberChunk(column, rows);
    // Different fields can be one string, as a and "a" are, but a chunk lists each string once.
    const distinct = new Map<string, number>();
    const merged = (this.fields[column]!.values as string[]).map(
      (value) => distinct.get(value) ?? distinct.set(value, distinct.size).size - 1,
    );
    if (distinct.size < merged.length) for (let row = 0; row < rows; row++) codes[row] = merged[codes[row]];
    return textChunk([...distinct.keys()], codes);
  }
}
