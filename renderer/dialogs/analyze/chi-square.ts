import { analysis } from '../framework/dialog';
import { flag, number, numbers } from '../framework/fields';
import { parseNumbers, sub, words } from '../framework/syntax';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';

const BOUND = { integer: true, min: -50_000, max: 49_999, indent: true };

export default analysis({
  title: 'Chi-Square Test',
  summary: 'Tests whether the categories of a variable occur in the expected proportions.',
  command: 'NPAR TESTS',
  fields: {
    variables: TEST_VARIABLES,
    expected: numbers('Expected shares', {
      above: 0,
      placeholder: 'all equal',
      hint: 'One number for each category, from the lowest value up.',
    }),
    ranged: flag('Use a range of whole numbers as the categories'),
    low: number('From', undefined, BOUND),
    high: number('To', undefined, BOUND),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: { ...NONPARAMETRIC_CONDITIONS, low: ({ ranged }) => ranged, high: ({ ranged }) => ranged },
  fault: ({ ranged, low, high }) => ranged && low >= high && 'The range must end above its start.',
  syntax: (state) =>
    nonparametricTests(
      state,
      sub('CHISQUARE', state.variables, state.ranged && `(${state.low}, ${state.high})`),
      sub('EXPECTED', words(parseNumbers(state.expected)) || 'EQUAL'),
    ),
});
