<!-- A list of old values, each with its new value when it is for recoding. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Reverse from '@lucide/svelte/icons/arrow-down-up';
  import List from '@lucide/svelte/icons/list';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import { editText } from '../../../engine/values/cell-text';
  import { DEFAULT_FORMAT_SETTINGS } from '../../../engine/values/format-settings';
  import { isUserMissing } from '../../../engine/values/missing';
  import { compareValues, type Value } from '../../../engine/values/value';
  import type { Variable } from '../../../engine/values/variable';
  import { callEngine } from '../../frame/bridge';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { choicesOf } from '../../ui/choice';
  import { usePicker } from '../components/picker.svelte';
  import type { CustomProps } from '../framework/fields';
  import type { Row } from '../preparation/variable-rows';
  import {
    BLANK_RULE,
    isBlank,
    NEW_KINDS,
    OLD_KINDS,
    suitsStrings,
    valueCount,
    type Rule,
    type RulesLook,
  } from './value-rules';

  const MOST_LISTED = 60;

  type Props = CustomProps<readonly Rule[], { variables: readonly (string | Row)[] }> & RulesLook;

  let { label, value: rules, onchange, form, data, recodes }: Props = $props();
  const picker = usePicker();
  let list: HTMLElement;

  const sources = $derived(
    form.variables.flatMap((entry) => data.lookup(typeof entry === 'string' ? entry : entry.variable) ?? []),
  );
  const example: Variable | undefined = $derived(sources[0]);
  const oldKinds = $derived(
    choicesOf(OLD_KINDS)
      .filter(({ value }) => recodes || value !== 'else')
      .map((kind) => ({ ...kind, disabled: Boolean(example?.width) && !suitsStrings(kind.value) })),
  );

  function set(at: number, change: Partial<Rule>): void {
    onchange(rules.map((rule, i) => (i === at ? { ...rule, ...change } : rule)));
  }

  async function addRule(): Promise<void> {
    onchange([...rules, { ...BLANK_RULE, from: rules.at(-1)?.from === 'range' ? 'range' : 'value' }]);
    await tick();
    list.lastElementChild?.querySelector('input')?.focus();
  }

  /** The labelled values count too, so that an answer that nobody gave keeps its place on the scale. */
  async function validValues(): Promise<Value[] | undefined> {
    const found = await Promise.all(sources.map(({ id }) => callEngine('values.distinct', id)));
    const labelled = sources.flatMap(({ valueLabels, missing }) =>
      [...valueLabels.keys()].filter((one) => !isUserMissing(missing, one)),
    );
    const values = [...new Set([...found.flatMap((each) => each.values), ...labelled])].sort(compareValues);
    if (found.every(({ complete }) => complete) && values.length <= MOST_LISTED) return values;
    picker.refusal = `There are more than ${MOST_LISTED} values. Use ranges, or Visual Binning.`;
    return undefined;
  }

  const textOf = (one: Value): string => editText(one, example!.print, DEFAULT_FORMAT_SETTINGS);

  async function listValues(): Promise<void> {
    const values = await validValues();
    if (!values) return;
    const kept = rules.filter((rule) => !isBlank(rule));
    const unlisted = values
      .map(textOf)
      .filter((text) => !kept.some(({ from, low }) => from === 'value' && low === text));
    onchange([...kept, ...unlisted.map((low) => ({ ...BLANK_RULE, low }))]);
  }

  async function reverse(): Promise<void> {
    const values = (await validValues()) as number[] | undefined;
    if (!values?.length) return;
    const mirrored = (one: number): number => Number((values[0] + values.at(-1)! - one).toPrecision(14));
    onchange(
      values.map((one) => ({
        ...BLANK_RULE,
        low: textOf(one),
        value: textOf(mirrored(one)),
        label: example!.valueLabels.get(one) ?? '',
      })),
    );
  }

  function meaning({ from, low }: Rule): string | undefined {
    if (from === 'else') return 'missing ones too';
    return from === 'value' && low ? example?.valueLabels.get(example.width ? low : Number(low)) : undefined;
  }
</script>

{#snippet entry(rule: Rule, at: number, key: 'low' | 'high' | 'value' | 'label', name: string, placeholder = '')}
  <TextField
    label="{name} {at + 1}"
    hideLabel
    {placeholder}
    bind:value={() => rule[key], (text) => set(at, { [key]: text })}
  />
{/snippet}

<div role="group" aria-label={label} class:recodes>
  <div class="rule heading">
    <span class="old-heading">{recodes ? 'Old value' : label}</span>
    {#if recodes}<span class="new-heading">New value</span>{/if}
  </div>
  <div class="rules" bind:this={list}>
    {#each rules as rule, at (at)}
      <div class="rule">
        <Select
          label="Kind of value {at + 1}"
          hideLabel
          options={oldKinds}
          value={rule.from}
          onchange={(from) => set(at, { from })}
        />
        <div class="ends" title={meaning(rule)}>
          {#if valueCount(rule) > 0}{@render entry(rule, at, 'low', recodes ? 'Old value' : 'Value')}{/if}
          {#if valueCount(rule) > 1}<span>to</span>{@render entry(rule, at, 'high', 'End of range')}{/if}
          {#if meaning(rule)}<span class="meaning">{meaning(rule)}</span>{/if}
        </div>
        {#if recodes}
          <ArrowRight size={13} />
          <Select
            label="Kind of new value {at + 1}"
            hideLabel
            options={choicesOf(NEW_KINDS)}
            value={rule.to}
            onchange={(to) => set(at, { to })}
          />
          <div class="result">
            {#if rule.to === 'value'}
              {@render entry(rule, at, 'value', 'New value')}
              {@render entry(rule, at, 'label', 'Value label', 'Label')}
            {/if}
          </div>
        {/if}
        <IconButton icon={X} label="Remove row {at + 1}" onclick={() => onchange(rules.filter((_, i) => i !== at))} />
      </div>
    {/each}
  </div>
  <div class="buttons">
    <Button icon={Plus} onclick={addRule}>{recodes ? 'Add Rule' : 'Add Value'}</Button>
    {#if recodes}
      <Button variant="quiet" icon={List} disabled={!example} title="Add a rule for each value" onclick={listValues}>
        List Values
      </Button>
      <Button
        variant="quiet"
        icon={Reverse}
        disabled={example?.width !== 0}
        title="Turn the lowest value into the highest, and so on"
        onclick={reverse}
      >
        Reverse Scale
      </Button>
    {/if}
  </div>
</div>

<style>
  .rules {
    display: grid;
    gap: var(--space-1);
  }
  .rule {
    display: grid;
    grid-template-columns: 140px minmax(0, 1fr) 28px;
    align-items: center;
    gap: var(--space-1);
    color: var(--text);
  }
  .recodes .rule {
    grid-template-columns: 132px 124px 13px 84px minmax(0, 1fr) 28px;
  }
  .rule > :global(svg) {
    color: var(--text-muted);
  }
  .heading {
    margin-bottom: var(--space-1);
    font-weight: 600;
  }
  .old-heading {
    grid-column: 1 / 3;
  }
  .new-heading {
    grid-column: 4 / 6;
  }
  .ends {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
  }
  .ends > :global(.field) {
    flex: 1;
  }
  .ends span {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .meaning {
    flex: 2.2;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .result {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr);
    gap: var(--space-1);
  }
  .buttons {
    display: flex;
    gap: var(--space-1);
    margin: var(--space-2) 0 6px;
  }
</style>
