<!-- Narrows the outline to what holds some words. Enter goes from one match to the next. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import { countOf } from '../../../engine/values/count-of';
  import { registerActions } from '../../frame/actions.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { Viewer } from '../model/viewer.svelte';

  const PAUSE_MS = 150;

  let { viewer, onleave }: { viewer: Viewer; onleave: () => void } = $props();
  let text = $state('');
  let input: HTMLInputElement;
  const typed = $derived(text.trim().toLowerCase());

  $effect(() => {
    const sought = typed;
    const timer = setTimeout(() => seek(sought), sought ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  });

  function seek(sought: string): void {
    if (sought === viewer.sought) return;
    viewer.sought = sought;
    const id = sought ? viewer.matches?.[0]?.id : viewer.cursor;
    if (id !== undefined) viewer.reveal = { id, align: sought ? 'start' : undefined };
  }

  export function focus(): void {
    input.focus();
    input.select();
  }

  function goToMatch(step: 1 | -1): void {
    viewer.sought = typed;
    const { matches = [], cursor } = viewer;
    const index = matches.findIndex(({ id }) => id === cursor);
    const next = matches.at(index < 0 ? Math.min(step, 0) : (index + step) % matches.length);
    if (next) viewer.select(next.id, 'only', 'start');
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') goToMatch(event.shiftKey ? -1 : 1);
    if (event.key === 'Escape') text = '';
    if (event.key === 'Escape' || event.key === 'ArrowDown') onleave();
  }

  const hasMatches = (): boolean => Boolean(viewer.matches?.length);
  registerActions({
    'edit.findNext': { enabled: hasMatches, run: () => goToMatch(1) },
    'edit.findPrevious': { enabled: hasMatches, run: () => goToMatch(-1) },
  });
</script>

<div class="search" role="search">
  <Search size={14} />
  <input
    class="control"
    aria-label="Search the output"
    placeholder="Search"
    spellcheck="false"
    bind:value={text}
    bind:this={input}
    {onkeydown}
  />
  {#if text}<span><IconButton icon={X} label="Clear search" onclick={() => ((text = ''), focus())} /></span>{/if}
</div>
<p role="status">
  {#if viewer.matches}{viewer.matches.length ? `Found in ${countOf(viewer.matches.length, 'item')}` : 'Not found'}{/if}
</p>

<style>
  .search {
    position: relative;
    display: flex;
    margin: var(--space-3) var(--space-3) var(--space-1);
  }
  .search > :global(svg) {
    position: absolute;
    top: 7px;
    left: var(--space-2);
    color: var(--text-muted);
  }
  input {
    flex: 1;
    padding: 0 28px;
  }
  span {
    position: absolute;
    right: 0;
    display: flex;
    scale: 0.8;
  }
  p {
    padding: 0 var(--space-4);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
