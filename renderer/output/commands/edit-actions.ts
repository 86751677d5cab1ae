// The commands that arrange a document: undo, delete, move, hide, collapse and notes.
import { remove, type OutputGroup } from '../../../engine/output/document';
import type { Action } from '../../frame/actions.svelte';
import { moveBy, pieceOf } from '../model/arrange';
import type { Viewer } from '../model/viewer.svelte';
import { canReopen, reopen } from './analysis';

/** Selects what follows, so that Delete can be pressed again. */
export function deleteSelection(viewer: Viewer, label = 'Delete'): void {
  const index = viewer.outlineRows.findIndex(({ id }) => viewer.selection.has(id));
  viewer.history.commit(label, remove(viewer.document, viewer.selection));
  const next = viewer.outlineRows[index] ?? viewer.outlineRows.at(-1);
  if (next) viewer.select(next.id);
}

function isHidden({ selectedRows }: Viewer): boolean {
  const entries = selectedRows.flatMap(({ group, entry }) => entry ?? group.entries);
  return entries.length > 0 && entries.every(({ hidden }) => hidden);
}

function toggleHidden(viewer: Viewer): void {
  const hidden = !isHidden(viewer);
  const { document, selection } = viewer;
  const groups = document.groups.map((group) => {
    const chosen = ({ id }: { id: number }): boolean => selection.has(group.id) || selection.has(id);
    if (!group.entries.some(chosen)) return group;
    return { ...group, entries: group.entries.map((entry) => (chosen(entry) ? { ...entry, hidden } : entry)) };
  });
  viewer.history.commit(hidden ? 'Hide' : 'Show', { ...document, groups });
}

function addNote(viewer: Viewer): void {
  // Its group takes the next id and the note the one after. Typing in it then continues the same step of undo.
  const id = viewer.document.nextId + 1;
  viewer.insert('Add Note', [pieceOf({ kind: 'text', role: 'note', text: '' })], `note ${id}`);
  viewer.editingNote = id;
}

function collapseAll(viewer: Viewer, collapsed: boolean): Action {
  const differs = (group: OutputGroup): boolean => Boolean(group.origin) && Boolean(group.collapsed) !== collapsed;
  return {
    enabled: () => viewer.document.groups.some(differs),
    run() {
      const groups = viewer.document.groups.map((group) => (differs(group) ? { ...group, collapsed } : group));
      viewer.history.show({ ...viewer.document, groups });
    },
  };
}

function move(viewer: Viewer, step: -1 | 1): Action {
  return {
    enabled: () => viewer.only !== undefined,
    run() {
      const { id } = viewer.only!;
      viewer.history.commit('Move', moveBy(viewer.document, id, step));
      viewer.reveal = { id, align: 'nearest' };
    },
  };
}

export function editActions(viewer: Viewer): Record<string, Action> {
  const { history } = viewer;
  const hasSelection = (): boolean => viewer.selection.size > 0;
  const travel = (verb: string, label: () => string | undefined, go: () => void): Action => ({
    enabled: () => label() !== undefined,
    label: () => `${verb} ${label() ?? ''}`.trim(),
    run() {
      viewer.cells = undefined;
      go();
    },
  });
  return {
    'edit.undo': travel('Undo', () => history.undoLabel, history.undo.bind(history)),
    'edit.redo': travel('Redo', () => history.redoLabel, history.redo.bind(history)),
    'edit.delete': { enabled: hasSelection, run: () => deleteSelection(viewer) },
    'edit.selectAll': {
      enabled: () => viewer.rows.length > 0,
      run: () => viewer.setSelection((viewer.matches ?? viewer.rows).map(({ id }) => id)),
    },
    'edit.moveUp': move(viewer, -1),
    'edit.moveDown': move(viewer, 1),
    'output.hide': {
      enabled: hasSelection,
      label: () => (isHidden(viewer) ? 'Show' : 'Hide'),
      run: () => toggleHidden(viewer),
    },
    'output.addNote': { run: () => addNote(viewer) },
    'output.addPageBreak': { run: () => viewer.insert('Add Page Break', [pieceOf({ kind: 'page-break' })]) },
    'output.collapseAll': collapseAll(viewer, true),
    'output.expandAll': collapseAll(viewer, false),
    'output.reopen': {
      enabled: () => viewer.only !== undefined && canReopen(viewer.only.group),
      run: () => reopen(viewer, viewer.only!.group),
    },
    'output.syntax': {
      enabled: () => Boolean(viewer.only?.group.origin?.syntax),
      checked: () => viewer.syntaxShown.has(viewer.only?.group.id ?? NaN),
      run() {
        const { group } = viewer.only!;
        viewer.toggleSyntax(group);
        viewer.reveal = { id: group.id, align: 'nearest' };
      },
    },
  };
}
