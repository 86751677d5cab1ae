// Decodes a system file's cases: first into a matrix of bytecodes, slot by slot, and from there into chunks. A column
// of small whole numbers is then already a byte chunk, and only the others are looked at value by value.
import { BYTE_BIAS, byteChunk, encodeNumbers, type Chunk } from '../../data/chunk';
import { readFloat } from '../../values/floats';
import type { RawBlock } from '../binary/assemble';
import type { ByteStream } from '../binary/byte-source';
import { TextInterner } from '../binary/text-column';
import type { CaseLayout, Field } from './fields';
import { END_OF_DATA, LITERAL, offsetOfSlot, PADDING, SlotMatrix, slotsHolding, SPACES } from './layout';
import type { SavHeader } from './records';

const INPUT_BYTES = 1 << 18;
/** Eight bytecodes and their literals. */
const MAX_GROUP_BYTES = 72;
/** Short, frequent calls let the compiler optimise the whole of a function and not just its loop. */
const STEP_BYTES = 2048;

/** Whether none of four bytecodes is padding, a literal or the end. It tests all four for a zero byte at once. */
function arePlainCodes(word: number): boolean {
  const marked = (word & 0xfefefefe) ^ 0xfcfcfcfc;
  return ((((word - 0x01010101) & ~word) | ((marked - 0x01010101) & ~marked)) & 0x80808080) === 0;
}

function putFourCodes(word: number, codes: Uint8Array, cell: number, stride: number): void {
  codes[cell] = word;
  codes[cell + stride] = word >> 8;
  codes[cell + 2 * stride] = word >> 16;
  codes[cell + 3 * stride] = word >> 24;
}

/** Fills the matrix with up to so many cases, and returns how many there were. */
interface CaseInput {
  fill(rows: number): number;
  readonly endedInsideCase: boolean;
}

class BytecodeInput implements CaseInput {
  endedInsideCase = false;
  private readonly bytes = new Uint8Array(INPUT_BYTES);
  private readonly words = new Int32Array(this.bytes.buffer);
  private length = 0;
  private isExhausted = false;
  private hasEnded = false;
  /** The next bytecode, which is at a multiple of 8 between groups, and the next literal or group. */
  private codeAt = 0;
  private position = 0;
  private cell = 0;

  constructor(
    private readonly stream: ByteStream,
    private readonly matrix: SlotMatrix,
  ) {}

  fill(rows: number): number {
    this.cell = 0;
    while (!this.hasEnded && this.cell !== rows) {
      const lastGroup = this.length - (this.isExhausted ? 8 : MAX_GROUP_BYTES);
      if (this.position > lastGroup && (this.codeAt & 7) === 0) this.refill();
      else this.decode(rows, Math.min(lastGroup, this.position + STEP_BYTES));
    }
    this.endedInsideCase ||= this.cell >= this.matrix.stride;
    return this.cell % this.matrix.stride;
  }

  private refill(): void {
    const { bytes, position, length } = this;
    if (this.isExhausted) {
      this.hasEnded = true;
      return;
    }
    bytes.copyWithin(0, position, length);
    this.length = length - position + this.stream(bytes.subarray(length - position));
    this.position = 0;
    this.isExhausted = this.length < bytes.length;
  }

  /** Stops when there are enough rows, or before a group that begins after `lastGroup`. */
  private decode(rows: number, lastGroup: number): void {
    const { bytes, words, length } = this;
    const { codes, words: literals, stride, slots } = this.matrix;
    const size = stride * slots;
    let { codeAt, position, cell } = this;
    for (;;) {
      if ((codeAt & 7) === 0) {
        if (position > lastGroup) break;
        codeAt = position;
        position += 8;
      }
      if ((codeAt & 3) === 0 && cell + 4 * stride < size && arePlainCodes(words[codeAt >> 2])) {
        putFourCodes(words[codeAt >> 2], codes, cell, stride);
        codeAt += 4;
        cell += 4 * stride;
        continue;
      }
      const code = bytes[codeAt++];
      if (code === PADDING) continue;
      if ((code & 0xfe) === END_OF_DATA) {
        if (code === END_OF_DATA || position + 8 > length) {
          this.hasEnded = true;
          this.endedInsideCase = code === LITERAL;
          break;
        }
        literals[cell << 1] = words[position >> 2];
        literals[(cell << 1) + 1] = words[(position >> 2) + 1];
        position += 8;
      }
      codes[cell] = code;
      cell += stride;
      if (cell >= size && (cell -= size - 1) === rows) break;
    }
    this.codeAt = codeAt;
    this.position = position;
    this.cell = cell;
  }
}

class PlainInput implements CaseInput {
  endedInsideCase = false;
  private readonly words: Int32Array;

  constructor(
    private readonly stream: ByteStream,
    private readonly matrix: SlotMatrix,
  ) {
    this.words = new Int32Array(Math.ceil(INPUT_BYTES / 8 / matrix.slots) * matrix.slots * 2);
    matrix.codes.fill(LITERAL);
  }

  fill(rows: number): number {
    const { words } = this;
    const { words: literals, slots, stride } = this.matrix;
    const caseBytes = slots * 8;
    let row = 0;
    while (row < rows) {
      const wanted = Math.min(words.byteLength, (rows - row) * caseBytes);
      const got = this.stream(new Uint8Array(words.buffer, 0, wanted));
      for (let from = 0, end = row + Math.floor(got / caseBytes); row < end; row++) {
        for (let slot = 0, to = row * 2; slot < slots; slot++, to += stride * 2) {
          literals[to] = words[from++];
          literals[to + 1] = words[from++];
        }
      }
      this.endedInsideCase ||= got % caseBytes > 0;
      if (got < wanted) break;
    }
    return row;
  }
}

class ChunkMaker {
  private readonly values: Float64Array;
  private readonly valueOfCode: Float64Array;
  private readonly interner: TextInterner;
  private readonly text: Uint8Array;
  private readonly space: number;

  constructor(
    private readonly matrix: SlotMatrix,
    private readonly header: SavHeader,
    private readonly systemMissing: number,
    widest: number,
  ) {
    this.values = new Float64Array(matrix.rows);
    this.valueOfCode = new Float64Array(256).map((_, code) => (code < END_OF_DATA ? code - header.bias : NaN));
    this.space = header.isEbcdic ? 0x40 : 0x20;
    this.interner = new TextInterner(matrix.rows, this.space);
    this.text = new Uint8Array(widest + 8);
  }

  numbers({ slot }: Field, rows: number): Chunk {
    const { matrix } = this;
    const { bias } = this.header;
    const first = slot * matrix.stride;
    const codes = matrix.codes.subarray(first, first + rows);
    if (bias === BYTE_BIAS && !codes.includes(LITERAL) && !codes.includes(SPACES)) return byteChunk(codes);
    this.decodeColumn(codes, first);
    return encodeNumbers(this.values, rows);
  }

  private decodeColumn(codes: Uint8Array, first: number): void {
    const { values, valueOfCode, systemMissing } = this;
    const { numbers, bytes } = this.matrix;
    const { floatLayout } = this.header;
    const rows = codes.length;
    const isNative = floatLayout === 'IDL';
    for (let row = 0; row < rows; row++) {
      const code = codes[row];
      if (code !== LITERAL) values[row] = valueOfCode[code];
      else {
        const value = isNative ? numbers[first + row] : readFloat(bytes, (first + row) * 8, floatLayout);
        values[row] = value > -Number.MAX_VALUE && value < Infinity && value !== systemMissing ? value : NaN;
      }
    }
  }

  strings(field: Field, rows: number): Chunk {
    this.intern(field, rows);
    return this.interner.take();
  }

  private intern({ slot, width }: Field, rows: number): void {
    const { codes, words, stride } = this.matrix;
    const { text, interner } = this;
    const view = new DataView(text.buffer);
    const spaces = this.space * 0x01010101;
    const slots = slotsHolding(width);
    for (let row = 0; row < rows; row++) {
      const first = slot * stride + row;
      let used = slots;
      while (used && codes[first + (used - 1) * stride] === SPACES) used--;
      for (let i = 0, cell = first; i < used; i++, cell += stride) {
        const code = codes[cell];
        // The code for the number zero stands for eight nulls.
        const fill = code === this.header.bias ? 0 : spaces;
        const at = offsetOfSlot(i);
        view.setInt32(at, code === LITERAL ? words[cell * 2] : fill, true);
        view.setInt32(at + 4, code === LITERAL ? words[cell * 2 + 1] : fill, true);
      }
      interner.add(text, 0, Math.min(width, offsetOfSlot(used)));
    }
  }
}

export interface CaseReading {
  readonly header: SavHeader;
  readonly layout: CaseLayout;
  /** A number that the file uses for the system-missing value besides the usual one, or NaN. */
  readonly systemMissing: number;
  readonly limit: number;
  /** Called if a further whole case follows the last one wanted. */
  readonly onSurplus?: () => void;
}

export function* readCases(stream: ByteStream, reading: CaseReading): Generator<RawBlock, boolean> {
  const { header, layout, systemMissing, limit, onSurplus } = reading;
  if (!layout.slotCount || !limit) return false;
  const matrix = new SlotMatrix(layout.slotCount, limit);
  const input = header.compression === 'none' ? new PlainInput(stream, matrix) : new BytecodeInput(stream, matrix);
  const widest = layout.fields.reduce((most, { width }) => Math.max(most, width), 0);
  const maker = new ChunkMaker(matrix, header, systemMissing, widest);
  for (let left = limit; left > 0;) {
    const length = input.fill(Math.min(left, matrix.rows));
    if (!length) return input.endedInsideCase;
    left -= length;
    const chunks = layout.fields.map((field) =>
      field.width ? maker.strings(field, length) : maker.numbers(field, length),
    );
    yield { length, chunks };
  }
  if (onSurplus && input.fill(1)) onSurplus();
  return false;
}
