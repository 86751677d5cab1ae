<!-- The headings of a grid and a window onto its body, as a table element. -->
<script lang="ts">
  import type { GridCell, TableGrid } from '../../../engine/output/layout';
  import { isInHead, type TableLook } from '../../../engine/output/table-look';
  import MarkedText from './MarkedText.svelte';
  import { cellCss, inRange, joinRanges, lengthOf, rangeAt, windowRow } from './table-window';
  import type { CellPicker, CellRange, Span } from './table-window';

  interface Props {
    grid: TableGrid;
    look: TableLook;
    shown: CellRange;
    paged: boolean;
    picker?: CellPicker;
  }

  let { grid, look, shown, paged, picker }: Props = $props();
  let element: HTMLTableElement;
  let anchor: CellRange | undefined;

  const placesIn = (span: Span): number[] => Array.from({ length: lengthOf(span) }, (_, i) => span.from + i);
  const columns = $derived([...placesIn({ from: 0, to: grid.headingColumns }), ...placesIn(shown.columns)]);

  // Columns only ever widen while a long table scrolls, so that they do not jitter.
  $effect(() => {
    if (!paged || !shown) return;
    const tracks = [...element.querySelectorAll('col')];
    const widths = tracks.map((track) => track.getBoundingClientRect().width);
    tracks.forEach((track, i) => (track.style.width = `${widths[i]}px`));
  });

  function scopeOf(cell: GridCell): 'col' | 'row' | undefined {
    if (cell.region === 'body' || cell.text === '') return undefined;
    return isInHead(cell) ? 'col' : 'row';
  }

  function rangeUnder({ target }: PointerEvent): CellRange | undefined {
    const place = (target as Element).closest<HTMLElement>('[data-place]')?.dataset.place?.split(',');
    return place && rangeAt(grid, Number(place[0]), Number(place[1]));
  }

  function onpointerdown(event: PointerEvent): void {
    const range = picker && event.button === 0 && rangeUnder(event);
    if (!range) return;
    if (!event.shiftKey || !anchor) anchor = range;
    picker?.pick(joinRanges(anchor, range));
  }

  function onpointerover(event: PointerEvent): void {
    const range = picker && event.buttons === 1 && rangeUnder(event);
    if (range && anchor) picker?.pick(joinRanges(anchor, range));
  }
</script>

{#snippet rows(span: Span)}
  {#each placesIn(span) as row (row)}
    <tr aria-rowindex={paged ? row + 1 : undefined}>
      {#each windowRow(grid, row, shown) as cell (cell.column)}
        {@const scope = scopeOf(cell)}
        <svelte:element
          this={scope ? 'th' : 'td'}
          {scope}
          rowspan={cell.rowSpan > 1 ? cell.rowSpan : undefined}
          colspan={cell.columnSpan > 1 ? cell.columnSpan : undefined}
          aria-colindex={paged ? cell.column + 1 : undefined}
          class={[cell.region, { numeric: cell.numeric, picked: picker?.range && inRange(picker.range, cell) }]}
          style={cellCss(grid, cell, look)}
          data-place={picker && `${cell.row},${cell.column}`}
        >
          {#if cell.marks.length || cell.subscripts.length}<MarkedText {...cell} />{:else}{cell.text}{/if}
        </svelte:element>
      {/each}
    </tr>
  {/each}
{/snippet}

<table
  aria-label={grid.title.text}
  aria-rowcount={paged ? grid.rowCount : undefined}
  aria-colcount={paged ? grid.columnCount : undefined}
  class:paged
  class:picking={picker}
  class:shaded={look.headingFill}
  style:--cell-padding="{Math.round(look.padding.y * 1.3)}px {Math.round(look.padding.x * 1.4)}px"
  bind:this={element}
  {onpointerdown}
  {onpointerover}
>
  {#if paged}
    {#key grid}
      <colgroup>
        {#each columns as column (column)}<col />{/each}
      </colgroup>
    {/key}
  {/if}
  {#if grid.headingRows > 0}<thead>{@render rows({ from: 0, to: grid.headingRows })}</thead>{/if}
  <tbody>{@render rows(shown.rows)}</tbody>
</table>

<style>
  table {
    border-collapse: collapse;
    font-size: inherit;
    line-height: 1.35;
  }
  tr > :global(*) {
    max-width: calc(var(--span) * 26em);
    padding: var(--cell-padding);
    font-weight: inherit;
    vertical-align: top;
    white-space: pre-line;
    overflow-wrap: break-word;
  }
  thead tr > :global(*) {
    vertical-align: bottom;
  }
  .column-heading {
    max-width: calc(var(--span) * 12em + 3em);
  }
  .shaded thead {
    background: var(--surface-chrome);
    font-weight: 500;
  }
  .numeric {
    font-variant-numeric: tabular-nums;
  }
  .paged {
    width: max-content;
  }
  /* Rows of one height keep the frame from changing its size as it scrolls. */
  .paged tbody tr > :global(*) {
    height: 1.35em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .picking {
    cursor: cell;
    user-select: none;
  }
  .picked {
    background: var(--selection);
  }
</style>
