// Makes datasets from chosen rows of others: the second half of sorting, merging and restructuring. One column at a time
// is laid out whole, so memory grows with the cases but not with the variables. Reaching a row at random costs the same
// for eight bytes as for one, so columns of bytes go eight at a time.
import { KernelMemory } from '../kernels/memory';
import { isNumeric, type Variable, type VariableId } from '../values/variable';
import { byteChunk, decodeNumbers, encodeNumbersAt, MAX_CHUNK_LENGTH, textChunk, type Chunk } from './chunk';
import { Dataset, type Column } from './dataset';
import { blockLengthFor } from './dataset-builder';
import { reportProgress } from './progress';
import { numberStrings } from './string-codes';
import { kindOf, store } from './workspace';

/** In a list of rows: a case with no source, whose values are missing. */
export const NO_ROW = 0xffffffff;

/** Even blocks for a new dataset. */
export function evenBlocks(caseCount: number, variableCount: number): number[] {
  const length = blockLengthFor(variableCount);
  return Array.from({ length: Math.ceil(caseCount / length) }, (_, i) => Math.min(length, caseCount - i * length));
}

const BYTE_COLUMNS_AT_ONCE = 8;
/** Between the columns of bytes of one block. It is no power of two, for the sake of the processor's cache. */
const STRIDE = MAX_CHUNK_LENGTH + 64;
/** A block's rows, what was picked for them, and the sixteen columns of bytes that transposing writes. */
const BLOCK_BYTES = [MAX_CHUNK_LENGTH * 4, MAX_CHUNK_LENGTH * 8, STRIDE * 16];
const KEPT_MEMORY_BYTES = 1 << 21;
let keptMemory: KernelMemory | undefined;

function isAllBytes({ columns, blockLengths }: Dataset, { id }: Variable): boolean {
  const column = columns.get(id);
  return column !== undefined && blockLengths.every((_, block) => kindOf(column[block]) === 'byte');
}

class Gatherer {
  private readonly memory: KernelMemory;
  /** The addresses of the three parts of BLOCK_BYTES, and of eight bytes for each case of the source. */
  private readonly rowsAt: number;
  private readonly picked: number;
  private readonly planes: number;
  private readonly whole: number;

  constructor(
    private readonly source: Dataset,
    private readonly rows: Uint32Array,
    private readonly blocks: readonly number[],
  ) {
    const sizes = [...BLOCK_BYTES, source.caseCount * 8];
    const size = sizes.reduce((a, b) => a + b);
    const memory =
      size > KEPT_MEMORY_BYTES ? new KernelMemory(size) : (keptMemory ??= new KernelMemory(KEPT_MEMORY_BYTES));
    this.memory = memory.reset();
    [this.rowsAt, this.picked, this.planes, this.whole] = sizes.map((bytes) => memory.reserve(bytes));
  }

  column(variable: Variable): Column {
    if (!this.source.columns.has(variable.id)) return [];
    return isNumeric(variable) ? this.numbers(variable) : this.strings(variable);
  }

  byteColumns(variables: readonly Variable[]): Column[] {
    const { source, memory, planes, whole } = this;
    const width = BYTE_COLUMNS_AT_ONCE;
    source.blockLengths.forEach((length, block) => {
      variables.forEach((variable, i) => memory.bytes.set(source.chunk(variable, block)!.data, planes + i * STRIDE));
      memory.run.transposeBytes(planes, STRIDE, width, length, whole + source.blockStarts[block] * width, width);
    });
    const byBlock = this.forBlocks((rows) => {
      memory.run.transposeBytes(this.pick(rows), width, rows.length, width, planes, STRIDE);
      return variables.map((_, i) => store(byteChunk(memory.bytesAt(planes + i * STRIDE, rows.length))));
    });
    return variables.map((_, i) => byBlock.map((chunks) => chunks[i]));
  }

  private forBlocks<Made>(make: (rows: Uint32Array) => Made): Made[] {
    let start = 0;
    return this.blocks.map((length) => make(this.rows.subarray(start, (start += length))));
  }

  /** Gives the address of the eight bytes of each row. */
  private pick(rows: Uint32Array): number {
    const { memory, whole, rowsAt, picked } = this;
    memory.words.set(rows, rowsAt / 4);
    memory.run.gatherEights(whole, this.source.caseCount, rowsAt, rows.length, picked);
    return picked;
  }

  private numbers(variable: Variable): Column {
    const { source, memory, whole } = this;
    source.blockLengths.forEach((length, block) => {
      decodeNumbers(
        source.chunk(variable, block),
        0,
        length,
        memory.doublesAt(whole + source.blockStarts[block] * 8, length),
      );
    });
    return this.forBlocks((rows) => store(encodeNumbersAt(memory, this.pick(rows), rows.length)));
  }

  private strings(variable: Variable): Column {
    const codes = new Uint32Array(this.memory.bytes.buffer, this.whole, this.source.caseCount);
    const strings = numberStrings(this.source, variable, codes);
    const local = new Uint16Array(strings.length);
    return this.forBlocks((rows) => store(pickStrings(strings, codes, rows, local)));
  }
}

/** `local` holds, for each string, one more than its code in the chunk being made. It is all 0 before and after. */
function pickStrings(strings: readonly string[], codes: Uint32Array, rows: Uint32Array, local: Uint16Array): Chunk {
  const [used, picked] = [[] as number[], new Uint16Array(rows.length)];
  for (let i = 0; i < rows.length; i++) {
    const code = rows[i] < codes.length ? codes[rows[i]] : 0;
    picked[i] = (local[code] ||= used.push(code)) - 1;
  }
  for (const code of used) local[code] = 0;
  return textChunk(
    used.map((code) => strings[code]),
    picked,
  );
}

/** One variable's values at some rows, cut into the given blocks. */
export function gatherColumn(
  source: Dataset,
  variable: Variable,
  rows: Uint32Array,
  blocks: readonly number[],
): Column {
  return new Gatherer(source, rows, blocks).column(variable);
}

/** A dataset of some rows, in any order and any number of times each. */
export function gatherRows(source: Dataset, rows: Uint32Array): Dataset {
  const { variables } = source.dictionary;
  const blocks = evenBlocks(rows.length, variables.length);
  const gatherer = new Gatherer(source, rows, blocks);
  const columns = new Map<VariableId, Column>();
  const inBytes = variables.filter((variable) => isAllBytes(source, variable));
  for (let first = 0; first < inBytes.length; first += BYTE_COLUMNS_AT_ONCE) {
    reportProgress(columns.size / variables.length);
    const group = inBytes.slice(first, first + BYTE_COLUMNS_AT_ONCE);
    gatherer.byteColumns(group).forEach((column, i) => columns.set(group[i].id, column));
  }
  for (const variable of variables) {
    reportProgress(columns.size / variables.length);
    if (!columns.has(variable.id)) columns.set(variable.id, gatherer.column(variable));
  }
  return new Dataset(source.dictionary, blocks, columns);
}
