// Encodes cases for a system file: chunks go into a matrix of cells slot by slot, and leave it case by case.
import { decodeNumbers, MAX_CHUNK_LENGTH, type Chunk, type TextChunk } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { reportProgress } from '../../data/progress';
import { END_OF_DATA, LITERAL, PADDING, SPACES } from '../../kernels/codes';
import type { ByteSink } from '../binary/byte-source';
import { CellMatrix } from '../binary/cell-matrix';
import { encodeChunk } from '../binary/text-column';
import { MAX_GROUP_BYTES, segmentWidths, slotsOfSegment } from './layout';

/** The codes that are numbers in a byte chunk but mean something else in a file. */
const RESERVED_CODES = [PADDING, END_OF_DATA, LITERAL, SPACES];
/** The words of the kernel's state. */
const [CODE_AT, POSITION] = [0, 1];
const SPACE = 0x20;

export function slotsOfVariable(width: number): number {
  return segmentWidths(width).reduce((total, segment) => total + slotsOfSegment(segment), 0);
}

class CaseEncoder {
  readonly matrix: CellMatrix;
  private readonly byCase: number;
  private readonly start: number;
  private readonly state: Int32Array;
  private readonly entries: number;
  private readonly ends: number;
  private readonly characters: number;

  constructor(
    slots: number,
    { caseCount, dictionary }: Dataset,
    private readonly output: ByteSink,
    private readonly isCompressed: boolean,
  ) {
    const widest = dictionary.variables.reduce((most, { width }) => Math.max(most, width), 0);
    const sizes = (rows: number): number[] => [
      CellMatrix.bytesByCase(slots, rows),
      slots * rows * 9 + 2 * MAX_GROUP_BYTES,
      rows * 2,
      MAX_CHUNK_LENGTH * 4,
      rows * widest,
    ];
    const { memory, rows } = (this.matrix = new CellMatrix(slots, caseCount, (rows) =>
      sizes(rows).reduce((a, b) => a + b),
    ));
    [this.byCase, this.start, this.entries, this.ends, this.characters] = sizes(rows).map((size) =>
      memory.reserve(size),
    );
    this.state = memory.wordsAt(memory.putWords(Int32Array.of(this.start, this.start)), 2);
  }

  putNumbers(slot: number, chunk: Chunk | undefined, from: number, to: number): void {
    const { matrix } = this;
    const { memory } = matrix;
    const [codes, literals] = matrix.addressesOf(slot);
    if (this.isCompressed && chunk?.kind === 'byte') {
      const column = Buffer.from(memory.bytes.buffer, codes, to - from);
      column.set(chunk.data.subarray(from, to));
      if (!RESERVED_CODES.some((code) => column.includes(code))) return;
    }
    decodeNumbers(chunk, from, to, memory.doublesAt(literals, to - from));
    memory.run.cellsOfNumbers(codes, literals, to - from);
  }

  /** The chunk holds the file's bytes. */
  putStrings(slot: number, width: number, chunk: TextChunk | undefined, from: number, to: number): void {
    const { matrix, entries, ends, characters } = this;
    const { memory, stride } = matrix;
    const [codes, literals] = matrix.addressesOf(slot);
    const cells = slotsOfVariable(width) * stride;
    memory.bytes.fill(SPACES, codes, codes + cells);
    if (!this.isCompressed) memory.bytes.fill(SPACE, literals, literals + cells * 8);
    if (!chunk) return;
    const isSmall = chunk.characters.length <= matrix.rows * width && chunk.ends.length <= MAX_CHUNK_LENGTH;
    const part = isSmall ? { ...chunk, data: chunk.data.subarray(from, to) } : stringsOfRows(chunk, from, to, width);
    memory.shorts.set(part.data, entries / 2);
    memory.words.set(part.ends, ends / 4);
    memory.bytes.set(part.characters, characters);
    memory.run.cellsOfStrings(entries, ends, characters, to - from, width, stride, codes, literals);
  }

  writeRows(rows: number): void {
    const { matrix, state, start, byCase } = this;
    const { memory, columns, stride, literalsAddress } = matrix;
    if (this.isCompressed) {
      matrix.giveCodes(byCase, rows);
      memory.run.compressCells(state.byteOffset, rows * columns, columns, stride, byCase, literalsAddress);
    } else {
      memory.run.transposeDoubles(literalsAddress, stride, columns, rows, start, columns);
      state[POSITION] = start + rows * columns * 8;
    }
    this.flush();
  }

  /** Writes all but an unfinished group, which moves to the front. */
  private flush(): void {
    const { state, start } = this;
    const { bytes } = this.matrix.memory;
    const whole = state[CODE_AT] & 7 ? state[CODE_AT] & ~7 : state[POSITION];
    this.output.write(bytes.subarray(start, whole));
    bytes.copyWithin(start, whole, state[POSITION]);
    state[POSITION] -= whole - start;
    state[CODE_AT] = start + (state[CODE_AT] & 7);
  }

  finish(): void {
    const { state } = this;
    while (state[CODE_AT] & 7) this.matrix.memory.bytes[state[CODE_AT]++] = PADDING;
    this.flush();
  }
}

/** One string for each of some rows, cut to a width: for a chunk whose strings are too many to pass at once. */
function stringsOfRows(
  { data, ends, characters }: TextChunk,
  from: number,
  to: number,
  width: number,
): Pick<TextChunk, 'data' | 'ends' | 'characters'> {
  const strings = Array.from(data.subarray(from, to), (entry) =>
    characters.subarray(entry ? ends[entry - 1] : 0, ends[entry]).subarray(0, width),
  );
  let total = 0;
  return {
    data: Uint16Array.from(strings.keys()),
    ends: Uint32Array.from(strings, ({ length }) => (total += length)),
    characters: Buffer.concat(strings),
  };
}

export function writeCases(dataset: Dataset, output: ByteSink, isCompressed: boolean): void {
  const { variables, encoding } = dataset.dictionary;
  let slotCount = 0;
  const slots = variables.map(({ width }) => (slotCount += slotsOfVariable(width)) - slotsOfVariable(width));
  const encoder = new CaseEncoder(slotCount, dataset, output, isCompressed);
  const { rows } = encoder.matrix;
  dataset.blockLengths.forEach((length, block) => {
    reportProgress(block / dataset.blockLengths.length);
    const chunks = variables.map((variable) => {
      const chunk = dataset.chunk(variable, block);
      return chunk?.kind === 'text' ? encodeChunk(chunk, encoding) : chunk;
    });
    for (let from = 0; from < length; from += rows) {
      const to = Math.min(length, from + rows);
      variables.forEach(({ width }, i) => {
        if (width) encoder.putStrings(slots[i], width, chunks[i] as TextChunk | undefined, from, to);
        else encoder.putNumbers(slots[i], chunks[i], from, to);
      });
      encoder.writeRows(to - from);
    }
  });
  encoder.finish();
}
