<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import CaseSensitive from '@lucide/svelte/icons/case-sensitive';
  import Regex from '@lucide/svelte/icons/regex';
  import Replace from '@lucide/svelte/icons/replace';
  import Tag from '@lucide/svelte/icons/tag';
  import WholeWord from '@lucide/svelte/icons/whole-word';
  import X from '@lucide/svelte/icons/x';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import ToolbarSeparator from '../../ui/ToolbarSeparator.svelte';
  import type { Search } from './search.svelte';

  const OPTIONS = [
    { key: 'matchCase', icon: CaseSensitive, label: 'Match case' },
    { key: 'wholeCell', icon: WholeWord, label: 'Match the whole cell' },
    { key: 'pattern', icon: Regex, label: 'Regular expression' },
    { key: 'labels', icon: Tag, label: 'Search value labels too' },
  ] as const;

  let { search, variableName }: { search: Search; variableName?: string } = $props();
  let input: HTMLInputElement;

  export function focus(): void {
    input.focus();
    input.select();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') search.close();
    else if (event.key !== 'Enter' || event.isComposing) return;
    else if (event.target === input) void search.find(event.shiftKey);
    else if (event.target instanceof HTMLInputElement && event.target.type === 'text') void search.replace();
  }

  function toggle(key: (typeof OPTIONS)[number]['key']): void {
    search.query[key] = !search.query[key];
    search.reset();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="bar screen-only" role="search" aria-label="Find and replace" {onkeydown}>
  <div class="line">
    <input
      class="control"
      aria-label="Find"
      placeholder="Find"
      spellcheck="false"
      bind:this={input}
      bind:value={search.query.text}
      oninput={() => search.reset()}
    />
    <IconButton icon={ArrowUp} label="Find previous" disabled={!search.query.text} onclick={() => search.find(true)} />
    <IconButton icon={ArrowDown} label="Find next" disabled={!search.query.text} onclick={() => search.find()} />
    <ToolbarSeparator />
    {#each OPTIONS as { key, icon, label } (key)}
      <IconButton {icon} {label} pressed={search.query[key]} onclick={() => toggle(key)} />
    {/each}
    <ToolbarSeparator />
    <Checkbox label="Only in {variableName ?? 'this variable'}" bind:checked={search.inOneVariable} />
    <span class="status" class:fault={search.status?.isFault} role="status">{search.status?.text}</span>
    <IconButton
      icon={Replace}
      label="Show Replace"
      pressed={search.mode === 'replace'}
      onclick={() => (search.mode = search.mode === 'replace' ? 'find' : 'replace')}
    />
    <IconButton icon={X} label="Close Find" onclick={() => search.close()} />
  </div>
  {#if search.mode === 'replace'}
    <div class="line replace">
      <input
        class="control"
        aria-label="Replace with"
        placeholder="Replace with"
        spellcheck="false"
        bind:value={search.replacement}
      />
      <Button disabled={!search.query.text} onclick={() => search.replace()}>Replace</Button>
      <Button disabled={!search.query.text} onclick={() => search.replaceAll()}>Replace All</Button>
    </div>
  {/if}
</div>

<style>
  .bar {
    display: grid;
    flex: none;
    gap: 6px;
    padding: 6px var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--surface-chrome);
  }
  .line {
    display: flex;
    align-items: center;
    gap: 2px;
    min-width: 0;
    white-space: nowrap;
  }
  .replace {
    gap: 6px;
  }
  input {
    width: 250px;
  }
  .line:first-child input {
    margin-right: var(--space-1);
  }
  .status {
    flex: 1;
    padding: 0 var(--space-3);
    color: var(--text-muted);
    text-align: right;
    white-space: normal;
  }
  .fault {
    color: var(--danger);
  }
</style>
