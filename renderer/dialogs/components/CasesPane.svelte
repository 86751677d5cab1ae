<!-- The first cases as the present choices would leave them. The data themselves are not touched. -->
<script lang="ts">
  import TableIcon from '@lucide/svelte/icons/table-2';
  import type { CasesPreview, CasesRequest, PreviewColumn } from '../../../engine/service/protocol/preparation';
  import { countOf } from '../../../engine/values/count-of';
  import { displayValue } from '../../../engine/values/format-value';
  import { callEngine } from '../../frame/bridge';
  import { dataset } from '../../frame/dataset.svelte';
  import Banner from '../../ui/Banner.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';

  const PAUSE_MS = 150;

  interface Props {
    request: CasesRequest | undefined;
    summary: string;
    /** Told of the first error in the present syntax, and again when that no longer stands. */
    onobjection: (text: string | undefined) => void;
  }

  let { request, summary, onobjection }: Props = $props();
  let shown = $state.raw<{ asked: string; preview?: CasesPreview; refusal?: string }>();
  let scroller = $state<HTMLElement>();
  const asked = $derived(request && JSON.stringify(request));
  const isBusy = $derived(asked !== undefined && asked !== shown?.asked);
  const preview = $derived(asked === undefined ? undefined : shown?.preview);
  const error = $derived(preview?.messages.find(({ severity }) => severity === 'error')?.text);

  $effect(() => onobjection(isBusy ? undefined : error));

  $effect(() => {
    const wanted = asked;
    if (wanted === undefined) return;
    const timer = setTimeout(async () => {
      const answer = await callEngine('preparation.cases', JSON.parse(wanted)).then(
        (found) => found && { preview: found },
        (failure: Error) => ({ refusal: failure.message }),
      );
      if (answer && wanted === asked) shown = { asked: wanted, ...answer };
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });

  // The results come last, and matter most.
  $effect(() => {
    void preview;
    const first = scroller?.querySelector<HTMLElement>('th.result');
    if (first && scroller) scroller.scrollLeft = first.offsetLeft - scroller.clientWidth / 2;
  });

  function extent({ caseCount, variableCount, filter }: CasesPreview): string {
    if (filter) return `${filter.selected.toLocaleString('en')} of ${countOf(caseCount, 'case')} selected`;
    const earlier = caseCount === dataset.caseCount ? '' : `${dataset.caseCount.toLocaleString('en')} → `;
    return `${earlier}${countOf(caseCount, 'case')}, ${countOf(variableCount, 'variable')}`;
  }

  const isTwice = (name: string): boolean =>
    preview!.columns.filter(({ variable }) => variable.name === name).length > 1;

  function textOf({ variable, values }: PreviewColumn, row: number): string {
    const { print } = variable;
    return displayValue(values[row], print.type === 'F' ? { ...print, width: 20 } : print, dataset.formats);
  }
</script>

<section aria-label="Preview" aria-busy={isBusy}>
  {#if preview && !error}
    <header>
      <h3>Preview</h3>
      <span>{extent(preview)}</span>
    </header>
    {#each preview.messages.slice(0, 1) as { text } (text)}
      <div class="message"><Banner severity="warning">{text}</Banner></div>
    {/each}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="cases" role="group" aria-label="First cases" tabindex="0" bind:this={scroller}>
      <table>
        <thead>
          <tr>
            <th scope="col" class="case"><span class="visually-hidden">Case</span></th>
            {#each preview.columns as { variable, isResult }, i (i)}
              <th scope="col" class:result={isResult} class:text={variable.width} title={variable.label}>
                {#if isTwice(variable.name)}<small>{isResult ? 'after' : 'before'}</small>{/if}{variable.name}
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each preview.columns[0]?.values ?? [], row (row)}
            <tr class:out={preview.filter?.leftOut[row]}>
              <th scope="row" class="case">{row + 1}</th>
              {#each preview.columns as column, i (i)}
                {@const label = column.isResult && column.variable.valueLabels.get(column.values[row])}
                <td class:result={column.isResult} class:text={column.variable.width}>
                  {#if label}<small>{label}</small>{/if}{textOf(column, row)}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {:else if error}
    <EmptyState icon={TableIcon} title="This would not run yet">{error}</EmptyState>
  {:else}
    <EmptyState icon={TableIcon} title="The first cases appear here as you choose">
      {(asked && shown?.refusal) || summary}
    </EmptyState>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--surface);
  }
  header {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-2);
  }
  h3 {
    font-size: inherit;
    font-weight: 600;
  }
  header span {
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
  }
  .message {
    padding: 0 var(--space-3) var(--space-2);
  }
  .cases {
    position: relative;
    flex: 1;
    overflow: auto;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  th,
  td {
    max-width: 220px;
    height: 25px;
    padding: 0 10px;
    overflow: hidden;
    border-bottom: 1px solid var(--border-subtle);
    text-align: right;
    text-overflow: ellipsis;
  }
  thead th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: 28px;
    border-color: var(--border);
    background: var(--surface-chrome);
    font-weight: 600;
  }
  .case {
    position: sticky;
    left: 0;
    width: 38px;
    border-right: 1px solid var(--border);
    background: var(--surface-chrome);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 400;
  }
  thead .case {
    z-index: 2;
  }
  .text {
    text-align: left;
  }
  .result,
  thead .result {
    background: var(--accent-soft);
  }
  thead .result {
    color: var(--accent);
  }
  small {
    margin-right: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 400;
  }
  .out td {
    background: var(--surface-chrome);
    color: var(--text-muted);
  }
  .out .case,
  .out td:not(.result) {
    text-decoration: line-through;
  }
</style>
