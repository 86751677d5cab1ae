<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    legend: string;
    hideLegend?: boolean;
    /** Lays the content out in a row. */
    inline?: boolean;
    disabled?: boolean;
    children: Snippet;
  }

  let { legend, hideLegend, inline, disabled, children }: Props = $props();
</script>

<fieldset {disabled}>
  <legend class:visually-hidden={hideLegend}>{legend}</legend>
  <div class:inline>{@render children()}</div>
</fieldset>

<style>
  fieldset {
    position: relative;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset:disabled {
    color: var(--text-disabled);
  }
  legend {
    margin-bottom: var(--space-1);
    padding: 0;
    font-weight: 600;
  }
  div {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }
  .inline {
    flex-flow: row wrap;
    align-items: center;
    column-gap: var(--space-4);
  }
</style>
