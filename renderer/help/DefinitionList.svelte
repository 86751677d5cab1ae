<!-- Terms beside what they mean: functions, keys, notation. -->
<script lang="ts" generics="Row extends { readonly summary: string }">
  import type { Snippet } from 'svelte';

  interface Props {
    rows: readonly Row[];
    term: Snippet<[Row]>;
    /** The row to mark. */
    current?: Row;
  }

  let { rows, term, current }: Props = $props();
</script>

<dl class="selectable">
  {#each rows as row, i (i)}
    <div aria-current={row === current}>
      <dt>{@render term(row)}</dt>
      <dd>{row.summary}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    margin: var(--space-2) calc(-1 * var(--space-2)) 0;
  }
  div {
    display: grid;
    grid-template-columns: 2fr 3fr;
    align-items: baseline;
    gap: var(--space-4);
    padding: 7px var(--space-2);
    border-top: 1px solid var(--border-subtle);
  }
  [aria-current='true'] {
    border-color: transparent;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  dd {
    margin: 0;
  }
</style>
