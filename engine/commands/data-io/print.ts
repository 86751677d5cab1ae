// PRINT, PRINT EJECT and WRITE, which lay out text and values in the same way.
import type { CaseProgram } from '../../expressions/case-program';
import type { FileHandle } from '../../files/file-handle';
import { variableCell } from '../../output/cell';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { command, type Command } from '../../runtime/command';
import { parseFile } from '../../runtime/file-reference';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseVariables } from '../../syntax/variable-lists';
import { byteLength } from '../../values/encoding';
import { codeUnitSize } from '../../values/encoding-names';
import { format, isStringFormat } from '../../values/format';
import { formatFamily, formatToString, formatWidthFault } from '../../values/format-spec';
import { UserError } from '../../values/user-error';
import { isNumeric, type Variable } from '../../values/variable';
import { columnsText } from './field-declarations';
import { MAX_RECORDS, parseCount, Placer, type Placement } from './placement';
import { parseEncodingName } from './reading/data-file';
import { destinationOf, writingTo, type Destination, type LineWriter } from './writing/destination';

const KEYWORDS = ['OUTFILE', 'ENCODING', 'RECORDS', 'TABLE', 'NOTABLE'] as const;
const MAX_OUTPUT_COLUMN = 1_000_000;
type Variant = 'PRINT' | 'PRINT EJECT' | 'WRITE';

/** A variable's value, or else a text. */
interface Item extends Placement {
  readonly variable?: Variable;
  readonly text?: string;
}

interface PrintOptions {
  readonly destination: Destination;
  readonly items: readonly Item[];
  readonly recordCount: number;
  readonly showTable: boolean;
}

function parseText(cursor: Cursor, placer: Placer, { handle, encoding }: Destination): Item {
  const whole = cursor.string();
  const columns = cursor.isNumber() ? placer.parseColumns() : undefined;
  const text = whole.slice(0, columns);
  const width = handle && codeUnitSize(encoding) === 1 ? byteLength(text, encoding) : text.length;
  return { ...placer.place(format('A', Math.max(width, columns ?? 0))), text };
}

function parseValues(cursor: Cursor, placer: Placer, session: Session, variant: Variant): Item[] {
  const start = cursor.position;
  const variables = parseVariables(cursor, session.dictionary, { duplicates: 'keep' });
  if (!cursor.isNumber() && !cursor.is('(')) {
    cursor.match('*');
    return variables.flatMap((variable): Item[] => {
      const item = { ...placer.place(variant === 'WRITE' ? variable.write : variable.print), variable };
      return variant === 'WRITE' ? [item] : [item, { ...placer.place(format('A', 1)), text: ' ' }];
    });
  }
  return placer.parsePlacements(variables.length, isNumeric(variables[0]) ? 'F' : 'A').map((placement, i) => {
    const variable = variables[i];
    const suits = isStringFormat(placement.format) !== isNumeric(variable);
    return suits
      ? { ...placement, variable }
      : cursor.fail(`${variable.name}: ${formatWidthFault(placement.format, variable.width)}`, start);
  });
}

function parsePrint(cursor: Cursor, session: Session, variant: Variant): PrintOptions {
  let handle: FileHandle | undefined;
  let encoding: string | undefined;
  let records: number | undefined;
  let showTable = false;
  while (!cursor.atSlashOrEnd) {
    const keyword =
      cursor.matchKeyword(KEYWORDS) ??
      cursor.expected('"/" before the variables, or a keyword such as OUTFILE', KEYWORDS);
    cursor.match('=');
    if (keyword === 'OUTFILE') handle = parseFile(cursor, session, 'write');
    else if (keyword === 'ENCODING') encoding = parseEncodingName(cursor);
    else if (keyword === 'RECORDS') records = parseCount(cursor, 1, MAX_RECORDS);
    else showTable = keyword === 'TABLE';
  }
  const destination = destinationOf(session, handle, encoding);
  const placer = new Placer(cursor, 'output');
  let items: Item[] = [];
  for (placer.parseRecordStarts(); !cursor.atEnd; placer.parseRecordStarts()) {
    items = items.concat(
      cursor.isString() ? parseText(cursor, placer, destination) : parseValues(cursor, placer, session, variant),
    );
    cursor.match(',');
  }
  if (records && placer.record > records)
    throw new UserError(`The output takes ${placer.record} records, but RECORDS is ${records}.`);
  if (!handle && items.some((item) => formatFamily(item.format.type) === 'binary')) {
    throw new UserError('Binary formats can be written only to a file. Name one with OUTFILE.');
  }
  if (!handle && items.some((item) => item.column > MAX_OUTPUT_COLUMN)) {
    throw new UserError(`A line of output can have at most ${MAX_OUTPUT_COLUMN} columns. Name a file with OUTFILE.`);
  }
  return { destination, items, recordCount: records ?? placer.record, showTable };
}

function itemSource(program: CaseProgram, { variable, text, format: spec }: Item, variant: Variant): string {
  if (!variable) return `writer.text(${program.constant(text)});`;
  const value = program.read(variable);
  const write = `writer.value(${value}, ${program.constant(spec)});`;
  const blanksMissing = variant === 'WRITE' && isNumeric(variable) && formatFamily(spec.type) !== 'binary';
  return blanksMissing
    ? `if (${value} === ${value}) ${write} else writer.text(${program.constant(' '.repeat(spec.width))});`
    : write;
}

/** A number that names no weekday or month is written as missing, which must not pass unnoticed. */
function emitRangeCheck(
  program: CaseProgram,
  { variable, format: { type } }: Item,
  report: (problem: string) => void,
): void {
  if (!variable || formatFamily(type) !== 'date-part') return;
  const last = type === 'MONTH' ? 12 : 7;
  let outside = 0;
  const value = program.read(variable);
  program.add(`if (${value} < 1 || ${value} >= ${last + 1}) ${program.constant(() => outside++)}();`);
  program.onEnd((completed) => {
    if (completed && outside)
      report(
        `The ${type} format shows only 1 to ${last}, so ${variable.name} was written as missing in ${outside} of the cases.`,
      );
  });
}

function emitPrint(
  program: CaseProgram,
  writer: () => LineWriter,
  { items, recordCount }: PrintOptions,
  variant: Variant,
): void {
  program.add(`{ const writer = ${program.constant(writer)}();`);
  if (variant === 'PRINT EJECT') program.add('writer.newPage();');
  const usual = variant === 'WRITE' ? '' : ' ';
  for (let record = 1, i = 0; record <= recordCount;) {
    for (; items[i]?.record === record; i++)
      program.add(`writer.moveTo(${items[i].column}); ${itemSource(program, items[i], variant)}`);
    program.add(`writer.endLine('${variant === 'PRINT EJECT' && record === 1 ? '1' : usual}');`);
    const empty = Math.max(0, (items[i]?.record ?? recordCount + 1) - record - 1);
    if (empty) program.add(`for (let left = ${empty}; left > 0; left--) writer.endLine('${usual}');`);
    record += empty + 1;
  }
  program.add('}');
}

function layoutTable({ items, recordCount }: PrintOptions): PivotTable {
  const table = new TableBuilder('Print Summary');
  const column = table
    .columns('Attributes')
    .addAll({ record: ['Record', 'integer'], columns: 'Columns', format: 'Format' });
  const rows = table.rows('Variable');
  for (const item of items) {
    if (!item.variable) continue;
    const row = rows.add(variableCell(item.variable));
    table.put([row, column.record], item.record);
    table.put([row, column.columns], columnsText(item));
    table.put([row, column.format], formatToString(item.format));
  }
  table.put([rows.add('N of Records'), column.record], recordCount);
  return table.build();
}

function printCommand(name: Variant, summary: string, example: string): Command {
  return command<PrintOptions>({
    name,
    kind: 'transformation',
    summary,
    usage:
      "[OUTFILE='file' [ENCODING='name']] [RECORDS=n] [TABLE | NOTABLE] /[record] {'text' [column] | var_list [columns] [(format)]} ...",
    keywords: KEYWORDS,
    example,
    parse: (cursor, session) => parsePrint(cursor, session, name),
    execute(options, session) {
      if (options.showTable) session.emit(layoutTable(options));
      const location = session.command?.location;
      const step = writingTo(options.destination, session, (program, writer) => {
        for (const item of options.items) emitRangeCheck(program, item, (problem) => session.error(problem, location));
        emitPrint(program, writer, options, name);
      });
      session.addTransformation(step);
    },
  });
}

export const print = printCommand(
  'PRINT',
  'Writes text and values for each case to the output or to a file, when the data are next read.',
  "PRINT /name 'was born on ' born (DATE11).",
);

export const printEject = printCommand(
  'PRINT EJECT',
  'Starts a new page, and then acts as PRINT does.',
  "PRINT EJECT /'Respondents'.",
);

export const write = printCommand(
  'WRITE',
  'Writes a data file for other programs: like PRINT, but in write formats, without added spaces, and with missing numbers blank.',
  "WRITE OUTFILE='people.dat' /name 1-12 height 13-17 (1).",
);
