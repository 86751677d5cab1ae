<!-- The functions and system variables of expressions, to be searched, read about and inserted. -->
<script lang="ts">
  import { FUNCTIONS, SYSTEM_VARIABLES } from '../../../engine/syntax/function-catalogue';
  import type { FunctionDeclaration } from '../../../engine/syntax/function-declaration';
  import Button from '../../ui/Button.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { byCloseness } from '../../ui/variable-search';

  type Entry = Pick<FunctionDeclaration, 'name' | 'signature' | 'group' | 'summary' | 'parameters'>;

  const ENTRIES: readonly Entry[] = [
    ...FUNCTIONS,
    ...Object.entries(SYSTEM_VARIABLES).map(([name, { summary }]) => ({
      name,
      signature: name,
      group: 'System variables',
      summary,
      parameters: [],
    })),
  ];
  const GROUPS = ['', ...new Set(ENTRIES.map(({ group }) => group))].map((value) => ({
    value,
    label: value || 'All functions',
  }));

  let { oninsert }: { oninsert: (entry: Entry) => void } = $props();
  const id = $props.id();
  let query = $state('');
  let group = $state('');
  let list: HTMLElement;

  const found = $derived.by(() => {
    const sought = query.trim().toUpperCase();
    const fits = (entry: Entry): boolean =>
      sought.split(/\s+/).every((word) => `${entry.name} ${entry.summary}`.toUpperCase().includes(word));
    return ENTRIES.filter((entry) => (!group || entry.group === group) && fits(entry)).sort(byCloseness(query));
  });
  let chosen: Entry | undefined = $derived(found[0]);

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 6, PageUp: -6 }[event.key];
    if (!step && (event.key !== 'Enter' || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!chosen) return;
    if (!step) return oninsert(chosen);
    const place = Math.max(0, Math.min(found.indexOf(chosen) + step, found.length - 1));
    chosen = found[place];
    list.children[place].scrollIntoView({ block: 'nearest' });
  }
</script>

<div class="browser">
  <TextField label="Search functions" hideLabel placeholder="Search functions" bind:value={query} {onkeydown} />
  <Select label="Group of functions" hideLabel options={GROUPS} bind:value={group} />
  <div class="panes">
    <div
      class="list"
      role="listbox"
      aria-label="Functions"
      tabindex="0"
      aria-activedescendant={chosen && `${id}-${chosen.name}`}
      bind:this={list}
      {onkeydown}
    >
      {#each found as entry (entry)}
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <div
          id="{id}-{entry.name}"
          role="option"
          aria-selected={entry === chosen}
          onclick={() => (chosen = entry)}
          ondblclick={() => oninsert(entry)}
        >
          {entry.name}
        </div>
      {/each}
    </div>
    <div class="help">
      {#if chosen}
        <code class="selectable">{chosen.signature}</code>
        <p class="selectable">{chosen.summary}</p>
        <Button onclick={() => oninsert(chosen!)}>Insert</Button>
      {:else}
        <p>No function matches.</p>
      {/if}
    </div>
  </div>
</div>

<style>
  .browser {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 170px;
    gap: 6px;
    margin-top: var(--space-1);
  }
  .panes {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: 156px minmax(0, 1fr);
    min-height: 146px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .list {
    height: 0;
    min-height: 100%;
    padding: 3px;
    overflow: hidden auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
    font: var(--text-small) / 22px var(--font-mono);
    outline-offset: -2px;
  }
  [role='option'] {
    padding: 0 6px;
    border-radius: var(--radius-small);
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--selection);
  }
  .help {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    background: var(--surface-chrome);
  }
  code {
    color: var(--accent);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  p {
    flex: 1;
    color: var(--text-muted);
  }
  .help > :global(button) {
    align-self: flex-end;
  }
</style>
