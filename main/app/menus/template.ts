// Menus are declared as data. An item names an action, which main or the window has registered; where neither has, the
// item is disabled.
import type { WindowKind } from '../protocol/windows';
import type { AppWindow } from '../windows/app-window';

interface Placed {
  /** The kinds of window that show it; by default, all that show its menu. */
  readonly windows?: readonly WindowKind[];
}

export interface CommandTemplate extends Placed {
  readonly label: string;
  readonly action: string;
  readonly argument?: string | number;
  /** As in `Mod+Shift+S`, where Mod is Command on macOS and Ctrl elsewhere. */
  readonly shortcut?: string;
  /** Other names that a search should find it by. */
  readonly keywords?: readonly string[];
}

export interface MenuTemplate extends Placed {
  readonly label: string;
  /** Whether its actions are those of the active dataset's window, whichever window they are chosen in. */
  readonly onDataset?: boolean;
  readonly items: readonly ItemTemplate[];
}

/** A function gives items that depend on what is open. */
export type ItemTemplate = CommandTemplate | MenuTemplate | typeof SEPARATOR | ((window: AppWindow) => ItemTemplate[]);

export const SEPARATOR = 'separator';

export const DOCUMENT_WINDOWS: readonly WindowKind[] = ['dataset', 'syntax', 'output'];

/** Items that only one kind of window shows. */
export function inWindows(kind: WindowKind, items: ItemTemplate[]): ItemTemplate {
  return (window) => (window.kind === kind ? items : []);
}
