import type { CommandRegistry } from '../../runtime/command';

export const combineCommands: CommandRegistry = {
  'ADD FILES': async () => (await import('./merge/merge')).addFiles,
  AGGREGATE: async () => (await import('./aggregate/aggregate')).aggregate,
  CASESTOVARS: async () => (await import('./casestovars')).casesToVars,
  FLIP: async () => (await import('./flip')).flip,
  'MATCH FILES': async () => (await import('./merge/merge')).matchFiles,
  UPDATE: async () => (await import('./merge/merge')).update,
  VARSTOCASES: async () => (await import('./varstocases')).varsToCases,
};
