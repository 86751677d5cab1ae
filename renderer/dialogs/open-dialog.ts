// Shows a registered dialog and acts on its answer.
import { request } from '../frame/bridge';
import { isDialogOpen, showDialog } from '../ui/overlays.svelte';
import CommandDialog from './components/CommandDialog.svelte';
import type { AnyState } from './framework/fields';
import { DIALOGS } from './registry';

const REOPENING_VERSION = 1;

/** The argument of a dialog's action. */
interface Reopening {
  readonly version?: number;
  /** Any of the dialog's fields. */
  readonly state?: AnyState;
  /** The run whose output the new one replaces. */
  readonly replaces?: string;
}

/** Each dataset has a window of its own, and so its own choices. */
const remembered = new Map<string, AnyState>();

export async function openDialog(name: string, argument?: unknown): Promise<void> {
  const { default: definition } = await DIALOGS[name]();
  if (isDialogOpen()) return;
  const { state: earlier = remembered.get(name), replaces } = (argument ?? {}) as Reopening;
  // The choices come from a file, and only the fields of analyses are checked with that in mind.
  if (argument !== undefined && !definition.reopens)
    throw new Error(`${definition.title} cannot be opened from output.`);
  const answer = await showDialog(CommandDialog, { definition, earlier, replacing: replaces !== undefined });
  if (!answer) return;
  const { button, state, syntax: text } = answer;
  remembered.set(name, state);
  if (button === 'cancel' || text === undefined) return;
  if (button === 'paste') return request('syntax.paste', text);
  const reopen = { action: `dialog.${name}`, argument: { version: REOPENING_VERSION, state } };
  await request('syntax.run', {
    text,
    mode: 'interactive',
    reopen: definition.reopens ? reopen : undefined,
    replaces: button === 'ok' ? replaces : undefined,
  });
}
