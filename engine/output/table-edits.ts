// What a reader may change in a table. Each edit returns a new table that shares what it can with the old.
import { formatFamily, MAX_DECIMALS } from '../values/format-spec';
import type { Cell } from './cell';
import type { Layer } from './layout';
import type { Axis, LookName, PivotTable, TableDisplay } from './pivot-table';

export function transpose(table: PivotTable): PivotTable {
  const { rows, columns, layers } = table.axes;
  return { ...table, axes: { rows: columns, columns: rows, layers } };
}

/** Moves a dimension to a place on an axis: 0 is outermost, and without a place it goes innermost. */
export function moveDimension(table: PivotTable, dimension: number, axis: Axis, position = Infinity): PivotTable {
  const without = (from: Axis): number[] => table.axes[from].filter((index) => index !== dimension);
  const axes = { rows: without('rows'), columns: without('columns'), layers: without('layers') };
  axes[axis].splice(position, 0, dimension);
  const kept = Object.entries(table.currentLayer ?? {}).filter(([index]) => axes.layers.includes(Number(index)));
  return { ...table, axes, currentLayer: kept.length ? Object.fromEntries(kept) : undefined };
}

export function showLayer(table: PivotTable, layer: Layer | 'all'): PivotTable {
  if (layer === 'all') return { ...table, allLayers: true };
  return { ...table, allLayers: false, currentLayer: { ...table.currentLayer, ...layer } };
}

/** With undefined the table follows its document again. */
export function setLook(table: PivotTable, look: LookName | undefined): PivotTable {
  return { ...table, look };
}

function withDecimals(cell: Cell, change: (decimals: number) => number, display: TableDisplay): Cell {
  if (cell.type !== 'number' && (cell.type !== 'value' || typeof cell.value !== 'number')) return cell;
  const old = cell.format ?? display.defaultFormat;
  if (!['basic', 'currency'].includes(formatFamily(old.type))) return cell;
  const decimals = Math.max(0, Math.min(MAX_DECIMALS, change(old.decimals)));
  return { ...cell, format: { type: old.type, width: 40, decimals } };
}

/** Counts, degrees of freedom and codes are whole by nature, and stay so when a whole table is changed. */
export function isWhole(cell: Cell): boolean {
  return 'format' in cell && cell.format?.decimals === 0 && !cell.decimalsEdited && Number.isInteger(cell.value);
}

function changeCells(table: PivotTable, change: (decimals: number) => number, keys?: Iterable<number>): PivotTable {
  const cells = new Map(table.cells);
  for (const key of keys ?? table.cells.keys()) {
    const cell = cells.get(key);
    if (!cell || (!keys && isWhole(cell))) continue;
    const changed = withDecimals(cell, change, table.display);
    if (changed !== cell) cells.set(key, { ...changed, decimalsEdited: true });
  }
  return { ...table, cells };
}

/** Sets the decimals of the cells with the given keys, or of all but the whole counts. Values stay unrounded. */
export function setDecimals(table: PivotTable, decimals: number, keys?: Iterable<number>): PivotTable {
  return changeCells(table, () => decimals, keys);
}

/** Shows more decimals, or with a negative step fewer, in the cells that `setDecimals` would change. */
export function stepDecimals(table: PivotTable, step: number, keys?: Iterable<number>): PivotTable {
  return changeCells(table, (decimals) => decimals + step, keys);
}
