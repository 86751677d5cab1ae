import { analysis } from '../framework/dialog';
import { flags, value } from '../framework/fields';
import { call, literal, sub } from '../framework/syntax';
import { compareValues } from '../../../engine/values/value';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';
import { TWO_GROUPS } from './shared-fields';

export default analysis({
  title: 'Several Independent Samples',
  summary: 'Compares several groups without assuming a normal distribution.',
  command: 'NPAR TESTS',
  fields: {
    variables: TEST_VARIABLES,
    group: TWO_GROUPS.group,
    low: value('From', { of: 'group', indent: true }),
    high: value('To', { of: 'group', propose: -1, indent: true }),
    tests: flags('Tests', { 'K-W': 'Kruskal-Wallis H', MEDIAN: 'Median', 'J-T': 'Jonckheere-Terpstra' }, ['K-W'], {
      required: true,
    }),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: NONPARAMETRIC_CONDITIONS,
  fault: ({ low, high }) => compareValues(low!, high!) >= 0 && 'The range of groups must end above its start.',
  syntax(state) {
    const groups = call(state.group, `${literal(state.low)}, ${literal(state.high)}`);
    return nonparametricTests(
      state,
      state.tests.map((test) => sub(test, state.variables, 'BY', groups)),
    );
  },
});
