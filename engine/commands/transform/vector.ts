import { immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseFormat } from '../../syntax/value-syntax';
import { parseNewName, parseVariables } from '../../syntax/variable-lists';
import { variableWidthOf, type Format } from '../../values/format';
import { foldName } from '../../values/names';
import { createVariable, type Variable } from '../../values/variable';

/** Each use of a vector generates code for all its elements. */
const MAX_VECTOR_LENGTH = 32767;

/** A vector replaces an earlier one of its name. Commands that used the earlier one keep it. */
function defineVector(session: Session, name: string, variables: readonly Variable[]): void {
  const { dictionary } = session;
  const others = dictionary.properties.vectors.filter((vector) => foldName(vector.name) !== foldName(name));
  session.dictionary = dictionary.with({ vectors: [...others, { name, variables: variables.map(({ id }) => id) }] });
}

function parseLengthAndFormat(cursor: Cursor, defaultFormat: Format): { length: number; format: Format } {
  const leadingFormat = cursor.isName() ? parseFormat(cursor, 'output') : undefined;
  if (leadingFormat) cursor.match(',');
  const length = cursor.integer({ min: 1, max: MAX_VECTOR_LENGTH });
  if (leadingFormat) return { length, format: leadingFormat };
  return { length, format: cursor.match(',') || cursor.isName() ? parseFormat(cursor, 'output') : defaultFormat };
}

function parseNewVectors(cursor: Cursor, session: Session): void {
  const start = cursor.position;
  const names: string[] = [];
  do {
    names.push(parseNewName(cursor));
    cursor.match(',');
  } while (cursor.isName());
  const { length, format } = cursor.parenthesized(() => parseLengthAndFormat(cursor, session.settings.defaultFormat));
  for (const name of names) {
    const variables = Array.from({ length }, (_, i) =>
      createVariable(name + (i + 1), variableWidthOf(format), { print: format }),
    );
    const taken = variables.find((variable) => session.dictionary.lookup(variable.name));
    if (taken) {
      cursor.fail(
        `There is already a variable "${taken.name}". For existing variables, write VECTOR ${name} = first TO last.`,
        start,
      );
    }
    session.dictionary = session.dictionary.add(variables);
    defineVector(session, name, variables);
  }
}

function parseVectorOfExisting(cursor: Cursor, session: Session): void {
  const start = cursor.position;
  const name = parseNewName(cursor);
  cursor.expect('=');
  const variables = parseVariables(cursor, session.dictionary, { type: 'same-width', duplicates: 'keep' });
  if (variables.length > MAX_VECTOR_LENGTH)
    cursor.fail(`A vector can have at most ${MAX_VECTOR_LENGTH} elements.`, start);
  defineVector(session, name, variables);
}

export const vector = immediate({
  name: 'VECTOR',
  kind: 'transformation',
  summary:
    'Names a list of variables, old or new, so that expressions can pick one by number until the data are next read.',
  usage: '{name = var_list | name_list (length [, format])} [/...]...',
  example: 'VECTOR item = q1 TO q10 /score(10, F4.1).',
  run(cursor, session) {
    do {
      if (cursor.is('=', 1)) parseVectorOfExisting(cursor, session);
      else parseNewVectors(cursor, session);
      if (!cursor.match('/')) cursor.match(',');
    } while (!cursor.atEnd);
  },
});
