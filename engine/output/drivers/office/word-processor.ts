// What Word and OpenDocument text share: blocks become styled paragraphs, native tables and pictures.
import { TEXT_COLORS, type Block, type PageTitles } from '../../blocks';
import type { GridText, TableGrid } from '../../layout';
import { contentSize, type PageSetup } from '../../page-setup';
import type { TableLook } from '../../table-look';
import { expandTabs } from '../../wrap-text';
import { blockDriver } from '../block-driver';
import { ChartPictures, type Picture } from '../chart-pictures';
import type { DriverContext, OutputDriver } from '../driver';
import { fitTable, type FittedPanel } from '../fitted-table';
import { readPageSetup } from '../page-options';

/** What the header and the footer may take of a page, in points. */
const RUNNING_ROOM = 90;

export interface ParagraphStyle {
  /** As the word processor lists it. */
  readonly name: string;
  readonly size: number;
  readonly spaceBefore: number;
  readonly spaceAfter?: number;
  readonly emphasis?: 'bold';
  readonly mono?: boolean;
  readonly color?: string;
  readonly centered?: boolean;
  readonly keepWithNext?: boolean;
}

export const PARAGRAPH_STYLES = {
  Heading1: { name: 'Heading 1', size: 13, spaceBefore: 20, emphasis: 'bold', keepWithNext: true },
  Prose: { name: 'Output Note', size: 10, spaceBefore: 12 },
  Message: { name: 'Output Message', size: 9, spaceBefore: 12 },
  Log: { name: 'Output Log', size: 8.5, spaceBefore: 12, mono: true },
  TableTitle: { name: 'Table Title', size: 10, spaceBefore: 14, spaceAfter: 4, keepWithNext: true },
  TableText: { name: 'Table Text', size: 9, spaceBefore: 0 },
  TableNote: { name: 'Table Note', size: 8, spaceBefore: 3 },
  Picture: { name: 'Output Chart', size: 10, spaceBefore: 14 },
  Header: { name: 'Header', size: 9, spaceBefore: 0, color: '#4d5966' },
  Footer: { name: 'Footer', size: 9, spaceBefore: 0, color: '#4d5966', centered: true },
} as const satisfies Record<string, ParagraphStyle>;

export type StyleId = keyof typeof PARAGRAPH_STYLES;

export interface Span {
  readonly text: string;
  readonly emphasis?: 'bold' | 'italic';
  readonly script?: 'raised' | 'lowered';
  readonly size?: number;
  readonly color?: string;
}

export interface WordProcessorFile {
  paragraph(style: StyleId, spans: readonly Span[]): void;
  table(grid: TableGrid, panel: FittedPanel): void;
  picture(picture: Picture): void;
  pageBreak(): void;
  finish(header: readonly Span[]): Uint8Array;
}

export function spansOf({ text, marks, subscripts }: GridText, style: Omit<Span, 'text'> = {}): Span[] {
  const spans: Span[] = [{ text, ...style }];
  if (subscripts.length) spans.push({ text: subscripts.join(','), script: 'lowered', size: style.size });
  if (marks.length) spans.push({ text: marks.join(','), script: 'raised', size: style.size });
  return spans;
}

/** Whether a row stays on the page of the next: all of a short table does, and the start and end of a long one. */
export function keepsWithNext({ rowCount, headingRows }: TableGrid, row: number): boolean {
  return row < rowCount - 1 && (rowCount <= 15 || row < headingRows + 2 || row === rowCount - 2);
}

function titleSpans({ title, subtitle }: PageTitles): Span[] {
  const spans: Span[] = [{ text: title, emphasis: 'bold' }, { text: title && subtitle ? `\n${subtitle}` : subtitle }];
  return spans.filter(({ text }) => text);
}

function addTable(file: WordProcessorFile, grid: TableGrid, look: TableLook, width: number): void {
  const small = { size: look.fontSize - 1 };
  for (const panel of fitTable(grid, look, width)) {
    const layers = panel.layers.flatMap((layer) =>
      spansOf({ ...layer, text: `\n${layer.text}` }, { size: look.fontSize }),
    );
    file.paragraph('TableTitle', [
      ...spansOf(panel.title, { emphasis: look.title, size: look.fontSize + 1 }),
      ...layers,
    ]);
    if (panel.widths.length && grid.rowCount) file.table(grid, panel);
  }
  const lead: Span[] = look.captionLead ? [{ text: look.captionLead, emphasis: 'italic', ...small }] : [];
  if (grid.caption) file.paragraph('TableNote', [...lead, ...spansOf(grid.caption, small)]);
  for (const { mark, text } of grid.footnotes) {
    file.paragraph('TableNote', [
      { text: mark, script: 'raised', ...small },
      { text: ` ${text}`, ...small },
    ]);
  }
}

export function wordProcessorDriver(
  context: DriverContext,
  File: new (setup: PageSetup) => WordProcessorFile,
): OutputDriver {
  const setup = readPageSetup(context);
  const file = new File(setup);
  const { width, height } = contentSize(setup);
  const pictures = new ChartPictures();
  let header: Span[] | undefined;

  function add(block: Block): void {
    if (block.type === 'heading') file.paragraph('Heading1', [{ text: block.text }]);
    else if (block.type === 'table') addTable(file, block.grid, block.look, width);
    else if (block.type === 'chart')
      file.picture(pictures.png(block.chart, { width, height: Math.max(height / 2, height - RUNNING_ROOM) }));
    else if (block.type === 'page-break') file.pageBreak();
    else if (block.type === 'titles') {
      // One header serves the whole file, so titles that come later stand in the text.
      if (setup.headers && header) file.paragraph('Prose', titleSpans(block));
      else if (setup.headers) header = titleSpans(block);
    } else if (block.style === 'preformatted') {
      file.paragraph('Log', [{ text: block.text.split('\n').map(expandTabs).join('\n') }]);
    } else
      file.paragraph(block.style === 'prose' ? 'Prose' : 'Message', [
        { text: block.text, color: TEXT_COLORS[block.style] },
      ]);
  }

  return blockDriver(context, {
    add,
    close() {
      context.output.write(file.finish(header ?? []));
      pictures.finish(context.warn);
    },
  });
}
