import type { CommandRegistry } from '../../runtime/command';

export const statisticsCommands: CommandRegistry = {
  ONEWAY: async () => (await import('./oneway/oneway')).oneway,
  REGRESSION: async () => (await import('./regression/regression')).regression,
  'T-TEST': async () => (await import('./t-test/t-test')).tTest,
  DESCRIPTIVES: async () => (await import('./descriptives')).descriptives,
  FREQUENCIES: async () => (await import('./frequencies/frequencies')).frequencies,
};
