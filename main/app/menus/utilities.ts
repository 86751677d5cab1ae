import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const utilitiesMenu: MenuTemplate = {
  label: 'Utilities',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [],
};
