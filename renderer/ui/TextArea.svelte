<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import Field, { type FieldProps } from './Field.svelte';

  type Props = Omit<FieldProps, 'inline'> &
    Omit<HTMLTextareaAttributes, 'value'> & { value?: string; monospace?: boolean; element?: HTMLTextAreaElement };

  let {
    label,
    hideLabel,
    hint,
    error,
    monospace,
    value = $bindable(),
    element = $bindable(),
    ...rest
  }: Props = $props();
</script>

<Field {label} {hideLabel} {hint} {error}>
  {#snippet children(control)}
    <textarea class="control" class:monospace spellcheck="false" {...control} {...rest} bind:value bind:this={element}
    ></textarea>
  {/snippet}
</Field>

<style>
  textarea {
    height: auto;
    padding-block: 6px;
    resize: vertical;
  }
  .monospace {
    font-family: var(--font-mono);
    font-variant-ligatures: none;
  }
</style>
