<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';

  interface Props {
    icon?: Icon;
    /** Marks a state that changes results, such as a filter. */
    tone?: 'plain' | 'accent' | 'warning';
    title?: string;
    onclick?: () => void;
    children: Snippet;
  }

  let { icon: Glyph, tone = 'plain', title, onclick, children }: Props = $props();
</script>

{#snippet content()}
  {#if Glyph}<Glyph size={13} />{/if}
  <span class="text">{@render children()}</span>
{/snippet}

{#if onclick}
  <button type="button" class="item {tone}" {title} {onclick}>{@render content()}</button>
{:else}
  <span class="item {tone}" {title}>{@render content()}</span>
{/if}

<style>
  .item {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    min-width: 0;
    height: 22px;
    padding: 0;
    border: 0;
    border-radius: 11px;
    background: none;
  }
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  button.item,
  .accent,
  .warning {
    padding: 0 var(--space-2);
  }
  .accent {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  button:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
</style>
