import type { AppWindow } from '../windows/app-window';
import { HelpWindow } from '../windows/help-window';
import type { MainActions } from './action';

function showHelp({ application }: AppWindow, topic: unknown): void {
  const window = application.lastInFront(HelpWindow) ?? new HelpWindow(application);
  window.emit('help.show', typeof topic === 'string' ? topic : '');
  window.bringToFront();
}

export const helpActions: MainActions = {
  /** A window that knows what the user is looking at has its own action of this name. */
  'help.reference': { run: showHelp },
  'help.command': { run: showHelp },
};
