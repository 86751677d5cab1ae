// The entry of an engine process, forked by Electron or by Node.
import path from 'node:path';
import { useSharedMemory } from '../data/chunk';
import { Channel, type Envelope } from './channel';
import { CONTROL } from './control';
import { Engine } from './engine';
import type { ControlRequests } from './protocol/control';

/** What Electron gives a utility process in place of Node's channel. */
interface ParentPort {
  postMessage(message: Envelope): void;
  on(event: 'message', listener: (event: { data: unknown }) => void): void;
}

const { parentPort } = process as { parentPort?: ParentPort };

useSharedMemory();
const engine: Engine = new Engine(
  new Channel((envelope) => (parentPort ? parentPort.postMessage(envelope) : process.send?.(envelope)), {
    request: (name, params) => CONTROL[name as keyof ControlRequests](engine, params as never),
  }),
  path.join(__dirname, 'worker.js'),
);
if (parentPort) parentPort.on('message', ({ data }) => engine.host.receive(data));
else process.on('message', (message) => engine.host.receive(message)).on('disconnect', () => process.exit());
