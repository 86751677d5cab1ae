<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Choice } from './choice';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    options: readonly Choice<Value>[];
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, disabled, onchange, ...field }: Props = $props();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <span>
      <select class="control" {disabled} {...control} bind:value={() => value, choose}>
        {#each options as option (option.value)}
          <option value={option.value} disabled={option.disabled}>{option.label}</option>
        {/each}
      </select>
      <ChevronDown size={14} />
    </span>
  {/snippet}
</Field>

<style>
  span {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }
  select {
    flex: 1;
    padding-right: 26px;
    appearance: none;
    text-overflow: ellipsis;
  }
  span :global(svg) {
    position: absolute;
    right: 7px;
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
