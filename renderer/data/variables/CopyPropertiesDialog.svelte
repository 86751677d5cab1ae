<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { countOf } from '../../../engine/values/count-of';
  import { hasMissingValues } from '../../../engine/values/missing';
  import type { Variable, VariableId } from '../../../engine/values/variable';
  import { dataset } from '../../frame/dataset.svelte';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Fieldset from '../../ui/Fieldset.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { variableTest } from '../../ui/variable-search';
  import { changeVariables } from './change-variables';
  import ChangeDialog from './ChangeDialog.svelte';
  import { PROPERTIES, type PropertyKey } from './properties';

  const MAX_LISTED = 300;
  const COPIED = PROPERTIES.filter(({ key }) => !['name', 'width', 'decimals'].includes(key));

  interface Props {
    source: Variable;
    /** The properties that are selected in the sheet. */
    selected: readonly PropertyKey[];
    onclose: () => void;
  }

  let props: Props = $props();
  const { source, selected, onclose } = untrack(() => props);
  const usual: PropertyKey[] = hasMissingValues(source.missing) ? ['valueLabels', 'missing'] : ['valueLabels'];
  const given = selected.includes('name') ? [] : COPIED.map(({ key }) => key).filter((key) => selected.includes(key));
  const keys = new SvelteSet(given.length ? given : usual);
  const targets = new SvelteSet<VariableId>();
  let search = $state('');

  const found = $derived(dataset.variables.filter(({ id }) => id !== source.id).filter(variableTest(search)));
  const hasAll = $derived(found.length > 0 && found.every(({ id }) => targets.has(id)));

  function include<Item>(set: Set<Item>, item: Item, included: boolean): void {
    if (included) set.add(item);
    else set.delete(item);
  }

  function copy(): Promise<boolean> {
    const change = Object.assign({}, ...COPIED.filter(({ key }) => keys.has(key)).map(({ take }) => take(source)));
    const changes = dataset.variables.flatMap(({ id }, position) => (targets.has(id) ? [{ ...change, position }] : []));
    return changeVariables('Copy Properties', changes);
  }
</script>

<ChangeDialog
  title="Copy Properties of {source.name}"
  width={620}
  height={480}
  accept={targets.size ? `Copy to ${countOf(targets.size, 'Variable')}` : 'Copy'}
  disabled={!targets.size || !keys.size}
  change={copy}
  {onclose}
>
  <div class="columns">
    <Fieldset legend="Properties">
      {#each COPIED as { key, title } (key)}
        <Checkbox
          label={key === 'type' ? 'Type and format' : title}
          checked={keys.has(key)}
          onchange={(checked) => include(keys, key, checked)}
        />
      {/each}
    </Fieldset>
    <div class="targets">
      <div class="search">
        <TextField
          label="To these variables"
          placeholder="Search names and labels"
          data-autofocus
          bind:value={search}
        />
        <Button
          disabled={!found.length}
          onclick={(_, all = !hasAll) => found.forEach(({ id }) => include(targets, id, all))}
        >
          {hasAll ? 'Select None' : 'Select All'}
        </Button>
      </div>
      <div class="list" role="group" aria-label="Variables">
        {#each found.slice(0, MAX_LISTED) as { id, name, label } (id)}
          <label>
            <input type="checkbox" bind:checked={() => targets.has(id), (checked) => include(targets, id, checked)} />
            {name} <span>{label}</span>
          </label>
        {:else}
          <p>No other variable matches.</p>
        {/each}
        {#if found.length > MAX_LISTED}<p>
            Select All includes {countOf(found.length - MAX_LISTED, 'more variable')}.
          </p>{/if}
      </div>
    </div>
  </div>
</ChangeDialog>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template-columns: 150px minmax(0, 1fr);
    gap: var(--space-4);
    min-height: 0;
  }
  .targets {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
  }
  .search {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: var(--space-2);
  }
  .list {
    flex: 1;
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 26px;
    padding: 0 6px;
    border-radius: var(--radius-small);
    white-space: nowrap;
  }
  label:hover {
    background: var(--hover);
  }
  input {
    flex: none;
    margin: 0;
  }
  span,
  p {
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
  }
  p {
    padding: 6px;
  }
</style>
