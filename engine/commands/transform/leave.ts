import { immediate } from '../../runtime/command';
import { parseVariables } from '../../syntax/variable-lists';

export const leave = immediate({
  name: 'LEAVE',
  kind: 'transformation',
  summary:
    'Makes new variables start at 0 or blank and keep their values from case to case, until the data are next read.',
  usage: 'var_list',
  example: 'COMPUTE total = total + amount.\nLEAVE total.',
  run(cursor, session) {
    const variables = parseVariables(cursor, session.dictionary);
    session.dictionary = session.dictionary.update(variables.map((variable) => ({ ...variable, leave: true })));
  },
});
