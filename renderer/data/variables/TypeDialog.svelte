<script lang="ts">
  import { untrack } from 'svelte';
  import { dateFromCalendar } from '../../../engine/values/dates';
  import { format, isStringFormat, type Format, type FormatType } from '../../../engine/values/format';
  import { formatFamily, formatFault, formatToString, takesDecimals } from '../../../engine/values/format-spec';
  import { displayValue } from '../../../engine/values/format-value';
  import { usualFormat } from '../../../engine/values/usual-formats';
  import { dataset } from '../../frame/dataset.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import Select from '../../ui/Select.svelte';
  import ChangeDialog from './ChangeDialog.svelte';
  import type { PropertyDialogProps } from './property-dialog';
  import { kindOf, TYPE_KINDS } from './type-names';

  const CLOCK = 14 * 3600 + 30 * 60 + 59;
  const KINDS = TYPE_KINDS.map(({ name, types }) => ({ value: types[0], label: name }));

  let { variable, subject, apply, onclose }: PropertyDialogProps = $props();
  const present = untrack(() => variable.print);
  let type = $state(present.type);
  let width = $state<number | undefined>(present.width);
  let decimals = $state<number | undefined>(present.decimals);

  const kind = $derived(kindOf(type));
  const chosen = $derived(format(type, width ?? 0, takesDecimals(type) ? (decimals ?? 0) : 0));
  const fault = $derived(formatFault(chosen, 'output'));
  const changesKind = $derived(isStringFormat(chosen) !== isStringFormat(present));

  function sample(print: Format): string {
    const family = formatFamily(print.type);
    if (family === 'string') return print.type === 'A' ? 'Text' : 'Text as hexadecimal bytes';
    if (family === 'binary') return 'Binary, for data files';
    const samples: Partial<Record<typeof family, number>> = {
      date: dateFromCalendar(2024, 10, 28) + CLOCK,
      time: print.type === 'MTIME' ? CLOCK % 3600 : CLOCK,
      'date-part': 3,
    };
    const texts = [samples[family] ?? 1234.5678, 12.3456, 1].map((value) =>
      displayValue(value, print, dataset.formats),
    );
    return texts.find((text) => !text.startsWith('*')) ?? texts[0];
  }

  function choose(next: FormatType): void {
    ({ type, width, decimals } = usualFormat(next, present));
  }
</script>

<ChangeDialog
  title="Type of {subject}"
  width={500}
  disabled={Boolean(fault)}
  change={() => apply({ format: chosen })}
  {onclose}
>
  <div class="columns">
    <RadioGroup label="Type" hideLabel options={KINDS} value={kind.types[0]} onchange={choose} />
    <div class="details">
      {#if kind.types.length > 1}
        {@const options = kind.types.map((value) => ({
          value,
          label: `${sample(usualFormat(value, present))}  (${value})`,
        }))}
        <Select label="Format" {options} value={type} onchange={choose} />
      {/if}
      <div class="sizes">
        <NumberField label={type === 'A' ? 'Characters' : 'Width'} min={1} step={1} bind:value={width} />
        {#if takesDecimals(type)}<NumberField label="Decimals" min={0} step={1} bind:value={decimals} />{/if}
      </div>
      <div class="sample" class:fault role="status">
        {#if fault}{fault}{:else}<span>{formatToString(chosen)}</span><strong>{sample(chosen)}</strong>{/if}
      </div>
      <p>
        {#if changesKind}
          The values will be converted. You are asked first if any would be lost.
        {:else if isStringFormat(chosen)}
          Accented and non-Latin letters may each count as two or more characters.
        {:else}
          The format changes how values are shown. They keep all their digits.
        {/if}
      </p>
    </div>
  </div>
</ChangeDialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 140px minmax(0, 1fr);
    gap: var(--space-4);
  }
  .details {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    padding-left: 20px;
    border-left: 1px solid var(--border);
  }
  .sizes {
    display: flex;
    gap: var(--space-3);
  }
  .sample {
    display: grid;
    padding: 10px var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    overflow-wrap: anywhere;
  }
  .sample span,
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  strong {
    font-size: var(--text-large);
    font-weight: 560;
  }
  .fault {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
