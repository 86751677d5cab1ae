<!-- A slot with a row of settings for each variable. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import type { Variable } from '../../../engine/values/variable';
  import IconButton from '../../ui/IconButton.svelte';
  import MeasureIcon from '../../ui/MeasureIcon.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { choicesOf } from '../../ui/choice';
  import SlotFrame from '../components/SlotFrame.svelte';
  import { usePicker, type Slot } from '../components/picker.svelte';
  import { suits } from '../framework/faults';
  import type { CustomProps } from '../framework/fields';
  import { namesOf, newRow, type Column, type Row, type RowsLook } from './variable-rows';

  let {
    label,
    value: rows,
    onchange,
    data,
    columns,
    rules = {},
    hint,
    optional,
    repeats,
    ordered,
  }: CustomProps<readonly Row[]> & RowsLook = $props();
  const picker = usePicker();
  let element = $state<HTMLElement>();

  const takes = (variables: readonly Variable[]): boolean => variables.some((variable) => suits(rules, variable));
  const isInviting = $derived(picker.drag !== undefined && takes(picker.drag.variables));
  const entries = $derived(Object.entries(columns));
  const secondLine = $derived(entries.findIndex(([, { startsLine }]) => startsLine));
  const hasNames = $derived(entries.some(([, { isTarget }]) => isTarget));

  const slot: Slot = {
    isFull: false,
    get rules() {
      return rules;
    },
    get element() {
      return element!;
    },
    get names() {
      return namesOf(rows);
    },
    add(variables) {
      const present = new Set(repeats ? [] : namesOf(rows));
      onchange([...rows, ...variables.filter(({ name }) => !present.has(name)).map((one) => newRow(one, columns))]);
    },
    remove(names) {
      const kept = rows.filter(({ variable }) => !names.includes(variable));
      if (kept.length < rows.length) onchange(kept);
    },
  };

  onMount(() => picker.register(slot));

  function set(at: number, key: string, text: string): void {
    onchange(rows.map((row, i) => (i === at ? { ...row, [key]: text } : row)));
  }

  function moveUp(at: number): void {
    onchange([...rows.slice(0, at - 1), rows[at], rows[at - 1], ...rows.slice(at + 1)]);
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    if (picker.drag) picker.move(picker.drag.variables, slot);
    picker.drag = undefined;
  }
</script>

{#snippet controls(shown: [string, Column][], row: Row, at: number)}
  {#each shown.filter(([, column]) => column.shown?.(row) ?? true) as [key, column] (key)}
    {@const name = `${column.label} for ${row.variable}`}
    {#if column.isTarget}<span class="into"><ArrowRight size={13} /></span>{/if}
    <div class="cell" style:flex={column.width ? `0 0 ${column.width}px` : undefined}>
      {#if column.options}
        <Select
          label={name}
          hideLabel
          options={choicesOf(column.options)}
          value={row[key]}
          onchange={(text) => set(at, key, text)}
        />
      {:else}
        <TextField
          label={name}
          hideLabel
          title={column.label}
          placeholder={column.proposal?.(row, data) ?? column.label}
          bind:value={() => row[key], (text) => set(at, key, text ?? '')}
        />
      {/if}
    </div>
  {/each}
{/snippet}

<SlotFrame {label} {hint} owner={slot} bind:element>
  {#snippet beside()}
    {#if hasNames && rows.length}<span class="advice">Names in grey are used unless you type others.</span>{/if}
  {/snippet}
  {#snippet buttons()}
    <button
      type="button"
      aria-label="Add to {label}"
      title="Add the selected variables"
      disabled={!takes(picker.selected)}
      onclick={() => picker.move(picker.selected, slot)}
    >
      <ArrowRight size={15} />
    </button>
  {/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the focus makes it the slot that Enter fills) -->
  <div
    class="rows"
    class:empty={!rows.length}
    class:optional
    class:inviting={isInviting}
    role="group"
    aria-label={label}
    tabindex="0"
    ondragover={(event) => isInviting && event.preventDefault()}
    {ondrop}
  >
    {#each rows as row, at (at)}
      {@const variable = data.lookup(row.variable)}
      {@const replaced = hasNames && data.lookup(row.name.trim())}
      <div class="row" data-name={row.variable}>
        <div class="line">
          <span class="source" class:narrow={hasNames} title={variable?.label}>
            <MeasureIcon {variable} /><b>{row.variable}</b>{#if !hasNames}<i>{variable?.label}</i>{/if}
          </span>
          {@render controls(secondLine < 0 ? entries : entries.slice(0, secondLine), row, at)}
          <span class="tools">
            {#if ordered}<IconButton
                icon={ArrowUp}
                label="Move {row.variable} up"
                disabled={at === 0}
                onclick={() => moveUp(at)}
              />{/if}
            <IconButton
              icon={X}
              label="Remove {row.variable}"
              onclick={() => onchange(rows.filter((_, i) => i !== at))}
            />
          </span>
        </div>
        {#if secondLine >= 0}<div class="line second">{@render controls(entries.slice(secondLine), row, at)}</div>{/if}
        {#if replaced}<p class="warning">There is already a variable {replaced.name}.</p>{/if}
      </div>
    {:else}
      {optional ? 'Optional: drop' : 'Drop'} {rules.type} variables here
    {/each}
  </div>
</SlotFrame>

<style>
  .advice {
    margin-left: auto;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .rows {
    position: relative;
    max-height: 290px;
    overflow: hidden auto;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    outline-offset: -1px;
  }
  .empty {
    display: grid;
    place-items: center;
    height: 86px;
    border-style: dashed;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .empty.optional {
    height: 34px;
  }
  .rows.inviting {
    border-color: var(--focus);
    background: var(--accent-soft);
  }
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    padding: var(--space-1) 2px var(--space-1) 9px;
  }
  .row + .row {
    border-top: 1px solid var(--border-subtle);
  }
  .line,
  .source,
  .into {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .second {
    padding: 0 34px 2px 3px;
  }
  .source {
    flex: 1;
    min-width: 0;
    white-space: nowrap;
  }
  .narrow {
    flex: 0 0 112px;
  }
  b,
  i {
    overflow: hidden;
    font-style: normal;
    font-weight: 400;
    text-overflow: ellipsis;
  }
  i {
    flex: 1;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .into {
    color: var(--text-muted);
  }
  .cell {
    flex: 1;
    min-width: 0;
  }
  .tools {
    display: flex;
    margin-left: auto;
  }
  b {
    font-weight: 500;
  }
  .warning {
    color: var(--warning);
    font-size: var(--text-small);
  }
</style>
