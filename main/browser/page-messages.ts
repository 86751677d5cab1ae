import type { Envelope } from '../../engine/service/channel';

/** What the fallback shell sends to a page: the application's messages, and its own about tabs. */
export type ToPage =
  Envelope | { readonly type: 'open'; readonly window: number } | { readonly type: 'focus' | 'close' };

export type FromPage = Envelope | { readonly type: 'focused' };
