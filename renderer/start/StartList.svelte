<!-- A heading and a list of things to open. -->
<script lang="ts" module>
  import type { Icon } from '../ui/icon';

  export interface StartItem {
    readonly icon: Icon;
    readonly title: string;
    readonly detail: string;
    readonly open: () => void;
  }
</script>

<script lang="ts">
  let { heading, items }: { heading: string; items: readonly StartItem[] } = $props();
</script>

{#if items.length > 0}
  <section aria-label={heading}>
    <h2>{heading}</h2>
    <ul>
      {#each items as item (item.title + item.detail)}
        <li>
          <button type="button" title={item.detail} onclick={item.open}>
            <span class="glyph"><item.icon size={17} strokeWidth={1.75} /></span>
            <span class="text"><strong>{item.title}</strong><span>{item.detail}</span></span>
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  h2 {
    margin-bottom: 6px;
    color: var(--text-muted);
    font-size: var(--text-body);
    font-weight: 600;
  }
  ul {
    margin: 0 calc(-1 * var(--space-2));
    padding: 0;
    list-style: none;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    padding: 6px var(--space-2);
    border: 0;
    border-radius: 8px;
    background: none;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  .glyph {
    display: grid;
    flex: none;
    width: 34px;
    height: 34px;
    border-radius: 8px;
    background: var(--accent-soft);
    color: var(--accent);
    place-items: center;
  }
  .text {
    display: grid;
  }
  .text > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    font-weight: 550;
  }
  .text span {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
