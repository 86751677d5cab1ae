// The commands that change tables. They act on every selected table, or on the cells picked in the only one.
import type { OutputDocument, OutputEntry, OutputGroup } from '../../../engine/output/document';
import type { LookName, PivotTable } from '../../../engine/output/pivot-table';
import { setLook, stepDecimals, transpose } from '../../../engine/output/table-edits';
import { LOOK_NAMES } from '../../../engine/output/table-look';
import type { Action } from '../../frame/actions.svelte';
import { currentGrid, keysIn } from '../items/table-window';
import type { Viewer } from '../model/viewer.svelte';

function mapTables(
  document: OutputDocument,
  chosen: (table: PivotTable, entry: OutputEntry, group: OutputGroup) => boolean,
  change: (table: PivotTable) => PivotTable,
): OutputDocument {
  const groups = document.groups.map((group) => {
    const entries = group.entries.map((entry) =>
      entry.item.kind === 'table' && chosen(entry.item, entry, group) ? { ...entry, item: change(entry.item) } : entry,
    );
    return entries.every((entry, i) => entry === group.entries[i]) ? group : { ...group, entries };
  });
  return { ...document, groups };
}

function selectedTables({ selectedRows }: Viewer): PivotTable[] {
  const entries = selectedRows.flatMap(({ group, entry }) => entry ?? group.entries);
  return entries.flatMap(({ item }) => (item.kind === 'table' ? item : []));
}

function changeTables(viewer: Viewer, label: string, change: (table: PivotTable) => PivotTable): void {
  const { document, selection } = viewer;
  viewer.history.commit(
    label,
    mapTables(document, (_, entry, group) => selection.has(entry.id) || selection.has(group.id), change),
  );
}

/** Undefined stands for the whole table. */
export function pickedKeys({ cells }: Viewer, table: PivotTable): Iterable<number> | undefined {
  return cells && keysIn(currentGrid(table), cells);
}

export function withLookOfAll(document: OutputDocument, look: LookName): OutputDocument {
  const hasOwn = (table: PivotTable): boolean => table.look !== undefined;
  return { ...mapTables(document, hasOwn, (table) => setLook(table, undefined)), look };
}

export function setLookOfAll(viewer: Viewer, look: LookName): void {
  viewer.history.commit('Change Look', withLookOfAll(viewer.document, look));
}

export function tableActions(viewer: Viewer): Record<string, Action> {
  const enabled = (): boolean => selectedTables(viewer).length > 0;
  const decimals = (step: number): Action => ({
    enabled,
    run: () => changeTables(viewer, 'Change Decimals', (table) => stepDecimals(table, step, pickedKeys(viewer, table))),
  });
  const actions: Record<string, Action> = {
    'table.moreDecimals': decimals(1),
    'table.fewerDecimals': decimals(-1),
    'table.transpose': {
      enabled,
      run() {
        viewer.cells = undefined;
        changeTables(viewer, 'Transpose', transpose);
      },
    },
  };
  for (const look of LOOK_NAMES) {
    actions[`table.look.${look}`] = {
      enabled,
      checked: () =>
        enabled() && selectedTables(viewer).every((table) => (table.look ?? viewer.document.look) === look),
      run: () => changeTables(viewer, 'Change Look', (table) => setLook(table, look)),
    };
    actions[`output.look.${look}`] = {
      checked: () => viewer.document.look === look,
      run: () => setLookOfAll(viewer, look),
    };
  }
  return actions;
}
