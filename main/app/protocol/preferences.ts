import type { Call } from '../../../engine/service/protocol/call';

export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  /** The size of the interface in percent. A browser has its own zoom instead. */
  readonly zoom: number;
  /** Whether the output window comes to the front when results arrive. */
  readonly raiseOutput: boolean;
}

export interface PreferenceRequests {
  'preferences.set': Call<Partial<Preferences>>;
}
