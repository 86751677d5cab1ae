// What the panes of an output window share: the document, the selection, the search, and what is being edited.
/* eslint-disable svelte/prefer-svelte-reactivity -- The plain sets here are replaced, never changed. */
import { SvelteSet } from 'svelte/reactivity';
import { changeGroup, replaceItem, type OutputDocument, type OutputGroup } from '../../../engine/output/document';
import type { OutputItem } from '../../../engine/output/item';
import type { RunItem } from '../../../engine/service/protocol/runs';
import type { RunInfo } from '../../../main/app/protocol/runs';
import type { CellRange } from '../items/table-window';
import { insertAfter } from './arrange';
import { Arrival, type NewOutputStyle } from './arrival';
import type { History } from './history.svelte';
import { allRows, isFolded, type Row } from './rows';
import { rowMatches } from './search';

export interface Reveal {
  readonly id: number;
  /** Where the results put it. Without this, only the outline scrolls. */
  readonly align?: 'start' | 'nearest';
}

export class Viewer {
  /** The row last chosen, from which the keys move. */
  cursor = $state<number>();
  /** The cells picked in the selected table. */
  cells = $state.raw<CellRange>();
  /** In lower case. */
  sought = $state('');
  renaming = $state<number>();
  editingNote = $state<number>();
  formatting = $state(false);
  reveal = $state.raw<Reveal>();
  /** The groups whose syntax is on show. */
  readonly syntaxShown = new SvelteSet<number>();
  private chosen = $state.raw<ReadonlySet<number>>(new Set());
  private anchor: number | undefined;
  private readonly arrivals: Arrival[] = [];

  readonly rows = $derived.by(() => allRows(this.document));
  readonly matches = $derived(this.sought ? this.rows.filter((row) => rowMatches(row, this.sought)) : undefined);
  readonly resultRows = $derived(this.rows.filter((row) => !isFolded(row) && !row.entry?.hidden));
  readonly outlineRows = $derived.by(() => {
    if (!this.matches) return this.rows.filter((row) => !isFolded(row));
    const ids = new Set(this.matches.flatMap(({ id, group }) => [id, group.id]));
    return this.rows.filter(({ id }) => ids.has(id));
  });
  readonly selectedRows = $derived(this.chosen.size > 0 ? this.rows.filter(({ id }) => this.chosen.has(id)) : []);
  readonly selection: ReadonlySet<number> = $derived(new Set(this.selectedRows.map(({ id }) => id)));
  /** The selected row, when there is just one. */
  readonly only = $derived(this.selectedRows.length === 1 ? this.selectedRows[0] : undefined);

  constructor(readonly history: History) {}

  get document(): OutputDocument {
    return this.history.document;
  }

  /** The run that made a group, if that was since this window opened. */
  runOf({ id }: OutputGroup): RunInfo | undefined {
    return this.arrivals.findLast(({ groupIds }) => groupIds.includes(id))?.run;
  }

  receive(run: RunInfo, entries: readonly RunItem[], style: NewOutputStyle): void {
    let arrival = this.arrivals.findLast((other) => other.run.id === run.id);
    if (!arrival) this.arrivals.push((arrival = new Arrival(run)));
    const isFirst = arrival.groupIds.length === 0;
    const label = run.replaces === undefined ? 'New Results' : 'Edit Analysis';
    const document = arrival.add(this.document, entries, style);
    // What a dialog made is in no syntax window, so it counts as the user's own work.
    this.history[run.syntaxWindow === undefined ? 'commit' : 'record'](label, document, run.id);
    const first = isFirst && this.rows.find(({ group }) => group.id === arrival.groupIds[0]);
    if (first) this.reveal = { id: first.id, align: 'start' };
  }

  setSelection(ids: Iterable<number>): void {
    this.chosen = new Set(ids);
    this.cells = undefined;
  }

  /** `how` is as with a plain click, Ctrl and Shift. */
  select(id: number, how: 'only' | 'toggle' | 'extend' = 'only', align?: Reveal['align']): void {
    if (how === 'extend') {
      const ids = this.outlineRows.map((row) => row.id);
      const ends = [ids.indexOf(this.anchor ?? id), ids.indexOf(id)];
      this.setSelection(ends.includes(-1) ? [id] : ids.slice(Math.min(...ends), Math.max(...ends) + 1));
    } else if (how === 'toggle') {
      this.setSelection(this.chosen.has(id) ? [...this.chosen].filter((other) => other !== id) : [...this.chosen, id]);
    } else if (this.only?.id !== id) this.setSelection([id]);
    if (how !== 'extend') this.anchor = id;
    this.cursor = id;
    const row = align && this.rows.find((other) => other.id === id);
    if (row && isFolded(row)) this.collapse(row.group, false);
    this.reveal = { id, align };
  }

  collapse({ id }: OutputGroup, collapsed: boolean): void {
    this.history.show(changeGroup(this.document, id, (group) => ({ ...group, collapsed })));
  }

  toggleSyntax({ id }: OutputGroup): void {
    if (!this.syntaxShown.delete(id)) this.syntaxShown.add(id);
  }

  changeItem(label: string, { id }: Pick<Row, 'id'>, item: OutputItem, series?: string): void {
    this.history.commit(label, replaceItem(this.document, id, item), series && `${series} ${id}`);
  }

  /** Inserts after the selection, or at the end, and selects what was inserted. */
  insert(label: string, pieces: readonly OutputGroup[], series?: string): void {
    const { nextId } = this.document;
    this.history.commit(label, insertAfter(this.document, pieces, this.selectedRows.at(-1)?.id), series);
    const added = this.rows.filter(({ id }) => id >= nextId);
    this.select(added[0].id, 'only', 'nearest');
    this.setSelection(added.map(({ id }) => id));
  }
}

export function clickKind(event: MouseEvent): 'only' | 'toggle' | 'extend' {
  return event.shiftKey ? 'extend' : event.ctrlKey || event.metaKey ? 'toggle' : 'only';
}
