<!-- The rows, columns and layers of a custom table, the sets that can go there, and the choices for the selected item. -->
<script lang="ts">
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { untrack } from 'svelte';
  import Select from '../../../ui/Select.svelte';
  import { choicesOf as optionsOf } from '../../../ui/choice';
  import { usePicker } from '../../components/picker.svelte';
  import type { CustomProps } from '../../framework/fields';
  import AxisBox, { type Handling } from './AxisBox.svelte';
  import { AXIS_NAMES, choicesOf, isScale, nameAt, ORDERS, type Choices, type Layout } from './layout';

  const LEVELS = [
    { value: false, label: 'Categories' },
    { value: true, label: 'Scale' },
  ];
  const ORDER_OPTIONS = optionsOf(ORDERS);

  let { value: layout, onchange, data }: CustomProps<Layout> = $props();
  const picker = usePicker();
  let handling = $state<Handling>({});
  const sets = $derived(data.dictionary.properties.responseSets);
  const selected = $derived(handling.selected && nameAt(layout, handling.selected));

  // The arrows take either the variables selected in the list or a set, whichever was chosen last.
  $effect(() => {
    if (picker.selected.length > 0) untrack(() => (handling.chosenSet = undefined));
  });

  function choose(name: string, choices: Choices): void {
    onchange({ ...layout, choices: { ...layout.choices, [name]: { ...choicesOf(layout, name), ...choices } } });
  }

  function dragSet(event: DragEvent, name: string): void {
    event.dataTransfer?.setData('text/plain', name);
    handling.draggedSet = name;
  }
</script>

<div class="layout">
  {#if sets.length > 0}
    <div class="sets" role="group" aria-label="Multiple response sets">
      <span>Sets</span>
      {#each sets as { name, label } (name)}
        <button
          type="button"
          draggable="true"
          title={label ? `${name}: ${label}` : name}
          aria-pressed={handling.chosenSet === name}
          onclick={() => (handling.chosenSet = handling.chosenSet === name ? undefined : name)}
          ondragstart={(event) => dragSet(event, name)}
          ondragend={() => (handling.draggedSet = undefined)}
        >
          <ListChecks size={14} />{name}
        </button>
      {/each}
    </div>
  {/if}
  {#each AXIS_NAMES as axis (axis)}
    <AxisBox {axis} {layout} {data} {onchange} bind:handling />
  {/each}
  <div class="choices" role="group" aria-label="Selected variable">
    {#if selected}
      {@const scale = isScale(layout, selected, data)}
      <Select
        label="Treat {selected} as"
        options={LEVELS}
        value={scale}
        disabled={data.lookup(selected)?.width !== 0}
        onchange={(chosen) => choose(selected, { scale: chosen })}
      />
      <Select
        label="Order by"
        options={ORDER_OPTIONS}
        value={choicesOf(layout, selected).order ?? 'VALUE A'}
        disabled={scale}
        onchange={(order) => choose(selected, { order })}
      />
    {:else}
      <p>Drop a variable on another to nest it, or below to stack it. Select one to choose its order or level.</p>
    {/if}
  </div>
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .sets {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
  }
  .sets span {
    margin-right: var(--space-1);
    font-weight: 600;
  }
  button {
    display: flex;
    align-items: center;
    gap: 5px;
    height: 24px;
    padding: 0 var(--space-2) 0 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-chrome);
    cursor: grab;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--selection);
  }
  .choices {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
    margin-left: 32px;
  }
  .choices :global(label) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  p {
    grid-column: 1 / -1;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
