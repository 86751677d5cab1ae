// Inserting, deleting and moving cases. Each describes the new order as spans of the old one, so whole blocks are shared
// and only those that a span cuts through are remade.
import { countOf } from '../../values/count-of';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { blankValue, isNumeric, type Variable } from '../../values/variable';
import { encodeNumbers, encodeStrings, selectFromChunk, type Chunk } from '../chunk';
import { Dataset } from '../dataset';
import { evenBlocks } from '../gather';

export const MAX_NEW_CASES = 10_000_000;
/** Blocks grow case by case up to this length, so entering data neither leaves crumbs nor copies large chunks. */
const SMALL_BLOCK = 256;

type Span = readonly [start: number, end: number] | { readonly blank: number };

/** Some rows of a block, or without one, blank cases. */
interface Piece {
  readonly block?: number;
  readonly from: number;
  readonly length: number;
  readonly isWhole: boolean;
}

function piecesOf(dataset: Dataset, span: Span): Piece[] {
  if ('blank' in span) {
    const lengths = evenBlocks(span.blank, dataset.dictionary.variables.length);
    return lengths.map((length) => ({ from: 0, length, isWhole: false }));
  }
  const pieces: Piece[] = [];
  dataset.forBlocks(span[0], span[1], (block, from, to) => {
    pieces.push({ block, from, length: to - from, isWhole: to - from === dataset.blockLengths[block] });
  });
  return pieces;
}

const lengthOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, { length }) => sum + length, 0);
const isOfBlock = (pieces: readonly Piece[], block: number | undefined): boolean =>
  block !== undefined && pieces.every((piece) => piece.block === block);

function joinPieces(pieces: readonly Piece[]): Piece[][] {
  const blocks: Piece[][] = [];
  for (const piece of pieces) {
    const last = blocks.at(-1);
    const isCrumb = last && !(piece.isWhole && last.at(-1)!.isWhole) && lengthOf(last) + piece.length <= SMALL_BLOCK;
    if (last && (isCrumb || isOfBlock(last, piece.block))) last.push(piece);
    else blocks.push([piece]);
  }
  return blocks;
}

function chunkMaker(dataset: Dataset, pieces: readonly Piece[]): (variable: Variable) => Chunk | undefined {
  const [{ block, isWhole }] = pieces;
  if (block !== undefined && isOfBlock(pieces, block)) {
    if (isWhole) return (variable) => dataset.chunk(variable, block);
    const rows = Uint16Array.from(pieces.flatMap(({ from, length }) => Array.from({ length }, (_, i) => from + i)));
    return (variable) => {
      const chunk = dataset.chunk(variable, block);
      return chunk && selectFromChunk(chunk, rows);
    };
  }
  return (variable) => {
    if (pieces.every((piece) => piece.block === undefined || !dataset.chunk(variable, piece.block))) return undefined;
    const values = pieces.flatMap((piece): Value[] => {
      if (piece.block === undefined) return new Array<Value>(piece.length).fill(blankValue(variable));
      const start = dataset.blockStarts[piece.block] + piece.from;
      return [...dataset.values(variable, start, start + piece.length)];
    });
    return isNumeric(variable)
      ? encodeNumbers(new Float64Array(values as number[]))
      : encodeStrings(values as string[]);
  };
}

function arrangeCases(dataset: Dataset, spans: readonly Span[]): Dataset {
  const blocks = joinPieces(spans.flatMap((span) => piecesOf(dataset, span)));
  const makers = blocks.map((pieces) => chunkMaker(dataset, pieces));
  const columns = dataset.dictionary.variables.map(
    (variable) => [variable.id, makers.map((make) => make(variable))] as const,
  );
  return new Dataset(dataset.dictionary, blocks.map(lengthOf), new Map(columns));
}

/** Inserts blank cases before a row, or at the end. */
export function insertCases(dataset: Dataset, before: number, count: number): Dataset {
  if (!count) return dataset;
  if (!dataset.dictionary.variables.length) throw new UserError('Add a variable before adding cases.');
  if (count > MAX_NEW_CASES) throw new UserError(`At most ${countOf(MAX_NEW_CASES, 'case')} can be added at once.`);
  const row = Math.min(before, dataset.caseCount);
  return arrangeCases(dataset, [[0, row], { blank: count }, [row, dataset.caseCount]]);
}

export function withCasesUpTo(dataset: Dataset, caseCount: number): Dataset {
  return insertCases(dataset, dataset.caseCount, Math.max(0, caseCount - dataset.caseCount));
}

export function deleteCases(dataset: Dataset, start: number, end: number): Dataset {
  const { caseCount } = dataset;
  if (start >= Math.min(end, caseCount)) return dataset;
  return arrangeCases(dataset, [
    [0, start],
    [Math.min(end, caseCount), caseCount],
  ]);
}

/** The order of a list after the items from `start` up to `end` have moved to stand before the one now at `before`. */
export function spansAfterMove(length: number, start: number, end: number, before: number): [number, number][] {
  const [first, last, place] = [start, end, before].map((index) => Math.min(index, length));
  if (first >= last || (place >= first && place <= last)) return [[0, length]];
  const [a, b, c] = place < first ? [place, first, last] : [first, last, place];
  return [
    [0, a],
    [b, c],
    [a, b],
    [c, length],
  ];
}

export function moveCases(dataset: Dataset, start: number, end: number, before: number): Dataset {
  const spans = spansAfterMove(dataset.caseCount, start, end, before);
  return spans.length > 1 ? arrangeCases(dataset, spans) : dataset;
}
