<!-- The items of an open menu, for context menus and for the menu bar of the fallback shell. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import type { MenuCommand, MenuItem } from '../../main/app/protocol/menus';
  import MenuItems from './MenuItems.svelte';
  import { describeShortcut } from './shortcuts';

  let { items, onchoose }: { items: readonly MenuItem[]; onchoose: (command: MenuCommand) => void } = $props();
</script>

{#snippet content({ label, checked, shortcut }: MenuCommand)}
  <span class="mark">
    {#if checked}<Check size={14} />{/if}
  </span>
  <span class="label">{label}</span>
  {#if shortcut}<kbd aria-hidden="true">{describeShortcut(shortcut)}</kbd>{/if}
{/snippet}

{#each items as item, index (index)}
  {#if item.type === 'separator'}
    <DropdownMenu.Separator class="menu-separator" />
  {:else if item.type === 'menu'}
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger class="menu-item">
        <span class="mark"></span>
        <span class="label">{item.label}</span>
        <ChevronRight size={14} />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.SubContent class="menu" align="start" alignOffset={-5} strategy="fixed">
        <MenuItems items={item.items} {onchoose} />
      </DropdownMenu.SubContent>
    </DropdownMenu.Sub>
  {:else if item.checked === undefined}
    <DropdownMenu.Item class="menu-item" disabled={!item.enabled} onSelect={() => onchoose(item)}>
      {@render content(item)}
    </DropdownMenu.Item>
  {:else}
    <DropdownMenu.CheckboxItem
      class="menu-item"
      checked={item.checked}
      disabled={!item.enabled}
      onSelect={() => onchoose(item)}
    >
      {@render content(item)}
    </DropdownMenu.CheckboxItem>
  {/if}
{/each}

<style>
  :global(.menu) {
    z-index: 50;
    min-width: 200px;
    max-width: 520px;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: 8px;
    outline: 0;
    background: var(--surface-raised);
    box-shadow: var(--shadow-menu);
  }
  :global(.menu-item) {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 26px;
    padding: 0 var(--space-2) 0 6px;
    border-radius: var(--radius-small);
    outline: 0;
    white-space: nowrap;
  }
  :global(.menu-item:is([data-highlighted], [data-state='open'])) {
    background: var(--accent-soft);
  }
  :global(.menu-item[data-disabled]),
  :global(.menu-item[data-disabled]) kbd {
    color: var(--text-disabled);
  }
  :global(.menu-separator) {
    height: 1px;
    margin: var(--space-1) 6px;
    background: var(--border);
  }
  .mark {
    display: flex;
    flex: none;
    width: 14px;
  }
  .label {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  kbd {
    margin-left: var(--space-5);
    color: var(--text-muted);
    font: var(--text-small) var(--font-ui);
  }
</style>
