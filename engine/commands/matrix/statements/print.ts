// PRINT shows a matrix as text or, after SET MDISPLAY=TABLES, as a pivot table.
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { numberCell } from '../../../output/cell';
import { logText, type OutputItem } from '../../../output/item';
import { TableBuilder, type Categories, type Leaf } from '../../../output/table-builder';
import type { Settings } from '../../../runtime/settings';
import { adjacent, type Cursor } from '../../../syntax/cursor';
import { MATRIX_STATEMENT } from '../../../syntax/matrix-catalogue';
import type { ScriptCommand } from '../../../syntax/script';
import { parseSubcommands } from '../../../syntax/subcommands';
import { parseFormat } from '../../../syntax/value-syntax';
import { format, isStringFormat, type Format } from '../../../values/format';
import { formatFault, parseFormatSpec } from '../../../values/format-spec';
import { displayValue, formatValue } from '../../../values/format-value';
import { UserError } from '../../../values/user-error';
import { toFinite } from '../language/algebra';
import { compileExpression } from '../language/expressions';
import { STRING_BYTES, toStrings, unpackString } from '../language/operand';
import type { Action, Program } from '../language/program';

const SUBCOMMANDS = MATRIX_STATEMENT.PRINT.subcommands;
const MAX_SPACE = 1000;
const MAX_PRINTED_ELEMENTS = 5_000_000;
const LABEL_WIDTH = STRING_BYTES;

/** Gives the labels for a number of rows or columns. */
type Labels = (count: number) => readonly string[];

interface Style {
  readonly format: Format;
  /** The power of ten that was taken out of the elements. */
  readonly exponent?: number;
}

interface Printed extends Style {
  readonly title: string;
  readonly matrix: Matrix;
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
}

/**
 * Each quoted string is a label. Bare words run on to the next comma, as in PSPP, unless there is no comma and several
 * labels are needed: then each is a label, as in SPSS.
 */
function parseLabels(cursor: Cursor): Labels {
  const groups: string[][] = [];
  let [hasComma, isOpen] = [false, false];
  while (!cursor.atSlashOrEnd) {
    const [previous, token] = [cursor.peek(-1), cursor.token];
    if (token.type === 'error') cursor.expected('a label');
    if (cursor.match(',')) [hasComma, isOpen] = [true, false];
    else if (cursor.isString()) [groups[groups.length], isOpen] = [[cursor.string()], false];
    else {
      if (!isOpen) groups.push([]);
      const words = groups.at(-1)!;
      words.push((isOpen && adjacent(previous, token) ? words.pop() : '') + cursor.next().text);
      isOpen = true;
    }
  }
  return (count) => (hasComma || count === 1 ? groups.map((words) => words.join(' ')) : groups.flat());
}

function parseElementFormat(cursor: Cursor): Format {
  if (!cursor.isString()) return parseFormat(cursor, 'output');
  const spec = parseFormatSpec(cursor.token.value) ?? cursor.expected('a format such as F8.2');
  const fault = formatFault(spec, 'output');
  if (fault) cursor.fail(fault);
  cursor.next();
  return spec;
}

function automaticStyle({ data }: Matrix): Style {
  const largest = data.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest < 1e11 && data.every(Number.isInteger))
    return { format: format('F', largest ? `${largest}`.length + 1 : 1) };
  const isExtreme = largest >= 1e9 || largest <= 1e-4;
  return {
    format: format('F', 13, 10),
    exponent: isExtreme ? Number(largest.toExponential().split('e')[1]) : undefined,
  };
}

/** The smallest powers of ten are inexact or zero as doubles, so they are reached in two steps. */
function scaled(value: number, exponent: number): number {
  return exponent < -300 ? (value * 1e100) / 10 ** (exponent + 100) : value / 10 ** exponent;
}

function asLines(printed: Printed, { formats }: Settings): string[] {
  const { title, matrix, format, exponent = 0, rowLabels, columnLabels } = printed;
  const lines = title ? [title] : [];
  if (exponent) lines.push(`  10 ** ${exponent}   X`);
  if (!matrix.data.length) return lines;
  const width = Math.max(format.width, columnLabels ? LABEL_WIDTH : 0);
  const cut = (label = '', length = LABEL_WIDTH): string => [...label].slice(0, length).join('');
  const element = (value: number): string =>
    isStringFormat(format)
      ? displayValue(unpackString(value), format, formats)
      : formatValue(scaled(value, exponent), format, formats);
  const rows = matrix.toRows().map((row) => row.map(element));
  // Without labels to stand under, a column of strings is as wide as its longest, and aligned on the left.
  const longest = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column].length), 0);
  const stringWidths = isStringFormat(format) && !columnLabels ? rows[0].map((_, j) => longest(j)) : undefined;
  const pad = (cell: string, column: number): string =>
    ` ${stringWidths ? cell.padEnd(stringWidths[column]) : cell.padStart(width)}`;
  const addLine = (label: string | undefined, cells: readonly string[]): void => {
    const start = rowLabels ? cut(label).padEnd(LABEL_WIDTH) : '';
    lines.push((start + cells.map(pad).join('')).trimEnd());
  };
  if (columnLabels)
    addLine(
      '',
      columnLabels.slice(0, matrix.columns).map((label) => cut(label, width)),
    );
  rows.forEach((row, i) => addLine(rowLabels?.[i], row));
  return lines;
}

function asTable({ title, matrix, format, exponent = 0, rowLabels, columnLabels }: Printed): OutputItem {
  const table = new TableBuilder(title, { omitEmpty: false });
  const leavesOf = (dimension: Categories, length: number, labels?: readonly string[]): Leaf[] =>
    Array.from({ length }, (_, i) => dimension.add(labels ? (labels[i] ?? '') : `${i + 1}`));
  const rows = leavesOf(table.rows('Rows', { hideLabels: !rowLabels }), matrix.rows, rowLabels);
  const columns = leavesOf(table.columns('Columns', { hideLabels: !columnLabels }), matrix.columns, columnLabels);
  if (exponent) table.caption = `Multiply each value by 10 ** ${exponent}.`;
  matrix.data.forEach((value, k) => {
    const cell = isStringFormat(format) ? unpackString(value) : numberCell(scaled(value, exponent), { format });
    table.put([rows[Math.floor(k / matrix.columns)], columns[k % matrix.columns]], cell);
  });
  return table.build();
}

export function compilePrint(cursor: Cursor, program: Program, source: ScriptCommand): Action {
  const { session } = program;
  const first = cursor.token;
  const expression = cursor.atSlashOrEnd ? undefined : compileExpression(cursor, program, SUBCOMMANDS);
  const last = cursor.peek(-1);
  let title = expression ? source.text.slice(first.offset, last.offset + last.text.length) : '';
  let given: Format | undefined;
  let space: number | 'NEWPAGE' = 0;
  let rowLabels: Labels | undefined;
  let columnLabels: Labels | undefined;
  const parseNames = (what: string): Labels => {
    const names = compileExpression(cursor, program, SUBCOMMANDS);
    return () => toStrings(names(), what);
  };
  parseSubcommands(cursor, SUBCOMMANDS, {
    FORMAT: () => (given = parseElementFormat(cursor)),
    TITLE: () => (title = cursor.string()),
    SPACE: (reader) => (space = reader.matchKeyword() ?? cursor.integer({ min: 0, max: MAX_SPACE })),
    RLABELS: () => (rowLabels = parseLabels(cursor)),
    RNAMES: () => (rowLabels = parseNames('RNAMES')),
    CLABELS: () => (columnLabels = parseLabels(cursor)),
    CNAMES: () => (columnLabels = parseNames('CNAMES')),
  });
  const emitText = (lines: readonly string[]): void => {
    if (space === 'NEWPAGE') session.emit({ kind: 'page-break' });
    const text = '\n'.repeat(space === 'NEWPAGE' ? 0 : space) + lines.join('\n');
    if (text) session.emit(logText(text, title.split('\n')[0].trim() || 'Print'));
  };
  if (!expression) return () => emitText([title]);
  return () => {
    const matrix = toFinite(expression(), 'The matrix to print');
    if (matrix.data.length > MAX_PRINTED_ELEMENTS) {
      throw new UserError(
        `PRINT shows at most ${MAX_PRINTED_ELEMENTS.toLocaleString('en')} elements. Use SAVE or WRITE.`,
      );
    }
    const labels = { rowLabels: rowLabels?.(matrix.rows), columnLabels: columnLabels?.(matrix.columns) };
    const printed = { title, matrix, ...labels, ...(given ? { format: given } : automaticStyle(matrix)) };
    if (session.settings.matrixDisplay === 'tables' && matrix.data.length) session.emit(asTable(printed));
    else emitText(asLines(printed, session.settings));
  };
}
