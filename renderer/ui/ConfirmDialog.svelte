<script lang="ts">
  import type { Confirmation } from '../../main/app/protocol/questions';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';

  let { confirmation, onclose }: { confirmation: Confirmation; onclose: (button?: string) => void } = $props();
  const hasPrimary = $derived(confirmation.buttons.some(({ variant }) => variant === 'primary'));
</script>

<Dialog title={confirmation.title} role="alertdialog" width={460} onclose={() => onclose()}>
  <p class="selectable">{confirmation.message}</p>
  {#if confirmation.detail}<pre class="selectable">{confirmation.detail}</pre>{/if}
  {#snippet footer()}
    <Button data-autofocus={hasPrimary ? undefined : ''} onclick={() => onclose()}>Cancel</Button>
    {#each confirmation.buttons as { id, label, variant } (id)}
      <Button {variant} data-autofocus={variant === 'primary' ? '' : undefined} onclick={() => onclose(id)}>
        {label}
      </Button>
    {/each}
  {/snippet}
</Dialog>

<style>
  p {
    color: var(--text-muted);
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  pre {
    margin: 0;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
