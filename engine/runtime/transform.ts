// One pass of transformations over a dataset. Only the columns that they use are decoded, and only those that they
// assign are remade; the rest are shared with the source.
import { decodeNumbers, decodeStrings, encodeNumbers, encodeStrings, selectFromChunk } from '../data/chunk';
import { Dataset } from '../data/dataset';
import type { Dictionary } from '../data/dictionary';
import { reportProgress } from '../data/progress';
import { store, type StoredChunk } from '../data/workspace';
import type { Transformation } from '../expressions/case-program';
import { isNumeric, type Variable, type VariableId } from '../values/variable';
import { blankSource, ProgramWriter } from './program-writer';

export interface Transformed {
  readonly dataset: Dataset;
  /** For each case, its row in the source. Absent when no case was dropped, or when it was not asked for. */
  readonly sourceRows?: Uint32Array;
}

type Buffer = Float64Array | string[];

/** Numbers are decoded so many at a time, which keeps dozens of variables in the processor's cache. A power of two. */
const STRIP_LENGTH = 1024;
const CACHE_SETS = 64;
const DOUBLES_PER_CACHE_LINE = 8;

/** Feeds blocks to the compiled loop and collects what it leaves in the buffers. */
class BlockPump {
  readonly inputs = new Map<Variable, Buffer>();
  readonly outputs = new Map<VariableId, Buffer>();
  readonly keptRows: Uint16Array;
  private readonly lengths: number[] = [];
  private readonly columns = new Map<VariableId, (StoredChunk | undefined)[]>();
  private readonly sourceRows?: Uint32Array;
  private keptCount = 0;
  private block = -1;
  private bufferCount = 0;

  constructor(
    private readonly source: Dataset,
    private readonly dictionary: Dictionary,
    trackRows: boolean,
  ) {
    this.keptRows = new Uint16Array(source.blockLengths.reduce((a, b) => Math.max(a, b), 0));
    if (trackRows) this.sourceRows = new Uint32Array(source.caseCount);
  }

  /** Large arrays all start alike within a page, so they are staggered, or a case's values would share one cache set. */
  buffer(variable: Variable, length = Infinity): Buffer {
    if (!isNumeric(variable)) return [];
    const offset = (this.bufferCount++ % CACHE_SETS) * DOUBLES_PER_CACHE_LINE;
    return new Float64Array(offset + Math.min(length, this.keptRows.length)).subarray(offset);
  }

  /** Decodes the strings of the next block and returns its length, or 0 after the last. */
  next(): number {
    const length = this.source.blockLengths[++this.block] ?? 0;
    if (!length) return 0;
    reportProgress(this.block / this.source.blockLengths.length);
    for (const [variable, buffer] of this.inputs) {
      if (Array.isArray(buffer)) decodeStrings(this.source.chunk(variable, this.block), 0, length, buffer);
    }
    return length;
  }

  decodeStrip(start: number): void {
    const { source, block } = this;
    const end = Math.min(start + STRIP_LENGTH, source.blockLengths[block]);
    for (const [variable, buffer] of this.inputs) {
      if (buffer instanceof Float64Array) decodeNumbers(source.chunk(variable, block), start, end, buffer);
    }
  }

  store(count: number): void {
    if (!count) return;
    const rows = this.keptRows.subarray(0, count);
    for (const variable of this.dictionary.variables) {
      let column = this.columns.get(variable.id);
      if (!column) this.columns.set(variable.id, (column = []));
      column.push(this.resultChunk(variable, rows));
    }
    const start = this.source.blockStarts[this.block];
    if (this.sourceRows) for (let i = 0; i < count; i++) this.sourceRows[this.keptCount + i] = start + rows[i];
    this.lengths.push(count);
    this.keptCount += count;
  }

  private resultChunk(variable: Variable, rows: Uint16Array): StoredChunk | undefined {
    const buffer = this.outputs.get(variable.id);
    if (buffer) {
      return store(
        buffer instanceof Float64Array ? encodeNumbers(buffer, rows.length) : encodeStrings(buffer, rows.length),
      );
    }
    if (rows.length === this.source.blockLengths[this.block]) return this.source.columns.get(variable.id)?.[this.block];
    const chunk = this.source.chunk(variable, this.block);
    return store(chunk && selectFromChunk(chunk, rows));
  }

  result(): Transformed {
    const dropped = this.keptCount < this.source.caseCount;
    return {
      dataset: new Dataset(this.dictionary, this.lengths, this.columns),
      sourceRows: dropped ? this.sourceRows?.subarray(0, this.keptCount) : undefined,
    };
  }
}

/**
 * Runs transformations and applies the dictionary's case limit. `load` is told when it need not supply more than so many
 * cases. A temporary pass numbers cases as its source does, and reports which it kept.
 */
export function transform(
  load: (limit: number) => Dataset,
  transformations: readonly Transformation[],
  dictionary: Dictionary,
  { temporary = false } = {},
): Transformed {
  const program = new ProgramWriter(dictionary, temporary ? 'seen' : 'kept');
  for (const transformation of transformations) transformation(program);
  const limit = dictionary.properties.caseLimit ?? Infinity;
  const source = load(program.dropsCases ? Infinity : limit);
  const isNew = (variable: Variable): boolean => !source.dictionary.byId(variable.id);
  // A new variable that is left but never assigned is still 0 throughout.
  for (const variable of dictionary.variables) if (variable.leave && isNew(variable)) program.write(variable);
  if (!transformations.length && !program.slots.size && source.caseCount <= limit) {
    return { dataset: source.withDictionary(dictionary) };
  }

  const pump = new BlockPump(source, dictionary, temporary);
  const rowInStrip = `row & ${STRIP_LENGTH - 1}`;
  const [loads, stores]: string[][] = [[], []];
  for (const slot of program.slots.values()) {
    const { variable, identifier } = slot;
    const isRead = !isNew(variable) || source.columns.has(variable.id);
    const isStored = slot.written && dictionary.byId(variable.id) !== undefined;
    if (isRead) {
      const buffer = pump.buffer(variable, STRIP_LENGTH);
      pump.inputs.set(variable, buffer);
      loads.push(`${identifier} = ${program.constant(buffer)}[${isNumeric(variable) ? rowInStrip : 'row'}];`);
    } else if (!program.persists(slot)) loads.push(`${identifier} = ${blankSource(variable)};`);
    if (isStored) {
      const buffer = pump.buffer(variable);
      pump.outputs.set(variable.id, buffer);
      stores.push(`${program.constant(buffer)}[count] = ${identifier};`);
    }
  }
  const [blocks, keptRows] = [program.constant(pump), program.constant(pump.keptRows)];
  program.run(`
    const runBlock = (length) => {
      let count = 0;
      cases: for (let row = 0; row < length && kept < ${limit}; row++, seen++) {
        if ((${rowInStrip}) === 0) ${blocks}.decodeStrip(row);
        ${program.routineCalls(loads, [...stores, `${keptRows}[count] = row;`, program.keepCaseSource()])}
        count++;
      }
      return count;
    };
    for (let length; kept < ${limit} && (length = ${blocks}.next()); ) ${blocks}.store(runBlock(length));`);
  return pump.result();
}
