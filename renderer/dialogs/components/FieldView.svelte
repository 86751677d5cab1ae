<!-- The control for one declared field. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Fieldset from '../../ui/Fieldset.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import Select from '../../ui/Select.svelte';
  import TextArea from '../../ui/TextArea.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { fieldFault, namesIn, variableOf } from '../framework/faults';
  import type { AnyState, CustomProps, DataContext, Field, Labels } from '../framework/fields';
  import ValuePicker from './ValuePicker.svelte';
  import VariableSlot from './VariableSlot.svelte';

  /** Check boxes with labels up to this long stand in two columns. */
  const SHORT_LABEL = 21;
  /** Radio buttons whose labels together are up to this long stand in a row. */
  const SHORT_ROW = 30;

  interface Props {
    field: Field;
    value: unknown;
    form: AnyState;
    data: DataContext;
    onchange: (value: unknown) => void;
  }

  let { field, value, form, data, onchange }: Props = $props();
  const label = $derived(field.label);
  /** An empty field is not yet wrong: the dialog's footer asks for it. */
  const error = $derived(value === undefined || value === '' ? undefined : fieldFault(field, value, form, data));
  const checked = $derived(value as readonly string[]);
  const loading = $derived(field.kind === 'custom' ? field.component() : undefined);

  function labelsFor(names: readonly string[]): Labels<string> {
    return Object.fromEntries(names.map((name) => [name, name.replaceAll('*', ' × ')]));
  }

  function check(options: Labels<string>, key: string, on: boolean): void {
    onchange(Object.keys(options).filter((other) => (other === key ? on : checked.includes(other))));
  }
</script>

<div class="entry {field.kind}" class:indent={field.indent} data-field={label} data-kind={field.kind}>
  {#if field.kind === 'variables'}
    <VariableSlot {label} names={namesIn(value)} rules={field} {data} {onchange} />
  {:else if field.kind === 'variable'}
    {@const rules = { ...field, min: field.optional ? 0 : 1, max: 1 }}
    <VariableSlot {label} names={namesIn(value)} {rules} {data} onchange={(names) => onchange(names[0] ?? '')} />
  {:else if field.kind === 'flag'}
    <Checkbox {label} checked={value === true} {onchange} />
  {:else if field.kind === 'flags' || field.kind === 'subset'}
    {@const options = field.kind === 'flags' ? field.options : labelsFor(field.among(form, data))}
    <Fieldset legend={label} hideLegend={(field.kind === 'flags' && field.hideLabel) || label === field.section}>
      <div class:columns={Object.values(options).every(({ length }) => length <= SHORT_LABEL)}>
        {#each Object.entries(options) as [key, name] (key)}
          <Checkbox label={name} checked={checked.includes(key)} onchange={(on) => check(options, key, on)} />
        {/each}
      </div>
    </Fieldset>
  {:else if field.kind === 'choice'}
    {@const options = Object.entries(field.options).map(([key, name]) => ({ value: key as unknown, label: name }))}
    {#if field.menu}
      <Select {label} inline {options} {value} {onchange} />
    {:else}
      {@const inline = options.length <= 3 && Object.values(field.options).join('').length <= SHORT_ROW}
      <RadioGroup {label} hideLabel={label === field.section} {inline} {options} {value} {onchange} />
    {/if}
  {:else if field.kind === 'number'}
    <NumberField
      label={field.unit ? `${label} (${field.unit})` : label}
      inline
      {error}
      step={field.integer ? 1 : 'any'}
      bind:value={() => value as number | undefined, onchange}
    />
  {:else if field.kind === 'text' && field.multiline}
    <TextArea {label} rows={6} placeholder={field.placeholder} bind:value={() => value as string, onchange} />
  {:else if field.kind === 'text' || field.kind === 'numbers' || field.kind === 'name'}
    {@const placeholder = field.kind === 'name' ? undefined : field.placeholder}
    <TextField {label} inline {error} {placeholder} bind:value={() => value as string, onchange} />
  {:else if field.kind === 'value'}
    {@const variable = variableOf(field, form, data)}
    {#if variable}
      <ValuePicker {label} {variable} value={value as number | string | undefined} propose={field.propose} {onchange} />
    {/if}
  {:else if loading}
    {#await loading then loaded}
      {@const Custom = loaded.default as Component<CustomProps<unknown>>}
      <Custom {...field.kind === 'custom' && field.props} {label} {value} {onchange} {form} {data} />
    {/await}
  {/if}
  {#if field.hint}<p class="hint">{field.hint}</p>{/if}
</div>

<style>
  .entry {
    min-width: 0;
  }
  :global(.entry + .entry) {
    margin-top: var(--space-3);
  }
  :global(
    .entry:is(.flag, .number, .numbers, .text, .name, .value) + .entry:is(.number, .numbers, .text, .name, .value)
  ),
  :global(.entry + .entry.indent) {
    margin-top: 6px;
  }
  :global(.entry.flag + .entry.flag) {
    margin-top: 2px;
  }
  .indent {
    margin-left: 23px;
  }
  .value.indent,
  :global(.entry.variable + .entry.indent) {
    margin-left: 32px;
  }
  .columns {
    display: grid;
    grid-template-columns: 1fr 1fr;
    column-gap: var(--space-2);
  }
  /* Labels at the left, and the controls of all rows flush at the right. */
  .entry:not(.custom) > :global(.field.inline > label) {
    flex: 1;
  }
  .entry:not(.custom) > :global(.field.inline > :is(span, input:not([type='number']))) {
    flex: none;
    width: 196px;
  }
  .hint {
    margin-top: 2px;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .flag .hint {
    margin: 0 0 0 23px;
  }
  :is(.variable, .variables) .hint {
    margin-left: 32px;
  }
</style>
