import type { FindStep } from '../../../engine/service/protocol/edits';
import { countOf } from '../../../engine/values/count-of';
import { callEngine } from '../../frame/bridge';
import { dataset } from '../../frame/dataset.svelte';
import { edit, editAtCost } from '../edits';
import type { GridState } from '../grid/grid-state.svelte';
import { rangeOfCell, type CellPlace, type CellRange } from '../grid/sheet';

/** Find and Replace in Data View. */
export class Search {
  mode = $state<'closed' | 'find' | 'replace'>('closed');
  query = $state({ text: '', wholeCell: false, matchCase: false, pattern: false, labels: true });
  replacement = $state('');
  inOneVariable = $state(false);
  status = $state.raw<{ readonly text: string; readonly isFault?: boolean }>();
  /** A later search, or closing, ends one that is still going through the data. */
  private attempt = 0;

  constructor(private readonly grid: GridState) {}

  private get range(): CellRange {
    const { column } = this.grid.selection.active;
    const [left, right] = this.inOneVariable ? [column, column + 1] : [0, dataset.variables.length];
    return { top: 0, bottom: dataset.caseCount, left, right };
  }

  reset(): void {
    this.attempt++;
    this.status = undefined;
  }

  close(): void {
    this.reset();
    this.mode = 'closed';
    this.grid.focus();
  }

  private async scan(from: CellPlace, backward: boolean, attempt: number): Promise<CellPlace | undefined> {
    const search = { query: $state.snapshot(this.query), range: this.range, backward };
    for (let after: CellPlace | undefined = from; after && attempt === this.attempt;) {
      const { found, resumeAfter }: FindStep = await callEngine('edit.find', { ...search, after });
      if (found) return found;
      after = resumeAfter;
      if (after && attempt === this.attempt)
        this.status = { text: `Searching case ${after.row.toLocaleString('en')}…` };
    }
    return undefined;
  }

  private async reporting(work: () => Promise<void>): Promise<void> {
    if (!this.query.text || !this.grid.commit({ keepFocus: true })) return;
    await work().catch((error: Error) => (this.status = { text: error.message, isFault: true }));
  }

  find(backward = false): Promise<void> {
    return this.reporting(async () => {
      const attempt = ++this.attempt;
      const ahead = await this.scan(this.grid.selection.active, backward, attempt);
      const found =
        ahead ?? (await this.scan({ row: backward ? dataset.caseCount : -1, column: 0 }, backward, attempt));
      if (attempt !== this.attempt) return;
      if (found) this.grid.jumpTo(found);
      const place = found && `Case ${found.row + 1}, ${dataset.variables[found.column]?.name}`;
      const wrapped = ahead ? '' : ` (from the ${backward ? 'end' : 'top'} again)`;
      this.status = found ? { text: place + wrapped } : { text: 'No match', isFault: true };
    });
  }

  private async replaceIn(range: CellRange): Promise<number | undefined> {
    const request = { query: $state.snapshot(this.query), range, replacement: this.replacement };
    const result = await editAtCost((accept) => edit('edit.replace', { ...request, accept }), {
      title: 'The replacement does not fit everywhere',
      ending: 'Those cells would be emptied.',
      button: 'Replace Anyway',
    });
    return result?.count;
  }

  /** Replaces the active cell if it matches, and goes to the next match. */
  replace(): Promise<void> {
    return this.reporting(async () => {
      if ((await this.replaceIn(rangeOfCell(this.grid.selection.active))) !== undefined) await this.find();
    });
  }

  replaceAll(): Promise<void> {
    return this.reporting(async () => {
      this.reset();
      const count = await this.replaceIn(this.range);
      if (count === undefined) return;
      this.status = count ? { text: `Replaced ${countOf(count, 'value')}` } : { text: 'No match', isFault: true };
    });
  }
}
