import { analysis } from '../framework/dialog';
import { flags } from '../framework/fields';
import { sub } from '../framework/syntax';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';

export default analysis({
  title: 'Several Related Samples',
  summary: 'Compares several measurements of the same cases without assuming a normal distribution.',
  command: 'NPAR TESTS',
  fields: {
    variables: { ...TEST_VARIABLES, min: 2 },
    tests: flags('Tests', { FRIEDMAN: 'Friedman', KENDALL: 'Kendall’s W', COCHRAN: 'Cochran’s Q' }, ['FRIEDMAN'], {
      required: true,
    }),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: NONPARAMETRIC_CONDITIONS,
  syntax: (state) =>
    nonparametricTests(
      state,
      state.tests.map((test) => sub(test, state.variables)),
    ),
});
