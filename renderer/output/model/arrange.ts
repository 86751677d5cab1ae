// Moving and inserting parts of a document. A piece is a whole analysis, or one entry as a group without an origin.
import { changeGroup, locate, moveEntry, moveGroup, remove } from '../../../engine/output/document';
import type { OutputDocument, OutputGroup } from '../../../engine/output/document';
import type { OutputItem } from '../../../engine/output/item';

/** Beside a group or an entry, or first within a group. */
export interface Place {
  readonly id: number;
  readonly side: 'before' | 'after' | 'within';
}

export function piecesOf({ groups }: OutputDocument, ids: ReadonlySet<number>): OutputGroup[] {
  return groups.flatMap<OutputGroup>((group) =>
    ids.has(group.id)
      ? group
      : group.entries.filter(({ id }) => ids.has(id)).map((entry) => ({ id: 0, entries: [entry] })),
  );
}

export function pieceOf(item: OutputItem): OutputGroup {
  return { id: 0, entries: [{ id: 0, item }] };
}

/** Pieces and entries whose id is 0 get new ones. Analyses do not nest, so they go beside the one that holds a place. */
function put(document: OutputDocument, pieces: readonly OutputGroup[], place: Place | undefined): OutputDocument {
  let { nextId } = document;
  const numbered = pieces.map((piece) => ({
    ...piece,
    id: piece.id || nextId++,
    entries: piece.entries.map((entry) => (entry.id ? entry : { ...entry, id: nextId++ })),
  }));
  const at = place && locate(document, place.id);
  if (!at) return { ...document, nextId, groups: [...document.groups, ...numbered] };
  const step = place.side === 'before' ? 0 : 1;
  const host = document.groups[at.group];
  const isInside = place.side === 'within' || (at.entry !== undefined && (host.origin || host.entries.length > 1));
  if (!isInside || numbered.some(({ origin }) => origin)) {
    return { ...document, nextId, groups: document.groups.toSpliced(at.group + step, 0, ...numbered) };
  }
  const added = numbered.flatMap(({ entries }) => entries);
  const entries = host.entries.toSpliced(at.entry === undefined ? 0 : at.entry + step, 0, ...added);
  return changeGroup({ ...document, nextId }, host.id, (group) => ({ ...group, entries }));
}

/** Puts copies of pieces after a group or an entry, or at the end. What follows an analysis is no part of it. */
export function insertAfter(document: OutputDocument, pieces: readonly OutputGroup[], id?: number): OutputDocument {
  const copies = pieces.map(({ origin, entries }) => ({
    id: 0,
    // A copy is an analysis of its own, which running the original again must not replace.
    origin: origin?.dialog
      ? { ...origin, dialog: { ...origin.dialog, run: crypto.randomUUID() } }
      : origin && { ...origin },
    entries: entries.map((entry) => ({ ...entry, id: 0 })),
  }));
  const ended = document.groups.find(({ entries }) => entries.at(-1)?.id === id);
  return put(document, copies, id === undefined ? undefined : { id: ended?.id ?? id, side: 'after' });
}

export function moveTo(document: OutputDocument, ids: ReadonlySet<number>, place: Place): OutputDocument {
  const rest = remove(document, ids);
  return locate(rest, place.id) ? put(rest, piecesOf(document, ids), place) : document;
}

/** One step up (-1) or down (1). An entry at the end of an analysis steps out of it. */
export function moveBy(document: OutputDocument, id: number, step: -1 | 1): OutputDocument {
  const at = locate(document, id);
  if (!at) return document;
  const group = document.groups[at.group];
  if (at.entry === undefined || group.entries.length === 1) {
    return document.groups[at.group + step] ? moveGroup(document, group.id, at.group + step) : document;
  }
  if (group.entries[at.entry + step]) return moveEntry(document, id, group.id, at.entry + step);
  return moveTo(document, new Set([id]), { id: group.id, side: step < 0 ? 'before' : 'after' });
}
