// The variables that DATA LIST and REPEATING DATA declare, and the tables that show how they are read.
import type { Dictionary } from '../../data/dictionary';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import type { Cursor } from '../../syntax/cursor';
import { parseNewNames } from '../../syntax/variable-lists';
import { format, variableWidthOf, type Format } from '../../values/format';
import {
  fixFormat,
  formatFault,
  formatToString,
  minWidth,
  outputFormatFor,
  parseFormatSpec,
} from '../../values/format-spec';
import { createVariable, type Variable } from '../../values/variable';
import { Placer, type Placement } from './placement';
import type { Field } from './reading/field-converter';
import type { FixedField, FixedLayout } from './reading/fixed-parser';

const DEFAULT_FREE_FORMAT = format('F', 8);

/** Adds variables to a dictionary as they are declared. */
export class Declarations {
  /** Only in an input program may a variable be read again. */
  constructor(
    private readonly cursor: Cursor,
    public dictionary: Dictionary,
    private readonly mayRedeclare: boolean,
  ) {}

  /** `start` is where the names stand, for messages. */
  private declare(names: readonly string[], input: (i: number) => Format, start: number, print?: Format): Variable[] {
    const added: Variable[] = [];
    const variables = names.map((name, i) => {
      const width = variableWidthOf(input(i));
      const known = this.dictionary.lookup(name);
      if (!known)
        return added[added.push(createVariable(name, width, { print: print ?? outputFormatFor(input(i)) })) - 1];
      if (!this.mayRedeclare) this.cursor.fail(`"${name}" is listed twice.`, start);
      if (known.width === width) return known;
      const kind = known.width ? `a string of width ${known.width}` : 'numeric';
      return this.cursor.fail(
        `"${known.name}" is ${kind} already, so it cannot be read as ${formatToString(input(i))}.`,
        start,
      );
    });
    this.dictionary = this.dictionary.add(added);
    return variables;
  }

  parseFixedFields(): FixedLayout {
    const { cursor } = this;
    const placer = new Placer(cursor, 'input');
    const fields: FixedField[] = [];
    for (placer.parseRecordStarts(); !cursor.atEnd || !fields.length; placer.parseRecordStarts()) {
      const start = cursor.position;
      const names = parseNewNames(cursor);
      const placements = placer.parsePlacements(names.length);
      this.declare(names, (i) => placements[i].format, start).forEach((variable, i) =>
        fields.push({ ...placements[i], variable }),
      );
      cursor.match(',');
    }
    return { fields, recordCount: placer.record };
  }

  /** Variables without a format show in `defaultFormat`. */
  parseFreeFields(defaultFormat: Format): Field[] {
    const { cursor } = this;
    const fields: Field[] = [];
    do {
      cursor.match('/');
      const start = cursor.position;
      const names = parseNewNames(cursor);
      const formats = cursor.is('(') ? cursor.parenthesized(() => parseFreeFormats(cursor, names.length)) : undefined;
      if (!formats) cursor.match('*');
      const input = (i: number): Format => formats?.[i] ?? DEFAULT_FREE_FORMAT;
      this.declare(names, input, start, formats ? undefined : defaultFormat).forEach((variable, i) =>
        fields.push({ variable, format: input(i) }),
      );
      cursor.match(',');
    } while (!cursor.atEnd);
    return fields;
  }
}

/** One format for all the variables, or one for each, as in `(2F3, A8)`. A type alone has its least width. */
function parseFreeFormats(cursor: Cursor, count: number): Format[] {
  const listStart = cursor.position;
  const formats: Format[] = [];
  do {
    const repeats = cursor.isNumber() ? cursor.integer({ min: 1, max: count }) : 1;
    const start = cursor.position;
    const text = cursor.name('a format such as F8.2');
    const spec = parseFormatSpec(text) ?? cursor.fail(`"${text}" is not a format such as F8.2, A10 or DATE11.`, start);
    const input = /\d/.test(text) ? spec : fixFormat(format(spec.type, minWidth(spec.type, 'input')), 'input');
    const fault = formatFault(input, 'input');
    if (fault) cursor.fail(fault, start);
    for (let i = 0; i < repeats; i++) formats.push(input.type === 'N' ? { ...input, type: 'F' } : input);
    cursor.match(',');
  } while (!cursor.is(')') && formats.length <= count);
  if (formats.length === 1) return Array<Format>(count).fill(formats[0]);
  return formats.length === count
    ? formats
    : cursor.fail(`Give one format for all ${count} variables, or one for each.`, listStart);
}

export function columnsText({ column, format: { width } }: Placement): string {
  return `${column}-${column + width - 1}`;
}

export function fixedLayoutTable({ fields, recordCount }: FixedLayout, fileTitle: string): PivotTable {
  const table = new TableBuilder(`Reading ${recordCount} record${recordCount === 1 ? '' : 's'} from ${fileTitle}.`);
  const column = table
    .columns('Attributes')
    .addAll({ record: ['Record', 'integer'], columns: 'Columns', format: 'Format' });
  const rows = table.rows('Variable', { showName: true });
  for (const field of fields) {
    const row = rows.add(field.variable.name);
    table.put([row, column.record], field.record);
    table.put([row, column.columns], columnsText(field));
    table.put([row, column.format], formatToString(field.format));
  }
  return table.build();
}

export function freeLayoutTable(fields: readonly Field[], fileTitle: string): PivotTable {
  const table = new TableBuilder(`Reading free-form data from ${fileTitle}.`);
  const column = table.columns('Attributes').add('Format');
  const rows = table.rows('Variable', { showName: true });
  for (const field of fields) table.put([rows.add(field.variable.name), column], formatToString(field.format));
  return table.build();
}
