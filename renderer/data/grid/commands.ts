// What the keys, the menus and the pointer can do to a grid's selection, whichever sheet it shows.
import type { Action } from '../../frame/actions.svelte';
import type { GridState } from './grid-state.svelte';
import { metrics } from './metrics';
import { indexesFrom } from './sheet';

/** Room for a cell's padding, and for a header's icon. */
const FIT_MARGINS = { cell: 20, header: 40 };
const MAX_FITTED_SIZE = 640;

/** An action that first enters what is being typed, and does nothing if that is refused. */
export function gridAction(grid: GridState, run: () => unknown, rest: Omit<Action, 'run'> = {}): Action {
  return { ...rest, run: () => grid.commit() && run() };
}

export function hasRows({ selection: { filled } }: GridState): boolean {
  return filled.bottom > filled.top;
}

export function hasColumns({ selection: { filled } }: GridState): boolean {
  return filled.right > filled.left;
}

/** Rows and columns selected by their headers are removed. Other cells are emptied. */
export function deleteSelection(grid: GridState): unknown {
  const { sheet, selection } = grid;
  const { span, filled, active } = selection;
  const removes = span === 'rows' ? hasRows(grid) : span === 'columns' && sheet.deleteColumns && hasColumns(grid);
  if (!removes) return hasRows(grid) && hasColumns(grid) && sheet.clear(filled);
  // A key that repeats must not go on to remove the neighbours.
  selection.set(span === 'rows' ? { ...active, row: filled.top } : { ...active, column: filled.left });
  return span === 'rows' ? sheet.deleteRows(filled) : sheet.deleteColumns?.(filled);
}

/** With one row selected, it is filled from the row above. */
function fillDown({ sheet, selection }: GridState): unknown {
  const range = { ...selection.range, right: selection.filled.right };
  return sheet.fillDown(range.bottom - range.top > 1 ? range : { ...range, top: range.top - 1 });
}

export async function moveSelection(grid: GridState, span: 'rows' | 'columns', before: number): Promise<void> {
  const { sheet, selection } = grid;
  const { top, bottom, left, right } = selection.filled;
  const [start, end] = span === 'rows' ? [top, bottom] : [left, right];
  if (before >= start && before <= end) return;
  const distance = before < start ? before - start : before - end;
  const shift = (by: number): void => (span === 'rows' ? selection.shift(by, 0) : selection.shift(0, by));
  // The selection goes first, so that a key that repeats moves the same rows again.
  shift(distance);
  grid.reveal(span === 'rows' ? { row: selection.active.row } : { column: selection.active.column });
  try {
    await (span === 'rows' ? sheet.moveRows({ start, end, before }) : sheet.moveColumns?.({ start, end, before }));
  } catch (error) {
    shift(-distance);
    throw error;
  }
}

/** Fits a column to its title and to the rows in view. */
export function fitColumn(grid: GridState, column: number): Promise<void> {
  const context = document.createElement('canvas').getContext('2d')!;
  const family = getComputedStyle(document.querySelector('[role="grid"]') ?? document.body).fontFamily;
  context.font = `600 ${metrics.fontSize}px ${family}`;
  // A canvas has no tabular digits, and zero is as wide as they are.
  const widthOf = (text: string): number => context.measureText(text.replace(/\d/g, '0')).width;
  const first = Math.floor(grid.down[grid.pane.y].offset / metrics.row);
  const cells = indexesFrom(first, first + grid.pageRows + 1).map((row) => grid.sheet.cell(row, column));
  const sizes = cells.map(({ text, icon }) => widthOf(text) + (icon ? FIT_MARGINS.header : FIT_MARGINS.cell));
  const size = Math.max(widthOf(grid.sheet.columns[column].title) + FIT_MARGINS.header, ...sizes);
  return grid.columns.resize(column, Math.ceil(Math.min(MAX_FITTED_SIZE, size)));
}

export function gridActions(grid: GridState): Record<string, Action> {
  const { sheet, selection } = grid;
  const move = (span: 'rows' | 'columns', before: () => number, count: () => number): Action =>
    gridAction(grid, () => moveSelection(grid, span, before()), {
      enabled: () => (span === 'rows' ? hasRows(grid) : hasColumns(grid)) && before() >= 0 && before() <= count(),
    });
  const rowCount = (): number => (sheet.growsDown ? sheet.rowCount : -1);
  const columnCount = (): number => (sheet.moveColumns ? sheet.columns.length : -1);
  const split = (side: 'x' | 'y'): Action =>
    gridAction(grid, () => (grid.split[side] = !grid.split[side]), { checked: () => grid.split[side] });
  return {
    'edit.selectAll': gridAction(grid, () => selection.set(selection.active, selection.active, 'all')),
    'edit.clear': gridAction(grid, () => sheet.clear(selection.filled), {
      enabled: () => hasRows(grid) && hasColumns(grid),
    }),
    'edit.fillDown': gridAction(grid, () => fillDown(grid), {
      enabled: () => selection.range.bottom > 1 && hasColumns(grid) && sheet.rowCount > 0,
    }),
    'edit.moveUp': move('rows', () => selection.filled.top - 1, rowCount),
    'edit.moveDown': move('rows', () => selection.filled.bottom + 1, rowCount),
    'edit.moveLeft': move('columns', () => selection.filled.left - 1, columnCount),
    'edit.moveRight': move('columns', () => selection.filled.right + 1, columnCount),
    'view.fitColumn': gridAction(grid, () => fitColumn(grid, selection.active.column), {
      enabled: () => selection.active.column < sheet.columns.length,
    }),
    'view.splitRows': split('y'),
    'view.splitColumns': split('x'),
  };
}
