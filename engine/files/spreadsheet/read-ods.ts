// OpenDocument spreadsheets, zipped or flat.
import { SECONDS_PER_DAY } from '../../values/dates';
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from '../binary/byte-source';
import { isZip } from '../signatures';
import { dateOfIsoText } from '../table/date-text';
import {
  BOOLEAN,
  DATE,
  MAX_SHEET_CELLS,
  MAX_SHEET_COLUMNS,
  NUMBER,
  PERCENT,
  Sheet,
  TEXT,
  TIME,
  type SheetInfo,
  type SheetTest,
  type Workbook,
} from './sheet';
import { visitXml, type Attributes, type XmlPart, type XmlVisitor } from './xml';
import { piecesOf, protectedByPassword, ZipReader } from './zip-reader';

const MAX_SPACES = 1 << 15;
const MAX_CELL_CHARACTERS = 1 << 24;
const DURATION = /^(-)?P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;
/** What a cell or a sheet may hold besides values: comments, drawings and the caches of links. */
const IGNORED = new Set([
  'annotation',
  'frame',
  'custom-shape',
  'shapes',
  'g',
  'rect',
  'ellipse',
  'line',
  'dde-links',
  'tracked-changes',
]);

interface Run {
  readonly column: number;
  readonly count: number;
  readonly kind: number;
  readonly value: number;
}

const repeats = (text: string | undefined): number => Math.max(1, Math.floor(Number(text)) || 1);
const isHidden = (attributes: Attributes): boolean => (attributes['table:visibility'] ?? 'visible') !== 'visible';

function secondsOf(duration: string): number {
  const match = DURATION.exec(duration);
  if (!match) return NaN;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return (match[1] ? -1 : 1) * (days * SECONDS_PER_DAY + hours * 3600 + minutes * 60 + seconds);
}

class ContentVisitor implements XmlVisitor {
  readonly sheets: SheetInfo[] = [];
  found?: Sheet;
  private sheet?: Sheet;
  private readonly hiddenStyles = new Set<string | undefined>();
  private styleName?: string;
  private ignoredDepth = 0;
  private declaredColumns = 0;
  private row = 0;
  private rowRepeats = 1;
  private column = 0;
  private runs: Run[] = [];
  private cell: Attributes = {};
  /** The current cell's paragraphs, a line each. */
  private shown?: string;
  private isInParagraph = false;

  constructor(
    private readonly file: string,
    private readonly isWanted: SheetTest,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (this.ignoredDepth || IGNORED.has(name)) this.ignoredDepth++;
    else if (name === 'table') this.startSheet(attributes);
    else if (this.sheet) this.openInSheet(this.sheet, name, attributes);
    else if (name === 'style') this.styleName = attributes['style:name'];
    else if (name === 'table-properties' && attributes['table:display'] === 'false')
      this.hiddenStyles.add(this.styleName);
  }

  text(text: string): void {
    if (!this.isInParagraph || this.ignoredDepth) return;
    this.shown = (this.shown ?? '') + text;
    if (this.shown.length > MAX_CELL_CHARACTERS) this.found!.refuse(`${MAX_CELL_CHARACTERS >> 20} MB in one cell`);
  }

  close(name: string): void {
    const { sheet } = this;
    if (this.ignoredDepth) this.ignoredDepth--;
    else if (!sheet) return;
    else if (name === 'p' || name === 'h') this.isInParagraph = false;
    else if (name === 'table-cell' || name === 'covered-table-cell') this.endCell(sheet);
    else if (name === 'table-row') this.endRow(sheet);
    else if (name === 'table') this.sheet = undefined;
  }

  private startSheet(attributes: Attributes): void {
    const name = attributes['table:name'] ?? `Sheet${this.sheets.length + 1}`;
    if (!this.found && this.isWanted(name, this.sheets.length)) this.found = this.sheet = new Sheet(this.file, name);
    this.sheets.push({ name, isHidden: this.hiddenStyles.has(attributes['table:style-name']) });
  }

  private openInSheet(sheet: Sheet, name: string, attributes: Attributes): void {
    if (name === 'table-cell' || name === 'covered-table-cell') [this.cell, this.shown] = [attributes, undefined];
    else if (name === 'p' || name === 'h')
      [this.isInParagraph, this.shown] = [true, this.shown === undefined ? '' : `${this.shown}\n`];
    else if (name === 's') this.text(' '.repeat(Math.min(MAX_SPACES, repeats(attributes['text:c']))));
    else if (name === 'tab' || name === 'line-break') this.text(name === 'tab' ? '\t' : '\n');
    else if (name === 'table-row') {
      [this.rowRepeats, this.column, this.runs] = [repeats(attributes['table:number-rows-repeated']), 0, []];
      if (isHidden(attributes)) sheet.hiddenRows.push([this.row, this.row + this.rowRepeats]);
    } else if (name === 'table-column') {
      const first = this.declaredColumns;
      this.declaredColumns += repeats(attributes['table:number-columns-repeated']);
      if (isHidden(attributes)) sheet.hiddenColumns.push([first, this.declaredColumns]);
    }
  }

  private content(sheet: Sheet): [kind: number, value: number] | undefined {
    const { cell, shown = '' } = this;
    const type = cell['calcext:value-type'] === 'error' ? 'error' : cell['office:value-type'];
    if (type === 'date') return [DATE, dateOfIsoText(cell['office:date-value'] ?? '')];
    if (type === 'time') return [TIME, secondsOf(cell['office:time-value'] ?? '')];
    if (type === 'boolean') return [BOOLEAN, Number(/^(true|1)$/i.test(cell['office:boolean-value'] ?? ''))];
    if (type === 'float' || type === 'currency' || type === 'percentage') {
      const value = Number(cell['office:value'] || NaN);
      const isPadded = /^0\d+$/.test(shown) && Number(shown) === value;
      if (!isPadded) return [type === 'percentage' ? PERCENT : NUMBER, value];
    }
    const text = cell['office:string-value'] || shown;
    return text ? [TEXT, sheet.addText(text)] : undefined;
  }

  private endCell(sheet: Sheet): void {
    const count = repeats(this.cell['table:number-columns-repeated']);
    const content = this.content(sheet);
    if (content && this.column + count > MAX_SHEET_COLUMNS) sheet.refuse(`${MAX_SHEET_COLUMNS} columns`);
    if (content) this.runs.push({ column: this.column, count, kind: content[0], value: content[1] });
    this.column += count;
  }

  private endRow(sheet: Sheet): void {
    const end = this.row + this.rowRepeats;
    const filled = this.runs.reduce((total, { count }) => total + count, 0);
    if (filled * this.rowRepeats > MAX_SHEET_CELLS) sheet.refuse(`${MAX_SHEET_CELLS / 1e6} million cells`);
    for (const { column, count, kind, value } of this.runs) {
      for (let i = 0; i < count; i++)
        for (let row = end - 1; row >= this.row; row--) sheet.set(row, column + i, kind, value);
    }
    this.row = end;
  }
}

async function contentOf(source: ByteSource): Promise<XmlPart> {
  const file = source.path;
  if (!isZip(readRange(source, 0, 4)))
    return { file, name: 'its XML', pieces: piecesOf(source, 0, source.size), size: source.size };
  const zip = new ZipReader(source);
  const manifest = 'META-INF/manifest.xml';
  if (zip.has(manifest)) {
    await visitXml(
      { file, name: manifest, pieces: zip.open(manifest) },
      {
        open(name) {
          if (name === 'encryption-data') throw protectedByPassword(file);
        },
      },
    );
  }
  return { file, name: 'content.xml', pieces: zip.open('content.xml'), size: zip.sizeOf('content.xml') };
}

export async function readOds(source: ByteSource, isWanted: SheetTest): Promise<Workbook> {
  const visitor = new ContentVisitor(source.path, isWanted);
  await visitXml(await contentOf(source), visitor);
  if (!visitor.sheets.length) throw new UserError(`"${source.path}" has no sheets.`);
  return { sheets: visitor.sheets, sheet: visitor.found };
}
