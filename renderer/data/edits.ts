// How the views change the data. Requests are sent at once and take effect in order, so typing never waits for one.
import type { ParamsOf, ResultOf } from '../../engine/service/protocol/call';
import type { EditRequests, EditResult } from '../../engine/service/protocol/edits';
import type { CellContext } from '../../engine/values/cell-text';
import { countOf } from '../../engine/values/count-of';
import type { Variable } from '../../engine/values/variable';
import { runAction } from '../frame/actions.svelte';
import { callEngine, request } from '../frame/bridge';
import { dataset } from '../frame/dataset.svelte';
import { confirm, notify } from '../ui/overlays.svelte';
import { describeShortcut } from '../ui/shortcuts';
import type { Refusal } from './grid/sheet';

const LOSSES_LISTED = 8;

const underway = new Set<Promise<unknown>>();

function track<Result>(work: Promise<Result>): Promise<Result> {
  underway.add(work);
  return work.finally(() => underway.delete(work));
}

export function cellContext(): CellContext {
  return { formats: dataset.formats, encoding: dataset.dictionary?.properties.encoding ?? 'UTF-8' };
}

/** Ends when `dataset` shows the change. */
export function edit<Name extends keyof EditRequests>(
  name: Name,
  params: ParamsOf<EditRequests[Name]>,
): Promise<ResultOf<EditRequests[Name]>> {
  const done = callEngine(name, params as never).then(async (result) => {
    await dataset.refresh();
    return result as ResultOf<EditRequests[Name]>;
  });
  return track(done);
}

/** For an edit that depends on the outcome of those before it. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  return track(Promise.allSettled(underway).then(work));
}

export function isEditUnderway(): boolean {
  return underway.size > 0;
}

/** Rejects if one of the edits under way is refused. */
export function editsSettled(): Promise<unknown> {
  return Promise.all(underway);
}

export interface CostQuestion {
  readonly title: string;
  readonly button: string;
  readonly ending?: string;
}

/** Makes an edit that may lose something, asking first if it would. Gives undefined if the user declines. */
export async function editAtCost<Result extends EditResult>(
  attempt: (accept: boolean) => Promise<Result>,
  { title, button, ending }: CostQuestion,
): Promise<Result | undefined> {
  let result = await attempt(false);
  if (result.losses.length) {
    const more = result.losses.length - LOSSES_LISTED;
    const lines = [...result.losses.slice(0, LOSSES_LISTED), more > 0 && `And ${more} more.`, ending];
    const buttons = [{ id: 'accept', label: button, variant: 'danger' } as const];
    if (!(await confirm({ title, message: lines.filter(Boolean).join('\n'), buttons }))) return undefined;
    result = await attempt(true);
  }
  if (result.notes.length) notify('note', result.notes.join(' '));
  return result;
}

/** Why nothing can be edited now, if that is so. */
export function lockedRefusal(): Refusal | undefined {
  if (!dataset.summary?.pending) return undefined;
  const run = (): Promise<void> => runAction('transform.runPending').then(() => dataset.refresh());
  return {
    reason: 'Transformations are pending. They must be run or discarded before the data can be edited.',
    remedy: { label: 'Run Them', run },
  };
}

export function tellOfDeletion(what: string): void {
  notify('note', `Deleted ${what}. ${describeShortcut('Mod+Z')} undoes that.`);
}

export async function deleteVariables(variables: readonly Variable[]): Promise<void> {
  await edit(
    'edit.deleteVariables',
    variables.map(({ id }) => id),
  );
  tellOfDeletion(variables.length === 1 ? variables[0].name : countOf(variables.length, 'variable'));
}

/** For work that may be long: syntax runs off the grid's thread, shows progress and can be stopped. */
export async function runSyntax(text: string): Promise<void> {
  await request('syntax.run', { text });
  await dataset.refresh();
}
