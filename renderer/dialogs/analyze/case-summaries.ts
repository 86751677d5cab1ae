import { analysis } from '../framework/dialog';
import { flag, flags, number, section, text, variables } from '../framework/fields';
import { after, command, quote, sub, words } from '../framework/syntax';
import { CELL_STATISTICS, USER_MISSING } from './shared-fields';

export default analysis({
  title: 'Case Summaries',
  summary: 'Lists cases in groups, with statistics for each group.',
  command: 'SUMMARIZE',
  fields: {
    variables: variables('Variables'),
    groups: variables('Grouping variables', { min: 0, max: 10, categorical: true }),
    list: flag('List the cases', true),
    limited: flag('Limit the number of cases', true, { indent: true }),
    limit: number('Use only the first', 100, { integer: true, min: 1, indent: true }),
    validOnly: flag('Only valid cases', true, { indent: true }),
    caseNumbers: flag('Case numbers', false, { indent: true }),
    ...section('Statistics', {
      cells: flags('Statistics', CELL_STATISTICS, ['COUNT']),
      totals: flag('Totals', true),
      anova: flags('Tests', { ANOVA: 'ANOVA and eta', LINEARITY: 'Test of linearity' }),
    }),
    ...section('Titles', { title: text('Title', { placeholder: 'Case Summaries' }), caption: text('Caption') }),
    ...section('Missing values', { listwise: flag('Exclude cases listwise'), userMissing: USER_MISSING }),
  },
  when: {
    limited: ({ list }) => list,
    limit: ({ list, limited }) => list && limited,
    validOnly: ({ list }) => list,
    caseNumbers: ({ list }) => list,
    anova: ({ groups }) => groups.length > 0,
  },
  fault: ({ list, cells }) => !list && cells.length === 0 && 'List the cases, or choose a statistic.',
  syntax(state) {
    const listing = [
      state.validOnly ? 'VALIDLIST' : 'LIST',
      state.caseNumbers ? 'CASENUM' : 'NOCASENUM',
      state.limited && sub('LIMIT', state.limit),
    ];
    return command(
      'SUMMARIZE',
      sub(
        'TABLES',
        state.variables,
        state.groups.map((group) => after('BY', group)),
      ),
      sub('FORMAT', state.list ? listing : 'NOLIST', state.totals ? 'TOTAL' : 'NOTOTAL'),
      state.title && sub('TITLE', quote(state.title)),
      state.caption && sub('FOOTNOTE', quote(state.caption)),
      sub('MISSING', state.listwise && 'TABLE', state.userMissing && 'INCLUDE'),
      sub('CELLS', words(state.cells) || 'NONE'),
      sub('STATISTICS', state.anova),
    );
  },
});
