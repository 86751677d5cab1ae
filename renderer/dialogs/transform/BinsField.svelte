<!-- Cut points on a histogram, the ways to propose them, and a row for each bin. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { Distribution } from '../../../engine/numerics/percentiles';
  import { callEngine } from '../../frame/bridge';
  import Banner from '../../ui/Banner.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { choicesOf } from '../../ui/choice';
  import type { CustomProps } from '../framework/fields';
  import { typedValue } from '../preparation/typed-values';
  import {
    binsAt,
    binWeights,
    cutText,
    deviationCuts,
    equalWidthCuts,
    MOST_BINS,
    percentileCuts,
    rangeLabel,
    resolutionOf,
    roundTo,
    type Bins,
    type Side,
  } from './bins';
  import CutHistogram from './CutHistogram.svelte';

  const METHODS = {
    percentiles: 'Equal counts (percentiles)',
    width: 'Equal widths',
    deviation1: 'Mean and ±1 SD',
    deviation2: 'Mean, ±1 and ±2 SD',
    deviation3: 'Mean, ±1, ±2 and ±3 SD',
    own: 'Your own',
  };

  let { label, value: bins, onchange, form, data }: CustomProps<Bins, { source: string; side: Side }> = $props();
  let tally = $state.raw<{ id: number; distribution: Distribution }>();
  let method = $state<keyof typeof METHODS>('own');
  let wanted = $state<number | undefined>(4);

  const variable = $derived(data.lookup(form.source));
  const id = $derived(variable?.id);
  const distribution = $derived(tally?.id === id ? tally?.distribution : undefined);
  const weights = $derived(distribution ? binWeights(distribution, bins.cuts, form.side) : []);

  $effect(() => {
    const asked = id;
    if (asked === undefined) return;
    void callEngine('preparation.tally', asked).then((found) => {
      if (asked !== id) return;
      tally = { id: asked, distribution: new Distribution(found) };
      if (bins.variable !== form.source && found.values.length) propose(method === 'own' ? 'percentiles' : method);
    });
  });

  function propose(chosen: typeof method): void {
    method = chosen;
    if (!distribution || chosen === 'own') return;
    const count = Math.max(2, Math.min(Math.round(wanted ?? 2), MOST_BINS));
    if (chosen === 'width') onchange(binsAt(form.source, equalWidthCuts(distribution, count)));
    else if (chosen === 'percentiles') onchange(binsAt(form.source, percentileCuts(distribution, count, form.side)));
    else onchange(binsAt(form.source, deviationCuts(distribution, Number(chosen.at(-1)))));
  }

  function edit(cuts: readonly number[], labels = bins.labels): void {
    method = 'own';
    onchange(binsAt(form.source, cuts, labels));
  }

  const move = (at: number, to: number): void => edit(bins.cuts.map((cut, i) => (i === at ? to : cut)));
  const remove = (at: number): void =>
    edit(
      bins.cuts.filter((_, i) => i !== at),
      bins.labels.filter((_, i) => i !== at),
    );

  function add(cut: number): void {
    if (bins.cuts.includes(cut)) return;
    const bin = bins.cuts.filter((other) => other < cut).length;
    edit([...bins.cuts, cut], [...bins.labels.slice(0, bin), '', ...bins.labels.slice(bin)]);
  }

  function splitWidest(known: Distribution): void {
    const ends = [known.values[0], ...bins.cuts, known.values[known.values.length - 1]];
    const widths = ends.slice(1).map((end, i) => end - ends[i]);
    const widest = widths.indexOf(Math.max(...widths));
    add(roundTo(ends[widest] + widths[widest] / 2, resolutionOf(known)));
  }

  function typeCut(at: number, input: HTMLInputElement): void {
    const typed = typedValue(input.value, variable!);
    input.value = cutText(bins.cuts[at], variable!);
    if (typeof typed === 'number') move(at, typed);
  }

  /** Enter would otherwise press OK before the typed cut point is taken. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }, at: number): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    typeCut(at, event.currentTarget);
  }

  function setLabel(bin: number, text: string): void {
    onchange({ ...bins, labels: bins.labels.map((old, i) => (i === bin ? text : old)) });
  }
</script>

{#if variable && distribution?.total}
  <div class="ways">
    <Select {label} inline options={choicesOf(METHODS)} value={method} onchange={propose} />
    {#if method === 'percentiles' || method === 'width'}
      <NumberField
        label="Bins"
        inline
        min={2}
        max={MOST_BINS}
        step={1}
        bind:value={() => wanted, (count) => ((wanted = count), propose(method))}
      />
    {/if}
    <span class="add">
      <IconButton icon={Plus} label="Add Cut Point" showLabel onclick={() => splitWidest(distribution)} />
    </span>
  </div>
  <CutHistogram
    {distribution}
    {variable}
    cuts={bins.cuts}
    side={form.side}
    onmove={move}
    onadd={add}
    onremove={remove}
  />
  <table>
    <thead>
      <tr>
        <th scope="col">{form.side === 'lower' ? 'Up to' : 'Under'}</th><th scope="col">Label</th><th
          scope="col"
          colspan="2"
          class="figure"
        >
          Cases
        </th><td></td>
      </tr>
    </thead>
    <tbody>
      {#each bins.labels as text, bin (bin)}
        {@const hasCut = bin < bins.cuts.length}
        <tr>
          <td class="cut">
            {#if hasCut}
              <TextField
                label="Cut point {bin + 1}"
                hideLabel
                value={cutText(bins.cuts[bin], variable)}
                onchange={(event) => typeCut(bin, event.currentTarget)}
                onkeydown={(event) => onkeydown(event, bin)}
              />
            {:else}<span>The rest</span>{/if}
          </td>
          <td>
            <TextField
              label="Label of bin {bin + 1}"
              hideLabel
              placeholder={bins.cuts.length ? rangeLabel(bins.cuts, bin, form.side, variable) : ''}
              bind:value={() => text, (typed) => setLabel(bin, typed ?? '')}
            />
          </td>
          <td class="figure">{Math.round(weights[bin]).toLocaleString('en')}</td>
          <td class="figure share">{((100 * weights[bin]) / distribution.total).toFixed(1)}%</td>
          <td class="tool">
            {#if hasCut}<IconButton icon={X} label="Remove cut point {bin + 1}" onclick={() => remove(bin)} />{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{:else if distribution}
  <Banner severity="warning">{form.source} has no valid values to bin.</Banner>
{/if}

<style>
  .ways {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    margin-bottom: var(--space-2);
  }
  .ways > :global(.field:first-child label) {
    font-weight: 600;
  }
  .add {
    margin-left: auto;
  }
  table {
    width: 100%;
    margin-top: var(--space-1);
    border-spacing: 0;
  }
  th {
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    text-align: left;
  }
  td {
    height: 31px;
    padding: 0 var(--space-1) 0 0;
  }
  thead td {
    height: auto;
  }
  .cut {
    width: 112px;
  }
  .cut :global(input) {
    width: 108px;
  }
  .cut span {
    padding-left: 9px;
    color: var(--text-muted);
  }
  .figure {
    width: 62px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  th.figure {
    padding-right: 66px;
  }
  .share {
    color: var(--text-muted);
  }
  .tool {
    width: 32px;
    padding: 0 0 0 var(--space-1);
    line-height: 0;
  }
</style>
