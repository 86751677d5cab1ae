<script lang="ts" generics="Value">
  import type { Choice } from './choice';
  import Fieldset from './Fieldset.svelte';

  interface Props {
    label: string;
    hideLabel?: boolean;
    inline?: boolean;
    value: Value;
    options: readonly Choice<Value>[];
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { label, hideLabel, inline, value = $bindable(), options, disabled, onchange }: Props = $props();
  const name = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<Fieldset legend={label} hideLegend={hideLabel} {inline} {disabled}>
  {#each options as option (option.value)}
    <label class="choice">
      <input
        type="radio"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        onchange={() => choose(option.value)}
      />
      {option.label}
    </label>
  {/each}
</Fieldset>
