import { analysis } from '../framework/dialog';
import { flag, section, variable, variables } from '../framework/fields';
import { after, command, sub } from '../framework/syntax';
import { exclusion, USER_MISSING } from '../analyze/shared-fields';

export default analysis({
  title: 'Boxplot',
  summary: 'Shows medians, quartiles and outliers, overall or in groups.',
  command: 'EXAMINE',
  fields: {
    variables: variables('Variables', { type: 'numeric' }),
    category: variable('Category axis', { optional: true, categorical: true }),
    cluster: variable('Cluster by', { optional: true, categorical: true }),
    id: variable('Label outliers by', { optional: true, categorical: true }),
    together: flag('All variables in one chart', true),
    ...section('Missing values', {
      missing: exclusion('PAIRWISE', 'By variable', 'LISTWISE'),
      report: flag('Show missing values as categories'),
      userMissing: USER_MISSING,
    }),
  },
  when: { together: (state) => state.variables.length > 1 },
  fault: ({ category, cluster }) => cluster !== '' && category === '' && 'Add a variable to “Category axis”.',
  syntax: (state) =>
    command(
      ['EXAMINE', sub('VARIABLES', state.variables, after('BY', state.category), after('BY', state.cluster))],
      'PLOT=BOXPLOT',
      'STATISTICS=NONE',
      state.together && state.variables.length > 1 && 'COMPARE=VARIABLES',
      state.category && 'NOTOTAL',
      sub('ID', state.id),
      sub('MISSING', state.missing, state.report && 'REPORT', state.userMissing && 'INCLUDE'),
    ),
});
