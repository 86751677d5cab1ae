// Writes cases as rows of text, for CSV and for the XML of spreadsheets. Each distinct value of a chunk is worded once,
// and the rows are then put together from bytes.
import { BYTE_VALUES, decodeNumbers, textEntries, type Chunk } from '../../data/chunk';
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

const ROWS_PER_PIECE = 1024;
const MAX_PIECE_BYTES = 1 << 24;
const MAX_PLAIN_DECIMALS = 8;
/** A sign, 15 digits, a leading zero and a mark, rounded up. */
const MAX_PLAIN_BYTES = 24;

/** What stands for a value in the file: itself, its label, or nothing if it is user-missing. */
export function exportedValue(variable: Variable, value: Value, { recodeMissing, useLabels }: TableOptions): Value {
  if (recodeMissing && isUserMissing(variable.missing, value)) return blankValue(variable);
  return (useLabels ? variable.valueLabels.get(value) : undefined) ?? value;
}

export function exportsAsIs({ missing, valueLabels }: Variable, { recodeMissing, useLabels }: TableOptions): boolean {
  return !(useLabels && valueLabels.size) && !(recodeMissing && (missing.values.length || missing.range));
}

/** The cells of one column in one block: row `i` is in `pool` from `bounds[codes[i]]` to the next bound. */
class Cells {
  pool = Buffer.allocUnsafe(256);
  readonly codes: Uint16Array;
  readonly bounds: Uint32Array;
  longest = 0;
  private count = 0;

  constructor(
    private readonly writer: ColumnWriter,
    private readonly variable: Variable,
    private readonly scratch: Float64Array,
  ) {
    this.codes = new Uint16Array(scratch.length);
    this.bounds = new Uint32Array(Math.max(scratch.length, 256) + 1);
  }

  load(chunk: Chunk | undefined, length: number): void {
    const { codes, scratch } = this;
    this.count = this.longest = 0;
    if (!chunk) {
      this.addValue(blankValue(this.variable));
      codes.fill(0);
    } else if (chunk.kind === 'text' || chunk.kind === 'byte') {
      const values = chunk.kind === 'text' ? textEntries(chunk) : BYTE_VALUES;
      const places = new Int32Array(values.length).fill(-1);
      codes.set(chunk.data);
      for (let row = 0; row < length; row++) {
        const code = codes[row];
        if (places[code] < 0) places[code] = this.addValue(values[code]);
        codes[row] = places[code];
      }
    } else {
      decodeNumbers(chunk, 0, length, scratch);
      for (let row = 0; row < length; row++)
        codes[row] = this.addPlain(scratch[row]) ? row : this.addValue(scratch[row]);
    }
  }

  private reserve(bytes: number): number {
    const start = this.bounds[this.count];
    if (start + bytes > this.pool.length)
      this.pool = Buffer.concat([this.pool.subarray(0, start)], (start + bytes) * 2);
    return start;
  }

  private endCell(end: number): number {
    if (end - this.bounds[this.count] > this.longest) this.longest = end - this.bounds[this.count];
    this.bounds[++this.count] = end;
    return this.count - 1;
  }

  private addValue(value: Value): number {
    const text = this.writer.cell(value);
    const start = this.reserve(text.length * 3);
    return this.endCell(start + this.pool.write(text, start));
  }

  /** Writes the fewest digits that read back as the value, if they are few enough to find by scaling. */
  private addPlain(value: number): boolean {
    const { plain } = this.writer;
    const magnitude = Math.abs(value);
    if (!plain || !(magnitude >= 1e-4 || magnitude === 0)) return false;
    let decimals = 0;
    let digits = Math.floor(magnitude + 0.5);
    for (let scale = 1; digits / scale !== magnitude; digits = Math.floor(magnitude * scale + 0.5)) {
      if (++decimals > MAX_PLAIN_DECIMALS) return false;
      scale *= 10;
    }
    if (digits >= 1e15) return false;
    const { before, after } = plain;
    let at = this.reserve(before.length + MAX_PLAIN_BYTES + after.length);
    const { pool } = this;
    for (let i = 0; i < before.length; i++) pool[at++] = before.charCodeAt(i);
    if (value < 0) pool[at++] = 45;
    let count = 1;
    for (let power = 10; power <= digits || count <= decimals; power *= 10) count++;
    const end = (at += count + (decimals ? 1 : 0));
    for (let i = 0; i < count; i++) {
      if (decimals && i === decimals) pool[--at] = plain.decimal.charCodeAt(0);
      const rest = Math.floor(digits / 10);
      pool[--at] = 48 + (digits - rest * 10);
      digits = rest;
    }
    for (let i = 0; i < after.length; i++) pool[end + i] = after.charCodeAt(i);
    this.endCell(end + after.length);
    return true;
  }
}

function joinRows(columns: readonly Cells[], from: number, to: number): Buffer {
  const places = new Uint32Array(to - from + 1);
  for (const { codes, bounds } of columns) {
    for (let row = from; row < to; row++) places[row - from + 1] += bounds[codes[row] + 1] - bounds[codes[row]];
  }
  for (let i = 1; i < places.length; i++) places[i] += places[i - 1];
  const piece = Buffer.allocUnsafe(places[to - from]);
  for (const { codes, bounds, pool } of columns) {
    for (let row = from; row < to; row++) {
      let at = places[row - from];
      for (let i = bounds[codes[row]], end = bounds[codes[row] + 1]; i < end; i++) piece[at++] = pool[i];
      places[row - from] = at;
    }
  }
  return piece;
}

/** The dataset's rows in UTF-8, some at a time. There is one writer for each variable. */
export function* rowPieces(dataset: Dataset, writers: readonly ColumnWriter[]): Iterable<Buffer> {
  const { variables } = dataset.dictionary;
  const scratch = new Float64Array(dataset.blockLengths.reduce((most, length) => Math.max(most, length), 0));
  const columns = variables.map((variable, i) => new Cells(writers[i], variable, scratch));
  for (const [block, length] of dataset.blockLengths.entries()) {
    columns.forEach((cells, i) => cells.load(dataset.chunk(variables[i], block), length));
    const widest = columns.reduce((total, { longest }) => total + longest, 1);
    const step = Math.min(ROWS_PER_PIECE, Math.ceil(MAX_PIECE_BYTES / widest));
    for (let row = 0; row < length; row += step) yield joinRows(columns, row, Math.min(length, row + step));
    reportProgress(dataset.blockStarts[block + 1] / dataset.caseCount);
  }
}

export function headingsOf({ dictionary }: Dataset, { headings, headingLabels }: TableOptions): string[] {
  return dictionary.variables.map(({ id, name, label }) => (headingLabels && label) || (headings?.get(id) ?? name));
}
