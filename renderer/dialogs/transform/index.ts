import type { DialogRegistry } from '../registry';

export const TRANSFORM_DIALOGS: DialogRegistry = {
  compute: () => import('./compute'),
  countValues: () => import('./count-values'),
  shiftValues: () => import('./shift-values'),
  recodeSame: () => import('./recode-same'),
  recodeDifferent: () => import('./recode-different'),
  automaticRecode: () => import('./automatic-recode'),
  visualBinning: () => import('./visual-binning'),
  rankCases: () => import('./rank-cases'),
  replaceMissing: () => import('./replace-missing'),
  randomSeed: () => import('./random-seed'),
};
