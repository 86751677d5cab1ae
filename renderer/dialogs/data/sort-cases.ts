import { dialog } from '../framework/dialog';
import { command } from '../framework/syntax';
import { variableRows } from '../preparation/variable-rows';

export default dialog({
  title: 'Sort Cases',
  summary: 'Puts the cases in order. Later variables settle ties, and equal cases keep their order.',
  command: 'SORT CASES',
  formWidth: 500,
  fields: {
    keys: variableRows('Sort by', {
      ordered: true,
      columns: { order: { label: 'Order', width: 120, options: { A: 'Ascending', D: 'Descending' } } },
    }),
  },
  syntax: ({ keys }) => command(['SORT CASES BY', keys.map(({ variable, order }) => `${variable} (${order})`)]),
});
