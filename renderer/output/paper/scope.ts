// Whether all of the output or the selection is printed or exported.
import { select, type OutputDocument } from '../../../engine/output/document';
import { countOf } from '../../../engine/values/count-of';
import type { Choice } from '../../ui/choice';
import type { Viewer } from '../model/viewer.svelte';

export type Scope = 'all' | 'selection';

export function selectedCount({ rows, selection }: Viewer): number {
  if (selection.size === 0) return 0;
  return rows.filter(({ id, group, entry }) => entry && !entry.hidden && (selection.has(id) || selection.has(group.id)))
    .length;
}

export function scopeChoices(selected: number): Choice<Scope>[] {
  return [
    { value: 'all', label: 'All output' },
    {
      value: 'selection',
      label: selected ? `Selection (${countOf(selected, 'item')})` : 'Selection',
      disabled: !selected,
    },
  ];
}

export function documentIn(scope: Scope, { document, selection }: Viewer): OutputDocument {
  return scope === 'all' ? document : select(document, selection);
}
