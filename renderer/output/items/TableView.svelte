<!-- A pivot table: its title, the choice of a layer, and the layers on show. -->
<script lang="ts">
  import { layerLines } from '../../../engine/output/layout';
  import type { LookName, PivotTable } from '../../../engine/output/pivot-table';
  import { showLayer } from '../../../engine/output/table-edits';
  import { TABLE_LOOKS } from '../../../engine/output/table-look';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import type { Choice } from '../../ui/choice';
  import Select from '../../ui/Select.svelte';
  import GridView from './GridView.svelte';
  import MarkedText from './MarkedText.svelte';
  import { currentGrid, layoutOf, type CellPicker } from './table-window';

  const LAYERS_AT_A_TIME = 20;
  /** A longer list of layers would take seconds to build. */
  const MOST_CHOICES = 2000;

  interface Props {
    table: PivotTable;
    look: LookName;
    sought: string;
    picker?: CellPicker;
    onchange?: (table: PivotTable) => void;
  }

  let { table: given, look: documentLook, sought, picker, onchange }: Props = $props();
  let table = $derived(given);
  let layerLimit = $state(LAYERS_AT_A_TIME);

  const look = $derived(TABLE_LOOKS[table.look ?? documentLook]);
  const layout = $derived(layoutOf(table));
  const layers = $derived(layout.layers());
  const current = $derived({ ...layers[0], ...table.currentLayer });
  const choosing = $derived(layers.length > 1);
  const grids = $derived(
    table.allLayers ? layers.slice(0, layerLimit).map((layer) => layout.grid(layer)) : [currentGrid(table)],
  );

  function choicesOf(leaves: readonly { index: number; text: string }[]): Choice<number>[] {
    const choices = leaves.slice(0, MOST_CHOICES).map(({ index, text }) => ({ value: index, label: text }));
    const rest = { value: -1, label: `${leaves.length - MOST_CHOICES} more, shown in rows or columns`, disabled: true };
    return leaves.length > MOST_CHOICES ? [...choices, rest] : choices;
  }

  function show(layer: Parameters<typeof showLayer>[1]): void {
    if (onchange) onchange(showLayer(table, layer));
    else table = showLayer(table, layer);
  }
</script>

<div class="table selectable" style:font-size="{look.fontSize + 4}px">
  <h3 class={look.title}><MarkedText {...grids[0].title} /></h3>
  {#if choosing}
    <div class="layers">
      {#each table.allLayers ? [] : layout.layerChoices() as { dimension, name, leaves } (dimension)}
        <Select
          inline
          label={name}
          options={choicesOf(leaves)}
          value={current[dimension]}
          onchange={(index) => show({ [dimension]: index })}
        />
      {/each}
      <Checkbox label="Show all layers" checked={table.allLayers ?? false} onchange={(all) => show(all ? 'all' : {})} />
    </div>
  {/if}
  {#each grids as grid, i (i)}
    <div class="layer">
      {#each choosing && !table.allLayers ? [] : layerLines(grid) as line, j (j)}
        <p><MarkedText {...line} /></p>
      {/each}
      <GridView {grid} {look} {sought} picker={table.allLayers ? undefined : picker} />
    </div>
  {/each}
  {#if table.allLayers && layers.length > layerLimit}
    <div class="layer">
      <Button onclick={() => (layerLimit += LAYERS_AT_A_TIME)}>More Layers ({layers.length - layerLimit} left)</Button>
    </div>
  {/if}
</div>

<style>
  h3 {
    max-width: calc(100% - var(--room-for-tools, 0px));
    margin-bottom: 6px;
    font-size: 1.05em;
    font-weight: 600;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  h3.italic {
    font-style: italic;
    font-weight: 400;
  }
  .layers {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-4);
    margin-bottom: var(--space-2);
    font-size: var(--text-body);
    user-select: none;
  }
  .layer + .layer {
    margin-top: var(--space-4);
  }
  p {
    margin-bottom: var(--space-1);
  }
</style>
