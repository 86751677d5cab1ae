import type { CommandRegistry } from '../../runtime/command';

export const dictionaryCommands: CommandRegistry = {
  // One line for each command.
};
