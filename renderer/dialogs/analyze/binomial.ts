import { analysis } from '../framework/dialog';
import { choice, number, value } from '../framework/fields';
import { call, literal, sub } from '../framework/syntax';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';
import { LEVEL, sameGroupsFault } from './shared-fields';

export default analysis({
  title: 'Binomial Test',
  summary: 'Tests whether one of two categories has a given share of the cases.',
  command: 'NPAR TESTS',
  fields: {
    variables: TEST_VARIABLES,
    share: number('Test proportion', 0.5, { ...LEVEL, hint: 'The share expected in group 1.' }),
    by: choice('Groups by', { data: 'The two values found', values: 'Two values', cut: 'A cut point' }, { menu: true }),
    first: value('Group 1', { of: 'variables', indent: true }),
    second: value('Group 2', { of: 'variables', propose: 1, indent: true }),
    cut: number('Cut point', undefined, { indent: true, hint: 'Group 1 has this value or less.' }),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: {
    ...NONPARAMETRIC_CONDITIONS,
    first: ({ by }) => by === 'values',
    second: ({ by }) => by === 'values',
    cut: ({ by }) => by === 'cut',
  },
  fault: sameGroupsFault,
  syntax(state) {
    const groups = { data: '', values: `(${literal(state.first)}, ${literal(state.second)})`, cut: `(${state.cut})` };
    return nonparametricTests(state, sub(call('BINOMIAL', state.share), state.variables, groups[state.by]));
  },
});
