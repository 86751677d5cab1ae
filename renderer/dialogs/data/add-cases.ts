import { dialog } from '../framework/dialog';
import { newName, section, variables } from '../framework/fields';
import { after, command, sub } from '../framework/syntax';
import { dropping, GROUP_MARKS, mergeFault, OTHER_DATA, otherInput, pairing, planMerge } from './merge-plan';

export default dialog({
  title: 'Merge Files: Add Cases',
  summary: 'Puts the cases of other data below these. Variables of the same name go together.',
  command: 'ADD FILES',
  formWidth: 420,
  aside: 'pairing',
  fields: {
    other: OTHER_DATA,
    pairing: pairing('cases'),
    ...section('Options', {
      source: newName('Source indicator', {
        optional: true,
        hint: 'Optional: a new variable that is 1 in the added cases.',
      }),
      keys: variables('Interleave the cases by', { min: 0 }),
      ...GROUP_MARKS,
    }),
  },
  when: {
    pairing: ({ other }) => other.place !== '',
    first: ({ keys }) => keys.length > 0,
    last: ({ keys }) => keys.length > 0,
  },
  fault: (state, data) => mergeFault(planMerge('cases', state, data), [state.source, state.first, state.last], data),
  syntax(state, data) {
    const lines = planMerge('cases', state, data);
    const sort = state.keys.length > 0 && 'SORT';
    return command(
      'ADD FILES',
      ['FILE=*', sort],
      [otherInput('FILE', state.other, lines), sub('IN', state.source), sort],
      after('BY', state.keys),
      [sub('FIRST', state.first), sub('LAST', state.last)],
      dropping(lines),
    );
  },
});
