// An action belongs to the window that it is chosen in, to main, or to the active dataset's window, in that order.
import { UserError } from '../../../engine/values/user-error';
import type { ActionCall, ActionState } from '../protocol/menus';
import type { WindowId } from '../protocol/windows';
import type { AppWindow } from '../windows/app-window';
import type { MainAction } from './action';
import { backupActions } from './backup-actions';
import { datasetActions } from './dataset-actions';
import { fileActions } from './file-actions';
import { helpActions } from './help-actions';
import { windowActions } from './window-actions';

const DISABLED: ActionState = { enabled: false };

function mainAction(name: string): MainAction | undefined {
  return [fileActions, backupActions, datasetActions, helpActions, windowActions].find((actions) =>
    Object.hasOwn(actions, name),
  )?.[name];
}

export function actionState(window: AppWindow, { action, argument }: ActionCall, onDataset: boolean): ActionState {
  const own = window.actions.get(action);
  if (own) return own;
  const main = mainAction(action);
  if (main) return main.state?.(window, argument) ?? { enabled: true };
  return (onDataset && window.application.activeDataset?.actions.get(action)) || DISABLED;
}

export async function runAction(window: AppWindow, call: ActionCall, dataset?: WindowId): Promise<void> {
  const { application } = window;
  if (dataset === undefined) {
    if (window.actions.has(call.action)) return window.emit('actions.chosen', call);
    const main = mainAction(call.action);
    if (main) return void (await main.run(window, call.argument));
  }
  const target = application.datasets.find(({ id }) => id === dataset) ?? application.activeDataset;
  if (!target) throw new UserError('Open a dataset first.');
  target.bringToFront();
  target.emit('actions.chosen', call);
}
