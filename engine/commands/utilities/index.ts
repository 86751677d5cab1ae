import type { CommandRegistry } from '../../runtime/command';

export const utilityCommands: CommandRegistry = {
  EXECUTE: async () => (await import('./execute')).execute,
};
