<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `end` is pushed to the far side. */
  let { children, end }: { children?: Snippet; end?: Snippet } = $props();
</script>

<div class="bar screen-only" role="group" aria-label="Status bar">
  {@render children?.()}
  <div class="end">{@render end?.()}</div>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
  }
  .bar {
    flex: none;
    min-height: 30px;
    padding: 3px var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--surface-chrome);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .end {
    margin-left: auto;
  }
</style>
