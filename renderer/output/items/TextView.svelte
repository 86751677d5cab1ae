<!-- A log, echoed syntax, a page's title, a note, a placeholder or a page break. -->
<script lang="ts">
  import type { PageBreak, TextItem } from '../../../engine/output/item';
  import { countOf } from '../../../engine/values/count-of';
  import PagedFrame from './PagedFrame.svelte';

  const MOST_LINES = 300;
  const PAGE_LINES = 24;

  let { item, sought }: { item: TextItem | PageBreak; sought: string } = $props();
  const lines = $derived(item.kind === 'text' ? item.text.split('\n') : []);
  const paged = $derived(lines.length > MOST_LINES);
  const target = $derived.by(() => {
    const row = paged && sought ? lines.findIndex((line) => line.toLowerCase().includes(sought)) : -1;
    return row < 0 ? undefined : { row, column: 0 };
  });
</script>

{#if item.kind === 'page-break'}
  <p class="break">Page break</p>
{:else if item.role === 'log' || item.role === 'syntax'}
  <PagedFrame label={item.label ?? 'Text'} lastRow={paged ? lines.length - PAGE_LINES : 0} {target}>
    {#snippet children(row)}
      {@const text = paged ? lines.slice(row, row + PAGE_LINES).join('\n') : item.text}
      <pre class={['selectable', item.role, { paged }]}>{text}</pre>
    {/snippet}
  </PagedFrame>
  {#if paged}<p class="count">
      {countOf(lines.length, 'line')}. Scroll within the text to see them all.
    </p>{/if}
{:else}
  <p class="prose selectable {item.role}">{item.text}</p>
{/if}

<style>
  pre {
    margin: 0;
  }
  pre.paged {
    min-width: 72ch;
    height: calc(24 * 1.45em);
  }
  .syntax,
  .count {
    color: var(--text-muted);
  }
  .count {
    margin-top: var(--space-1);
    font-size: var(--text-small);
  }
  .prose {
    max-width: 640px;
    font-size: 14px;
    line-height: 1.55;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .page-title {
    font-size: var(--text-title);
    font-weight: 600;
    line-height: 1.25;
  }
  .page-subtitle {
    color: var(--text-muted);
    font-size: var(--text-large);
  }
  .placeholder {
    padding: var(--space-4);
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  .break {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .break::before,
  .break::after {
    flex: 1;
    border-top: 1px dashed var(--border-strong);
    content: '';
  }
</style>
