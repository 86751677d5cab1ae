import type { CommandRegistry } from '../../runtime/command';

export const transformCommands: CommandRegistry = {
  COMPUTE: async () => (await import('./compute')).compute,
  COUNT: async () => (await import('./count')).count,
  IF: async () => (await import('./compute')).conditionalCompute,
  LEAVE: async () => (await import('./leave')).leave,
  RECODE: async () => (await import('./recode')).recode,
  SAMPLE: async () => (await import('./select-cases')).sample,
  'SELECT IF': async () => (await import('./select-cases')).selectIf,
  VECTOR: async () => (await import('./vector')).vector,
  'ALTER TYPE': async () => (await import('./alter-type')).alterType,
  AUTORECODE: async () => (await import('./autorecode')).autorecode,
  CREATE: async () => (await import('./series')).create,
  RMV: async () => (await import('./series')).rmv,
  'SHIFT VALUES': async () => (await import('./shift-values')).shiftValues,
};
