<script lang="ts">
  import { untrack } from 'svelte';
  import { editText } from '../../../engine/values/cell-text';
  import type { MissingValues } from '../../../engine/values/missing';
  import { dataset } from '../../frame/dataset.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { cellContext } from '../edits';
  import ChangeDialog from './ChangeDialog.svelte';
  import type { PropertyDialogProps } from './property-dialog';
  import { checkedMissing, endText, readEnd, readValue } from './value-lists';

  let props: PropertyDialogProps = $props();
  const { variable, subject, apply, onclose } = untrack(() => props);
  const { values, range } = variable.missing;
  const kinds = [
    { value: 'values', label: 'Up to three values' },
    { value: 'range', label: 'A range, and one value', disabled: variable.width > 0 },
    { value: 'none', label: 'None' },
  ];

  let kind = $state(range ? 'range' : 'values');
  // A blank string is written as a space, to tell it from a field that is not used.
  const texts = $state(
    [0, 1, 2].map((i) => (i in values ? editText(values[i], variable.print, dataset.formats) || ' ' : '')),
  );
  const ends = $state([0, 1].map((i) => (range ? endText(range[i], variable, dataset.formats) : '')));

  function read(): MissingValues {
    const context = cellContext();
    const used = texts
      .slice(0, { none: 0, range: 1 }[kind] ?? 3)
      .filter((text) => (variable.width ? text : text.trim()));
    const given = [...new Set(used.map((text) => readValue(text, variable, context)))];
    if (kind !== 'range') return checkedMissing({ values: given }, variable, context);
    if (!ends.some((text) => text.trim())) throw new Error('Give at least one end of the range.');
    const [low, high] = ends.map((text, i) => readEnd(text.trim() || ['LO', 'HI'][i], variable, context));
    return checkedMissing({ values: given, range: [low, high] }, variable, context);
  }
</script>

<ChangeDialog title="Missing Values of {subject}" width={460} change={() => apply({ missing: read() })} {onclose}>
  <RadioGroup label="Kind of missing values" hideLabel inline options={kinds} bind:value={kind} />
  <div class="fields">
    {#if kind === 'range'}
      <TextField label="From" placeholder="Lowest" data-autofocus bind:value={ends[0]} />
      <TextField label="To" placeholder="Highest" bind:value={ends[1]} />
      <TextField label="And the value" bind:value={texts[0]} />
    {:else}
      {#each ['First', 'Second', 'Third'] as place, i (place)}
        <TextField
          label="{place} value"
          disabled={kind === 'none'}
          data-autofocus={i ? undefined : ''}
          bind:value={texts[i]}
        />
      {/each}
    {/if}
  </div>
  <p>
    These values stay in the data, and analyses leave them out.
    {#if variable.width}For a blank string, type one space.{/if}
  </p>
</ChangeDialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
