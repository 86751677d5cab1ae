// Pieces of generated JavaScript that expressions and transformations share.
import type { MissingValues } from '../values/missing';
import type { Value } from '../values/value';
import type { Variable } from '../values/variable';
import type { CaseProgram } from './case-program';

/** Keeps one thing for each program, made when it is first asked for. */
export function perProgram<Kept>(create: () => Kept): (program: CaseProgram) => Kept {
  const kept = new WeakMap<CaseProgram, Kept>();
  return (program) => {
    if (!kept.has(program)) kept.set(program, create());
    return kept.get(program)!;
  };
}

const constantsOf = perProgram(() => new Map<unknown, string>());

/** Like `program.constant`, but a value that is used twice is declared once. */
export function sharedConstant(program: CaseProgram, value: unknown): string {
  const constants = constantsOf(program);
  if (!constants.has(value)) constants.set(value, program.constant(value));
  return constants.get(value)!;
}

/** A number is written out, since its digits are ours. A string is never written into the source. */
export function valueSource(program: CaseProgram, value: Value): string {
  if (typeof value === 'string') return sharedConstant(program, value);
  return value < 0 ? `(${value})` : String(value);
}

/** Whether the number in an identifier lies in a range. The system-missing value never does. `&` takes no branch. */
export function rangeTest(identifier: string, low: number, high: number): string {
  return low === high ? `${identifier} === ${low}` : `(${identifier} >= ${low}) & (${identifier} <= ${high})`;
}

/** Tests, to be joined by `||`, for whether an identifier holds a user-missing value. */
export function userMissingTests(program: CaseProgram, identifier: string, { values, range }: MissingValues): string[] {
  const tests = values.map((value) => `${identifier} === ${valueSource(program, value)}`);
  return range ? [...tests, rangeTest(identifier, ...range)] : tests;
}

/** Whether an identifier holds a system-missing or user-missing value of a variable. */
export function missingTest(program: CaseProgram, identifier: string, variable: Variable): string {
  return [
    `${identifier} !== ${identifier}`,
    ...userMissingTests(program, identifier, program.latest(variable).missing),
  ].join(' || ');
}

/** Picks one of some expressions by an index that counts from 1 and is in range, in as few comparisons as possible. */
export function choose(index: string, choices: readonly string[], from = 0, to = choices.length): string {
  if (to - from === 1) return choices[from];
  const middle = (from + to) >> 1;
  return `(${index} < ${middle + 1} ? ${choose(index, choices, from, middle)} : ${choose(index, choices, middle, to)})`;
}
