// Gnumeric workbooks: one XML document, usually gzipped.
import { UserError } from '../../values/user-error';
import { readRange, type ByteSource } from '../binary/byte-source';
import { isGzip } from '../signatures';
import { BOOLEAN, Sheet, styleOfFormat, type CellStyle, type SheetInfo, type SheetTest, type Workbook } from './sheet';
import { visitXml, type Attributes, type XmlVisitor } from './xml';
import { gunzip, inflationLimit, piecesOf, tooLarge } from './zip-reader';

const [EMPTY_TYPE, BOOLEAN_TYPE, INTEGER_TYPE, FLOAT_TYPE] = ['10', '20', '30', '40'];

/** A rectangle of cells, with its edges, whose format makes its numbers something else. */
interface Region {
  readonly edges: readonly number[];
  readonly style: CellStyle;
}

class WorkbookVisitor implements XmlVisitor {
  readonly sheets: SheetInfo[] = [];
  found?: Sheet;
  private sheet?: Sheet;
  private readonly path: string[] = [];
  private countsFrom1904 = false;
  private isHidden = false;
  private readonly regions: Region[] = [];
  private readonly regionsByColumn = new Map<number, Region[]>();
  private edges: number[] = [];
  private cell: Attributes = {};
  private gathered = '';

  constructor(
    private readonly file: string,
    private readonly isWanted: SheetTest,
  ) {}

  open(name: string, attributes: Attributes): void {
    const parent = this.path.at(-1);
    this.path.push(name);
    if (name === 'Cell' || name === 'Name' || name === 'DateConvention') [this.cell, this.gathered] = [attributes, ''];
    else if (name === 'Calculation')
      this.countsFrom1904 ||= /1904/.test(attributes.DateConvention ?? attributes['gnm:DateConvention'] ?? '');
    else if (name === 'Sheet') this.isHidden = /HIDDEN/.test(attributes.Visibility ?? '');
    else if (!this.sheet) return;
    else if (name === 'StyleRegion')
      this.edges = ['startRow', 'endRow', 'startCol', 'endCol'].map((key) => Number(attributes[key]));
    else if (name === 'Style' && parent === 'StyleRegion') {
      const style = styleOfFormat(attributes.Format ?? '');
      if (style !== 'number') this.regions.push({ edges: this.edges, style });
    } else if ((name === 'RowInfo' || name === 'ColInfo') && attributes.Hidden === '1') {
      const first = Number(attributes.No);
      (name === 'RowInfo' ? this.sheet.hiddenRows : this.sheet.hiddenColumns).push([
        first,
        first + Number(attributes.Count ?? 1),
      ]);
    }
  }

  text(text: string): void {
    const name = this.path.at(-1);
    if (name === 'Cell' || name === 'Content' || name === 'Name' || name === 'DateConvention') this.gathered += text;
  }

  close(name: string): void {
    this.path.pop();
    if (name === 'Cell' && this.sheet) this.endCell(this.sheet);
    else if (name === 'Name' && this.path.at(-1) === 'Sheet') this.startSheet(this.gathered);
    else if (name === 'DateConvention') this.countsFrom1904 = this.gathered.includes('1904');
    else if (name === 'Sheet') this.sheet = undefined;
  }

  private startSheet(name: string): void {
    if (!this.found && this.isWanted(name, this.sheets.length)) {
      this.found = this.sheet = new Sheet(this.file, name);
      this.sheet.countsFrom1904 = this.countsFrom1904;
    }
    this.sheets.push({ name, isHidden: this.isHidden });
  }

  private styleAt(row: number, column: number): CellStyle | undefined {
    if (!this.regionsByColumn.has(column)) {
      this.regionsByColumn.set(
        column,
        this.regions.filter(({ edges }) => column >= edges[2] && column <= edges[3]),
      );
    }
    return this.regionsByColumn.get(column)!.find(({ edges }) => row >= edges[0] && row <= edges[1])?.style;
  }

  private endCell(sheet: Sheet): void {
    const { Row, Col, ValueType: type, ValueFormat: code, ExprID: sharedFormula, Value: result } = this.cell;
    const [row, column, text] = [Number(Row), Number(Col), result ?? this.gathered];
    if (type === INTEGER_TYPE || type === FLOAT_TYPE) {
      sheet.setStyled(row, column, Number(text), this.styleAt(row, column) ?? (code ? styleOfFormat(code) : 'number'));
    } else if (type === BOOLEAN_TYPE) sheet.set(row, column, BOOLEAN, Number(/^(true|1)$/i.test(text.trim())));
    else if (type === undefined && (sharedFormula || text.startsWith('='))) {
      sheet.fault(
        row,
        column,
        'hold formulas, whose results Gnumeric does not store, and are missing. Save the file as .ods or .xlsx to keep them',
      );
    } else if (type !== EMPTY_TYPE) sheet.setText(row, column, text);
  }
}

export async function readGnumeric(source: ByteSource, isWanted: SheetTest): Promise<Workbook> {
  const file = source.path;
  const stored = piecesOf(source, 0, source.size);
  const fault = (cause?: string): UserError =>
    cause ? new UserError(`"${file}" is cut short or damaged: ${cause}.`) : tooLarge(file);
  const pieces = isGzip(readRange(source, 0, 2)) ? gunzip(stored, inflationLimit(source.size), fault) : stored;
  const visitor = new WorkbookVisitor(file, isWanted);
  await visitXml({ file, name: 'its XML', pieces }, visitor);
  if (!visitor.sheets.length) throw new UserError(`"${file}" is not a Gnumeric workbook: it has no sheets.`);
  return { sheets: visitor.sheets, sheet: visitor.found };
}
