import { analysis } from '../framework/dialog';
import { choice, variables } from '../framework/fields';
import { after, call, sub } from '../framework/syntax';
import {
  CHART_OPTIONS,
  graph,
  INTERVAL_CONDITIONS,
  INTERVAL_KINDS,
  INTERVAL_SIZES,
  intervalSize,
} from './chart-fields';
import { breakdownFault, SUMMARY } from './summary-fields';

export default analysis({
  title: 'Error Bar Chart',
  summary: 'Draws means with their confidence intervals, standard errors or standard deviations.',
  command: 'GRAPH',
  fields: {
    measured: variables('Variables', { type: 'numeric', rows: 2 }),
    category: SUMMARY.category,
    series: SUMMARY.series,
    interval: choice('Bars show', INTERVAL_KINDS, { menu: true }),
    ...INTERVAL_SIZES,
    ...CHART_OPTIONS,
  },
  when: INTERVAL_CONDITIONS,
  fault: breakdownFault,
  syntax(state) {
    const chart = call('ERRORBAR', state.interval === 'SE' ? 'STERROR' : state.interval, intervalSize(state));
    return graph(state, sub(chart, state.measured, after('BY', state.category), after('BY', state.series)));
  },
});
