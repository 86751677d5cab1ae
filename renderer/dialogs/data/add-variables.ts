import { dialog } from '../framework/dialog';
import { choice, newName, section, variables } from '../framework/fields';
import { after, command, sub } from '../framework/syntax';
import { dropping, GROUP_MARKS, mergeFault, OTHER_DATA, otherInput, pairing, planMerge } from './merge-plan';

export default dialog({
  title: 'Merge Files: Add Variables',
  summary: 'Puts the variables of other data beside these, for the same cases.',
  command: 'MATCH FILES',
  formWidth: 420,
  aside: 'pairing',
  fields: {
    other: OTHER_DATA,
    method: choice('Match cases', {
      keys: 'One to one, by key variables',
      lookup: 'Many to one: look each case up in the other data',
      table: 'One to many: look the other data’s cases up here',
      order: 'One to one, by their order',
    }),
    keys: variables('Key variables', { rows: 1, hint: 'The result is sorted by them.' }),
    pairing: pairing('variables'),
    ...section('Options', {
      source: newName('Source indicator', {
        optional: true,
        hint: 'Optional: a new variable that is 1 in cases that the other data had.',
      }),
      ...GROUP_MARKS,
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
