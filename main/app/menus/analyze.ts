import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const analyzeMenu: MenuTemplate = {
  label: 'Analyze',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    {
      label: 'Descriptive Statistics',
      items: [
        { label: 'Frequencies…', action: 'dialog.frequencies', keywords: ['count', 'median', 'mode', 'percentiles'] },
        { label: 'Descriptives…', action: 'dialog.descriptives', keywords: ['mean', 'standard deviation', 'z-scores'] },
      ],
    },
  ],
};
