// Fits tables to the page for the formats whose readers break pages themselves but let a wide table run off the paper.
import { fitColumns, panelCells, panelColumns } from '../column-widths';
import { layerLines, type GridCell, type GridText, type TableGrid } from '../layout';
import { cellBorders, type Borders, type TableLook } from '../table-look';
import { FontBook } from './pages/fonts';
import { measureTable } from './pages/table-pieces';
import { Typesetter } from './pages/typesetter';

/** Room for a reader whose measure of the text differs a little from ours. */
const SLACK = 2;
/** Word allows no more columns in a table. */
const MAX_COLUMNS = 63;

export interface FittedPanel {
  /** The look, with its type and padding made smaller if the table needs that. */
  readonly look: TableLook;
  readonly title: GridText;
  readonly layers: readonly GridText[];
  /** In points. */
  readonly widths: readonly number[];
  /** The cells that start in a row, with their columns counted within the panel. */
  cells(row: number): GridCell[];
  borders(cell: GridCell): Borders;
}

export function fitTable(grid: TableGrid, look: TableLook, width: number): FittedPanel[] {
  const type = new Typesetter(new FontBook(), undefined);
  const marks = (cell: GridCell): number => SLACK + type.marksWidth(cell, { font: 'regular', size: look.fontSize });
  const { needs, scale } = measureTable(grid, look, type, width, marks);
  // Word sets type in half points.
  const fontSize = Math.max(1, Math.floor(look.fontSize * scale * 2) / 2);
  const ratio = fontSize / look.fontSize;
  const scaled = { ...look, fontSize, padding: { x: look.padding.x * ratio, y: look.padding.y * ratio } };
  const fit = fitColumns(grid, needs, width / ratio + 1e-6);
  const most = Math.max(1, MAX_COLUMNS - grid.headingColumns);
  const ranges = fit.panels.flatMap(({ from, to }) =>
    Array.from({ length: Math.max(1, Math.ceil((to - from) / most)) }, (_, i) => ({
      from: from + i * most,
      to: Math.min(to, from + (i + 1) * most),
    })),
  );
  return ranges.map((range, index) => {
    const columns = panelColumns(grid, range);
    return {
      look: scaled,
      title: index ? { text: `${grid.title.text} (continued)`, marks: [], subscripts: [] } : grid.title,
      layers: layerLines(grid),
      widths: columns.map((column) => fit.widths[column] * ratio),
      cells: (row) => panelCells(grid, columns, row, 0, grid.rowCount),
      borders(cell) {
        const borders = cellBorders(grid, { ...cell, column: columns[cell.column] }, look);
        return cell.column + cell.columnSpan === columns.length ? { ...borders, right: look.vertical.frame } : borders;
      },
    };
  });
}

/** Goes through a panel's rows, giving for each the cells that start in it and those that reach down into it. */
export function* panelRows(panel: FittedPanel, rowCount: number): Generator<[row: number, cells: GridCell[]]> {
  let cells: GridCell[] = [];
  for (let row = 0; row < rowCount; row++) {
    cells = [...cells.filter((cell) => cell.row + cell.rowSpan > row), ...panel.cells(row)].sort(
      (a, b) => a.column - b.column,
    );
    yield [row, cells];
  }
}
