import {
  anything,
  count,
  flag,
  mapOf,
  nothing,
  number,
  oneOf,
  optional,
  shape,
  text,
} from '../../../engine/service/checks';
import type { Handlers } from '../../../engine/service/dispatch';
import { UserError } from '../../../engine/values/user-error';
import { runAction } from '../actions/run-action';
import { listShortcuts } from '../menus/shortcuts';
import { somePreferences } from '../preferences';
import type { ActionState, MenuRequests } from '../protocol/menus';
import type { PreferenceRequests } from '../protocol/preferences';
import type { PrintOptions, WindowRequests } from '../protocol/windows';
import type { NativeWindow } from '../shell';
import type { AppWindow } from '../windows/app-window';

function nativeOf({ frame }: AppWindow): NativeWindow {
  if (!frame.native) throw new UserError('In a browser, the page does this by itself.');
  return frame.native;
}

export const windowHandlers: Handlers<WindowRequests & MenuRequests & PreferenceRequests, AppWindow> = {
  'window.hello': { params: nothing, handle: (_, sender) => sender.greet() },
  'window.ready': { params: nothing, handle: (_, sender) => sender.markReady() },
  'window.edit': { params: oneOf('cut', 'copy', 'paste'), handle: (command, sender) => nativeOf(sender).edit(command) },
  'window.print': {
    params: shape<PrintOptions>({
      landscape: optional(flag),
      paper: optional(shape({ width: number, height: number })),
    }),
    handle: (options, sender) => nativeOf(sender).print(options),
  },
  'menus.shortcuts': { params: nothing, handle: (_, sender) => listShortcuts(sender) },
  'actions.report': {
    params: mapOf(text, shape<ActionState>({ enabled: flag, checked: optional(flag), label: optional(text) })),
    handle(actions, sender) {
      sender.actions = actions;
      sender.application.refresh();
    },
  },
  'actions.run': {
    params: shape({ action: text, argument: anything, dataset: optional(count) }),
    handle: ({ action, argument, dataset }, sender) => runAction(sender, { action, argument }, dataset),
  },
  'preferences.set': {
    params: somePreferences,
    handle: (changes, { application }) => application.changePreferences(changes),
  },
};
