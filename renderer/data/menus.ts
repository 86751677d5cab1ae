import { countOf } from '../../engine/values/count-of';
import type { Action } from '../frame/actions.svelte';
import { request } from '../frame/bridge';
import { windowState } from '../frame/window-state.svelte';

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
