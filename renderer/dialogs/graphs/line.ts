import { analysis } from '../framework/dialog';
import { call } from '../framework/syntax';
import { CHART_OPTIONS, graph } from './chart-fields';
import { hasSeries, SUMMARY, SUMMARY_CONDITIONS, summaryFault, summarySubcommands } from './summary-fields';

export default analysis({
  title: 'Line Chart',
  summary: 'Joins the counts, means or other statistics of ordered categories.',
  command: 'GRAPH',
  fields: { ...SUMMARY, ...CHART_OPTIONS },
  when: SUMMARY_CONDITIONS,
  fault: summaryFault,
  syntax: (state) => graph(state, summarySubcommands(call('LINE', hasSeries(state) ? 'MULTIPLE' : 'SIMPLE'), state)),
});
