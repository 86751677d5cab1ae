// How the output of a run enters a document, one batch at a time.
import { addGroup, addToGroup, type OutputDocument, type OutputGroup } from '../../../engine/output/document';
import type { OutputItem, OutputOrigin } from '../../../engine/output/item';
import { unpackItem } from '../../../engine/output/packed-table';
import type { LookName, PivotTable } from '../../../engine/output/pivot-table';
import { isWhole, setDecimals, setLook } from '../../../engine/output/table-edits';
import type { RunItem } from '../../../engine/service/protocol/runs';
import type { Preferences } from '../../../main/app/protocol/preferences';
import type { RunInfo } from '../../../main/app/protocol/runs';

export type NewOutputStyle = Pick<Preferences, 'outputLook' | 'outputDecimals'>;

/** Data, counts, percentages and significances have decimals of their own, which a preference would only spoil. */
function* statisticKeys({ cells }: PivotTable): Generator<number> {
  for (const [key, cell] of cells) {
    if (cell.type === 'number' && cell.class !== 'significance' && cell.class !== 'percent' && !isWhole(cell))
      yield key;
  }
}

function styled(item: OutputItem, documentLook: LookName, { outputLook, outputDecimals }: NewOutputStyle): OutputItem {
  if (item.kind !== 'table') return item;
  // The default look is no choice at all, so it leaves new tables to follow their document.
  const follows = item.look !== undefined || outputLook === 'default' || outputLook === documentLook;
  const table = follows ? item : setLook(item, outputLook);
  return outputDecimals === 'auto' ? table : setDecimals(table, outputDecimals, statisticKeys(table));
}

/** PRINT and the echo of syntax give an item for each line, which are one text to a reader. */
function joined(first: OutputItem | undefined, second: OutputItem): OutputItem | undefined {
  if (first?.kind !== 'text' || second.kind !== 'text' || first.role !== second.role) return undefined;
  if (first.label !== second.label || (first.role !== 'log' && first.role !== 'syntax')) return undefined;
  return { ...first, text: `${first.text}\n${second.text}` };
}

interface Stretch {
  /** The same for items that belong in one group. */
  readonly key: number | 'echo' | undefined;
  readonly origin: RunItem['origin'];
  readonly items: OutputItem[];
}

/** Echoed syntax, page titles and whatever has no command stand alone, under no heading. */
function stretchesOf(entries: readonly RunItem[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { item, origin: given } of entries) {
    const origin = item.kind === 'text' && item.role !== 'log' ? undefined : given;
    const key = item.kind === 'text' && item.role === 'syntax' ? 'echo' : origin?.id;
    const last = stretches.at(-1);
    if (key === undefined || last?.key !== key) stretches.push({ key, origin, items: [item] });
    else {
      const text = joined(last.items.at(-1), item);
      if (text) last.items[last.items.length - 1] = text;
      else last.items.push(item);
    }
  }
  return stretches;
}

function extend(document: OutputDocument, group: OutputGroup, [first, ...rest]: OutputItem[]): OutputDocument {
  const last = group.entries[group.entries.length - 1];
  const item = joined(last.item, first);
  if (!item) return addToGroup(document, group.id, [first, ...rest]);
  const longer = { ...group, entries: [...group.entries.slice(0, -1), { ...last, item }] };
  const groups = document.groups.map((each) => (each === group ? longer : each));
  return addToGroup({ ...document, groups }, group.id, rest);
}

export class Arrival {
  /** The groups that it has made. */
  readonly groupIds: number[] = [];
  private lastKey: Stretch['key'];
  private replacing = false;

  constructor(readonly run: RunInfo) {}

  add(start: OutputDocument, entries: readonly RunItem[], style: NewOutputStyle): OutputDocument {
    let document = start.groups.length === 0 && start.look === 'default' ? { ...start, look: style.outputLook } : start;
    for (const { key, origin, items: plain } of stretchesOf(entries)) {
      const items = plain.map((item) => styled(unpackItem(item), document.look, style));
      const lastId = this.groupIds.at(-1);
      const last = lastId === undefined ? -1 : document.groups.findLastIndex(({ id }) => id === lastId);
      if (last >= 0 && key !== undefined && key === this.lastKey) {
        document = extend(document, document.groups[last], items);
        continue;
      }
      let position = this.replacing && last >= 0 ? last + 1 : document.groups.length;
      if (lastId === undefined) ({ document, position } = this.makeRoom(document));
      this.groupIds.push(document.nextId);
      this.lastKey = key;
      document = addGroup(document, items, origin && this.describe(origin), position);
    }
    return document;
  }

  /** Takes out the results that this run replaces. The user's notes among them stay, after the new results. */
  private makeRoom(document: OutputDocument): { document: OutputDocument; position: number } {
    const { replaces } = this.run;
    const isReplaced = ({ origin }: OutputGroup): boolean => replaces !== undefined && origin?.dialog?.run === replaces;
    const position = document.groups.findIndex(isReplaced);
    if (position < 0) return { document, position: document.groups.length };
    this.replacing = true;
    const groups = document.groups.flatMap((group) => {
      if (!isReplaced(group)) return group;
      const entries = group.entries.filter(({ item }) => item.kind === 'text' && item.role === 'note');
      return entries.length > 0 ? { id: group.id, entries } : [];
    });
    return { document: { ...document, groups }, position };
  }

  private describe({ id: _, ...origin }: NonNullable<RunItem['origin']>): OutputOrigin {
    const { id: run, reopen, datasetTitle } = this.run;
    const dialog = reopen && { run, action: reopen.action, argument: JSON.stringify(reopen.argument ?? {}) };
    return { ...origin, dataset: datasetTitle, dialog };
  }
}
