// Renaming, reordering and deleting variables. Columns go by id, so none of these touches data.
import type { Dictionary } from '../../data/dictionary';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { command, immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseRenames } from '../../syntax/renames';
import { parseSubcommands, type SubcommandReader, type Subcommands } from '../../syntax/subcommands';
import { parseVariables } from '../../syntax/variable-lists';
import { UserError } from '../../values/user-error';
import { isScratch, type Variable } from '../../values/variable';
import { sortByName } from './sort-variables';

export const renameVariables = immediate({
  name: 'RENAME VARIABLES',
  kind: 'transformation',
  summary: 'Changes the names of variables. All change at once, so two can be swapped.',
  usage: '(old_names = new_names) ...',
  example: 'RENAME VARIABLES (v1 v2 = age income).',
  run(cursor, session) {
    session.dictionary = session.dictionary.update(parseRenames(cursor, session.dictionary));
  },
});

/** Runs what is pending first, since it may use the variables. */
function deleteFromData(session: Session, doomed: readonly Variable[]): void {
  if (session.dictionary.remove(doomed).variables.every(isScratch)) {
    throw new UserError('That would leave no variables. To start afresh, use NEW FILE.');
  }
  session.warnIfTemporary();
  const dataset = session.readData();
  session.replaceData(dataset.withDictionary(dataset.dictionary.remove(doomed)));
}

export const deleteVariables = command({
  name: 'DELETE VARIABLES',
  kind: 'procedure',
  summary: 'Deletes variables, after running any pending transformations.',
  usage: 'var_list',
  parse: (cursor, session) => parseVariables(cursor, session.dictionary),
  execute: (variables, session) => deleteFromData(session, variables),
});

const SUBCOMMANDS = {
  REORDER: {
    usage: '[FORWARD | BACKWARD] [POSITIONAL | ALPHA] (var_list) ...',
    keywords: ['FORWARD', 'BACKWARD', 'POSITIONAL', 'ALPHA'],
    summary: 'Moves variables to the front, in the order given or by name.',
  },
  RENAME: { usage: '(old_names = new_names) ...', summary: 'Renames variables.' },
  DROP: { usage: 'var_list', summary: 'Deletes variables.' },
  KEEP: { usage: 'var_list', summary: 'Deletes all other variables.' },
  MAP: { summary: 'Lists the old and new name of each variable that remains.' },
} as const satisfies Subcommands;

function parseOrder(cursor: Cursor, dictionary: Dictionary, reader: SubcommandReader<string>): Variable[] {
  const order: Variable[] = [];
  do {
    const keywords = [reader.matchKeyword(), reader.matchKeyword()];
    const listed = cursor.is('(')
      ? cursor.parenthesized(() => parseVariables(cursor, dictionary))
      : dictionary.variables;
    if (listed === dictionary.variables && !cursor.match('ALL') && !cursor.atSlashOrEnd) cursor.expected('"("');
    const sorted = keywords.includes('ALPHA') ? sortByName(listed) : [...listed];
    for (const variable of keywords.includes('BACKWARD') ? sorted.reverse() : sorted) order.push(variable);
  } while (!cursor.atSlashOrEnd);
  return order;
}

/** The table of /MAP: what each variable of a dictionary was called in an earlier one. */
export function variableMapTable(before: Dictionary, after: Dictionary): PivotTable {
  const table = new TableBuilder('Variable Map');
  const column = table.columns('Source').add('Original Name');
  const rows = table.rows('Name', { showName: true });
  for (const { name, id } of after.variables) table.put([rows.add(name), column], before.byId(id)?.name ?? '');
  return table.build();
}

export const modifyVars = command({
  name: 'MODIFY VARS',
  kind: 'procedure',
  summary: 'Reorders, renames and deletes variables in one step. Every subcommand uses the old names.',
  subcommands: SUBCOMMANDS,
  parse(cursor, { dictionary }) {
    const options = { order: [] as Variable[], renamed: [] as Variable[], doomed: [] as Variable[], map: false };
    const drop = (variables: readonly Variable[]): void => void (options.doomed = options.doomed.concat(variables));
    if (cursor.atEnd) cursor.expected('a subcommand');
    parseSubcommands(cursor, SUBCOMMANDS, {
      REORDER: (reader) => (options.order = parseOrder(cursor, dictionary, reader)),
      RENAME: () => (options.renamed = parseRenames(cursor, dictionary)),
      DROP: () => drop(parseVariables(cursor, dictionary)),
      KEEP: () => drop(dictionary.remove(parseVariables(cursor, dictionary)).variables),
      MAP: () => (options.map = true),
    });
    return options;
  },
  execute({ order, renamed, doomed, map }, session) {
    const before = session.dictionary;
    session.dictionary = before.withVariables([...new Set([...order, ...before.variables])]).update(renamed);
    if (doomed.length) deleteFromData(session, doomed);
    if (map) session.emit(variableMapTable(before, session.dictionary));
  },
});
