// The lists of values that COUNT and RECODE look for: `1, 3 THRU 5, MISSING` or `'a' 'b'`.
import type { CaseProgram } from '../../expressions/case-program';
import { missingTest, rangeTest, valueSource } from '../../expressions/source';
import type { Cursor } from '../../syntax/cursor';
import { atRange, parseRange } from '../../syntax/value-syntax';
import { trimPadding } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';

/** Source for whether a variable's value is among those listed: a boolean, or 1 or 0. */
export type ValueTest = (program: CaseProgram, variable: Variable) => string;

export const VALUE_KEYWORDS = ['THRU', 'LOWEST', 'LO', 'HIGHEST', 'HI', 'MISSING', 'SYSMIS'] as const;

function parseOneTest(cursor: Cursor, example: Variable): ValueTest {
  if (cursor.match('MISSING')) return (program, variable) => missingTest(program, program.read(variable), variable);
  if (!isNumeric(example)) {
    const text = trimPadding(cursor.string(`a quoted value of the string variable "${example.name}"`));
    return (program, variable) => `${program.read(variable)} === ${valueSource(program, text)}`;
  }
  if (cursor.match('SYSMIS')) return (program, variable) => `${program.read(variable)} !== ${program.read(variable)}`;
  if (!atRange(cursor))
    cursor.expected(`a number, a range, MISSING or SYSMIS for the numeric variable "${example.name}"`, VALUE_KEYWORDS);
  const [low, high] = parseRange(cursor);
  return (program, variable) => rangeTest(program.read(variable), low, high);
}

/** Reads values for variables of the example's type, up to but not including `closer`. */
export function parseValueTest(cursor: Cursor, example: Variable, closer: string): ValueTest {
  const tests: ValueTest[] = [];
  do {
    tests.push(parseOneTest(cursor, example));
    cursor.match(',');
  } while (!cursor.is(closer) && !cursor.is(')') && !cursor.atEnd);
  return (program, variable) => tests.map((test) => `(${test(program, variable)})`).join(' | ');
}
