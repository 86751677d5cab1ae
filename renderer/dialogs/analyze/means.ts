import { analysis } from '../framework/dialog';
import { choice, flags, section, variables } from '../framework/fields';
import { after, command, sub, words } from '../framework/syntax';
import { CELL_STATISTICS } from './shared-fields';

export default analysis({
  title: 'Means',
  summary: 'Shows means and other statistics for each group.',
  command: 'MEANS',
  fields: {
    dependents: variables('Dependent variables', { type: 'numeric' }),
    groups: variables('Grouping variables', { min: 0, max: 10, rows: 2, categorical: true }),
    layout: choice('With several', { layered: 'Groups within groups', separate: 'A table for each' }, { menu: true }),
    ...section('Statistics', {
      cells: flags('Statistics', CELL_STATISTICS, ['MEAN', 'COUNT', 'STDDEV'], { required: true }),
      anova: flags('Tests', { ANOVA: 'ANOVA and eta', LINEARITY: 'Test of linearity' }),
    }),
    ...section('Missing values', {
      missing: choice('User-missing values', {
        TABLE: 'Leave out',
        DEPENDENT: 'Count those of the dependents as valid',
        INCLUDE: 'Count all as valid',
      }),
    }),
  },
  when: { layout: ({ groups }) => groups.length > 1, anova: ({ groups }) => groups.length > 0 },
  syntax: (state) =>
    command(
      [
        'MEANS',
        sub('TABLES', state.dependents, after('BY', state.groups.join(state.layout === 'layered' ? ' BY ' : ' '))),
      ],
      sub('CELLS', state.cells),
      // With this subcommand, MEANS shows more decimals than the variables have.
      sub('STATISTICS', words(state.anova) || 'NONE'),
      state.missing !== 'TABLE' && sub('MISSING', state.missing),
    ),
});
