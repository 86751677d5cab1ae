<!-- A histogram whose cut points can be dragged, or moved with the arrow keys. -->
<script lang="ts">
  import type { Distribution } from '../../../engine/numerics/percentiles';
  import { isCalendarFormat } from '../../../engine/values/cell-text';
  import { formatFamily } from '../../../engine/values/format-spec';
  import type { Variable } from '../../../engine/values/variable';
  import { binWeights, cutText, roundStep, roundTo, spanOf, type Side } from './bins';

  const MOST_BARS = 60;
  const DAY = 86_400;

  interface Props {
    distribution: Distribution;
    variable: Variable;
    cuts: readonly number[];
    side: Side;
    onmove: (at: number, to: number) => void;
    onadd: (cut: number) => void;
    onremove: (at: number) => void;
  }

  let { distribution, variable, cuts, side, onmove, onadd, onremove }: Props = $props();
  let plot: HTMLElement;

  const span = $derived(spanOf(distribution));
  /** The unit that all values are multiples of, where there is one. */
  const unit = $derived(
    formatFamily(variable.print.type) === 'date' ? DAY : Number(distribution.values.every(Number.isInteger)),
  );
  const stepNear = (length: number): number =>
    unit ? unit * Math.max(1, roundStep(length / unit)) : roundStep(length);
  const barWidth = $derived(stepNear(span / MOST_BARS));
  const step = $derived(stepNear(span / 150));
  const start = $derived(Math.floor(distribution.values[0] / barWidth) * barWidth - unit / 2);
  const barCount = $derived(Math.floor((distribution.values[0] + span - start) / barWidth) + 1);
  const bars = $derived(
    binWeights(
      distribution,
      Array.from({ length: barCount - 1 }, (_, i) => roundTo(start + (i + 1) * barWidth, step / 2)),
      'upper',
    ),
  );
  const tallest = $derived(Math.max(...bars));
  const end = $derived(start + barCount * barWidth);
  const ticks = $derived.by(() => {
    const gap = stepNear(span / (isCalendarFormat(variable.print) ? 5 : 10));
    const first = Math.ceil(start / gap);
    return Array.from({ length: Math.floor(end / gap) - first + 1 }, (_, i) => roundTo((first + i) * gap, gap));
  });

  /** Between whole numbers, a cut point is drawn in the gap where it parts the bars. */
  const offset = $derived((side === 'lower' ? unit : -unit) / 2);
  const percentOf = (value: number): number => Math.max(0, Math.min(100, (100 * (value - start)) / (end - start)));
  const binOf = (bar: number): number => cuts.filter((cut) => drawnAt(cut) < start + (bar + 0.5) * barWidth).length;

  function drawnAt(cut: number): number {
    return unit ? (side === 'lower' ? Math.floor : Math.ceil)(cut / unit) * unit + offset : cut;
  }

  function valueAt({ clientX }: MouseEvent): number {
    const { left, width } = plot.getBoundingClientRect();
    return roundTo(start + Math.max(0, Math.min(1, (clientX - left) / width)) * (end - start) - offset, step);
  }

  /** A cut point stops short of its neighbours, so that it keeps its place and its labels. */
  function moveTo(at: number, value: number): void {
    if (value > (cuts[at - 1] ?? -Infinity) && value < (cuts[at + 1] ?? Infinity)) onmove(at, value);
  }

  function onkeydown(event: KeyboardEvent, at: number): void {
    const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (steps) moveTo(at, roundTo(cuts[at] + steps * step, step));
    else if (event.key === 'Delete' || event.key === 'Backspace') onremove(at);
    else return;
    event.preventDefault();
  }
</script>

<div class="histogram">
  <div
    class="plot"
    role="presentation"
    title="Drag a cut point, or double-click to add one"
    bind:this={plot}
    ondblclick={(event) => onadd(valueAt(event))}
  >
    <div class="bars" role="img" aria-label="Histogram of {variable.name}">
      {#each bars as weight, bar (bar)}
        <div class:alternate={binOf(bar) % 2} style:height="{(100 * weight) / tallest}%"></div>
      {/each}
    </div>
    {#each cuts as cut, at (at)}
      <div
        class="cut"
        role="slider"
        tabindex="0"
        aria-label="Cut point {at + 1} on the histogram"
        aria-valuenow={cut}
        aria-valuemin={Math.min(start, cut)}
        aria-valuemax={Math.max(end, cut)}
        aria-valuetext={cutText(cut, variable)}
        style:left="{percentOf(drawnAt(cut))}%"
        onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onpointermove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(at, valueAt(event))}
        onkeydown={(event) => onkeydown(event, at)}
      >
        <span>{cutText(cut, variable)}</span>
      </div>
    {/each}
  </div>
  <div class="axis" aria-hidden="true">
    {#each ticks as tick (tick)}<span style:left="{percentOf(tick)}%">{cutText(tick, variable)}</span>{/each}
  </div>
</div>

<style>
  .histogram {
    padding: var(--space-2) var(--space-5) 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
  }
  .plot {
    position: relative;
    height: 116px;
    padding-top: 26px;
    border-bottom: 1px solid var(--border-strong);
  }
  .bars {
    display: flex;
    align-items: flex-end;
    height: 100%;
  }
  .bars div {
    flex: 1;
    margin: 0 0.5px;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
    opacity: 0.75;
  }
  .bars .alternate {
    opacity: 0.35;
  }
  .cut {
    position: absolute;
    top: 0;
    bottom: 0;
    display: flex;
    align-items: flex-start;
    justify-content: center;
    width: 14px;
    margin-left: -7px;
    outline: 0;
    background: linear-gradient(var(--warning), var(--warning)) center / 2px 100% no-repeat;
    cursor: ew-resize;
    touch-action: none;
  }
  .cut span {
    padding: 0 6px;
    border: 1px solid var(--warning);
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-weight: 600;
    white-space: nowrap;
  }
  .cut:is(:hover, :focus) {
    z-index: 1;
  }
  .cut:is(:hover, :focus) span {
    background: var(--warning);
    color: var(--surface);
  }
  .cut:focus-visible span {
    outline: 2px solid var(--focus);
    outline-offset: 1px;
  }
  .axis {
    position: relative;
    height: 24px;
    color: var(--text-muted);
  }
  .axis span {
    position: absolute;
    top: 3px;
    white-space: nowrap;
    transform: translateX(-50%);
  }
</style>
