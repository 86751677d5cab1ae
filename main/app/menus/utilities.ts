import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const utilitiesMenu: MenuTemplate = {
  label: 'Utilities',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    {
      label: 'Variables…',
      action: 'utilities.variables',
      keywords: ['variable information', 'dictionary', 'value labels'],
    },
    { label: 'Data File Comments…', action: 'dialog.comments', keywords: ['documents', 'notes', 'file label'] },
  ],
};
