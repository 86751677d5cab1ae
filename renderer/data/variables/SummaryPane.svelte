<script lang="ts">
  import type { VariableSummary } from '../../../engine/service/protocol/edits';
  import { isCalendarFormat } from '../../../engine/values/cell-text';
  import { format } from '../../../engine/values/format';
  import { formatToString } from '../../../engine/values/format-spec';
  import { displayValue } from '../../../engine/values/format-value';
  import type { Value } from '../../../engine/values/value';
  import type { Variable } from '../../../engine/values/variable';
  import { callEngine } from '../../frame/bridge';
  import { dataset } from '../../frame/dataset.svelte';
  import MeasureIcon from '../../ui/MeasureIcon.svelte';
  import Distribution from './Distribution.svelte';
  import { kindOf } from './type-names';

  /** Holding an arrow key down does not ask about every variable on the way. */
  const SETTLE_MS = 80;

  let { variable: wanted }: { variable?: Variable } = $props();
  /** Stays on show until the next one has arrived. */
  let shown = $state.raw<{ readonly variable: Variable; readonly summary: VariableSummary }>();

  $effect(() => {
    const variable = wanted;
    void dataset.summary;
    if (!variable) return void (shown = undefined);
    let isWanted = true;
    const timer = setTimeout(async () => {
      // An engine that has crashed says so itself.
      const summary = await callEngine('data.describe', variable.id).catch(() => undefined);
      if (isWanted) shown = summary && { variable, summary };
    }, SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  });

  function valueText(value: Value, { print }: Variable, moreDecimals = 0): string {
    if (typeof value === 'string') return value;
    const roomy = isCalendarFormat(print) ? print : format('F', 16, Math.min(8, print.decimals + moreDecimals));
    return displayValue(value, roomy, dataset.formats);
  }

  function facts(variable: Variable, summary: VariableSummary): [string, string][][] {
    const { valid, userMissing, empty, distinct, statistics } = summary;
    const whole = (count: number): string => count.toLocaleString('en');
    const counts: [string, string][] = [
      ['Valid', whole(valid)],
      ['User-missing', whole(userMissing)],
      [variable.width ? 'Blank' : 'System-missing', whole(empty)],
      ['Distinct values', distinct === undefined ? 'Over 1,000' : whole(distinct)],
    ];
    if (!statistics || variable.measure === 'nominal') return [counts];
    const figures: [string, string][] = [
      ['Mean', valueText(statistics.mean, variable, 2)],
      ['Std. deviation', valueText(statistics.deviation, variable, 2)],
      ['Minimum', valueText(statistics.minimum, variable)],
      ['Maximum', valueText(statistics.maximum, variable)],
    ];
    return [isCalendarFormat(variable.print) ? figures.slice(2) : figures, counts];
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<aside aria-label="Summary of the variable" tabindex="0">
  {#if shown}
    {@const { variable, summary } = shown}
    {@const { weightId, filterId } = dataset.dictionary?.properties ?? {}}
    <header>
      <h2 class="selectable"><MeasureIcon {variable} decorative />{variable.name}</h2>
      {#if variable.label}<p class="selectable">{variable.label}</p>{/if}
      <p class="note">{kindOf(variable.print.type).name} · {formatToString(variable.print)}</p>
    </header>
    <Distribution {variable} {summary} valueText={(value) => valueText(value, variable)} />
    {#if !summary.valid}<p class="note">It has no valid values yet.</p>{/if}
    {#each facts(variable, summary) as group, index (index)}
      <dl class="selectable">
        {#each group as [name, figure] (name)}
          <dt>{name}</dt>
          <dd>{figure}</dd>
        {/each}
      </dl>
    {/each}
    {#if (weightId ?? filterId) !== undefined}<p class="note">All cases, without the filter or the weight.</p>{/if}
  {:else if !wanted}
    <p class="note">Select a variable to see its distribution. To make one, type its name in a blank row.</p>
  {/if}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-3);
    width: 240px;
    padding: var(--space-3) var(--space-4) var(--space-4);
    overflow: hidden auto;
    border-left: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--surface-chrome);
    overflow-wrap: anywhere;
  }
  header {
    display: grid;
    gap: 2px;
    margin-bottom: var(--space-1);
  }
  h2 {
    display: flex;
    align-items: center;
    gap: 6px;
    font-size: var(--text-large);
    font-weight: 600;
  }
  .note {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1) var(--space-3);
    margin: 0;
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  dt {
    color: var(--text-muted);
    white-space: nowrap;
  }
  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
