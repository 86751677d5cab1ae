<!-- A label, a control, and a hint or an error below it. The control spreads the attributes that it is given. -->
<script lang="ts" module>
  export interface FieldProps {
    label: string;
    /** Keeps the label for screen readers alone. */
    hideLabel?: boolean;
    /** Puts the label before the control and not above it. */
    inline?: boolean;
    hint?: string;
    error?: string;
  }

  interface ControlAttributes {
    id: string;
    'aria-invalid': boolean;
    'aria-describedby': string | undefined;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, hideLabel, inline, hint, error, children }: FieldProps & { children: Snippet<[ControlAttributes]> } =
    $props();
  const id = $props.id();
  const note = $derived(error || hint);
</script>

<div class="field" class:inline>
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  {@render children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': note ? `${id}-note` : undefined })}
  {#if note}<p id="{id}-note" class:error role={error ? 'alert' : undefined}>{note}</p>{/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  .inline {
    flex-flow: row wrap;
    align-items: center;
    column-gap: var(--space-2);
  }
  .field:not(.inline) > label {
    font-weight: 500;
  }
  p {
    width: 100%;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .error {
    color: var(--danger);
  }
</style>
