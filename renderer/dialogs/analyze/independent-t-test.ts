import { analysis } from '../framework/dialog';
import { choice, number, variables } from '../framework/fields';
import { call, command, literal, sub } from '../framework/syntax';
import { MISSING_BY_ANALYSIS, sameGroupsFault, TWO_GROUPS } from './shared-fields';
import { T_TEST_OPTIONS, tTestOptions } from './t-test-fields';

export default analysis({
  title: 'Independent-Samples T Test',
  summary: 'Tests whether two groups of cases have different means.',
  command: 'T-TEST',
  fields: {
    variables: variables('Test variables', { type: 'numeric', rows: 4 }),
    group: TWO_GROUPS.group,
    by: choice('Groups by', { values: 'Two values', cut: 'A cut point' }, { menu: true, indent: true }),
    first: TWO_GROUPS.first,
    second: TWO_GROUPS.second,
    cut: number('Cut point', undefined, { indent: true, hint: 'Group 1 has this value or more.' }),
    ...T_TEST_OPTIONS,
    ...MISSING_BY_ANALYSIS,
  },
  when: {
    by: ({ group }, data) => data.lookup(group)?.width === 0,
    first: ({ by }) => by === 'values',
    second: ({ by }) => by === 'values',
    cut: ({ by }) => by === 'cut',
  },
  fault: sameGroupsFault,
  syntax(state) {
    const groups = state.by === 'cut' ? state.cut : `${literal(state.first)}, ${literal(state.second)}`;
    return command(
      ['T-TEST', sub('GROUPS', call(state.group, groups))],
      sub('VARIABLES', state.variables),
      tTestOptions(state),
    );
  },
});
