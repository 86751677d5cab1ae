import { dispatch, type Handlers } from '../../../engine/service/dispatch';
import type { MainRequests } from '../protocol/messages';
import type { AppWindow } from '../windows/app-window';
import { documentHandlers } from './documents';
import { fileHandlers } from './files';
import { runHandlers } from './runs';
import { windowHandlers } from './windows';

/** Answers a page. Handlers get the window that asked, which the shell has vouched for. */
export function answerRequest(sender: AppWindow, name: string, params: unknown): unknown {
  const handlers: Handlers<MainRequests, AppWindow> = {
    ...windowHandlers,
    ...fileHandlers,
    ...documentHandlers,
    ...runHandlers,
  };
  return dispatch(handlers, name, params, sender);
}
