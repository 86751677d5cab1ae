// Writes cases as rows of text, for CSV and for the XML of spreadsheets. Each distinct value of a chunk is worded once,
// and the rows are then put together from bytes.
import { BYTE_VALUES, decodeNumbers, textEntries } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { reportProgress } from '../../data/progress';
import { KernelMemory, OVERRUN_BYTES } from '../../kernels/memory';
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
/** Keeps the columns from starting at the same place in the processor's cache. */
const STRIDE_PADDING = 16;
/** A cell begins with its length. */
const LENGTH_BYTES = 4;
/** A sign, 15 digits and a mark. */
const MAX_PLAIN_BYTES = 17;
/** The rows that are worded at one time hold values of at most this size in all. */
const MAX_VALUE_BYTES = 1 << 25;

/** What stands for a value in the file: itself, its label, or nothing if it is user-missing. */
export function exportedValue(variable: Variable, value: Value, { recodeMissing, useLabels }: TableOptions): Value {
  if (recodeMissing && isUserMissing(variable.missing, value)) return blankValue(variable);
  return (useLabels ? variable.valueLabels.get(value) : undefined) ?? value;
}

export function exportsAsIs({ missing, valueLabels }: Variable, { recodeMissing, useLabels }: TableOptions): boolean {
  return !(useLabels && valueLabels.size) && !(recodeMissing && (missing.values.length || missing.range));
}

/** The worded cells of some rows. They lie at the end of a kernel's memory, which is replaced when they outgrow it. */
class Cells {
  readonly rows: number;
  /** The most that a row can take. */
  private widest = 0;
  /** The longest cell of the column in hand. */
  private longest = 0;
  private memory: KernelMemory;
  private text: Buffer;
  private readonly stride: number;
  /** The addresses of each row's cell, by column; of the cell of each code; of a column's numbers; and of the pool. */
  private readonly cells: number;
  private readonly known: number;
  private readonly values: number;
  private readonly pool: number;
  private next = 0;

  constructor(
    private readonly dataset: Dataset,
    private readonly writers: readonly ColumnWriter[],
  ) {
    const longestBlock = dataset.blockLengths.reduce((most, length) => Math.max(most, length), 0);
    const caseBytes = dataset.dictionary.variables.reduce((sum, { width }) => sum + Math.max(8, width), 0);
    this.rows = Math.min(longestBlock, Math.ceil(MAX_VALUE_BYTES / caseBytes));
    this.stride = this.rows + STRIDE_PADDING;
    const sizes = [this.stride * writers.length * 4, 4 << 16, this.rows * 8, 2 * PIECE_BYTES];
    const memory = (this.memory = new KernelMemory(sizes.reduce((a, b) => a + b)));
    [this.cells, this.known, this.values, this.pool] = sizes.map((size) => memory.reserve(size));
    this.text = Buffer.from(memory.bytes.buffer);
  }

  /** Gives some rows of a block, some at a time. */
  *pieces(block: number, from: number, to: number): Iterable<Buffer> {
    [this.next, this.widest] = [this.pool, 0];
    this.writers.forEach((_, column) => this.addColumn(column, block, from, to));
    const step = Math.ceil(PIECE_BYTES / this.widest);
    this.makeRoom(Math.min(step, to - from) * this.widest);
    const { memory, cells, stride, writers, next } = this;
    for (let row = 0; row < to - from; row += step) {
      const end = memory.run.joinCells(cells, stride, writers.length, row, Math.min(to - from, row + step), next);
      yield Buffer.from(memory.bytes.subarray(next, end));
    }
  }

  private addColumn(column: number, block: number, from: number, to: number): void {
    const variable = this.dataset.dictionary.variables[column];
    const chunk = this.dataset.chunk(variable, block);
    const writer = this.writers[column];
    const cells = this.cells + column * this.stride * 4;
    this.longest = 0;
    if (!chunk) {
      const blank = this.addText(writer.cell(blankValue(variable)));
      this.memory.wordsAt(cells, to - from).fill(blank);
    } else if (chunk.kind === 'text' || chunk.kind === 'byte') {
      this.memory.words.set(chunk.data.subarray(from, to), cells / 4);
      this.addCoded(writer, chunk.kind === 'text' ? textEntries(chunk) : BYTE_VALUES, cells, to - from);
    } else {
      decodeNumbers(chunk, from, to, this.memory.doublesAt(this.values, to - from));
      this.addNumbers(writer, cells, to - from);
    }
    this.widest += this.longest;
  }

  /** Replaces a chunk's codes by their cells. */
  private addCoded(writer: ColumnWriter, values: ArrayLike<Value>, cells: number, rows: number): void {
    const { known } = this;
    this.memory.wordsAt(known, values.length).fill(0);
    for (let row = 0; (row = this.memory.run.numberCodedCells(cells, row, rows, known)) < rows;) {
      const code = this.memory.words[cells / 4 + row];
      const cell = this.addText(writer.cell(values[code]));
      this.memory.words[known / 4 + code] = cell;
    }
  }

  private addNumbers({ cell, plain }: ColumnWriter, cells: number, rows: number): void {
    const { values, known: state } = this;
    const [before, after] = plain ? [this.addText(plain.before), this.addText(plain.after)] : [];
    const plainBytes = plain ? plain.before.length + MAX_PLAIN_BYTES + plain.after.length : 0;
    this.longest = plainBytes;
    for (let row = 0; row < rows; row++) {
      if (plain) {
        this.makeRoom((rows - row) * (LENGTH_BYTES + plainBytes));
        const { run, words } = this.memory;
        words[state / 4] = this.next;
        row = run.wordPlainNumbers(state, values, row, rows, before!, after!, plain.decimal.charCodeAt(0), cells);
        this.next = words[state / 4];
        if (row === rows) break;
      }
      const worded = this.addText(cell(this.memory.doubles[values / 8 + row]));
      this.memory.words[cells / 4 + row] = worded;
    }
  }

  private makeRoom(bytes: number): void {
    const needed = this.next + bytes + OVERRUN_BYTES;
    if (needed <= this.memory.bytes.length) return;
    const used = this.memory.bytes.subarray(0, this.next);
    this.memory = new KernelMemory(needed * 1.5);
    this.memory.bytes.set(used);
    this.text = Buffer.from(this.memory.bytes.buffer);
  }

  private addText(text: string): number {
    this.makeRoom(LENGTH_BYTES + text.length * 3);
    const cell = this.next;
    const length = this.text.write(text, cell + LENGTH_BYTES, text.length * 3);
    this.text.writeInt32LE(length, cell);
    this.next += LENGTH_BYTES + length;
    if (length > this.longest) this.longest = length;
    return cell;
  }
}

/** The dataset's rows in UTF-8, some at a time. There is one writer for each variable. */
export function* rowPieces(dataset: Dataset, writers: readonly ColumnWriter[]): Iterable<Buffer> {
  const cells = new Cells(dataset, writers);
  for (const [block, length] of dataset.blockLengths.entries()) {
    for (let row = 0; row < length; row += cells.rows)
      yield* cells.pieces(block, row, Math.min(length, row + cells.rows));
    reportProgress(dataset.blockStarts[block + 1] / dataset.caseCount);
  }
}

export function headingsOf({ dictionary }: Dataset, { headings, headingLabels }: TableOptions): string[] {
  return dictionary.variables.map(({ id, name, label }) => (headingLabels && label) || (headings?.get(id) ?? name));
}
