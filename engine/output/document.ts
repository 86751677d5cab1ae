// An output document: what the viewer shows, exports and saves. It is immutable plain data, so undo is keeping the
// earlier document. Ids are unique among its groups and entries.
import { cellText } from './cell-text';
import type { OutputItem, OutputOrigin } from './item';
import { DEFAULT_PAGE_SETUP, type PageSetup } from './page-setup';
import type { LookName } from './pivot-table';

export interface OutputEntry {
  readonly id: number;
  readonly item: OutputItem;
  /** A hidden entry is saved, but neither printed nor exported. */
  readonly hidden?: boolean;
}

/** What one command made. Notes and messages outside any command have no origin. */
export interface OutputGroup {
  readonly id: number;
  readonly origin?: OutputOrigin;
  readonly collapsed?: boolean;
  readonly entries: readonly OutputEntry[];
}

export interface OutputDocument {
  readonly groups: readonly OutputGroup[];
  readonly pageSetup: PageSetup;
  /** The look of tables that have none of their own. */
  readonly look: LookName;
  readonly nextId: number;
}

export const EMPTY_DOCUMENT: OutputDocument = { groups: [], pageSetup: DEFAULT_PAGE_SETUP, look: 'default', nextId: 1 };

const COMMAND_TITLES: Readonly<Record<string, string>> = {
  CTABLES: 'Custom Tables',
  'NPAR TESTS': 'Nonparametric Tests',
  ONEWAY: 'One-Way ANOVA',
  GLM: 'General Linear Model',
  UNIANOVA: 'Univariate Analysis of Variance',
  ROC: 'ROC Curve',
  'NONPAR CORR': 'Nonparametric Correlations',
  'PARTIAL CORR': 'Partial Correlations',
  'MULT RESPONSE': 'Multiple Response',
};

const titleCase = (text: string): string => text.toLowerCase().replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

export function originLabel({ command, label }: OutputOrigin): string {
  return label ?? (Object.hasOwn(COMMAND_TITLES, command) ? COMMAND_TITLES[command] : titleCase(command));
}

/** An item's name in an outline. */
export function itemLabel(item: OutputItem): string {
  if (item.label !== undefined) return item.label;
  if (item.kind === 'table') return cellText(item.title, item.display);
  if (item.kind === 'chart') return item.title;
  return titleCase(
    (item.kind === 'message' ? item.severity : item.kind === 'text' ? item.role : item.kind).replace('-', ' '),
  );
}

export function groupLabel({ origin, entries }: OutputGroup): string {
  return origin ? originLabel(origin) : entries.length ? itemLabel(entries[0].item) : 'Output';
}

/** Adds a group at a place among the groups, or at the end. */
export function addGroup(
  document: OutputDocument,
  items: readonly OutputItem[],
  origin?: OutputOrigin,
  position = document.groups.length,
): OutputDocument {
  const id = document.nextId;
  const groups = [...document.groups];
  groups.splice(position, 0, { id, origin, entries: items.map((item, i) => ({ id: id + 1 + i, item })) });
  return { ...document, groups, nextId: id + 1 + items.length };
}

/** Adds items at a place in a group, or at its end. */
export function addToGroup(
  document: OutputDocument,
  groupId: number,
  items: readonly OutputItem[],
  position = Infinity,
): OutputDocument {
  const added = items.map((item, i) => ({ id: document.nextId + i, item }));
  const changed = changeGroup(document, groupId, (group) => ({
    ...group,
    entries: inserted(group.entries, position, added),
  }));
  return { ...changed, nextId: document.nextId + items.length };
}

function inserted<T>(list: readonly T[], position: number, added: readonly T[]): T[] {
  return [...list.slice(0, position), ...added, ...list.slice(position)];
}

/** Adds a note of the user's own after a group or an entry, or at the end. The last id given out is the note's. */
export function addNote(document: OutputDocument, text: string, afterId?: number): OutputDocument {
  const note: OutputItem = { kind: 'text', role: 'note', text };
  const place = afterId === undefined ? undefined : locate(document, afterId);
  if (place?.entry === undefined) return addGroup(document, [note], undefined, place && place.group + 1);
  return addToGroup(document, document.groups[place.group].id, [note], place.entry + 1);
}

/** The indexes of the group, and of the entry if it is one, that has an id. */
export function locate({ groups }: OutputDocument, id: number): { group: number; entry?: number } | undefined {
  for (const [group, { id: groupId, entries }] of groups.entries()) {
    if (groupId === id) return { group };
    const entry = entries.findIndex((each) => each.id === id);
    if (entry >= 0) return { group, entry };
  }
  return undefined;
}

export function changeGroup(
  document: OutputDocument,
  id: number,
  change: (group: OutputGroup) => OutputGroup,
): OutputDocument {
  return { ...document, groups: document.groups.map((group) => (group.id === id ? change(group) : group)) };
}

export function changeEntry(
  document: OutputDocument,
  id: number,
  change: (entry: OutputEntry) => OutputEntry,
): OutputDocument {
  const place = locate(document, id);
  if (place?.entry === undefined) return document;
  return changeGroup(document, document.groups[place.group].id, (group) => ({
    ...group,
    entries: group.entries.map((entry) => (entry.id === id ? change(entry) : entry)),
  }));
}

export function replaceItem(document: OutputDocument, id: number, item: OutputItem): OutputDocument {
  return changeEntry(document, id, (entry) => ({ ...entry, item }));
}

/** Renames a group or an entry in the outline. */
export function rename(document: OutputDocument, id: number, label: string): OutputDocument {
  const renamed = changeEntry(document, id, (entry) => ({ ...entry, item: { ...entry.item, label } }));
  return changeGroup(renamed, id, (group) => ({
    ...group,
    origin: { command: '', syntax: '', ...group.origin, label },
  }));
}

function filterEntries(
  document: OutputDocument,
  keep: (group: OutputGroup, entry: OutputEntry) => boolean,
): OutputDocument {
  const groups = document.groups.flatMap((group) => {
    const entries = group.entries.filter((entry) => keep(group, entry));
    return !entries.length ? [] : entries.length === group.entries.length ? group : { ...group, entries };
  });
  return { ...document, groups };
}

/** Removes groups and entries. A group goes with its last entry. */
export function remove(document: OutputDocument, ids: ReadonlySet<number>): OutputDocument {
  return filterEntries(document, (group, entry) => !ids.has(group.id) && !ids.has(entry.id));
}

/** Only the given groups and entries, for printing or exporting a selection. Page titles stay, to head its pages. */
export function select(document: OutputDocument, ids: ReadonlySet<number>): OutputDocument {
  const headsPages = (item: OutputItem): boolean => item.kind === 'text' && item.role.startsWith('page-');
  return filterEntries(document, (group, entry) => ids.has(group.id) || ids.has(entry.id) || headsPages(entry.item));
}

/** Moves a group so that it ends up at a place among the groups. */
export function moveGroup(document: OutputDocument, id: number, position: number): OutputDocument {
  const moved = document.groups.filter((group) => group.id === id);
  const others = document.groups.filter((group) => group.id !== id);
  return { ...document, groups: inserted(others, Math.max(0, position), moved) };
}

/** Moves an entry so that it ends up at a place in a group, its own or another. */
export function moveEntry(document: OutputDocument, id: number, groupId: number, position: number): OutputDocument {
  const place = locate(document, id);
  if (place?.entry === undefined || !document.groups.some((group) => group.id === groupId)) return document;
  const moved = document.groups[place.group].entries[place.entry];
  const groups = document.groups.flatMap((group, index) => {
    if (index !== place.group && group.id !== groupId) return group;
    const others = group.entries.filter((entry) => entry !== moved);
    const entries = group.id === groupId ? inserted(others, Math.max(0, position), [moved]) : others;
    return entries.length ? { ...group, entries } : [];
  });
  return { ...document, groups };
}

/** What is printed and exported, in order. */
export function* visibleItems({ groups }: OutputDocument): Generator<[OutputItem, OutputOrigin | undefined]> {
  for (const { origin, entries } of groups) for (const { item, hidden } of entries) if (!hidden) yield [item, origin];
}
