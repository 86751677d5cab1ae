// Writes cases as rows of text, for CSV and for the XML of spreadsheets. Each distinct value of a chunk is worded once,
// and the rows are then put together from bytes.
import { BYTE_VALUES, decodeNumbers, textEntries } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { reportProgress } from '../../data/progress';
import { isUserMissing } from '../../values/missing';
import type { Value } from '../../values/value';
import { blankValue, type Variable } from '../../values/variable';
import type { TableOptions } from '../data-file';

export interface ColumnWriter {
  /** The cell with whatever stands before and after it. */
  readonly cell: (value: Value) => string;
  /** Given if `cell` words an ordinary number as its plain digits between two ASCII texts. */
  readonly plain?: { readonly before: string; readonly after: string; readonly decimal: string };
}

const PIECE_BYTES = 1 << 19;
const WORD_BYTES = 4;
/** Keeps the columns from starting at the same place in the processor's cache. */
const STRIDE_PADDING = 16;
const MAX_PLAIN_DECIMALS = 8;
/** A sign, ten digits and a mark. */
const MAX_PLAIN_BYTES = 12;

/** What stands for a value in the file: itself, its label, or nothing if it is user-missing. */
export function exportedValue(variable: Variable, value: Value, { recodeMissing, useLabels }: TableOptions): Value {
  if (recodeMissing && isUserMissing(variable.missing, value)) return blankValue(variable);
  return (useLabels ? variable.valueLabels.get(value) : undefined) ?? value;
}

export function exportsAsIs({ missing, valueLabels }: Variable, { recodeMissing, useLabels }: TableOptions): boolean {
  return !(useLabels && valueLabels.size) && !(recodeMissing && (missing.values.length || missing.range));
}

/** The worded cells of one block. Each distinct one has a number, and lies in the pool from that bound to the next. */
class Cells {
  private pool = Buffer.allocUnsafe(1 << 16);
  /** The numbers of column `i` begin at `i * stride`. */
  private readonly numbers: Int32Array;
  private readonly stride: number;
  private readonly bounds: Uint32Array;
  private readonly scratch: Float64Array;
  private count = 0;
  /** The longest cell of the column in hand, and the sum of those of all columns. */
  private longest = 0;
  widest = 0;

  constructor(
    private readonly dataset: Dataset,
    private readonly writers: readonly ColumnWriter[],
  ) {
    const rows = dataset.blockLengths.reduce((most, length) => Math.max(most, length), 0);
    this.stride = rows + STRIDE_PADDING;
    this.numbers = new Int32Array(this.stride * writers.length);
    this.bounds = new Uint32Array(rows * writers.length + 1);
    this.scratch = new Float64Array(rows);
  }

  load(block: number): void {
    const { dataset, scratch } = this;
    const length = dataset.blockLengths[block];
    this.count = this.widest = 0;
    dataset.dictionary.variables.forEach((variable, column) => {
      const chunk = dataset.chunk(variable, block);
      const writer = this.writers[column];
      const numbers = this.numbers.subarray(column * this.stride, column * this.stride + length);
      this.longest = 0;
      if (!chunk) numbers.fill(this.addValue(writer, blankValue(variable)));
      else if (chunk.kind === 'text' || chunk.kind === 'byte') {
        numbers.set(chunk.data);
        this.addCoded(writer, chunk.kind === 'text' ? textEntries(chunk) : BYTE_VALUES, numbers);
      } else {
        decodeNumbers(chunk, 0, length, scratch);
        this.addNumbers(writer, numbers);
      }
      this.widest += this.longest;
    });
  }

  /** Copies four bytes at a time. What runs past a cell is overwritten by the next. */
  join(from: number, to: number): Buffer {
    const { numbers, bounds, stride, pool } = this;
    const piece = Buffer.allocUnsafe((to - from) * this.widest + WORD_BYTES);
    const source = new DataView(pool.buffer, pool.byteOffset, pool.length);
    const target = new DataView(piece.buffer, piece.byteOffset, piece.length);
    let at = 0;
    for (let row = from; row < to; row++) {
      for (let cell = row; cell < numbers.length; cell += stride) {
        const number = numbers[cell];
        const start = bounds[number];
        const length = bounds[number + 1] - start;
        target.setInt32(at, source.getInt32(start, true), true);
        for (let i = 4; i < length; i += 4) target.setInt32(at + i, source.getInt32(start + i, true), true);
        at += length;
      }
    }
    return piece.subarray(0, at);
  }

  /** Replaces a chunk's codes by the numbers of their cells. */
  private addCoded(writer: ColumnWriter, values: ArrayLike<Value>, codes: Int32Array): void {
    const known = new Int32Array(values.length).fill(-1);
    for (let row = 0; row < codes.length; row++) {
      const code = codes[row];
      if (known[code] < 0) known[code] = this.addValue(writer, values[code]);
      codes[row] = known[code];
    }
  }

  private addNumbers(writer: ColumnWriter, numbers: Int32Array): void {
    const { scratch } = this;
    for (let row = 0; row < numbers.length; row++) {
      numbers[row] = this.count;
      if (!writer.plain || !this.addPlain(writer.plain, row)) this.addValue(writer, scratch[row]);
    }
  }

  private reserve(bytes: number): number {
    const start = this.bounds[this.count];
    const needed = start + bytes + WORD_BYTES;
    if (needed > this.pool.length) this.pool = Buffer.concat([this.pool.subarray(0, start)], Math.ceil(needed * 1.5));
    return start;
  }

  private endCell(end: number): number {
    if (end - this.bounds[this.count] > this.longest) this.longest = end - this.bounds[this.count];
    this.bounds[++this.count] = end;
    return this.count - 1;
  }

  private addValue(writer: ColumnWriter, value: Value): number {
    const text = writer.cell(value);
    const start = this.reserve(text.length * 3);
    return this.endCell(start + this.pool.write(text, start, text.length * 3));
  }

  /** Writes the fewest digits that read back as a row's value, if they make a 32-bit integer. */
  private addPlain({ before, after, decimal }: NonNullable<ColumnWriter['plain']>, row: number): boolean {
    const value = this.scratch[row];
    const magnitude = Math.abs(value);
    if (!(magnitude >= 1e-4 || magnitude === 0)) return false;
    let decimals = 0;
    let scaled = Math.floor(magnitude + 0.5);
    for (let scale = 1; scaled / scale !== magnitude; scaled = Math.floor(magnitude * scale + 0.5)) {
      if (++decimals > MAX_PLAIN_DECIMALS) return false;
      scale *= 10;
    }
    if (scaled > 0x7fffffff) return false;
    let at = this.reserve(before.length + MAX_PLAIN_BYTES + after.length);
    const { pool } = this;
    for (let i = 0; i < before.length; i++) pool[at++] = before.charCodeAt(i);
    if (value < 0) pool[at++] = 45;
    let count = 1;
    for (let power = 10; power <= scaled || count <= decimals; power *= 10) count++;
    const end = (at += count + (decimals ? 1 : 0));
    for (let i = 0, digits = scaled | 0; i < count; i++) {
      if (decimals && i === decimals) pool[--at] = decimal.charCodeAt(0);
      const rest = (digits / 10) | 0;
      pool[--at] = 48 + digits - rest * 10;
      digits = rest;
    }
    for (let i = 0; i < after.length; i++) pool[end + i] = after.charCodeAt(i);
    this.endCell(end + after.length);
    return true;
  }
}

/** The dataset's rows in UTF-8, some at a time. There is one writer for each variable. */
export function* rowPieces(dataset: Dataset, writers: readonly ColumnWriter[]): Iterable<Buffer> {
  const cells = new Cells(dataset, writers);
  for (const [block, length] of dataset.blockLengths.entries()) {
    cells.load(block);
    const step = Math.ceil(PIECE_BYTES / cells.widest);
    for (let row = 0; row < length; row += step) yield cells.join(row, Math.min(length, row + step));
    reportProgress(dataset.blockStarts[block + 1] / dataset.caseCount);
  }
}

export function headingsOf({ dictionary }: Dataset, { headings, headingLabels }: TableOptions): string[] {
  return dictionary.variables.map(({ id, name, label }) => (headingLabels && label) || (headings?.get(id) ?? name));
}
