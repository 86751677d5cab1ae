import { immediate } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseVariables } from '../../syntax/variable-lists';
import { foldName } from '../../values/names';
import type { Attributes, Variable } from '../../values/variable';

const MAX_ARRAY_INDEX = 65535;

/** Without a value it deletes; without an index it means the first value when setting, and all when deleting. */
interface AttributeEdit {
  readonly name: string;
  readonly index?: number;
  readonly value?: string;
}

function parseEdits(cursor: Cursor, deleting: boolean): AttributeEdit[] {
  const edits: AttributeEdit[] = [];
  do {
    const name = cursor.name('an attribute name');
    let index: number | undefined;
    if (cursor.match('[')) {
      index = cursor.integer({ min: 1, max: MAX_ARRAY_INDEX }) - 1;
      cursor.expect(']');
    }
    edits.push({ name, index, value: deleting ? undefined : cursor.parenthesized(() => cursor.string()) });
    cursor.match(',');
  } while (cursor.isName() && !cursor.is('=', 1));
  return edits;
}

function applyEdits(attributes: Attributes, edits: readonly AttributeEdit[]): Attributes {
  const edited = new Map(attributes);
  for (const { name, index, value } of edits) {
    const key = [...edited.keys()].find((known) => foldName(known) === foldName(name)) ?? name;
    const values = [...(edited.get(key) ?? [])];
    if (value === undefined) values.splice(index ?? 0, index === undefined ? values.length : 1);
    else values[index ?? 0] = value;
    if (values.length)
      edited.set(
        key,
        Array.from(values, (each) => each ?? ''),
      );
    else edited.delete(key);
  }
  return edited;
}

const EDITS = {
  ATTRIBUTE: { usage: "name[index]('value') ...", summary: 'Sets attributes, or elements of arrays of them.' },
  DELETE: { usage: 'name[index] ...', summary: 'Removes attributes, or single elements.' },
} as const satisfies Subcommands;

export const datafileAttribute = immediate({
  name: 'DATAFILE ATTRIBUTE',
  kind: 'transformation',
  summary: 'Keeps your own named notes about the dataset, which are saved with it.',
  subcommands: EDITS,
  example: "DATAFILE ATTRIBUTE ATTRIBUTE=wave('3').",
  run(cursor, session) {
    const edit = (deleting: boolean) => () => {
      const attributes = applyEdits(session.dictionary.properties.attributes, parseEdits(cursor, deleting));
      session.dictionary = session.dictionary.with({ attributes });
    };
    parseSubcommands(cursor, EDITS, { ATTRIBUTE: edit(false), DELETE: edit(true) });
  },
});

const VARIABLE_EDITS = {
  VARIABLES: { usage: 'var_list', summary: 'The variables that the next subcommands change.' },
  ...EDITS,
} as const satisfies Subcommands;

export const variableAttribute = immediate({
  name: 'VARIABLE ATTRIBUTE',
  kind: 'transformation',
  summary: 'Keeps your own named notes about variables, which are saved with them.',
  subcommands: VARIABLE_EDITS,
  example: "VARIABLE ATTRIBUTE VARIABLES=q1 ATTRIBUTE=wording('How satisfied are you?').",
  run(cursor, session) {
    let variables: Variable[] = [];
    const edit = (deleting: boolean) => () => {
      if (!variables.length) cursor.fail('Name the variables first, with VARIABLES=.');
      const edits = parseEdits(cursor, deleting);
      variables = variables.map((variable) => ({ ...variable, attributes: applyEdits(variable.attributes, edits) }));
      session.dictionary = session.dictionary.update(variables);
    };
    parseSubcommands(cursor, VARIABLE_EDITS, {
      VARIABLES: () => (variables = parseVariables(cursor, session.dictionary)),
      ATTRIBUTE: edit(false),
      DELETE: edit(true),
    });
  },
});
