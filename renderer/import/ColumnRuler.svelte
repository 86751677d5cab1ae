<!-- The first lines of a file under a ruler. A click between two characters starts a field there, or joins two. -->
<script lang="ts">
  import { FILLER } from './fixed-columns';
  import type { FixedLayout } from './inspect-fixed';

  const LINES = 8;
  const MOST_COLUMNS = 2000;
  const TICK = 10;

  interface Props {
    layout: FixedLayout;
    starts: readonly number[];
    /** The first line to show, counted from 1. */
    from: number;
    onchange: (starts: readonly number[]) => void;
  }

  let { layout, starts, from, onchange }: Props = $props();
  let aimed = $state<number>();

  const length = $derived(Math.min(layout.length, MOST_COLUMNS));
  const lines = $derived(layout.lines.slice(from - 1, from - 1 + LINES));
  const ticks = $derived(Array.from({ length: Math.floor(length / TICK) }, (_, i) => (i + 1) * TICK));

  /** Characters outside ASCII may come from a font of other widths, so each stands alone. */
  const piecesOf = (line: readonly string[]): string[] =>
    line
      .slice(0, length)
      .map((column) => column || FILLER)
      .join('')
      .match(/[ -~]+|[^]/gu) ?? [];

  function boundaryAt({ clientX, currentTarget }: MouseEvent): number | undefined {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    const column = Math.round(((clientX - left) / width) * length);
    return column > 0 && column < length ? column : undefined;
  }

  function toggle(event: MouseEvent): void {
    const start = boundaryAt(event);
    if (start === undefined) return;
    onchange(starts.includes(start) ? starts.filter((other) => other !== start) : [...starts, start]);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section aria-label="Columns of the file" tabindex="0">
  <!-- The keyboard has the field of starting columns instead. -->
  <div
    class="lines"
    role="presentation"
    style:width="{length}ch"
    onclick={toggle}
    onpointermove={(event) => (aimed = boundaryAt(event))}
    onpointerleave={() => (aimed = undefined)}
  >
    <div class="scale" aria-hidden="true">
      {#each ticks as tick (tick)}<span style:left="{tick - 0.5}ch"><small>{tick}</small></span>{/each}
    </div>
    {#each lines as line, i (i)}
      <pre>{#each piecesOf(line) as piece, j (j)}<span class:alone={piece > '~'}>{piece}</span>{/each}</pre>
    {/each}
    {#each starts.filter((start) => start > 0 && start < length) as start (start)}
      <i class:leaving={start === aimed} style:left="{start}ch"></i>
    {/each}
    {#if aimed !== undefined && !starts.includes(aimed)}<i class="aimed" style:left="{aimed}ch"></i>{/if}
  </div>
</section>

<style>
  section {
    flex: none;
    padding: var(--space-2) var(--space-4);
    overflow: auto hidden;
    border-bottom: 1px solid var(--border);
    outline-offset: -2px;
  }
  .lines {
    position: relative;
    font: var(--text-large) / 20px var(--font-mono);
    font-variant-ligatures: none;
    cursor: col-resize;
  }
  .scale {
    height: 22px;
    margin-bottom: var(--space-1);
    background: linear-gradient(to right, transparent 45%, var(--border-strong) 45% 55%, transparent 55%) 0 100% / 1ch
      4px repeat-x;
  }
  .scale span {
    position: absolute;
    color: var(--text-muted);
    line-height: 14px;
    translate: -50%;
  }
  small {
    font-size: 11px;
  }
  pre {
    height: 20px;
    margin: 0;
    font: inherit;
  }
  .alone {
    display: inline-block;
    width: 1ch;
  }
  i {
    position: absolute;
    top: 16px;
    bottom: 0;
    width: 2px;
    margin-left: -1px;
    background: var(--accent);
  }
  .aimed {
    opacity: 0.35;
  }
  .leaving {
    background: var(--danger);
  }
</style>
