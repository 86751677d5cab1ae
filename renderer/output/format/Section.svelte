<!-- A titled part of the format pane. Fields within a `.pair` stand side by side. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<div class="section" role="group" aria-label={title}>
  <h3>{title}</h3>
  {@render children()}
</div>

<style>
  .section {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  h3 {
    color: var(--text-muted);
    font-size: 11px;
    letter-spacing: 0.04em;
    text-transform: uppercase;
    font-weight: 600;
  }
  .section :global(.pair) {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: var(--space-2);
  }
  .section :global(.pair input) {
    width: 100%;
  }
  .section :global(.advice) {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
