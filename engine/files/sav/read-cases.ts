// Decodes a system file's cases: first into a matrix of cells, with a column for each slot, and from there into chunks.
import { MAX_CHUNK_LENGTH, type Chunk } from '../../data/chunk';
import { LITERAL } from '../../kernels/codes';
import { readFloat } from '../../values/floats';
import type { RawBlock } from '../binary/assemble';
import type { ByteStream } from '../binary/byte-source';
import { CellMatrix, type NumberCoding } from '../binary/cell-matrix';
import { rawTextChunk } from '../binary/text-column';
import type { CaseLayout, Field } from './fields';
import { MAX_GROUP_BYTES, slotsHolding } from './layout';
import type { SavHeader } from './records';

const INPUT_BYTES = 1 << 18;
/** Room for the hash table of a block's strings, and for the number and end of each. */
const INTERNING_BYTES = MAX_CHUNK_LENGTH * 10;
/** The words of the kernel's state. */
const [CODE_AT, POSITION, COUNT] = [0, 1, 2];

/** Fills the matrix with up to so many cases, and returns how many there were. */
interface CaseInput {
  fill(rows: number): number;
  readonly endedInsideCase: boolean;
}

class BytecodeInput implements CaseInput {
  endedInsideCase = false;
  private readonly start: number;
  private readonly byCase: number;
  private readonly state: Int32Array;
  private end: number;
  private isExhausted = false;
  private hasEnded = false;

  constructor(
    private readonly stream: ByteStream,
    private readonly matrix: CellMatrix,
  ) {
    const { memory, columns, rows } = matrix;
    this.start = this.end = memory.reserve(INPUT_BYTES);
    this.byCase = memory.reserve(CellMatrix.bytesByCase(columns, rows));
    this.state = memory.wordsAt(memory.putWords(Int32Array.of(0, this.start, 0)), 3);
  }

  fill(rows: number): number {
    const { matrix, state, byCase } = this;
    const { memory, columns, stride, literalsAddress } = matrix;
    const wanted = rows * columns;
    state[COUNT] = 0;
    while (!this.hasEnded && state[COUNT] < wanted) {
      const { end } = this;
      const lastGroup = end - (this.isExhausted ? 8 : MAX_GROUP_BYTES);
      if (state[POSITION] > lastGroup && (state[CODE_AT] & 7) === 0) this.refill();
      else {
        const at = state.byteOffset;
        const ending = memory.run.expandCells(at, lastGroup, end, wanted, columns, stride, byCase, literalsAddress);
        this.hasEnded = ending !== 0;
        this.endedInsideCase = ending === LITERAL;
      }
    }
    this.endedInsideCase ||= state[COUNT] % columns > 0;
    const length = Math.floor(state[COUNT] / columns);
    matrix.takeCodes(byCase, length);
    return length;
  }

  private refill(): void {
    if (this.isExhausted) {
      this.hasEnded = true;
      return;
    }
    const { start, state } = this;
    const { bytes } = this.matrix.memory;
    const kept = start + this.end - state[POSITION];
    bytes.copyWithin(start, state[POSITION], this.end);
    this.end = kept + this.stream(bytes.subarray(kept, start + INPUT_BYTES));
    state[POSITION] = start;
    this.isExhausted = this.end < start + INPUT_BYTES;
  }
}

class PlainInput implements CaseInput {
  endedInsideCase = false;
  private readonly input: Uint8Array;

  constructor(
    private readonly stream: ByteStream,
    private readonly matrix: CellMatrix,
  ) {
    const caseBytes = matrix.columns * 8;
    const size = Math.ceil(INPUT_BYTES / caseBytes) * caseBytes;
    this.input = matrix.memory.bytesAt(matrix.memory.reserve(size), size);
    matrix.codes.fill(LITERAL);
  }

  fill(rows: number): number {
    const { input } = this;
    const { memory, columns, stride, literalsAddress } = this.matrix;
    const caseBytes = columns * 8;
    let row = 0;
    while (row < rows) {
      const wanted = Math.min(input.length, (rows - row) * caseBytes);
      const got = this.stream(input.subarray(0, wanted));
      const count = Math.floor(got / caseBytes);
      memory.run.transposeDoubles(input.byteOffset, columns, count, columns, literalsAddress + row * 8, stride);
      row += count;
      this.endedInsideCase ||= got % caseBytes > 0;
      if (got < wanted) break;
    }
    return row;
  }
}

class ChunkMaker {
  private readonly coding: NumberCoding;
  private readonly places: number;
  private readonly table: number;
  private readonly entries: number;
  private readonly ends: number;
  private readonly characters: number;

  constructor(
    private readonly matrix: CellMatrix,
    private readonly header: SavHeader,
    systemMissing: number,
    widest: number,
  ) {
    const { memory, rows } = matrix;
    this.coding = { bias: header.bias, missing: [-Number.MAX_VALUE, systemMissing] };
    this.places = 2 ** Math.ceil(Math.log2(rows * 2));
    this.table = memory.reserve(this.places * 2);
    this.entries = memory.reserve(rows * 2);
    this.ends = memory.reserve(4 + rows * 4) + 4;
    this.characters = memory.reserve(rows * widest);
  }

  numbers({ slot }: Field, rows: number): Chunk {
    const { matrix } = this;
    const { floatLayout } = this.header;
    if (floatLayout !== 'IDL') {
      const { codes, literals, literalsAddress, memory, stride } = matrix;
      for (let cell = slot * stride; cell < slot * stride + rows; cell++) {
        if (codes[cell] === LITERAL) literals[cell] = readFloat(memory.bytes, literalsAddress + cell * 8, floatLayout);
      }
    }
    return matrix.numberChunk(slot, rows, this.coding);
  }

  strings({ slot, width }: Field, rows: number): Chunk {
    const { matrix, table, places, entries, ends, characters } = this;
    const { memory, stride } = matrix;
    const { bias, isEbcdic } = this.header;
    const count = memory.run.internStrings(
      ...matrix.addressesOf(slot),
      ...([
        stride,
        rows,
        width,
        slotsHolding(width),
        Number.isInteger(bias) ? bias : -1,
        isEbcdic ? 0x40 : 0x20,
      ] as const),
      ...([table, places, entries, ends, characters] as const),
    );
    const bounds = new Uint32Array(memory.bytes.buffer, ends, count);
    return rawTextChunk(memory.shortsAt(entries, rows), bounds, memory.bytesAt(characters, bounds[count - 1]));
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
  const { slotCount, fields } = layout;
  if (!slotCount || !limit) return false;
  const widest = fields.reduce((most, { width }) => Math.max(most, width), 0);
  const matrix = new CellMatrix(
    slotCount,
    limit,
    (rows) => INPUT_BYTES + CellMatrix.bytesByCase(slotCount, rows) + INTERNING_BYTES + rows * widest,
  );
  const input = header.compression === 'none' ? new PlainInput(stream, matrix) : new BytecodeInput(stream, matrix);
  const maker = new ChunkMaker(matrix, header, systemMissing, widest);
  for (let left = limit; left > 0;) {
    const length = input.fill(Math.min(left, matrix.rows));
    if (!length) return input.endedInsideCase;
    left -= length;
    const chunks = fields.map((field) => (field.width ? maker.strings(field, length) : maker.numbers(field, length)));
    yield { length, chunks };
  }
  if (onSurplus && input.fill(1)) onSurplus();
  return false;
}
