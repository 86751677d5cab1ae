// Makes datasets from chosen rows of others: the second half of sorting, merging and restructuring.
import { isNumeric, type Variable } from '../values/variable';
import { BYTE_MISSING, byteChunk, encodeNumbers, encodeStrings, type Chunk } from './chunk';
import { Dataset, type Column } from './dataset';
import { blockLengthFor } from './dataset-builder';
import { reportProgress } from './progress';

/** In a list of rows: a case with no source, whose values are missing. */
export const NO_ROW = 0xffffffff;

/** Even blocks for a new dataset. */
export function evenBlocks(caseCount: number, variableCount: number): number[] {
  const length = blockLengthFor(variableCount);
  return Array.from({ length: Math.ceil(caseCount / length) }, (_, i) => Math.min(length, caseCount - i * length));
}

function wholeByteColumn(source: Dataset, variable: Variable): Uint8Array | undefined {
  const codes = new Uint8Array(source.caseCount);
  for (let block = 0; block < source.blockLengths.length; block++) {
    const chunk = source.chunk(variable, block);
    if (chunk?.kind !== 'byte') return undefined;
    codes.set(chunk.data, source.blockStarts[block]);
  }
  return codes;
}

function chunkMaker(source: Dataset, variable: Variable, longest: number): (rows: Uint32Array) => Chunk {
  if (!isNumeric(variable)) {
    const values = source.strings(variable);
    return (rows) => encodeStrings(Array.from(rows, (row) => (row === NO_ROW ? '' : values[row])));
  }
  const codes = wholeByteColumn(source, variable);
  if (codes) {
    const picked = new Uint8Array(longest);
    return (rows) => {
      for (let i = 0; i < rows.length; i++) picked[i] = rows[i] === NO_ROW ? BYTE_MISSING : codes[rows[i]];
      return byteChunk(picked.subarray(0, rows.length));
    };
  }
  const values = source.numbers(variable);
  const picked = new Float64Array(longest);
  return (rows) => {
    for (let i = 0; i < rows.length; i++) picked[i] = rows[i] === NO_ROW ? NaN : values[rows[i]];
    return encodeNumbers(picked, rows.length);
  };
}

/** One variable's values at some rows, cut into the given blocks. */
export function gatherColumn(
  source: Dataset,
  variable: Variable,
  rows: Uint32Array,
  blocks: readonly number[],
): Column {
  if (!source.columns.has(variable.id)) return [];
  const makeChunk = chunkMaker(
    source,
    variable,
    blocks.reduce((a, b) => Math.max(a, b), 0),
  );
  let start = 0;
  return blocks.map((length) => makeChunk(rows.subarray(start, (start += length))));
}

/** A dataset of some rows, in any order and any number of times each. */
export function gatherRows(source: Dataset, rows: Uint32Array): Dataset {
  const { variables } = source.dictionary;
  const blocks = evenBlocks(rows.length, variables.length);
  const columns = variables.map((variable, i) => {
    reportProgress(i / variables.length);
    return [variable.id, gatherColumn(source, variable, rows, blocks)] as const;
  });
  return new Dataset(source.dictionary, blocks, new Map(columns));
}
