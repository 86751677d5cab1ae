// Encodes cases for a system file: chunks go into a matrix of bytecodes slot by slot, and leave it case by case.
import { BYTE_BIAS, decodeNumbers, type Chunk, type TextChunk } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { reportProgress } from '../../data/progress';
import type { ByteSink } from '../binary/byte-source';
import { encodeChunk } from '../binary/text-column';
import {
  END_OF_DATA,
  LITERAL,
  offsetOfSlot,
  PADDING,
  SEGMENT_SLOTS,
  segmentWidths,
  SlotMatrix,
  slotsHolding,
  slotsOfSegment,
  SPACES,
  SYSTEM_MISSING,
} from './layout';

const OUTPUT_BYTES = 1 << 18;
/** Short, frequent calls let the compiler optimise the whole of a function and not just its loop. */
const STEP_ROWS = 32;
const FOUR_SPACES = 0x20202020;
/** The codes that are numbers in a byte chunk but mean something else in a file. */
const RESERVED_CODES = [PADDING, END_OF_DATA, LITERAL, SPACES];

export function slotsOfVariable(width: number): number {
  return segmentWidths(width).reduce((total, segment) => total + slotsOfSegment(segment), 0);
}

class CaseEncoder {
  private readonly bytes: Uint8Array;
  private readonly words: Int32Array;
  private readonly values: Float64Array;
  /** Where the next bytecode goes, which is a multiple of 8 between groups, and the next literal or group. */
  private codeAt = 0;
  private position = 0;

  constructor(
    private readonly matrix: SlotMatrix,
    private readonly output: ByteSink,
    private readonly isCompressed: boolean,
  ) {
    this.bytes = new Uint8Array(OUTPUT_BYTES + matrix.slots * 9 + 80 - (matrix.slots % 8));
    this.words = new Int32Array(this.bytes.buffer);
    this.values = new Float64Array(matrix.rows);
  }

  putNumbers(slot: number, chunk: Chunk | undefined, from: number, to: number): void {
    const { values, isCompressed } = this;
    const { codes, numbers, stride } = this.matrix;
    const first = slot * stride;
    if (isCompressed && chunk?.kind === 'byte') {
      const column = codes.subarray(first, first + to - from);
      column.set(chunk.data.subarray(from, to));
      if (!RESERVED_CODES.some((code) => column.includes(code))) return;
    }
    decodeNumbers(chunk, from, to, values);
    for (let row = 0; row < to - from; row++) {
      const value = values[row];
      const isSmall = (value | 0) === value && value > -BYTE_BIAS && value < END_OF_DATA - BYTE_BIAS;
      codes[first + row] = isSmall ? value + BYTE_BIAS : value === value ? LITERAL : SYSTEM_MISSING;
      numbers[first + row] = value === value ? value : -Number.MAX_VALUE;
    }
  }

  /** The chunk holds the file's bytes. */
  putStrings(slot: number, width: number, chunk: TextChunk | undefined, from: number, to: number): void {
    const { codes, bytes, words, stride } = this.matrix;
    const [first, end] = [slot * stride, (slot + slotsOfVariable(width)) * stride];
    codes.fill(SPACES, first, end);
    if (!this.isCompressed) words.fill(FOUR_SPACES, first * 2, end * 2);
    if (!chunk) return;
    const { data, ends, characters } = chunk;
    for (let row = 0; row < to - from; row++) {
      const entry = data[from + row];
      const start = entry ? ends[entry - 1] : 0;
      const length = Math.min(width, ends[entry] - start);
      for (let i = 0, used = slotsHolding(length), cell = first + row; i < used; i++, cell += stride) {
        const offset = offsetOfSlot(i);
        const count = Math.min(length - offset, (i + 1) % SEGMENT_SLOTS ? 8 : 7);
        codes[cell] = LITERAL;
        words[cell * 2] = words[cell * 2 + 1] = FOUR_SPACES;
        for (let k = 0; k < count; k++) bytes[cell * 8 + k] = characters[start + offset + k];
      }
    }
  }

  writeRows(rows: number): void {
    for (let row = 0; row < rows;) {
      const end = Math.min(rows, row + STEP_ROWS);
      row = this.isCompressed ? this.compress(row, end) : this.copy(row, end);
      if (this.position >= OUTPUT_BYTES) this.flush();
    }
  }

  /** These two go on until the buffer is full, and return the next row. */
  private compress(row: number, rows: number): number {
    const { bytes, words } = this;
    const { codes, words: literals, stride, slots } = this.matrix;
    const size = stride * slots;
    let { codeAt, position } = this;
    for (; row < rows && position < OUTPUT_BYTES; row++) {
      for (let cell = row; cell < size; cell += stride) {
        if ((codeAt & 7) === 0) {
          codeAt = position;
          position += 8;
        }
        const code = codes[cell];
        bytes[codeAt++] = code;
        if (code !== LITERAL) continue;
        words[position >> 2] = literals[cell << 1];
        words[(position >> 2) + 1] = literals[(cell << 1) + 1];
        position += 8;
      }
    }
    this.codeAt = codeAt;
    this.position = position;
    return row;
  }

  private copy(row: number, rows: number): number {
    const { words } = this;
    const { words: literals, stride, slots } = this.matrix;
    let at = this.position >> 2;
    for (; row < rows && at * 4 < OUTPUT_BYTES; row++) {
      for (let slot = 0, from = row * 2; slot < slots; slot++, from += stride * 2) {
        words[at++] = literals[from];
        words[at++] = literals[from + 1];
      }
    }
    this.position = at * 4;
    return row;
  }

  /** Writes all but an unfinished group, which moves to the front. */
  private flush(): void {
    const whole = this.codeAt & 7 ? this.codeAt & ~7 : this.position;
    this.output.write(this.bytes.subarray(0, whole));
    this.bytes.copyWithin(0, whole, this.position);
    this.position -= whole;
    this.codeAt &= 7;
  }

  finish(): void {
    while (this.codeAt & 7) this.bytes[this.codeAt++] = PADDING;
    this.flush();
  }
}

export function writeCases(dataset: Dataset, output: ByteSink, isCompressed: boolean): void {
  const { variables, encoding } = dataset.dictionary;
  let slotCount = 0;
  const slots = variables.map(({ width }) => (slotCount += slotsOfVariable(width)) - slotsOfVariable(width));
  const matrix = new SlotMatrix(slotCount, dataset.caseCount);
  const encoder = new CaseEncoder(matrix, output, isCompressed);
  dataset.blockLengths.forEach((length, block) => {
    reportProgress(block / dataset.blockLengths.length);
    const chunks = variables.map((variable) => {
      const chunk = dataset.chunk(variable, block);
      return chunk?.kind === 'text' ? encodeChunk(chunk, encoding) : chunk;
    });
    for (let from = 0; from < length; from += matrix.rows) {
      const to = Math.min(length, from + matrix.rows);
      variables.forEach(({ width }, i) => {
        if (width) encoder.putStrings(slots[i], width, chunks[i] as TextChunk | undefined, from, to);
        else encoder.putNumbers(slots[i], chunks[i], from, to);
      });
      encoder.writeRows(to - from);
    }
  });
  encoder.finish();
}
