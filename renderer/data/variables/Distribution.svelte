<!-- A small chart of one variable: a histogram, or a bar for each category. -->
<script lang="ts">
  import type { VariableSummary } from '../../../engine/service/protocol/edits';
  import { countOf } from '../../../engine/values/count-of';
  import type { Value } from '../../../engine/values/value';
  import type { Variable } from '../../../engine/values/variable';

  interface Props {
    variable: Variable;
    summary: VariableSummary;
    valueText: (value: Value) => string;
  }

  let { variable, summary, valueText }: Props = $props();
  const { histogram, categories = [], valid, distinct = 0 } = $derived(summary);
  const tallest = $derived(Math.max(...(histogram?.counts ?? categories.map(([, count]) => count))));
  const percent = (count: number): string => (count < valid / 200 ? '<1%' : `${Math.round((100 * count) / valid)}%`);
</script>

{#if histogram}
  {@const { start, binWidth, counts } = histogram}
  {@const edge = (bin: number) => valueText(start + bin * binWidth)}
  <div role="img" aria-label="Histogram of {variable.name}, from {edge(0)} to {edge(counts.length)}">
    <div class="bins">
      {#each counts as count, bin (bin)}
        <div class="bin" title="{edge(bin)} to under {edge(bin + 1)}: {countOf(count, 'case')}">
          <div style:height={count ? `max(2px, ${(100 * count) / tallest}%)` : '0'}></div>
        </div>
      {/each}
    </div>
    <div class="ends"><span>{edge(0)}</span><span>{edge(counts.length)}</span></div>
  </div>
{:else if distinct === valid && distinct > categories.length}
  <p>Every value is different.</p>
{:else if categories.length}
  <ul aria-label="Distribution of {variable.name}">
    {#each categories as [value, count] (value)}
      {@const label = variable.valueLabels.get(value)}
      <li>
        <span class="name" title={label}>
          {#if label}<span class="code">{valueText(value)}</span>{/if}
          {label ?? valueText(value)}
        </span>
        <span class="count">{count.toLocaleString('en')}</span>
        <span class="share">{percent(count)}</span>
        <span class="track"><span style:width="max(2px, {(100 * count) / tallest}%)"></span></span>
      </li>
    {/each}
  </ul>
  {#if distinct > categories.length}<p>The {categories.length} commonest of {distinct} values.</p>{/if}
{/if}

<style>
  .bins {
    display: flex;
    gap: 1px;
    height: 104px;
    border-bottom: 1px solid var(--border-strong);
  }
  .bin {
    display: flex;
    flex: 1;
    align-items: flex-end;
  }
  .bin > div {
    flex: 1;
    border-radius: 2px 2px 0 0;
    background: var(--focus);
  }
  .bin:hover > div {
    background: var(--accent-hover);
  }
  .ends {
    display: flex;
    justify-content: space-between;
    margin-top: 3px;
  }
  .ends,
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  ul {
    display: grid;
    gap: var(--space-2);
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 4ch;
    gap: 2px var(--space-2);
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .code {
    margin-right: 3px;
  }
  .code,
  .share {
    color: var(--text-muted);
    text-align: right;
  }
  .track {
    display: flex;
    grid-column: 1 / -1;
    height: 6px;
    border-radius: 3px;
    background: var(--surface-sunken);
  }
  .track > span {
    border-radius: 3px;
    background: var(--focus);
  }
</style>
