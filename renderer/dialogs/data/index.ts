import type { DialogRegistry } from '../registry';

export const DATA_DIALOGS: DialogRegistry = {
  responseSets: () => import('./response-sets'),
  sortCases: () => import('./sort-cases'),
  sortVariables: () => import('./sort-variables'),
  transpose: () => import('./transpose'),
  addCases: () => import('./add-cases'),
  addVariables: () => import('./add-variables'),
  variablesToCases: () => import('./variables-to-cases'),
  casesToVariables: () => import('./cases-to-variables'),
  aggregate: () => import('./aggregate'),
  splitFile: () => import('./split-file'),
  selectCases: () => import('./select-cases'),
  weightCases: () => import('./weight-cases'),
};
