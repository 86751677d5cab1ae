import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const analyzeMenu: MenuTemplate = {
  label: 'Analyze',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [],
};
