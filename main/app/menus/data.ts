import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const dataMenu: MenuTemplate = {
  label: 'Data',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [],
};
