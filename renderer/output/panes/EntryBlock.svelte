<!-- An item among the results, with the tools that appear beside it. -->
<script lang="ts">
  import Transpose from '@lucide/svelte/icons/arrow-right-left';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import type { OutputItem } from '../../../engine/output/item';
  import type { SourceLocation } from '../../../engine/values/user-error';
  import { runAction } from '../../frame/actions.svelte';
  import { request } from '../../frame/bridge';
  import type { Icon } from '../../ui/icon';
  import IconButton from '../../ui/IconButton.svelte';
  import { isProse, openRow, showRowMenu } from '../commands/row-menu';
  import ItemView from '../ItemView.svelte';
  import type { CellRange } from '../items/table-window';
  import type { Row } from '../model/rows';
  import type { Viewer } from '../model/viewer.svelte';
  import NoteEditor from './NoteEditor.svelte';

  let {
    viewer,
    row,
    item: given,
    onleave,
  }: { viewer: Viewer; row: Row; item: OutputItem; onleave: () => void } = $props();
  // A change to a neighbour makes a new row, which is no reason to draw this item again.
  const item = $derived(given);
  const picks = $derived(viewer.formatting && viewer.only?.id === row.id);
  const pick = (range: CellRange | undefined): void => void (viewer.cells = range);

  const run = $derived(item.kind === 'message' ? viewer.runOf(row.group) : undefined);
  /** A dialog's syntax is in no window, unless it names a file. */
  const hasSource = $derived(
    item.kind === 'message' && (run?.syntaxWindow !== undefined || /[\\/]/.test(item.location?.file ?? '')),
  );

  function reveal({ expandedFrom: _, ...location }: SourceLocation): void {
    void request('syntax.reveal', { window: run?.syntaxWindow, location });
  }

  function withItem(work: () => unknown): void {
    viewer.select(row.id);
    getSelection()?.removeAllRanges();
    work();
  }

  function showMenu({ currentTarget }: MouseEvent): void {
    const { left, bottom } = (currentTarget as HTMLElement).getBoundingClientRect();
    showRowMenu({ x: left, y: bottom }, viewer, row);
  }

  function changeLayer(changed: OutputItem): void {
    viewer.cells = undefined;
    viewer.changeItem('Choose Layer', row, changed, 'layer');
  }
</script>

{#snippet tool(icon: Icon, label: string, work: () => unknown)}
  <IconButton {icon} {label} onclick={() => withItem(work)} />
{/snippet}

{#if viewer.editingNote === row.id && isProse(item)}
  <NoteEditor {viewer} id={row.id} note={item} {onleave} />
{:else}
  <div class="item">
    <ItemView
      item={item.kind === 'message' && !hasSource ? { ...item, location: undefined } : item}
      look={viewer.document.look}
      sought={viewer.matches?.includes(row) ? viewer.sought : ''}
      picker={picks ? { range: viewer.cells, pick } : undefined}
      onchange={changeLayer}
      onreveal={reveal}
    />
  </div>
  <div class="tools">
    {#if item.kind === 'table' || item.kind === 'chart'}
      {@render tool(Copy, `Copy ${item.kind}`, () => runAction('edit.copy'))}
      {#if item.kind === 'table'}
        {@render tool(Transpose, 'Transpose table', () => runAction('table.transpose'))}
      {:else}
        {@render tool(Download, 'Save chart', () => runAction('chart.save'))}
      {/if}
      {@render tool(Sliders, `Format ${item.kind}`, () => openRow(viewer, row))}
    {:else if isProse(item)}
      {@render tool(Pencil, 'Edit text', () => openRow(viewer, row))}
    {/if}
    <IconButton icon={Ellipsis} label="More commands" aria-haspopup="menu" onclick={showMenu} />
  </div>
{/if}

<style>
  .item {
    --room-for-tools: 120px;
  }
  .tools {
    position: absolute;
    top: 3px;
    right: 3px;
    display: flex;
    border-radius: var(--radius);
    background: var(--surface);
    opacity: var(--tools-opacity, 0);
    transition: opacity 100ms;
  }
</style>
