// Flows blocks onto pages, for PDF, PostScript, SVG and PNG alike. Each page is handed on as soon as it is full.
import { TEXT_COLORS, type Block, type PageTitles, type TextStyle } from '../../blocks';
import { sum } from '../../column-widths';
import { layerLines } from '../../layout';
import { contentSize, pageSize, type PageSetup } from '../../page-setup';
import { cutToWidth, expandTabs } from '../../wrap-text';
import { drawChart } from './draw-chart';
import { group, type Color, type Drawing, type Shape } from './drawing';
import type { FontBook } from './fonts';
import { TablePieces, type Band, type Panel } from './table-pieces';
import { lineHeight, Typesetter, type Line, type TypeStyle } from './typesetter';

const BLOCK_GAP = 16;
const FOOTER_HEIGHT = 22;
const MAX_HEADER_LINES = 3;
/** A table that needs no more than this share of a page is not broken. */
const UNBROKEN_SHARE = 0.45;
const MIN_ROWS_AT_FOOT = 3;

const HEADING: TypeStyle = { font: 'bold', size: 13 };
const PROSE: TypeStyle = { font: 'regular', size: 10 };
const PREFORMATTED: TypeStyle = { font: 'mono', size: 8.5 };
const RUNNING: TypeStyle = { font: 'regular', size: 9, color: '#4d5966' };

export interface Bookmark {
  readonly label: string;
  /** An item is `nested` under the heading before it. */
  readonly role: 'heading' | 'nested' | 'alone';
  readonly y: number;
}

export interface Page extends Drawing {
  readonly bookmarks: readonly Bookmark[];
}

export interface PageStyle {
  readonly setup: PageSetup;
  /** The size of everything within the margins; 1 sets prose in 10 points. */
  readonly scale: number;
  /** Whether each page shrinks to what is on it. */
  readonly trim: boolean;
  readonly foreground?: Color;
}

const heightOf = (lines: readonly Line[]): number => lines.reduce((height, { style }) => height + lineHeight(style), 0);

export class PageComposer {
  private readonly type: Typesetter;
  private readonly width: number;
  private readonly bottom: number;
  private titles: PageTitles = { title: '', subtitle: '' };
  private shapes: Shape[] = [];
  private bookmarks: Bookmark[] = [];
  private pageNumber = 1;
  /** Where the next thing goes, and how far right anything reaches. */
  private y = 0;
  private right = 0;
  private empty = true;
  /** A heading waits for what it heads, so that the two share a page. */
  private heading: string | undefined;
  private underHeading = false;

  constructor(
    private readonly style: PageStyle,
    fonts: FontBook,
    private readonly emit: (page: Page) => void,
  ) {
    const { width, height } = contentSize(style.setup);
    this.type = new Typesetter(fonts, style.foreground);
    this.width = width / style.scale;
    this.bottom = height / style.scale - (style.setup.pageNumbers && !style.trim ? FOOTER_HEIGHT : 0);
  }

  add(block: Block): void {
    if (block.type === 'heading') this.heading = block.text;
    else if (block.type === 'table') this.table(block);
    else if (block.type === 'chart') this.chart(block);
    else if (block.type === 'text') this.text(block.text, block.style);
    else if (block.type === 'titles') this.titles = block;
    else if (!this.empty) this.finishPage();
  }

  /** There is always a page, since no format can hold none. */
  close(): void {
    if (this.empty && this.pageNumber === 1) this.makeRoom(0);
    if (!this.empty) this.finishPage();
  }

  private headerLines(): Line[] {
    if (!this.style.setup.headers || this.style.trim) return [];
    const lines = (text: string, style: TypeStyle): Line[] =>
      text ? this.type.lines(text, style, this.width).slice(0, MAX_HEADER_LINES) : [];
    return [...lines(this.titles.title, { ...RUNNING, font: 'bold' }), ...lines(this.titles.subtitle, RUNNING)];
  }

  /** The height that a fresh page offers. */
  private pageRoom(): number {
    const header = heightOf(this.headerLines());
    return this.bottom - (header && header + BLOCK_GAP);
  }

  /** Leaves a gap, or turns the page if `height` would not fit after it. */
  private makeRoom(height: number, gap = 0): void {
    if (!this.empty && this.y + gap + height > this.bottom + 1e-6) this.finishPage();
    if (!this.empty) {
      this.y += gap;
      return;
    }
    this.empty = false;
    const header = this.headerLines();
    for (const line of header) this.putLine(line);
    if (header.length) this.y += BLOCK_GAP;
  }

  private finishPage(): void {
    const { setup, scale, trim } = this.style;
    const { margins } = setup;
    if (setup.pageNumbers && !trim) {
      const top = this.bottom + FOOTER_HEIGHT - lineHeight(RUNNING);
      this.type.draw({ text: `Page ${this.pageNumber}`, style: RUNNING }, this.width / 2, top, 'center', this.shapes);
    }
    const trimmed = {
      width: Math.max(1, this.right) * scale + margins.left + margins.right,
      height: (this.y + 1) * scale + margins.top + margins.bottom,
    };
    const shapes = [group(this.shapes, margins.left, margins.top, scale)];
    this.emit({ ...(trim ? trimmed : pageSize(setup)), shapes, bookmarks: this.bookmarks });
    this.shapes = [];
    this.bookmarks = [];
    this.y = this.right = 0;
    this.empty = true;
    this.pageNumber++;
  }

  private putLine(line: Line): void {
    this.type.draw(line, 0, this.y, 'left', this.shapes);
    this.y += lineHeight(line.style);
    if (!this.style.trim) return;
    const whole = (line.lead?.text ?? '') + line.text + (line.raised ?? '') + (line.lowered ?? '');
    this.right = Math.max(this.right, this.type.width(whole, line.style));
  }

  private flow(lines: readonly Line[]): void {
    for (const line of lines) {
      this.makeRoom(lineHeight(line.style));
      this.putLine(line);
    }
  }

  private put({ shapes, width, height }: Drawing, scale: number): void {
    this.shapes.push(group(shapes, 0, this.y, scale));
    this.y += height * scale;
    this.right = Math.max(this.right, width * scale);
  }

  private bookmark(label: string, role: Bookmark['role']): void {
    this.bookmarks.push({ label, role, y: this.style.setup.margins.top + this.y * this.style.scale });
  }

  private headingHeight(): number {
    return this.heading === undefined
      ? 0
      : heightOf(this.type.lines(this.heading, HEADING, this.width)) + BLOCK_GAP / 2;
  }

  /** Starts a table or a chart, under its heading, where `height` of it will fit. */
  private startItem(label: string, height: number): void {
    const { heading } = this;
    this.makeRoom(this.headingHeight() + height, heading === undefined ? BLOCK_GAP : 1.4 * BLOCK_GAP);
    if (heading !== undefined) {
      this.bookmark(heading, 'heading');
      this.flow(this.type.lines(heading, HEADING, this.width));
      this.y += BLOCK_GAP / 2;
      this.heading = undefined;
      this.underHeading = true;
    }
    this.bookmark(label, this.underHeading ? 'nested' : 'alone');
  }

  private text(text: string, textStyle: TextStyle): void {
    const cut = (line: string): Line[] =>
      cutToWidth(expandTabs(line).trimEnd(), this.width, (part) => this.type.width(part, PREFORMATTED)).map((part) => ({
        text: part,
        style: PREFORMATTED,
      }));
    const style = textStyle === 'prose' ? PROSE : { ...PROSE, size: 9, color: TEXT_COLORS[textStyle] };
    const lines =
      textStyle === 'preformatted' ? text.split('\n').flatMap(cut) : this.type.lines(text, style, this.width);
    this.makeRoom(heightOf(lines.slice(0, 2)), BLOCK_GAP * 0.75);
    this.flow(lines);
  }

  private chart({ chart, label }: Block & { type: 'chart' }): void {
    const drawing = drawChart(chart, this.type.fonts, { foreground: this.style.foreground });
    const room = Math.max(this.pageRoom() - this.headingHeight(), this.bottom / 4);
    const scale = Math.min(1, this.width / drawing.width, room / drawing.height);
    this.startItem(label, drawing.height * scale);
    this.put(drawing, scale);
  }

  private table({ grid, look, label }: Block & { type: 'table' }): void {
    const { type } = this;
    const pieces = new TablePieces(grid, look, type, { width: this.width, height: this.pageRoom() });
    const titleStyle: TypeStyle = { font: look.title, size: look.fontSize + 1 };
    const layers = layerLines(grid);
    const title = (continued: boolean): Line[] => {
      const lines = [
        ...type.paragraph(continued ? `${grid.title.text} (continued)` : grid.title, titleStyle, this.width),
        ...layers.flatMap((layer) => type.paragraph(layer, { font: 'regular', size: look.fontSize }, this.width)),
      ];
      return continued && heightOf(lines) > this.pageRoom() / 5
        ? type.lines('(continued)', titleStyle, this.width)
        : lines;
    };
    const noteStyle: TypeStyle = { font: 'regular', size: look.fontSize - 1 };
    const noteWidth = Math.max(pieces.panels.at(-1)!.edges.at(-1)! * pieces.scale, this.width * 0.6);
    const captionLead = look.captionLead ? { text: look.captionLead, raised: false } : undefined;
    const notes = [
      ...(grid.caption ? type.paragraph(grid.caption, noteStyle, noteWidth, captionLead) : []),
      ...grid.footnotes.flatMap(({ mark, text }) =>
        type.paragraph(text, noteStyle, noteWidth, { text: `${mark} `, raised: true }),
      ),
    ];
    pieces.panels.forEach((panel, index) => {
      const lines = title(index > 0);
      const needed = this.neededToStart(
        pieces,
        panel,
        grid.headingRows,
        grid.rowCount,
        index === pieces.panels.length - 1 ? heightOf(notes) + 4 : 0,
      );
      const height = heightOf(lines) + 4 + needed;
      if (index) this.makeRoom(height, BLOCK_GAP);
      else this.startItem([label, ...layers.map(({ text }) => text)].join(', '), height);
      this.flow(lines);
      this.panelRows(pieces, panel, grid.headingRows, grid.rowCount, title(true));
    });
    if (notes.length) this.y += 4;
    this.flow(notes);
  }

  /** The height of a short panel with its notes, or of the first few rows of a long one. */
  private neededToStart(pieces: TablePieces, panel: Panel, from: number, end: number, notes: number): number {
    const most = this.pageRoom() * UNBROKEN_SHARE;
    const { heights } = pieces.rowsWithin(panel, from, most / pieces.scale);
    const whole = from + heights.length === end;
    const body = Math.min(
      most,
      sum(whole ? heights : heights.slice(0, MIN_ROWS_AT_FOOT)) * pieces.scale + (whole ? notes : 0),
    );
    return sum(panel.head.heights) * pieces.scale + body;
  }

  private panelRows(
    pieces: TablePieces,
    panel: Panel,
    from: number,
    end: number,
    continuedTitle: readonly Line[],
  ): void {
    const { scale } = pieces;
    const headHeight = sum(panel.head.heights);
    let rest: Band | undefined;
    for (let row = from; ;) {
      this.y += 4;
      const room = (this.bottom - this.y) / scale - headHeight;
      let band = rest ?? pieces.rowsWithin(panel, row, room);
      if (band.heights.length === 1) [band, rest] = pieces.splitRow(band, room);
      this.put(
        { shapes: pieces.draw(panel, band), width: panel.edges.at(-1)!, height: headHeight + sum(band.heights) },
        scale,
      );
      if (!rest) row += band.heights.length;
      if (row >= end) return;
      this.finishPage();
      this.flow(continuedTitle);
    }
  }
}
