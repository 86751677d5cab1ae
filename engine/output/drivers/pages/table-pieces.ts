// Cuts a table into pieces that fit a page: panels of columns, each in runs of rows under the repeated headings.
import {
  fitColumns,
  measureColumns,
  panelCells,
  panelColumns,
  sum,
  type ColumnFit,
  type ColumnNeeds,
} from '../../column-widths';
import type { GridCell, TableGrid } from '../../layout';
import { isInHead, type Stroke, type TableLook } from '../../table-look';
import { parseColor, rectangle, type Segment, type Shape } from './drawing';
import { lineHeight, type Line, type Typesetter, type TypeStyle } from './typesetter';

/** A table is set this much smaller, at most, to spare it from being cut into panels. */
const SMALLEST_SCALE = 0.75;
/** Headings so many or so tall that they would leave no room for cells are set smaller still. */
const LAST_RESORT_SCALE = 0.1;
const MOST_HEADING_SHARE = 0.5;

interface SetCell {
  readonly cell: GridCell;
  readonly lines: readonly Line[];
}

/** Neighbouring rows with their text broken into lines. */
export interface Band {
  readonly from: number;
  readonly heights: readonly number[];
  readonly cells: readonly SetCell[];
}

export interface Panel {
  /** The grid's column at each of the panel's. */
  readonly columns: readonly number[];
  /** The left edge of each column, and then the right edge of the last. */
  readonly edges: readonly number[];
  readonly head: Band;
}

/** A number's marks hang in the padding as far as they can, so that its digits stay in line with the others. */
function marksRoom(cell: GridCell, look: TableLook, type: Typesetter): number {
  const width = type.marksWidth(cell, { font: 'regular', size: look.fontSize });
  return cell.align === 'center' ? 2 * width : Math.max(0, width - look.padding.x + 0.5);
}

/** What a table's columns need at full size, and the scale at which to set it on a page of some width. */
export function measureTable(
  grid: TableGrid,
  look: TableLook,
  type: Typesetter,
  width: number,
  roomForMarks = (cell: GridCell): number => marksRoom(cell, look, type),
): { needs: ColumnNeeds; scale: number } {
  const style: TypeStyle = { font: 'regular', size: look.fontSize };
  const needs = measureColumns(grid, {
    measure: (text) => type.width(text, style),
    character: type.width('0', style),
    extra: (cell) => 2 * look.padding.x + roomForMarks(cell),
  });
  const least = sum(needs.least);
  if (least * SMALLEST_SCALE <= width) {
    const comfortable = (least + sum(needs.readable)) / 2;
    return { needs, scale: Math.max(SMALLEST_SCALE, Math.min(1, width / comfortable)) };
  }
  const narrowestColumn = 2 * look.padding.x + 2 * look.fontSize;
  return { needs, scale: Math.min(1, (width * MOST_HEADING_SHARE) / (grid.headingColumns * narrowestColumn)) };
}

/** Its lengths are those of the table at full size; `scale` brings them to the page. */
export class TablePieces {
  readonly scale: number;
  readonly panels: readonly Panel[];
  private readonly style: TypeStyle;
  private readonly rowHeight: number;

  constructor(
    private readonly grid: TableGrid,
    private readonly look: TableLook,
    private readonly type: Typesetter,
    page: { readonly width: number; readonly height: number },
  ) {
    this.style = { font: 'regular', size: look.fontSize };
    this.rowHeight = lineHeight(this.style) + 2 * look.padding.y;
    const { needs, scale: preferred } = measureTable(grid, look, type, page.width);
    let scale = preferred;
    const panelsAt = (): Panel[] => {
      const fit = fitColumns(grid, needs, page.width / scale + 1e-6);
      return fit.panels.map((panel) => this.panel(fit, panel));
    };
    let panels = panelsAt();
    const tooTall = ({ head }: Panel): boolean => sum(head.heights) * scale > page.height * MOST_HEADING_SHARE;
    while (scale > LAST_RESORT_SCALE && panels.some(tooTall)) {
      scale *= 0.85;
      panels = panelsAt();
    }
    this.scale = scale;
    this.panels = panels;
  }

  /** The rows from `from` that fit a height: at least one if there are any, even when that one does not. */
  rowsWithin(panel: Panel, from: number, height: number): Band {
    const { grid } = this;
    let count = Math.min(grid.rowCount - from, Math.max(1, Math.floor(height / this.rowHeight + 1e-6)));
    for (;;) {
      const band = this.band(panel, from, from + count);
      if (count <= 1 || sum(band.heights) <= height + 1e-6) return band;
      while (count > 1 && sum(band.heights, 0, count) > height + 1e-6) count--;
    }
  }

  /** Splits a single row that is taller than a page into the lines that fit a height, and the rest. */
  splitRow(band: Band, height: number): [Band, Band | undefined] {
    const most = Math.max(1, Math.floor((height - 2 * this.look.padding.y) / lineHeight(this.style)));
    const part = (start: number, end: number): Band => {
      const cells = band.cells.map(({ cell, lines }) => ({ cell, lines: lines.slice(start, end) }));
      return { from: band.from, cells, heights: [Math.max(...cells.map(({ lines }) => this.heightOf(lines)))] };
    };
    return band.cells.some(({ lines }) => lines.length > most)
      ? [part(0, most), part(most, Infinity)]
      : [band, undefined];
  }

  draw(panel: Panel, body: Band): Shape[] {
    const { look, grid } = this;
    const { edges, head } = panel;
    const shapes: Shape[] = [];
    const headHeight = sum(head.heights);
    if (look.headingFill && headHeight) {
      shapes.push({
        kind: 'path',
        segments: rectangle(0, 0, edges.at(-1)!, headHeight),
        color: parseColor(look.headingFill)!,
      });
    }
    const rules = new Map<Stroke, Segment[]>();
    const rule = (stroke: Stroke | undefined, x1: number, y1: number, x2: number, y2: number): void => {
      if (!stroke) return;
      const segments = rules.get(stroke) ?? [];
      const last = segments.at(-1);
      if (y1 === y2 && last?.[1] === x1 && last[2] === y1 && segments.at(-2)?.[2] === y1) segments.pop();
      else segments.push(['M', x1, y1]);
      segments.push(['L', x2, y2]);
      rules.set(stroke, segments);
    };
    for (const band of [head, body]) {
      const tops = [band === head ? 0 : headHeight];
      for (const height of band.heights) tops.push(tops.at(-1)! + height);
      for (const set of band.cells) {
        const { row, column, rowSpan, columnSpan } = set.cell;
        const [left, right] = [edges[column], edges[column + columnSpan]];
        const [top, bottom] = [tops[row - band.from], tops[row - band.from + rowSpan]];
        this.drawText(set, left, right, top, bottom, shapes);
        if (column) rule(look.vertical[grid.ruleBefore(row, panel.columns[column])], left, top, left, bottom);
        if (band === body && row > band.from)
          rule(look.horizontal[grid.ruleAbove(row, panel.columns[column])], left, top, right, top);
        // A gap at each end shows which columns a heading is over.
        if (band === head && row + rowSpan < grid.headingRows)
          rule(look.horizontal.spanner, left + 2, bottom, right - 2, bottom);
      }
    }
    if (headHeight) rule(look.horizontal.heading, 0, headHeight, edges.at(-1)!, headHeight);
    for (const y of [0, headHeight + sum(body.heights)]) rule(look.horizontal.frame, 0, y, edges.at(-1)!, y);
    const faintestFirst = [...rules].sort(([a], [b]) => b.color.localeCompare(a.color));
    for (const [{ width, color }, segments] of faintestFirst)
      shapes.push({ kind: 'path', segments, color: this.type.ink(color), lineWidth: width });
    return shapes;
  }

  private heightOf(lines: readonly Line[]): number {
    return Math.max(1, lines.length) * lineHeight(this.style) + 2 * this.look.padding.y;
  }

  private panel({ widths }: ColumnFit, range: ColumnFit['panels'][number]): Panel {
    const columns = panelColumns(this.grid, range);
    const edges = [0];
    for (const column of columns) edges.push(edges.at(-1)! + widths[column]);
    return { columns, edges, head: this.band({ columns, edges }, 0, this.grid.headingRows) };
  }

  private band({ columns, edges }: Omit<Panel, 'head'>, from: number, to: number): Band {
    const cells: SetCell[] = [];
    for (let row = from; row < to; row++) {
      for (const cell of panelCells(this.grid, columns, row, from, to)) {
        const width = edges[cell.column + cell.columnSpan] - edges[cell.column] - 2 * this.look.padding.x;
        cells.push({ cell, lines: this.type.lines(cell, this.style, width - marksRoom(cell, this.look, this.type)) });
      }
    }
    const heights = new Array<number>(to - from).fill(this.rowHeight);
    for (const { cell, lines } of cells
      .filter((set) => set.lines.length > 1)
      .sort((a, b) => a.cell.rowSpan - b.cell.rowSpan)) {
      const first = cell.row - from;
      const lack = this.heightOf(lines) - sum(heights, first, first + cell.rowSpan);
      if (lack > 0) heights[first + cell.rowSpan - 1] += lack;
    }
    return { from, heights, cells };
  }

  private drawText(
    { cell, lines }: SetCell,
    left: number,
    right: number,
    top: number,
    bottom: number,
    shapes: Shape[],
  ): void {
    const { padding } = this.look;
    const x = {
      left: left + padding.x,
      center: (left + right) / 2,
      right: right - padding.x - marksRoom(cell, this.look, this.type),
    }[cell.align];
    const first = (isInHead(cell) ? bottom - this.heightOf(lines) : top) + padding.y;
    lines.forEach((line, i) => this.type.draw(line, x, first + i * lineHeight(this.style), cell.align, shapes));
  }
}
