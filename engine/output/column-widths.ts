// Fits a table's columns to a page, in any unit: text wraps as far as it must, and a table that is still too wide is cut
// into panels that each repeat the row headings.
import type { GridCell, TableGrid } from './layout';
import { words, type Measure } from './wrap-text';

/** Labels wrap to narrower than this many characters only to spare a table from being cut. */
const READABLE_CHARACTERS = 24;
/** A longer word may be broken. */
const LONGEST_WORD_CHARACTERS = 28;

export interface CellMetrics {
  readonly measure: Measure;
  /** The width of a digit. */
  readonly character: number;
  /** What a cell needs beside its text: padding, lines and footnote marks. */
  readonly extra: (cell: GridCell) => number;
}

/** For each column: its width with every word on its own line, with labels easy to read, and with room to spare. */
export interface ColumnNeeds {
  readonly least: number[];
  readonly readable: number[];
  readonly full: number[];
}

export interface ColumnFit {
  readonly widths: readonly number[];
  /** The body columns of each panel, from `from` up to `to`. */
  readonly panels: readonly { readonly from: number; readonly to: number }[];
}

export function sum(values: readonly number[], from = 0, to = values.length): number {
  let total = 0;
  for (let i = from; i < to; i++) total += values[i];
  return total;
}

function widest(texts: readonly string[], measure: Measure): number {
  return texts.reduce((most, text) => Math.max(most, measure(text.trimEnd())), 0);
}

function widen(widths: number[], { column, columnSpan }: GridCell, needed: number): void {
  const lack = needed - sum(widths, column, column + columnSpan);
  if (lack > 0) for (let i = 0; i < columnSpan; i++) widths[column + i] += lack / columnSpan;
}

export function measureColumns(grid: TableGrid, { measure, character, extra }: CellMetrics): ColumnNeeds {
  const zeros = (): number[] => new Array<number>(grid.columnCount).fill(0);
  const needs = { least: zeros(), readable: zeros(), full: zeros() };
  const add = (cell: GridCell): void => {
    const lines = cell.text.includes('\n') ? cell.text.split('\n') : undefined;
    const full = lines ? widest(lines, measure) : measure(cell.text);
    const beside = extra(cell);
    if (cell.columnSpan === 1 && full + beside <= needs.least[cell.column]) return;
    const longestWord = (): number => widest((lines ?? [cell.text]).flatMap(words), measure);
    const least = cell.numeric ? full : Math.min(longestWord(), LONGEST_WORD_CHARACTERS * character);
    const comfortable =
      cell.region === 'column-heading'
        ? full / 3
        : READABLE_CHARACTERS * character * (full > 8 * READABLE_CHARACTERS * character ? 2 : 1);
    widen(needs.least, cell, least + beside);
    widen(needs.readable, cell, Math.max(least, Math.min(full, comfortable)) + beside);
    // A long heading wraps even where there is room, so as not to strand the numbers under it.
    const most = cell.region === 'column-heading' ? READABLE_CHARACTERS * character * cell.columnSpan : full;
    widen(needs.full, cell, Math.min(full, most) + beside);
  };
  const spanning: GridCell[] = [];
  for (let row = 0; row < grid.rowCount; row++) {
    for (const cell of grid.cellsInRow(row)) {
      if (cell.columnSpan > 1) spanning.push(cell);
      else add(cell);
    }
  }
  spanning.sort((a, b) => a.columnSpan - b.columnSpan).forEach(add);
  const least = needs.least.map((width) => Math.max(width, character));
  const readable = needs.readable.map((width, i) => Math.max(width, least[i]));
  return { least, readable, full: needs.full.map((width, i) => Math.max(width, readable[i])) };
}

/** Shares out spare room evenly, so that short labels are unwrapped before long ones. */
function grow(from: readonly number[], to: readonly number[], available: number): number[] {
  const widths = [...from];
  const order = from.map((_, i) => i).sort((a, b) => to[a] - from[a] - (to[b] - from[b]));
  let spare = available - sum(from);
  order.forEach((column, done) => {
    const share = Math.min(to[column] - from[column], spare / (order.length - done));
    widths[column] += share;
    spare -= share;
  });
  return widths;
}

function cutIntoPanels(grid: TableGrid, widths: readonly number[], room: number): ColumnFit['panels'] {
  const panels: { from: number; to: number }[] = [];
  const startsGroup = (column: number): boolean => grid.ruleBefore(grid.headingRows, column) === 'group';
  for (let from = grid.headingColumns; from < grid.columnCount;) {
    let to = from + 1;
    for (let used = widths[from]; to < grid.columnCount && used + widths[to] <= room + 1e-6; to++) used += widths[to];
    let tidy = to;
    while (tidy < grid.columnCount && tidy > from && !startsGroup(tidy)) tidy--;
    if (tidy - from >= (to - from) / 2) to = tidy;
    panels.push({ from, to });
    from = to;
  }
  return panels.length ? panels : [{ from: grid.columnCount, to: grid.columnCount }];
}

/** `round` makes the widths whole, for a medium that needs it. It must not make them larger. */
export function fitColumns(
  grid: TableGrid,
  { least, readable, full }: ColumnNeeds,
  available: number,
  round = (width: number): number => width,
): ColumnFit {
  const headings = grid.headingColumns;
  if (sum(least) <= available) {
    const widths = sum(readable) <= available ? grow(readable, full, available) : grow(least, readable, available);
    return { widths: widths.map(round), panels: [{ from: headings, to: grid.columnCount }] };
  }
  const [leastHeadings, most] = [least.slice(0, headings), available * 0.6];
  const headingWidths = (
    sum(leastHeadings) > most
      ? grow(
          leastHeadings.map(() => 0),
          leastHeadings,
          most,
        )
      : grow(leastHeadings, readable, Math.max(sum(leastHeadings), available * 0.4))
  ).map(round);
  const room = available - sum(headingWidths);
  const widths = [...headingWidths, ...readable.slice(headings).map((width) => round(Math.min(width, room)))];
  return { widths, panels: cutIntoPanels(grid, widths, room) };
}

/** The columns that a panel shows. */
export function panelColumns(grid: TableGrid, { from, to }: ColumnFit['panels'][number]): number[] {
  const { headingColumns } = grid;
  return Array.from({ length: headingColumns + to - from }, (_, i) =>
    i < headingColumns ? i : from + i - headingColumns,
  );
}

/** The cells that start in a row of a panel, cut to it and to the rows `from` up to `to`. Columns count within it. */
export function panelCells(
  grid: TableGrid,
  columns: readonly number[],
  row: number,
  from: number,
  to: number,
): GridCell[] {
  const cells: GridCell[] = [];
  for (let column = 0; column < columns.length;) {
    const cell = grid.cellAt(row, columns[column]);
    const columnSpan = Math.min(cell.column + cell.columnSpan - columns[column], columns.length - column);
    const rowSpan = Math.min(cell.row + cell.rowSpan, to) - row;
    if (Math.max(cell.row, from) === row) cells.push({ ...cell, row, column, rowSpan, columnSpan });
    column += columnSpan;
  }
  return cells;
}
