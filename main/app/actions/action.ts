import type { ActionState } from '../protocol/menus';
import type { AppWindow } from '../windows/app-window';

/** An action that main carries out. The argument may come from a page, so it is checked before use. */
export interface MainAction {
  /** Without this, it is always enabled. */
  state?(window: AppWindow, argument: unknown): ActionState;
  run(window: AppWindow, argument: unknown): unknown;
}

export type MainActions = Readonly<Record<string, MainAction>>;
