<!-- One layer of a table with its caption and footnotes. -->
<script lang="ts">
  import type { TableGrid } from '../../../engine/output/layout';
  import type { TableLook } from '../../../engine/output/table-look';
  import { countOf } from '../../../engine/values/count-of';
  import GridTable from './GridTable.svelte';
  import MarkedText from './MarkedText.svelte';
  import PagedFrame from './PagedFrame.svelte';
  import { bodyOf, findPlace, lengthOf, PAGE_COLUMNS, PAGE_ROWS, paging } from './table-window';
  import type { CellPicker, CellRange, Span } from './table-window';

  let { grid, look, sought, picker }: { grid: TableGrid; look: TableLook; sought: string; picker?: CellPicker } =
    $props();

  const body = $derived(bodyOf(grid));
  const pages = $derived(paging(grid));
  const paged = $derived(pages.rows || pages.columns);
  const target = $derived.by(() => {
    const place = paged && sought ? findPlace(grid, sought) : undefined;
    return place && { row: place.row - body.rows.from, column: place.column - body.columns.from };
  });

  function page({ from, to }: Span, start: number, length: number): Span {
    return { from: from + start, to: Math.min(to, from + start + length) };
  }

  function shownFrom(row: number, column: number): CellRange {
    return {
      rows: pages.rows ? page(body.rows, row, PAGE_ROWS) : body.rows,
      columns: pages.columns ? page(body.columns, column, PAGE_COLUMNS) : body.columns,
    };
  }
</script>

<PagedFrame
  label={grid.title.text}
  lastRow={pages.rows ? lengthOf(body.rows) - PAGE_ROWS : 0}
  lastColumn={pages.columns ? lengthOf(body.columns) - 1 : 0}
  {target}
>
  {#snippet children(row, column)}
    <GridTable {grid} {look} shown={shownFrom(row, column)} {paged} {picker} />
  {/snippet}
</PagedFrame>
{#if grid.caption}
  <p>
    {#if look.captionLead}<i>{look.captionLead}</i>{/if}<MarkedText {...grid.caption} />
  </p>
{/if}
{#each grid.footnotes as { mark, text } (mark)}
  <p><sup>{mark}</sup> {text}</p>
{/each}
{#if paged}
  {@const extent = pages.rows ? countOf(lengthOf(body.rows), 'row') : countOf(lengthOf(body.columns), 'column')}
  <p>{extent}. Scroll within the table to see them all.</p>
{/if}

<style>
  p {
    max-width: 80ch;
    margin-top: var(--space-1);
    color: var(--text-muted);
    font-size: 0.92em;
    white-space: pre-line;
  }
  sup {
    line-height: 0;
  }
  p:has(> i) {
    color: var(--text);
  }
</style>
