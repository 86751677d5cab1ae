import { immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseFormat } from '../../syntax/value-syntax';
import { parseNewNames } from '../../syntax/variable-lists';
import { isStringFormat, variableWidthOf, type Format } from '../../values/format';
import { createVariable } from '../../values/variable';

function declare(cursor: Cursor, session: Session, parseItsFormat: () => Format): void {
  cursor.match('/');
  do {
    const start = cursor.position;
    const names = parseNewNames(cursor);
    const taken = names.find((name) => session.dictionary.lookup(name));
    if (taken) cursor.fail(`There is already a variable "${taken}".`, start);
    const print = parseItsFormat();
    const variables = names.map((name) => createVariable(name, variableWidthOf(print), { print }));
    session.dictionary = session.dictionary.add(variables);
    cursor.match('/');
  } while (!cursor.atEnd);
}

function parseFormatOfType(cursor: Cursor, forStrings: boolean): Format {
  return cursor.parenthesized(() => {
    const start = cursor.position;
    const format = parseFormat(cursor, 'output');
    if (isStringFormat(format) === forStrings) return format;
    cursor.fail(`Expected ${forStrings ? 'a string format such as A10' : 'a numeric format such as F8.2'}.`, start);
  });
}

export const numeric = immediate({
  name: 'NUMERIC',
  kind: 'transformation',
  summary: 'Makes new numeric variables, which start out system-missing.',
  usage: 'names [(format)] [/names [(format)]] ...',
  example: 'NUMERIC score1 TO score5 (F4.1).',
  run(cursor, session) {
    declare(cursor, session, () =>
      cursor.is('(') ? parseFormatOfType(cursor, false) : session.settings.defaultFormat,
    );
  },
});

export const string = immediate({
  name: 'STRING',
  kind: 'transformation',
  summary: 'Makes new string variables, which start out blank. The format gives their width in bytes.',
  usage: 'names (format) [/names (format)] ...',
  example: 'STRING town (A24).',
  run: (cursor, session) => declare(cursor, session, () => parseFormatOfType(cursor, true)),
});
