import { analysis } from '../framework/dialog';
import { flags, number } from '../framework/fields';
import { call, sub } from '../framework/syntax';
import {
  NONPARAMETRIC_CONDITIONS,
  NONPARAMETRIC_OPTIONS,
  nonparametricTests,
  TEST_VARIABLES,
} from './nonparametric-fields';

export default analysis({
  title: 'Runs Test',
  summary: 'Tests whether high and low values follow each other in random order.',
  command: 'NPAR TESTS',
  fields: {
    variables: TEST_VARIABLES,
    cuts: flags('Cut at', { MEDIAN: 'Median', MEAN: 'Mean', MODE: 'Mode', value: 'A value' }, ['MEDIAN'], {
      required: true,
    }),
    cut: number('Cut point'),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: { ...NONPARAMETRIC_CONDITIONS, cut: ({ cuts }) => cuts.includes('value') },
  syntax: (state) =>
    nonparametricTests(
      state,
      state.cuts.map((cut) => sub(call('RUNS', cut === 'value' ? state.cut : cut), state.variables)),
    ),
});
