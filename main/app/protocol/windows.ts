import type { Call } from '../../../engine/service/protocol/call';
import type { Progress } from '../../../engine/service/protocol/runs';
import type { BackupEntry, RecentFile, Sample } from './files';
import type { ActionCall, Menu } from './menus';
import type { Preferences } from './preferences';

export type WindowKind = 'start' | 'dataset' | 'syntax' | 'output' | 'help';
export type WindowId = number;

export interface DatasetEntry {
  readonly window: WindowId;
  /** Its name in syntax; empty when it has none. */
  readonly name: string;
  /** As in `survey.sav [DataSet1]`. */
  readonly title: string;
  /** Set while its engine is at work. */
  readonly progress?: Progress;
}

/** All that main knows and a window shows. Main sends the fields that change. */
export interface WindowState {
  readonly id: WindowId;
  readonly kind: WindowKind;
  readonly shell: 'electron' | 'browser';
  readonly version: string;
  readonly title: string;
  /** The file that the window's content came from or was last saved to. */
  readonly path: string | undefined;
  readonly dirty: boolean;
  /** A lasting trouble, shown as a banner with the action that mends it. */
  readonly fault: Fault | undefined;
  readonly menus: readonly Menu[];
  readonly datasets: readonly DatasetEntry[];
  /** Where syntax runs unless it names another: the dataset window last in front. */
  readonly activeDataset: WindowId | undefined;
  readonly preferences: Preferences;
  readonly recentFiles: readonly RecentFile[];
  readonly samples: readonly Sample[];
  readonly backups: readonly BackupEntry[];
}

export interface Fault {
  readonly message: string;
  readonly remedy?: { readonly label: string; readonly action: string };
}

export interface Notice {
  readonly severity: 'error' | 'warning' | 'note' | 'success';
  readonly text: string;
  /** A button beside the text. */
  readonly offer?: ActionCall & { readonly label: string };
}

export type EditCommand = 'cut' | 'copy' | 'paste';

export interface PrintOptions {
  readonly landscape?: boolean;
  /** In millimetres. Margins and headers belong in the page's own print styles. */
  readonly paper?: { readonly width: number; readonly height: number };
}

export interface WindowRequests {
  /** A page's first request. */
  'window.hello': Call<void, WindowState>;
  /** The window's content is mounted, so main may send the events that it held back. */
  'window.ready': Call<void>;
  /** Electron only: a clipboard command on whatever has the focus. */
  'window.edit': Call<EditCommand>;
  /** Electron only: prints the page through the system's dialog. False when the user cancels. */
  'window.print': Call<PrintOptions, boolean>;
}

export interface WindowEvents {
  /** The fields of the state that changed. A map, since a field may become undefined. */
  'window.state': ReadonlyMap<string, unknown>;
  'window.notice': Notice;
  /** To the help window: the command's name or other topic to show, or nothing to search. */
  'help.show': string;
}
