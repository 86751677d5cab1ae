import { DOCUMENT_WINDOWS, SEPARATOR, type MenuTemplate } from './template';

export const transformMenu: MenuTemplate = {
  label: 'Transform',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    SEPARATOR,
    { label: 'Run Pending Transforms', action: 'transform.runPending', keywords: ['execute'] },
    { label: 'Discard Pending Transforms', action: 'transform.discardPending' },
  ],
};
