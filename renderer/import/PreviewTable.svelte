<!-- The first cases as they will be imported, or the first rows as the file has them. -->
<script lang="ts">
  import type { ImportReading } from '../../engine/service/protocol/imports';
  import { DEFAULT_FORMAT_SETTINGS } from '../../engine/values/format-settings';
  import { displayValue } from '../../engine/values/format-value';
  import ColumnHeading from './ColumnHeading.svelte';
  import type { ImportPlan } from './import-plan.svelte';

  interface Props {
    plan: ImportPlan;
    reading: ImportReading;
    /** The columns to show. */
    positions: readonly number[];
    raw: boolean;
    onrefuse: (reason?: string) => void;
  }

  let { plan, reading, positions, raw, onrefuse }: Props = $props();
  const { settings, variables, cases, cells } = $derived(reading);
</script>

<table class:raw aria-label={raw ? 'File contents' : 'Preview'}>
  {#if raw}
    <tbody class="selectable">
      {#each cells as row (row.number)}
        {@const isHeader = row.number === settings.headerRow}
        <tr class:header={isHeader} class:unused={!isHeader && row.number < settings.firstCase}>
          <th scope="row">{row.number}</th>
          {#each positions as position (position)}<td>{row.cells[position]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  {:else}
    <thead>
      <tr>
        <th scope="col" class="corner"><span class="visually-hidden">Case</span></th>
        {#each positions as position (position)}
          <th scope="col"><ColumnHeading {plan} columns={settings.columns} {position} {onrefuse} /></th>
        {/each}
      </tr>
    </thead>
    <tbody class="selectable">
      {#each cases as values, row (row)}
        <tr>
          <th scope="row">{row + 1}</th>
          {#each positions as position (position)}
            {@const { print, width } = variables[position]}
            <td class:number={width === 0} class:unused={settings.columns[position].skip}>
              {displayValue(values[position], print, DEFAULT_FORMAT_SETTINGS)}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/if}
</table>

<style>
  table {
    width: max-content;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    height: 26px;
    padding: 0 var(--space-2);
    border: solid var(--border-subtle);
    border-width: 0 1px 1px 0;
    white-space: nowrap;
  }
  td {
    max-width: 240px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .raw td {
    min-width: 80px;
  }
  th {
    position: sticky;
    border-color: var(--border);
    background: var(--surface-chrome);
  }
  thead th {
    z-index: 1;
    top: 0;
    padding: var(--space-1) 6px 6px;
  }
  tbody th,
  thead .corner {
    left: 0;
    min-width: 40px;
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 400;
    text-align: right;
  }
  thead .corner {
    z-index: 2;
  }
  .number {
    text-align: right;
  }
  .header td {
    background: var(--accent-soft);
    font-weight: 600;
  }
  .unused {
    background: var(--surface-chrome);
    color: var(--text-muted);
  }
  td.unused,
  .unused td {
    text-decoration: line-through var(--border-strong);
  }
</style>
