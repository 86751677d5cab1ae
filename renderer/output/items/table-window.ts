// The part of a table's grid that is on the screen: its headings, and a window onto its body.
import { TableLayout, type GridCell, type TableGrid } from '../../../engine/output/layout';
import type { PivotTable } from '../../../engine/output/pivot-table';
import { cellBorders, isInHead, SIDES, type Stroke, type TableLook } from '../../../engine/output/table-look';

/** Past these, a table scrolls in a frame of its own and only the page in view is drawn. */
const MOST_ROWS = 150;
const MOST_COLUMNS = 60;
const MOST_CELLS = 4000;
export const PAGE_ROWS = 18;
export const PAGE_COLUMNS = 30;

/** Places in a grid, from the first up to but not including the last. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface CellRange {
  readonly rows: Span;
  readonly columns: Span;
}

/** Lets the pointer pick cells of the body. */
export interface CellPicker {
  readonly range: CellRange | undefined;
  readonly pick: (range: CellRange | undefined) => void;
}

const layouts = new WeakMap<PivotTable, TableLayout>();
const grids = new WeakMap<PivotTable, TableGrid>();

/** Laying out reads every cell, so the result is kept for as long as the table is. */
export function layoutOf(table: PivotTable): TableLayout {
  if (!layouts.has(table)) layouts.set(table, new TableLayout(table));
  return layouts.get(table)!;
}

export function currentGrid(table: PivotTable): TableGrid {
  if (!grids.has(table)) grids.set(table, layoutOf(table).grid());
  return grids.get(table)!;
}

export function bodyOf(grid: TableGrid): CellRange {
  return {
    rows: { from: grid.headingRows, to: grid.rowCount },
    columns: { from: grid.headingColumns, to: grid.columnCount },
  };
}

export const lengthOf = ({ from, to }: Span): number => to - from;

export function paging(grid: TableGrid): { rows: boolean; columns: boolean } {
  const body = bodyOf(grid);
  const [rows, columns] = [lengthOf(body.rows), lengthOf(body.columns)];
  const cells = rows * Math.min(columns, MOST_COLUMNS);
  return { rows: rows > MOST_ROWS || cells > MOST_CELLS, columns: columns > MOST_COLUMNS };
}

/** The cells that start in a row of a window. Headings that reach past its edges are cut to fit. */
export function windowRow(grid: TableGrid, row: number, { rows, columns }: CellRange): GridCell[] {
  const shownRows = row < grid.headingRows ? { from: 0, to: grid.headingRows } : rows;
  const cells: GridCell[] = [];
  for (const { from, to } of [{ from: 0, to: grid.headingColumns }, columns]) {
    for (let column = from; column < to;) {
      const cell = grid.cellAt(row, column);
      const columnSpan = Math.min(cell.column + cell.columnSpan, to) - column;
      const rowSpan = Math.min(cell.row + cell.rowSpan, shownRows.to) - row;
      if (Math.max(cell.row, shownRows.from) === row) cells.push({ ...cell, row, column, rowSpan, columnSpan });
      column += columnSpan;
    }
  }
  return cells;
}

/** The body cells that a place stands for: a heading stands for all that it heads. */
export function rangeAt(grid: TableGrid, row: number, column: number): CellRange {
  const cell = grid.cellAt(row, column);
  const body = bodyOf(grid);
  return {
    rows: row < grid.headingRows ? body.rows : { from: cell.row, to: cell.row + cell.rowSpan },
    columns: column < grid.headingColumns ? body.columns : { from: cell.column, to: cell.column + cell.columnSpan },
  };
}

export function joinRanges(first: CellRange, second: CellRange): CellRange {
  const join = (a: Span, b: Span): Span => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) });
  return { rows: join(first.rows, second.rows), columns: join(first.columns, second.columns) };
}

export function inRange({ rows, columns }: CellRange, { row, column }: GridCell): boolean {
  return row >= rows.from && row < rows.to && column >= columns.from && column < columns.to;
}

export function* keysIn(grid: TableGrid, { rows, columns }: CellRange): Generator<number> {
  for (let row = rows.from; row < rows.to; row++) {
    for (let column = columns.from; column < columns.to; column++) yield grid.keyAt(row, column);
  }
}

/** The first place whose text holds some lower-case text. */
export function findPlace(grid: TableGrid, sought: string): { row: number; column: number } | undefined {
  for (let row = 0; row < grid.rowCount; row++) {
    for (let column = 0; column < grid.columnCount; column++) {
      if (grid.cellAt(row, column).text.toLowerCase().includes(sought)) return { row, column };
    }
  }
  return undefined;
}

/** A look's colours are for white paper. On screen a line has as much of the theme's ink as it has of black there. */
function strokeCss({ color, width }: Stroke): string {
  const ink = Math.round(100 - parseInt(color.slice(3, 5), 16) / 2.55);
  return `${width < 1 ? 1 : 1.5}px solid color-mix(in srgb, var(--text) ${ink}%, var(--surface))`;
}

export function cellCss(grid: TableGrid, cell: GridCell, look: TableLook): string {
  const borders = cellBorders(grid, cell, look);
  const lines = SIDES.map((side) => (borders[side] ? `border-${side}:${strokeCss(borders[side])};` : ''));
  return `${lines.join('')}text-align:${cell.align};${wrappingCss(cell)};--span:${cell.columnSpan}`;
}

/** Labels wrap when a table is short of room, but are not squeezed to a word a line. */
function wrappingCss(cell: GridCell): string {
  const { length } = cell.text;
  if (cell.numeric || length <= 8) return 'white-space:nowrap';
  const characters = isInHead(cell) ? length / 3 : Math.min(length, 16);
  return `min-width:${Math.min(characters, 24) * 0.55 + 1.5}em`;
}
