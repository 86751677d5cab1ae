import type { CommandRegistry } from '../../runtime/command';

export const transformCommands: CommandRegistry = {
  // One line for each command.
};
