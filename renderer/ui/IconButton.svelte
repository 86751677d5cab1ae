<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    /** Its name for screen readers, and its tooltip. */
    label: string;
    showLabel?: boolean;
    /** Makes it a toggle. */
    pressed?: boolean;
  }

  let { icon: Glyph, label, showLabel = false, pressed, ...rest }: Props = $props();
</script>

<button type="button" aria-label={label} title={label} aria-pressed={pressed} class:labelled={showLabel} {...rest}>
  <Glyph size={17} strokeWidth={1.75} />
  {#if showLabel}{label}{/if}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: var(--control-height);
    height: var(--control-height);
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--text-muted);
    white-space: nowrap;
  }
  .labelled {
    padding: 0 var(--space-2);
    color: var(--text);
    font-weight: 500;
  }
  button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  button:active:enabled {
    background: var(--pressed);
  }
  button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
  button:disabled {
    color: var(--text-disabled);
  }
</style>
