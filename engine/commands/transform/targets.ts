// The variables that transformations assign to.
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseNewName } from '../../syntax/variable-lists';
import { createVariable, isNumeric, type Variable } from '../../values/variable';

/** The variable of a name. If there is none, a numeric one is added. */
export function targetVariable(session: Session, name: string): Variable {
  const existing = session.dictionary.lookup(name);
  if (existing) return existing;
  const variable = createVariable(name, 0, { print: session.settings.defaultFormat });
  session.dictionary = session.dictionary.add([variable]);
  return variable;
}

export function parseTargetVariable(cursor: Cursor, session: Session): Variable {
  const exists = cursor.isName() && session.dictionary.lookup(cursor.token.text);
  return targetVariable(session, exists ? cursor.name() : parseNewName(cursor));
}

export function parseNumericTarget(cursor: Cursor, session: Session): Variable {
  const start = cursor.position;
  const variable = parseTargetVariable(cursor, session);
  return isNumeric(variable)
    ? variable
    : cursor.fail(`"${variable.name}" is a string, but a numeric variable is needed here.`, start);
}
