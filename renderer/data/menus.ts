import { countOf } from '../../engine/values/count-of';
import { describeAction, runAction, type Action } from '../frame/actions.svelte';
import { request } from '../frame/bridge';
import { windowState } from '../frame/window-state.svelte';
import type { ContextMenuItem } from '../ui/overlays.svelte';

export const CLIPBOARD_ITEMS = ['edit.cut', 'edit.copy', 'edit.paste'];

/** A context menu of groups of actions, with the labels, shortcuts and states that they have in the menu bar. */
export function actionMenu(groups: readonly (readonly string[])[]): ContextMenuItem[] {
  const itemOf = (name: string): ContextMenuItem => {
    const { label = name, enabled, checked, shortcut } = describeAction(name);
    return { label, enabled, checked, shortcut, run: () => runAction(name) };
  };
  return groups.flatMap((group): ContextMenuItem[] => ['separator', ...group.map(itemOf)]).slice(1);
}

/** As in "Delete Case" and "Delete 3 Cases". */
export function countedLabel(verb: string, count: number, noun: string): string {
  return `${verb} ${count > 1 ? countOf(count, noun) : noun}`;
}

export function preferenceToggle(name: 'valueLabels' | 'gridLines' | 'statusBar' | 'variableSummary'): Action {
  return {
    checked: () => windowState.preferences[name],
    run: () => request('preferences.set', { [name]: !windowState.preferences[name] }),
  };
}
