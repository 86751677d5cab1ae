import type { CommandRegistry } from '../../runtime/command';

export const fileCommands: CommandRegistry = {
  GET: async () => (await import('./get')).get,
  IMPORT: async () => (await import('./get')).importFile,
  SAVE: async () => (await import('./save')).save,
  XSAVE: async () => (await import('./save')).xsave,
};
