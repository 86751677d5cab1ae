import type { CommandGroup } from '../../engine/syntax/subcommands';
import { callEngine } from '../frame/bridge';
import { notifyFailure } from '../ui/overlays.svelte';

let groups = $state.raw<readonly CommandGroup[]>([]);
let wasAsked = false;

/** The commands that the engine runs, by heading. Reactive, and empty until the engine has answered. */
export function commandGroups(): readonly CommandGroup[] {
  if (!wasAsked) callEngine('reference.commands', undefined, 'spare').then((all) => (groups = all), notifyFailure);
  wasAsked = true;
  return groups;
}
