import type { CommandRegistry } from '../../runtime/command';

export const fileCommands: CommandRegistry = {
  // One line for each command.
};
