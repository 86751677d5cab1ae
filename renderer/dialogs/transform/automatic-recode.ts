import { dialog } from '../framework/dialog';
import { choice, flag } from '../framework/fields';
import { command, sub } from '../framework/syntax';
import { freeName, namesFault } from '../preparation/new-names';
import { namesOf, targetColumn, variableRows } from '../preparation/variable-rows';

const [name, nameOf] = targetColumn<never>(({ variable }, data) => freeName(`${variable}_n`, data));

export default dialog({
  title: 'Automatic Recode',
  summary: 'Numbers the distinct values of a variable 1, 2, 3 and so on, and keeps the old values as labels.',
  command: 'AUTORECODE',
  height: 600,
  fields: {
    variables: variableRows('Variables', { columns: { name } }),
    start: choice('Start from', { lowest: 'Lowest value', highest: 'Highest value' }),
    group: flag('Use one numbering for all the variables'),
    blank: flag('Treat blank strings as missing', true),
    print: flag('List the old and new values in the output', true),
  },
  when: { group: ({ variables }) => variables.length > 1 },
  fault({ variables, group }, data) {
    const isMixed = new Set(namesOf(variables).map((source) => data.lookup(source)!.width > 0)).size > 1;
    if (group && isMixed) return 'One numbering needs variables that are all numeric or all strings.';
    return namesFault(
      variables.map((row) => nameOf(row, data)),
      data,
    );
  },
  syntax: ({ variables, start, group, blank, print }, data) =>
    command(
      ['AUTORECODE', sub('VARIABLES', namesOf(variables))],
      ['INTO', ...variables.map((row) => nameOf(row, data))].join(' '),
      start === 'highest' && 'DESCENDING',
      group && 'GROUP',
      blank && 'BLANK=MISSING',
      print && 'PRINT',
    ),
  cases: ({ variables }) => ({ sources: namesOf(variables) }),
});
