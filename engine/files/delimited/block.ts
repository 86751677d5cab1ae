// The block of cases that is being read. A numeric column stays in bytes until it meets a value that needs more.
import {
  BYTE_BIAS,
  BYTE_MISSING,
  BYTE_VALUES,
  byteChunk,
  encodeNumbers,
  textChunk,
  type Chunk,
} from '../../data/chunk';
import type { Value } from '../../values/value';
import type { CellFault, CellReader } from '../table/cell-reader';
import { FieldTable } from './field-table';
import type { Splitter } from './splitter';

export const [BYTES, DOUBLES, STRINGS] = [0, 1, 2];
/** Keeps the columns from starting at the same place in the processor's cache. */
const STRIDE_PADDING = 64;

/** The distinct fields of one column in this block, and what each was read as. */
interface Fields {
  readonly table: FieldTable;
  values: Value[];
  faults: (CellFault | undefined)[];
}

export class Block {
  readonly storage: Uint8Array;
  /** The codes of column `i` begin at `i * stride`. */
  readonly codes: Uint8Array;
  readonly stride: number;
  /** The longest string that each column has held, in bytes of UTF-8. */
  readonly longest: Int32Array;
  /** Whether some text was not valid in the file's encoding. */
  hasInvalidText = false;
  private readonly doubles: (Float64Array | undefined)[];
  private readonly stringCodes: (Uint16Array | undefined)[];
  private readonly fields: (Fields | undefined)[];

  constructor(
    readonly length: number,
    private readonly readers: readonly CellReader[],
    isString: readonly boolean[],
    private readonly splitter: Splitter,
  ) {
    this.stride = length + STRIDE_PADDING;
    this.storage = Uint8Array.from(isString, (string) => (string ? STRINGS : BYTES));
    this.codes = new Uint8Array(this.stride * readers.length);
    this.longest = new Int32Array(readers.length);
    this.doubles = readers.map(() => undefined);
    this.stringCodes = isString.map((string) => (string ? new Uint16Array(length) : undefined));
    this.fields = readers.map(() => undefined);
  }

  putNumber(column: number, row: number, value: number): void {
    if (this.storage[column] === BYTES) {
      const isSmall = (value | 0) === value && value >= -BYTE_BIAS && value < BYTE_MISSING - BYTE_BIAS;
      if (isSmall || value !== value) {
        this.codes[column * this.stride + row] = isSmall ? value + BYTE_BIAS : BYTE_MISSING;
        return;
      }
      this.widen(column, row);
    }
    this.doubles[column]![row] = value;
  }

  /** Stores a field of the splitter's window, and returns its fault if it has one. */
  putField(column: number, row: number, start: number, end: number): CellFault | undefined {
    const fields = (this.fields[column] ??= { table: new FieldTable(), values: [], faults: [] });
    const code = fields.table.add(this.splitter.window.bytes, start, end);
    if (code === fields.values.length) this.readField(column, fields, start, end);
    if (this.storage[column] === STRINGS) this.stringCodes[column]![row] = code;
    else this.putNumber(column, row, fields.values[code] as number);
    return fields.faults[code];
  }

  putMissing(column: number, row: number): void {
    if (this.storage[column] === STRINGS) this.putField(column, row, 0, 0);
    else this.putNumber(column, row, NaN);
  }

  /** Makes chunks of the first rows, and starts afresh. */
  take(rows: number): Chunk[] {
    return this.readers.map((_, column) => {
      const chunk = this.chunk(column, rows);
      const fields = this.fields[column];
      fields?.table.clear();
      if (fields) [fields.values, fields.faults] = [[], []];
      if (this.storage[column] === DOUBLES) this.storage[column] = BYTES;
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

  private widen(column: number, rows: number): void {
    const doubles = (this.doubles[column] ??= new Float64Array(this.length));
    for (let row = 0; row < rows; row++) doubles[row] = BYTE_VALUES[this.codes[column * this.stride + row]];
    this.storage[column] = DOUBLES;
  }

  private chunk(column: number, rows: number): Chunk {
    const first = column * this.stride;
    if (this.storage[column] === BYTES) return byteChunk(this.codes.subarray(first, first + rows));
    if (this.storage[column] === DOUBLES) return encodeNumbers(this.doubles[column]!, rows);
    // Different fields can be one string, as a and "a" are, but a chunk lists each string once.
    const distinct = new Map<string, number>();
    const merged = (this.fields[column]!.values as string[]).map(
      (value) => distinct.get(value) ?? distinct.set(value, distinct.size).size - 1,
    );
    const codes = this.stringCodes[column]!.subarray(0, rows);
    if (distinct.size < merged.length) for (let row = 0; row < rows; row++) codes[row] = merged[codes[row]];
    return textChunk([...distinct.keys()], codes);
  }
}
