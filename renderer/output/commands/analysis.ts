// The ways from an analysis's results back to its dialog and its syntax.
import type { OutputGroup } from '../../../engine/output/document';
import { request } from '../../frame/bridge';
import { windowState } from '../../frame/window-state.svelte';
import { notify } from '../../ui/overlays.svelte';
import type { Viewer } from '../model/viewer.svelte';

/** A file may name any action, and only dialogs are opened on its word. */
export function canReopen({ origin }: OutputGroup): boolean {
  return origin?.dialog?.action.startsWith('dialog.') ?? false;
}

function choicesOf(argument: string): object {
  try {
    return JSON.parse(argument) as object;
  } catch {
    throw new Error('The choices stored with this analysis are damaged. Its syntax can still be run.');
  }
}

/** It opens on the dataset that was analysed, or else on the active one. */
export async function reopen(viewer: Viewer, group: OutputGroup): Promise<void> {
  const { dialog, dataset: analysed } = group.origin ?? {};
  if (!dialog || !canReopen(group)) return;
  const { datasets, activeDataset } = windowState;
  const own =
    datasets.find(({ window }) => window === viewer.runOf(group)?.dataset) ??
    datasets.find(({ title }) => title === analysed);
  const dataset = own?.window ?? activeDataset;
  if (dataset === undefined) return notify('note', `Open the data first. This analysis was of ${analysed}.`);
  const argument = { ...choicesOf(dialog.argument), replaces: dialog.run };
  await request('actions.run', { action: dialog.action, argument, dataset });
}

export async function copySyntax(syntax: string): Promise<void> {
  await navigator.clipboard.writeText(syntax);
  notify('success', 'Copied the syntax.');
}
