// READ and WRITE: matrices in text files. Each row starts on a new line and may go on over several.
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { parseFile } from '../../../runtime/file-reference';
import type { Settings } from '../../../runtime/settings';
import type { Cursor } from '../../../syntax/cursor';
import { MATRIX_STATEMENT } from '../../../syntax/matrix-catalogue';
import { parseSubcommands } from '../../../syntax/subcommands';
import { format, isStringFormat, type Format } from '../../../values/format';
import { formatFamily, formatFault, maxWidth, parseFormatSpec } from '../../../values/format-spec';
import { formatValue } from '../../../values/format-value';
import { isParseFault, parseValue } from '../../../values/parse-value';
import { UserError } from '../../../values/user-error';
import type { DataReader } from '../../data-io/reading/data-reader';
import { compileExpression, compileTarget, type Expression } from '../language/expressions';
import { allocate, packString, sizeOf, toCount, toMatrix, toSquare, toVector, unpackString } from '../language/operand';
import type { Action, Program } from '../language/program';
import { parseFileToRead, TextFiles } from './text-files';

const MAX_COLUMN = 1 << 24;

interface FieldLayout {
  /** Columns count from 1. */
  readonly first: number;
  readonly last: number;
  /** Its width is 0 when spaces or commas part the values. */
  readonly format: Format;
}

/** Collects FIELD and FORMAT, which come in either order and may both give a width. */
class LayoutParser {
  private columns?: readonly [first: number, last: number];
  private width?: number;
  private count?: number;
  private format = format('F', 0);

  constructor(private readonly cursor: Cursor) {}

  readonly handlers = {
    FIELD: (): void => {
      const { cursor } = this;
      const first = cursor.integer({ min: 1, max: MAX_COLUMN });
      cursor.expect('TO');
      this.columns = [first, cursor.integer({ min: first, max: MAX_COLUMN })];
      if (cursor.match('BY')) this.width = cursor.integer({ min: 1 });
    },
    FORMAT: (): void => {
      const { cursor } = this;
      const start = cursor.position;
      const count = cursor.isNumber() ? cursor.integer({ min: 1 }) : '';
      const text = count + (cursor.isString() ? cursor.string() : cursor.name('a format such as F8.2'));
      const [, digits, rest] = /^\s*(\d*)(.*)$/.exec(text)!;
      this.count = digits ? Number(digits) : undefined;
      this.format = parseFormatSpec(rest) ?? cursor.fail(`"${text}" is not a format such as F8.2, A8 or 4F.`, start);
      if (formatFamily(this.format.type) === 'binary')
        cursor.fail(`${rest} is a binary format, which is not for text.`, start);
    },
  };

  finish(use: 'input' | 'output'): FieldLayout {
    if (!this.columns)
      throw new UserError('FIELD is missing. Say which columns hold the values, as in /FIELD=1 TO 80.');
    const [first, last] = this.columns;
    const span = last - first + 1;
    const divided = this.count === undefined ? this.width : span / this.count;
    if (divided !== undefined && (!Number.isInteger(divided) || span % divided)) {
      throw new UserError(`The ${span} columns of FIELD do not divide into equal fields as BY or FORMAT asks.`);
    }
    const [width = 0, other] = new Set([this.width, divided, this.format.width].filter(Boolean));
    if (other) throw new UserError(`BY and FORMAT give different widths, ${width} and ${other}.`);
    if (width > span) throw new UserError(`A field of ${width} columns does not fit in the ${span} of FIELD.`);
    const result = format(this.format.type, width, use === 'input' ? 0 : this.format.decimals);
    const fault = width ? formatFault(result, use) : undefined;
    if (fault) throw new UserError(fault);
    return { first, last, format: result };
  }
}

function fieldsOfLine(reader: DataReader, { first, last, format: { width } }: FieldLayout): string[] {
  reader.expandTabs();
  const text = reader.text().slice(first - 1, last);
  const fields = width
    ? Array.from({ length: Math.ceil(text.length / width) }, (_, i) => text.slice(i * width, (i + 1) * width))
    : text.split(/[\s,]+/);
  return fields.filter((field) => field.trim());
}

function parseField(field: string, { type, width }: Format, reader: DataReader): number {
  const value = parseValue(field, format(type, width || maxWidth(type)), reader.session.settings.formats);
  if (typeof value === 'string') return packString(value);
  if (!isParseFault(value) && !Number.isNaN(value)) return value;
  throw new UserError(`"${field.trim()}" is not a number in format ${type}.`, reader.location());
}

function readRows(matrix: Matrix, reader: DataReader, layout: FieldLayout, isSymmetric: boolean): void {
  for (let row = 0; row < matrix.rows; row++) {
    const length = isSymmetric ? row + 1 : matrix.columns;
    for (let column = 0; column < length;) {
      if (!reader.ready()) throw new UserError(`The file ends in row ${row + 1} of a ${sizeOf(matrix)} matrix.`);
      const fields = fieldsOfLine(reader, layout);
      reader.finishRecord();
      const extra = fields.splice(length - column);
      if (extra.length)
        reader.warn('extra values', `The row is full, so "${extra[0].trim()}" and what follows it were not read.`);
      for (const field of fields) {
        const value = parseField(field, layout.format, reader);
        if (isSymmetric) matrix.set(column, row, value);
        matrix.set(row, column++, value);
      }
    }
  }
}

function matrixOfSize(size: Expression): Matrix {
  const values = toVector(size(), 'SIZE');
  if (values.length !== 1 && values.length !== 2)
    throw new UserError('SIZE must be a number of rows, or {rows, columns}.');
  return allocate(toCount(values[0], 'The number of rows'), toCount(values[1] ?? 1, 'The number of columns'));
}

export function compileRead(cursor: Cursor, program: Program): Action {
  const { subcommands } = MATRIX_STATEMENT.READ;
  const files = program.shared(TextFiles);
  const target = compileTarget(cursor, program);
  const layoutParser = new LayoutParser(cursor);
  let size: Expression | undefined;
  let [isSymmetric, rereads] = [false, false];
  parseSubcommands(cursor, subcommands, {
    ...layoutParser.handlers,
    FILE: () => (files.lastRead = parseFileToRead(cursor, program)),
    SIZE: () => (size = compileExpression(cursor, program, subcommands)),
    MODE: (reader) => (isSymmetric = reader.keyword() === 'SYMMETRIC'),
    REREAD: () => (rereads = true),
  });
  const handle = files.lastRead ?? cursor.fail('The first READ needs FILE.', 0);
  const layout = layoutParser.finish('input');
  if (!size && !target.part) cursor.fail('READ needs SIZE to make a whole matrix.', 0);
  return () => {
    const matrix = size ? matrixOfSize(size) : toMatrix(target.part!());
    if (isSymmetric) toSquare(matrix, 'A symmetric matrix');
    const reader = files.reader(handle());
    if (rereads) reader.reread(1);
    readRows(matrix, reader, layout, isSymmetric);
    target.assign(matrix);
  };
}

function fieldText(value: number, format: Format, { formats }: Settings): string {
  if (!format.width) return isStringFormat(format) ? unpackString(value) : `${value}`;
  return formatValue(isStringFormat(format) ? unpackString(value) : value, format, formats);
}

export function compileWrite(cursor: Cursor, program: Program): Action {
  const { subcommands } = MATRIX_STATEMENT.WRITE;
  const { session } = program;
  const files = program.shared(TextFiles);
  const expression = compileExpression(cursor, program, subcommands);
  const layoutParser = new LayoutParser(cursor);
  let [isTriangular, holds] = [false, false];
  parseSubcommands(cursor, subcommands, {
    ...layoutParser.handlers,
    OUTFILE: () => (files.lastWritten = parseFile(cursor, session, 'write')),
    MODE: (reader) => (isTriangular = reader.keyword() === 'TRIANGULAR'),
    HOLD: () => (holds = true),
  });
  const handle = files.lastWritten ?? cursor.fail('The first WRITE needs OUTFILE.', 0);
  const { first, last, format } = layoutParser.finish('output');
  return () => {
    const matrix = isTriangular ? toSquare(expression(), 'A triangular matrix') : toMatrix(expression());
    const file = files.writer(handle);
    let overflows = false;
    for (let row = 0; row < matrix.rows; row++) {
      for (let column = 0; column < (isTriangular ? row + 1 : matrix.columns); column++) {
        const text = fieldText(matrix.get(row, column), format, session.settings);
        const gap = format.width ? '' : ' ';
        overflows ||= text[0] === '*' && !isStringFormat(format);
        if (file.line && file.line.length + gap.length + text.length > last) file.endLine();
        file.line = (file.line ? file.line + gap : '').padEnd(first - 1) + text;
      }
      if (!holds || row < matrix.rows - 1) file.endLine();
    }
    if (overflows)
      session.warn(`Some numbers are too wide for their fields and were written to ${handle.title} as asterisks.`);
  };
}
