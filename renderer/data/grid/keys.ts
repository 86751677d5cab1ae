// The keys of a spreadsheet. Each function tells whether it used the key.
import { deleteSelection } from './commands';
import type { GridState } from './grid-state.svelte';
import { metrics } from './metrics';
import type { CellPlace } from './sheet';

const ARROWS: Readonly<Record<string, readonly [rows: number, columns: number] | undefined>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** AltGr, which types characters, comes as Ctrl and Alt on Windows. */
const hasCommandKey = (event: KeyboardEvent): boolean => event.metaKey || (event.ctrlKey && !event.altKey);

function destination(grid: GridState, event: KeyboardEvent, { row, column }: CellPlace): CellPlace | undefined {
  const last = { row: grid.sheet.rowCount - 1, column: grid.sheet.columns.length - 1 };
  const far = hasCommandKey(event);
  const arrow = ARROWS[event.key];
  if (arrow) {
    const go = (from: number, step: number, end: number): number => (!far || !step ? from + step : step < 0 ? 0 : end);
    return { row: go(row, arrow[0], last.row), column: go(column, arrow[1], last.column) };
  }
  if (event.key === 'Home') return { row: far ? 0 : row, column: 0 };
  if (event.key === 'End') return { row: far ? last.row : row, column: last.column };
  if (event.key === 'PageUp') return { row: row - grid.pageRows, column };
  if (event.key === 'PageDown') return { row: Math.min(row + grid.pageRows, Math.max(row, last.row)), column };
  return undefined;
}

function navigate(grid: GridState, event: KeyboardEvent): boolean {
  const from = event.shiftKey ? grid.selection.corner : grid.selection.active;
  const to = event.altKey ? undefined : destination(grid, event, from);
  if (!to) return false;
  if (event.key.startsWith('Page')) grid.down[grid.pane.y].offset += (to.row - from.row) * metrics.row;
  if (event.shiftKey) grid.extendTo(to);
  else grid.moveTo(to);
  return true;
}

/** Tab goes through a row and on to the next. Before the first cell it leaves the grid. */
function tab(grid: GridState, backward: boolean): boolean {
  const { row, column } = grid.selection.active;
  const last = grid.sheet.lastColumn?.(row) ?? grid.sheet.columns.length - 1;
  if (backward && !row && !column) return false;
  const start = grid.tabStart ?? column;
  if (backward) grid.moveTo(column ? { row, column: column - 1 } : { row: row - 1, column: last });
  else if (column === last && !grid.sheet.continuesRight?.(row)) {
    grid.moveTo({ row: row + 1, column: 0 });
    return true;
  } else grid.moveTo({ row, column: column + 1 });
  grid.tabStart = start;
  return true;
}

export function enter(grid: GridState, upward = false): void {
  const { row, column } = grid.selection.active;
  grid.moveTo(upward ? { row: row - 1, column } : { row: row + 1, column: grid.tabStart ?? column });
}

export function handleGridKey(grid: GridState, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey } = event;
  const { selection, sheet } = grid;
  const { active, corner } = selection;
  const opens = sheet.cell(active.row, active.column).opens;
  if (navigate(grid, event)) return true;
  if (key === 'Tab') return !hasCommandKey(event) && tab(grid, shiftKey);
  if (key === ' ' && (shiftKey || event.ctrlKey)) selection.set(active, corner, shiftKey ? 'rows' : 'columns');
  else if (hasCommandKey(event)) return false;
  else if (key === 'F2' || (key === 'ArrowDown' && !shiftKey) || (key === ' ' && opens)) grid.open();
  else if (key === 'Enter' && opens === 'dialog' && !shiftKey && grid.tabStart === undefined) grid.open();
  else if (key === 'Enter') enter(grid, shiftKey);
  else if (key === 'Escape') selection.set(active);
  else if ((key === 'Delete' && !shiftKey) || key === 'Backspace') void deleteSelection(grid);
  else if (key === 'Dead' || key === 'Process') {
    // The key goes on to the editor, where the character is composed.
    grid.startEdit('');
    return false;
  } else if ([...key].length === 1 && !(altKey && !event.ctrlKey && /\w/.test(key))) grid.startEdit(key);
  else return false;
  return true;
}

export async function applyRemedy(grid: GridState): Promise<void> {
  const { edit } = grid;
  await edit?.refusal?.remedy?.run();
  if (edit && grid.edit === edit && grid.commit()) enter(grid);
}

export function handleEditorKey(grid: GridState, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey } = event;
  const { edit } = grid;
  if (!edit || event.isComposing) return false;
  const isVertical = key === 'ArrowUp' || key === 'ArrowDown';
  if (key === 'Escape') grid.closeEditor();
  else if (key === 'F2') edit.isTypingOver = !edit.isTypingOver;
  else if (key === 'Enter' && altKey) void applyRemedy(grid);
  else if (key === 'Enter' && hasCommandKey(event)) grid.commit({ everywhere: true });
  else if (key === 'Enter') void (grid.commit() && enter(grid, shiftKey));
  else if (key === 'Tab') void (grid.commit() && tab(grid, shiftKey));
  else if (isVertical && edit.choices.length && (altKey || !edit.isTypingOver || /^\p{L}/u.test(edit.text))) {
    edit.isTypingOver = false;
    edit.pickNext(key === 'ArrowUp' ? -1 : 1);
  } else if (isVertical || (ARROWS[key] && edit.isTypingOver && !shiftKey))
    void (grid.commit() && navigate(grid, event));
  else return false;
  return true;
}
