// Where fields stand in records, as DATA LIST, PRINT and WRITE state it: by columns, `x y 1-6 (2)`, or in the manner of
// FORTRAN, `x y (F3.2, 1X, F3.2)`.
import type { Cursor } from '../../syntax/cursor';
import { format, type Format, type FormatType } from '../../values/format';
import { formatFault, formatTypeFromName, parseFormatSpec, type FormatUse } from '../../values/format-spec';
import { MAX_VARIABLES } from '../../values/variable';

export const MAX_COLUMN = 1 << 27;
export const MAX_RECORDS = 1 << 20;
const MAX_GROUP_DEPTH = 32;
const MAX_STEPS = 2 * MAX_VARIABLES;

export interface Placement {
  readonly record: number;
  readonly column: number;
  readonly format: Format;
}

/** A field, or a move: Tn goes to a column, X skips one, and / or NEWRECn goes to a later record. */
type Step = Format | { readonly move: 'to' | 'right' | 'down'; readonly by: number };

/** A count such as that of RECORDS, with or without parentheses. */
export function parseCount(cursor: Cursor, min: number, max?: number): number {
  return cursor.is('(') ? cursor.parenthesized(() => cursor.integer({ min, max })) : cursor.integer({ min, max });
}

/** Follows the record and the column that the next field starts at. Both count from 1. */
export class Placer {
  record = 0;
  column = 1;

  constructor(
    private readonly cursor: Cursor,
    private readonly use: FormatUse,
  ) {}

  /** Takes the slashes that start records, each with an optional number. */
  parseRecordStarts(): void {
    const { cursor } = this;
    while (cursor.match('/')) {
      const start = cursor.position;
      const record = cursor.isNumber() ? cursor.integer({ min: 1, max: MAX_RECORDS }) : this.record + 1;
      if (record <= this.record)
        cursor.fail(`Record ${record} cannot follow record ${this.record}. List records in order.`, start);
      [this.record, this.column] = [record, 1];
    }
    this.record ||= 1;
  }

  /** Puts a field at the current column. */
  place(spec: Format): Placement {
    const placement = { record: this.record, column: this.column, format: spec };
    this.column += spec.width;
    if (this.column > MAX_COLUMN) this.cursor.fail(`A record can have at most ${MAX_COLUMN} columns.`);
    return placement;
  }

  /** Reads `first` or `first-last`, moves to the first and returns the width; undefined if no last is given. */
  parseColumns(): number | undefined {
    const { cursor } = this;
    const start = cursor.position;
    this.column = cursor.integer({ min: 1, max: MAX_COLUMN });
    if (!cursor.match('-')) return undefined;
    const last = cursor.integer({ min: 1, max: MAX_COLUMN });
    if (last < this.column) cursor.fail(`The columns run backwards. Write ${last}-${this.column}.`, start);
    return last - this.column + 1;
  }

  /** The places of some variables. `defaultType` is for columns that name no format. */
  parsePlacements(count: number, defaultType: FormatType = 'F'): Placement[] {
    if (this.cursor.isNumber()) return this.parseColumnar(count, defaultType);
    if (this.cursor.is('(')) return this.parseFortran(count);
    return this.cursor.expected('columns such as 1-5, or formats in parentheses');
  }

  private parseColumnar(count: number, defaultType: FormatType): Placement[] {
    const { cursor } = this;
    const start = cursor.position;
    const total = this.parseColumns() ?? 1;
    if (total % count)
      cursor.fail(`${total} column${total > 1 ? 's' : ''} cannot be shared evenly among ${count} variables.`, start);
    let [type, decimals] = [defaultType, 0];
    if (cursor.match('(')) {
      if (!cursor.isNumber()) {
        type =
          formatTypeFromName(cursor.token.text) ??
          cursor.expected('a format type without a width, such as A or DATE, or a number of decimals');
        cursor.next();
        cursor.match(',');
      }
      if (!cursor.is(')')) decimals = cursor.integer({ min: 0 });
      cursor.expect(')');
    }
    const spec = format(type, total / count, decimals);
    const fault = formatFault(spec, this.use);
    if (fault) cursor.fail(fault, start);
    return Array.from({ length: count }, () => this.place(spec));
  }

  private parseFortran(count: number): Placement[] {
    const { cursor } = this;
    const start = cursor.position;
    let depth = 0;
    do {
      if (cursor.atEnd) cursor.expected('")"');
      depth += cursor.is('(') ? 1 : cursor.is(')') ? -1 : 0;
      if (depth > MAX_GROUP_DEPTH) cursor.fail(`Formats can be nested at most ${MAX_GROUP_DEPTH} deep.`);
      cursor.next();
    } while (depth);
    const fail = (message: string): never => cursor.fail(message, start);
    // The text is cut up afresh, because to the lexer 2E10.3 begins with the number 2E10.
    const words = cursor.textFrom(start).match(/[a-z]+[\d.]*|\d+|[^\s,]/gi)!;

    const placements: Placement[] = [];
    for (const step of parseGroup(words.slice(1).reverse(), this.use, fail)) {
      if (!('move' in step)) placements.push(this.place(step));
      else if (step.move === 'down') [this.record, this.column] = [this.record + step.by, 1];
      else this.column = step.move === 'to' ? step.by : this.column + step.by;
    }
    if (this.record > MAX_RECORDS) fail(`A case can have at most ${MAX_RECORDS} records.`);
    if (placements.length === count) return placements;
    const hint = placements.length === 1 ? ` To repeat a format, put a count before it, as in (${count}F2.0).` : '';
    return fail(`The number of formats (${placements.length}) differs from the number of variables (${count}).${hint}`);
  }
}

/** Takes words from the end of a reversed list, up to and including the closing parenthesis. */
function parseGroup(words: string[], use: FormatUse, fail: (message: string) => never): Step[] {
  const steps: Step[] = [];
  for (let word = words.pop() ?? ')'; word !== ')'; word = words.pop() ?? ')') {
    let repeats = 1;
    if (/^\d/.test(word)) [repeats, word] = [Number(word), words.pop() ?? ')'];
    const group = word === '(' ? parseGroup(words, use, fail) : [parseStep(word, use, fail)];
    if (repeats < 1 || steps.length + repeats * (group.length || 1) > MAX_STEPS)
      fail(`A format cannot be repeated ${repeats} times.`);
    for (let i = 0; i < repeats; i++) for (const step of group) steps.push(step);
  }
  return steps;
}

function parseStep(word: string, use: FormatUse, fail: (message: string) => never): Step {
  const move = /^(?:T(?=\d)|X|NEWREC|\/)(\d*)$/i.exec(word);
  if (move) {
    const by = Number(move[1] || 1);
    if (by < 1 || by > MAX_COLUMN) fail(`The number in ${word} must be from 1 to ${MAX_COLUMN}.`);
    return { move: /^T/i.test(word) ? 'to' : /^X/i.test(word) ? 'right' : 'down', by };
  }
  const spec = parseFormatSpec(word) ?? fail(`"${word}" is not a format such as F8.2, or X, Tn or NEWREC.`);
  const fault = formatFault(spec, use);
  return fault ? fail(fault) : spec;
}
