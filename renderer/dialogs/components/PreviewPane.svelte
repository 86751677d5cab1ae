<!-- The results of the present choices. Each change starts a new preview, which stops the one before. -->
<script lang="ts">
  import ChartColumn from '@lucide/svelte/icons/chart-no-axes-column';
  import { tick } from 'svelte';
  import { itemLabel } from '../../../engine/output/document';
  import type { OutputItem } from '../../../engine/output/item';
  import { callEngine } from '../../frame/bridge';
  import EmptyState from '../../ui/EmptyState.svelte';
  import PreviewItem from './PreviewItem.svelte';

  const PAUSE_MS = 120;
  const MOST_ITEMS = 24;

  let { syntax, summary }: { syntax: string | undefined; summary: string } = $props();
  let shown = $state.raw<{ syntax: string; items: readonly OutputItem[] }>();
  let pane: HTMLElement;
  let room = $state(0);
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

  /** A table or a chart that an option has added is brought into view. */
  async function show(text: string, items: readonly OutputItem[]): Promise<void> {
    const before = shown?.items.map(itemLabel) ?? [];
    const added = items.findIndex((item) => !before.includes(itemLabel(item)));
    const hasGrown = before.length > 0 && items.length > before.length;
    shown = { syntax: text, items };
    await tick();
    if (hasGrown) pane?.children[added]?.scrollIntoView({ block: 'nearest' });
  }

  $effect(() => {
    const text = syntax;
    if (text === undefined) return;
    const timer = setTimeout(async () => {
      const items = await rehearse(text);
      if (items && text === syntax) await show(text, items);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });

  // An empty preview stops one that is still running.
  $effect(() => () => void (isBusy && rehearse('')));
</script>

<div class="preview">
  {#if isBusy}<div class="progress"></div>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <section aria-label="Preview" aria-busy={isBusy} tabindex="0" bind:this={pane} bind:offsetWidth={room}>
    {#if syntax !== undefined && shown}
      {#each shown.items.slice(0, MOST_ITEMS) as item, i (i)}
        <PreviewItem {item} {room} />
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
    padding: var(--space-4) var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
    scrollbar-gutter: stable;
    outline-offset: -2px;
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
