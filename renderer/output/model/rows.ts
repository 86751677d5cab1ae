// A document as the flat lists that the outline and the results draw.
import { groupLabel, itemLabel } from '../../../engine/output/document';
import type { OutputDocument, OutputEntry, OutputGroup } from '../../../engine/output/document';

/** A group's heading or an entry. The entries of a group without an origin stand at the top, under no heading. */
export interface Row {
  readonly id: number;
  readonly group: OutputGroup;
  readonly entry?: OutputEntry;
}

/** The same objects are given for as long as a group is unchanged, so that its views are left alone. */
const rowsByGroup = new WeakMap<OutputGroup, readonly Row[]>();

function rowsOfGroup(group: OutputGroup): readonly Row[] {
  let rows = rowsByGroup.get(group);
  if (!rows) {
    const entries = group.entries.map((entry) => ({ id: entry.id, group, entry }));
    rowsByGroup.set(group, (rows = group.origin ? [{ id: group.id, group }, ...entries] : entries));
  }
  return rows;
}

export function allRows({ groups }: OutputDocument): Row[] {
  return groups.flatMap(rowsOfGroup);
}

export function isFolded({ group, entry }: Row): boolean {
  return Boolean(entry && group.origin && group.collapsed);
}

const EXCERPT_LENGTH = 80;

/** Notes, titles and messages are known by their words. */
export function rowLabel({ group, entry }: Row): string {
  if (!entry) return groupLabel(group);
  const { item } = entry;
  const hasWords = item.kind === 'message' || (item.kind === 'text' && item.role !== 'log' && item.role !== 'syntax');
  const words = hasWords && item.label === undefined ? item.text.slice(0, EXCERPT_LENGTH).trim() : '';
  return words || itemLabel(item) || (item.kind === 'chart' ? 'Chart' : 'Untitled');
}
