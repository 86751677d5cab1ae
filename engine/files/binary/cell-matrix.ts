import { byteChunk, encodeNumbersAt, MAX_CHUNK_LENGTH, type NumberChunk } from '../../data/chunk';
import { BYTE_BIAS } from '../../kernels/codes';
import { KernelMemory } from '../../kernels/memory';

/** A wide file gets blocks of fewer cases. */
const MAX_CELLS = 1 << 23;
/** Transposing works on so many rows and columns at a time. */
const TILE = 16;

/** How the bytecodes and literals of a file stand for numbers. */
export interface NumberCoding {
  readonly bias: number;
  /** Literals that mean the system-missing value, or NaN. */
  readonly missing: readonly [number, number];
}

const PLAIN_CODING: NumberCoding = { bias: BYTE_BIAS, missing: [NaN, NaN] };

/**
 * A block of cases in a kernel's memory, column by column: the cell of a column and row is `column * stride + row`. Each
 * cell has a bytecode, and eight bytes that count only if that is LITERAL. So a column of small whole numbers is already
 * a byte chunk, and the memory for its literals is never touched.
 */
export class CellMatrix {
  readonly rows: number;
  readonly stride: number;
  readonly memory: KernelMemory;
  readonly codesAddress: number;
  readonly literalsAddress: number;
  readonly codes: Uint8Array;
  readonly literals: Float64Array;
  private readonly valuesAddress: number;

  /** `extraBytes` says how much more memory the caller will reserve, given the number of rows. */
  constructor(
    readonly columns: number,
    caseCount: number,
    extraBytes: (rows: number) => number,
  ) {
    const rows = (this.rows = Math.max(1, Math.min(caseCount, MAX_CHUNK_LENGTH, Math.floor(MAX_CELLS / columns))));
    // A stride that is a power of two would put a whole case in one set of the processor's cache.
    this.stride = rows + (rows >= 1024 ? 72 : 1);
    const [cells, spare] = [columns * this.stride, TILE * this.stride];
    this.memory = new KernelMemory(cells * 9 + spare + rows * 8 + extraBytes(rows));
    this.codesAddress = this.memory.reserve(cells + spare);
    this.literalsAddress = this.memory.reserve(cells * 8);
    this.valuesAddress = this.memory.reserve(rows * 8);
    this.codes = this.memory.bytesAt(this.codesAddress, cells);
    this.literals = this.memory.doublesAt(this.literalsAddress, cells);
  }

  /** The room that `takeCodes` and `giveCodes` need for a block's bytecodes, case after case. */
  static bytesByCase(columns: number, rows: number): number {
    return columns * (rows + TILE);
  }

  takeCodes(byCase: number, rows: number): void {
    this.memory.run.transposeBytes(byCase, this.columns, rows, this.columns, this.codesAddress, this.stride);
  }

  giveCodes(byCase: number, rows: number): void {
    this.memory.run.transposeBytes(this.codesAddress, this.stride, this.columns, rows, byCase, this.columns);
  }

  /** The addresses of a column's first bytecode and literal. */
  addressesOf(column: number): [codes: number, literals: number] {
    return [this.codesAddress + column * this.stride, this.literalsAddress + column * this.stride * 8];
  }

  numberChunk(column: number, rows: number, { bias, missing } = PLAIN_CODING): NumberChunk {
    const { memory, valuesAddress } = this;
    const codes = this.codesAddress + column * this.stride;
    if (bias === BYTE_BIAS && memory.run.holdsOnlySmallNumbers(codes, rows))
      return byteChunk(memory.bytesAt(codes, rows));
    memory.run.numbersOfCells(...this.addressesOf(column), rows, bias, ...missing, valuesAddress);
    return encodeNumbersAt(memory, valuesAddress, rows);
  }
}
