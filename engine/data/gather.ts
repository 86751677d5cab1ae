// Makes datasets from chosen rows of others: the second half of sorting, merging and restructuring. One column at a time
// is laid out whole, as narrow as it is stored, so memory grows with the cases but not with the variables.
import { BYTE_MISSING } from '../kernels/codes';
import { isNumeric, type Variable } from '../values/variable';
import { byteChunk, decodeNumbers, encodeNumbers, MAX_CHUNK_LENGTH, textChunk, type Chunk } from './chunk';
import { Dataset, type Column } from './dataset';
import { blockLengthFor } from './dataset-builder';
import { reportProgress } from './progress';
import { numberStrings } from './string-codes';
import { store } from './workspace';

/** In a list of rows: a case with no source, whose values are missing. */
export const NO_ROW = 0xffffffff;

/** Even blocks for a new dataset. */
export function evenBlocks(caseCount: number, variableCount: number): number[] {
  const length = blockLengthFor(variableCount);
  return Array.from({ length: Math.ceil(caseCount / length) }, (_, i) => Math.min(length, caseCount - i * length));
}

type ChunkMaker = (rows: Uint32Array) => Chunk;

function byteMaker(source: Dataset, variable: Variable, space: ArrayBuffer): ChunkMaker | undefined {
  const codes = new Uint8Array(space, 0, source.caseCount);
  for (let block = 0; block < source.blockLengths.length; block++) {
    const chunk = source.chunk(variable, block);
    if (chunk?.kind !== 'byte') return undefined;
    codes.set(chunk.data, source.blockStarts[block]);
  }
  const picked = new Uint8Array(MAX_CHUNK_LENGTH);
  return (rows) => byteChunk(pickBytes(codes, rows, picked));
}

function pickBytes(codes: Uint8Array, rows: Uint32Array, picked: Uint8Array): Uint8Array {
  for (let i = 0; i < rows.length; i++) picked[i] = rows[i] < codes.length ? codes[rows[i]] : BYTE_MISSING;
  return picked.subarray(0, rows.length);
}

function pickNumbers(values: Float64Array, rows: Uint32Array, picked: Float64Array): Float64Array {
  for (let i = 0; i < rows.length; i++) picked[i] = rows[i] < values.length ? values[rows[i]] : NaN;
  return picked.subarray(0, rows.length);
}

function numberMaker(source: Dataset, variable: Variable, space: ArrayBuffer): ChunkMaker {
  const values = new Float64Array(space, 0, source.caseCount);
  source.blockLengths.forEach((length, block) => {
    decodeNumbers(source.chunk(variable, block), 0, length, values.subarray(source.blockStarts[block]));
  });
  const picked = new Float64Array(MAX_CHUNK_LENGTH);
  return (rows) => encodeNumbers(pickNumbers(values, rows, picked));
}

function textMaker(source: Dataset, variable: Variable, space: ArrayBuffer): ChunkMaker {
  const codes = new Uint32Array(space, 0, source.caseCount);
  const strings = numberStrings(source, variable, codes);
  // For each string, one more than its code in the chunk being made, or 0.
  const local = new Uint16Array(strings.length);
  return (rows) => {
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
  };
}

/** Room for any column. The system gives memory only to the part that is used. */
const spaceFor = (source: Dataset): ArrayBuffer => new ArrayBuffer(source.caseCount * 8);

/** One variable's values at some rows, cut into the given blocks. */
export function gatherColumn(
  source: Dataset,
  variable: Variable,
  rows: Uint32Array,
  blocks: readonly number[],
  space = spaceFor(source),
): Column {
  if (!source.columns.has(variable.id)) return [];
  const makeChunk = isNumeric(variable)
    ? (byteMaker(source, variable, space) ?? numberMaker(source, variable, space))
    : textMaker(source, variable, space);
  let start = 0;
  return blocks.map((length) => store(makeChunk(rows.subarray(start, (start += length)))));
}

/** A dataset of some rows, in any order and any number of times each. */
export function gatherRows(source: Dataset, rows: Uint32Array): Dataset {
  const { variables } = source.dictionary;
  const [blocks, space] = [evenBlocks(rows.length, variables.length), spaceFor(source)];
  const columns = variables.map((variable, i) => {
    reportProgress(i / variables.length);
    return [variable.id, gatherColumn(source, variable, rows, blocks, space)] as const;
  });
  return new Dataset(source.dictionary, blocks, new Map(columns));
}
