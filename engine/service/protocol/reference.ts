import type { CommandGroup } from '../../syntax/subcommands';
import type { Call } from './call';

export interface ReferenceRequests {
  /** What every command declares about itself. It loads them all, so it is for the spare engine. */
  'reference.commands': Call<void, readonly CommandGroup[]>;
}
