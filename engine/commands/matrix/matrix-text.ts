// Reads the text of MATRIX DATA into blocks. A fault is an error, but reading goes on, so that one run shows them all.
import type { MatrixBlock, MatrixLayout } from '../../data/matrix-dataset';
import { Matrix } from '../../numerics/linear-algebra/matrix';
import { abbreviates } from '../../syntax/keywords';
import { countOf } from '../../values/count-of';
import type { Variable } from '../../values/variable';
import type { DataReader } from '../data-io/reading/data-reader';

export const ROW_TYPES = [
  'CORR',
  'COV',
  'MAT',
  'N_MATRIX',
  'PROX',
  'COUNT',
  'DFE',
  'MEAN',
  'MSE',
  'N',
  'N_VECTOR',
  'N_SCALAR',
  'STDDEV',
  'SD',
] as const;
export type RowType = (typeof ROW_TYPES)[number];

const SQUARE_TYPES: readonly RowType[] = ['CORR', 'COV', 'MAT', 'N_MATRIX', 'PROX'];
const STORED_TYPES: Partial<Record<RowType, RowType>> = { N_VECTOR: 'N', N_SCALAR: 'N', SD: 'STDDEV' };
/** A sign begins a field, unless it is that of an exponent. */
const FIELD = /'[^']*'|"[^"]*"|[+-]?(?:[\d.][de][+-]|[^\s,+-])+|[+-]/gi;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([de][+-]?\d+)?$/i;

export interface ContentGroup {
  readonly types: readonly RowType[];
  readonly isPerCell: boolean;
}

export interface MatrixText {
  readonly layout: MatrixLayout;
  /** The fields that begin a row, in their order: split variables, factors and ROWTYPE_. */
  readonly leading: readonly Variable[];
  readonly triangle: 'LOWER' | 'UPPER' | 'FULL';
  readonly hasDiagonal: boolean;
  /** Whether a row may begin in the middle of a line. */
  readonly isFree: boolean;
  readonly caseCount?: number;
  /** The order of the rows, when ROWTYPE_ does not give their types. */
  readonly contents?: readonly ContentGroup[];
  readonly cells?: number;
}

interface RowHead {
  readonly type: RowType;
  readonly splitValues: readonly number[];
  readonly factorValues: readonly number[];
}

class Fields {
  /** What is left of the current line, last field first. */
  private rest: string[] = [];
  private hasRunOut = false;

  constructor(private readonly reader: DataReader) {}

  get atEnd(): boolean {
    while (!this.rest.length && this.reader.ready()) {
      this.rest = (this.reader.text().match(FIELD) ?? []).reverse();
      this.reader.finishRecord();
    }
    return !this.rest.length;
  }

  error(text: string): void {
    this.reader.session.error(text, this.reader.location());
  }

  next(): string | undefined {
    if (!this.atEnd)
      return this.rest
        .pop()!
        .replace(/^(['"])(.*)\1$/, '$2')
        .trim();
    if (!this.hasRunOut) this.error('The data end too soon. The values that are lacking were set to missing.');
    this.hasRunOut = true;
    return undefined;
  }

  number(): number {
    const field = this.next() ?? '.';
    const value = NUMBER.test(field) ? Number(field.replace(/d/i, 'e')) : NaN;
    if (Number.isFinite(value)) return value;
    if (field !== '.') this.error(`"${field}" is not a number, so the value is missing.`);
    return NaN;
  }

  endLine(): void {
    if (this.rest.length) this.error(`The row is complete before "${this.rest.at(-1)}". Check FORMAT and VARIABLES.`);
    this.skipLine();
  }

  skipLine(): void {
    this.rest = [];
  }
}

const keyOf = ({ type, splitValues, factorValues }: RowHead): string =>
  JSON.stringify([type, splitValues, factorValues]);

class BlockReader {
  readonly blocks: MatrixBlock[] = [];
  private readonly size: number;
  /** The matrix whose rows are being read. */
  private open?: { readonly head: RowHead; readonly values: Matrix; rowsRead: number };
  private lastGroup?: string;

  constructor(
    private readonly text: MatrixText,
    private readonly fields: Fields,
  ) {
    this.size = text.layout.continuous.length;
  }

  readTypedRows(): void {
    while (!this.fields.atEnd) {
      const head = this.readHead(this.text.leading);
      if (head) this.readRow(head);
      else this.fields.skipLine();
    }
    this.close();
  }

  readContents(contents: readonly ContentGroup[]): void {
    const { layout, leading, cells = 1 } = this.text;
    const pooled = leading.filter((variable) => !layout.factors.includes(variable));
    for (let group = 1; group === 1 || !this.fields.atEnd; group++) {
      if (group > 1 && !layout.splits.length) {
        return this.fields.error('The data go on after all that CONTENTS lists. The rest was not read.');
      }
      for (const { types, isPerCell } of contents) {
        for (let cell = 0; cell < (isPerCell ? cells : 1); cell++) {
          for (const type of types) {
            if (this.fields.atEnd && this.rowCount(type))
              return this.fields.error(`The data end where ${type} should follow.`);
            for (let row = 0; row < this.rowCount(type); row++)
              this.readRow(this.readHead(isPerCell ? leading : pooled, type, group)!);
            this.close();
          }
        }
      }
      if (!contents.some(({ types }) => types.some((type) => this.rowCount(type)))) return;
    }
  }

  private rowCount(type: RowType): number {
    return SQUARE_TYPES.includes(type) ? this.size - (this.text.hasDiagonal ? 0 : 1) : 1;
  }

  /** A split variable that is not among the fields takes the number of the group. */
  private readHead(variables: readonly Variable[], type?: RowType, group = NaN): RowHead | undefined {
    const { fields, text } = this;
    const values = new Map<Variable, number>();
    for (const variable of variables) {
      if (variable !== text.layout.rowType) {
        values.set(variable, fields.number());
        continue;
      }
      const word = fields.next()?.toUpperCase();
      if (word === undefined) return undefined;
      type = ROW_TYPES.find((own) => own === word) ?? ROW_TYPES.find((own) => abbreviates(word, own));
      if (!type)
        return void fields.error(`"${word}" is not a row type such as CORR, COV, MEAN, SD or N. The line was skipped.`);
    }
    return {
      type: type!,
      splitValues: text.layout.splits.map((variable) => values.get(variable) ?? group),
      factorValues: text.layout.factors.map((variable) => values.get(variable) ?? NaN),
    };
  }

  private readRow(head: RowHead): void {
    const { fields, size, text } = this;
    const isSquare = SQUARE_TYPES.includes(head.type);
    if (this.open && keyOf(this.open.head) !== keyOf(head)) this.close();
    const blank = (i: number, j: number): number => (i === j && head.type === 'CORR' ? 1 : NaN);
    const open = (this.open ??= { head, values: Matrix.from(isSquare ? size : 1, size, blank), rowsRead: 0 });
    if (isSquare) this.readSquareRow(open.values, open.rowsRead);
    else if (head.type === 'N_SCALAR') open.values.data.fill(fields.number());
    else for (let j = 0; j < size; j++) open.values.data[j] = fields.number();
    if (!text.isFree) fields.endLine();
    if (++open.rowsRead >= this.rowCount(head.type)) this.close();
  }

  private readSquareRow(values: Matrix, rowsRead: number): void {
    const { triangle, hasDiagonal } = this.text;
    const skip = hasDiagonal ? 0 : 1;
    const row = rowsRead + (triangle === 'LOWER' ? skip : 0);
    const end = triangle === 'LOWER' ? row + 1 - skip : this.size;
    for (let column = triangle === 'UPPER' ? row + skip : 0; column < end; column++) {
      values.set(row, column, this.fields.number());
      if (triangle !== 'FULL') values.set(column, row, values.get(row, column));
    }
  }

  private close(): void {
    if (!this.open) return;
    const { head, values, rowsRead } = this.open;
    const { layout, caseCount } = this.text;
    this.open = undefined;
    const needed = this.rowCount(head.type);
    if (rowsRead < needed)
      this.fields.error(`A ${head.type} matrix ends after ${countOf(rowsRead, 'row')}, but needs ${needed}.`);
    const group = JSON.stringify(head.splitValues);
    if (caseCount && group !== this.lastGroup) {
      const counts = Matrix.from(1, this.size, () => caseCount);
      this.blocks.push({
        ...head,
        type: 'N',
        factorValues: layout.factors.map(() => NaN),
        rowNames: [''],
        values: counts,
      });
    }
    this.lastGroup = group;
    const type = STORED_TYPES[head.type] ?? head.type;
    if (caseCount && type === 'N')
      return this.fields.error('The N subcommand gives the number of cases, so this row was not used.');
    const rowNames = SQUARE_TYPES.includes(type) ? layout.continuous.map(({ name }) => name) : [''];
    this.blocks.push({ ...head, type, rowNames, values });
  }
}

export function readMatrixText(text: MatrixText, reader: DataReader): MatrixBlock[] {
  const blockReader = new BlockReader(text, new Fields(reader));
  if (text.contents) blockReader.readContents(text.contents);
  else blockReader.readTypedRows();
  return blockReader.blocks;
}
