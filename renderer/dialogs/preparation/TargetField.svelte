<!-- The name and the label of the variable that a dialog assigns to, with a word of warning if it exists. -->
<script lang="ts">
  import TextField from '../../ui/TextField.svelte';
  import { newNameFault } from '../framework/faults';
  import type { CustomProps } from '../framework/fields';
  import type { Target } from './target';

  let { label, value, onchange, data }: CustomProps<Target> = $props();
  const existing = $derived(data.lookup(value.name));
  const fault = $derived(value.name && newNameFault(value.name, data, true));
</script>

<div class="target">
  <TextField
    {label}
    placeholder="Name"
    aria-invalid={Boolean(fault)}
    bind:value={() => value.name, (name = '') => onchange({ ...value, name: name.trim() })}
  />
  <TextField
    label="Label"
    placeholder={existing?.label ?? 'Optional'}
    bind:value={() => value.label, (text = '') => onchange({ ...value, label: text })}
  />
  {#if existing}<p>{existing.name} exists, so its values will be replaced.</p>{/if}
</div>

<style>
  .target {
    display: grid;
    grid-template-columns: 170px minmax(0, 1fr);
    gap: var(--space-1) var(--space-2);
  }
  .target :global(.field > label) {
    font-weight: 600;
  }
  p {
    grid-column: 1 / -1;
    color: var(--warning);
    font-size: var(--text-small);
  }
</style>
