import { analysis } from '../framework/dialog';
import { variables } from '../framework/fields';
import { command } from '../framework/syntax';
import { GLM_CONDITIONS, GLM_OPTIONS, glmFault, glmSubcommands, modelLists, PREDICTORS } from './glm-fields';

export default analysis({
  title: 'Multivariate',
  summary: 'Analyses the variance of several outcomes together.',
  command: 'GLM',
  fields: { dependents: variables('Dependent variables', { type: 'numeric', min: 2 }), ...PREDICTORS, ...GLM_OPTIONS },
  when: GLM_CONDITIONS,
  fault: (state) => glmFault(state),
  syntax: (state) => command(['GLM', state.dependents, modelLists(state)], glmSubcommands(state)),
});
