import { immediate } from '../../runtime/command';
import { UserError } from '../../values/user-error';
import { fileAwaitingData } from './reading/data-file';

export const beginData = immediate({
  name: 'BEGIN DATA',
  kind: 'utility',
  summary: 'Supplies the lines up to END DATA to a DATA LIST that names no file, and reads them.',
  example: 'BEGIN DATA\nAda 1815/12/10 165 54.5\nEND DATA.',
  run(cursor, session) {
    cursor.expectEnd();
    if (session.inInputProgram)
      throw new UserError('BEGIN DATA belongs after END INPUT PROGRAM. These lines were not read.');
    const file = fileAwaitingData(session);
    if (!file) throw new UserError('No DATA LIST is waiting for inline data, so these lines were not read.');
    file.supply(session.command!);
    session.runPass();
  },
});

export const endData = immediate({
  name: 'END DATA',
  kind: 'utility',
  summary: 'Ends the lines of data that BEGIN DATA starts.',
  run() {
    throw new UserError('There is no BEGIN DATA before this. It must stand on a line of its own.');
  },
});
