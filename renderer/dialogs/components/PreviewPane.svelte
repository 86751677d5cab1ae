<!-- The results of the present choices. Each change starts a new preview, which stops the one before. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-no-axes-column';
  import type { OutputItem } from '../../../engine/output/item';
  import { callEngine } from '../../frame/bridge';
  import ItemView from '../../output/ItemView.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';

  const PAUSE_MS = 120;
  const MOST_ITEMS = 24;

  let { syntax, summary }: { syntax: string | undefined; summary: string } = $props();
  let shown = $state.raw<{ syntax: string; items: readonly OutputItem[] }>();
  const isBusy = $derived(syntax !== undefined && syntax !== shown?.syntax);

  /** Places in messages would point into syntax that the user never typed. */
  function forPreview(item: OutputItem): OutputItem[] {
    if (item.kind === 'message') return [{ ...item, location: undefined }];
    return item.kind === 'text' && item.role !== 'log' ? [] : [item];
  }

  async function rehearse(text: string): Promise<readonly OutputItem[] | undefined> {
    try {
      return (await callEngine('run.preview', text))?.flatMap(({ item }) => forPreview(item));
    } catch (error) {
      return [{ kind: 'message', severity: 'error', text: error instanceof Error ? error.message : String(error) }];
    }
  }

  $effect(() => {
    const text = syntax;
    if (text === undefined) return;
    const timer = setTimeout(async () => {
      const items = await rehearse(text);
      if (items && text === syntax) shown = { syntax: text, items };
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });

  // An empty preview stops one that is still running.
  $effect(() => () => void (isBusy && rehearse('')));
</script>

<div class="preview">
  {#if isBusy}<div class="progress"></div>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <section aria-label="Preview" aria-busy={isBusy} tabindex="0">
    {#if syntax !== undefined && shown}
      {#each shown.items.slice(0, MOST_ITEMS) as item, i (i)}
        <div class="item"><ItemView {item} /></div>
      {:else}
        <EmptyState icon={ChartColumn} title="These choices give no output" />
      {/each}
      {#if shown.items.length > MOST_ITEMS}
        <p>OK gives {shown.items.length - MOST_ITEMS} more tables and charts.</p>
      {/if}
    {:else}
      <EmptyState icon={ChartColumn} title="Results appear here as you choose">{summary}</EmptyState>
    {/if}
  </section>
</div>

<style>
  .preview {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    background: var(--surface);
  }
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: auto;
    outline-offset: -2px;
  }
  .item {
    flex: none;
  }
  p {
    color: var(--text-muted);
  }
  /* It waits a moment, so that quick previews do not flicker. */
  .progress {
    position: absolute;
    top: 0;
    left: -30%;
    width: 30%;
    height: 2px;
    background: var(--accent);
    animation: sweep 1.1s 300ms ease-in-out infinite;
  }
  @keyframes sweep {
    to {
      transform: translateX(440%);
    }
  }
</style>
