import { analysis } from '../framework/dialog';
import { choice, flag, flags, section, variables } from '../framework/fields';
import { command, sub } from '../framework/syntax';
import { exclusion, missingSubcommand, USER_MISSING } from './shared-fields';

export default analysis({
  title: 'Partial Correlations',
  summary: 'Correlates variables while others are held constant.',
  command: 'PARTIAL CORR',
  fields: {
    variables: variables('Variables', { type: 'numeric', min: 2, rows: 4 }),
    controls: variables('Controlling for', { type: 'numeric', rows: 2 }),
    ...section('Options', {
      tails: choice('Test of significance', { TWOTAIL: 'Two-tailed', ONETAIL: 'One-tailed' }),
      statistics: flags('Statistics', {
        DESCRIPTIVES: 'Means and standard deviations',
        CORR: 'Zero-order correlations',
      }),
      condensed: flag('Flags in place of significance levels'),
    }),
    ...section('Missing values', { missing: exclusion('ANALYSIS', 'Pairwise', 'LISTWISE'), userMissing: USER_MISSING }),
  },
  syntax: (state) =>
    command(
      'PARTIAL CORR',
      sub('VARIABLES', state.variables, 'BY', state.controls),
      sub('SIGNIFICANCE', state.tails),
      sub('STATISTICS', state.statistics),
      state.condensed && 'FORMAT=CONDENSED',
      missingSubcommand(state),
    ),
});
