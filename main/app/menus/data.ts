import { DOCUMENT_WINDOWS, SEPARATOR, type MenuTemplate } from './template';

export const dataMenu: MenuTemplate = {
  label: 'Data',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    {
      label: 'Define Multiple Response Sets…',
      action: 'dialog.responseSets',
      keywords: ['mrsets', 'check all that apply', 'multiple choice'],
    },
    SEPARATOR,
    { label: 'Sort Cases…', action: 'dialog.sortCases', keywords: ['order rows', 'arrange'] },
    { label: 'Sort Variables…', action: 'dialog.sortVariables', keywords: ['order columns', 'alphabetical'] },
    { label: 'Transpose…', action: 'dialog.transpose', keywords: ['flip', 'swap rows and columns'] },
    {
      label: 'Merge Files',
      items: [
        { label: 'Add Cases…', action: 'dialog.addCases', keywords: ['append', 'stack', 'add files', 'rbind'] },
        {
          label: 'Add Variables…',
          action: 'dialog.addVariables',
          keywords: ['join', 'match files', 'lookup table', 'vlookup'],
        },
      ],
    },
    {
      label: 'Restructure',
      items: [
        {
          label: 'Variables to Cases…',
          action: 'dialog.variablesToCases',
          keywords: ['wide to long', 'varstocases', 'reshape', 'pivot longer', 'melt'],
        },
        {
          label: 'Cases to Variables…',
          action: 'dialog.casesToVariables',
          keywords: ['long to wide', 'casestovars', 'reshape', 'pivot wider'],
        },
      ],
    },
    { label: 'Aggregate…', action: 'dialog.aggregate', keywords: ['group by', 'collapse', 'summarise', 'group means'] },
    SEPARATOR,
    { label: 'Split File…', action: 'dialog.splitFile', keywords: ['compare groups', 'by group', 'subgroups'] },
    {
      label: 'Select Cases…',
      action: 'dialog.selectCases',
      keywords: ['filter', 'subset', 'random sample', 'select if', 'exclude'],
    },
    { label: 'Weight Cases…', action: 'dialog.weightCases', keywords: ['frequency weights', 'survey weights'] },
  ],
};
