<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field, { type FieldProps } from './Field.svelte';

  /** The value is undefined while the field is empty. */
  type Props = FieldProps & Omit<HTMLInputAttributes, 'value' | 'type'> & { value?: number };

  let { label, hideLabel, inline, hint, error, value = $bindable(), step = 'any', ...rest }: Props = $props();
</script>

<Field {label} {hideLabel} {inline} {hint} {error}>
  {#snippet children(control)}
    <input
      class="control"
      type="number"
      {step}
      {...control}
      {...rest}
      bind:value={() => value, (typed) => (value = typed ?? undefined)}
    />
  {/snippet}
</Field>

<style>
  input {
    width: 88px;
    font-variant-numeric: tabular-nums;
  }
</style>
