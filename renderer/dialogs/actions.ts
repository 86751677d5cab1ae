import type { Action } from '../frame/actions.svelte';
import { dataset } from '../frame/dataset.svelte';
import { DIALOGS } from './registry';

/** One action for each registered dialog. */
export const DIALOG_ACTIONS: Readonly<Record<string, Action>> = Object.fromEntries(
  Object.keys(DIALOGS).map((name) => [
    `dialog.${name}`,
    {
      enabled: () => dataset.dictionary !== undefined,
      run: async (argument: unknown) => (await import('./open-dialog')).openDialog(name, argument),
    },
  ]),
);
