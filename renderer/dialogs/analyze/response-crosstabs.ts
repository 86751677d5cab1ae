import { analysis } from '../framework/dialog';
import { choice, flag, flags, section, value, variable } from '../framework/fields';
import { call, sub } from '../framework/syntax';
import { multipleResponse, QUESTION_CONDITIONS, questionFault, QUESTIONS, RESPONSE_MISSING } from './response-fields';

const WIDEST_RANGE = 100_000;

export default analysis({
  title: 'Multiple Response Crosstabs',
  summary: 'Counts the answers to a question that allows more than one, in each group.',
  command: 'MULT RESPONSE',
  fields: {
    ...QUESTIONS,
    group: variable('Grouping variable', { type: 'numeric', categorical: true }),
    from: value('From', { of: 'group', indent: true }),
    to: value('To', { of: 'group', propose: -1, indent: true }),
    ...section('Cells', {
      cells: flags('Percentages', { ROW: 'Row', COLUMN: 'Column', TOTAL: 'Total' }),
      base: choice('Percentages of', { CASES: 'Cases', RESPONSES: 'Responses' }),
      transposed: flag('Groups in the rows'),
    }),
    ...RESPONSE_MISSING,
  },
  when: QUESTION_CONDITIONS,
  fault(state) {
    const span = Number(state.to) - Number(state.from);
    const fits = Number.isInteger(state.from) && Number.isInteger(span) && span >= 0 && span <= WIDEST_RANGE;
    return questionFault(state) || (!fits && 'The groups must run from one whole number up to another.');
  },
  syntax: (state, data) =>
    multipleResponse(state, data, (names) => [
      sub('VARIABLES', call(state.group, `${state.from}, ${state.to}`)),
      sub('TABLES', state.transposed ? [state.group, 'BY', names] : [names, 'BY', state.group]),
      sub('CELLS', state.cells),
      sub('BASE', state.base),
    ]),
});
