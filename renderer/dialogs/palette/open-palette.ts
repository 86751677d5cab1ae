import { tick } from 'svelte';
import { runAction } from '../../frame/actions.svelte';
import { showDialog } from '../../ui/overlays.svelte';
import CommandPalette from './CommandPalette.svelte';

export async function openPalette(): Promise<void> {
  const command = await showDialog(CommandPalette, {});
  await tick();
  if (command) await runAction(command.action, command.argument);
}
