import { analysis } from '../framework/dialog';
import { number, variables } from '../framework/fields';
import { command, sub } from '../framework/syntax';
import { MISSING_BY_ANALYSIS } from './shared-fields';
import { T_TEST_OPTIONS, tTestOptions } from './t-test-fields';

export default analysis({
  title: 'One-Sample T Test',
  summary: 'Tests whether a mean differs from a given value.',
  command: 'T-TEST',
  fields: {
    variables: variables('Test variables', { type: 'numeric', rows: 4 }),
    testValue: number('Test value', 0),
    ...T_TEST_OPTIONS,
    ...MISSING_BY_ANALYSIS,
  },
  syntax: (state) =>
    command(['T-TEST', sub('TESTVAL', state.testValue)], sub('VARIABLES', state.variables), tTestOptions(state)),
});
