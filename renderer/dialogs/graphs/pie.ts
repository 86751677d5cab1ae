import { analysis } from '../framework/dialog';
import { choice, variable } from '../framework/fields';
import { call, sub } from '../framework/syntax';
import { CHART_OPTIONS, graph } from './chart-fields';

export default analysis({
  title: 'Pie Chart',
  summary: 'Shows the share of each category in the whole.',
  command: 'GRAPH',
  fields: {
    category: variable('Slices by', { categorical: true }),
    summed: variable('Sum of', { type: 'numeric', optional: true, hint: 'Leave it empty to count cases.' }),
    count: choice('Show', { COUNT: 'Number of cases', PCT: 'Percentage of cases' }, { menu: true }),
    ...CHART_OPTIONS,
  },
  when: { count: ({ summed }) => summed === '', byVariable: () => false },
  syntax: (state) => graph(state, sub('PIE', call('SUM', state.summed) || state.count, 'BY', state.category)),
});
