import { analysis } from '../framework/dialog';
import { choice, section, variables } from '../framework/fields';
import { command, sub } from '../framework/syntax';
import { MISSING_BY_ANALYSIS, pairedLists } from './shared-fields';
import { T_TEST_OPTIONS, tTestOptions } from './t-test-fields';

export default analysis({
  title: 'Paired-Samples T Test',
  summary: 'Tests whether two measurements of the same cases have different means.',
  command: 'T-TEST',
  fields: {
    pairs: variables('Pairs', { type: 'numeric', pairs: true, rows: 4 }),
    ...T_TEST_OPTIONS,
    ...section('Options', {
      standardizer: choice('Standardize by', {
        SD: 'Standard deviation of the differences',
        CORRECTED_SD: 'The same, corrected for the correlation',
        AVERAGE: 'Average of the two variances',
      }),
    }),
    ...MISSING_BY_ANALYSIS,
  },
  when: { standardizer: ({ effectSizes }) => effectSizes },
  syntax: (state) =>
    command(['T-TEST', sub('PAIRS', pairedLists(state.pairs))], tTestOptions(state, state.standardizer)),
});
