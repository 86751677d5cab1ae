<!-- Picks one of the values that a variable has in the data. Where there are none or too many, it is typed. -->
<script lang="ts">
  import type { DistinctValues } from '../../../engine/service/protocol/values';
  import { displayValue } from '../../../engine/values/format-value';
  import type { Value } from '../../../engine/values/value';
  import type { Variable } from '../../../engine/values/variable';
  import { callEngine } from '../../frame/bridge';
  import { dataset } from '../../frame/dataset.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';

  interface Props {
    label: string;
    variable: Variable;
    value: Value | undefined;
    /** Which value to start with; a negative number counts from the end. */
    propose?: number;
    onchange: (value: Value | undefined) => void;
  }

  let { label, variable, value, propose = 0, onchange }: Props = $props();
  let found = $state.raw<DistinctValues>();
  let previous: number | undefined;
  const id = $derived(variable.id);

  $effect(() => {
    const [asked, isAnother] = [id, previous !== undefined && previous !== id];
    let isWanted = true;
    previous = asked;
    void callEngine('values.distinct', asked).then((answer) => {
      if (!isWanted) return;
      found = answer;
      const isStale = isAnother || value === undefined || (answer.complete && !answer.values.includes(value));
      if (isStale) onchange(answer.complete ? answer.values.at(propose) : undefined);
    });
    return () => (isWanted = false);
  });

  function describe(one: Value, count: number): string {
    const shown = displayValue(one, variable.print, dataset.formats) || '(blank)';
    const valueLabel = variable.valueLabels.get(one);
    return `${valueLabel ? `${shown} = ${valueLabel}` : shown} (${count.toLocaleString('en')})`;
  }

  const options = $derived(
    found?.values.map((one, i) => ({ value: one, label: describe(one, found!.counts[i]) })) ?? [],
  );
</script>

{#if !found || (found.complete && options.length > 0)}
  <Select {label} inline {options} {value} {onchange} />
{:else if variable.width}
  <TextField {label} inline bind:value={() => (typeof value === 'string' ? value : ''), onchange} />
{:else}
  <NumberField {label} inline bind:value={() => (typeof value === 'number' ? value : undefined), onchange} />
{/if}
