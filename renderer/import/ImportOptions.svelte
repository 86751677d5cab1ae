<!-- The settings of the whole file. Each shows what was detected until the user chooses otherwise. -->
<script lang="ts">
  import type { ImportOverrides } from '../../engine/syntax/import-settings';
  import { ENCODING_CHOICES } from '../../engine/values/encoding-choices';
  import Checkbox from '../ui/Checkbox.svelte';
  import { choicesOf } from '../ui/choice';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { ImportPlan } from './import-plan.svelte';
  import type { FixedInspection } from './inspect-fixed';

  type Entry = Event & { currentTarget: HTMLInputElement };

  const OTHER = 'other';
  const FIXED = 'fixed';
  const SEPARATORS = {
    ',': 'Comma',
    ';': 'Semicolon',
    '\t': 'Tab',
    ' ': 'Spaces',
    '|': 'Bar',
    [OTHER]: 'Other',
    [FIXED]: 'Fixed width',
  };
  const QUOTES = { '"': 'Double', "'": 'Single', '"\'': 'Either', '': 'None' };
  const DECIMALS = { '.': 'Point', ',': 'Comma' };
  const DATE_ORDERS = { '': 'As detected', DMY: 'Day first', MDY: 'Month first', YMD: 'Year first' };

  let { plan, inspection }: { plan: ImportPlan; inspection: FixedInspection } = $props();
  let wantsOther = $state(false);

  const shown: ImportOverrides = $derived({
    ...plan.settings,
    columns: undefined,
    ...Object.fromEntries(Object.entries(plan.overrides).filter(([, value]) => value !== undefined)),
  });
  const { encoding = 'UTF-8', delimiters = ',', quotes = '"', headerRow = 0 } = $derived(shown);
  const dateOrder: keyof typeof DATE_ORDERS = $derived(shown.dateOrder ?? '');
  const row = $derived(inspection.type === 'TXT' ? 'line' : 'row');
  const isFixed = $derived(plan.starts !== undefined);
  const separator = $derived(isFixed ? FIXED : wantsOther || !(delimiters in SEPARATORS) ? OTHER : delimiters);
  const encodings = $derived(
    ENCODING_CHOICES.some(({ value }) => value === encoding)
      ? ENCODING_CHOICES
      : [{ value: encoding, label: encoding }, ...ENCODING_CHOICES],
  );
  const sheets = $derived(
    inspection.sheets.map(({ name, isHidden }, i) => ({ value: i + 1, label: isHidden ? `${name} (hidden)` : name })),
  );

  function chooseSeparator(chosen: string): void {
    wantsOther = chosen === OTHER;
    if (chosen === FIXED) plan.setStarts([]);
    else if (isFixed) plan.setStarts(undefined, { delimiters: wantsOther ? undefined : chosen });
    else if (!wantsOther) plan.change({ delimiters: chosen });
  }

  /** An empty field goes back to what is detected. */
  const rowNumber = ({ currentTarget: { valueAsNumber } }: Entry): number | undefined =>
    Number.isNaN(valueAsNumber) ? undefined : Math.min(1e9, Math.max(1, Math.round(valueAsNumber)));

  const startsIn = ({ currentTarget }: Entry): number[] =>
    (currentTarget.value.match(/[1-9]\d*/g) ?? []).map((column) => Number(column) - 1);
  const words = ({ currentTarget }: Entry): string[] =>
    currentTarget.value.split(',').flatMap((word) => word.trim() || []);
</script>

{#if inspection.type === 'TXT'}
  <Select label="Encoding" value={encoding} options={encodings} onchange={(encoding) => plan.change({ encoding })} />
  <div class="pair">
    <Select label="Separator" value={separator} options={choicesOf<string>(SEPARATORS)} onchange={chooseSeparator} />
    <Select
      label="Quotes"
      disabled={isFixed}
      value={quotes}
      options={choicesOf<string>(QUOTES)}
      onchange={(quotes) => plan.change({ quotes })}
    />
  </div>
  {#if isFixed}
    <TextField
      label="Fields start in columns"
      hint="Or click in the text to split or join fields."
      value={inspection.fixed?.starts.map((start) => start + 1).join(' ') ?? ''}
      onchange={(event) => plan.setStarts(startsIn(event))}
    />
  {:else if separator === OTHER}
    <TextField
      label="Separating characters"
      value={delimiters}
      onchange={({ currentTarget }) => plan.change({ delimiters: currentTarget.value || undefined })}
    />
  {/if}
{:else}
  <Select label="Sheet" value={shown.sheet ?? 1} options={sheets} onchange={(sheet) => plan.change({ sheet })} />
  <TextField
    label="Range"
    placeholder="All cells, or such as B2:F40"
    value={shown.range ?? ''}
    onchange={({ currentTarget }) => plan.change({ range: currentTarget.value.trim().toUpperCase() || undefined })}
  />
{/if}

<hr />
<Checkbox
  label="The file has headings"
  checked={headerRow > 0}
  onchange={(has) => plan.change({ headerRow: has ? (shown.firstCase ?? 1) : 0, firstCase: undefined })}
/>
<div class="pair">
  <NumberField
    label="Headings in {row}"
    min={1}
    step={1}
    disabled={headerRow === 0}
    value={headerRow || undefined}
    onchange={(event) => plan.change({ headerRow: rowNumber(event), firstCase: undefined })}
  />
  <NumberField
    label="Cases from {row}"
    min={1}
    step={1}
    value={shown.firstCase}
    onchange={(event) => plan.change({ firstCase: rowNumber(event) })}
  />
</div>

<hr />
<div class="pair">
  <Select
    label="Decimal mark"
    value={shown.decimal ?? '.'}
    options={choicesOf(DECIMALS)}
    onchange={(decimal) => plan.change({ decimal })}
  />
  <Select
    label="Dates"
    disabled={isFixed}
    value={dateOrder}
    options={choicesOf(DATE_ORDERS)}
    onchange={(order: keyof typeof DATE_ORDERS) => plan.change({ dateOrder: order || undefined })}
  />
</div>
{#if !isFixed}
  <TextField
    label="Missing values"
    placeholder="Such as NA, refused"
    value={shown.missingWords?.join(', ') ?? ''}
    onchange={(event) => plan.change({ missingWords: words(event) })}
  />

  <hr />
  <div class="flags">
    <Checkbox
      label="Leave out empty {row}s"
      checked={shown.skipEmptyRows ?? true}
      onchange={(skipEmptyRows) => plan.change({ skipEmptyRows })}
    />
    {#if inspection.type !== 'TXT'}
      <Checkbox
        label="Leave out hidden rows and columns"
        checked={shown.skipHidden ?? false}
        onchange={(skipHidden) => plan.change({ skipHidden })}
      />
    {/if}
    <Checkbox
      label="Drop spaces before text"
      checked={shown.trimSpaces ?? false}
      onchange={(trimSpaces) => plan.change({ trimSpaces })}
    />
  </div>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
  }
  .pair :global(input) {
    width: 100%;
  }
  .flags {
    display: grid;
    gap: var(--space-1);
  }
  hr {
    width: 100%;
    margin: 2px 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
