// What the application needs from its surroundings. Electron is one shell; the fallback for browsers is the other.
import type { Envelope } from '../../engine/service/channel';
import type { FileChoice } from './protocol/files';
import type { ActionCall, Menu } from './protocol/menus';
import type { Preferences } from './protocol/preferences';
import type { EditCommand, PrintOptions, WindowId, WindowKind } from './protocol/windows';

export interface WindowListener {
  /** A message from this window's own page, and from nowhere else. */
  message(message: unknown): void;
  menuChosen(call: ActionCall): void;
  focused(): void;
  /** The user wants it closed. It stays until it is destroyed. */
  closeRequested(): void;
  /** Its page is gone, and another may load in its place. */
  pageLost(): void;
  /** It is gone for good without having been asked, as a browser's tab can be. */
  vanished(): void;
}

/** What a native window can do, and a page in a browser does by itself. */
export interface NativeWindow {
  setMenus(menus: readonly Menu[]): void;
  minimize(): void;
  setEdited(edited: boolean): void;
  chooseFile(choice: FileChoice, folder: string): Promise<string | undefined>;
  print(options: PrintOptions): Promise<boolean>;
  edit(command: EditCommand): void;
}

export interface ShellWindow {
  readonly native?: NativeWindow;
  send(envelope: Envelope): void;
  focus(): void;
  destroy(): void;
}

export interface ChildListener {
  message(message: unknown): void;
  exited(): void;
}

export interface Child {
  send(envelope: Envelope): void;
  kill(): void;
}

/** Where a new window goes. One that is hidden stays so until it is given the focus. */
export type Placement = 'front' | 'behind' | 'minimized' | 'hidden';

export interface Shell {
  readonly name: 'electron' | 'browser';
  /** Holds preferences and backups. */
  readonly userDataFolder: string;
  openWindow(options: { id: WindowId; kind: WindowKind; place: Placement }, listener: WindowListener): ShellWindow;
  fork(script: string, listener: ChildListener): Child;
  applyPreferences?(preferences: Preferences): void;
  exit(): void;
}
