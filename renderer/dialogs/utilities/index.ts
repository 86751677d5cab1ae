import type { DialogRegistry } from '../registry';

export const UTILITY_DIALOGS: DialogRegistry = {
  comments: () => import('./comments'),
};
