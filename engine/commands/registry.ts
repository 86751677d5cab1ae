import type { CommandRegistry } from '../runtime/command';
import { combineCommands } from './combine';
import { controlCommands } from './control';
import { dataIoCommands } from './data-io';
import { dictionaryCommands } from './dictionary';
import { fileCommands } from './files';
import { matrixCommands } from './matrix';
import { selectionCommands } from './selection';
import { statisticsCommands } from './statistics';
import { transformCommands } from './transform';
import { utilityCommands } from './utilities';

/** The commands under the headings that the reference gives them. */
export const COMMAND_GROUPS: Readonly<Record<string, CommandRegistry>> = {
  'Data input and output': dataIoCommands,
  'Data files': fileCommands,
  'Combining and restructuring': combineCommands,
  Variables: dictionaryCommands,
  Transformations: transformCommands,
  'Selecting data': selectionCommands,
  'Control flow': controlCommands,
  Statistics: statisticsCommands,
  Matrices: matrixCommands,
  Utilities: utilityCommands,
};

export const COMMANDS: CommandRegistry = Object.assign({}, ...Object.values(COMMAND_GROUPS));
