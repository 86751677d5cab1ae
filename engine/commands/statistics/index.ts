import type { CommandRegistry } from '../../runtime/command';

export const statisticsCommands: CommandRegistry = {
  // One line for each command.
};
