import { analysis } from '../framework/dialog';
import { choice, flag, flags, section, variables } from '../framework/fields';
import { after, call, command, commands, sub, words, type Part } from '../framework/syntax';
import { CONFIDENCE, exclusion, missingSubcommand, USER_MISSING } from './shared-fields';

export default analysis({
  title: 'Bivariate Correlations',
  summary: 'Measures how strongly each pair of variables is related.',
  command: 'CORRELATIONS',
  fields: {
    variables: variables('Variables', { type: 'numeric', rows: 4 }),
    others: variables('Correlate only with', { type: 'numeric', min: 0 }),
    coefficients: flags(
      'Coefficients',
      { PEARSON: 'Pearson', SPEARMAN: 'Spearman', KENDALL: 'Kendall’s tau-b' },
      ['PEARSON'],
      { required: true },
    ),
    ...section('Options', {
      tails: choice('Test of significance', { TWOTAIL: 'Two-tailed', ONETAIL: 'One-tailed' }),
      marks: flag('Flag significant correlations', true),
      intervals: flag('Confidence intervals'),
      confidence: { ...CONFIDENCE, indent: true },
      bias: flag('Adjust Pearson’s for bias', false, { indent: true }),
      method: choice(
        'Spearman’s by',
        { FHP: 'Fieller, Hartley, Pearson', BW: 'Bonett and Wright', CC: 'Caruso and Cliff' },
        { menu: true, indent: true },
      ),
      layout: choice(
        'Show',
        { FULL: 'Full matrix', LOWER: 'Lower triangle', LNODIAG: 'Below the diagonal' },
        { menu: true },
      ),
      statistics: flags('Statistics', {
        DESCRIPTIVES: 'Means and standard deviations',
        XPROD: 'Cross-products and covariances',
      }),
    }),
    ...section('Missing values', { missing: exclusion('PAIRWISE', 'Pairwise'), userMissing: USER_MISSING }),
  },
  when: {
    confidence: ({ intervals }) => intervals,
    bias: ({ intervals, coefficients }) => intervals && coefficients.includes('PEARSON'),
    method: ({ intervals, coefficients }) => intervals && coefficients.includes('SPEARMAN'),
    layout: ({ others }) => others.length === 0,
    statistics: ({ coefficients }) => coefficients.includes('PEARSON'),
  },
  fault: (state) => state.variables.length + state.others.length < 2 && 'Add a second variable.',
  syntax(state) {
    const lists = sub('VARIABLES', state.variables, after('WITH', state.others));
    const print = [state.tails, state.marks ? 'NOSIG' : 'SIG', state.layout];
    const interval = (more: Part): Part => state.intervals && words('CI', call('CILEVEL', state.confidence), more);
    const ranks = state.coefficients.filter((coefficient) => coefficient !== 'PEARSON');
    const missing = missingSubcommand(state);
    return commands(
      state.coefficients.includes('PEARSON') &&
        command(
          'CORRELATIONS',
          lists,
          sub('PRINT', print),
          sub('STATISTICS', state.statistics),
          interval(state.bias && 'BIAS(TRUE)'),
          missing,
        ),
      ranks.length > 0 &&
        command(
          'NONPAR CORR',
          lists,
          sub('PRINT', ranks.length > 1 ? 'BOTH' : ranks, print),
          interval(ranks.includes('SPEARMAN') && call('METHOD', state.method)),
          missing,
        ),
    );
  },
});
