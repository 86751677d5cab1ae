// Every message between a window and main. Each topic has its own file beside this one.
import type { DocumentRequests } from './documents';
import type { FileRequests } from './files';
import type { MenuEvents, MenuRequests } from './menus';
import type { PreferenceRequests } from './preferences';
import type { RunEvents, RunRequests } from './runs';
import type { WindowEvents, WindowRequests } from './windows';

export interface MainRequests
  extends WindowRequests, MenuRequests, FileRequests, DocumentRequests, RunRequests, PreferenceRequests {}

export interface MainEvents extends WindowEvents, MenuEvents, RunEvents {}

export interface BridgeReceiver {
  request(name: string, params: unknown): unknown;
  event(name: string, payload: unknown): void;
}

/** All that a page can reach, as `window.ogive`. Each shell supplies it. */
export interface Bridge {
  request(name: string, params: unknown): Promise<unknown>;
  connect(receiver: BridgeReceiver): void;
  /** Where a dropped file lies. Browsers do not tell. */
  pathOf(file: File): string | undefined;
}
