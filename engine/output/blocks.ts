// Output as the blocks of a written document, for the formats that are one: a heading before each analysis, a table
// for each layer, and neighbouring lines of a log joined.
import type { Chart } from './chart';
import { itemLabel, originLabel } from './document';
import { describeMessage, type OutputItem, type OutputOrigin, type Severity } from './item';
import { tableGrids, type LayerChoice, type TableGrid } from './layout';
import type { LookName } from './pivot-table';
import { TABLE_LOOKS, type TableLook } from './table-look';

/** `preformatted` keeps its spacing; `prose` is the user's own; a placeholder stands for what cannot be shown. */
export type TextStyle = 'preformatted' | 'prose' | 'placeholder' | Severity;

export interface PageTitles {
  readonly title: string;
  readonly subtitle: string;
}

export type Block =
  | { readonly type: 'heading'; readonly text: string }
  | { readonly type: 'table'; readonly grid: TableGrid; readonly look: TableLook; readonly label: string }
  | { readonly type: 'chart'; readonly chart: Chart; readonly label: string }
  | { readonly type: 'text'; readonly style: TextStyle; readonly text: string }
  | ({ readonly type: 'titles' } & PageTitles)
  | { readonly type: 'page-break' };

export interface BlockOptions {
  readonly look: LookName;
  readonly layers: LayerChoice;
  readonly headings: boolean;
}

/** The colours of text on paper, where it is not black. */
export const TEXT_COLORS: Readonly<Partial<Record<TextStyle, string>>> = {
  error: '#b3261e',
  warning: '#8a5300',
  note: '#4d5966',
  placeholder: '#4d5966',
};

export class BlockStream {
  private headed: OutputOrigin | undefined;
  private lines: string[] = [];
  private titles: PageTitles = { title: '', subtitle: '' };
  private titlesChanged = false;

  constructor(
    private readonly options: BlockOptions,
    private readonly emit: (block: Block) => void,
  ) {}

  write(item: OutputItem, origin: OutputOrigin | undefined): void {
    if (item.kind === 'text' && (item.role === 'log' || item.role === 'syntax')) {
      if (this.titlesChanged) this.flush();
      this.lines.push(item.text);
    } else if (item.kind === 'text' && (item.role === 'page-title' || item.role === 'page-subtitle')) {
      this.flushLines();
      this.titles = { ...this.titles, [item.role === 'page-title' ? 'title' : 'subtitle']: item.text };
      this.titlesChanged = true;
    } else {
      this.flush();
      this.writeAlone(item, origin);
    }
  }

  /** Call it after the last item. */
  flush(): void {
    this.flushLines();
    if (this.titlesChanged) this.emit({ type: 'titles', ...this.titles });
    this.titlesChanged = false;
  }

  private flushLines(): void {
    const text = this.lines.join('\n');
    if (text.trim()) this.emit({ type: 'text', style: 'preformatted', text });
    this.lines = [];
  }

  private writeAlone(item: OutputItem, origin: OutputOrigin | undefined): void {
    const { emit, options } = this;
    if (item.kind === 'page-break') return emit({ type: 'page-break' });
    if (item.kind === 'message') return emit({ type: 'text', style: item.severity, text: describeMessage(item) });
    if (item.kind === 'text') {
      return emit({ type: 'text', style: item.role === 'note' ? 'prose' : 'placeholder', text: item.text });
    }
    if (options.headings && origin && origin !== this.headed && originLabel(origin)) {
      emit({ type: 'heading', text: originLabel(origin) });
    }
    this.headed = origin;
    const label = itemLabel(item);
    if (item.kind === 'chart') return emit({ type: 'chart', chart: item, label });
    const look = TABLE_LOOKS[item.look ?? options.look];
    for (const grid of tableGrids(item, options.layers)) emit({ type: 'table', grid, look, label });
  }
}
