import type { CellPlace, CellRange, Sheet, Span } from './sheet';

const ORIGIN: CellPlace = { row: 0, column: 0 };

/** A rectangle from the active cell, which takes what is typed, to the corner that Shift and dragging move. */
export class Selection {
  active = $state.raw(ORIGIN);
  corner = $state.raw(ORIGIN);
  span = $state<Span>('cells');

  readonly range: CellRange = $derived.by(() => {
    const { active, corner, span, sheet } = this;
    const allRows = span === 'columns' || span === 'all';
    const allColumns = span === 'rows' || span === 'all';
    return {
      top: allRows ? 0 : Math.min(active.row, corner.row),
      bottom: allRows ? Math.max(1, sheet.rowCount) : Math.max(active.row, corner.row) + 1,
      left: allColumns ? 0 : Math.min(active.column, corner.column),
      right: allColumns ? Math.max(1, sheet.columns.length) : Math.max(active.column, corner.column) + 1,
    };
  });

  constructor(private readonly sheet: Sheet) {}

  /** The part that lies on existing rows and columns. It may be empty. */
  get filled(): CellRange {
    const { top, bottom, left, right } = this.range;
    const [rows, columns] = [this.sheet.rowCount, this.sheet.columns.length];
    return {
      top,
      left,
      bottom: Math.max(top, Math.min(bottom, rows)),
      right: Math.max(left, Math.min(right, columns)),
    };
  }

  get isSingle(): boolean {
    const { top, bottom, left, right } = this.range;
    return bottom - top === 1 && right - left === 1;
  }

  hasRow(row: number): boolean {
    return row >= this.range.top && row < this.range.bottom;
  }

  hasColumn(column: number): boolean {
    return column >= this.range.left && column < this.range.right;
  }

  set(active: CellPlace, corner = active, span: Span = 'cells'): void {
    this.active = active;
    this.corner = corner;
    this.span = span;
  }

  setRange({ top, bottom, left, right }: CellRange): void {
    this.set({ row: top, column: left }, { row: Math.max(top, bottom - 1), column: Math.max(left, right - 1) });
  }

  shift(rows: number, columns: number): void {
    const shifted = ({ row, column }: CellPlace): CellPlace => ({ row: row + rows, column: column + columns });
    this.set(shifted(this.active), shifted(this.corner), this.span);
  }
}
