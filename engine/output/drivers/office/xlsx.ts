// An Excel workbook with a sheet for each analysis. Numbers are unrounded under a matching format, and text is never a
// formula. It is written here because the spreadsheet library that reads data files writes neither styles nor pictures.
import { columnLetters } from '../../../values/column-letters';
import { UserError } from '../../../values/user-error';
import { TEXT_COLORS, type Block } from '../../blocks';
import { cellNumber } from '../../cell-text';
import { layerLines, plainText, type GridCell, type TableGrid } from '../../layout';
import { escapeMarkup } from '../../markup';
import { cellBorders, isInHead, type TableLook } from '../../table-look';
import { blockDriver } from '../block-driver';
import { ChartPictures, type Picture } from '../chart-pictures';
import type { DriverContext, OutputDriver } from '../driver';
import { TextBuffer } from '../text-buffer';
import { textWidth } from '../text-table';
import { OfficePackage, OPEN_XML, pictureShape, RELATIONSHIPS, toEmu, XML_DECLARATION, zipMembers } from './package';
import { excelNumber, SPREADSHEET_NAMESPACE, WorkbookStyles, type CellStyle } from './xlsx-styles';

const LIMITS = { rows: 1_048_576, columns: 16_384, characters: 32_767, sheetName: 31 };
const ROW_POINTS = 13.5;
/** In characters. */
const COLUMN_WIDTHS = { least: 9, heading: 16, most: 45 };
const WORKBOOK = 'xl/workbook.xml';

function textCell(place: string, style: number, text: string): string {
  // Excel reads _x0041_ as an escape.
  const escaped = escapeMarkup(text.slice(0, LIMITS.characters)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return text
    ? `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`
    : `<c r="${place}" s="${style}"/>`;
}

class Sheet {
  readonly rows = new TextBuffer();
  readonly widths: number[] = [];
  readonly merges: string[] = [];
  readonly breaks: number[] = [];
  readonly pictures: { row: number; picture: Picture }[] = [];
  rowCount = 0;

  constructor(public name: string) {}

  addRow(cells: string, height?: number): void {
    this.rows.add(`<row r="${++this.rowCount}"${height ? ` ht="${height}" customHeight="1"` : ''}>${cells}</row>`);
  }
}

class XlsxWriter {
  private readonly sheets = [new Sheet('Output')];
  private readonly styles = new WorkbookStyles();
  private readonly pictures = new ChartPictures();

  constructor(private readonly context: DriverContext) {}

  private get sheet(): Sheet {
    return this.sheets[this.sheets.length - 1];
  }

  add(block: Block): void {
    if (block.type === 'page-break') {
      if (this.sheet.rowCount && this.sheet.breaks.at(-1) !== this.sheet.rowCount)
        this.sheet.breaks.push(this.sheet.rowCount);
      return;
    }
    if (block.type === 'heading') {
      // What comes before the first analysis shares its sheet.
      if (this.sheets.length === 1 && this.sheet.name === 'Output') this.sheet.name = block.text;
      else this.sheets.push(new Sheet(block.text));
      this.lines(block.text, { size: 13, emphasis: 'bold' });
    } else if (block.type === 'titles') {
      if (block.title) this.lines(block.title, { size: 14, emphasis: 'bold' });
      if (block.subtitle) this.lines(block.subtitle, {});
    } else if (block.type === 'table') this.table(block.grid, block.look);
    else if (block.type === 'text')
      this.lines(block.text, { mono: block.style === 'preformatted', color: TEXT_COLORS[block.style] });
    else {
      const picture = this.pictures.png(block.chart);
      const rows = Math.ceil(picture.height / ROW_POINTS);
      this.makeRoom(rows);
      this.sheet.pictures.push({ row: this.sheet.rowCount, picture });
      this.sheet.rowCount += rows;
    }
    this.sheet.rowCount++;
  }

  close(): void {
    const parts = new OfficePackage();
    const names = new Set(['history']);
    const sheets = this.sheets.map((sheet, index) => {
      const number = index + 1;
      this.addSheet(parts, sheet, number);
      const id = parts.relate(WORKBOOK, 'worksheet', `worksheets/sheet${number}.xml`);
      return `<sheet name="${escapeMarkup(uniqueSheetName(sheet.name, names))}" sheetId="${number}" r:id="${id}"/>`;
    });
    parts.add('xl/styles.xml', this.styles.xml(), 'spreadsheetml.styles');
    parts.relate(WORKBOOK, 'styles', 'styles.xml');
    const workbook = `${XML_DECLARATION}<workbook ${SPREADSHEET_NAMESPACE} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`;
    parts.add(WORKBOOK, workbook, 'spreadsheetml.sheet.main');
    parts.relate('', 'officeDocument', WORKBOOK);
    this.context.output.write(zipMembers(parts.members()));
    this.pictures.finish(this.context.warn);
  }

  private makeRoom(rows: number): void {
    if (this.sheet.rowCount + rows > LIMITS.rows) this.sheets.push(new Sheet(this.sheet.name));
  }

  private lines(text: string, style: CellStyle): void {
    for (const line of text.split('\n')) {
      this.makeRoom(1);
      this.sheet.addRow(
        textCell(`A${this.sheet.rowCount + 1}`, this.styles.number(style), line),
        Math.max(ROW_POINTS, (style.size ?? 0) * 1.5),
      );
    }
  }

  private table(grid: TableGrid, look: TableLook): void {
    if (grid.rowCount > LIMITS.rows || grid.columnCount > LIMITS.columns) {
      throw new UserError(
        `The table "${grid.title.text}" has more rows or columns than an Excel sheet can hold. Export it as CSV.`,
      );
    }
    this.lines(plainText(grid.title), { size: look.fontSize + 1, emphasis: look.title });
    for (const layer of layerLines(grid)) this.lines(plainText(layer), { size: look.fontSize });
    this.makeRoom(grid.rowCount);
    const top = this.sheet.rowCount;
    for (let row = 0; row < grid.rowCount; row++) {
      let cells = '';
      for (let column = 0; column < grid.columnCount; column++) cells += this.cell(grid, look, row, column, top);
      this.sheet.addRow(cells);
    }
    const notes = grid.footnotes.map(({ mark, text }) => `${mark}. ${text}`);
    if (grid.caption) notes.unshift((look.captionLead ?? '') + plainText(grid.caption));
    for (const note of notes) this.lines(note, { size: look.fontSize - 1 });
  }

  /** The places that a merged cell covers carry its borders too. */
  private cell(grid: TableGrid, look: TableLook, row: number, column: number, top: number): string {
    const cell = grid.cellAt(row, column);
    const place = columnLetters(column) + (top + row + 1);
    const inHead = isInHead(cell);
    const style = {
      size: look.fontSize,
      align: cell.align,
      atBottom: inHead,
      fill: inHead ? look.headingFill : undefined,
      borders: cellBorders(grid, cell, look),
    };
    if (cell.row !== row || cell.column !== column) return textCell(place, this.styles.number(style), '');
    if (cell.rowSpan > 1 || cell.columnSpan > 1)
      this.sheet.merges.push(`${place}:${columnLetters(column + cell.columnSpan - 1)}${top + row + cell.rowSpan}`);
    this.widen(cell);
    const { display } = grid.table;
    const shown = cell.region === 'body' && cell.source ? cellNumber(cell.source, display) : undefined;
    const number = shown && excelNumber(shown.value, shown.format, display.formats.leadingZero);
    if (!number) return textCell(place, this.styles.number({ ...style, wrap: true }), plainText(cell));
    // Footnote marks go in the format, which leaves the cell a number.
    const marks = plainText(cell).slice(cell.text.length).replaceAll('"', '');
    return `<c r="${place}" s="${this.styles.number({ ...style, code: number.code + (marks && `"${marks}"`) })}"><v>${number.value}</v></c>`;
  }

  private widen(cell: GridCell): void {
    const { widths } = this.sheet;
    const most = cell.region === 'column-heading' && cell.columnSpan === 1 ? COLUMN_WIDTHS.heading : COLUMN_WIDTHS.most;
    const needed = Math.min(most, (textWidth(plainText(cell)) + 3) / cell.columnSpan);
    for (let i = cell.column; i < cell.column + cell.columnSpan; i++)
      widths[i] = Math.max(widths[i] ?? COLUMN_WIDTHS.least, Math.ceil(needed));
  }

  private addSheet(parts: OfficePackage, sheet: Sheet, number: number): void {
    const name = `xl/worksheets/sheet${number}.xml`;
    const columns = sheet.widths
      .map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`)
      .join('');
    const start =
      `${XML_DECLARATION}<worksheet ${SPREADSHEET_NAMESPACE} xmlns:r="${RELATIONSHIPS}">` +
      `<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews><sheetFormatPr defaultRowHeight="${ROW_POINTS}"/>` +
      `${columns && `<cols>${columns}</cols>`}<sheetData>`;
    const merges = sheet.merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
    const breaks = sheet.breaks.slice(0, 1023).map((row) => `<brk id="${row}" max="${LIMITS.columns - 1}" man="1"/>`);
    const end =
      `</sheetData>${merges && `<mergeCells>${merges}</mergeCells>`}` +
      (breaks.length
        ? `<rowBreaks count="${breaks.length}" manualBreakCount="${breaks.length}">${breaks.join('')}</rowBreaks>`
        : '') +
      (sheet.pictures.length
        ? `<drawing r:id="${parts.relate(name, 'drawing', `../drawings/drawing${number}.xml`)}"/>`
        : '');
    parts.add(name, sheet.rows.bytes(start, `${end}</worksheet>`), 'spreadsheetml.worksheet');
    if (sheet.pictures.length) addDrawing(parts, sheet, number);
  }
}

function addDrawing(parts: OfficePackage, { pictures }: Sheet, number: number): void {
  const name = `xl/drawings/drawing${number}.xml`;
  const anchors = pictures.map(({ row, picture }, i) => {
    const file = `media/chart${number}-${i + 1}.png`;
    parts.add(`xl/${file}`, picture.png);
    return (
      `<x:oneCellAnchor><x:from><x:col>0</x:col><x:colOff>0</x:colOff><x:row>${row}</x:row><x:rowOff>0</x:rowOff></x:from>` +
      `<x:ext cx="${toEmu(picture.width)}" cy="${toEmu(picture.height)}"/><x:pic><x:nvPicPr>` +
      `<x:cNvPr id="${i + 2}" name="Chart ${i + 1}" descr="${escapeMarkup(picture.description)}"/><x:cNvPicPr/></x:nvPicPr>` +
      `${pictureShape('x', parts.relate(name, 'image', `../${file}`), picture)}</x:pic><x:clientData/></x:oneCellAnchor>`
    );
  });
  const namespaces = `xmlns:x="${OPEN_XML}/drawingml/2006/spreadsheetDrawing" xmlns:a="${OPEN_XML}/drawingml/2006/main" xmlns:r="${RELATIONSHIPS}"`;
  parts.add(name, `${XML_DECLARATION}<x:wsDr ${namespaces}>${anchors.join('')}</x:wsDr>`, 'drawing');
}

/** `taken` holds the names in use, in lower case, and gains this one. */
function uniqueSheetName(wanted: string, taken: Set<string>): string {
  const base = wanted.replace(/[\\/?*[\]:'\s]+/g, ' ').trim() || 'Output';
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` ${count}` : '';
    const name = base.slice(0, LIMITS.sheetName - suffix.length) + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

export function createXlsxDriver(context: DriverContext): OutputDriver {
  return blockDriver(context, new XlsxWriter(context));
}
