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
    <label class:disabled={option.disabled}>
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

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: fit-content;
    min-height: 24px;
  }
  input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
  }
  .disabled {
    color: var(--text-disabled);
  }
</style>
