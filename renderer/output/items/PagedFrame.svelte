<!--
  A frame that scrolls over more rows or columns than can be drawn. Its content stays in place, and is told which row
  and column to start from.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const ROW_STEP = 24;
  const COLUMN_STEP = 80;
  /** Browsers cannot scroll much further than this. Past it, a pixel stands for more of the content. */
  const LONGEST_SCROLL = 8_000_000;

  interface Props {
    label: string;
    /** The last row and column that the content can start from. With 0 that direction is not paged. */
    lastRow: number;
    lastColumn?: number;
    /** A place to scroll to whenever it changes. */
    target?: { readonly row: number; readonly column: number };
    children: Snippet<[row: number, column: number]>;
  }

  let { label, lastRow, lastColumn = 0, target, children }: Props = $props();
  let frame: HTMLElement;
  let scroll = $state({ top: 0, left: 0 });
  let frameWidth = $state(0);
  let contentWidth = $state(0);
  let contentHeight = $state(0);

  const down = $derived(Math.min(LONGEST_SCROLL, lastRow * ROW_STEP));
  const across = $derived(Math.min(LONGEST_SCROLL, lastColumn * COLUMN_STEP));
  const startAt = (offset: number, length: number, last: number): number =>
    last && Math.min(last, Math.round((offset / length) * last));
  const scrollsAcross = $derived(lastColumn > 0 || contentWidth > frameWidth + 1);

  $effect(() => {
    if (!target) return;
    frame.scrollTo(lastColumn && (target.column / lastColumn) * across, lastRow && (target.row / lastRow) * down);
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class="frame"
  class:tall={lastRow > 0}
  class:wide={lastColumn > 0}
  class:across={scrollsAcross}
  role="group"
  aria-label={label}
  tabindex={lastRow > 0 || scrollsAcross ? 0 : undefined}
  style:--content-height="{contentHeight}px"
  bind:this={frame}
  bind:clientWidth={frameWidth}
  onscroll={() => (scroll = { top: frame.scrollTop, left: frame.scrollLeft })}
>
  <div class="extent" style:--down="{down}px" style:--across="{across}px" style:--frame-width="{frameWidth}px">
    <div class="content" bind:offsetWidth={contentWidth} bind:offsetHeight={contentHeight}>
      {@render children(startAt(scroll.top, down, lastRow), startAt(scroll.left, across, lastColumn))}
    </div>
  </div>
</div>

<style>
  .frame {
    max-width: 100%;
    overflow: hidden;
    overflow-anchor: none;
  }
  .across {
    overflow-x: scroll;
  }
  .content {
    position: sticky;
    top: 0;
    width: fit-content;
  }
  .tall {
    width: fit-content;
    height: var(--content-height);
    overflow-y: scroll;
  }
  .tall.across {
    height: calc(var(--content-height) + 13px);
  }
  .tall > .extent {
    height: calc(var(--content-height) + var(--down));
  }
  .wide {
    width: auto;
  }
  .wide > .extent {
    width: calc(var(--frame-width) + var(--across));
  }
  .wide > .extent > .content {
    left: 0;
    width: var(--frame-width);
    overflow: hidden;
  }
</style>
