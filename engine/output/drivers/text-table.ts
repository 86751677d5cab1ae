// A table drawn in characters. Widths count the columns of a terminal, where an East Asian character takes two.
import { eastAsianWidth } from 'get-east-asian-width';
import { fitColumns, measureColumns, panelCells, panelColumns, sum } from '../column-widths';
import { layerLines, plainText, type GridCell, type Rule, type TableGrid } from '../layout';
import { printable } from '../markup';
import { wrapText } from '../wrap-text';

/** A column's line and the space at each side of its text. */
const CELL_FRAME = 3;
/** Indexed by the arms of a junction: 1 up, 2 down, 4 left, 8 right. */
const JUNCTIONS = { unicode: ' │││─╯╮┤─╰╭├─┴┬┼', ascii: ' |||-+++-+++-+++' } as const;
const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];

export interface TextTableStyle {
  readonly width: number;
  readonly box: keyof typeof JUNCTIONS;
  readonly emphasize: (text: string) => string;
}

export function textWidth(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(character)) width += eastAsianWidth(character.codePointAt(0)!);
  }
  return width;
}

function wrap(text: string, width: number): string[] {
  return wrapText(printable(text).replaceAll('\t', ' '), width, textWidth);
}

function aligned(text: string, width: number, { align }: GridCell): string {
  const spare = Math.max(0, width - textWidth(text));
  const before = align === 'left' ? 0 : align === 'right' ? spare : spare >> 1;
  return ' '.repeat(before) + text + ' '.repeat(spare - before);
}

/** A cell on its way down the page. */
interface OpenCell {
  readonly cell: GridCell;
  readonly width: number;
  readonly lines: readonly string[];
  /** The index of its next line; below zero while a heading waits to sit at the bottom of its rows. */
  next: number;
}

class PanelWriter {
  /** The cell that covers each column in the current row. */
  private readonly open: OpenCell[] = [];
  private readonly junctions: string;

  constructor(
    private readonly grid: TableGrid,
    private readonly columns: readonly number[],
    private readonly widths: readonly number[],
    style: TextTableStyle,
    private readonly write: (line: string) => void,
  ) {
    this.junctions = JUNCTIONS[style.box];
  }

  writeAll(): void {
    const { grid, open } = this;
    const headHeights = this.headHeights();
    for (let row = 0; row < grid.rowCount; row++) {
      this.writeRule(row);
      for (const started of this.cellsStartingIn(row)) {
        const { column, columnSpan, rowSpan } = started.cell;
        if (row < grid.headingRows)
          started.next = started.lines.length - sum(headHeights, row, row + rowSpan) - (rowSpan - 1);
        for (let i = 0; i < columnSpan; i++) open[column + i] = started;
      }
      let height = headHeights[row] ?? 1;
      for (const { cell, lines, next } of open)
        if (cell.row + cell.rowSpan === row + 1) height = Math.max(height, lines.length - next);
      for (let line = 0; line < height; line++) this.writeText(row);
    }
    this.writeRule(grid.rowCount);
  }

  private cellsStartingIn(row: number): OpenCell[] {
    return panelCells(this.grid, this.columns, row, 0, this.grid.rowCount).map((cell) => {
      const width = sum(this.widths, cell.column, cell.column + cell.columnSpan) - CELL_FRAME;
      return { cell, width, lines: wrap(plainText(cell), width), next: 0 };
    });
  }

  private headHeights(): number[] {
    const heights = new Array<number>(this.grid.headingRows).fill(1);
    const cells = heights.flatMap((_, row) => this.cellsStartingIn(row));
    for (const { cell, lines } of cells.sort((a, b) => a.cell.rowSpan - b.cell.rowSpan)) {
      const lack = lines.length - sum(heights, cell.row, cell.row + cell.rowSpan) - (cell.rowSpan - 1);
      if (lack > 0) heights[cell.row + cell.rowSpan - 1] += lack;
    }
    return heights;
  }

  private hasLineBefore(row: number, column: number): boolean {
    const { grid, columns } = this;
    if (row < 0 || row >= grid.rowCount) return false;
    const atEdge = column === 0 || column === columns.length || column === grid.headingColumns;
    return atEdge || grid.ruleBefore(row, columns[column]) !== 'none';
  }

  private nextLine(open: OpenCell): string {
    return ` ${aligned(open.lines[open.next++] ?? '', open.width, open.cell)} `;
  }

  private writeText(row: number): void {
    const bar = this.junctions[UP | DOWN];
    let line = '';
    for (let column = 0; column < this.columns.length; column += this.open[column].cell.columnSpan) {
      line += (this.hasLineBefore(row, column) ? bar : ' ') + this.nextLine(this.open[column]);
    }
    this.write(line + bar);
  }

  /** Cells that reach through the line go on with their text. */
  private writeRule(row: number): void {
    const { grid, columns, junctions } = this;
    const drawn = (rule: Rule): boolean => rule !== 'none' && rule !== 'cell';
    const ruled = (column: number): boolean =>
      column >= 0 && column < columns.length && drawn(grid.ruleAbove(row, columns[column]));
    if (!ruled(columns.length - 1) && !(row > 0 && row < grid.headingRows)) return;
    const junction = (column: number): string =>
      junctions[
        (this.hasLineBefore(row - 1, column) ? UP : 0) |
          (this.hasLineBefore(row, column) ? DOWN : 0) |
          (ruled(column - 1) ? LEFT : 0) |
          (ruled(column) ? RIGHT : 0)
      ];
    let line = '';
    for (let column = 0; column < columns.length; column += ruled(column) ? 1 : this.open[column].cell.columnSpan) {
      line +=
        junction(column) +
        (ruled(column) ? junctions[LEFT | RIGHT].repeat(this.widths[column] - 1) : this.nextLine(this.open[column]));
    }
    this.write(line + junction(columns.length));
  }
}

export function writeTextTable(grid: TableGrid, style: TextTableStyle, write: (line: string) => void): void {
  const measure = (text: string): number => textWidth(printable(text));
  const extra = (cell: GridCell): number => CELL_FRAME + plainText(cell).length - cell.text.length;
  const { least, readable, full } = measureColumns(grid, { measure, character: 1, extra });
  const whole = (widths: number[]): number[] =>
    widths.map((width) => Math.max(CELL_FRAME + 1, Math.ceil(width - 1e-6)));
  const needs = { least: whole(least), readable: whole(readable), full: whole(full) };
  const fit = fitColumns(grid, needs, style.width - 1, (width) => Math.floor(width + 1e-6));
  // Where the page is narrower than any table could be, a column still holds one wide character.
  const widths = fit.widths.map((width, i) => Math.max(width, Math.min(needs.least[i], CELL_FRAME + 2)));
  for (const line of wrap(plainText(grid.title), style.width)) write(style.emphasize(line));
  for (const layer of layerLines(grid)) wrap(plainText(layer), style.width).forEach((line) => write(line));
  fit.panels.forEach((panel, index) => {
    const columns = panelColumns(grid, panel);
    if (!columns.length || !grid.rowCount) return;
    if (index) write('');
    new PanelWriter(
      grid,
      columns,
      columns.map((column) => widths[column]),
      style,
      write,
    ).writeAll();
  });
  const notes = [
    ...(grid.caption ? [plainText(grid.caption)] : []),
    ...grid.footnotes.map(({ mark, text }) => `${mark}. ${text}`),
  ];
  for (const note of notes) wrap(note, style.width).forEach((line) => write(line));
}
