<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field, { type FieldProps } from './Field.svelte';

  type Props = FieldProps & Omit<HTMLInputAttributes, 'value'> & { value?: string; element?: HTMLInputElement };

  let { label, hideLabel, inline, hint, error, value = $bindable(), element = $bindable(), ...rest }: Props = $props();
</script>

<Field {label} {hideLabel} {inline} {hint} {error}>
  {#snippet children(control)}
    <input
      class="control"
      autocomplete="off"
      spellcheck="false"
      {...control}
      {...rest}
      bind:value
      bind:this={element}
    />
  {/snippet}
</Field>
