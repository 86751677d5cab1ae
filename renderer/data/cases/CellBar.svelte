<!-- Says which cell is active, and shows its whole value with its label. -->
<script lang="ts">
  import { editText } from '../../../engine/values/cell-text';
  import { isUserMissing } from '../../../engine/values/missing';
  import { dataset } from '../../frame/dataset.svelte';
  import type { GridState } from '../grid/grid-state.svelte';
  import type { CaseSheet } from './case-sheet.svelte';

  let { grid, sheet }: { grid: GridState; sheet: CaseSheet } = $props();
  const { row, column } = $derived(grid.selection.active);
  const variable = $derived(dataset.variables[column]);
  const value = $derived(variable && sheet.value(row, column));
  const text = $derived(value === undefined ? '' : editText(value, variable.print, dataset.formats));
  const notes = $derived.by(() => {
    if (value === undefined || grid.edit) return [];
    const missing = value !== value ? 'System-missing' : isUserMissing(variable.missing, value) && 'User-missing';
    return [variable.valueLabels.get(value), missing].filter(Boolean);
  });
</script>

<div class="bar screen-only" role="group" aria-label="Active cell">
  <span class="place"><span class="muted">{row + 1} :</span> {variable?.name ?? 'new variable'}</span>
  <button
    type="button"
    tabindex="-1"
    title="Edit the active cell"
    onmousedown={(event) => event.preventDefault()}
    onclick={() => grid.startEdit()}
  >
    {grid.edit?.text ?? text}
    {#if notes.length}<span class="muted" class:after={text}>{notes.join(' · ')}</span>{/if}
  </button>
  {#if variable?.label}<span class="label muted" title={variable.label}>{variable.label}</span>{/if}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    height: 32px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .bar > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .place {
    flex: none;
    width: 160px;
    padding-right: var(--space-2);
    border-right: 1px solid var(--border);
    font-weight: 560;
  }
  button {
    flex: 1;
    height: 100%;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
    cursor: text;
  }
  .muted {
    color: var(--text-muted);
    font-weight: 400;
  }
  .after {
    margin-left: var(--space-2);
  }
  .label {
    max-width: 50%;
  }
</style>
