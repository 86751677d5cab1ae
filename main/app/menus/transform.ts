import { DOCUMENT_WINDOWS, SEPARATOR, type MenuTemplate } from './template';

export const transformMenu: MenuTemplate = {
  label: 'Transform',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    {
      label: 'Compute Variable…',
      action: 'dialog.compute',
      keywords: ['formula', 'calculate', 'new variable', 'scale score', 'logarithm'],
    },
    { label: 'Count Values within Cases…', action: 'dialog.countValues', keywords: ['occurrences', 'count missing'] },
    { label: 'Shift Values…', action: 'dialog.shiftValues', keywords: ['lag', 'lead', 'previous case'] },
    SEPARATOR,
    { label: 'Recode into Same Variables…', action: 'dialog.recodeSame', keywords: ['replace values', 'reverse code'] },
    {
      label: 'Recode into Different Variables…',
      action: 'dialog.recodeDifferent',
      keywords: ['reverse code', 'collapse categories', 'dummy'],
    },
    {
      label: 'Automatic Recode…',
      action: 'dialog.automaticRecode',
      keywords: ['autorecode', 'string to numeric', 'encode'],
    },
    {
      label: 'Visual Binning…',
      action: 'dialog.visualBinning',
      keywords: ['cut points', 'categorize', 'age groups', 'median split', 'quartiles'],
    },
    SEPARATOR,
    { label: 'Rank Cases…', action: 'dialog.rankCases', keywords: ['ntiles', 'percentile rank', 'normal scores'] },
    {
      label: 'Replace Missing Values…',
      action: 'dialog.replaceMissing',
      keywords: ['rmv', 'impute', 'interpolate', 'mean substitution'],
    },
    {
      label: 'Random Seed…',
      action: 'dialog.randomSeed',
      keywords: ['random number generators', 'set seed', 'reproducible'],
    },
    SEPARATOR,
    { label: 'Run Pending Transforms', action: 'transform.runPending', keywords: ['execute'] },
    { label: 'Discard Pending Transforms', action: 'transform.discardPending' },
  ],
};
