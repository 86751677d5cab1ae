<!-- All the dataset's variables, to be searched and sent to the slots. -->
<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import Search from '@lucide/svelte/icons/search';
  import type { Variable } from '../../../engine/values/variable';
  import { setPreferences, windowState } from '../../frame/window-state.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import { byCloseness, variableTest } from '../../ui/variable-search';
  import { suits } from '../framework/faults';
  import { usePicker } from './picker.svelte';
  import VariableList from './VariableList.svelte';

  const ORDERS = [
    { value: 'file', label: 'File order' },
    { value: 'name', label: 'Alphabetical' },
    { value: 'measure', label: 'By measurement level' },
  ] as const;

  let { variables }: { variables: readonly Variable[] } = $props();
  const picker = usePicker();
  const collator = new Intl.Collator(undefined, { numeric: true });
  const { variableOrder: order, labelsFirst } = $derived(windowState.preferences);
  let query = $state('');
  let showsSettings = $state(false);
  let list: VariableList;

  const ordered = $derived.by(() => {
    const key = ({ name, label, measure }: Variable): string =>
      order === 'measure' ? measure : (labelsFirst && label) || name;
    return order === 'file' ? variables : [...variables].sort((a, b) => collator.compare(key(a), key(b)));
  });

  /** A name that is typed in full comes first, so that Enter takes it. */
  const found = $derived(query.trim() ? ordered.filter(variableTest(query)).sort(byCloseness(query)) : ordered);

  let selection: readonly number[] = $derived(query.trim() && found.length ? [0] : []);
  const at = (places: readonly number[]): Variable[] => places.map((place) => found[place]);
  const used = $derived(new Set(picker.slots.flatMap(({ names }) => names)));

  $effect(() => void (picker.selected = at(selection)));

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') list.focusAt(0);
    else if (event.key === 'Escape' && query) query = '';
    else if (event.key === 'Enter' && query.trim() && !event.ctrlKey && !event.metaKey) {
      picker.send(at(selection));
      if (found.length) query = '';
    } else return;
    event.preventDefault();
  }

  function takeBack(): void {
    const { variables: dragged, from } = picker.drag!;
    from?.slot.remove?.(dragged.map(({ name }) => name));
    picker.drag = undefined;
  }
</script>

<div class="search">
  <Search size={14} />
  <input
    class="control"
    type="search"
    aria-label="Search variables"
    placeholder="Search variables"
    spellcheck="false"
    data-autofocus
    bind:value={query}
    {onkeydown}
  />
  <IconButton
    icon={ListFilter}
    label="List settings"
    pressed={showsSettings}
    onclick={() => (showsSettings = !showsSettings)}
  />
</div>
{#if showsSettings}
  <div class="settings">
    <Select
      label="Order of variables"
      hideLabel
      options={ORDERS}
      value={order}
      onchange={(variableOrder) => setPreferences({ variableOrder })}
    />
    <Checkbox
      label="Show labels first"
      checked={labelsFirst}
      onchange={(labelsFirst) => setPreferences({ labelsFirst })}
    />
  </div>
{/if}
<VariableList
  label="Available variables"
  variables={found}
  placeholder={variables.length ? 'No variable matches.' : 'This dataset has no variables yet.'}
  bind:this={list}
  bind:selection
  isUsed={({ name }) => used.has(name)}
  isUnfit={(variable) => picker.slots.length > 0 && !picker.slots.some(({ rules }) => suits(rules, variable))}
  onchoose={(places) => picker.send(at(places))}
  ondrag={(places) => (picker.drag = places && { variables: at(places) })}
  ondrop={picker.drag?.from && takeBack}
/>

<style>
  .search {
    position: relative;
    display: flex;
    align-items: center;
    gap: 2px;
    margin: 0 0 var(--space-1) 3px;
  }
  .search > :global(svg) {
    position: absolute;
    left: var(--space-2);
    color: var(--text-muted);
    pointer-events: none;
  }
  input {
    flex: 1;
    padding-left: 27px;
  }
  .settings {
    display: grid;
    gap: var(--space-1);
    margin: 2px 3px var(--space-1);
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--border);
  }
</style>
