import { SvelteMap } from 'svelte/reactivity';
import type { Preferences } from '../../main/app/protocol/preferences';
import type { WindowState } from '../../main/app/protocol/windows';
import { listen, request } from './bridge';

const fields = new SvelteMap<string | symbol, unknown>();

/** What main knows of this window and the application. Each field is reactive by itself. */
export const windowState = new Proxy({} as WindowState, { get: (_, field) => fields.get(field) });

export async function loadWindowState(): Promise<WindowState> {
  listen('window.state', (changes) => changes.forEach((value, field) => fields.set(field, value)));
  const state = await request('window.hello', undefined);
  for (const [field, value] of Object.entries(state)) if (!fields.has(field)) fields.set(field, value);
  return state;
}

export function setPreferences(changes: Partial<Preferences>): void {
  void request('preferences.set', changes);
}
