<!-- Fills a pane that has nothing to show yet, and says how to change that. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';

  let { icon: Glyph, title, children }: { icon: Icon; title: string; children?: Snippet } = $props();
</script>

<div class="empty screen-only">
  <Glyph size={32} strokeWidth={1.25} />
  <p>{title}</p>
  {#if children}<div class="advice">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    padding: var(--space-5);
    color: var(--text-muted);
    text-align: center;
  }
  p {
    margin-top: var(--space-2);
    color: var(--text);
    font-weight: 600;
  }
  .advice {
    max-width: 340px;
  }
</style>
