<!-- The look of every slot: a heading above, and a column of buttons before the box that holds the variables. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { usePicker, type Slot } from './picker.svelte';

  interface Props {
    label: string;
    owner: Slot;
    element?: HTMLElement;
    hint?: string;
    /** Stands after the label. */
    beside?: Snippet;
    buttons: Snippet;
    children: Snippet;
  }

  let { label, owner, element = $bindable(), hint, beside, buttons, children }: Props = $props();
  const picker = usePicker();
</script>

<div class="slot" class:active={picker.active === owner} bind:this={element} onfocusin={() => (picker.active = owner)}>
  <div class="heading"><span>{label}</span>{@render beside?.()}</div>
  <div class="buttons">{@render buttons()}</div>
  {@render children()}
  {#if hint}<p>{hint}</p>{/if}
</div>

<style>
  .slot {
    display: grid;
    grid-template-columns: 26px minmax(0, 1fr);
    gap: var(--space-1) 6px;
  }
  .heading {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-2);
  }
  span {
    font-weight: 600;
  }
  .active span {
    color: var(--accent);
  }
  .buttons {
    display: grid;
    align-content: start;
    gap: 2px;
  }
  .buttons > :global(button) {
    display: flex;
    align-items: center;
    justify-content: center;
    height: 26px;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .buttons > :global(button:only-child) {
    height: 34px;
  }
  .buttons > :global(button:hover:enabled) {
    background: var(--accent);
    color: var(--on-accent);
  }
  .buttons > :global(button:disabled) {
    background: var(--hover);
    color: var(--text-disabled);
  }
  p {
    grid-column: 2;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
