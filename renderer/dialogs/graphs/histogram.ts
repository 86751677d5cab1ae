import { analysis } from '../framework/dialog';
import { flag, variable } from '../framework/fields';
import { sub } from '../framework/syntax';
import { CHART_OPTIONS, graph } from './chart-fields';

export default analysis({
  title: 'Histogram',
  summary: 'Shows the distribution of a numeric variable.',
  command: 'GRAPH',
  fields: { variable: variable('Variable', { type: 'numeric' }), normal: flag('Normal curve'), ...CHART_OPTIONS },
  when: { report: ({ panels }) => panels.length > 0, byVariable: () => false },
  syntax: (state) => graph(state, sub(state.normal ? 'HISTOGRAM(NORMAL)' : 'HISTOGRAM', state.variable)),
});
