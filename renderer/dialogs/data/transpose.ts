import { dialog } from '../framework/dialog';
import { variable, variables } from '../framework/fields';
import { command, sub } from '../framework/syntax';

export default dialog({
  title: 'Transpose',
  summary: 'Turns variables into cases, and cases into variables.',
  command: 'FLIP',
  formWidth: 380,
  height: 600,
  fields: {
    variables: variables('Variables', {
      type: 'numeric',
      rows: 6,
      hint: 'Each becomes a case. The other variables are left out.',
    }),
    names: variable('Name variable', { optional: true, categorical: true, hint: 'Its values name the new variables.' }),
  },
  syntax: ({ variables, names }) => command(['FLIP', sub('VARIABLES', variables)], sub('NEWNAMES', names)),
  cases: () => ({}),
});
