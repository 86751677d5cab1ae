<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open: boolean;
    /** Whether any of its fields differs from its default. */
    changed: boolean;
    children: Snippet;
  }

  let { title, open = $bindable(), changed, children }: Props = $props();
</script>

<div class="section">
  <h3>
    <button type="button" aria-expanded={open} onclick={() => (open = !open)}>
      <ChevronRight size={14} />
      {title}
      {#if changed}<span class="dot" title="Has choices of yours"></span>{/if}
    </button>
  </h3>
  {#if open}<div class="content">{@render children()}</div>{/if}
</div>

<style>
  .section {
    border-top: 1px solid var(--border-subtle);
  }
  h3 {
    font-size: inherit;
  }
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    height: 34px;
    padding: 0 var(--space-4) 0 var(--space-3);
    border: 0;
    background: none;
    font-weight: 600;
    outline-offset: -2px;
  }
  button:hover {
    background: var(--hover);
  }
  button :global(svg) {
    color: var(--text-muted);
    transition: transform 100ms;
  }
  [aria-expanded='true'] :global(svg) {
    transform: rotate(90deg);
  }
  .dot {
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
  }
  .content {
    padding: 2px var(--space-4) var(--space-3);
  }
  .content :global(legend) {
    margin-bottom: 2px;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
