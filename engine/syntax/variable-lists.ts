// Lists of existing variables (`a b TO e`, `ALL`) and of names for new ones (`q1 TO q20`).
import { foldName, nameFault } from '../values/names';
import { isNumeric, isScratch, MAX_VARIABLES, TOO_MANY_VARIABLES, type Variable } from '../values/variable';
import type { Cursor } from './cursor';
import { didYouMean } from './keywords';

/** What parsing needs of a dictionary. */
export interface VariableLookup {
  readonly variables: readonly Variable[];
  lookup(name: string): Variable | undefined;
  indexOf(variable: Variable): number;
}

export interface VariableListOptions {
  /** 'same' wants all numeric or all strings; 'same-width' also one width. ALL and TO skip what a type excludes. */
  readonly type?: 'numeric' | 'string' | 'same' | 'same-width';
  /** What a repeated variable does. By default it counts once. */
  readonly duplicates?: 'merge' | 'keep' | 'refuse';
  /** Whether scratch variables are allowed, as they are by default. Procedures never see them. */
  readonly scratch?: boolean;
}

export function noSuchVariable(name: string, dictionary: VariableLookup): string {
  const names = dictionary.variables.map((variable) => variable.name);
  return `There is no variable "${name}".${didYouMean(name, names)}`;
}

function fitsType(variable: Variable, type: VariableListOptions['type']): boolean {
  return type === 'numeric' ? isNumeric(variable) : type !== 'string' || !isNumeric(variable);
}

export function parseVariable(cursor: Cursor, dictionary: VariableLookup, options: VariableListOptions = {}): Variable {
  const start = cursor.position;
  const name = cursor.name('a variable name');
  const variable = dictionary.lookup(name) ?? cursor.fail(noSuchVariable(name, dictionary), start);
  if (!fitsType(variable, options.type)) {
    const [is, needed] = isNumeric(variable) ? ['numeric', 'string'] : ['a string', 'numeric'];
    cursor.fail(`"${variable.name}" is ${is}, but a ${needed} variable is needed here.`, start);
  }
  if (options.scratch === false && isScratch(variable)) {
    cursor.fail(`The scratch variable "${variable.name}" cannot be used here.`, start);
  }
  return variable;
}

/** Whether a list of existing variables can begin, or go on, at the next token. */
export function atVariables(cursor: Cursor, dictionary: VariableLookup): boolean {
  if (cursor.is('ALL')) return true;
  if (!cursor.isName() || cursor.is('=', 1)) return false;
  const name = cursor.token.text;
  if (dictionary.lookup(name)) return true;
  cursor.explainIfStuck(() => noSuchVariable(name, dictionary));
  return false;
}

/** One variable, a range `a TO z`, or ALL. */
export function parseVariableItem(
  cursor: Cursor,
  dictionary: VariableLookup,
  options: VariableListOptions,
): readonly Variable[] {
  const start = cursor.position;
  const wanted = (scratch: boolean) => (variable: Variable) =>
    isScratch(variable) === scratch && fitsType(variable, options.type);
  if (cursor.match('ALL')) return dictionary.variables.filter(wanted(false));
  const first = parseVariable(cursor, dictionary, options);
  if (!cursor.match('TO')) return [first];
  const last = parseVariable(cursor, dictionary, options);
  const [from, to] = [dictionary.indexOf(first), dictionary.indexOf(last)];
  if (from > to) cursor.fail(`"${last.name}" comes before "${first.name}" in the dataset. Swap them around TO.`, start);
  if (isScratch(first) !== isScratch(last))
    cursor.fail('TO cannot join a scratch variable and an ordinary one.', start);
  return dictionary.variables.slice(from, to + 1).filter(wanted(isScratch(first)));
}

/** One or more existing variables. It stops at the first word that names none. */
export function parseVariables(
  cursor: Cursor,
  dictionary: VariableLookup,
  options: VariableListOptions = {},
): Variable[] {
  const { type, duplicates = 'merge' } = options;
  const variables: Variable[] = [];
  const seen = new Set<Variable>();
  const listStart = cursor.position;
  do {
    const start = cursor.position;
    for (const variable of parseVariableItem(cursor, dictionary, options)) {
      const [first = variable] = variables;
      if (type?.startsWith('same') && isNumeric(first) !== isNumeric(variable)) {
        cursor.fail(`"${first.name}" and "${variable.name}" must both be numeric or both be strings.`, start);
      }
      if (type === 'same-width' && first.width !== variable.width) {
        cursor.fail(`"${first.name}" and "${variable.name}" must be strings of the same width.`, start);
      }
      if (seen.has(variable) && duplicates === 'refuse') cursor.fail(`"${variable.name}" is listed twice.`, start);
      if (!seen.has(variable) || duplicates === 'keep') variables.push(variable);
      seen.add(variable);
    }
    cursor.match(',');
  } while (atVariables(cursor, dictionary));
  if (!variables.length)
    cursor.fail(`The dataset has no ${type === 'numeric' ? 'numeric ' : ''}variables to use here.`, listStart);
  return variables;
}

/** A name that a variable could have. Whether it is taken is for the caller to say. */
export function parseNewName(cursor: Cursor): string {
  const start = cursor.position;
  const name = cursor.name('a variable name');
  const fault = nameFault(name);
  return fault ? cursor.fail(fault, start) : name;
}

/** `before` counts the names that the list has so far. */
function numberedNames(cursor: Cursor, first: string, last: string, start: number, before: number): string[] {
  const [from, to] = [first, last].map((name) => /^(.*?)(\d+)$/.exec(name));
  if (!from || !to || foldName(from[1]) !== foldName(to[1])) {
    cursor.fail(`To make names with TO, "${first}" and "${last}" must begin alike and end in numbers.`, start);
  }
  const count = Number(to[2]) - Number(from[2]) + 1;
  if (count < 1) cursor.fail(`The number in "${first}" is higher than that in "${last}".`, start);
  if (before + count > MAX_VARIABLES) cursor.fail(TOO_MANY_VARIABLES, start);
  return Array.from({ length: count }, (_, i) => from[1] + String(Number(from[2]) + i).padStart(from[2].length, '0'));
}

/** One new name, or a range of them with TO. */
function parseNewNameItem(cursor: Cursor, before: number): string[] {
  const start = cursor.position;
  const first = parseNewName(cursor);
  return cursor.match('TO') ? numberedNames(cursor, first, parseNewName(cursor), start, before) : [first];
}

/** One or more names for new variables, which must differ unless `duplicates` is set. */
export function parseNewNames(cursor: Cursor, { duplicates = false } = {}): string[] {
  const names: string[] = [];
  const seen = new Set<string>();
  do {
    const start = cursor.position;
    for (const name of parseNewNameItem(cursor, names.length)) {
      if (!duplicates && seen.has(foldName(name))) cursor.fail(`"${name}" is listed twice.`, start);
      seen.add(foldName(name));
      names.push(name);
    }
    cursor.match(',');
  } while (cursor.isName());
  return names;
}

/** Names of which some exist and some may not, as after RECODE's INTO. */
export function parseNamesOldOrNew(cursor: Cursor, dictionary: VariableLookup): string[] {
  const names: string[] = [];
  do {
    const exists = (ahead: number): boolean => dictionary.lookup(cursor.peek(ahead).text) !== undefined;
    if (cursor.is('ALL') || (exists(0) && (!cursor.is('TO', 1) || exists(2)))) {
      for (const variable of parseVariableItem(cursor, dictionary, {})) names.push(variable.name);
    } else {
      for (const name of parseNewNameItem(cursor, names.length)) names.push(name);
    }
    cursor.match(',');
  } while (cursor.isName());
  return names;
}
