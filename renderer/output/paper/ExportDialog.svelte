<script lang="ts" module>
  import type { LookName } from '../../../engine/output/pivot-table';
  import { EXPORT_FORMATS, type ExportFormat } from './export-formats';

  export interface ExportChoice {
    format: ExportFormat;
    scope: 'all' | 'selection';
    /** Undefined leaves each table as it is shown. */
    look: LookName | undefined;
    options: Record<string, string>;
  }

  const remembered = $state({ format: 'pdf', look: 'shown' as LookName | 'shown', allLayers: true, headings: true });
</script>

<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import Select from '../../ui/Select.svelte';
  import { LOOK_CHOICES } from '../format/choices';
  import { scopeChoices } from './scope';

  interface Props {
    scope: ExportChoice['scope'];
    selected: number;
    onpagesetup: () => void;
    onclose: (choice?: ExportChoice) => void;
  }

  let { scope: initialScope, selected, onpagesetup, onclose }: Props = $props();
  let scope = $derived(initialScope);
  const group = $props.id();
  const format = $derived(EXPORT_FORMATS.find(({ name }) => name === remembered.format)!);
  const takes = (choice: ExportFormat['takes'][number]): boolean => format.takes.includes(choice);

  function submit(): void {
    const { look, allLayers, headings } = remembered;
    const options = {
      ...(takes('layers') && { layers: allLayers ? 'all' : 'current' }),
      ...(takes('headings') && { headings: String(headings) }),
    };
    onclose({ format, scope, look: takes('look') && look !== 'shown' ? look : undefined, options });
  }
</script>

<Dialog title="Export" width={560} onclose={() => onclose()} onsubmit={submit}>
  <div class="formats" role="radiogroup" aria-label="Format">
    {#each EXPORT_FORMATS as { name, label, extensions } (name)}
      <label>
        <input
          type="radio"
          name={group}
          value={name}
          aria-label={label}
          data-autofocus={name === format.name ? '' : undefined}
          bind:group={remembered.format}
        />
        {label}
        <span>.{extensions[0]}</span>
      </label>
    {/each}
  </div>
  <p aria-live="polite">{format.use}</p>
  <div class="options">
    <RadioGroup label="What to export" options={scopeChoices(selected)} bind:value={scope} />
    <div class="more">
      <Select
        label="Look of tables"
        inline
        options={[{ value: 'shown' as const, label: 'As shown' }, ...LOOK_CHOICES]}
        disabled={!takes('look')}
        bind:value={remembered.look}
      />
      <Checkbox label="Every layer of a table" disabled={!takes('layers')} bind:checked={remembered.allLayers} />
      <Checkbox label="A heading for each analysis" disabled={!takes('headings')} bind:checked={remembered.headings} />
    </div>
  </div>
  {#snippet footer()}
    <span class="apart"><Button disabled={!takes('pages')} onclick={onpagesetup}>Page Setup…</Button></span>
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary">Export…</Button>
  {/snippet}
</Dialog>

<style>
  .formats {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 6px;
  }
  label {
    position: relative;
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    padding: 7px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    font-weight: 500;
  }
  label:hover {
    background: var(--hover);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  label:has(:focus-visible) {
    outline: 1px solid var(--focus);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
  }
  label span,
  p {
    color: var(--text-muted);
    font-weight: 400;
  }
  label span {
    font-size: var(--text-small);
  }
  .options {
    display: grid;
    grid-template-columns: 1fr 1fr;
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .more {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }
  .apart {
    margin-right: auto;
  }
</style>
