// What a double click and a right click do to a row, in the outline and among the results alike.
import type { OutputItem, TextItem } from '../../../engine/output/item';
import { LOOK_NAMES } from '../../../engine/output/table-look';
import { actionMenu } from '../../frame/action-menu';
import { showContextMenu, type ContextMenuItem } from '../../ui/overlays.svelte';
import type { Row } from '../model/rows';
import type { Viewer } from '../model/viewer.svelte';

export function isProse(item: OutputItem | undefined): item is TextItem {
  return item?.kind === 'text' && ['note', 'page-title', 'page-subtitle'].includes(item.role);
}

export function openRow(viewer: Viewer, { id, group, entry }: Row): void {
  if (!entry) return viewer.collapse(group, !group.collapsed);
  if (isProse(entry.item)) viewer.editingNote = id;
  if (entry.item.kind !== 'table' && entry.item.kind !== 'chart') return;
  getSelection()?.removeAllRanges();
  viewer.formatting = true;
}

function ownItems(viewer: Viewer, row: Row): ContextMenuItem[] {
  const kind = row.entry?.item.kind;
  const open = (label: string): ContextMenuItem => ({ label, run: () => openRow(viewer, row) });
  if (!row.entry) return actionMenu([['output.reopen', 'output.syntax']]);
  if (kind === 'chart') return [open('Format Chart'), ...actionMenu([['chart.save']])];
  if (kind !== 'table') return isProse(row.entry.item) ? [open('Edit Text')] : [];
  return [
    open('Format Table'),
    ...actionMenu([['table.transpose', 'table.moreDecimals', 'table.fewerDecimals']]),
    { label: 'Look', items: actionMenu([LOOK_NAMES.map((look) => `table.look.${look}`)]) },
  ];
}

export function showRowMenu(at: MouseEvent | { x: number; y: number }, viewer: Viewer, row: Row): void {
  if (!viewer.selection.has(row.id)) viewer.select(row.id);
  const own = viewer.only ? ownItems(viewer, row) : [];
  showContextMenu(at, [
    ...actionMenu([['edit.cut', 'edit.copy', 'edit.paste']]),
    ...(own.length > 0 ? ['separator' as const, ...own] : []),
    'separator',
    ...actionMenu([
      ['output.addNote', 'edit.rename', 'output.hide', 'edit.delete'],
      ['output.exportSelection', 'output.printSelection'],
    ]),
  ]);
}
