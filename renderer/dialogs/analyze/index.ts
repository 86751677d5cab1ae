import type { DialogRegistry } from '../registry';

export const ANALYZE_DIALOGS: DialogRegistry = {
  frequencies: () => import('./frequencies'),
  descriptives: () => import('./descriptives'),
};
