<script lang="ts">
  import type { Snippet } from 'svelte';
  import { moveFocusInRow } from './arrow-keys';

  /** `end` is pushed to the far side. */
  let { label, children, end }: { label: string; children: Snippet; end?: Snippet } = $props();
  let bar: HTMLElement;

  function onkeydown(event: KeyboardEvent): void {
    moveFocusInRow(event, [...bar.querySelectorAll<HTMLElement>('button:enabled:not([role="tab"])')]);
  }
</script>

<div class="toolbar screen-only" role="toolbar" aria-label={label} tabindex="-1" bind:this={bar} {onkeydown}>
  {@render children()}
  {#if end}<div class="end">{@render end()}</div>{/if}
</div>

<style>
  .toolbar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    min-height: 42px;
    padding: 6px var(--space-2);
    border-bottom: 1px solid var(--border);
    outline: 0;
    background: var(--surface-chrome);
  }
  .end {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-left: auto;
  }
</style>
