<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'danger' | 'quiet';
    icon?: Icon;
  }

  let { variant = 'default', icon: Glyph, type = 'button', children, ...rest }: Props = $props();
</script>

<button {type} {...rest} class={[variant, rest.class]}>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 68px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow-control);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  button:active:enabled {
    background-image: linear-gradient(var(--pressed), var(--pressed));
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .danger {
    color: var(--danger);
  }
  button:disabled {
    border-color: var(--border);
    background: var(--surface-chrome);
    box-shadow: none;
    color: var(--text-disabled);
  }
  button.quiet {
    min-width: 0;
    padding: 0 var(--space-2);
    border-color: transparent;
    background-color: transparent;
    box-shadow: none;
  }
</style>
