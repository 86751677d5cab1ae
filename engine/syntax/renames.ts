import { foldName } from '../values/names';
import { isScratch, type Variable } from '../values/variable';
import type { Cursor } from './cursor';
import { parseNewName, parseNewNames, parseVariable, parseVariables, type VariableLookup } from './variable-lists';

/** Old variables, up to the `=` that `parseVariables` would take for the start of a subcommand. */
function parseOldVariables(cursor: Cursor, dictionary: VariableLookup): Variable[] {
  const variables = parseVariables(cursor, dictionary, { duplicates: 'refuse' });
  return cursor.is('=', 1) && cursor.isName() ? [...variables, parseVariable(cursor, dictionary)] : variables;
}

/** `old=new ...` or `(old ... = new ...) ...`, all at once, so that names can be swapped. Gives the renamed variables. */
export function parseRenames(cursor: Cursor, dictionary: VariableLookup): Variable[] {
  const first = cursor.position;
  const renamed = new Map<number, Variable>();
  do {
    const start = cursor.position;
    const grouped = cursor.match('(');
    const variables = parseOldVariables(cursor, dictionary);
    cursor.expect('=');
    const names = grouped || variables.length > 1 ? parseNewNames(cursor) : [parseNewName(cursor)];
    if (grouped) cursor.expect(')');
    if (names.length !== variables.length) {
      cursor.fail(`There are ${variables.length} old names but ${names.length} new ones.`, start);
    }
    variables.forEach((variable, i) => {
      const changed = { ...variable, name: names[i] };
      if (renamed.has(variable.id)) cursor.fail(`"${variable.name}" is renamed twice.`, start);
      if (isScratch(changed) !== isScratch(variable)) {
        cursor.fail('Renaming cannot turn a scratch variable (#) into an ordinary one, or the reverse.', start);
      }
      renamed.set(variable.id, changed);
    });
    cursor.match(',');
  } while (cursor.is('(') || (cursor.isName() && dictionary.lookup(cursor.token.text)));

  const names = new Set<string>();
  for (const variable of dictionary.variables) {
    const { name } = renamed.get(variable.id) ?? variable;
    if (names.has(foldName(name))) cursor.fail(`Two variables would be named "${name}".`, first);
    names.add(foldName(name));
  }
  return [...renamed.values()];
}
