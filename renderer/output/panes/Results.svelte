<!-- The analyses and their items, one below the other. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { chartSize } from '../../../engine/output/charts/theme';
  import { openRow, showRowMenu } from '../commands/row-menu';
  import type { Row } from '../model/rows';
  import { clickKind, type Viewer } from '../model/viewer.svelte';
  import AnalysisHeading from './AnalysisHeading.svelte';
  import EntryBlock from './EntryBlock.svelte';
  import { highlight } from './highlight';
  import VirtualList from './VirtualList.svelte';

  const CONTROLS = 'button, select, input, label, textarea';

  let { viewer }: { viewer: Viewer } = $props();
  let list: VirtualList<Row>;

  $effect(() => {
    const { id, align } = viewer.reveal ?? {};
    if (id !== undefined && align) untrack(() => list.reveal(id, align));
  });

  function estimate({ entry }: Row): number {
    const item = entry?.item;
    if (item?.kind === 'chart') return chartSize(item).height + 24;
    return item?.kind === 'table' ? Math.min(560, 110 + 6 * item.cells.size) : 60;
  }

  function rowUnder({ target }: Event): Row | undefined {
    const id = Number((target as Element).closest('.block')?.closest<HTMLElement>('[data-row]')?.dataset.row);
    return viewer.resultRows.find((row) => row.id === id);
  }

  /** On the way down, so that a table knows that it is selected before a cell of it is picked. */
  function onpointerdowncapture(event: PointerEvent): void {
    if (event.button !== 0 || event.target === event.currentTarget) return;
    const row = rowUnder(event);
    const picksCells = viewer.formatting && viewer.only?.id === row?.id && event.shiftKey;
    if (!row) viewer.setSelection([]);
    else if (!picksCells) viewer.select(row.id, clickKind(event));
    if (event.shiftKey && !(event.target as Element).closest(CONTROLS)) event.preventDefault();
  }

  function ondblclick(event: MouseEvent): void {
    const row = rowUnder(event);
    if (row && !(event.target as Element).closest(CONTROLS)) openRow(viewer, row);
  }

  function oncontextmenu(event: MouseEvent): void {
    const row = rowUnder(event) ?? viewer.only;
    if (row && !(event.target instanceof HTMLTextAreaElement)) showRowMenu(event, viewer, row);
  }
</script>

<VirtualList
  bind:this={list}
  rows={viewer.resultRows}
  {estimate}
  before={8}
  after={96}
  role="region"
  aria-label="Results"
  {onpointerdowncapture}
  {ondblclick}
  {oncontextmenu}
  {@attach (element: Element) => highlight(element, viewer.sought)}
>
  {#snippet children(row)}
    {@const selected = viewer.selection.has(row.id)}
    <div class="place" class:covered={viewer.selection.has(row.group.id)}>
      {#if row.entry}
        <div class="block" class:selected>
          <EntryBlock {viewer} {row} item={row.entry.item} onleave={() => list.focus()} />
        </div>
      {:else}
        <div class="block" class:divided={row !== viewer.resultRows[0]}>
          <AnalysisHeading {viewer} {row} />
        </div>
      {/if}
    </div>
  {/snippet}
</VirtualList>

<style>
  .place {
    padding: 2px var(--space-1) 2px var(--space-4);
  }
  .covered {
    box-shadow: inset 3px 0 var(--focus);
  }
  .block {
    position: relative;
    padding: 10px var(--space-3);
    border-radius: var(--radius-large);
  }
  .divided {
    margin-top: var(--space-3);
    padding-top: var(--space-4);
  }
  .divided::before {
    position: absolute;
    inset: 0 var(--space-3) auto;
    border-top: 1px solid var(--border);
    content: '';
  }
  .selected {
    box-shadow: 0 0 0 1.5px var(--focus);
  }
  .block:hover,
  .block:focus-within,
  .selected {
    --tools-opacity: 1;
  }
  .place :global(::highlight(found)) {
    background-color: #ffdf6b;
    color: #1b222c;
  }
</style>
