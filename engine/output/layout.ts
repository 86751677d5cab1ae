// Turns a pivot table into a grid for each layer, for the viewer and for every driver. A grid formats a cell only when
// asked for it, so a window onto a long table costs only what it shows.
import { columnLetters } from '../values/column-letters';
import { AxisLayout, AxisShape, leafAt } from './axis-layout';
import type { Cell } from './cell';
import { cellNumber, cellText } from './cell-text';
import type { PivotTable } from './pivot-table';

/** Past this many rows or columns, those without cells are left out whatever the table asks for. */
const MAX_EMPTY_ENTRIES = 1_000_000;
const NONE: readonly never[] = [];

export interface GridText {
  readonly text: string;
  /** Footnote marks: a, b, c. */
  readonly marks: readonly string[];
  readonly subscripts: readonly string[];
}

export type Region = 'corner' | 'column-heading' | 'row-heading' | 'body';
export type Alignment = 'left' | 'center' | 'right';

export interface GridCell extends GridText {
  /** Its top left place. */
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
  readonly region: Region;
  readonly align: Alignment;
  /** Whether it is a number in the body, which never wraps. A number shown by its label is not. */
  readonly numeric: boolean;
  /** What it shows, unrounded; undefined where the table has nothing. */
  readonly source: Cell | undefined;
}

/**
 * What a line separates; a look decides how to draw it. `heading` parts the headings from the body, `spanner` underlines
 * a heading over other headings, `group` parts groups of rows or columns, and `cell` parts any other neighbours.
 */
export type Rule = 'none' | 'frame' | 'heading' | 'spanner' | 'group' | 'cell';

export interface LayerLabel extends GridText {
  /** The name of the layer's dimension, where that says more than the label alone. */
  readonly name: string | undefined;
}

export interface Footnote {
  readonly mark: string;
  readonly text: string;
}

/** A leaf index under each layer dimension's index. */
export type Layer = Readonly<Record<number, number>>;

function chooseEntries(shape: AxisShape, filled: Set<number> | undefined, omitEmpty: boolean): AxisLayout {
  const onlyFilled = shape.extent > MAX_EMPTY_ENTRIES || (omitEmpty && filled?.size);
  const ranks =
    filled && onlyFilled ? Float64Array.from(filled).sort() : new Float64Array(shape.extent).map((_, rank) => rank);
  return new AxisLayout(shape, ranks);
}

/** One layer of a table. Rows and columns count from 0 and include the headings. */
export class TableGrid {
  readonly headingRows: number;
  readonly headingColumns: number;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly title: GridText;
  readonly caption: GridText | undefined;
  /** The footnotes that this layer refers to. */
  readonly footnotes: Footnote[] = [];
  readonly layerLabels: readonly LayerLabel[];
  private readonly marks = new Map<number, string>();
  /** The cell of the corner over each heading column. */
  private readonly corners: GridCell[] = [];

  constructor(
    readonly table: PivotTable,
    private readonly rows: AxisLayout,
    private readonly columns: AxisLayout,
    private readonly layerKey: number,
    layerCells: readonly (readonly [name: Cell | undefined, leaf: Cell])[],
  ) {
    const named = rows.shape.dimensions.filter(
      ({ dimension, headings }) => namesInCorner(table) && dimension.showName && headings.length,
    );
    this.headingColumns = rows.shape.levels;
    this.headingRows = Math.max(columns.shape.levels, named.length ? 1 : 0);
    this.rowCount = this.headingRows + rows.count;
    this.columnCount = this.headingColumns + columns.count;
    if (table.footnotes.length) {
      this.markFootnotes([...layerCells.map(([, leaf]) => leaf), ...named.map(({ dimension }) => dimension.name)]);
    }
    this.title = this.describe(table.title);
    this.caption = table.caption && this.describe(table.caption);
    this.layerLabels = layerCells.map(([name, leaf]) => ({
      ...this.describe(leaf),
      name: name && this.describe(name).text,
    }));
    if (!named.length) this.addCorner(table.corner, this.headingColumns);
    else {
      for (const each of rows.shape.dimensions) {
        this.addCorner(named.includes(each) ? each.dimension.name : undefined, each.headings.length);
      }
    }
  }

  /** The key in the table's `cells` of a place in the body. */
  keyAt(row: number, column: number): number {
    return this.layerKey + this.rows.keys[row - this.headingRows] + this.columns.keys[column - this.headingColumns];
  }

  /** The cell that covers a place. It starts there if its `row` and `column` are the ones asked for. */
  cellAt(row: number, column: number): GridCell {
    const { headingRows: top, headingColumns: left } = this;
    if (row >= top && column >= left) {
      return this.place(this.table.cells.get(this.keyAt(row, column)), 'body', row, column, 1, 1);
    }
    if (row >= top) {
      const { label, entry, entries, level, levels } = this.rows.span(row - top, column);
      return this.place(label, 'row-heading', top + entry, level, entries, levels);
    }
    if (column < left) return this.corners[column];
    if (!this.columns.shape.levels) return this.place(undefined, 'column-heading', row, column, 1, 1);
    const { label, entry, entries, level, levels } = this.columns.span(column - left, row);
    return this.place(label, 'column-heading', level, left + entry, levels, entries);
  }

  /**
   * The cells that start in a row. When rows `from` up to `to` are shown on their own, as in a scrolled window, the
   * headings that reach into them are cut to fit.
   */
  cellsInRow(row: number, from = 0, to = this.rowCount): GridCell[] {
    const cells: GridCell[] = [];
    for (let column = 0; column < this.columnCount;) {
      const cell = this.cellAt(row, column);
      column += cell.columnSpan;
      if (Math.max(cell.row, from) !== row) continue;
      const rowSpan = Math.min(cell.row + cell.rowSpan, to) - row;
      cells.push(rowSpan === cell.rowSpan ? cell : { ...cell, row, rowSpan });
    }
    return cells;
  }

  /** The line along the top of a place. `row` may be `rowCount`. */
  ruleAbove(row: number, column: number): Rule {
    if (row === 0 || row === this.rowCount) return 'frame';
    if (row === this.headingRows) return 'heading';
    if (row < this.headingRows) return this.cellAt(row, column).row === row ? 'spanner' : 'none';
    return ruleBetween(this.rows, row - this.headingRows, column);
  }

  /** The line along the left of a place. `column` may be `columnCount`. */
  ruleBefore(row: number, column: number): Rule {
    if (column === 0 || column === this.columnCount) return 'frame';
    if (column === this.headingColumns) return 'heading';
    return column < this.headingColumns ? 'none' : ruleBetween(this.columns, column - this.headingColumns, row);
  }

  private addCorner(cell: Cell | undefined, width: number): void {
    const placed = this.place(cell, 'corner', 0, this.corners.length, this.headingRows, width);
    for (let i = 0; i < width; i++) this.corners.push(placed);
  }

  private markFootnotes(labels: readonly Cell[]): void {
    const { table, rows, columns } = this;
    const used = new Set<number>();
    const note = (cell: Cell | undefined): void => cell?.footnotes?.forEach((index) => used.add(index));
    [table.title, table.caption, table.corner, ...labels].forEach(note);
    for (const axis of [rows, columns]) {
      for (let level = 0; level < axis.shape.levels; level++) {
        for (let entry = 0; entry < axis.count; entry++) note(axis.span(entry, level).label);
      }
    }
    for (const row of rows.keys) for (const column of columns.keys) note(table.cells.get(this.layerKey + row + column));
    table.footnotes.forEach((text, index) => {
      if (!used.has(index)) return;
      const mark = columnLetters(this.footnotes.length).toLowerCase();
      this.marks.set(index, mark);
      this.footnotes.push({ mark, text });
    });
  }

  private describe(cell: Cell | undefined): GridText {
    return {
      text: cell ? cellText(cell, this.table.display) : '',
      marks: cell?.footnotes?.flatMap((index) => this.marks.get(index) ?? []).sort() ?? NONE,
      subscripts: cell?.subscripts ?? NONE,
    };
  }

  private place(
    source: Cell | undefined,
    region: Region,
    row: number,
    column: number,
    rowSpan: number,
    columnSpan: number,
  ): GridCell {
    const { text, marks, subscripts } = this.describe(source);
    const inBody = region === 'body' && source !== undefined;
    const numeric = inBody && (cellNumber(source, this.table.display) !== undefined || readsAsNumber(source));
    const amongNumbers = numeric || (inBody && source.type === 'value' && typeof source.value === 'number');
    const align = region === 'column-heading' ? 'center' : amongNumbers ? 'right' : 'left';
    return { text, marks, subscripts, row, column, rowSpan, columnSpan, region, align, numeric, source };
  }
}

/** Text such as `<.001` or `.52**` lines up with the numbers around it. */
function readsAsNumber(cell: Cell): boolean {
  return cell.type === 'text' && /^[<>]? ?-?\d*[.,]?\d+%?\**$/.test(cell.text);
}

function namesInCorner(table: PivotTable): boolean {
  return table.rowNamesInCorner && !table.corner;
}

/** The line before an entry, as seen from a level of the headings or, past the last level, from the body. */
function ruleBetween(axis: AxisLayout, entry: number, level: number): Rule {
  const changed = axis.breaks[entry];
  if (level < changed) return 'none';
  if (changed >= axis.shape.levels - 1) return 'cell';
  return axis.span(entry, changed).entries > 1 || axis.span(entry - 1, changed).entries > 1 ? 'group' : 'cell';
}

interface FilledRanks {
  readonly rows: Set<number>;
  readonly columns: Set<number>;
}

/** A table's layers. Making one reads every cell's key once; keep it for as long as the table is on show. */
export class TableLayout {
  private readonly rows: AxisShape;
  private readonly columns: AxisShape;
  private readonly layerShape: AxisShape;
  /** By the layer's rank. Undefined when every place has a cell. */
  private readonly filled: Map<number, FilledRanks> | undefined;

  constructor(readonly table: PivotTable) {
    this.rows = new AxisShape(table, table.axes.rows, namesInCorner(table));
    this.columns = new AxisShape(table, table.axes.columns, false);
    this.layerShape = new AxisShape(table, table.axes.layers, false);
    const places = this.rows.extent * this.columns.extent * this.layerShape.extent;
    this.filled = places > 0 && table.cells.size === places ? undefined : this.findFilled();
  }

  /** For choosing a layer: each layer dimension's index, name and leaves. */
  layerChoices(): { dimension: number; name: string; leaves: { index: number; text: string }[] }[] {
    const { display } = this.table;
    return this.layerShape.dimensions.map(({ index, dimension, leaves }) => ({
      dimension: index,
      name: cellText(dimension.name, display),
      leaves: leaves.map((leaf) => ({ index: leaf.index, text: cellText(leaf.label, display) })),
    }));
  }

  /** The layers that have cells, in reading order. There is always at least one. */
  layers(): Layer[] {
    const { filled, layerShape } = this;
    const ranks = filled
      ? Float64Array.from(filled.keys()).sort()
      : new Float64Array(layerShape.extent).map((_, i) => i);
    const present = layerShape.dimensions.filter(({ leaves }) => leaves.length);
    return Array.from(ranks.length ? ranks : [0], (rank) =>
      Object.fromEntries(present.map((each) => [each.index, layerShape.extent ? leafAt(each, rank).index : 0])),
    );
  }

  currentLayer(): Layer {
    return { ...this.layers()[0], ...this.table.currentLayer };
  }

  grid(layer: Layer = this.currentLayer()): TableGrid {
    const { table } = this;
    let rank = 0;
    let key = 0;
    const labels: [Cell | undefined, Cell][] = [];
    for (const { index, dimension, leaves, positions, rankStride, keyStride } of this.layerShape.dimensions) {
      if (!leaves.length) continue;
      const position = positions[layer[index]] ?? 0;
      rank += position * rankStride;
      key += leaves[position].index * keyStride;
      const named = dimension.showName || dimension.name.type === 'variable';
      labels.push([named ? dimension.name : undefined, leaves[position].label]);
    }
    const filled = this.filled && (this.filled.get(rank) ?? { rows: new Set<number>(), columns: new Set<number>() });
    const rows = chooseEntries(this.rows, filled?.rows, table.omitEmpty);
    const columns = chooseEntries(this.columns, filled?.columns, table.omitEmpty);
    return new TableGrid(table, rows, columns, key, labels);
  }

  private findFilled(): Map<number, FilledRanks> {
    const layers = new Map<number, FilledRanks>();
    for (const key of this.table.cells.keys()) {
      const rank = this.layerShape.rankOfKey(key);
      let layer = layers.get(rank);
      if (!layer) layers.set(rank, (layer = { rows: new Set(), columns: new Set() }));
      layer.rows.add(this.rows.rankOfKey(key));
      layer.columns.add(this.columns.rankOfKey(key));
    }
    return layers;
  }
}

export type LayerChoice = 'current' | 'all';

/** The grids that a driver writes for a table. */
export function* tableGrids(table: PivotTable, choice: LayerChoice): Generator<TableGrid> {
  const layout = new TableLayout(table);
  if (choice === 'current' && !table.allLayers) yield layout.grid();
  else for (const layer of layout.layers()) yield layout.grid(layer);
}

/** The lines under a title that say which layer this is: `Region: North`. */
export function layerLines({ layerLabels }: TableGrid): GridText[] {
  return layerLabels.map((label) => ({ ...label, text: label.name ? `${label.name}: ${label.text}` : label.text }));
}

/** Text with its subscripts and footnote marks, for formats that cannot raise or lower them: `12.5_A,B[a]`. */
export function plainText({ text, marks, subscripts }: GridText): string {
  if (!marks.length && !subscripts.length) return text;
  return text + (subscripts.length ? `_${subscripts.join(',')}` : '') + marks.map((mark) => `[${mark}]`).join('');
}
