// Everything that the user can ask for has a name. Menus, shortcuts, toolbars and searches all run it by that name, and
// show its state from here.
import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { ActionState, MenuCommand, MenuItem } from '../../main/app/protocol/menus';
import { notifyFailure } from '../ui/overlays.svelte';
import { request } from './bridge';
import { windowState } from './window-state.svelte';

/** The state functions may read reactive state. */
export interface Action {
  run(argument?: unknown): unknown;
  enabled?(): boolean;
  checked?(): boolean;
  /** Replaces the label of its menu item. */
  label?(): string;
}

/** Of several under one name, the one registered last is in force. */
const registered = new SvelteMap<string, readonly Action[]>();

/** Call while a component is being made. The actions last as long as it does. */
export function registerActions(actions: Readonly<Record<string, Action>>): void {
  const entries = Object.entries(actions);
  $effect.pre(() => {
    untrack(() => entries.forEach(([name, action]) => registered.set(name, [...(registered.get(name) ?? []), action])));
    return () => {
      for (const [name, action] of entries) {
        const rest = registered.get(name)?.filter((other) => other !== action) ?? [];
        if (rest.length > 0) registered.set(name, rest);
        else registered.delete(name);
      }
    };
  });
}

function ownState(name: string): ActionState | undefined {
  const action = registered.get(name)?.at(-1);
  return action && { enabled: action.enabled?.() ?? true, checked: action.checked?.(), label: action.label?.() };
}

export function ownActionStates(): [string, ActionState][] {
  return [...registered.keys()].map((name) => [name, ownState(name)!]);
}

export interface ListedCommand extends MenuCommand {
  /** The labels of the menus that lead to it. */
  readonly menus: readonly string[];
}

function flatten(items: readonly MenuItem[], menus: readonly string[]): ListedCommand[] {
  return items.flatMap((item) => {
    if (item.type === 'menu') return flatten(item.items, [...menus, item.label]);
    return item.type === 'command' ? [{ ...item, menus }] : [];
  });
}

const commands = $derived(flatten(windowState.menus, []));

/** Every item of this window's menus. */
export function menuCommands(): readonly ListedCommand[] {
  return commands;
}

/** An action's state and, if it is in a menu, its label and shortcut. */
export function describeAction(name: string): ActionState & { readonly shortcut?: string } {
  const command = commands.find(({ action }) => action === name);
  const { enabled, checked, label } = ownState(name) ?? command ?? { enabled: false };
  return { enabled, checked, label: label ?? command?.label, shortcut: command?.shortcut };
}

/** Runs one of this window's actions, or else hands it to main. A failure is shown, never thrown. */
export async function runAction(name: string, argument?: unknown): Promise<void> {
  const action = registered.get(name)?.at(-1);
  try {
    if (!action) await request('actions.run', { action: name, argument });
    else if (action.enabled?.() ?? true) await action.run(argument);
  } catch (error) {
    notifyFailure(error);
  }
}
