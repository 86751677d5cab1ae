import type { CommandRegistry } from '../../runtime/command';

export const statisticsCommands: CommandRegistry = {
  CORRELATIONS: async () => (await import('./correlation/pearson')).correlations,
  CROSSTABS: async () => (await import('./crosstabs/crosstabs')).crosstabs,
  DESCRIPTIVES: async () => (await import('./descriptives')).descriptives,
  EXAMINE: async () => (await import('./examine/examine')).examine,
  FACTOR: async () => (await import('./factor/factor')).factor,
  FREQUENCIES: async () => (await import('./frequencies/frequencies')).frequencies,
  MEANS: async () => (await import('./means/means')).means,
  'NONPAR CORR': async () => (await import('./correlation/nonparametric')).nonparCorr,
  'NPAR TESTS': async () => (await import('./npar/npar-tests')).nparTests,
  ONEWAY: async () => (await import('./oneway/oneway')).oneway,
  'PARTIAL CORR': async () => (await import('./correlation/partial')).partialCorr,
  'PEARSON CORRELATIONS': async () => (await import('./correlation/pearson')).correlations,
  'QUICK CLUSTER': async () => (await import('./quick-cluster/quick-cluster')).quickCluster,
  RANK: async () => (await import('./rank')).rank,
  REGRESSION: async () => (await import('./regression/regression')).regression,
  RELIABILITY: async () => (await import('./reliability/reliability')).reliability,
  ROC: async () => (await import('./roc')).roc,
  SUMMARIZE: async () => (await import('./means/summarize')).summarize,
  'T-TEST': async () => (await import('./t-test/t-test')).tTest,
};
