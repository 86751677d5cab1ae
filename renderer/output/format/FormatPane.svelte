<!-- Changes the selected table or chart, which follows each key. -->
<script lang="ts">
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import X from '@lucide/svelte/icons/x';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { Viewer } from '../model/viewer.svelte';
  import ChartFormat from './ChartFormat.svelte';
  import TableFormat from './TableFormat.svelte';

  let { viewer }: { viewer: Viewer } = $props();
  const row = $derived(viewer.only);
  const item = $derived(row?.entry?.item);
</script>

<aside aria-label="Format">
  <header>
    <h2>Format{item?.kind === 'table' ? ' Table' : item?.kind === 'chart' ? ' Chart' : ''}</h2>
    <IconButton icon={X} label="Close the format pane" onclick={() => (viewer.formatting = false)} />
  </header>
  <div class="body">
    {#key row?.id}
      {#if row && item?.kind === 'table'}
        <TableFormat {viewer} id={row.id} table={item} />
      {:else if row && item?.kind === 'chart'}
        <ChartFormat chart={item} onchange={(chart, field) => viewer.changeItem('Edit Chart', row, chart, field)} />
      {:else}
        <EmptyState icon={Sliders} title="Select a table or a chart" />
      {/if}
    {/key}
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 268px;
    border-left: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  }
  h2 {
    font-size: var(--text-large);
    font-weight: 600;
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
  }
</style>
