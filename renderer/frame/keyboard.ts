// The shortcuts of the menus. Both shells leave them to the page, which knows what has the focus.
import { isDialogOpen } from '../ui/overlays.svelte';
import { matchesShortcut } from '../ui/shortcuts';
import { describeAction, menuCommands, runAction } from './actions.svelte';

/** The browser turns these keys into clipboard events by itself. */
const CLIPBOARD_ACTIONS = ['edit.cut', 'edit.copy', 'edit.paste'];
/** In a text field these keys act on its text. */
const TEXT_ACTIONS = ['edit.undo', 'edit.redo', 'edit.selectAll', 'edit.delete'];
const SECOND_SHORTCUTS: Readonly<Record<string, string>> = { 'edit.redo': 'Mod+Y' };

export function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return !['checkbox', 'radio', 'button', 'range'].includes(target.type);
  return target instanceof HTMLTextAreaElement;
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isDialogOpen()) return;
  const command = menuCommands().find(({ action, shortcut }) =>
    [shortcut, SECOND_SHORTCUTS[action]].some((keys) => keys && matchesShortcut(event, keys)),
  );
  if (!command || CLIPBOARD_ACTIONS.includes(command.action)) return;
  if (TEXT_ACTIONS.includes(command.action) && isTextField(event.target)) return;
  event.preventDefault();
  if (command.enabled || describeAction(command.action).enabled) void runAction(command.action, command.argument);
}

/** Carries out what was chosen in a menu. Behind a dialog only the commands that edit its text are let through. */
export function chooseAction(action: string, argument: unknown): void {
  const editsText = TEXT_ACTIONS.includes(action) && isTextField(document.activeElement);
  if (editsText) document.execCommand(action.slice('edit.'.length));
  else if (!isDialogOpen() || CLIPBOARD_ACTIONS.includes(action)) void runAction(action, argument);
}
