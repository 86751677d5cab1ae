import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const graphsMenu: MenuTemplate = {
  label: 'Graphs',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    { label: 'Bar…', action: 'dialog.bar', keywords: ['column chart', 'clustered', 'stacked'] },
    { label: 'Line…', action: 'dialog.line', keywords: ['trend', 'profile'] },
    { label: 'Pie…', action: 'dialog.pie', keywords: ['shares'] },
    { label: 'Boxplot…', action: 'dialog.boxplot', keywords: ['box and whisker', 'outliers'] },
    { label: 'Error Bar…', action: 'dialog.errorBar', keywords: ['confidence interval', 'means plot'] },
    { label: 'Scatter…', action: 'dialog.scatter', keywords: ['scatterplot matrix', 'fit line', 'regression line'] },
    { label: 'Histogram…', action: 'dialog.histogram', keywords: ['distribution', 'normal curve'] },
  ],
};
