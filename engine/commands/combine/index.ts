import type { CommandRegistry } from '../../runtime/command';

export const combineCommands: CommandRegistry = {
  // One line for each command.
};
