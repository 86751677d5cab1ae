// A document's groups as main keeps them, with large tables packed. A group is packed once, and so is sent once.
import type { OutputDocument, OutputGroup } from '../../../engine/output/document';
import { packGroup, unpackGroup } from '../../../engine/output/packed-table';

const parts = new WeakMap<OutputGroup, OutputGroup>();

export function partOf(group: OutputGroup): OutputGroup {
  if (!parts.has(group)) parts.set(group, packGroup(group));
  return parts.get(group)!;
}

export function packed(document: OutputDocument): OutputDocument {
  return { ...document, groups: document.groups.map(partOf) };
}

export function groupOf(part: OutputGroup): OutputGroup {
  const group = unpackGroup(part);
  parts.set(group, part);
  return group;
}
