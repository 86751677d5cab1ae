import type { CaseProgram } from '../../expressions/case-program';
import { sharedConstant, valueSource } from '../../expressions/source';
import { transformation } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseNamesOldOrNew, parseVariables } from '../../syntax/variable-lists';
import { byteLength, fitString } from '../../values/encoding';
import { DEFAULT_FORMAT } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { isParseFault, parseValue } from '../../values/parse-value';
import { UserError, type SourceLocation } from '../../values/user-error';
import { trimPadding, type Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import { targetVariable } from './targets';
import { parseValueTest, VALUE_KEYWORDS, type ValueTest } from './value-tests';

type Mapping = { readonly location: SourceLocation; readonly givesText: boolean } & (
  | { readonly kind: 'value'; readonly test: ValueTest; readonly value: Value }
  | { readonly kind: 'copy'; readonly test: ValueTest }
  | { readonly kind: 'convert' }
);

interface Recoding {
  readonly sources: readonly Variable[];
  readonly targets: readonly Variable[];
  readonly mappings: readonly Mapping[];
}

function parseMapping(cursor: Cursor, example: Variable): Mapping {
  const start = cursor.position;
  if (cursor.match('CONVERT')) {
    if (isNumeric(example)) cursor.fail(`CONVERT turns strings into numbers, but "${example.name}" is numeric.`, start);
    return { kind: 'convert', givesText: false, location: cursor.location(start) };
  }
  const test = cursor.match('ELSE') ? () => 'true' : parseValueTest(cursor, example, '=');
  cursor.expect('=');
  const location = cursor.location();
  if (cursor.match('COPY')) return { kind: 'copy', test, givesText: !isNumeric(example), location };
  if (cursor.isString()) return { kind: 'value', test, value: trimPadding(cursor.string()), givesText: true, location };
  if (!cursor.isNumber() && !cursor.is('SYSMIS'))
    cursor.expected('a number, a quoted string, SYSMIS or COPY', ['SYSMIS', 'COPY']);
  return { kind: 'value', test, value: cursor.match('SYSMIS') ? NaN : cursor.number(), givesText: false, location };
}

function parseMappings(cursor: Cursor, example: Variable): Mapping[] {
  const mappings: Mapping[] = [];
  do {
    const mapping = cursor.parenthesized(() => parseMapping(cursor, example));
    if (mappings.length && mapping.givesText !== mappings[0].givesText) {
      throw new UserError('The new values must be all numbers or all strings.', mapping.location);
    }
    mappings.push(mapping);
    cursor.match(',');
  } while (cursor.is('('));
  return mappings;
}

function parseTargets(cursor: Cursor, session: Session, count: number, givesText: boolean): Variable[] {
  const start = cursor.position;
  const names = parseNamesOldOrNew(cursor, session.dictionary);
  if (names.length !== count)
    cursor.fail(`INTO needs one name for each variable that is recoded: ${count}, not ${names.length}.`, start);
  const unknown = givesText && names.find((name) => !session.dictionary.lookup(name));
  if (unknown)
    cursor.fail(
      `A new variable is numeric. To put text in "${unknown}", declare it first: STRING ${unknown} (A20).`,
      start,
    );
  return names.map((name) => targetVariable(session, name));
}

function checkTarget(target: Variable, mappings: readonly Mapping[], encoding: string): void {
  const [{ givesText, location }] = mappings;
  if (givesText === isNumeric(target)) {
    const [kind, values] = givesText ? ['numeric', 'strings'] : ['a string', 'numbers'];
    throw new UserError(
      `"${target.name}" is ${kind} and cannot take ${values}. Name another variable after INTO.`,
      location,
    );
  }
  for (const mapping of mappings) {
    if (
      mapping.kind === 'value' &&
      typeof mapping.value === 'string' &&
      byteLength(mapping.value, encoding) > target.width
    ) {
      const advice = 'Recode INTO a wider variable, or widen it with ALTER TYPE.';
      throw new UserError(
        `"${mapping.value}" does not fit in "${target.name}", whose width is ${target.width}. ${advice}`,
        mapping.location,
      );
    }
  }
}

function parseRecoding(cursor: Cursor, session: Session): Recoding {
  const sources = parseVariables(cursor, session.dictionary, { type: 'same', duplicates: 'keep' });
  const mappings = parseMappings(cursor, sources[0]);
  const hasTargets = cursor.match('INTO');
  // In place, a variable that is listed twice must not be recoded twice.
  const distinct = hasTargets ? sources : [...new Set(sources)];
  const targets = hasTargets ? parseTargets(cursor, session, sources.length, mappings[0].givesText) : distinct;
  for (const target of targets) checkTarget(target, mappings, session.dictionary.encoding);
  return { sources: distinct, targets, mappings };
}

function convert(text: string, settings: FormatSettings): Value | undefined {
  const value = parseValue(text, DEFAULT_FORMAT, settings);
  return isParseFault(value) ? undefined : value;
}

/** The first mapping that fits leaves the labelled block, which keeps thousands of mappings from nesting. */
function recodeSource(
  program: CaseProgram,
  source: Variable,
  target: Variable,
  mappings: readonly Mapping[],
  session: Session,
): string {
  const [from, to] = [program.read(source), program.write(target)];
  const constant = (value: unknown): string => sharedConstant(program, value);
  const assign = (condition: string, value: string): string => `if (${condition}) { ${to} = ${value}; break recode; }`;
  const steps = mappings.map((mapping) => {
    if (mapping.kind === 'convert') {
      const converted = `${constant(convert)}(${from}, ${constant(session.settings.formats)})`;
      return `{ const number = ${converted}; ${assign('number !== undefined', 'number')} }`;
    }
    if (mapping.kind === 'value') return assign(mapping.test(program, source), valueSource(program, mapping.value));
    const fitted = (): string =>
      `${constant(fitString)}(${from}, ${target.width}, ${constant(session.dictionary.encoding)})`;
    return assign(mapping.test(program, source), source.width > target.width ? fitted() : from);
  });
  return `recode: { ${steps.join('\n')} }`;
}

export const recode = transformation({
  name: 'RECODE',
  summary: 'Replaces values by others, in place or in other variables. The first rule that fits a value is used.',
  usage: 'var_list ({value_list | ELSE} = {value | SYSMIS | COPY})... [(CONVERT)] [INTO var_list] [/var_list ...]...',
  keywords: [...VALUE_KEYWORDS, 'ELSE', 'COPY', 'CONVERT', 'INTO'],
  example: 'RECODE age (MISSING = SYSMIS) (LO THRU 29 = 1) (30 THRU 59 = 2) (60 THRU HI = 3) INTO ageband.',
  parse(cursor, session) {
    const recodings: Recoding[] = [];
    do recodings.push(parseRecoding(cursor, session));
    while (cursor.match('/') ? !cursor.atEnd : cursor.isName());
    return (program) => {
      for (const { sources, targets, mappings } of recodings) {
        sources.forEach((source, i) => program.add(recodeSource(program, source, targets[i], mappings, session)));
      }
    };
  },
});
