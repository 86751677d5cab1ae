<!-- A column's name, its type, and whether it is imported. -->
<script lang="ts">
  import type { ImportColumn } from '../../engine/syntax/import-settings';
  import { foldName, nameFault } from '../../engine/values/names';
  import Select from '../ui/Select.svelte';
  import { COLUMN_TYPES, columnTypeOf, type ColumnType } from './column-types';
  import type { ImportPlan } from './import-plan.svelte';

  const DETECT = 'Detect again';

  interface Props {
    plan: ImportPlan;
    columns: readonly ImportColumn[];
    position: number;
    /** Told why a name was refused, and of nothing when one was taken. */
    onrefuse: (reason?: string) => void;
  }

  let { plan, columns, position, onrefuse }: Props = $props();
  const column = $derived(columns[position]);
  const isChosen = $derived(plan.overrides.columns?.[position]?.format !== undefined);
  const types = $derived([...Object.keys(COLUMN_TYPES), ...(isChosen ? [DETECT] : [])]);

  function rename(field: HTMLInputElement): void {
    const name = field.value.trim();
    const isTaken = columns.some((other) => other !== column && foldName(other.name) === foldName(name));
    const fault = isTaken ? `There is already a column "${name}".` : nameFault(name);
    onrefuse(fault);
    if (fault) field.value = column.name;
    else plan.changeColumn(position, { name, label: column.label });
  }

  function retype(type: string): void {
    const { format, display }: Partial<ImportColumn> = type === DETECT ? {} : COLUMN_TYPES[type as ColumnType];
    plan.changeColumn(position, { format, display });
  }
</script>

<div class="heading">
  <div class="name">
    <input
      type="checkbox"
      aria-label="Import {column.name}"
      title="Import this column"
      checked={!column.skip}
      disabled={columns.every((other) => other === column || other.skip)}
      onchange={({ currentTarget }) => plan.changeColumn(position, { skip: !currentTarget.checked })}
    />
    <input
      class="control"
      aria-label="Name of column {position + 1}"
      title={column.label}
      spellcheck="false"
      size={Math.min(column.name.length, 24)}
      value={column.name}
      disabled={column.skip}
      onchange={({ currentTarget }) => rename(currentTarget)}
    />
  </div>
  <Select
    label="Type of {column.name}"
    hideLabel
    value={columnTypeOf(column.format) as string}
    options={types.map((type) => ({ value: type, label: type }))}
    disabled={column.skip}
    onchange={retype}
  />
</div>

<style>
  .heading {
    display: grid;
    gap: var(--space-1);
    font-weight: 400;
    --control-height: 26px;
  }
  .name {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  [type='checkbox'] {
    margin: 0 0 0 2px;
  }
  .control {
    flex: 1;
    padding: 0 var(--space-1);
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .control:not(:hover:enabled, :focus) {
    border-color: transparent;
    background: none;
  }
</style>
