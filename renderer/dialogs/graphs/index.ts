import type { DialogRegistry } from '../registry';

export const GRAPH_DIALOGS: DialogRegistry = {
  bar: () => import('./bar'),
  line: () => import('./line'),
  pie: () => import('./pie'),
  boxplot: () => import('./boxplot'),
  errorBar: () => import('./error-bar'),
  scatter: () => import('./scatter'),
  histogram: () => import('./histogram'),
};
