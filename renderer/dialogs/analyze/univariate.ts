import { analysis } from '../framework/dialog';
import { variable } from '../framework/fields';
import { command } from '../framework/syntax';
import { GLM_CONDITIONS, GLM_OPTIONS, glmFault, glmSubcommands, modelLists, PREDICTORS } from './glm-fields';

export default analysis({
  title: 'Univariate',
  summary: 'Analyses the variance of one outcome by any number of factors and covariates.',
  command: 'UNIANOVA',
  fields: { dependent: variable('Dependent variable', { type: 'numeric' }), ...PREDICTORS, ...GLM_OPTIONS },
  when: GLM_CONDITIONS,
  fault: (state) => glmFault(state),
  syntax: (state) => command(['UNIANOVA', state.dependent, modelLists(state)], glmSubcommands(state)),
});
