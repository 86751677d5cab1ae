<!-- The tree of analyses and their items. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { runAction } from '../../frame/actions.svelte';
  import { openRow, showRowMenu } from '../commands/row-menu';
  import { moveTo, type Place } from '../model/arrange';
  import type { Row } from '../model/rows';
  import { clickKind, type Viewer } from '../model/viewer.svelte';
  import OutlineRow from './OutlineRow.svelte';
  import VirtualList from './VirtualList.svelte';

  const ROW_HEIGHT = 26;
  const PAGE = 15;
  const STEPS: Readonly<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -PAGE,
    PageDown: PAGE,
    Home: -Infinity,
    End: Infinity,
  };

  let { viewer }: { viewer: Viewer } = $props();
  const prefix = $props.id();
  let list: VirtualList<Row>;
  let dragging = false;
  let drop = $state.raw<Place>();
  const rows = $derived(viewer.outlineRows);

  $effect(() => {
    const { reveal } = viewer;
    if (reveal) untrack(() => list.reveal(reveal.id, 'nearest'));
  });

  export function focus(): void {
    list.focus();
  }

  function actOn(row: Row, key: string): boolean {
    const { group, entry } = row;
    if (key === 'Enter') openRow(viewer, row);
    else if (key === 'Backspace') void runAction('edit.delete');
    else if (key === 'ArrowLeft' && entry && group.origin) viewer.select(group.id, 'only', 'start');
    else if ((key === 'ArrowLeft' || key === 'ArrowRight') && !entry) viewer.collapse(group, key === 'ArrowLeft');
    else return false;
    return true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.altKey || rows.length === 0) return;
    const index = rows.findIndex(({ id }) => id === viewer.cursor);
    if (event.key in STEPS) {
      const next = rows[Math.max(0, Math.min(rows.length - 1, index + STEPS[event.key]))];
      viewer.select(next.id, event.shiftKey ? 'extend' : 'only', 'start');
    } else if (index < 0 || !actOn(rows[index], event.key)) return;
    event.preventDefault();
  }

  function ondragstart(event: DragEvent, row: Row): void {
    if (!viewer.selection.has(row.id)) viewer.select(row.id);
    event.dataTransfer?.setData('application/x-ogive-outline', String(row.id));
    dragging = true;
  }

  function placeOver(event: DragEvent, { id, group, entry }: Row): Place {
    const { top, height } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const isLow = event.clientY > top + height / 2;
    const movesAnalyses = viewer.selectedRows.some((row) => !row.entry);
    if (movesAnalyses && entry && group.origin) return { id: group.entries.at(-1)!.id, side: 'after' };
    if (!isLow || (movesAnalyses && !entry && !group.collapsed)) return { id, side: 'before' };
    return { id, side: entry || group.collapsed ? 'after' : 'within' };
  }

  function ondragover(event: DragEvent, row: Row): void {
    if (!dragging) return;
    event.preventDefault();
    drop = placeOver(event, row);
  }

  function ondrop(event: DragEvent, row: Row): void {
    if (dragging) viewer.history.commit('Move', moveTo(viewer.document, viewer.selection, placeOver(event, row)));
    endDrag();
  }

  function endDrag(): void {
    dragging = false;
    drop = undefined;
  }

  /** The keyboard's menu key lands on the tree itself. */
  function oncontextmenu(event: MouseEvent): void {
    const row = event.target === event.currentTarget && rows.find(({ id }) => id === viewer.cursor);
    if (row) showRowMenu(event, viewer, row);
  }
</script>

<VirtualList
  bind:this={list}
  {rows}
  estimate={() => ROW_HEIGHT}
  before={4}
  after={8}
  role={rows.length > 0 ? 'tree' : 'group'}
  aria-label="Outline"
  aria-multiselectable={rows.length > 0 || undefined}
  active={viewer.cursor === undefined ? undefined : { id: viewer.cursor, element: `${prefix}-${viewer.cursor}` }}
  {onkeydown}
  {oncontextmenu}
>
  {#snippet children(row)}
    <OutlineRow
      {viewer}
      {row}
      id="{prefix}-{row.id}"
      drop={drop?.id === row.id ? drop.side : undefined}
      onrenamed={focus}
      onclick={(event) => viewer.renaming !== row.id && viewer.select(row.id, clickKind(event), 'start')}
      ondblclick={() => (viewer.renaming = row.id)}
      oncontextmenu={(event) => viewer.renaming !== row.id && showRowMenu(event, viewer, row)}
      ondragstart={(event) => ondragstart(event, row)}
      ondragover={(event) => ondragover(event, row)}
      ondrop={(event) => ondrop(event, row)}
      ondragend={endDrag}
    />
  {/snippet}
</VirtualList>
