<!--
  A scrolling list that draws only the rows in view. Rows are measured as they appear. The scroll position is kept as a
  row and a distance from it, so nothing jumps when an estimate above gives way to a measurement.
-->
<script lang="ts" generics="Row extends { readonly id: number }">
  import type { Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import type { HTMLAttributes } from 'svelte/elements';

  /** How far beyond the view rows are drawn, in pixels. */
  const MARGIN = 500;

  interface Props extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
    rows: readonly Row[];
    estimate: (row: Row) => number;
    /** The space before the first row and after the last. */
    before?: number;
    after?: number;
    /** The row that has the keyboard's attention, with the id of its element. */
    active?: { readonly id: number; readonly element: string };
    children: Snippet<[Row]>;
  }

  let { rows, estimate, before = 0, after = 0, active, children, ...rest }: Props = $props();
  let scroller: HTMLDivElement;
  let viewHeight = $state(0);
  let anchor = $state.raw<{ id?: number; distance: number }>({ distance: 0 });
  let measurements = $state(0);
  /** Where it was last put or seen, by which our own scrolling is told from the user's. */
  let lastTop = 0;
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- `measurements` tells of a whole batch at once.
  const heights = new Map<number, number>();

  const indexes = $derived(new Map(rows.map(({ id }, index) => [id, index])));
  const offsets = $derived.by(() => {
    void measurements;
    const starts = new Float64Array(rows.length + 1).fill(before);
    rows.forEach((row, i) => (starts[i + 1] = starts[i] + (heights.get(row.id) ?? estimate(row))));
    return starts;
  });
  const total = $derived(offsets[rows.length] + after);
  const top = $derived.by(() => {
    const index = indexes.get(anchor.id ?? NaN);
    return Math.max(0, Math.min(total - viewHeight, index === undefined ? lastTop : offsets[index] + anchor.distance));
  });
  const from = $derived(indexAt(top - MARGIN));
  const shown = $derived(rows.slice(from, indexAt(top + viewHeight + MARGIN) + 1));

  function indexAt(offset: number): number {
    let [low, high] = [0, rows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (offsets[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  function onscroll(): void {
    if (Math.abs(scroller.scrollTop - lastTop) < 1) return;
    lastTop = scroller.scrollTop;
    // At the very end it stays at the end, however the last rows measure.
    const index = lastTop >= total - viewHeight - 1 ? rows.length - 1 : indexAt(lastTop);
    anchor = { id: rows[index]?.id, distance: lastTop - offsets[index] };
  }

  $effect(() => {
    if (Math.abs(top - lastTop) < 1) return;
    scroller.scrollTop = top;
    lastTop = scroller.scrollTop;
  });

  const observer = new ResizeObserver((changes) => {
    for (const { target, borderBoxSize } of changes) {
      heights.set(Number((target as HTMLElement).dataset.row), borderBoxSize[0].blockSize);
    }
    measurements++;
  });

  const measured: Attachment = (element) => {
    observer.observe(element);
    return () => observer.unobserve(element);
  };

  export function reveal(id: number, align: 'start' | 'nearest'): void {
    const index = indexes.get(id);
    if (index === undefined) return;
    const height = offsets[index + 1] - offsets[index];
    if (align === 'start' || offsets[index] < top || height > viewHeight) anchor = { id, distance: -before };
    else if (offsets[index + 1] > top + viewHeight) anchor = { id, distance: height + after - viewHeight };
  }

  export function focus(): void {
    scroller.focus({ preventScroll: true });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="scroller"
  tabindex="0"
  aria-activedescendant={shown.some(({ id }) => id === active?.id) ? active?.element : undefined}
  {...rest}
  bind:this={scroller}
  bind:clientHeight={viewHeight}
  {onscroll}
>
  <div class="rows" role="none" style:height="{total}px" style:padding-top="{offsets[from]}px">
    {#each shown as row (row.id)}
      <div class="row" role="none" data-row={row.id} {@attach measured}>{@render children(row)}</div>
    {/each}
  </div>
</div>

<style>
  .scroller {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    overflow: hidden scroll;
    overflow-anchor: none;
    outline: 0;
  }
  .rows {
    overflow: clip;
  }
  .row {
    display: flow-root;
  }
</style>
