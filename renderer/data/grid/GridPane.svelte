<!--
  One scrolling view of a grid. Only the rows and columns in sight are elements. Sideways it scrolls as any element does;
  downwards the rows lie in a box that sticks to the top, and are placed by the axis's offset.
-->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { untrack } from 'svelte';
  import { windowState } from '../../frame/window-state.svelte';
  import MeasureIcon from '../../ui/MeasureIcon.svelte';
  import CellEditor from './CellEditor.svelte';
  import type { GridState } from './grid-state.svelte';
  import './grid.css';
  import { handleGridKey } from './keys';
  import { metrics } from './metrics';
  import { PanePointer } from './pointer';
  import { keyShifter, placeKeeper } from './recycling';
  import { indexesFrom, type CellPlace, type MenuMaker, type Span } from './sheet';

  /** Drawn beyond each side, since the browser scrolls sideways before it tells us. */
  const OVERSCAN = 240;

  /** Rows lie still in a box that slides, so a scroll lays out only the new ones. It starts at a multiple of this. */
  const ANCHOR_ROWS = 1024;

  interface Props {
    grid: GridState;
    x: number;
    y: number;
    menu: MenuMaker;
    onheader: (place: CellPlace, span: Span) => void;
  }

  let { grid, x, y, menu, onheader }: Props = $props();
  const id = $props.id();
  let element = $state<HTMLElement>();
  /** After Escape, Tab leaves the grid. */
  let isLeaving = false;

  const { sheet, selection, columns } = $derived(grid);
  const [across, down] = $derived([grid.across[x], grid.down[y]]);
  const pointer = $derived(new PanePointer(grid, { x, y }, element!, menu));
  const isInUse = $derived(grid.pane.x === x && grid.pane.y === y);

  const top = $derived(Math.floor(down.offset / metrics.row));
  const slots = $derived(Math.ceil(Math.max(0, down.viewport - metrics.header) / metrics.row) + 1);
  const bottom = $derived(Math.min(top + slots, sheet.growsDown ? Infinity : sheet.rowCount));
  const frozen = $derived(grid.frozenIn(x));
  const left = $derived(Math.max(frozen, columns.at(across.offset + columns.start(frozen) - OVERSCAN)));
  const right = $derived(columns.at(across.offset + across.viewport + OVERSCAN) + 1);
  const [shiftRows, shiftColumns] = [keyShifter(), keyShifter()];
  const [keepRows, keepColumns] = [placeKeeper(), placeKeeper()];
  const shownRows = $derived.by(() => {
    const shift = shiftRows(top, bottom);
    return keepRows(
      indexesFrom(top, bottom).map((index) => ({ index, key: (((index - shift) % slots) + slots) % slots })),
    );
  });
  const shownColumns = $derived.by(() => {
    const shift = shiftColumns(left, right);
    return keepColumns([
      ...indexesFrom(0, frozen).map((index) => ({ index, key: `frozen ${index}` })),
      ...indexesFrom(left, right).map((index) => ({ index, key: index - shift })),
    ]);
  });
  const anchor = $derived(top - (top % ANCHOR_ROWS));
  const skipped = $derived(columns.start(left) - columns.start(frozen));
  const activeId = $derived.by(() => {
    const { row, column } = selection.active;
    const isShown = row >= top && row < bottom && shownColumns.some(({ index }) => index === column);
    return isShown ? `${id}-${row}-${column}` : undefined;
  });

  $effect.pre(() => {
    const ranges = [
      { top, bottom, left: 0, right: frozen },
      { top, bottom, left, right },
    ];
    untrack(() => sheet.watch?.(id, ranges));
  });
  $effect(() => () => sheet.watch?.(id, []));

  $effect(() => {
    if (isInUse) grid.focus = focus;
  });

  $effect(() => {
    if (Math.abs(element!.scrollTop - down.position) >= 1) element!.scrollTop = down.position;
    if (Math.abs(element!.scrollLeft - across.position) >= 1) element!.scrollLeft = across.position;
  });

  function focus(): void {
    const editor = grid.edit && element?.parentElement?.querySelector('input');
    (editor ?? element)?.focus({ preventScroll: true });
  }

  function onscroll(): void {
    // A pane that has just gone may still hear of its last scroll.
    if (!element) return;
    down.follow(element.scrollTop);
    across.follow(element.scrollLeft);
  }

  /** Where the scroll bar is out of scale, the wheel still moves by its own pixels. */
  function onwheel(event: WheelEvent): void {
    if (down.scale === 1 || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const unit = [1, metrics.row, down.viewport][event.deltaMode];
    down.offset += event.deltaY * unit;
    across.offset += event.deltaX * unit;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Shift' || (isLeaving && event.key === 'Tab')) return;
    isLeaving = event.key === 'Escape';
    if (grid.edit) grid.focus();
    else if (handleGridKey(grid, event)) event.preventDefault();
  }

  function onfocus(): void {
    isLeaving = false;
    if (!grid.edit) grid.pane = { x, y };
  }

  function placement(column: number): string {
    const width = `width:${columns.size(column)}px`;
    if (column < frozen) return `${width};left:${grid.gutter + columns.start(column)}px`;
    return column === left ? `${width};margin-left:${skipped}px` : width;
  }
</script>

<div
  class="grid-pane"
  class:ruled={windowState.preferences.gridLines}
  class:scrolled={down.offset > 0}
  style:font-family={metrics.fontFamily}
  style:font-size="{metrics.fontSize}px"
  style:--row="{metrics.row}px"
  style:--header="{metrics.header}px"
  style:--gutter="{grid.gutter}px"
>
  <div
    bind:this={element}
    bind:clientWidth={across.viewport}
    bind:clientHeight={down.viewport}
    role="grid"
    tabindex="0"
    aria-label={x || y ? `${sheet.label}, pane ${1 + x + y * (grid.split.x ? 2 : 1)}` : sheet.label}
    aria-multiselectable="true"
    aria-rowcount={Math.max(sheet.rowCount, bottom) + 1}
    aria-colcount={Math.max(columns.count, right) + 1}
    aria-activedescendant={activeId}
    {onscroll}
    {onwheel}
    {onkeydown}
    {onfocus}
    onmousedown={(event) => pointer.press(event, onheader)}
    onclick={(event) => pointer.click(event)}
    oncontextmenu={(event) => pointer.openMenu(event)}
  >
    <div class="extent" role="presentation" style:width="{across.extent}px" style:height="{down.extent}px">
      <div class="window" role="rowgroup" style:height="{down.viewport}px">
        <div class="heading" role="row" aria-rowindex={1}>
          <div class="number" role="columnheader" aria-colindex={1}><span class="visually-hidden">Row</span></div>
          {#each shownColumns as shown (shown.key)}
            {@const column = shown.index}
            {@const heading = sheet.columns[column]}
            <div
              role="columnheader"
              aria-colindex={column + 2}
              class={heading?.align}
              class:frozen={column < frozen}
              class:last-frozen={column === frozen - 1}
              class:marked={selection.hasColumn(column)}
              class:whole={selection.hasColumn(column) && (selection.span === 'columns' || selection.span === 'all')}
              style={placement(column)}
              title={heading?.tooltip}
            >
              {#if heading}
                {#if heading.icon}<MeasureIcon variable={heading.icon} size={14} decorative />{/if}
                <span class="text">{heading.title}</span>
                {#if sheet.moveColumns}<span data-part="menu" aria-hidden="true"><ChevronDown size={14} /></span>{/if}
                <span data-part="edge" data-column={column}></span>
              {:else}
                <span class="visually-hidden">New variable</span>
              {/if}
            </div>
          {/each}
        </div>
        <div class="rows" role="presentation" style:transform="translateY({grid.topOf(anchor, y)}px)">
          {#each shownRows as shownRow (shownRow.key)}
            {@const row = shownRow.index}
            {@const { number, filteredOut } = sheet.row(row)}
            {@const isMarked = selection.hasRow(row)}
            <div
              role="row"
              aria-rowindex={row + 2}
              class:filtered={filteredOut}
              class:blank={row >= sheet.rowCount}
              style:top="{(row - anchor) * metrics.row}px"
            >
              <div
                class="number"
                class:marked={isMarked}
                class:whole={isMarked && (selection.span === 'rows' || selection.span === 'all')}
                role="rowheader"
                aria-colindex={1}
                title={filteredOut ? 'Left out by the filter' : undefined}
              >
                {number}{#if filteredOut}<span class="visually-hidden">, filtered out</span>{/if}
              </div>
              {#each shownColumns as shown (shown.key)}
                {@const column = shown.index}
                {@const cell = sheet.cell(row, column)}
                {@const isActive = selection.active.row === row && selection.active.column === column}
                <div
                  id={isActive ? activeId : undefined}
                  role="gridcell"
                  aria-colindex={column + 2}
                  aria-selected={isMarked && selection.hasColumn(column)}
                  class={[cell.align, cell.tone, !isActive && !cell.icon && 'plain']}
                  class:active={isActive}
                  class:frozen={column < frozen}
                  class:last-frozen={column === frozen - 1}
                  class:blank={column >= columns.count}
                  style={placement(column)}
                  title={cell.description}
                >
                  {#if isActive || cell.icon}
                    {#if cell.icon}<MeasureIcon variable={cell.icon} size={14} decorative />{/if}
                    <span class="text">{cell.text}</span>
                    {#if isActive && cell.opens}
                      <span data-part="opener" aria-hidden="true">
                        {#if cell.opens === 'list'}<ChevronDown size={14} />{:else}<Ellipsis size={14} />{/if}
                      </span>
                    {/if}
                  {:else}{cell.text}{/if}
                </div>
              {/each}
            </div>
          {/each}
        </div>
      </div>
    </div>
  </div>
  {#if grid.drop && isInUse}
    {@const { span, before } = grid.drop}
    <div
      class="drop {span}"
      style={span === 'rows' ? `top:${grid.topOf(before, y)}px` : `left:${grid.leftOf(before, x)}px`}
    ></div>
  {/if}
  {#each isInUse && grid.edit ? [grid.edit] : [] as edit (edit)}
    <CellEditor {grid} pane={{ x, y }} {edit} />
  {/each}
</div>
