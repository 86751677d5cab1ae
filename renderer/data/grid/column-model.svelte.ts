// The columns of a grid: their sizes and offsets, resizing, and freezing. The table has no rows, since those stay in the
// engine, and blank columns past the last are only arithmetic.
import {
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  createTable,
  tableFeatures,
  type Table,
} from '@tanstack/svelte-table';
import { clamp, type Sheet } from './sheet';

const features = tableFeatures({ columnPinningFeature, columnSizingFeature, columnResizingFeature });
const NO_ROWS: Row[] = [];
const SIZES = { minSize: 36, maxSize: 2400 };

type Row = Record<string, never>;

/** A class, because the table would make each of thousands of plain objects reactive. */
class Definition {
  constructor(
    readonly id: string,
    readonly size: number,
  ) {}
}

export class ColumnModel {
  private readonly table: Table<typeof features, Row>;
  private known: Definition[] = [];

  /** Kept while ids and sizes stay the same, because building thousands of columns takes a while. */
  private readonly definitions = $derived.by(() => {
    const { columns } = this.sheet;
    const isSame = ({ id, size }: Definition, i: number): boolean => id === columns[i].id && size === columns[i].size;
    if (this.known.length !== columns.length || !this.known.every(isSame)) {
      this.known = columns.map(({ id, size }) => new Definition(id, size));
    }
    return this.known;
  });

  /** Where each column starts, and after them the width of all. */
  private readonly starts = $derived.by(() => {
    let total = 0;
    return [0, ...this.table.getAllLeafColumns().map((column) => (total += Math.round(column.getSize())))];
  });

  /** Frozen columns are always the first ones. */
  readonly frozen = $derived.by(() => Math.min(this.table.atoms.columnPinning.get().start.length, this.count));

  /** Call while a component is being made. */
  constructor(private readonly sheet: Sheet) {
    const definitions = (): Definition[] => this.definitions;
    this.table = createTable({
      features,
      data: NO_ROWS,
      defaultColumn: SIZES,
      columnResizeMode: 'onChange',
      get columns() {
        return definitions();
      },
    });
  }

  get count(): number {
    return this.starts.length - 1;
  }

  start(column: number): number {
    const { count, starts } = this;
    return column <= count ? starts[column] : starts[count] + (column - count) * (this.sheet.blankColumnSize ?? 0);
  }

  size(column: number): number {
    return this.start(column + 1) - this.start(column);
  }

  /** The column at a distance from the first one's edge. */
  at(x: number): number {
    const { count, starts } = this;
    const { blankColumnSize } = this.sheet;
    if (x >= starts[count])
      return blankColumnSize ? count + Math.floor((x - starts[count]) / blankColumnSize) : count - 1;
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= x) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  freeze(count: number): void {
    const start = this.sheet.columns.slice(0, count).map(({ id }) => id);
    this.table.setColumnPinning({ start, end: [] });
  }

  /** Follows a drag of a column's edge until the button is let go. */
  startResize(column: number, event: MouseEvent): void {
    const [{ id }, before] = [this.sheet.columns[column], this.size(column)];
    const header = this.table.getFlatHeaders().find((each) => each.column.id === id);
    header?.getResizeHandler()(event);
    // The window hears of it after the table, which listens on the document.
    const finish = (): unknown => this.size(column) !== before && this.resize(column, this.size(column));
    window.addEventListener('mouseup', finish, { once: true });
  }

  async resize(column: number, wanted: number): Promise<void> {
    const { id } = this.sheet.columns[column];
    const size = clamp(wanted, SIZES.minSize, SIZES.maxSize);
    this.table.setColumnSizing((sizes) => ({ ...sizes, [id]: size }));
    await this.sheet.resizeColumn?.(column, size).finally(() => this.table.getColumn(id)?.resetSize());
  }
}
