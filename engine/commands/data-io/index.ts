import type { CommandRegistry } from '../../runtime/command';

export const dataIoCommands: CommandRegistry = {
  // One line for each command.
};
