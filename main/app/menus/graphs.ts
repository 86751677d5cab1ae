import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const graphsMenu: MenuTemplate = {
  label: 'Graphs',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [],
};
