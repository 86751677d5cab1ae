import type { CommandRegistry } from '../../runtime/command';

export const matrixCommands: CommandRegistry = {
  // One line for each command.
};
