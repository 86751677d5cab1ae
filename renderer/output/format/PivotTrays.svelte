<!-- A table's dimensions in its rows, columns and layers. One is moved by dragging it, or from its menu. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import { tick } from 'svelte';
  import { cellText } from '../../../engine/output/cell-text';
  import type { Axis, PivotTable } from '../../../engine/output/pivot-table';
  import { moveDimension } from '../../../engine/output/table-edits';
  import { showContextMenu } from '../../ui/overlays.svelte';

  const AXES: readonly (readonly [Axis, string])[] = [
    ['rows', 'Rows'],
    ['columns', 'Columns'],
    ['layers', 'Layers'],
  ];

  let { table, onchange }: { table: PivotTable; onchange: (table: PivotTable) => void } = $props();
  let trays: HTMLElement;
  let dragged: number | undefined;
  let over = $state<Axis>();

  const nameOf = (dimension: number): string =>
    cellText(table.dimensions[dimension].name, table.display) || `Dimension ${dimension + 1}`;

  async function move(dimension: number, axis: Axis, position?: number): Promise<void> {
    onchange(moveDimension(table, dimension, axis, position));
    await tick();
    trays.querySelector<HTMLElement>(`[data-dimension="${dimension}"]`)?.focus();
  }

  function showMenu({ currentTarget }: MouseEvent, dimension: number, from: Axis): void {
    const { left, bottom } = (currentTarget as HTMLElement).getBoundingClientRect();
    const position = table.axes[from].indexOf(dimension);
    const isLast = position === table.axes[from].length - 1;
    showContextMenu({ x: left, y: bottom + 2 }, [
      ...AXES.filter(([axis]) => axis !== from).map(([axis, name]) => ({
        label: `Move to ${name}`,
        run: () => move(dimension, axis),
      })),
      'separator',
      { label: 'Move Outward', enabled: position > 0, run: () => move(dimension, from, position - 1) },
      { label: 'Move Inward', enabled: !isLast, run: () => move(dimension, from, position + 1) },
    ]);
  }

  function ondragover(event: DragEvent, axis: Axis): void {
    if (dragged === undefined) return;
    event.preventDefault();
    over = axis;
  }

  function ondrop({ currentTarget, clientY }: DragEvent, axis: Axis): void {
    if (dragged === undefined) return;
    const others = (currentTarget as HTMLElement).querySelectorAll(`button:not([data-dimension="${dragged}"])`);
    const above = [...others]
      .map((chip) => chip.getBoundingClientRect())
      .filter(({ y, height }) => y + height / 2 < clientY);
    void move(dragged, axis, above.length);
    dragged = over = undefined;
  }

  function ondragstart(event: DragEvent, dimension: number): void {
    event.dataTransfer?.setData('application/x-ogive-dimension', String(dimension));
    dragged = dimension;
  }
</script>

<div class="trays" bind:this={trays}>
  {#each AXES as [axis, name] (axis)}
    <span class="name" aria-hidden="true">{name}</span>
    <div
      class="tray"
      class:over={over === axis}
      role="group"
      aria-label={name}
      ondragover={(event) => ondragover(event, axis)}
      ondragleave={() => (over = undefined)}
      ondrop={(event) => ondrop(event, axis)}
    >
      {#each table.axes[axis] as dimension (dimension)}
        <button
          type="button"
          draggable="true"
          aria-haspopup="menu"
          title={nameOf(dimension)}
          data-dimension={dimension}
          onclick={(event) => showMenu(event, dimension, axis)}
          ondragstart={(event) => ondragstart(event, dimension)}
          ondragend={() => (dragged = over = undefined)}
        >
          <Grip size={13} />
          <span>{nameOf(dimension)}</span>
          <ChevronDown size={13} />
        </button>
      {:else}
        <span class="empty">Drag here</span>
      {/each}
    </div>
  {/each}
</div>

<style>
  .trays {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px var(--space-2);
  }
  .name {
    padding-top: 7px;
    color: var(--text-muted);
  }
  .tray {
    display: flex;
    flex-direction: column;
    gap: 3px;
    padding: 3px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .over {
    box-shadow: inset 0 0 0 1.5px var(--focus);
  }
  button,
  .empty {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    height: 26px;
    padding: 0 var(--space-1);
  }
  .empty {
    justify-content: center;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  button {
    border: 1px solid var(--border);
    border-radius: var(--radius-small);
    background: var(--surface-raised);
    box-shadow: var(--shadow-control);
    cursor: grab;
  }
  button :global(svg) {
    color: var(--text-muted);
  }
  button span {
    flex: 1;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
