// Cases stored as rows of one length with each variable at a fixed place, as Stata and SAS store them.
import { decodeNumbers, encodeNumbers, type Chunk, type TextChunk } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { blockLengthFor } from '../../data/dataset-builder';
import { reportProgress } from '../../data/progress';
import type { RawBlock } from './assemble';
import type { ByteSink, ByteStream } from './byte-source';
import { encodeChunk, TextInterner } from './text-column';

const BLOCK_BYTES = 1 << 24;
export const MAX_ROW_BYTES = 1 << 28;
export const ROW_TOO_LONG = `a case is longer than the limit of ${MAX_ROW_BYTES >> 20} MB`;

/** The rows of a block, seen both ways. */
export interface Rows {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** `at` is where the cell is in the rows. */
export type FieldReader =
  | { readonly offset: number; readonly number: (rows: Rows, at: number) => number }
  | { readonly offset: number; readonly text: (rows: Rows, at: number, into: TextInterner) => void };

export type FieldWriter =
  | { readonly size: number; readonly number: (rows: Rows, at: number, value: number) => void }
  | { readonly size: number; readonly text: (rows: Rows, at: number, value: Uint8Array, row: number) => void };

function rowBuffer(rowLength: number, fieldCount: number, caseCount: number): Rows & { capacity: number } {
  const capacity = Math.max(1, Math.min(caseCount, blockLengthFor(fieldCount), Math.floor(BLOCK_BYTES / rowLength)));
  const bytes = new Uint8Array(capacity * rowLength);
  return { bytes, view: new DataView(bytes.buffer), capacity };
}

export function paddedText(offset: number, width: number): FieldReader {
  return { offset, text: ({ bytes }, at, into) => into.add(bytes, at, at + width) };
}

export function* readRows(
  stream: ByteStream,
  rowLength: number,
  fields: readonly FieldReader[],
  limit: number,
): Generator<RawBlock, boolean> {
  if (!rowLength) return false;
  const rows = rowBuffer(rowLength, fields.length, limit);
  const values = new Float64Array(rows.capacity);
  const interner = new TextInterner(rows.capacity);
  const chunkOf = (field: FieldReader, length: number): Chunk => {
    if ('text' in field) {
      for (let row = 0; row < length; row++) field.text(rows, row * rowLength + field.offset, interner);
      return interner.take();
    }
    for (let row = 0; row < length; row++) values[row] = field.number(rows, row * rowLength + field.offset);
    return encodeNumbers(values, length);
  };
  for (let left = limit; left > 0;) {
    const wanted = Math.min(left, rows.capacity) * rowLength;
    const got = stream(rows.bytes.subarray(0, wanted));
    const length = Math.floor(got / rowLength);
    if (length) yield { length, chunks: fields.map((field) => chunkOf(field, length)) };
    if (got < wanted) return got % rowLength > 0;
    left -= length;
  }
  return false;
}

const NO_BYTES = new Uint8Array(0);

function bytesAt(chunk: TextChunk | undefined, row: number): Uint8Array {
  if (!chunk) return NO_BYTES;
  const entry = chunk.data[row];
  return chunk.characters.subarray(entry ? chunk.ends[entry - 1] : 0, chunk.ends[entry]);
}

/** There is one field for each variable. What they leave unwritten is `fill`. */
export function writeRows(dataset: Dataset, output: ByteSink, fields: readonly FieldWriter[], fill: number): void {
  const { variables, encoding } = dataset.dictionary;
  const rowLength = fields.reduce((total, { size }) => total + size, 0);
  const rows = rowBuffer(rowLength, fields.length, dataset.caseCount);
  const values = new Float64Array(rows.capacity);
  dataset.blockLengths.forEach((length, block) => {
    reportProgress(block / dataset.blockLengths.length);
    const chunks = variables.map((variable) => {
      const chunk = dataset.chunk(variable, block);
      return chunk?.kind === 'text' ? encodeChunk(chunk, encoding) : chunk;
    });
    for (let from = 0; from < length; from += rows.capacity) {
      const count = Math.min(rows.capacity, length - from);
      const first = dataset.blockStarts[block] + from;
      rows.bytes.fill(fill, 0, count * rowLength);
      let offset = 0;
      fields.forEach((field, i) => {
        if ('number' in field) decodeNumbers(chunks[i], from, from + count, values);
        for (let row = 0, at = offset; row < count; row++, at += rowLength) {
          if ('number' in field) field.number(rows, at, values[row]);
          else field.text(rows, at, bytesAt(chunks[i] as TextChunk | undefined, from + row), first + row);
        }
        offset += field.size;
      });
      output.write(rows.bytes.subarray(0, count * rowLength));
    }
  });
}
