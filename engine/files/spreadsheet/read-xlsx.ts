// Excel workbooks in Office Open XML (ECMA-376).
import path from 'node:path';
import { UserError } from '../../values/user-error';
import type { ByteSource } from '../binary/byte-source';
import { dateOfIsoText } from '../table/date-text';
import {
  BOOLEAN,
  DATE,
  Sheet,
  styleOfFormat,
  TEXT,
  type CellStyle,
  type SheetInfo,
  type SheetTest,
  type Workbook,
} from './sheet';
import { visitXml, type Attributes, type XmlVisitor } from './xml';
import { ZipReader } from './zip-reader';

const isTrue = (text: string | undefined): boolean => text === '1' || text === 'true';
const isAmong = (id: number, edges: readonly number[]): boolean =>
  edges.some((first, i) => i % 2 === 0 && id >= first && id <= edges[i + 1]);

/** The formats that a workbook need not declare. Each pair of numbers is the first and last id of a run. */
function builtInStyle(id: number): CellStyle {
  if (isAmong(id, [18, 21, 32, 33, 45, 47, 75, 76, 78, 80])) return 'time';
  return isAmong(id, [14, 22, 27, 36, 50, 58, 71, 81]) ? 'date' : isAmong(id, [9, 10]) ? 'percent' : 'number';
}

/** Characters that XML cannot hold are written as _x000D_. */
function unescaped(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

function visit(zip: ZipReader, name: string, visitor: XmlVisitor): Promise<void> {
  return visitXml({ file: zip.source.path, name, pieces: zip.open(name), size: zip.sizeOf(name) }, visitor);
}

/** The parts that one refers to, by id and by the last word of their type. */
async function relationshipsOf(zip: ZipReader, part: string): Promise<Map<string, string>> {
  const { dir, base } = path.posix.parse(part);
  const targets = new Map<string, string>();
  await visit(zip, path.posix.join(dir, '_rels', `${base}.rels`), {
    open(_, { Id, Type, Target }) {
      if (!Id || !Type || !Target) return;
      const target = Target.startsWith('/') ? Target.slice(1) : path.posix.join(dir, Target);
      targets.set(Id, target).set(path.posix.basename(Type), target);
    },
  });
  return targets;
}

async function readStyles(zip: ZipReader, part: string | undefined): Promise<CellStyle[]> {
  const declared = new Map<number, CellStyle>();
  const styles: CellStyle[] = [];
  let section = '';
  if (!part || !zip.has(part)) return styles;
  await visit(zip, part, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'cellXfs' || name === 'numFmts') section = name;
      else if (name === 'numFmt' && section === 'numFmts') declared.set(id, styleOfFormat(formatCode));
      else if (name === 'xf' && section === 'cellXfs') styles.push(declared.get(id) ?? builtInStyle(id));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}

/** Gathers the text of `t` and `v` elements, apart from that of phonetic guides. */
class TextGatherer {
  protected gathered = '';
  private isGathering = false;
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'v' || name === 't') this.isGathering = !this.isPhonetic;
    else if (name === 'rPh') this.isPhonetic = true;
  }

  text(text: string): void {
    if (this.isGathering) this.gathered += text;
  }

  close(name: string): void {
    this.isGathering = false;
    if (name === 'rPh') this.isPhonetic = false;
  }
}

class SharedStrings extends TextGatherer {
  constructor(private readonly sheet: Sheet) {
    super();
  }

  override close(name: string): void {
    super.close(name);
    if (name !== 'si') return;
    this.sheet.addText(unescaped(this.gathered));
    this.gathered = '';
  }
}

class SheetVisitor extends TextGatherer {
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;
  private readonly sharedCount: number;

  constructor(
    private readonly sheet: Sheet,
    private readonly styles: readonly CellStyle[],
  ) {
    super();
    this.sharedCount = sheet.texts.length;
  }

  override open(name: string, attributes: Attributes = {}): void {
    if (name === 'c') this.startCell(attributes);
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'row') {
      [this.row, this.column] = [attributes.r ? Number(attributes.r) - 1 : this.row + 1, -1];
      if (isTrue(attributes.hidden)) this.sheet.hiddenRows.push([this.row, this.row + 1]);
    } else if (name === 'col' && isTrue(attributes.hidden)) {
      this.sheet.hiddenColumns.push([Number(attributes.min) - 1, Number(attributes.max)]);
    } else super.open(name);
  }

  override close(name: string): void {
    if (name === 'c') this.endCell();
    else super.close(name);
  }

  private startCell(attributes: Attributes): void {
    const address = attributes.r ?? '';
    let column = 0;
    let letters = 0;
    for (; address.charCodeAt(letters) > 64; letters++) column = column * 26 + (address.charCodeAt(letters) & 31);
    this.column = column ? column - 1 : this.column + 1;
    if (letters < address.length) this.row = Number(address.slice(letters)) - 1;
    this.cell = attributes;
    this.gathered = '';
    this.hasFormula = false;
  }

  private endCell(): void {
    const { sheet, row, column, gathered } = this;
    const { t: type = 'n', s: style = '0' } = this.cell;
    if (!gathered) {
      if (this.hasFormula && type === 'n')
        sheet.fault(
          row,
          column,
          'hold formulas that were never calculated, and are missing. Open and save the file in a spreadsheet program first',
        );
    } else if (type === 'n') sheet.setStyled(row, column, Number(gathered), this.styles[Number(style)] ?? 'number');
    else if (type === 'b') sheet.set(row, column, BOOLEAN, Number(isTrue(gathered)));
    else if (type === 'd') sheet.set(row, column, DATE, dateOfIsoText(gathered));
    else if (type !== 's') sheet.setText(row, column, unescaped(gathered));
    else {
      const index = Number(gathered);
      if (index >= this.sharedCount || sheet.texts[index] === undefined)
        sheet.fault(row, column, 'refer to text that the file lacks, and are empty');
      else if (sheet.texts[index]) sheet.set(row, column, TEXT, index);
    }
  }
}

export async function readXlsx(source: ByteSource, isWanted: SheetTest): Promise<Workbook> {
  const zip = new ZipReader(source);
  const book = (zip.has('_rels/.rels') && (await relationshipsOf(zip, '')).get('officeDocument')) || 'xl/workbook.xml';
  if (book.endsWith('.bin'))
    throw new UserError(`"${source.path}" is a binary workbook (.xlsb). Save it as .xlsx first.`);
  const listed: (SheetInfo & { id?: string })[] = [];
  let countsFrom1904 = false;
  await visit(zip, book, {
    open(element, attributes) {
      if (element === 'workbookPr') countsFrom1904 ||= isTrue(attributes.date1904);
      if (element !== 'sheet') return;
      const id = attributes[Object.keys(attributes).find((key) => key.endsWith(':id')) ?? 'id'];
      listed.push({
        name: unescaped(attributes.name ?? ''),
        isHidden: (attributes.state ?? 'visible') !== 'visible',
        id,
      });
    },
  });
  if (!listed.length) throw new UserError(`"${source.path}" is an Office file, but not a workbook.`);
  const sheets = listed.map(({ name, isHidden }) => ({ name, isHidden }));
  const wanted = listed.find(({ name }, index) => isWanted(name, index));
  if (!wanted) return { sheets };
  const parts = await relationshipsOf(zip, book);
  const sheet = new Sheet(source.path, wanted.name);
  sheet.countsFrom1904 = countsFrom1904;
  const strings = parts.get('sharedStrings');
  if (strings && zip.has(strings)) await visit(zip, strings, new SharedStrings(sheet));
  const styles = await readStyles(zip, parts.get('styles'));
  await visit(zip, parts.get(wanted.id ?? '') ?? `for sheet "${wanted.name}"`, new SheetVisitor(sheet, styles));
  return { sheets, sheet };
}
