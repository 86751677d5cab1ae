import { analysis } from '../framework/dialog';
import { choice, flag, flags, number, optionalNumber, section, variables } from '../framework/fields';
import { after, call, command, sub, words } from '../framework/syntax';

export default analysis({
  title: 'Crosstabs',
  summary: 'Counts the cases in each combination of categories, and tests whether the variables are related.',
  command: 'CROSSTABS',
  fields: {
    rows: variables('Rows', { rows: 2, usuallyOne: true }),
    columns: variables('Columns', { rows: 2, usuallyOne: true }),
    layers: variables('Layers', { min: 0, max: 8 }),
    barChart: flag('Clustered bar charts'),
    ...section('Statistics', {
      tests: flags('Tests', { CHISQ: 'Chi-square', MCNEMAR: 'McNemar', CMH: 'Mantel-Haenszel' }),
      oddsRatio: number('Test the common odds ratio against', 1, { above: 0 }),
      nominal: flags('Nominal', { PHI: 'Phi and Cramér’s V', CC: 'Contingency', LAMBDA: 'Lambda', UC: 'Uncertainty' }),
      ordinal: flags('Ordinal', { GAMMA: 'Gamma', D: 'Somers’ d', BTAU: 'Kendall’s tau-b', CTAU: 'Kendall’s tau-c' }),
      other: flags('Other measures', { CORR: 'Correlations', ETA: 'Eta', KAPPA: 'Kappa', RISK: 'Odds ratio and risk' }),
    }),
    ...section('Cells', {
      counts: flags('Counts', { COUNT: 'Observed', EXPECTED: 'Expected' }, ['COUNT']),
      percentages: flags('Percentages', { ROW: 'Row', COLUMN: 'Column', TOTAL: 'Total' }),
      residuals: flags('Residuals', { RESID: 'Unstandardized', SRESID: 'Standardized', ASRESID: 'Adjusted' }),
      proportions: choice(
        'Compare columns',
        { NONE: 'No', PROP: 'By z tests', BPROP: 'By z tests, Bonferroni' },
        { menu: true },
      ),
      hideBelow: optionalNumber('Hide counts below', { integer: true, min: 2 }),
      rounding: choice(
        'Fractional weights',
        {
          'ROUND CELL': 'Round cell counts',
          'TRUNCATE CELL': 'Truncate cell counts',
          'ROUND CASE': 'Round case weights',
          'TRUNCATE CASE': 'Truncate case weights',
          ASIS: 'Leave as they are',
        },
        { menu: true },
      ),
    }),
    ...section('Format', {
      tables: flag('Show the tables', true),
      order: choice('Order of values', { AVALUE: 'Ascending', DVALUE: 'Descending' }),
      missing: choice('User-missing values', {
        TABLE: 'Leave out',
        REPORT: 'Show, but do not count',
        INCLUDE: 'Count as valid',
      }),
    }),
  },
  when: { oddsRatio: ({ tests }) => tests.includes('CMH') },
  syntax(state) {
    const tests = state.tests.map((test) => (test === 'CMH' ? call(test, state.oddsRatio) : test));
    const cells = words(
      state.counts,
      state.percentages,
      state.residuals,
      state.proportions !== 'NONE' && state.proportions,
    );
    return command(
      'CROSSTABS',
      sub(
        'TABLES',
        state.rows,
        'BY',
        state.columns,
        state.layers.map((layer) => after('BY', layer)),
      ),
      sub('FORMAT', state.order === 'DVALUE' && 'DVALUE', !state.tables && 'NOTABLES'),
      sub('STATISTICS', tests, state.nominal, state.ordinal, state.other),
      sub('CELLS', cells || 'NONE'),
      sub('COUNT', state.rounding),
      after('HIDESMALLCOUNTS', sub('COUNT', state.hideBelow)),
      state.missing !== 'TABLE' && sub('MISSING', state.missing),
      state.barChart && 'BARCHART',
    );
  },
});
