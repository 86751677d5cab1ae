import { analysis } from '../framework/dialog';
import { flags, variables } from '../framework/fields';
import { sub } from '../framework/syntax';
import { NONPARAMETRIC_CONDITIONS, NONPARAMETRIC_OPTIONS, nonparametricTests } from './nonparametric-fields';
import { pairedLists } from './shared-fields';

export default analysis({
  title: 'Two Related Samples',
  summary: 'Compares two measurements of the same cases without assuming a normal distribution.',
  command: 'NPAR TESTS',
  fields: {
    pairs: variables('Pairs', { type: 'numeric', pairs: true, rows: 4 }),
    tests: flags('Tests', { WILCOXON: 'Wilcoxon', SIGN: 'Sign', MCNEMAR: 'McNemar' }, ['WILCOXON'], { required: true }),
    ...NONPARAMETRIC_OPTIONS,
  },
  when: NONPARAMETRIC_CONDITIONS,
  syntax: (state) =>
    nonparametricTests(
      state,
      state.tests.map((test) => sub(test, pairedLists(state.pairs))),
    ),
});
