import type { Value } from '../values/value';
import { isNumeric } from '../values/variable';
import { encodeNumbers, encodeStrings, MAX_CHUNK_LENGTH, type Chunk } from './chunk';
import { Dataset } from './dataset';
import type { Dictionary } from './dictionary';
import { reportProgress } from './progress';
import { store, type StoredChunk } from './workspace';

const BLOCK_CELLS = 1 << 22;
const MIN_BLOCK_LENGTH = 64;

/** How many cases go in a block: fewer when there are many variables, so that a block's buffers stay small. */
export function blockLengthFor(variableCount: number): number {
  return Math.max(MIN_BLOCK_LENGTH, Math.min(MAX_CHUNK_LENGTH, Math.floor(BLOCK_CELLS / variableCount)));
}

/**
 * Collects cases into a dataset. Simple callers use `addCase`. Hot loops set `numbers[variable][row]` or
 * `strings[variable][row]` for every variable and call `endCase`; those that make their own chunks use `addBlock`.
 * Strings must have no padding and fit their variables.
 */
export class DatasetBuilder {
  /** Both are indexed by position in the dictionary; the entry of the other type is empty. */
  readonly numbers: readonly Float64Array[];
  readonly strings: readonly string[][];
  /** Where the current case goes in the buffers. */
  row = 0;
  /** How much of the input has been read, for the progress bar. */
  progress?: () => number;
  readonly blockLength: number;
  private readonly blockLengths: number[] = [];
  private readonly columns: (StoredChunk | undefined)[][];
  private stored = 0;

  constructor(readonly dictionary: Dictionary) {
    const { variables } = dictionary;
    this.blockLength = blockLengthFor(variables.length);
    this.numbers = variables.map((variable) => new Float64Array(isNumeric(variable) ? this.blockLength : 0));
    this.strings = variables.map(() => []);
    this.columns = variables.map(() => []);
  }

  get caseCount(): number {
    return this.stored + this.row;
  }

  addCase(values: ArrayLike<Value>): void {
    for (let i = 0; i < this.columns.length; i++) {
      const value = values[i];
      if (typeof value === 'string') this.strings[i][this.row] = value;
      else this.numbers[i][this.row] = value;
    }
    this.endCase();
  }

  endCase(): void {
    if (++this.row === this.blockLength) this.flush();
  }

  /** Adds whole chunks of one length, in the order of the dictionary. */
  addBlock(length: number, chunks: readonly (Chunk | undefined)[]): void {
    this.flush();
    if (!length) return;
    this.columns.forEach((column, i) => column.push(store(chunks[i])));
    this.blockLengths.push(length);
    this.stored += length;
    reportProgress(this.progress?.());
  }

  private flush(): void {
    const length = this.row;
    if (!length) return;
    this.row = 0;
    const chunks = this.dictionary.variables.map((variable, i) =>
      isNumeric(variable) ? encodeNumbers(this.numbers[i], length) : encodeStrings(this.strings[i], length),
    );
    this.addBlock(length, chunks);
  }

  finish(): Dataset {
    this.flush();
    const columns = new Map(this.dictionary.variables.map(({ id }, i) => [id, this.columns[i]]));
    return new Dataset(this.dictionary, this.blockLengths, columns);
  }
}
