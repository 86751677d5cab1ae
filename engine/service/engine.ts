// What an engine process holds: one dataset with its past, and the thread that runs commands on it.
import type { Dataset } from '../data/dataset';
import { defaultEnvironment, type Environment } from '../runtime/environment';
import { UserError } from '../values/user-error';
import type { Channel } from './channel';
import { CommandThread, type CommandWorker, type Job } from './command-thread';
import { History, shownData } from './history';
import type { EngineEvents, HostRequests } from './protocol/control';
import type { Snapshot } from './snapshot';

export class Engine {
  readonly history = new History(() => this.announce());
  readonly thread: CommandThread;
  environment: Environment = defaultEnvironment();
  /** The preview that is running or waiting. */
  preview?: Job<unknown>;
  backup?: Snapshot;
  private tasks = 0;
  private locks = 0;

  constructor(
    readonly host: Channel<HostRequests, EngineEvents>,
    workerScript: string,
  ) {
    this.thread = new CommandThread(workerScript);
  }

  /** The data as the editor shows them. */
  get dataset(): Dataset {
    return shownData(this.history.current);
  }

  /** Makes one step that can be undone. If `edit` throws, or gives back the same dataset, nothing changes. */
  change(label: string, edit: (dataset: Dataset) => Dataset): void {
    this.requireIdle();
    const { dataset, pending } = this.history.current;
    if (pending) {
      throw new UserError('Transformations are pending. Run or discard them in the Transform menu, and then edit.');
    }
    const edited = edit(dataset);
    if (edited !== dataset) this.history.commit(label, { dataset: edited });
  }

  /** A run ends by storing its data, which would wipe out a change made meanwhile. */
  requireIdle(): void {
    if (this.locks > 0)
      throw new UserError('The data cannot be edited while a command that may change them runs. Wait, or press Stop.');
  }

  /** Runs a job on the worker with a progress bar. One that `changesData` keeps edits out until it ends. */
  async task<Result>(
    name: string,
    { changesData }: { changesData: boolean },
    work: (worker: CommandWorker, isStopped: () => boolean) => Promise<Result>,
  ): Promise<Result> {
    this.preview?.stop();
    if (this.tasks++ === 0) this.host.emit('progress', { task: name });
    this.locks += Number(changesData);
    try {
      return await this.thread.enqueue((worker, isStopped) => {
        worker.listener = { progress: (progress) => this.host.emit('progress', progress) };
        return work(worker, isStopped);
      }).result;
    } finally {
      this.locks -= Number(changesData);
      if (--this.tasks === 0) this.host.emit('progress', undefined);
    }
  }

  announce(): void {
    const { current, dirty, untouched } = this.history;
    const pending = current.pending !== undefined;
    this.host.emit('status', {
      version: current.id,
      path: current.home.path,
      dirty,
      untouched,
      pending,
      locked: this.locks > 0,
    });
  }
}
