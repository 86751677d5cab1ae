import { analysis } from '../framework/dialog';
import { flag } from '../framework/fields';
import { call } from '../framework/syntax';
import { CHART_OPTIONS, graph } from './chart-fields';
import { hasSeries, SUMMARY, SUMMARY_CONDITIONS, summaryFault, summarySubcommands } from './summary-fields';

export default analysis({
  title: 'Bar Chart',
  summary: 'Draws a bar for the count, the mean or another statistic of each category.',
  command: 'GRAPH',
  fields: { ...SUMMARY, stacked: flag('Stack the bars'), ...CHART_OPTIONS },
  when: { ...SUMMARY_CONDITIONS, stacked: (state) => hasSeries(state) && state.interval === 'NONE' },
  fault: summaryFault,
  syntax(state) {
    const kind = state.stacked ? 'STACKED' : hasSeries(state) ? 'GROUPED' : 'SIMPLE';
    return graph(state, summarySubcommands(call('BAR', kind), state));
  },
});
