import type { ContextMenuItem } from '../ui/overlays.svelte';
import { describeAction, runAction } from './actions.svelte';

export const CLIPBOARD_ITEMS = ['edit.cut', 'edit.copy', 'edit.paste'];

/** A context menu of groups of actions, with the labels, shortcuts and states that they have in the menu bar. */
export function actionMenu(groups: readonly (readonly string[])[]): ContextMenuItem[] {
  const itemOf = (name: string): ContextMenuItem => {
    const { label = name, enabled, checked, shortcut } = describeAction(name);
    return { label, enabled, checked, shortcut, run: () => runAction(name) };
  };
  return groups.flatMap((group): ContextMenuItem[] => ['separator', ...group.map(itemOf)]).slice(1);
}
