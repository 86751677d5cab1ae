<!-- A row of tabs. The caller shows the chosen one's content in an element with role="tabpanel". -->
<script lang="ts" generics="Value">
  import { moveFocusInRow } from './arrow-keys';
  import type { Choice } from './choice';
  import type { Icon } from './icon';

  interface Props {
    label: string;
    value: Value;
    tabs: readonly (Choice<Value> & { readonly icon?: Icon })[];
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), tabs, onchange }: Props = $props();
  let list: HTMLElement;

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }

  function onkeydown(event: KeyboardEvent): void {
    moveFocusInRow(event, [...list.querySelectorAll<HTMLElement>('button:enabled')])?.click();
  }
</script>

<div role="tablist" aria-label={label} bind:this={list}>
  {#each tabs as tab (tab.value)}
    {@const selected = tab.value === value}
    <button
      type="button"
      role="tab"
      aria-selected={selected}
      tabindex={selected ? 0 : -1}
      disabled={tab.disabled}
      onclick={() => choose(tab.value)}
      {onkeydown}
    >
      {#if tab.icon}<tab.icon size={14} />{/if}
      {tab.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    gap: 2px;
    width: fit-content;
    padding: 2px;
    border-radius: 8px;
    background: var(--surface-sunken);
  }
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 24px;
    padding: 0 var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    color: var(--text);
  }
  button[aria-selected='true'] {
    background: var(--surface-raised);
    box-shadow: 0 1px 2px rgb(0 0 0 / 14%);
    color: var(--text);
  }
  button:disabled {
    color: var(--text-disabled);
  }
</style>
