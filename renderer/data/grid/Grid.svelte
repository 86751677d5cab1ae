<!-- A sheet in one, two or four panes, with the actions and the clipboard that every sheet has. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { registerActions } from '../../frame/actions.svelte';
  import Splitter from '../../ui/Splitter.svelte';
  import { GridClipboard } from './clipboard';
  import { gridAction, gridActions, hasColumns, hasRows } from './commands';
  import type { GridState } from './grid-state.svelte';
  import GridPane from './GridPane.svelte';
  import type { CellPlace, MenuMaker, Span } from './sheet';

  const MIN_PANE = 110;

  interface Props {
    /** It stays the same for the life of the component. */
    grid: GridState;
    menu: MenuMaker;
    /** A double click on a header. */
    onheader: (place: CellPlace, span: Span) => void;
  }

  let { grid: given, menu, onheader }: Props = $props();
  const grid = untrack(() => given);
  const clipboard = new GridClipboard(grid);
  let root: HTMLElement;
  const size = $state({ x: 0, y: 0 });
  const share = $state({ x: 0.5, y: 0.5 });

  const sides = (isSplit: boolean): number[] => (isSplit ? [0, 1] : [0]);
  const tracks = (side: 'x' | 'y'): string => (grid.split[side] ? `${share[side] * 100}% auto 1fr` : '1fr');

  registerActions({
    ...gridActions(grid),
    ...(grid.sheet.blankColumnSize && {
      'edit.copyWithNames': gridAction(grid, () => clipboard.withHeadings('copy'), {
        enabled: () => hasRows(grid) && hasColumns(grid),
      }),
      'edit.pasteWithNames': gridAction(grid, () => clipboard.withHeadings('paste')),
    }),
  });

  onMount(() => {
    if (document.activeElement?.role !== 'tab') void tick().then(() => grid.focus());
  });

  // The pane that had the focus may have gone with a split.
  $effect(() => {
    void [grid.split.x, grid.split.y];
    void tick().then(() => document.activeElement === document.body && grid.focus());
  });

  /** Clipboard events go to the document when the focus is on something that is not text. */
  function onclipboard(event: ClipboardEvent): void {
    const focused = document.activeElement;
    if (!event.clipboardData || focused?.role !== 'grid' || !root.contains(focused)) return;
    event.preventDefault();
    if (event.type === 'paste') void clipboard.paste(event.clipboardData);
    else void clipboard.copy(event.clipboardData, event.type as 'copy' | 'cut');
  }
</script>

<svelte:document oncopy={onclipboard} oncut={onclipboard} onpaste={onclipboard} />

<div
  class="panes"
  bind:this={root}
  bind:clientWidth={size.x}
  bind:clientHeight={size.y}
  style:grid-template-columns={tracks('x')}
  style:grid-template-rows={tracks('y')}
>
  {#each sides(grid.split.y) as y (y)}
    {#each sides(grid.split.x) as x (x)}
      <div class="pane" style:grid-area="{1 + 2 * y} / {1 + 2 * x}"><GridPane {grid} {x} {y} {menu} {onheader} /></div>
    {/each}
  {/each}
  {#each ['x', 'y'] as const as side (side)}
    {#if grid.split[side]}
      <div class="divider {side}">
        <Splitter
          label={side === 'x' ? 'Width of the left pane' : 'Height of the top pane'}
          orientation={side === 'x' ? 'vertical' : 'horizontal'}
          min={MIN_PANE}
          max={Math.max(MIN_PANE, size[side] - MIN_PANE)}
          bind:size={() => Math.round(share[side] * size[side]), (pixels) => (share[side] = pixels / size[side])}
        />
      </div>
    {/if}
  {/each}
</div>

<style>
  .panes,
  .pane {
    display: grid;
    min-width: 0;
    min-height: 0;
  }
  .panes {
    flex: 1;
  }
  .divider {
    display: flex;
    border: 0 solid var(--border-strong);
  }
  .x {
    grid-area: 1 / 2 / -1;
    border-left-width: 1px;
  }
  .y {
    flex-direction: column;
    grid-area: 2 / 1 / auto / -1;
    border-top-width: 1px;
  }
</style>
