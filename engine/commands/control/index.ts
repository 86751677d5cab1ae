import type { CommandRegistry } from '../../runtime/command';

export const controlCommands: CommandRegistry = {
  // One line for each command.
};
