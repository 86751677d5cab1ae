import type { Call } from '../../../engine/service/protocol/call';
import type { WindowId, WindowKind } from './windows';

/** A menu item as one window shows it now. */
export interface MenuCommand {
  readonly type: 'command';
  readonly label: string;
  readonly action: string;
  readonly argument?: string | number;
  /** As in `Mod+Shift+S`, where Mod is Command on macOS and Ctrl elsewhere. */
  readonly shortcut?: string;
  /** Other names that a search should find it by. */
  readonly keywords?: readonly string[];
  readonly enabled: boolean;
  readonly checked?: boolean;
}

export interface Menu {
  readonly type: 'menu';
  readonly label: string;
  readonly items: readonly MenuItem[];
}

export type MenuItem = MenuCommand | Menu | { readonly type: 'separator' };

export interface ActionState {
  readonly enabled: boolean;
  readonly checked?: boolean;
  /** Replaces the menu item's label, as in "Undo Sort Cases". */
  readonly label?: string;
}

export interface ActionCall {
  readonly action: string;
  readonly argument?: unknown;
}

export interface ShortcutEntry {
  readonly shortcut: string;
  /** The labels that lead to its menu item. */
  readonly path: readonly string[];
  readonly windows: readonly WindowKind[];
}

export interface MenuRequests {
  /** The shortcuts of the menus of every kind of document window. */
  'menus.shortcuts': Call<void, readonly ShortcutEntry[]>;
  /** The state of every action that the window has registered. */
  'actions.report': Call<ReadonlyMap<string, ActionState>>;
  /** Runs an action that is not the window's own: main's, or else a dataset window's, which comes to the front. */
  'actions.run': Call<ActionCall & { readonly dataset?: WindowId }>;
}

export interface MenuEvents {
  'actions.chosen': ActionCall;
}
