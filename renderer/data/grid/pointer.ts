// Selecting, resizing and moving with the mouse. Places come from the grid's geometry, since a drag outruns the cells
// that exist as elements.
import { showContextMenu } from '../../ui/overlays.svelte';
import { fitColumn, moveSelection } from './commands';
import type { GridState, Pane } from './grid-state.svelte';
import { metrics } from './metrics';
import { clamp, type CellPlace, type MenuMaker, type Span } from './sheet';

const DRAG_THRESHOLD = 5;
/** Pixels scrolled in a frame for each pixel that the pointer is past the edge. */
const SCROLL_SPEED = 0.5;

interface Point {
  readonly x: number;
  readonly y: number;
}

export class PanePointer {
  constructor(
    private readonly grid: GridState,
    private readonly pane: Pane,
    private readonly element: HTMLElement,
    private readonly menu: MenuMaker,
  ) {}

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private placeAt({ x, y }: Point): CellPlace {
    const { grid, pane, element } = this;
    const inside = clamp(x, grid.gutter, element.clientWidth - 1) - grid.gutter;
    const isFrozen = inside < grid.columns.start(grid.frozenIn(pane.x));
    const down = clamp(y, metrics.header, element.clientHeight - 1) - metrics.header + grid.down[pane.y].offset;
    const column = grid.columns.at(inside + (isFrozen ? 0 : grid.across[pane.x].offset));
    return grid.within({ row: Math.floor(down / metrics.row), column });
  }

  private spanAt({ x, y }: Point): Span {
    if (y < metrics.header) return x < this.grid.gutter ? 'all' : 'columns';
    return x < this.grid.gutter ? 'rows' : 'cells';
  }

  private isSelected({ row, column }: CellPlace, span: Span): boolean {
    const { selection } = this.grid;
    return (span === 'cells' || selection.span === span) && selection.hasRow(row) && selection.hasColumn(column);
  }

  /** Reports the pointer in every frame, scrolling while it is outside, from when it has moved until it is let go. */
  private drag(from: Point, span: Span, onmove: (point: Point) => void, onend?: (moved: boolean) => void): void {
    const { grid, pane, element } = this;
    let point: Point | undefined;
    const past = (at: number, low: number, high: number): number => (at - clamp(at, low, high)) * SCROLL_SPEED;
    const step = (): void => {
      frame = requestAnimationFrame(step);
      if (!point) return;
      if (span !== 'rows') grid.across[pane.x].offset += past(point.x, grid.gutter, element.clientWidth - 8);
      if (span !== 'columns') grid.down[pane.y].offset += past(point.y, metrics.header, element.clientHeight - 8);
      onmove(point);
    };
    const follow = (event: MouseEvent): void => {
      const next = this.pointOf(event);
      if (point || Math.hypot(next.x - from.x, next.y - from.y) >= DRAG_THRESHOLD) onmove((point = next));
    };
    const finish = (): void => {
      cancelAnimationFrame(frame);
      window.removeEventListener('mousemove', follow);
      onend?.(point !== undefined);
    };
    let frame = requestAnimationFrame(step);
    window.addEventListener('mousemove', follow);
    window.addEventListener('mouseup', finish, { once: true });
  }

  private dragToMove(from: Point, span: 'rows' | 'columns'): void {
    const { grid, pane } = this;
    const aim = (point: Point): void => {
      const { row, column } = this.placeAt(point);
      const before =
        span === 'rows'
          ? row + Number(point.y > grid.topOf(row, pane.y) + metrics.row / 2)
          : column + Number(point.x > grid.leftOf(column, pane.x) + grid.columns.size(column) / 2);
      grid.drop = { span, before: Math.min(before, span === 'rows' ? grid.sheet.rowCount : grid.columns.count) };
    };
    this.drag(from, span, aim, () => {
      const { drop } = grid;
      grid.drop = undefined;
      if (drop) void moveSelection(grid, span, drop.before);
      else grid.selection.set(this.placeAt(from), undefined, span);
    });
  }

  private select(point: Point, span: Span, extend: boolean): void {
    const { grid } = this;
    const { selection } = grid;
    const place = this.placeAt(point);
    grid.tabStart = undefined;
    selection.set(extend ? selection.active : place, place, span);
    if (span === 'all') return;
    this.drag(point, span, (to) => {
      const corner = this.placeAt(to);
      if (corner.row !== selection.corner.row || corner.column !== selection.corner.column) selection.corner = corner;
    });
  }

  /** `onheader` is told of a double click on a column's or a row's header. */
  press(event: MouseEvent, onheader: (place: CellPlace, span: Span) => void): void {
    const { grid, element } = this;
    const point = this.pointOf(event);
    const isOnScrollBar = point.x >= element.clientWidth || point.y >= element.clientHeight;
    if (!isOnScrollBar || grid.edit) event.preventDefault();
    if (isOnScrollBar || !grid.commit()) return;
    grid.pane = this.pane;
    element.focus({ preventScroll: true });
    const [place, span] = [this.placeAt(point), this.spanAt(point)];
    const { part, column } = (event.target as Element).closest<HTMLElement>('[data-part]')?.dataset ?? {};
    const canMove = span === 'rows' ? grid.sheet.growsDown : span === 'columns' && grid.sheet.moveColumns;
    if (event.button !== 0 || part === 'menu') {
      if (!this.isSelected(place, span)) grid.selection.set(place, place, span);
    } else if (part === 'edge') {
      if (event.detail === 2) void fitColumn(grid, Number(column));
      else grid.columns.startResize(Number(column), event);
    } else if (part === 'opener' || (event.detail === 2 && span === 'cells' && this.isSelected(place, span)))
      grid.open();
    else if (event.detail === 2 && span !== 'cells') onheader(place, span);
    else if (canMove && !event.shiftKey && this.isSelected(place, span))
      this.dragToMove(point, span as 'rows' | 'columns');
    else this.select(point, span, event.shiftKey);
  }

  click(event: MouseEvent): void {
    const button = (event.target as Element).closest('[data-part="menu"]');
    if (!button || this.grid.edit) return;
    const { left, bottom } = button.getBoundingClientRect();
    showContextMenu({ x: left, y: bottom }, this.menu('columns'));
  }

  /** From the keyboard, the menu opens at the active cell. */
  openMenu(event: MouseEvent): void {
    const { grid, pane } = this;
    event.preventDefault();
    if (grid.edit) return;
    const { left, top } = this.element.getBoundingClientRect();
    const { active, span } = grid.selection;
    const atCell = { x: left + grid.leftOf(active.column, pane.x), y: top + grid.topOf(active.row + 1, pane.y) };
    showContextMenu(event.button === 2 ? event : atCell, this.menu(span));
  }
}
