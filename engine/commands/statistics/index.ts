import type { CommandRegistry } from '../../runtime/command';

export const statisticsCommands: CommandRegistry = {
  CROSSTABS: async () => (await import('./crosstabs/crosstabs')).crosstabs,
  EXAMINE: async () => (await import('./examine/examine')).examine,
  MEANS: async () => (await import('./means/means')).means,
  ONEWAY: async () => (await import('./oneway/oneway')).oneway,
  REGRESSION: async () => (await import('./regression/regression')).regression,
  SUMMARIZE: async () => (await import('./means/summarize')).summarize,
  'NPAR TESTS': async () => (await import('./npar/npar-tests')).nparTests,
  ONEWAY: async () => (await import('./oneway/oneway')).oneway,
  RANK: async () => (await import('./rank')).rank,
  ROC: async () => (await import('./roc')).roc,
  'T-TEST': async () => (await import('./t-test/t-test')).tTest,
  DESCRIPTIVES: async () => (await import('./descriptives')).descriptives,
  FREQUENCIES: async () => (await import('./frequencies/frequencies')).frequencies,
};
