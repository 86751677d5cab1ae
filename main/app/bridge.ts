// The page's end of its link to main. It runs in Electron's preload and in the fallback shell's page script.
import { Channel, type Envelope } from '../../engine/service/channel';
import type { Call } from '../../engine/service/protocol/call';
import type { Bridge, BridgeReceiver } from './protocol/messages';

export interface BridgeEnd {
  readonly bridge: Bridge;
  readonly channel: Channel<Record<string, Call<unknown, unknown>>, unknown>;
}

export function createBridge(post: (envelope: Envelope) => void, pathOf: Bridge['pathOf']): BridgeEnd {
  let page: BridgeReceiver | undefined;
  const channel: BridgeEnd['channel'] = new Channel(post, {
    request: (name, params) => page?.request(name, params),
    event: (name, payload) => page?.event(name, payload),
  });
  const bridge: Bridge = {
    request: (name, params) => channel.request(name, params),
    connect: (receiver) => void (page = receiver),
    pathOf,
  };
  return { bridge, channel };
}
