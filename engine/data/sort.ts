import { identityOrder, KeyRange, RadixSorter } from '../numerics/sort-order';
import { compareStrings } from '../values/value';
import { isNumeric, type Variable } from '../values/variable';
import { decodeNumbers, MAX_CHUNK_LENGTH } from './chunk';
import type { Dataset } from './dataset';
import { gatherRows } from './gather';
import { reportProgress } from './progress';
import { numberStrings } from './string-codes';

export interface SortKey {
  readonly variable: Variable;
  readonly descending?: boolean;
}

/** Writes a word for every case. */
type WordFiller = (words: Uint32Array) => void;

function rankStrings(dataset: Dataset, variable: Variable, words: Uint32Array): void {
  const strings = numberStrings(dataset, variable, words);
  const ranks = new Uint32Array(strings.length);
  const sorted = Array.from(strings.keys()).sort((a, b) => compareStrings(strings[a], strings[b]));
  sorted.forEach((code, rank) => (ranks[code] = rank));
  for (let i = 0; i < words.length; i++) words[i] = ranks[words[i]];
}

/** The one or two words, least significant first, that sort and compare as a variable's values do. */
export function keyWords(dataset: Dataset, variable: Variable): WordFiller[] {
  if (!isNumeric(variable)) return [(words) => rankStrings(dataset, variable, words)];
  const buffer = new Float64Array(Math.min(MAX_CHUNK_LENGTH, dataset.caseCount));
  const read = (block: number): Float64Array => {
    reportProgress();
    decodeNumbers(dataset.chunk(variable, block), 0, dataset.blockLengths[block], buffer);
    return buffer.subarray(0, dataset.blockLengths[block]);
  };
  const range = new KeyRange();
  for (let block = 0; block < dataset.blockLengths.length && range.isWhole; block++) range.add(read(block));
  return range.encoders().map((encode) => (words) => {
    dataset.blockLengths.forEach((_, block) => encode(read(block), words.subarray(dataset.blockStarts[block])));
  });
}

/** The rows in sorted order. Equal cases keep their order. */
export function sortedRows(dataset: Dataset, keys: readonly SortKey[]): Uint32Array {
  const sorter = new RadixSorter(identityOrder(dataset.caseCount));
  for (const { variable, descending } of [...keys].reverse()) {
    for (const fill of keyWords(dataset, variable)) {
      fill(sorter.words);
      sorter.sortByWords(descending);
    }
  }
  return sorter.order;
}

export function sortDataset(dataset: Dataset, keys: readonly SortKey[]): Dataset {
  const rows = sortedRows(dataset, keys);
  return rows.every((row, i) => row === i) ? dataset : gatherRows(dataset, rows);
}
