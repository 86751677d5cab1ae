import type { CommandRegistry } from '../../runtime/command';

export const selectionCommands: CommandRegistry = {
  FILTER: async () => (await import('./case-selection')).filter,
  'N OF CASES': async () => (await import('./case-selection')).nOfCases,
  'SORT CASES': async () => (await import('./sort-cases')).sortCases,
  'SPLIT FILE': async () => (await import('./case-selection')).splitFile,
  TEMPORARY: async () => (await import('./case-selection')).temporary,
  WEIGHT: async () => (await import('./case-selection')).weight,
};
