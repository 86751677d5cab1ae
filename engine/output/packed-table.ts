// Large tables on their way between processes. Cloning an object for each cell takes seconds at every hop, while typed
// arrays pass at once. A packed table has no cells until it is unpacked.
import type { Cell } from './cell';
import type { OutputGroup } from './document';
import type { OutputItem } from './item';
import { isGroup, type Dimension, type LeafCategory, type PivotTable } from './pivot-table';

const LEAST_PACKED_CELLS = 2000;

/** Cells that differ only in their numbers share a model. */
interface PackedCells {
  readonly keys: Float64Array;
  readonly numbers: Float64Array;
  readonly modelIndexes: Uint32Array;
  readonly models: readonly Cell[];
}

interface PackedTable extends PivotTable {
  /** `leaves` holds the categories of each dimension that has no groups, keyed by their indexes. */
  readonly packed: { readonly cells: PackedCells; readonly leaves: readonly (PackedCells | undefined)[] };
}

type Fields = Readonly<Record<string, unknown>>;

/** Their formats are known to be alike. */
function differsOnlyInNumber(model: Fields, cell: Fields): boolean {
  const hasNumbers = typeof model.value === 'number' && typeof cell.value === 'number';
  for (const field in cell) {
    if (cell[field] !== model[field] && field !== 'format' && !(hasNumbers && field === 'value')) return false;
  }
  for (const field in model) if (!(field in cell)) return false;
  return true;
}

function packCells(entries: Iterable<readonly [number, Cell]>, count: number): PackedCells {
  const [keys, numbers, modelIndexes] = [new Float64Array(count), new Float64Array(count), new Uint32Array(count)];
  const models: Cell[] = [];
  /** The likeliest model, by format and then by words. */
  const known = new Map<string, Map<unknown, number>>();
  let i = 0;
  for (const [key, cell] of entries) {
    const fields = cell as unknown as Fields;
    const words = typeof fields.value === 'number' ? fields.label : (fields.value ?? fields.text);
    const format =
      'format' in cell && cell.format ? `${cell.format.type}${cell.format.width}.${cell.format.decimals}` : '';
    let byWords = known.get(format);
    if (!byWords) known.set(format, (byWords = new Map()));
    let index = byWords.get(words);
    if (index === undefined || !differsOnlyInNumber(models[index] as unknown as Fields, fields)) {
      byWords.set(words, (index = models.push(cell) - 1));
    }
    keys[i] = key;
    numbers[i] = typeof fields.value === 'number' ? fields.value : 0;
    modelIndexes[i++] = index;
  }
  return { keys, numbers, modelIndexes, models };
}

function cellAt({ numbers, modelIndexes, models }: PackedCells, i: number): Cell {
  const model = models[modelIndexes[i]];
  return 'value' in model && typeof model.value === 'number' ? { ...model, value: numbers[i] } : model;
}

function packLeaves({ categories }: Dimension): PackedCells | undefined {
  if (categories.some(isGroup)) return undefined;
  const entries = (categories as LeafCategory[]).map(({ index, label }) => [index, label] as const);
  return packCells(entries, entries.length);
}

/** Anything but a large table stays as it is. */
export function packItem(item: OutputItem): OutputItem {
  if (item.kind !== 'table' || item.cells.size < LEAST_PACKED_CELLS) return item;
  const leaves = item.dimensions.map(packLeaves);
  const dimensions = item.dimensions.map((dimension, i) => (leaves[i] ? { ...dimension, categories: [] } : dimension));
  const packed = { cells: packCells(item.cells, item.cells.size), leaves };
  return { ...item, dimensions, cells: new Map(), packed } satisfies PackedTable as PivotTable;
}

export function unpackItem(item: OutputItem): OutputItem {
  if (!('packed' in item)) return item;
  const { packed, ...table } = item as PackedTable;
  const cells = new Map<number, Cell>();
  packed.cells.keys.forEach((key, i) => cells.set(key, cellAt(packed.cells, i)));
  const dimensions = table.dimensions.map((dimension, at) => {
    const leaves = packed.leaves[at];
    if (!leaves) return dimension;
    return { ...dimension, categories: Array.from(leaves.keys, (index, i) => ({ label: cellAt(leaves, i), index })) };
  });
  return { ...table, dimensions, cells };
}

function mapItems(group: OutputGroup, change: (item: OutputItem) => OutputItem): OutputGroup {
  return { ...group, entries: group.entries.map((entry) => ({ ...entry, item: change(entry.item) })) };
}

export const packGroup = (group: OutputGroup): OutputGroup => mapItems(group, packItem);
export const unpackGroup = (group: OutputGroup): OutputGroup => mapItems(group, unpackItem);
