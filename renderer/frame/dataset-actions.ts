import { DIALOG_ACTIONS } from '../dialogs/actions';
import type { Action } from './actions.svelte';
import { callEngine, request } from './bridge';
import { dataset } from './dataset.svelte';

function historyAction(verb: 'Undo' | 'Redo', step: 'undo' | 'redo'): Action {
  return {
    label: () => `${verb} ${dataset.summary?.[step] ?? ''}`.trim(),
    enabled: () => dataset.summary?.[step] !== undefined,
    run: () => callEngine(`data.${step}`, undefined),
  };
}

const isPending = (): boolean => dataset.summary?.pending ?? false;

/** What every dataset window can do, whatever it shows. */
export const DATASET_ACTIONS: Readonly<Record<string, Action>> = {
  ...DIALOG_ACTIONS,
  'edit.undo': historyAction('Undo', 'undo'),
  'edit.redo': historyAction('Redo', 'redo'),
  'transform.runPending': { enabled: isPending, run: () => request('syntax.run', { text: 'EXECUTE.' }) },
  'transform.discardPending': { enabled: isPending, run: () => callEngine('data.discardPending', undefined) },
};
