// What a grid shows and changes. The grid owns scrolling, selection, keys, the editor and the clipboard; a sheet owns
// the meaning of its cells. Data View and Variable View are the two sheets.
import type { CellPlace, CellRange, Move } from '../../../engine/service/protocol/edits';
import type { Alignment, Variable } from '../../../engine/values/variable';
import type { ContextMenuItem } from '../../ui/overlays.svelte';

export type { CellPlace, CellRange };

export type Measured = Pick<Variable, 'measure' | 'width' | 'print'>;

export interface SheetColumn {
  readonly id: string;
  readonly title: string;
  /** In pixels. */
  readonly size: number;
  readonly align?: Alignment;
  readonly tooltip?: string;
  readonly icon?: Measured;
}

export interface CellView {
  readonly text: string;
  readonly align?: Alignment;
  readonly tone?: 'faint' | 'missing' | 'strong';
  /** Says in words what the tone shows. */
  readonly description?: string;
  readonly icon?: Measured;
  /** What the button of the active cell opens. */
  readonly opens?: 'list' | 'dialog';
}

export interface RowView {
  readonly number: number;
  readonly filteredOut?: boolean;
}

export interface EditChoice {
  /** What choosing it enters. */
  readonly text: string;
  readonly label?: string;
  readonly icon?: Measured;
}

export interface EditStart {
  readonly text: string;
  readonly choices?: readonly EditChoice[];
  /** Whether the first letters of a choice stand for it. */
  readonly completes?: boolean;
}

export interface Refusal {
  readonly reason: string;
  /** After it has run, the entry is tried again. */
  readonly remedy?: { readonly label: string; readonly run: () => Promise<unknown> };
}

export interface Clip {
  readonly rows: readonly (readonly string[])[];
  /** What the texts cannot carry, for a paste into another sheet of the same kind. */
  readonly exact?: string;
}

/** What is selected: cells, or whole rows or columns by their headers. */
export type Span = 'cells' | 'rows' | 'columns' | 'all';

export interface Sheet {
  readonly label: string;
  /** The type under which `Clip.exact` lies on the clipboard. */
  readonly clipType: string;
  readonly rowCount: number;
  readonly columns: readonly SheetColumn[];
  /** Whether blank rows, or blank columns of this size, follow the last and take entries. */
  readonly growsDown: boolean;
  readonly blankColumnSize?: number;
  cell(row: number, column: number): CellView;
  row(row: number): RowView;
  /** Tells what a pane has in view, or that it has gone. */
  watch?(pane: string, ranges: readonly CellRange[]): void;
  /** Whether Tab goes on from the last column of this row to a blank one, and not to the next row. */
  continuesRight?(row: number): boolean;
  /** Where a row ends, counting the columns that typing in the rows above has made but not yet shown. */
  lastColumn?(row: number): number;
  startEdit(cell: CellPlace): EditStart;
  /** Asked before `enter`, so that typing need not wait for the engine. */
  refusal(cell: CellPlace, text: string): Refusal | undefined;
  enter(range: CellRange, text: string): Promise<unknown>;
  openDialog?(cell: CellPlace, range: CellRange): Promise<unknown>;
  /** Not a promise when the values are at hand, since a clipboard event cannot wait. */
  copy(range: CellRange): Clip | Promise<Clip>;
  /** Gives the range that was filled, or nothing if the user thought better of it. */
  paste(range: CellRange, clip: Clip, headings?: boolean): Promise<CellRange | undefined>;
  clear(range: CellRange): Promise<unknown>;
  fillDown(range: CellRange): Promise<unknown>;
  deleteRows(range: CellRange): Promise<unknown>;
  moveRows(move: Move): Promise<unknown>;
  deleteColumns?(range: CellRange): Promise<unknown>;
  moveColumns?(move: Move): Promise<unknown>;
  /** Stores a column's size. Without it, the size lasts as long as the window. */
  resizeColumn?(column: number, size: number): Promise<unknown>;
}

export type MenuMaker = (span: Span) => readonly ContextMenuItem[];

export const BLANK_CELL: CellView = { text: '' };

export function rangeOfCell({ row, column }: CellPlace): CellRange {
  return { top: row, bottom: row + 1, left: column, right: column + 1 };
}

export function indexesFrom(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
