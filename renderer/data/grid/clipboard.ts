import { clipboardCommand } from '../../frame/native';
import { notify } from '../../ui/overlays.svelte';
import { hasColumns, hasRows } from './commands';
import type { GridState } from './grid-state.svelte';
import type { CellRange, Clip } from './sheet';
import { fromTabbedText, toHtmlTable, toTabbedText } from './table-text';

/** LibreOffice takes HTML without asking questions, but it is several times the size of the text. */
const MAX_HTML_CELLS = 100_000;
/** How long a request for headings waits for the clipboard event that it set off. */
const HEADINGS_WAIT_MS = 5000;

export class GridClipboard {
  /** Values that had to be fetched. Clipboard events cannot wait, so the command is given again when they are here. */
  private fetched?: { readonly clip: Clip; readonly range: CellRange };
  private headingsUntil = 0;

  constructor(private readonly grid: GridState) {}

  /** Copies with the columns' titles on top, or pastes with the first row as titles. */
  withHeadings(command: 'copy' | 'paste'): Promise<void> {
    this.headingsUntil = Date.now() + HEADINGS_WAIT_MS;
    this.grid.focus();
    return clipboardCommand(command);
  }

  private takeHeadings(): boolean {
    const wanted = Date.now() < this.headingsUntil;
    this.headingsUntil = 0;
    return wanted;
  }

  private write(data: DataTransfer, { rows, exact }: Clip): void {
    data.setData('text/plain', toTabbedText(rows));
    const cells = rows.length * rows[0].length;
    if (cells > 1 && cells <= MAX_HTML_CELLS) data.setData('text/html', toHtmlTable(rows));
    if (exact) data.setData(this.grid.sheet.clipType, exact);
  }

  async copy(data: DataTransfer, command: 'copy' | 'cut'): Promise<void> {
    const { grid, fetched } = this;
    const { sheet } = grid;
    this.fetched = undefined;
    if (!fetched && !(hasRows(grid) && hasColumns(grid))) return notify('note', 'The selection is empty.');
    const range = fetched?.range ?? grid.selection.filled;
    const titles = this.takeHeadings() && sheet.columns.slice(range.left, range.right).map(({ title }) => title);
    const titled = (clip: Clip): Clip => (titles ? { rows: [titles, ...clip.rows] } : clip);
    const clip = fetched?.clip ?? sheet.copy(range);
    if (clip instanceof Promise) {
      const pending = (this.fetched = { clip: titled(await clip), range });
      setTimeout(() => this.fetched === pending && this.giveUp(), HEADINGS_WAIT_MS);
      return clipboardCommand(command);
    }
    this.write(data, titled(clip));
    if (command === 'cut') await sheet.clear(range);
  }

  private giveUp(): void {
    this.fetched = undefined;
    notify('warning', 'The cells were not copied, because the sheet lost the focus while they were fetched.');
  }

  async paste(data: DataTransfer): Promise<void> {
    const { sheet, selection } = this.grid;
    const headings = this.takeHeadings() || undefined;
    if (!data.types.includes('text/plain')) return notify('note', 'The clipboard holds no text to paste.');
    const clip = { rows: fromTabbedText(data.getData('text/plain')), exact: data.getData(sheet.clipType) || undefined };
    const { range } = selection;
    const filled = await sheet.paste(range, clip, headings);
    if (filled && selection.range === range) selection.setRange(filled);
  }
}
