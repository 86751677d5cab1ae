import { analysis } from '../framework/dialog';
import { choice, flag, flags, section, variables } from '../framework/fields';
import { command, sub } from '../framework/syntax';
import { exclusion, USER_MISSING } from './shared-fields';

const STATISTICS = {
  MEAN: 'Mean',
  STDDEV: 'Standard deviation',
  MINIMUM: 'Minimum',
  MAXIMUM: 'Maximum',
  SUM: 'Sum',
  VARIANCE: 'Variance',
  RANGE: 'Range',
  SEMEAN: 'S.E. of the mean',
  SKEWNESS: 'Skewness',
  KURTOSIS: 'Kurtosis',
};

export default analysis({
  title: 'Descriptives',
  summary: 'Summarises numeric variables in one table, and can save their z-scores.',
  command: 'DESCRIPTIVES',
  fields: {
    variables: variables('Variables', { type: 'numeric', rows: 5 }),
    save: flag('Save z-scores as variables'),
    ...section('Statistics', {
      statistics: flags('Statistics', STATISTICS, ['MEAN', 'STDDEV', 'MINIMUM', 'MAXIMUM'], { required: true }),
    }),
    ...section('Order', {
      sort: choice('Order by', { NONE: 'Variable list', NAME: 'Name', ...STATISTICS }, { menu: true }),
      direction: choice('Direction', { A: 'Ascending', D: 'Descending' }),
    }),
    ...section('Missing values', { missing: exclusion('VARIABLE', 'By variable'), userMissing: USER_MISSING }),
  },
  when: { direction: ({ sort }) => sort !== 'NONE' },
  syntax: (state) =>
    command(
      ['DESCRIPTIVES', sub('VARIABLES', state.variables)],
      sub('STATISTICS', state.statistics),
      state.sort !== 'NONE' && sub('SORT', state.sort, `(${state.direction})`),
      sub('MISSING', state.missing === 'LISTWISE' && 'LISTWISE', state.userMissing && 'INCLUDE'),
      state.save && 'SAVE',
    ),
});
