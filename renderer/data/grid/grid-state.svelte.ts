// The state of a grid, which outlives its elements: what is selected, what is being edited, and how its panes lie.
import { flushSync } from 'svelte';
import { notify } from '../../ui/overlays.svelte';
import { CellEdit } from './cell-edit.svelte';
import { ColumnModel } from './column-model.svelte';
import { metrics } from './metrics';
import { ScrollAxis } from './scroll-axis.svelte';
import { Selection } from './selection.svelte';
import { clamp, rangeOfCell, type CellPlace, type Refusal, type Sheet } from './sheet';

/** Well below the height at which browsers lose whole pixels. */
const MAX_SCROLLED_HEIGHT = 2_000_000;
const BLANK_ROWS = 3;
/** Frozen columns give way when they would leave less than this to scroll. */
const MIN_SCROLLING_WIDTH = 80;

/** In a split grid, panes side by side share their rows, and panes above each other their columns. */
export interface Pane {
  readonly x: number;
  readonly y: number;
}

export class GridState {
  readonly selection: Selection;
  readonly columns: ColumnModel;
  readonly across = [0, 1].map(() => new ScrollAxis(() => this.contentWidth));
  readonly down = [0, 1].map(() => new ScrollAxis(() => this.contentHeight, MAX_SCROLLED_HEIGHT));
  split = $state({ x: false, y: false });
  edit = $state.raw<CellEdit>();
  /** Where dragged rows or columns would land. */
  drop = $state.raw<{ readonly span: 'rows' | 'columns'; readonly before: number }>();
  /** The column that a run of Tab began in, which Enter returns to. */
  tabStart: number | undefined;
  /** Gives the keys to the editor, or else to the cells. Set by the pane in use. */
  focus: () => void = () => {};
  private chosenPane = $state.raw<Pane>({ x: 0, y: 0 });

  /** The width of the row numbers. */
  readonly gutter = $derived.by(() =>
    Math.round(Math.max(3, `${this.sheet.rowCount + BLANK_ROWS}`.length) * metrics.character + 20),
  );

  private readonly contentHeight = $derived.by(() => {
    const { sheet, selection } = this;
    const reached = Math.max(sheet.rowCount + BLANK_ROWS, selection.active.row + 2, selection.corner.row + 2);
    return metrics.header + (sheet.growsDown ? reached : sheet.rowCount) * metrics.row;
  });

  private readonly contentWidth = $derived.by(() => {
    const { columns, selection } = this;
    return this.gutter + columns.start(Math.max(columns.count, selection.active.column, selection.corner.column) + 1);
  });

  /** Call while a component is being made. */
  constructor(readonly sheet: Sheet) {
    this.selection = new Selection(sheet);
    this.columns = new ColumnModel(sheet);
  }

  get pane(): Pane {
    return { x: this.split.x ? this.chosenPane.x : 0, y: this.split.y ? this.chosenPane.y : 0 };
  }

  set pane(pane: Pane) {
    this.chosenPane = pane;
  }

  get pageRows(): number {
    return Math.max(1, Math.floor((this.down[this.pane.y].viewport - metrics.header) / metrics.row));
  }

  /** How many columns stand still in the panes of one side. */
  frozenIn(x: number): number {
    const room = this.across[x].viewport - this.gutter - MIN_SCROLLING_WIDTH;
    const { frozen } = this.columns;
    return this.columns.start(frozen) <= room ? frozen : Math.max(0, this.columns.at(room));
  }

  /** The left edge of a column within a pane. */
  leftOf(column: number, x: number): number {
    return this.gutter + this.columns.start(column) - (column < this.frozenIn(x) ? 0 : this.across[x].offset);
  }

  topOf(row: number, y: number): number {
    return metrics.header + row * metrics.row - this.down[y].offset;
  }

  /** The nearest place that can be selected. */
  within({ row, column }: CellPlace): CellPlace {
    const { growsDown, rowCount, blankColumnSize, columns } = this.sheet;
    return {
      row: clamp(row, 0, growsDown ? Infinity : rowCount - 1),
      column: clamp(column, 0, blankColumnSize ? Infinity : columns.length - 1),
    };
  }

  reveal({ row, column }: Partial<CellPlace>): void {
    const { gutter, columns, pane } = this;
    const frozen = this.frozenIn(pane.x);
    if (row !== undefined) {
      const top = metrics.header + row * metrics.row;
      this.down[pane.y].reveal(top, top + metrics.row, metrics.header);
    }
    if (column !== undefined && column >= frozen) {
      const left = gutter + columns.start(column);
      this.across[pane.x].reveal(left, left + columns.size(column), gutter + columns.start(frozen));
    }
  }

  moveTo(place: CellPlace): void {
    this.tabStart = undefined;
    // Coming back to the first column scrolls back too, even if that column is frozen.
    if (place.column === 0 && this.selection.active.column > 0) this.across[this.pane.x].offset = 0;
    this.selection.set(this.within(place));
    this.reveal(this.selection.active);
  }

  /** Goes to a cell that may be far off, and then shows it among its neighbours. */
  jumpTo(place: CellPlace): void {
    const axis = this.down[this.pane.y];
    const before = axis.offset;
    this.moveTo(place);
    if (axis.offset !== before) axis.offset = (this.selection.active.row - (this.pageRows >> 1)) * metrics.row;
  }

  extendTo(place: CellPlace): void {
    const { selection } = this;
    const { span } = selection;
    selection.set(selection.active, this.within(place), span === 'all' ? 'cells' : span);
    const { row, column } = selection.corner;
    this.reveal({ row: span === 'columns' ? undefined : row, column: span === 'rows' ? undefined : column });
  }

  /** Opens the editor on the active cell, with its text or with what was typed over it. */
  startEdit(typed?: string): void {
    const cell = this.selection.active;
    if (this.edit || (!this.sheet.growsDown && cell.row >= this.sheet.rowCount)) return;
    this.reveal(cell);
    this.edit = new CellEdit(cell, this.sheet.startEdit(cell), typed !== undefined);
    if (typed !== undefined) this.edit.type(typed);
    // The next key must find the editor.
    flushSync();
  }

  /** Opens the active cell's dialog if it has one, and else its editor. */
  open(): void {
    const { active, range } = this.selection;
    if (this.sheet.cell(active.row, active.column).opens === 'dialog') void this.sheet.openDialog?.(active, range);
    else this.startEdit();
  }

  closeEditor({ keepFocus = false } = {}): void {
    if (!this.edit) return;
    this.edit = undefined;
    if (!keepFocus) this.focus();
  }

  /** Enters what is being edited. Gives false if it is refused, and then the editor stays open with the reason. */
  commit({ everywhere = false, keepFocus = false } = {}): boolean {
    const { edit, sheet } = this;
    if (!edit) return true;
    const { cell, result } = edit;
    if (edit.isChanged || everywhere) {
      edit.refusal = sheet.refusal(cell, result);
      if (edit.refusal && !keepFocus) this.focus();
      if (edit.refusal) return false;
      const range = everywhere ? this.selection.range : rangeOfCell(cell);
      sheet.enter(range, result).catch((error: Error) => this.returnRefused(cell, result, { reason: error.message }));
    }
    this.closeEditor({ keepFocus });
    return true;
  }

  /** The engine has the last word, and may give it when the user has moved on. */
  private returnRefused(cell: CellPlace, text: string, refusal: Refusal): void {
    if (this.edit) {
      const place = `Row ${cell.row + 1}, ${this.sheet.columns[cell.column]?.title ?? `column ${cell.column + 1}`}`;
      return notify('error', `${place}: "${text}" was not entered. ${refusal.reason}`);
    }
    this.moveTo(cell);
    const edit = new CellEdit(cell, this.sheet.startEdit(cell), false);
    edit.type(text);
    edit.refusal = refusal;
    this.edit = edit;
  }
}
