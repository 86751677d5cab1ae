import { dialog } from '../framework/dialog';
import { choice, flag, variables } from '../framework/fields';
import { command, commands } from '../framework/syntax';
import { namesOfIds } from './current-names';

export default dialog({
  title: 'Split File',
  summary: 'Repeats every analysis for each group of cases, until you turn it off.',
  command: 'SPLIT FILE',
  formWidth: 500,
  fields: {
    layout: choice('Analyses', {
      off: 'Analyze all cases, without groups',
      layered: 'Compare groups in one table',
      separate: 'Organize output by groups',
    }),
    groups: variables('Groups based on', { categorical: true }),
    sort: flag('Sort the cases by these variables first', true, {
      hint: 'Each run of equal values is a group, so the cases must be in order.',
    }),
  },
  when: { groups: ({ layout }) => layout !== 'off', sort: ({ layout }) => layout !== 'off' },
  current(data) {
    const { splitIds, splitLayout } = data.dictionary.properties;
    return splitIds.length ? { layout: splitLayout, groups: namesOfIds(splitIds, data) } : { layout: 'off' as const };
  },
  syntax: ({ layout, groups, sort }) =>
    layout === 'off'
      ? 'SPLIT FILE OFF.'
      : commands(
          sort && command(['SORT CASES BY', groups]),
          command(['SPLIT FILE', layout.toUpperCase(), 'BY', groups]),
        ),
});
