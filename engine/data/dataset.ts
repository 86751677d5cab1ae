// A dictionary and its columns. The cases are cut into blocks, and a column has one chunk for each block. Blocks vary in
// length, so inserting or dropping cases remakes only the blocks that it touches.
import type { Value } from '../values/value';
import { isNumeric, type Variable, type VariableId } from '../values/variable';
import { decodeNumbers, decodeStrings, encodeNumbers, encodeStrings, type Chunk } from './chunk';
import { Dictionary, type DictionaryData } from './dictionary';
import { bytesInMemory, load, store, type StoredChunk } from './workspace';

/** Where a chunk is absent, or the whole column, the values are system-missing or blank. */
export type Column = readonly (StoredChunk | undefined)[];

/** A dataset as it crosses between threads and processes. */
export interface DatasetData {
  readonly dictionary: DictionaryData;
  readonly blockLengths: readonly number[];
  readonly columns: ReadonlyMap<VariableId, Column>;
}

export class Dataset {
  readonly caseCount: number;
  /** The row at which each block starts, and after them the number of cases. */
  readonly blockStarts: readonly number[];

  constructor(
    readonly dictionary: Dictionary,
    readonly blockLengths: readonly number[] = [],
    readonly columns: ReadonlyMap<VariableId, Column> = new Map(),
  ) {
    let total = 0;
    this.blockStarts = [0, ...blockLengths.map((length) => (total += length))];
    this.caseCount = total;
  }

  static fromData({ dictionary, blockLengths, columns }: DatasetData): Dataset {
    return new Dataset(Dictionary.fromData(dictionary), blockLengths, columns);
  }

  toData(): DatasetData {
    return { dictionary: this.dictionary.toData(), blockLengths: this.blockLengths, columns: this.columns };
  }

  /** The one way to reach a chunk's values. */
  chunk(variable: Variable, block: number): Chunk | undefined {
    return load(this.columns.get(variable.id)?.[block]);
  }

  get bytesInMemory(): number {
    let bytes = 0;
    for (const column of this.columns.values()) for (const chunk of column) bytes += bytesInMemory(chunk);
    return bytes;
  }

  /** The block that holds a row. */
  blockOf(row: number): number {
    let [low, high] = [0, this.blockLengths.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.blockStarts[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Visits each block that overlaps some rows, with the overlap counted from the block's own start. */
  forBlocks(start: number, end: number, visit: (block: number, from: number, to: number) => void): void {
    for (let block = this.blockOf(start), row = start; row < end; row = this.blockStarts[++block]) {
      const first = this.blockStarts[block];
      visit(block, row - first, Math.min(end - first, this.blockLengths[block]));
    }
  }

  numbers(variable: Variable, start = 0, end = this.caseCount): Float64Array {
    const values = new Float64Array(end - start);
    this.forBlocks(start, end, (block, from, to) => {
      decodeNumbers(this.chunk(variable, block), from, to, values.subarray(this.blockStarts[block] + from - start));
    });
    return values;
  }

  strings(variable: Variable, start = 0, end = this.caseCount): string[] {
    const values: string[] = [];
    const part: string[] = [];
    this.forBlocks(start, end, (block, from, to) => {
      decodeStrings(this.chunk(variable, block), from, to, part);
      for (let i = 0; i < to - from; i++) values.push(part[i]);
    });
    return values;
  }

  values(variable: Variable, start = 0, end = this.caseCount): Float64Array | string[] {
    return isNumeric(variable) ? this.numbers(variable, start, end) : this.strings(variable, start, end);
  }

  /** For the odd cell. Loops read ranges or chunks. */
  value(variable: Variable, row: number): Value {
    return this.values(variable, row, row + 1)[0];
  }

  /** The same cases under another dictionary. Columns of variables that it lacks are let go. */
  withDictionary(dictionary: Dictionary): Dataset {
    if (dictionary === this.dictionary) return this;
    const lost = [...this.columns.keys()].some((id) => !dictionary.byId(id));
    const columns = lost ? new Map([...this.columns].filter(([id]) => dictionary.byId(id))) : this.columns;
    return new Dataset(dictionary, this.blockLengths, columns);
  }

  /** Sets the values of some variables, one for every case, adding those that the dictionary lacks. */
  withValues(entries: readonly (readonly [Variable, Float64Array | readonly string[]])[]): Dataset {
    const columns = new Map(this.columns);
    for (const [variable, values] of entries) {
      const column = this.blockLengths.map((length, block) => {
        const start = this.blockStarts[block];
        return store(
          values instanceof Float64Array
            ? encodeNumbers(values.subarray(start, start + length))
            : encodeStrings(values.slice(start, start + length)),
        );
      });
      columns.set(variable.id, column);
    }
    const added = entries.map(([variable]) => variable).filter((variable) => !this.dictionary.byId(variable.id));
    return new Dataset(this.dictionary.add(added), this.blockLengths, columns);
  }
}
