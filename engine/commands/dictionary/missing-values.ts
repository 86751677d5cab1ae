import { immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { atRange, parseRange } from '../../syntax/value-syntax';
import { byteLength } from '../../values/encoding';
import { NO_MISSING_VALUES, type MissingValues } from '../../values/missing';
import { trimPadding } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import { MAX_MISSING_BYTES } from '../../values/variable-change';
import { changeVariables } from './variable-properties';
import { parseNumberFor } from './written-value';

function parseNumbers(cursor: Cursor, session: Session, first: Variable): MissingValues {
  const start = cursor.position;
  const values: number[] = [];
  const ranges: [number, number][] = [];
  while (atRange(cursor) || cursor.isString()) {
    let low: number, high: number;
    if (cursor.isString()) {
      const parse = (): number => parseNumberFor(cursor, first, session.settings.formats);
      low = parse();
      high = cursor.match('THRU') ? parse() : low;
    } else [low, high] = parseRange(cursor);
    if (low === high) values.push(low);
    else ranges.push([low, high]);
    cursor.match(',');
  }
  if (values.length + 2 * ranges.length > 3) {
    cursor.fail('A variable can have up to three missing values, or one range and one value.', start);
  }
  return { values, range: ranges[0] };
}

function parseStrings(cursor: Cursor, session: Session, variables: readonly Variable[]): MissingValues {
  const values: string[] = [];
  while (cursor.isString()) {
    const start = cursor.position;
    const value = trimPadding(cursor.string());
    const bytes = byteLength(value, session.dictionary.encoding);
    const narrow = variables.find((variable) => variable.width < bytes);
    if (narrow) cursor.fail(`This value does not fit the ${narrow.width} bytes of "${narrow.name}".`, start);
    if (bytes > MAX_MISSING_BYTES) cursor.fail(`A missing string can have at most ${MAX_MISSING_BYTES} bytes.`, start);
    if (values.push(value) > 3) cursor.fail('A variable can have up to three missing values.', start);
    cursor.match(',');
  }
  if (!values.length) cursor.expected(`a quoted value of "${variables[0].name}"`);
  return { values };
}

function parseMissingValues(cursor: Cursor, session: Session, variables: readonly Variable[]): MissingValues {
  if (cursor.is(')')) return NO_MISSING_VALUES;
  const [first] = variables;
  const other = variables.find((variable) => isNumeric(variable) !== isNumeric(first));
  if (other) cursor.fail(`"${first.name}" and "${other.name}" differ in type, so they cannot share missing values.`);
  return isNumeric(first) ? parseNumbers(cursor, session, first) : parseStrings(cursor, session, variables);
}

export const missingValues = immediate({
  name: 'MISSING VALUES',
  kind: 'transformation',
  summary: 'Declares up to three values, or a range and one value, as user-missing. Empty parentheses declare none.',
  usage: 'var_list ([value, ...] [low THRU high]) [/...]',
  keywords: ['LO', 'LOWEST', 'THRU', 'HI', 'HIGHEST'],
  example: 'MISSING VALUES income (LO THRU -1, 999999).',
  run(cursor, session) {
    changeVariables(cursor, session, (variables) => {
      const missing = cursor.parenthesized(() => parseMissingValues(cursor, session, variables));
      return () => ({ missing });
    });
  },
});
