import { analysis } from '../framework/dialog';
import { flags } from '../framework/fields';
import { call, literal, sub } from '../framework/syntax';
import { compareValues } from '../../../engine/values/value';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';
import { sameGroupsFault, TWO_GROUPS } from './shared-fields';

export default analysis({
  title: 'Two Independent Samples',
  summary: 'Compares two groups without assuming a normal distribution.',
  command: 'NPAR TESTS',
  fields: {
    variables: TEST_VARIABLES,
    ...TWO_GROUPS,
    tests: flags('Tests', { 'M-W': 'Mann-Whitney U', 'K-S': 'Kolmogorov-Smirnov', MEDIAN: 'Median' }, ['M-W'], {
      required: true,
    }),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: NONPARAMETRIC_CONDITIONS,
  fault: sameGroupsFault,
  syntax(state) {
    const groups = [state.first!, state.second!];
    // MEDIAN reads ascending values as a range, and descending ones as two groups.
    const listed = (test: string): string =>
      (test === 'MEDIAN' ? [...groups].sort((a, b) => compareValues(b, a)) : groups).map(literal).join(', ');
    return nonparametricTests(
      state,
      state.tests.map((test) => sub(test, state.variables, 'BY', call(state.group, listed(test)))),
    );
  },
});
