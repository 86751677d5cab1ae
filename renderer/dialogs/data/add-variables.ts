import { dialog } from '../framework/dialog';
import { choice, newName, section, variables } from '../framework/fields';
import { after, command, sub } from '../framework/syntax';
import { dropping, mergeFault, OTHER_DATA, otherInput, pairing, planMerge } from './merge-plan';

export default dialog({
  title: 'Merge Files: Add Variables',
  summary: 'Puts the variables of other data beside these, for the same cases.',
  command: 'MATCH FILES',
  formWidth: 620,
  height: 860,
  fields: {
    other: OTHER_DATA,
    method: choice('Match cases', {
      keys: 'One to one, by key variables',
      lookup: 'Many to one: look each case up in the other data',
      table: 'One to many: look each case of the other data up here',
      order: 'One to one, by their order',
    }),
    keys: variables('Key variables', { rows: 1, hint: 'The result is sorted by them.' }),
    pairing: pairing('variables'),
    ...section('Options', {
      source: newName('Variable that is 1 where the other data had the case (optional)', { optional: true }),
      first: newName('Variable that marks the first case of each key (optional)', { optional: true }),
      last: newName('Variable that marks the last case of each key (optional)', { optional: true }),
    }),
  },
  when: {
    keys: ({ method }) => method !== 'order',
    pairing: ({ other }) => other.place !== '',
    first: ({ keys }) => keys.length > 0,
    last: ({ keys }) => keys.length > 0,
  },
  fault: (state, data) =>
    mergeFault(planMerge('variables', state, data), [state.source, state.first, state.last], data),
  syntax(state, data) {
    const { method, keys } = state;
    const lines = planMerge('variables', state, data);
    const sort = keys.length > 0 && 'SORT';
    return command(
      'MATCH FILES',
      [method === 'table' ? 'TABLE=*' : 'FILE=*', sort],
      [otherInput(method === 'lookup' ? 'TABLE' : 'FILE', state.other, lines), sub('IN', state.source), sort],
      after('BY', keys),
      [sub('FIRST', state.first), sub('LAST', state.last)],
      dropping(lines),
    );
  },
});
