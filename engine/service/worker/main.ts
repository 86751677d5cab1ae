// The entry of the thread that runs commands.
import os from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { useSharedMemory } from '../../data/chunk';
import { formatById } from '../../files/registry';
import { Channel } from '../channel';
import type { ParamsOf, ResultOf } from '../protocol/call';
import { readJob, writeJob } from './file-jobs';
import { Link } from './link';
import type { WorkerRequests } from './protocol';
import { SyntaxRun } from './syntax-run';

type Job<Name extends keyof WorkerRequests> = (
  params: ParamsOf<WorkerRequests[Name]>,
  link: Link,
) => Promise<ResultOf<WorkerRequests[Name]>>;

const JOBS: { [Name in keyof WorkerRequests]: Job<Name> } = {
  read: readJob,
  write: writeJob,
  run: (order, link) => new SyntaxRun(order, link).run(),
};

useSharedMemory();
try {
  // So that a long command leaves the windows their share of the processor. Outside Linux, it holds for the process.
  os.setPriority(os.constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // It is lower already.
}
const port = parentPort!;
const link: Link = new Link(
  new Channel((envelope) => port.postMessage(envelope), {
    request: (name, params) => JOBS[name as keyof WorkerRequests](params as never, link),
  }),
  workerData as Int32Array,
);
port.on('message', (message) => link.channel.receive(message));
// Most engines begin by opening such a file.
void formatById('sav')?.loadReader?.();
